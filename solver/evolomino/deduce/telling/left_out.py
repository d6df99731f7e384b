"""Labels for the cells that look free to a reader, and that a step leaves out all the same."""

from collections.abc import Sequence

from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.telling.evidence import Evidence
from evolomino.deduce.telling.step import BARRED, BEYOND_ITS_LIMIT, Name, Numbers
from evolomino.geometry.bitboard import indices, union

# Around a larger room, nobody asks which proved limit leaves a cell out.
_LARGEST_ROOM_QUESTIONED = 12


def left_out(
    position: Position, evidence: Evidence, names: Sequence[Name], squares: int
) -> Numbers:
    """`squares` are those that the step proves."""
    board = position.board
    # An area that only lists arrow cells is no room to grow in.
    on_arrows = board.cells(position.tables.on_arrows)
    rooms = [board.mask(name.room) for name in names if name.cells or name.room - on_arrows]
    looks_free = position.open & position.reachable & ~union(rooms)
    beyond = _other_ways_to_grow(position, evidence, squares)
    beyond |= union(_cut_off_by_a_limit(position, room) for room in rooms)
    barred = _touching_others(position, evidence, rooms) & ~position.tables.on_arrows & ~beyond
    return tuple(
        (cell, sign)
        for cells, sign in ((barred, BARRED), (beyond, BEYOND_ITS_LIMIT))
        for cell in sorted(board.cells(cells & looks_free))
    )


def _other_ways_to_grow(position: Position, evidence: Evidence, squares: int) -> int:
    """Those of the block that gains the squares, which only a proved limit closes."""
    for block in evidence.blocks:
        beside = position.board.border(block.core)
        if block.known and block.core == evidence.focus and squares & beside:
            return beside & position.free[block.anchor] & ~block.room
    return 0


def _cut_off_by_a_limit(position: Position, room: int) -> int:
    """The cells beside it that its blocks reach by the marks, but not by what is proved."""
    if room.bit_count() > _LARGEST_ROOM_QUESTIONED:
        return 0
    anchors = [cell for cell in indices(room) if cell in position.blocks]
    reached = union(position.free[anchor] for anchor in anchors)
    allowed = union(position.blocks[anchor].room for anchor in anchors)
    return position.board.border(room) & reached & ~allowed


def _touching_others(position: Position, evidence: Evidence, rooms: Sequence[int]) -> int:
    """The cells beside a room that touch squares which are not in it."""
    board = position.board
    squares = position.squares
    if any(block.core == evidence.focus for block in position.blocks.values()):
        # A block that may not exist has no squares yet, but it too must not be touched.
        squares |= evidence.focus
    else:
        # That a cell touches the group in question is no reason why it cannot lead there.
        squares &= ~evidence.focus
    return union(board.border(room) & board.border(squares & ~room) for room in rooms)
