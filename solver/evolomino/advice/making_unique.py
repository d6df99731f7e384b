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
from evolomino.search import Count, completions
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.searching import Search
from evolomino.search.stages import ROOMY
from evolomino.theme import NO_THEME, Theme

# The rivals that vote on each new clue. More choose better clues, and each costs a solve.
_RIVALS_A_ROUND = 12
# The most solutions on offer. Each costs a search, to see that it can be pinned.
_MOST_OFFERED = 60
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
    if cells := unpinnable_cells(puzzle, target, budget, theme):
        raise unpinnable(puzzle, cells)
    added = _enough_clues(puzzle, target, theme, budget)
    pinned = with_clues(puzzle, target, frozenset().union(*added))
    with suppress(StoppedError):
        return edits.remove_clues(pinned, removable(pinned, target, added, budget))
    return pinned


def unpinnable(puzzle: Puzzle, cells: Cells) -> ObstacleError:
    """The error for a solution to which squares can be added at `cells`, whatever the clues."""
    if cells.issubset(puzzle.arrow_at):
        message = _(
            "No clues can single out this solution: one more square fits on an arrow at {cells}, "
            "and an arrow cannot be shaded. Pick another solution, or shorten the arrow."
        )
    else:
        message = _(
            "No clues can single out this solution: more squares fit at {cells}, and shading "
            "there would break the symmetry."
        )
    return ObstacleError(message.format(cells=cell_names(sorted(cells))), cells)


def with_clues(puzzle: Puzzle, solution: Set[Cell], cells: Iterable[Cell]) -> Puzzle:
    """Clue these cells as `solution` has them. An empty cell of an arrow cannot be clued."""
    chosen = frozenset(cells)
    shaded = edits.shade(puzzle, chosen.difference(solution, puzzle.arrow_at))
    return edits.add_givens(shaded, chosen & solution)


def unpinnable_cells(
    puzzle: Puzzle, solution: Cells, budget: Budget, theme: Theme = NO_THEME
) -> Cells:
    """Where spare squares would fit even with every clue that there can be."""
    shadable = (
        c for c in puzzle.cells() if c not in solution and theme.clue_at(puzzle, solution, c)
    )
    fully_clued = with_clues(puzzle, solution, solution.union(shadable))
    rival = next(_rivals(fully_clued, solution, budget), solution)
    return rival - solution


def pinnable(puzzle: Puzzle, solution: Cells, budget: Budget, theme: Theme = NO_THEME) -> Cells:
    """The solution, with any spare squares that no clue could forbid taken into it."""
    while spare := unpinnable_cells(puzzle, solution, budget, theme):
        solution |= spare
    return solution


def pinnable_solutions(
    puzzle: Puzzle, budget: Budget, drawn: Marks = NO_MARKS, theme: Theme = NO_THEME
) -> Count:
    """Solutions that agree with `drawn` and can be pinned, the richest first.

    The count is exact if it is proved that there is no other.
    """
    board = Bitboard(puzzle.rows, puzzle.columns)
    listed = completions(puzzle, drawn, _MOST_OFFERED, budget)
    reason = listed.reason
    found: set[Cells] = set()

    def richness(solution: Cells) -> tuple[int, list[Cell]]:
        """More squares and more different shapes are richer. The cells only break ties."""
        shapes = set(map(shape_of, board.components(board.mask(solution))))
        return len(solution) + len(shapes), sorted(solution)

    try:
        candidates = set(listed.solutions)
        if not listed.exact and not reason:
            candidates.update(_rich_solutions(puzzle, drawn, budget))
        for each in sorted(candidates, key=richness, reverse=True)[:_MOST_OFFERED]:
            whole = pinnable(puzzle, each, budget, theme)
            if whole.isdisjoint(drawn.dots):
                found.add(whole)
    except StoppedError as stop:
        reason = stop.reason
    ordered = tuple(sorted(found, key=richness, reverse=True))
    return Count(len(ordered), listed.exact and not reason, ordered, reason)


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
    clues = {cell: theme.clue_at(puzzle, target, cell) for cell in puzzle.cells()}

    def merit(cell: Cell, votes: int) -> tuple[bool, int, bool]:
        keeps_symmetry = not mirrored or clues[cell] == theme.orbit(puzzle, cell)
        is_given = cell in target
        return keeps_symmetry, votes, is_given

    while rivals := list(islice(_rivals(pinned, target, budget), _RIVALS_A_ROUND)):
        votes = Counter(cell for rival in rivals for cell in rival ^ target if clues[cell])
        best = max(sorted(votes), key=lambda cell: merit(cell, votes[cell]))
        added.append(clues[best] - pinned.clues)
        pinned = with_clues(pinned, target, added[-1])
    return added
