"""Which clues a puzzle lacks, and which it could do without."""

import math
import random
from collections import Counter
from collections.abc import Iterable, Set
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from threading import Event

from evolomino import edits
from evolomino.budget import Budget, StoppedError
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Marks, Puzzle, as_cells, cell_names
from evolomino.rules import is_solved
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.finder import Finder

_RIVALS_A_ROUND = 12
_ORDERS_TRIED = 6
_NEARBY = 5


@dataclass(frozen=True)
class SpareClues:
    each: Cells
    """The clues of which any one can go, with the puzzle staying unique."""
    together: Cells
    """The largest set found that can go all at once."""
    complete: bool
    """False when time ran out. What is listed is proved either way."""


def is_spare(
    puzzle: Puzzle, solution: Cells, clue: Cell, budget: Budget, effort: float | None = None
) -> bool | None:
    """Whether a unique puzzle stays unique without `clue`. None if `effort` is not enough."""
    cell = frozenset([clue])
    without = edits.remove_clues(puzzle, cell)
    # Any new solution must contradict the clue that went.
    opposite = Marks(dots=cell) if clue in puzzle.givens else Marks(squares=cell)
    # A rival usually differs only nearby, and with the rest held it is found in a moment.
    far = {other for other in puzzle.cells() if math.dist(other, clue) > _NEARBY}
    held = opposite.with_squares(far & solution).with_dots(far - solution)
    attempts = [held, opposite] if len(far) > _NEARBY**3 else [opposite]
    try:
        return not any(Finder(without, budget, marks, effort=effort).exists() for marks in attempts)
    except OutOfEffortError:
        return None


def spare_clues(
    puzzle: Puzzle, *, time_limit: float | None = None, cancel: Event | None = None
) -> SpareClues:
    """The clues that a unique puzzle does not need.

    Raises StoppedError if the search stops before the puzzle is proved unique.
    """
    budget = Budget(time_limit, cancel)
    solutions = list(islice(Finder(puzzle, budget).solutions(), 2))
    if len(solutions) != 1:
        raise EvolominoError(_("Only a unique puzzle can have spare clues."))
    each: list[Cell] = []
    together: Cells = frozenset()
    try:
        for clue in sorted(puzzle.clues):
            if is_spare(puzzle, solutions[0], clue, budget):
                each.append(clue)
                together = together or frozenset([clue])
        order, shuffler = list(each), random.Random(0)
        for _attempt in range(_ORDERS_TRIED):
            if len(together) < len(each):
                together = max(together, _removable(puzzle, solutions[0], order, budget), key=len)
                shuffler.shuffle(order)
    except StoppedError:
        return SpareClues(frozenset(each), together, complete=False)
    return SpareClues(frozenset(each), together, complete=True)


def make_unique(
    puzzle: Puzzle,
    solution: Iterable[Cell],
    *,
    time_limit: float | None = None,
    cancel: Event | None = None,
) -> Puzzle:
    """The puzzle with a few more clues that leave only `solution`.

    Raises StoppedError if the search stops before it has enough.
    """
    target = puzzle.givens | as_cells(solution)
    if not is_solved(puzzle, target):
        raise EvolominoError(_("These squares are not a solution of the puzzle."))
    budget = Budget(time_limit, cancel)
    _check_it_can_be_pinned(puzzle, target, budget)
    added = _enough_clues(puzzle, target, budget)
    pinned = with_clues(puzzle, target, added)
    with suppress(StoppedError):
        return edits.remove_clues(pinned, _removable(pinned, target, added, budget))
    return pinned


def with_clues(puzzle: Puzzle, solution: Set[Cell], cells: Iterable[Cell]) -> Puzzle:
    """Clue these cells as `solution` has them. An empty cell of an arrow cannot be clued."""
    chosen = frozenset(cells)
    shaded = edits.shade(puzzle, chosen.difference(solution, puzzle.arrow_at))
    return edits.add_givens(shaded, chosen & solution)


def unpinnable_cells(puzzle: Puzzle, solution: Cells, budget: Budget) -> Cells:
    """Arrow cells where a spare square would fit even with every other cell clued."""
    rivals = _rivals(with_clues(puzzle, solution, puzzle.cells()), solution, budget)
    return rivals[0] - solution if rivals else frozenset()


def _check_it_can_be_pinned(puzzle: Puzzle, target: Cells, budget: Budget) -> None:
    if cells := unpinnable_cells(puzzle, target, budget):
        message = _(
            "No clues can single out this solution: one more square fits on an arrow at {cells}, "
            "and an arrow cannot be shaded. Pick another solution, or shorten the arrow."
        )
        raise EvolominoError(message.format(cells=cell_names(sorted(cells))))


def _rivals(puzzle: Puzzle, target: Cells, budget: Budget) -> list[Cells]:
    others = (found for found in Finder(puzzle, budget).solutions() if found != target)
    return list(islice(others, _RIVALS_A_ROUND))


def _enough_clues(puzzle: Puzzle, target: Cells, budget: Budget) -> list[Cell]:
    """Again and again, add the clue that rules out the most rival solutions in a sample."""
    added: list[Cell] = []
    unclueable = puzzle.arrow_at.keys() - target
    while rivals := _rivals(with_clues(puzzle, target, added), target, budget):
        votes = Counter(cell for rival in rivals for cell in (rival ^ target) - unclueable)
        added.append(max(sorted(votes), key=lambda cell: (votes[cell], cell in target)))
    return added


def _removable(puzzle: Puzzle, solution: Cells, order: Iterable[Cell], budget: Budget) -> Cells:
    removed: set[Cell] = set()
    for clue in order:
        if is_spare(edits.remove_clues(puzzle, removed), solution, clue, budget):
            removed.add(clue)
    return frozenset(removed)
