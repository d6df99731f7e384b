"""The shapes that a board is made of, on a grid of whole device pixels."""

from collections.abc import Iterable, Mapping, Set
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPaintEngine, QPainter, QPen

from evolomino.puzzle import Arrow, Cell, neighbours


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


class Shapes:
    def __init__(self, painter: QPainter, grid: Grid, area: QRect | None = None) -> None:
        """Cells outside `area` are skipped, which keeps large boards quick."""
        self._painter, self._grid = painter, grid
        # A page is scaled later, as in a print preview, where thin lines would vanish unsmoothed.
        self._on_pixels = painter.paintEngine().type() == QPaintEngine.Type.Raster
        area = area or QRect(0, 0, grid.width, grid.height)
        self._top, self._left = grid.cell_at(QPointF(area.topLeft()))
        self._bottom, self._right = grid.cell_at(QPointF(area.bottomRight()))

    def fill(self, cells: Iterable[Cell], colour: str, inset: int = 0) -> None:
        self._solid([self._grid.box(cell, inset) for cell in self._visible(cells)], colour)

    def lines(self, colour: str) -> None:
        grid = self._grid
        start = grid.frame - grid.line
        down = [
            QRect(start + n * grid.cell, 0, grid.line, grid.height) for n in range(1, grid.columns)
        ]
        across = [
            QRect(0, start + n * grid.cell, grid.width, grid.line) for n in range(1, grid.rows)
        ]
        self._solid(down + across, colour)

    def frame(self, box: QRect, thickness: int, colour: str) -> None:
        x, y, width, height = box.x(), box.y(), box.width(), box.height()
        sides = [QRect(x, top, width, thickness) for top in (y, y + height - thickness)]
        sides += [QRect(left, y, thickness, height) for left in (x, x + width - thickness)]
        self._solid(sides, colour)

    def squares(self, cells: Iterable[Cell], edge: str, fill: str, weight: float) -> None:
        shown, inset = self._visible(cells), self._grid.part(0.15)
        self.fill(shown, edge, inset)
        self.fill(shown, fill, inset + self._grid.part(weight))

    def hatch(self, cells: Iterable[Cell], colour: str, inset: int) -> None:
        strokes = []
        for cell in self._visible(cells):
            box = QRectF(self._grid.box(cell, inset))
            for reach in (box.width() * third / 3 for third in (1, 2, 3)):
                strokes.append(QLineF(box.left() + reach, box.top(), box.left(), box.top() + reach))
                strokes.append(
                    QLineF(box.right() - reach, box.bottom(), box.right(), box.bottom() - reach)
                )
        self._stroke(strokes, self._pen(colour, 0.03))

    def crosses(self, cells: Iterable[Cell], colour: str) -> None:
        boxes = [
            QRectF(self._grid.box(cell, self._grid.part(0.24))) for cell in self._visible(cells)
        ]
        strokes = [QLineF(box.topLeft(), box.bottomRight()) for box in boxes]
        strokes += [QLineF(box.topRight(), box.bottomLeft()) for box in boxes]
        self._stroke(strokes, self._pen(colour, 0.07))

    def dashed_squares(self, cells: Iterable[Cell], colour: str) -> None:
        pen = self._pen(colour, 0.05)
        pen.setDashPattern([1.8, 1.0])
        wash = QColor(colour)
        wash.setAlpha(56)
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._painter.setPen(pen if self._grid.cell > 16 else self._pen(colour, 0.05))
        self._painter.setBrush(wash)
        inset = self._grid.part(0.23)
        self._painter.drawRects(
            [QRectF(self._grid.box(cell, inset)) for cell in self._visible(cells)]
        )

    def discs(
        self,
        cells: Iterable[Cell],
        radius: float,
        fill: str | None,
        edge: str | None = None,
        crowded: Set[Cell] = frozenset(),
    ) -> None:
        """In `crowded` cells the disc steps aside into a corner."""
        painter, size = self._painter, max(1.0, self._grid.cell * radius)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(
            self._pen(edge, min(0.06, radius / 2.5)) if edge else QPen(Qt.PenStyle.NoPen)
        )
        painter.setBrush(QColor(fill) if fill else QColor(Qt.GlobalColor.transparent))
        for cell in self._visible(cells):
            aside = QPointF(1, 1) * self._grid.cell * 0.26 * (cell in crowded)
            painter.drawEllipse(self._centre(cell) - aside, size, size)

    def outline(self, cells: Set[Cell], colour: str, *, dashed: bool) -> None:
        strokes = []
        for cell in self._visible(cells):
            box = QRectF(self._grid.box(cell))
            sides = (
                QLineF(box.topLeft(), box.topRight()),
                QLineF(box.topLeft(), box.bottomLeft()),
                QLineF(box.topRight(), box.bottomRight()),
                QLineF(box.bottomLeft(), box.bottomRight()),
            )
            beside = zip(sides, neighbours(cell), strict=True)
            strokes += [side for side, other in beside if other not in cells]
        pen = self._pen(colour, 0.06 if dashed else 0.035)
        if dashed:
            pen.setDashPattern([2.4, 2.2])
        self._stroke(strokes, pen)

    def arrows(self, arrows: Iterable[Arrow], colour: str, weight: float = 0.04) -> None:
        grid, painter = self._grid, self._painter
        # The shaft is centred exactly only if it is as odd or even as the cell's inside.
        width = max(grid.part(weight), 2 * (grid.cell > 18))
        width += (grid.cell - grid.line - width) % 2 * (grid.cell > 40)
        shafts, heads = [], []
        for arrow in filter(self._visible, arrows):
            boxes = [grid.box(cell, (grid.cell - grid.line - width) // 2) for cell in arrow]
            shafts += [first.united(second) for first, second in pairwise(boxes)]
            along = QPointF(arrow[-1][1] - arrow[-2][1], arrow[-1][0] - arrow[-2][0]) * grid.cell
            across, tip = QPointF(along.y(), -along.x()), self._centre(arrow[-1])
            base = tip - along * 0.1
            heads.append([tip + along * 0.23, base + across * 0.135, base - across * 0.135])
        self._solid(shafts, colour)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for head in heads:
            painter.drawPolygon(head)

    def labels(self, texts: Mapping[Cell, object], colour: str, backing: str, *, top: bool) -> None:
        """Small text in a corner, clear of any arrow through the centre."""
        painter, side = self._painter, self._grid.part(0.34)
        if side < 7:
            return
        font = painter.font()
        font.setPixelSize(round(side * 0.86))
        font.setBold(True)
        painter.setFont(font)
        for cell in self._visible(texts):
            text, box = str(texts[cell]), self._grid.box(cell)
            tag = QRect(0, 0, round(side * (0.3 + 0.55 * len(text))), side)
            if top:
                tag.moveTopLeft(box.topLeft())
            else:
                tag.moveBottomRight(box.bottomRight())
            self._solid([tag], backing)
            painter.setPen(QColor(colour))
            painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, text)

    def _visible(self, cells: Iterable[Cell]) -> list[Cell]:
        top, left, bottom, right = self._top - 1, self._left - 1, self._bottom + 1, self._right + 1
        return sorted(
            cell for cell in cells if top <= cell[0] <= bottom and left <= cell[1] <= right
        )

    def _centre(self, cell: Cell) -> QPointF:
        return QRectF(self._grid.box(cell)).center()

    def _pen(self, colour: str, weight: float) -> QPen:
        pen = QPen(QColor(colour), self._grid.part(weight))
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
        return pen

    def _solid(self, boxes: list[QRect], colour: str) -> None:
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing, not self._on_pixels)
        self._painter.setPen(Qt.PenStyle.NoPen)
        self._painter.setBrush(QColor(colour))
        if boxes and boxes[0].isValid():
            self._painter.drawRects(boxes)

    def _stroke(self, strokes: list[QLineF], pen: QPen) -> None:
        if strokes:
            self._painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._painter.setPen(pen)
            self._painter.drawLines(strokes)
