"""Why a puzzle has no solution: a small set of clues and arrows that cannot hold together.

A clue that is left out becomes a free cell. An arrow that is left out stays on the board, so blocks
may still anchor on it, but it needs no two blocks and no growth. Leaving things out therefore only
adds solutions, and whatever conflicts without them conflicts with them too.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from threading import Event

from evolomino.budget import Budget, StoppedError
from evolomino.edits import remove_clues
from evolomino.geometry.bitboard import Bitboard
from evolomino.language import _, ngettext
from evolomino.puzzle import Arrow, Cell, Cells, Puzzle
from evolomino.rules import Rule, check
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.fitting.domain import ImpossibleError
from evolomino.search.fitting.pruning import prune
from evolomino.search.searching import Search
from evolomino.search.shrinking import shrink
from evolomino.search.stages import QUICK, Limits

# Shrinking a conflict asks dozens of questions, so each gets small limits, in cells of fits.
# Where one gives up, the clues in question stay. Higher gives smaller conflicts, later.
_LOOSEST_ARROW_PRUNED = 6000
_SMALL = Limits(QUICK.cuts[:1], largest_cut=6000, largest=12_000)
# Two anchors, and a gap between them.
_SHORTEST_ARROW = 3


@dataclass(frozen=True)
class Conflict:
    message: str
    clues: Cells
    arrows: tuple[Arrow, ...]


def find_conflict(
    puzzle: Puzzle, *, time_limit: float | None = None, cancel: Event | None = None
) -> Conflict | None:
    """A proved conflict, as small as the time allows. None if the puzzle has a solution.

    Raises StoppedError if the search stops before it knows which.
    """
    return conflict_in(puzzle, Budget(time_limit, cancel), lambda _puzzle: frozenset())


def conflict_in(
    puzzle: Puzzle, budget: Budget, may_wait: Callable[[Puzzle], Cells]
) -> Conflict | None:
    """As `find_conflict`, but the givens that `may_wait` names on a board need no arrow."""
    if plain := _plain_conflict(puzzle, may_wait(puzzle)):
        return plain
    if Search(puzzle, budget, loose=may_wait(puzzle)).exists():
        return None
    arrows = list(puzzle.arrows)
    clues = sorted(puzzle.clues)

    def conflicts(
        refutes: Callable[[Search], bool], arrows: Sequence[Arrow], clues: Sequence[Cell]
    ) -> bool:
        reduced = remove_clues(puzzle, puzzle.clues.difference(clues))
        lifted = set(puzzle.arrows).difference(arrows)
        return refutes(
            Search(reduced, budget, lifted=lifted, loose=may_wait(reduced), limits=_SMALL)
        )

    # Pruning is far quicker than a search, and what it refutes is easier to see.
    refutes = _by_pruning if conflicts(_by_pruning, arrows, clues) else _by_search
    with suppress(StoppedError):
        shrink(arrows, lambda fewer: conflicts(refutes, fewer, clues))
        # Far clues are the likeliest to be innocent, and go in large groups.
        clues.sort(key=lambda clue: -_distance(clue, arrows))
        shrink(clues, lambda fewer: conflicts(refutes, arrows, fewer))
    return Conflict(_sentence(len(arrows), len(clues)), frozenset(clues), tuple(arrows))


def _plain_conflict(puzzle: Puzzle, waiting: Cells) -> Conflict | None:
    """A cause that the rule checker sees in the clues alone."""
    for arrow in puzzle.arrows:
        if len(arrow) < _SHORTEST_ARROW:
            message = _("This arrow is too short for two blocks. It needs at least three cells.")
            return Conflict(message, frozenset(), (arrow,))
    for violation in check(puzzle, ()):
        cells = violation.cells
        if violation.rule == Rule.SEVERAL_ANCHORS:
            arrows = tuple(arrow for arrow in puzzle.arrows if not cells.isdisjoint(arrow))
            message = _("These givens make a block with more than one square on an arrow.")
            return Conflict(message, cells, arrows)
        if violation.rule == Rule.NO_ANCHOR and violation.broken and not cells <= waiting:
            board = Bitboard(puzzle.rows, puzzle.columns)
            pen = board.flood(board.mask(cells), board.all & ~board.mask(puzzle.shaded))
            fence = board.cells(board.border(pen) & ~pen) if puzzle.arrows else frozenset()
            return Conflict(_("No arrow can reach this given."), fence | {min(cells)}, ())
    return None


def _by_pruning(search: Search) -> bool:
    try:
        prune(search.domain, _LOOSEST_ARROW_PRUNED)
    except ImpossibleError:
        return True
    return False


def _by_search(search: Search) -> bool:
    try:
        return not search.exists()
    except OutOfEffortError:
        return False


def _distance(cell: Cell, arrows: Sequence[Arrow]) -> int:
    """The steps from `cell` to the nearest cell of any of these arrows."""
    return min(
        (abs(cell[0] - row) + abs(cell[1] - column) for arrow in arrows for row, column in arrow),
        default=0,
    )


def _sentence(arrows: int, clues: int) -> str:
    if not clues:
        return ngettext(
            "This arrow has no room for two blocks that grow by one square.",
            "These arrows leave each other no room for their blocks.",
            arrows,
        )
    if not arrows:
        return _("With these clues, some block cannot have exactly one square on an arrow.")
    return ngettext(
        "These clues leave no way to draw the blocks of this arrow.",
        "These clues leave no way to draw the blocks of all these arrows.",
        arrows,
    )
