"""Sets of cells as integers, for the code that floods and shifts them by the thousand.

A cell's *index* is the number of its bit, and a *mask* is a set of cells. These are the indices on
a board of two rows and three columns, with the padding in brackets:

    0  1  2  ( 3  4  5)
    6  7  8  ( 9 10 11)

So a mask moves one column to the right when it is shifted by 1, and one row down when it is shifted
by the `stride`, which is 6 here.
"""

from collections.abc import Iterable, Iterator
from functools import reduce
from operator import or_

from evolomino.puzzle import Cell, Cells

# How many spans a board remembers. More saves working them out again, and takes more memory.
_MOST_SPANS = 20_000
# Peeling a bit off an integer copies it, while reading its digits as text visits every bit. So the
# digits are read only if the mask is longer than this...
_LONG_MASK = 1000
# ...and has fewer bits than this for each of its cells.
_BITS_A_CELL_WHEN_DENSE = 32


class Bitboard:
    """The numbering of one board's cells.

    Each row is padded to twice its width, so a set shifted by the difference of two cell indices
    never wraps onto a cell of another row, and each such difference names one translation.
    """

    def __init__(self, rows: int, columns: int) -> None:
        self.rows = rows
        self.columns = columns
        self.stride = 2 * columns
        self._spans: dict[int, tuple[int, int, int, int]] = {}
        first_row = (1 << columns) - 1
        self.all = sum(first_row << (row * self.stride) for row in range(rows))

    def index(self, cell: Cell) -> int:
        row, column = cell
        return row * self.stride + column

    def cell(self, index: int) -> Cell:
        return divmod(index, self.stride)

    def mask(self, cells: Iterable[Cell]) -> int:
        # Row by row, since each change to a long integer copies it.
        rows: dict[int, int] = {}
        for row, column in cells:
            rows[row] = rows.get(row, 0) | 1 << column
        return sum(bits << row * self.stride for row, bits in rows.items())

    def cells(self, mask: int) -> Cells:
        return frozenset(map(self.cell, indices(mask)))

    def offset(self, shift: int) -> Cell:
        """The rows and columns that a difference of indices moves by."""
        down, right = divmod(shift + self.columns, self.stride)
        return down, right - self.columns

    def span(self, mask: int) -> tuple[int, int, int, int]:
        """The top and bottom rows, and the left and right columns, of a set that is not empty."""
        if (span := self._spans.get(mask)) is None:
            if len(self._spans) > _MOST_SPANS:
                self._spans.clear()
            span = self._spans[mask] = self._new_span(mask)
        return span

    def _new_span(self, mask: int) -> tuple[int, int, int, int]:
        stride = self.stride
        top = first_index(mask) // stride
        bottom = last_index(mask) // stride
        # Fold every row onto the top one, twice as many rows at each step.
        mask >>= top * stride
        folded = 1
        while folded <= bottom - top:
            mask |= mask >> (folded * stride)
            folded *= 2
        columns = mask & ((1 << stride) - 1)
        return top, bottom, first_index(columns), last_index(columns)

    def box(self, top: int, bottom: int, left: int, right: int) -> int:
        """The part of this rectangle that is on the board."""
        top = max(top, 0)
        bottom = min(bottom, self.rows - 1)
        left = max(left, 0)
        right = min(right, self.columns - 1)
        if top > bottom or left > right:
            return 0
        height = bottom - top + 1
        # As 999999 // 999 is 1001, this leaves a 1 at the start of each row.
        first_column = ((1 << (height * self.stride)) - 1) // ((1 << self.stride) - 1)
        one_row = (1 << (right + 1)) - (1 << left)
        return (first_column * one_row) << (top * self.stride)

    def grown(self, mask: int) -> int:
        """The cells of `mask` and their neighbours on the board."""
        stride = self.stride
        return (mask | mask << 1 | mask >> 1 | mask << stride | mask >> stride) & self.all

    def border(self, mask: int) -> int:
        """The cells with a neighbour in `mask`, inside it or not."""
        stride = self.stride
        return (mask << 1 | mask >> 1 | mask << stride | mask >> stride) & self.all

    def around(self, mask: int) -> int:
        """The cells of `mask`, and all that touch them at a side or a corner."""
        wide = (mask | mask << 1 | mask >> 1) & self.all
        return (wide | wide << self.stride | wide >> self.stride) & self.all

    def two_by_twos(self, mask: int) -> int:
        """The top left cell of each 2x2 that lies wholly in `mask`."""
        pairs = mask & mask >> 1
        return pairs & pairs >> self.stride

    def spread(self, seed: int, within: int, steps: int) -> int:
        """`seed`, and the cells of `within` that are at most `steps` steps from it."""
        for _step in range(steps):
            seed |= self.border(seed) & within
        return seed

    def rings(self, seed: int, within: int) -> Iterator[int]:
        """`seed`, then the cells of `within` one step from it, then two, and so on."""
        while seed:
            yield seed
            within &= ~seed
            seed = self.border(seed) & within

    def is_connected(self, mask: int) -> bool:
        return self.flood(first_bit(mask), mask) == mask

    def components(self, mask: int) -> Iterator[int]:
        while mask:
            component = self.flood(first_bit(mask), mask)
            yield component
            mask ^= component

    def flood(self, seed: int, within: int) -> int:
        """`seed`, and the cells of `within` that are connected to it."""
        stride = self.stride
        while True:
            wider = seed | (seed << 1 | seed >> 1 | seed << stride | seed >> stride) & within
            if wider == seed:
                return seed
            seed = wider


def shifted(mask: int, shift: int) -> int:
    """`mask` moved by a difference of indices. Cells moved before the first cell are lost."""
    return mask << shift if shift >= 0 else mask >> -shift


def indices(mask: int) -> list[int]:
    """The indices of the cells in `mask`, in reading order."""
    if _LONG_MASK < mask.bit_length() < _BITS_A_CELL_WHEN_DENSE * mask.bit_count():
        return [index for index, bit in enumerate(reversed(f"{mask:b}")) if bit == "1"]
    found = []
    while mask:
        index = mask.bit_length() - 1
        found.append(index)
        mask ^= 1 << index
    found.reverse()
    return found


def mask_of(cell_indices: Iterable[int]) -> int:
    """The reverse of `indices`."""
    mask = 0
    for index in cell_indices:
        mask |= 1 << index
    return mask


def first_bit(mask: int) -> int:
    """Only the first cell of `mask` in reading order, or 0 if it is empty."""
    return mask & -mask


def first_index(mask: int) -> int:
    return (mask & -mask).bit_length() - 1


def last_index(mask: int) -> int:
    return mask.bit_length() - 1


def union(masks: Iterable[int]) -> int:
    return reduce(or_, masks, 0)


def shape_of(mask: int) -> int:
    """A value that is equal for two sets of cells when one is a shift of the other."""
    return mask >> first_index(mask)
