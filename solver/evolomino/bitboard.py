"""Sets of cells as integers, for the code that floods and shifts them by the thousand."""

from collections.abc import Iterable, Iterator

from evolomino.puzzle import Cell, Cells


class Bitboard:
    """The numbering of one board's cells.

    Each row is padded to twice its width, so a set shifted by the difference of two cell indices
    never wraps onto a cell of another row, and each such difference names one translation.
    """

    def __init__(self, rows: int, columns: int) -> None:
        self.stride = 2 * columns
        self.all = sum(((1 << columns) - 1) << (row * self.stride) for row in range(rows))

    def index(self, cell: Cell) -> int:
        return cell[0] * self.stride + cell[1]

    def cell(self, index: int) -> Cell:
        return divmod(index, self.stride)

    def mask(self, cells: Iterable[Cell]) -> int:
        mask = 0
        for row, column in cells:
            mask |= 1 << (row * self.stride + column)
        return mask

    def cells(self, mask: int) -> Cells:
        return frozenset(map(self.cell, indices(mask)))

    def grown(self, mask: int) -> int:
        """The cells of `mask` and their neighbours on the board."""
        stride = self.stride
        return (mask | mask << 1 | mask >> 1 | mask << stride | mask >> stride) & self.all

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


def indices(mask: int) -> Iterator[int]:
    """The indices of the cells in `mask`, in reading order."""
    while mask:
        lowest = mask & -mask
        yield lowest.bit_length() - 1
        mask ^= lowest
