"""The cells that a block can fill, once the facts about it are counted in."""

from evolomino.deduce.knowledge.blocks import Block, Facts
from evolomino.deduce.knowledge.bounds import SIZE
from evolomino.geometry.bitboard import Bitboard, first_index, mask_of, union
from evolomino.geometry.ways import shortest_way


def exits_of(board: Bitboard, block: Block) -> int:
    """The cells where it could grow next."""
    return board.border(block.core) & block.room & ~block.core


def way_to(board: Bitboard, start: int, goal: int, core: int, room: int) -> int:
    """The fewest cells outside `core` that join `start` to `goal`. 0 if there is no way."""
    return mask_of(shortest_way(board, start, goal, room, first_index, costless=core))


def longest_gap(board: Bitboard, bit: int, core: int, room: int) -> int:
    """The cells of a shortest way from the anchor to the farthest of the block's own squares."""
    apart = core & ~board.flood(bit, core)
    ways = (way_to(board, bit, piece, core, room) for piece in board.components(apart))
    return max(ways, key=int.bit_count, default=0)


def room_within(board: Bitboard, bit: int, core: int, free: int, squares: int, facts: Facts) -> int:
    """The part of `free`, which is in one piece, that a block can fill by what is proved."""
    most_size, most_height, most_width = facts.most
    room = (free & facts.limit) | core
    if most_height < board.rows or most_width < board.columns:
        room &= core | _within_extent(board, core, most_height, most_width)
    while True:
        if room != free:
            room = board.flood(bit, room)
        before = room
        if most_size < room.bit_count():
            room &= _within_size(board, bit, core, room, squares, facts.most[SIZE])
        # A square that it cannot take must not be touched.
        out_of_reach = board.flood(board.border(room) & squares & ~room, squares)
        room &= core | ~board.grown(out_of_reach)
        if room == before:
            return room


def _within_extent(board: Bitboard, core: int, height: int, width: int) -> int:
    top, bottom, left, right = board.span(core)
    return board.box(bottom - height + 1, top + height - 1, right - width + 1, left + width - 1)


def _within_size(board: Bitboard, bit: int, core: int, room: int, squares: int, size: int) -> int:
    spare = size - core.bit_count()
    gap = longest_gap(board, bit, core, room)
    if gap and gap.bit_count() >= spare:
        # Joining up its own squares takes all that it has to spare.
        return core | _shortest_ways(board, bit, core, room, gap)
    near = core
    for spent in range(spare):
        ring = board.border(near) & room & ~near
        # Joining a group of squares takes all of them.
        for group in board.components(board.flood(ring & squares, squares & ~near)):
            is_begun = group & board.border(near & squares)
            if not is_begun and spent + group.bit_count() > spare:
                room &= ~group
        near |= ring & room
    return near


def _shortest_ways(board: Bitboard, bit: int, core: int, room: int, gap: int) -> int:
    """The cells of every way that is as short as `gap`, and leads to the same squares."""

    def reach_by_steps(start: int) -> list[int]:
        reached = board.flood(start, core)
        reaches = []
        for _step in range(gap.bit_count()):
            reached = board.flood(reached | (board.border(reached) & room), core)
            reaches.append(reached)
        return reaches

    pieces = board.components(core & ~board.flood(bit, core))
    goal = next(piece for piece in pieces if way_to(board, bit, piece, core, room) == gap)
    # A way's first cell is one step from the anchor and all its steps from the goal, and so on.
    pairs = zip(reach_by_steps(bit), reversed(reach_by_steps(goal)), strict=True)
    return union(from_anchor & from_goal for from_anchor, from_goal in pairs)
