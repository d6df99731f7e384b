"""Where each cell lies, in whole device pixels."""

from PySide6.QtCore import QPointF, QRect

from evolomino.puzzle import Cell

# Ratios of widths. Heavier lines are clearer from afar, and leave less of the cell for its content.
_CELL_TO_LINE = 56
_CELL_TO_FRAME = 16
FRAME_ROOM = 0.13
"""What both sides of the frame add to a board, in cells."""
# In pixels. A cell needs one for its line and one for its inside.
SMALLEST_CELL = 2
# In pixels. Around cells up to this size, a frame of two pixels would outweigh the clues.
_TINY_CELL = 8


class Grid:
    """Cells of one whole size, so that every line is equally thick at any scaling."""

    def __init__(self, rows: int, columns: int, cell: int) -> None:
        self.rows = rows
        self.columns = columns
        self.cell = cell
        self.line = max(1, round(cell / _CELL_TO_LINE))
        thinnest_frame = 2 if cell > _TINY_CELL else 1
        self.frame = max(thinnest_frame, round(cell / _CELL_TO_FRAME))
        self.width = columns * cell - self.line + 2 * self.frame
        self.height = rows * cell - self.line + 2 * self.frame

    @classmethod
    def fitting(cls, rows: int, columns: int, width: float, height: float) -> "Grid":
        room = min(width / (columns + FRAME_ROOM), height / (rows + FRAME_ROOM))
        cell = max(SMALLEST_CELL, int(room))
        grid = cls(rows, columns, cell)
        fits = grid.width <= width and grid.height <= height
        return grid if fits or cell == SMALLEST_CELL else cls(rows, columns, cell - 1)

    @property
    def whole(self) -> QRect:
        return QRect(0, 0, self.width, self.height)

    def box(self, cell: Cell, inset: int = 0) -> QRect:
        """The cell's inside, without the lines around it."""
        side = self.cell - self.line - 2 * inset
        corner = self.frame + inset
        return QRect(corner + cell[1] * self.cell, corner + cell[0] * self.cell, side, side)

    def cell_at(self, point: QPointF) -> Cell:
        row = (point.y() - self.frame) // self.cell
        column = (point.x() - self.frame) // self.cell
        return int(row), int(column)

    def part(self, share: float) -> int:
        """That share of a cell's side, in pixels. It is never less than one."""
        return max(1, round(self.cell * share))
