"""Which clues a puzzle could do without."""

import math
import random
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from threading import Event

from evolomino import edits
from evolomino.budget import Budget, StoppedError
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Marks, Puzzle
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.searching import Search
from evolomino.theme import NO_THEME, Theme

# Which clues can go together depends on their order. More orders may find a larger set, and each
# costs a search for every clue.
_ORDERS_TRIED = 6
# A rival is first sought within this distance of the clue. Farther finds more, in a larger model.
_NEARBY = 5
# With fewer cells beyond that distance, the first try costs about as much as the whole board.
_FAR_CELLS_WORTH_HOLDING = 125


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
    attempts = [held, opposite] if len(far) > _FAR_CELLS_WORTH_HOLDING else [opposite]
    try:
        return not any(Search(without, budget, marks, effort=effort).exists() for marks in attempts)
    except OutOfEffortError:
        return None


def are_spare(
    puzzle: Puzzle,
    solution: Cells,
    clues: Iterable[Cell],
    budget: Budget,
    effort: float | None = None,
) -> bool | None:
    """As `is_spare`, for these clues all at once."""
    for clue in sorted(clues):
        if not (spare := is_spare(puzzle, solution, clue, budget, effort)):
            return spare
        puzzle = edits.remove_clues(puzzle, {clue})
    return True


def spare_clues(
    puzzle: Puzzle,
    *,
    theme: Theme = NO_THEME,
    time_limit: float | None = None,
    cancel: Event | None = None,
) -> SpareClues:
    """The clues that a unique puzzle does not need. With a symmetry, each goes with its images.

    Raises StoppedError if the search stops before the puzzle is proved unique.
    """
    budget = Budget(time_limit, cancel)
    solutions = list(islice(Search(puzzle, budget).solutions(), 2))
    if len(solutions) != 1:
        raise EvolominoError(_("Only a puzzle with exactly one solution has spare clues."))
    groups: list[Cells] = []
    each = together = frozenset[Cell]()
    try:
        for group in theme.fitted_to(puzzle).removable(puzzle):
            if are_spare(puzzle, solutions[0], group, budget):
                groups.append(group)
                each |= group
                together = groups[0]
        shuffler = random.Random(0)
        for _attempt in range(_ORDERS_TRIED):
            if together != each:
                together = max(together, removable(puzzle, solutions[0], groups, budget), key=len)
                shuffler.shuffle(groups)
    except StoppedError:
        return SpareClues(each, together, complete=False)
    return SpareClues(each, together, complete=True)


def removable(puzzle: Puzzle, solution: Cells, order: Iterable[Cells], budget: Budget) -> Cells:
    """The groups of clues that can go, if they are tried in this order."""
    removed = frozenset[Cell]()
    for group in order:
        if are_spare(edits.remove_clues(puzzle, removed), solution, group, budget):
            removed |= group
    return removed
