"""Penpa+ numbers the cells in reading order, on a sheet with a margin of two cells all round.

On a board of 2 rows and 3 columns, a row has 7 numbers and the cells are:

    16 17 18
    23 24 25

The corners, the lower edges and the right edges follow, each as another such layer. Last come the
quarters of the cells, four numbers to a cell.
"""

from collections.abc import Iterable
from typing import NamedTuple

from evolomino.puzzle import Cell, Puzzle, check_size

_MARGIN = 2
_LAYERS = 4
_QUARTERS = 4


def numbers_of(sheet: Puzzle, cells: Iterable[Cell]) -> list[int]:
    return [(row + _MARGIN) * _stride(sheet) + column + _MARGIN for row, column in cells]


def numbers_a_layer(sheet: Puzzle) -> int:
    return _stride(sheet) * (sheet.rows + 2 * _MARGIN)


def _stride(sheet: Puzzle) -> int:
    return sheet.columns + 2 * _MARGIN


class View(NamedTuple):
    """How the sheet is shown: turned clockwise, and then mirrored."""

    quarter_turns: int
    across: int
    """-1 if left and right are swapped, or else 1."""
    down: int

    def of(self, cell: Cell) -> Cell:
        row, column = cell
        for _turn in range(self.quarter_turns % 4):
            row, column = column, -row
        return row * self.down, column * self.across


class Grid:
    """The board as it is seen: the least rectangle around the cells that have a box drawn."""

    def __init__(self, sheet: Puzzle, boxes: Iterable[int], view: View) -> None:
        """Raises ValueError if there is no box, or one is no cell."""
        self._stride = _stride(sheet)
        self._layer = numbers_a_layer(sheet)
        self._view = view
        numbers = set(boxes)
        if min(numbers) < 0 or max(numbers) >= self._layer:
            raise ValueError("a box is no cell")
        rows, columns = zip(*map(self._seen, numbers), strict=True)
        self._top, self._left = min(rows), min(columns)
        self.rows = max(rows) - self._top + 1
        self.columns = max(columns) - self._left + 1
        check_size(self.rows, self.columns)
        self.cells = {number: self._on_board(number) for number in numbers}
        """By their numbers."""

    def cell_near(self, point: int) -> Cell | None:
        """For a point of any layer. None if it is off the board."""
        quarters_begin = _LAYERS * self._layer
        number = point if point < quarters_begin else (point - quarters_begin) // _QUARTERS
        return self.cells.get(number % self._layer)

    def _seen(self, number: int) -> Cell:
        return self._view.of(divmod(number, self._stride))

    def _on_board(self, number: int) -> Cell:
        row, column = self._seen(number)
        return row - self._top, column - self._left
