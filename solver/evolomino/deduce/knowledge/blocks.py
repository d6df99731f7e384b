"""What is known of one block, which is named by its anchor.

Here and in the techniques, cells and sets of cells are integers, as `Bitboard` numbers them.
"""

from enum import IntEnum
from typing import NamedTuple

from evolomino.geometry.bitboard import Bitboard, first_index, mask_of, union
from evolomino.geometry.ways import shortest_way

NO_BOUND = 10**6


class Measure(IntEnum):
    SIZE = 0
    HEIGHT = 1
    WIDTH = 2


MEASURES = tuple(Measure)


class Facts(NamedTuple):
    """What steps have proved about a block, beyond the marks. Bounds are by `Measure`."""

    owned: int = 0
    limit: int = -1
    """It stays within these cells."""
    least: tuple[int, ...] = (0, 0, 0)
    most: tuple[int, ...] = (NO_BOUND,) * 3

    def __or__(self, other: "Facts") -> "Facts":
        least, most = map(max, self.least, other.least), map(min, self.most, other.most)
        return Facts(self.owned | other.owned, self.limit & other.limit, tuple(least), tuple(most))

    @classmethod
    def bound(cls, measure: Measure, value: int, *, is_most: bool) -> "Facts":
        values = tuple(value if each == measure else NO_BOUND * is_most for each in Measure)
        return cls(most=values) if is_most else cls(least=values)


NO_FACTS = Facts()


class Block(NamedTuple):
    """If its anchor is not `known` to be a square, this is what would hold if it were."""

    anchor: int
    known: bool
    core: int
    """The squares that it has."""
    room: int
    """The cells that it could fill."""
    strays: int
    """The squares in its room that may or may not be its own."""
    facts: Facts

    @property
    def bit(self) -> int:
        return 1 << self.anchor


def measured(board: Bitboard, cells: int, measure: Measure) -> int:
    if not measure or not cells & cells - 1:
        return cells.bit_count()
    top, bottom, left, right = board.span(cells)
    return 1 + (bottom - top if measure == Measure.HEIGHT else right - left)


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
    room = free & facts.limit | core
    _size, height, width = facts.most
    if height < board.rows or width < board.columns:
        top, bottom, left, right = board.span(core)
        room &= core | board.box(
            bottom - height + 1, top + height - 1, right - width + 1, left + width - 1
        )
    while True:
        before = room = room if room == free else board.flood(bit, room)
        if facts.most[Measure.SIZE] < room.bit_count():
            room &= _within_size(board, bit, core, room, squares, facts.most[Measure.SIZE])
        # A square that it cannot take must not be touched.
        room &= core | ~board.grown(board.flood(board.border(room) & squares & ~room, squares))
        if room == before:
            return room


def _within_size(board: Bitboard, bit: int, core: int, room: int, squares: int, size: int) -> int:
    spare = size - core.bit_count()
    gap = longest_gap(board, bit, core, room)
    if gap and gap.bit_count() >= spare:
        return core | _shortest_ways(board, bit, core, room, gap)
    near = core
    for step in range(max(spare, 0)):
        ring = board.border(near) & room & ~near
        # Joining a group of squares takes all of them.
        groups = board.components(board.flood(ring & squares, squares & ~near))
        room &= ~union(
            g
            for g in groups
            if not g & board.border(near & squares) and step + g.bit_count() > spare
        )
        near |= ring & room
    return near


def _shortest_ways(board: Bitboard, bit: int, core: int, room: int, gap: int) -> int:
    """The cells of every way that is as short as `gap`, and leads to the same squares."""
    pieces = board.components(core & ~board.flood(bit, core))
    goal = next(piece for piece in pieces if way_to(board, bit, piece, core, room) == gap)
    balls = []
    for end in (bit, goal):
        grown = [board.flood(end, core)]
        for _step in range(gap.bit_count()):
            grown.append(board.flood(grown[-1] | board.border(grown[-1]) & room, core))
        balls.append(grown[1:])
    return union(map(int.__and__, balls[0], reversed(balls[1])))
