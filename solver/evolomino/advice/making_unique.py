"""The clues that single out one solution, and the solutions that can be singled out.

To pin a solution is to add clues until it is the only one. Any other solution is a rival.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Set
from contextlib import suppress
from itertools import islice
from random import Random
from threading import Event

from evolomino import edits
from evolomino.advice.removable_clues import removable
from evolomino.budget import Budget, StoppedError
from evolomino.errors import EvolominoError, ObstacleError
from evolomino.geometry.bitboard import Bitboard, indices, shape_of
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cell, Cells, Marks, Puzzle, as_cells, cell_names
from evolomino.rules import is_solved
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.searching import Search
from evolomino.search.stages import ROOMY
from evolomino.theme import NO_THEME, Theme

# The rivals that vote on each new clue. More choose better clues, and each costs a solve.
_RIVALS_A_ROUND = 12
# Up to this many solutions are all compared. Beyond it, rich ones have to be sought.
_MOST_LISTED = 60
# Solutions of one search are alike, so more searches give more variety. Each builds a new model.
_SEARCHES_FOR_RICH_SOLUTIONS = 4
_SOLUTIONS_A_SEARCH = 6
# The share of cells that such a search tries as squares. Higher gives larger blocks, more alike.
_CHANCE_OF_A_SQUARE = 0.7


def make_unique(
    puzzle: Puzzle,
    solution: Iterable[Cell],
    *,
    theme: Theme = NO_THEME,
    time_limit: float | None = None,
    cancel: Event | None = None,
) -> Puzzle:
    """The puzzle with a few more clues that leave only `solution`.

    Raises StoppedError if the search stops before it has enough.
    """
    target = puzzle.givens | as_cells(solution)
    theme = theme.fitted_to(puzzle)
    if not is_solved(puzzle, target):
        raise EvolominoError(_("These squares are not a solution of the puzzle."))
    budget = Budget(time_limit, cancel)
    return pinned_exactly(puzzle, target, theme, budget)


def pinned_exactly(puzzle: Puzzle, solution: Cells, theme: Theme, budget: Budget) -> Puzzle:
    """By the exact search alone, so with few clues and at any grade."""
    check_pinnable(puzzle, solution, budget, theme)
    added = _enough_clues(puzzle, solution, theme, budget)
    pinned = with_clues(puzzle, solution, frozenset().union(*added))
    with suppress(StoppedError):
        return edits.remove_clues(pinned, removable(pinned, solution, added, budget))
    return pinned


def check_pinnable(puzzle: Puzzle, solution: Cells, budget: Budget, theme: Theme) -> None:
    """Raises ObstacleError if no clues that the theme allows can single out the solution."""
    if cells := _unpinnable_cells(puzzle, solution, budget, theme):
        raise _unpinnable(puzzle, solution, cells, theme)


def _unpinnable(puzzle: Puzzle, solution: Cells, cells: Cells, theme: Theme) -> ObstacleError:
    """The error for a solution from which a rival differs at `cells`, whatever the clues."""
    if cells & solution:
        cells &= solution
        message = _(
            "This solution needs a given at {cells}, where your choices allow none. Allow givens "
            "there, or draw another solution."
        )
    elif cells.issubset(puzzle.arrow_at):
        message = _(
            "No clue can make this the only solution: one more square fits at {cells}, and shading "
            "cannot go on an arrow. Draw that square, or shorten the arrow."
        )
    elif cells.difference(puzzle.arrow_at) <= theme.closed(puzzle).to_shading:
        message = _(
            "More squares fit at {cells}, where your choices allow no shading. Allow shading "
            "there, or draw those squares."
        )
    else:
        message = _(
            "More squares fit at {cells}, and shading there would break the symmetry. "
            "Turn the symmetry off, or draw those squares."
        )
    return ObstacleError(message.format(cells=cell_names(sorted(cells))), cells)


def with_clues(puzzle: Puzzle, solution: Set[Cell], cells: Iterable[Cell]) -> Puzzle:
    """Clue these cells as `solution` has them. An empty cell of an arrow cannot be clued."""
    chosen = frozenset(cells)
    shaded = edits.shade(puzzle, chosen.difference(solution, puzzle.arrow_at))
    return edits.add_givens(shaded, chosen & solution)


def _unpinnable_cells(puzzle: Puzzle, solution: Cells, budget: Budget, theme: Theme) -> Cells:
    """Where a rival differs, even with every clue that there can be."""
    fully_clued = with_clues(puzzle, solution, theme.clues_for(puzzle, solution))
    return next(_rivals(fully_clued, solution, budget), solution) ^ solution


def pinnable(
    puzzle: Puzzle,
    solution: Cells,
    budget: Budget,
    theme: Theme = NO_THEME,
    drawn: Marks = NO_MARKS,
) -> Cells:
    """The solution, changed to each rival that no clue could rule out until there is none.

    Raises ObstacleError if that would go against `drawn`, or undo an earlier change.
    """
    settled = drawn.squares | drawn.dots
    while cells := _unpinnable_cells(puzzle, solution, budget, theme):
        if cells & settled:
            raise _unpinnable(puzzle, solution, cells, theme)
        solution ^= cells
        settled |= cells
    return solution


def richest_solutions(puzzle: Puzzle, drawn: Marks, budget: Budget) -> list[Cells]:
    """Some solutions that agree with `drawn`, the richest first. If none, that is proved."""
    board = Bitboard(puzzle.rows, puzzle.columns)

    def richness(solution: Cells) -> tuple[int, list[Cell]]:
        """More squares and more different shapes are richer. The cells only break ties."""
        shapes = set(map(shape_of, board.components(board.mask(solution))))
        return len(solution) + len(shapes), sorted(solution)

    found = set(islice(Search(puzzle, budget, drawn).solutions(), _MOST_LISTED))
    if len(found) == _MOST_LISTED:
        found.update(_rich_solutions(puzzle, drawn, budget))
    return sorted(found, key=richness, reverse=True)


def _rich_solutions(puzzle: Puzzle, drawn: Marks, budget: Budget) -> Iterator[Cells]:
    """Solutions with many squares. Left to itself, the search gives the smallest blocks."""
    random = Random(0)
    for _search in range(_SEARCHES_FOR_RICH_SOLUTIONS):
        search = Search(puzzle, budget, drawn, limits=ROOMY)
        cells = indices(search.domain.possible)
        wished = sum(1 << cell for cell in cells if random.random() < _CHANCE_OF_A_SQUARE)
        search.preferred = (wished, 0)
        with suppress(OutOfEffortError):
            yield from islice(search.solutions(), _SOLUTIONS_A_SEARCH)


def _rivals(puzzle: Puzzle, target: Cells, budget: Budget) -> Iterator[Cells]:
    return (found for found in Search(puzzle, budget).solutions() if found != target)


def _enough_clues(puzzle: Puzzle, target: Cells, theme: Theme, budget: Budget) -> list[Cells]:
    """Again and again, add the clue that rules out the most rival solutions in a sample."""
    added: list[Cells] = []
    pinned = puzzle
    mirrored = theme.mirrors_givens(puzzle)
    clues = theme.clues_for(puzzle, target)

    def merit(cell: Cell, votes: int) -> tuple[bool, int, bool]:
        keeps_symmetry = not mirrored or clues[cell] == theme.orbit(puzzle, cell)
        is_given = cell in target
        return keeps_symmetry, votes, is_given

    while rivals := list(islice(_rivals(pinned, target, budget), _RIVALS_A_ROUND)):
        votes = Counter(cell for rival in rivals for cell in rival ^ target if cell in clues)
        best = max(sorted(votes), key=lambda cell: merit(cell, votes[cell]))
        added.append(clues[best] - pinned.clues)
        pinned = with_clues(pinned, target, added[-1])
    return added
