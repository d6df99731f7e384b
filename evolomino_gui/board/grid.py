"""Where each cell lies, in whole device pixels."""

from PySide6.QtCore import QPointF, QRect

from evolomino.puzzle import Cell


class Grid:
    """Cells of one whole size, so that every line is equally thick at any scaling."""

    def __init__(self, rows: int, columns: int, cell: int) -> None:
        self.rows, self.columns, self.cell = rows, columns, cell
        self.line = max(1, round(cell / 56))
        self.frame = max(2 if cell > 8 else 1, round(cell / 16))
        self.width = columns * cell - self.line + 2 * self.frame
        self.height = rows * cell - self.line + 2 * self.frame

    @classmethod
    def fitting(cls, rows: int, columns: int, width: float, height: float) -> "Grid":
        cell = max(2, int(min(width / (columns + 0.13), height / (rows + 0.13))))
        grid = cls(rows, columns, cell)
        fits = grid.width <= width and grid.height <= height
        return grid if fits or cell == 2 else cls(rows, columns, cell - 1)

    def box(self, cell: Cell, inset: int = 0) -> QRect:
        """The cell's inside, without the lines around it."""
        side = self.cell - self.line - 2 * inset
        corner = self.frame + inset
        return QRect(corner + cell[1] * self.cell, corner + cell[0] * self.cell, side, side)

    def cell_at(self, point: QPointF) -> Cell:
        return int((point.y() - self.frame) // self.cell), int(
            (point.x() - self.frame) // self.cell
        )

    def part(self, share: float) -> int:
        return max(1, round(self.cell * share))
