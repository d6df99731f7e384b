"""Pinning: the clues that single out one solution, and the solutions that can be singled out."""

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

_RIVALS_A_ROUND = 12
_LISTED, _SAMPLES, _A_SAMPLE = 60, 4, 6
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
    target, theme = puzzle.givens | as_cells(solution), theme.fitted_to(puzzle)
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
    rival = next(
        _rivals(with_clues(puzzle, solution, solution.union(shadable)), solution, budget), solution
    )
    return rival - solution


def pinnable(puzzle: Puzzle, solution: Cells, budget: Budget, theme: Theme = NO_THEME) -> Cells:
    """The solution, with any spare squares that no clue could forbid taken into it."""
    while spare := unpinnable_cells(puzzle, solution, budget, theme):
        solution |= spare
    return solution


def pinnable_solutions(
    puzzle: Puzzle, budget: Budget, drawn: Marks = NO_MARKS, theme: Theme = NO_THEME
) -> Count:
    """Some that agree with `drawn`, the richest first. `exact` says that there is no other."""
    listed, board = (
        completions(puzzle, drawn, _LISTED, budget),
        Bitboard(puzzle.rows, puzzle.columns),
    )
    found, reason = set[Cells](), listed.reason

    def richness(solution: Cells) -> tuple[int, list[Cell]]:
        shapes = set(map(shape_of, board.components(board.mask(solution))))
        return len(solution) + len(shapes), sorted(solution)

    try:
        more = () if listed.exact or reason else _rich_solutions(puzzle, drawn, budget)
        for each in sorted({*listed.solutions, *more}, key=richness, reverse=True)[:_LISTED]:
            if not (whole := pinnable(puzzle, each, budget, theme)) & drawn.dots:
                found.add(whole)
    except StoppedError as stop:
        reason = stop.reason
    ordered = tuple(sorted(found, key=richness, reverse=True))
    return Count(len(ordered), listed.exact and not reason, ordered, reason)


def _rich_solutions(puzzle: Puzzle, drawn: Marks, budget: Budget) -> Iterator[Cells]:
    """Left to itself, the search gives the smallest blocks first."""
    random = Random(0)
    for _sample in range(_SAMPLES):
        search = Search(puzzle, budget, drawn, limits=ROOMY)
        cells = indices(search.domain.possible)
        search.preferred = sum(1 << n for n in cells if random.random() < _CHANCE_OF_A_SQUARE), 0
        with suppress(OutOfEffortError):
            yield from islice(search.solutions(), _A_SAMPLE)


def _rivals(puzzle: Puzzle, target: Cells, budget: Budget) -> Iterator[Cells]:
    return (found for found in Search(puzzle, budget).solutions() if found != target)


def _enough_clues(puzzle: Puzzle, target: Cells, theme: Theme, budget: Budget) -> list[Cells]:
    """Again and again, add the clue that rules out the most rival solutions in a sample."""
    added, pinned, mirrored = list[Cells](), puzzle, theme.mirrors_givens(puzzle)
    clues = {cell: theme.clue_at(puzzle, target, cell) for cell in puzzle.cells()}
    while rivals := list(islice(_rivals(pinned, target, budget), _RIVALS_A_ROUND)):
        votes = Counter(cell for rival in rivals for cell in rival ^ target if clues[cell])
        best = max(
            sorted(votes),
            key=lambda c: (
                not mirrored or clues[c] == theme.orbit(puzzle, c),
                votes[c],
                c in target,
            ),
        )
        added.append(clues[best] - pinned.clues)
        pinned = with_clues(pinned, target, added[-1])
    return added
