"""What every shape and sign is drawn with: boxes and strokes, in the cells that are in view."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import product

from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPaintEngine, QPainter, QPen

from evolomino.puzzle import Cell
from evolomino_gui.board.grid import Grid

# How many cells beyond the frame a ghost is drawn.
_RIM = 3
# Sets of the cells in view. A drag repaints the same few areas, and each set holds memory.
_VIEWS_KEPT = 4


class Brush:
    def __init__(self, painter: QPainter, grid: Grid, area: QRect | None = None) -> None:
        """Cells outside `area` are skipped, which keeps large boards quick."""
        self.painter = painter
        self.grid = grid
        # A page is scaled later, as in a print preview, where thin lines would vanish unsmoothed.
        self._on_pixels = painter.paintEngine().type() == QPaintEngine.Type.Raster
        area = area or grid.whole
        top, left = grid.cell_at(QPointF(area.topLeft()))
        bottom, right = grid.cell_at(QPointF(area.bottomRight()))
        rows = range(max(top - 1, -_RIM), min(bottom + 2, grid.rows + _RIM))
        columns = range(max(left - 1, -_RIM), min(right + 2, grid.columns + _RIM))
        self.in_view = _cells_in(rows, columns)

    def visible(self, cells: Iterable[Cell]) -> list[Cell]:
        return sorted(self.in_view.intersection(cells))

    def centre(self, cell: Cell) -> QPointF:
        return QRectF(self.grid.box(cell)).center()

    def pen(self, colour: str, weight: float) -> QPen:
        pen = QPen(QColor(colour), self.grid.part(weight))
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
        return pen

    def fill_with(self, colour: str | QColor) -> None:
        """For smooth shapes with no edge, which the caller goes on to draw."""
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.painter.setPen(Qt.PenStyle.NoPen)
        self.painter.setBrush(QColor(colour))

    def solid(self, boxes: list[QRect], colour: str | QColor) -> None:
        self.fill_with(colour)
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing, not self._on_pixels)
        if boxes and boxes[0].isValid():
            self.painter.drawRects(boxes)

    def stroke(self, strokes: list[QLineF], pen: QPen) -> None:
        if strokes:
            self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.painter.setPen(pen)
            self.painter.drawLines(strokes)


def see_through(colour: str, alpha: int) -> QColor:
    wash = QColor(colour)
    wash.setAlpha(alpha)
    return wash


@lru_cache(maxsize=_VIEWS_KEPT)
def _cells_in(rows: range, columns: range) -> frozenset[Cell]:
    return frozenset(product(rows, columns))
