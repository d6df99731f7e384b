"""Sets of cells as integers, for the code that floods and shifts them by the thousand."""

from collections.abc import Iterable, Iterator
from functools import reduce
from operator import or_

from evolomino.puzzle import Cell, Cells

_MOST_SPANS = 20_000


class Bitboard:
    """The numbering of one board's cells.

    Each row is padded to twice its width, so a set shifted by the difference of two cell indices
    never wraps onto a cell of another row, and each such difference names one translation.
    """

    def __init__(self, rows: int, columns: int) -> None:
        self.rows, self.columns, self.stride = rows, columns, 2 * columns
        self._spans: dict[int, tuple[int, int, int, int]] = {}
        self.all = sum(((1 << columns) - 1) << (row * self.stride) for row in range(rows))

    def index(self, cell: Cell) -> int:
        return cell[0] * self.stride + cell[1]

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
        top, bottom = ((mask & -mask).bit_length() - 1) // stride, (mask.bit_length() - 1) // stride
        mask >>= top * stride
        folded = 1
        while folded <= bottom - top:
            mask |= mask >> folded * stride
            folded *= 2
        mask &= (1 << stride) - 1
        return top, bottom, (mask & -mask).bit_length() - 1, mask.bit_length() - 1

    def box(self, top: int, bottom: int, left: int, right: int) -> int:
        """The part of this rectangle that is on the board."""
        top, bottom, left, right = (
            max(top, 0),
            min(bottom, self.rows - 1),
            max(left, 0),
            min(right, self.columns - 1),
        )
        if top > bottom or left > right:
            return 0
        rows = ((1 << (bottom - top + 1) * self.stride) - 1) // ((1 << self.stride) - 1)
        return rows * ((2 << right) - (1 << left)) << top * self.stride

    def grown(self, mask: int) -> int:
        """The cells of `mask` and their neighbours on the board."""
        stride = self.stride
        return (mask | mask << 1 | mask >> 1 | mask << stride | mask >> stride) & self.all

    def border(self, mask: int) -> int:
        """The cells with a neighbour in `mask`, inside it or not."""
        stride = self.stride
        return (mask << 1 | mask >> 1 | mask << stride | mask >> stride) & self.all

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

    def shortest_way(self, start: int, goals: int, within: int) -> int:
        """A shortest path through `within` from `start` to one of `goals`, which it includes."""
        rings = []
        for ring in self.rings(start, within | goals):
            rings.append(ring)
            if ring & goals:
                break
        way, onward = 0, goals
        for number, ring in enumerate(reversed(rings)):
            if not ring & onward:
                return 0
            # A staircase can run beside a copy of itself in more directions than a line can.
            here = 1 << indices(ring & onward)[-(number % 2)]
            way, onward = way | here, self.border(here)
        return way

    def components(self, mask: int) -> Iterator[int]:
        while mask:
            component = self.flood(mask & -mask, mask)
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
    if mask.bit_count() << 5 > mask.bit_length() > 1000:
        # Peeling bits off a long integer copies it each time.
        return [index for index, bit in enumerate(reversed(f"{mask:b}")) if bit == "1"]
    found = []
    while mask:
        index = mask.bit_length() - 1
        found.append(index)
        mask ^= 1 << index
    found.reverse()
    return found


def union(masks: Iterable[int]) -> int:
    return reduce(or_, masks, 0)


def shape_of(mask: int) -> int:
    """A value that is equal for two sets of cells when one is a shift of the other."""
    return mask // (mask & -mask)
