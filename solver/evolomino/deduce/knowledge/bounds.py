"""A block's three measures, and limits on them."""

from enum import IntEnum
from typing import NamedTuple

from evolomino.geometry.bitboard import Bitboard

NO_BOUND = 10**6
"""More than any block can measure."""
# Nobody counts a room as large as this. Counting further finds a little more, and slowly.
_MOST_COUNTED = 24


class Measure(IntEnum):
    SIZE = 0
    HEIGHT = 1
    WIDTH = 2


class Side(IntEnum):
    LEAST = 0
    MOST = 1

    @property
    def opposite(self) -> "Side":
        return MOST if self is LEAST else LEAST


# The techniques use these in their inner loops, where a look-up in an enum is slow.
MEASURES = tuple(Measure)
SIDES = tuple(Side)
SIZE = Measure.SIZE
LEAST = Side.LEAST
MOST = Side.MOST


class Bound(NamedTuple):
    """Such as "a height of at most 3"."""

    measure: Measure
    side: Side
    value: int
    witness: int | None = None
    """The place in the chain of the block that it comes from, if that is another block."""
    places: int = 0
    """How many blocks along the chain the witness is counted to be."""

    @property
    def is_worth_noting(self) -> bool:
        return self.side is LEAST or self.value < _MOST_COUNTED


def at_least(value: int, measure: Measure = SIZE) -> Bound:
    return Bound(measure, LEAST, value)


def at_most(value: int, measure: Measure = SIZE) -> Bound:
    return Bound(measure, MOST, value)


def is_tighter(side: Side, value: int, than: int) -> bool:
    return value > than if side is LEAST else value < than


def measured(board: Bitboard, cells: int, measure: Measure) -> int:
    count = cells.bit_count()
    if measure is SIZE or count <= 1:
        return count
    top, bottom, left, right = board.span(cells)
    if measure is Measure.HEIGHT:
        return bottom - top + 1
    return right - left + 1
