"""The looser question, for a half-drawn board: a block may have no anchor, and wait for an arrow.

Whatever arrows and clues are added, the solution of the finished puzzle answers that question too.
So if it has no answer, no addition can help.
"""

from contextlib import suppress

from evolomino.budget import Budget
from evolomino.geometry.bitboard import Bitboard, indices, union
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.searching import Search
from evolomino.search.stages import QUICK

# The least puzzle is a square, a gap and a domino.
_LEAST_ROOM = 4
_FAR, _FRINGE = 5, 2


def may_wait(puzzle: Puzzle, drawn: Marks = NO_MARKS) -> Cells:
    """The squares that are joined to no arrow, and have room around them for a new one."""
    board = Bitboard(puzzle.rows, puzzle.columns)
    squares, on_arrows = board.mask(puzzle.givens | drawn.squares), board.mask(puzzle.arrow_at)
    anchored = board.flood(squares & on_arrows, squares)
    free = board.all & ~board.mask(puzzle.shaded) & ~on_arrows & ~anchored
    roomy = (each for each in board.components(free) if each.bit_count() >= _LEAST_ROOM)
    return board.cells(squares & union(roomy))


def outlying(puzzle: Puzzle) -> Cells:
    """The givens in or beside a part of the board that no arrow has come near."""
    board = Bitboard(puzzle.rows, puzzle.columns)
    near = board.spread(board.mask(puzzle.arrow_at), board.all, _FAR - 1)
    wide = union(
        each for each in board.components(board.all & ~near) if each.bit_count() >= _LEAST_ROOM
    )
    bare, loose = board.spread(wide, board.all, _FRINGE), board.mask(may_wait(puzzle))
    return board.cells(loose & ~board.flood(loose & ~bare, loose))


def _most_joined(search: Search, wanted: Cells) -> Cells | None:
    """A solution that takes in as many of these loose squares as is quickly found."""
    board, best = search.domain.board, None
    left = board.mask(wanted)
    search.preferred = left, 0
    with suppress(OutOfEffortError):
        for best in search.masks():
            for cell in indices(left & best):
                search.require_difference(0, 1 << cell)
            if not (left := left & ~best):
                break
            search.require_difference(0, left)
    return None if best is None else search.checked(best)


def waiting_givens(
    puzzle: Puzzle, budget: Budget, *, is_known_to_fail: bool = False
) -> Cells | None:
    """Those that the drawn arrows cannot take in by blocks of a likely size.

    None if no answer to the looser question is quickly found.
    """
    every = may_wait(puzzle)
    for loose in dict.fromkeys((frozenset(), outlying(puzzle), every)):
        if is_known_to_fail and not loose:
            continue
        solution = _most_joined(Search(puzzle, budget, loose=loose, limits=QUICK), loose)
        if solution is not None:
            return loose - solution
    return None
