"""The looser question, for a half-drawn board: a block may have no anchor, and wait for an arrow.

Whatever arrows and clues are added, the solution of the finished puzzle answers that question too.
So if it has no answer, no addition can help.

In the model, a given that may wait is *loose*: an optional square, which a block must take if it
touches it.
"""

from contextlib import suppress

from evolomino.budget import Budget
from evolomino.geometry.bitboard import Bitboard, indices, union
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.searching import Search
from evolomino.search.stages import QUICK, Limits

# The least puzzle is a square, a gap and a domino.
_LEAST_ROOM = 4
# Cells more steps than this from every arrow count as bare. Lower sets aside givens that a drawn
# arrow is meant to take. Higher has the drawn arrows reach for givens that are not theirs.
_STEPS_NEAR_AN_ARROW = 4
# The arrow that is to come in a bare part may take givens this many steps outside it.
_FRINGE = 2
# Up to three searches must end while the setter waits. Higher limits let the drawn arrows take in
# more givens, by ever less likely blocks.
_LIKELY_BLOCKS = QUICK._replace(largest_cut=12_000, effort=0.1, prunes_deeply=True)
# Blocks that reach for outlying givens are unlikely, so they get only a brief try.
_BRIEFLY = _LIKELY_BLOCKS._replace(largest_cut=3000, largest=6000)


def may_wait(puzzle: Puzzle, drawn: Marks = NO_MARKS) -> Cells:
    """The squares that are joined to no arrow, and have room around them for a new one."""
    board = Bitboard(puzzle.rows, puzzle.columns)
    squares = board.mask(puzzle.givens | drawn.squares)
    on_arrows = board.mask(puzzle.arrow_at)
    anchored = board.flood(squares & on_arrows, squares)
    free = board.all & ~board.mask(puzzle.shaded) & ~on_arrows & ~anchored
    roomy = (each for each in board.components(free) if each.bit_count() >= _LEAST_ROOM)
    return board.cells(squares & union(roomy))


def outlying(puzzle: Puzzle) -> Cells:
    """The givens in or beside a part of the board that no arrow has come near."""
    board = Bitboard(puzzle.rows, puzzle.columns)
    near = board.spread(board.mask(puzzle.arrow_at), board.all, _STEPS_NEAR_AN_ARROW)
    wide = union(
        each for each in board.components(board.all & ~near) if each.bit_count() >= _LEAST_ROOM
    )
    bare = board.spread(wide, board.all, _FRINGE)
    loose = board.mask(may_wait(puzzle))
    # Givens that touch are one block, so a group waits only if all of it lies in the bare part.
    return board.cells(loose & ~board.flood(loose & ~bare, loose))


def waiting_givens(
    puzzle: Puzzle, budget: Budget, *, is_known_to_fail: bool = False
) -> Cells | None:
    """The givens that the drawn arrows cannot take in by blocks of a likely size.

    It lets no given wait, then the outlying ones, then all that may. `is_known_to_fail` skips the
    first try. None means that no answer was quickly found, which proves nothing.
    """
    # Where two of these sets are equal, it is tried once, with the later limits.
    tries: dict[Cells, Limits] = {
        frozenset(): _BRIEFLY,
        outlying(puzzle): _LIKELY_BLOCKS,
        may_wait(puzzle): _LIKELY_BLOCKS,
    }
    for loose, limits in tries.items():
        if is_known_to_fail and not loose:
            continue
        solution = _most_joined(Search(puzzle, budget, loose=loose, limits=limits), loose)
        if solution is not None:
            return loose - solution
    return None


def _most_joined(search: Search, wanted: Cells) -> Cells | None:
    """A solution that takes in as many of these loose squares as is quickly found."""
    best = None
    left = search.domain.board.mask(wanted)
    search.preferred = (left, 0)
    with suppress(OutOfEffortError):
        for best in search.masks():
            # To differ from the empty board is to hold a square. So the next solution keeps each
            # square that this one took in, and takes in one more.
            for cell in indices(left & best):
                search.require_difference(0, 1 << cell)
            left &= ~best
            if not left:
                break
            search.require_difference(0, left)
    return None if best is None else search.checked(best)
