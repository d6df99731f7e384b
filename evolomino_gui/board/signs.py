"""The small signs that are put on a board's cells and borders: notes, labels and the like."""

import math
from collections.abc import Iterable, Iterator, Mapping, Set
from enum import Enum

from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from evolomino.puzzle import Border, Cell
from evolomino_gui.board.brush import Brush

# Unless they are in pixels, lengths are shares of a cell's side. Larger or heavier is seen sooner,
# and hides more of the cell. Dashes are a stroke and a gap, in widths of the pen.
_THREAD_WEIGHT = 0.05
_THREAD_DASHES = [0.1, 2.4]
_BRACKET_LENGTH = 0.27
_BRACKET_WEIGHT = 0.075
_BRACKET_INSET = 0.02
_FLAG_SIDE = 0.36
_TIE_SPREAD = 0.12
_TIE_REACH = 0.2
_TIE_WEIGHT = 0.06
_WALL_REACH = 0.42
_WALL_WEIGHT = 0.11
_CROSS_HALO = 0.07
_WARNING_RADIUS = 0.15
_RING_HALO = 0.045
_LABEL_HEIGHT = 0.32
# From the centre of the outermost cell. Farther clears the frame better, and needs more margin.
_OUTER_CROSS_DISTANCE = 0.6

# Proportions within one shape.
_CROSS_WEIGHT_TO_SIZE = 0.4
_OUTER_CROSS_SCALE = 0.7
_FONT_TO_LABEL = 0.86

# In a small cell a label keeps its size in pixels, to stay legible, up to a share of the cell.
# One that still comes out too small to read is left out.
_LABEL_PIXELS = 12
_TALLEST_LABEL = 0.55
_LEAST_LABEL_PIXELS = 7
_LEAST_WARNING_PIXELS = 6


class Corner(Enum):
    """Each is the way down and right from the centre of a cell."""

    TOP_LEFT = -1, -1
    TOP_RIGHT = -1, 1
    BOTTOM_RIGHT = 1, 1
    BOTTOM_LEFT = 1, -1


class Signs:
    def __init__(self, brush: Brush) -> None:
        self._brush = brush
        self._painter = brush.painter
        self._grid = brush.grid

    def brackets(self, cells: Iterable[Cell], colour: str) -> None:
        """Four corners, which leave what is in the cell to be seen."""
        length = self._grid.part(_BRACKET_LENGTH)
        weight = self._grid.part(_BRACKET_WEIGHT)
        boxes = []
        for cell in self._brush.visible(cells):
            box = self._grid.box(cell, self._grid.part(_BRACKET_INSET))
            for corner in Corner:
                boxes.append(_in_corner(box, corner, length, weight))
                boxes.append(_in_corner(box, corner, weight, length))
        self._brush.solid(boxes, colour)

    def threads(self, anchor: Cell, cells: Set[Cell], colour: str) -> None:
        """A dotted line from the anchor to the nearest of `cells`."""
        if cells:
            nearest = min(sorted(cells), key=lambda cell: math.dist(cell, anchor))
            pen = self._brush.pen(colour, _THREAD_WEIGHT)
            pen.setCapStyle(Qt.PenCapStyle.RoundCap)
            pen.setDashPattern(_THREAD_DASHES)
            self._brush.stroke(
                [QLineF(self._brush.centre(anchor), self._brush.centre(nearest))], pen
            )

    def flags(self, cells: Iterable[Cell], colour: str, corner: Corner) -> None:
        """A triangle in one corner of each cell."""
        down, right = corner.value
        side = self._grid.cell * _FLAG_SIDE
        half = (self._grid.cell - self._grid.line) / 2
        self._brush.fill_with(colour)
        for cell in self._brush.visible(cells):
            tip = self._brush.centre(cell) + QPointF(right, down) * half
            self._painter.drawPolygon(
                [tip, tip - QPointF(right * side, 0), tip - QPointF(0, down * side)]
            )

    def padlocks(self, cells: Iterable[Cell], colour: str, backing: str) -> None:
        """In the top right corner: a backing, a shackle and a body, drawn for a cell of 30."""
        painter = self._painter
        unit = self._grid.cell / 30
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for cell in self._brush.visible(cells):
            centre = self._brush.centre(cell) + QPointF(8.5, -8.5) * unit
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(backing))
            painter.drawEllipse(centre, 5.6 * unit, 5.6 * unit)
            painter.setPen(QPen(QColor(colour), unit))
            painter.drawEllipse(centre - QPointF(0, 1.3 * unit), 1.9 * unit, 2.2 * unit)
            painter.fillRect(
                QRectF(centre + QPointF(-3, -0.8) * unit, centre + QPointF(3, 3.6) * unit),
                QColor(colour),
            )

    def ties(self, borders: Iterable[Border], colour: str) -> None:
        """Two strokes across each border."""
        strokes = []
        for middle, over, along in self._border_axes(borders):
            for side in (-_TIE_SPREAD, _TIE_SPREAD):
                centre = middle + along * side
                strokes.append(QLineF(centre - over * _TIE_REACH, centre + over * _TIE_REACH))
        self._brush.stroke(strokes, self._brush.pen(colour, _TIE_WEIGHT))

    def walls(self, borders: Iterable[Border], colour: str) -> None:
        """One stroke along each border."""
        strokes = [
            QLineF(middle - along * _WALL_REACH, middle + along * _WALL_REACH)
            for middle, _over, along in self._border_axes(borders)
        ]
        self._brush.stroke(strokes, self._brush.pen(colour, _WALL_WEIGHT))

    def crosses(self, cells: Iterable[Cell], colour: str, halo: str, size: float) -> None:
        """One for a cell beyond the frame is drawn just outside it, where there is always room."""
        grid = self._grid
        strokes = []
        beyond = _OUTER_CROSS_DISTANCE
        for cell in sorted(cells):
            row = max(-beyond, min(cell[0], grid.rows - 1 + beyond))
            column = max(-beyond, min(cell[1], grid.columns - 1 + beyond))
            centre = self._brush.centre((0, 0)) + QPointF(column, row) * grid.cell
            is_on_board = (row, column) == cell
            reach = grid.cell * (size if is_on_board else size * _OUTER_CROSS_SCALE)
            for slope in (reach, -reach):
                strokes.append(
                    QLineF(centre - QPointF(reach, slope), centre + QPointF(reach, slope))
                )
        own_weight = size * _CROSS_WEIGHT_TO_SIZE
        for shade, weight in ((halo, own_weight + _CROSS_HALO), (colour, own_weight)):
            pen = self._brush.pen(shade, weight)
            pen.setCapStyle(Qt.PenCapStyle.RoundCap)
            self._brush.stroke(strokes, pen)

    def ring(self, cell: Cell, colour: str, halo: str, depth: float) -> None:
        """From the lines around the cell to `depth` within it, of which the last is a halo."""
        painter = self._painter
        grid = self._grid
        outside = QRectF(grid.box(cell, -grid.line))
        whole_width = grid.line + grid.part(depth)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for shade, width in ((halo, whole_width), (colour, whole_width - grid.part(_RING_HALO))):
            half = width / 2
            radius = whole_width - half
            painter.setPen(QPen(QColor(shade), width))
            painter.drawRoundedRect(outside.adjusted(half, half, -half, -half), radius, radius)

    def warnings(self, cells: Iterable[Cell], colour: str, backing: str) -> None:
        """A ! on the top left corner of each cell, where it belongs to an outline and no cell."""
        painter = self._painter
        radius = max(self._grid.part(_WARNING_RADIUS), _LEAST_WARNING_PIXELS)
        font = painter.font()
        font.setPixelSize(round(2 * radius * _FONT_TO_LABEL))
        font.setBold(True)
        painter.setFont(font)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setBrush(QColor(colour))
        for cell in self._brush.visible(cells):
            corner = self._grid.box(cell).topLeft()
            # At the frame it moves inwards, as there may be no margin to draw on.
            box = QRectF(
                max(corner.x() - radius, 0), max(corner.y() - radius, 0), 2 * radius, 2 * radius
            )
            painter.setPen(QColor(backing))
            painter.drawEllipse(box)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, "!")

    def labels(
        self,
        texts: Mapping[Cell, object],
        colour: str,
        backing: str,
        corner: Corner,
        height: float = _LABEL_HEIGHT,
    ) -> None:
        """Small text in one corner of each cell."""
        painter = self._painter
        legible = min(_LABEL_PIXELS, self._grid.part(_TALLEST_LABEL))
        side = max(self._grid.part(height), legible)
        if side < _LEAST_LABEL_PIXELS:
            return
        padding = side // 4
        leading = side // 8
        font = painter.font()
        font.setPixelSize(round(side * _FONT_TO_LABEL))
        font.setBold(True)
        painter.setFont(font)
        for cell in self._brush.visible(texts):
            text = str(texts[cell])
            box = self._grid.box(cell)
            lines = text.split("\n")
            width = max(map(painter.fontMetrics().horizontalAdvance, lines)) + padding
            all_lines = side * len(lines) + leading * (len(lines) - 1)
            tag = _in_corner(box, corner, width, all_lines)
            self._brush.solid([tag], backing)
            painter.setPen(QColor(colour))
            painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, text)

    def _border_axes(self, borders: Iterable[Border]) -> Iterator[tuple[QPointF, QPointF, QPointF]]:
        """For each border in view: its middle, a cell's step over it, and one along it."""
        for first, second in borders:
            if first in self._brush.in_view:
                over = self._brush.centre(second) - self._brush.centre(first)
                yield self._brush.centre(first) + over / 2, over, QPointF(over.y(), over.x())


def _in_corner(box: QRect, corner: Corner, width: int, height: int) -> QRect:
    down, right = corner.value
    part = QRect(box.x(), box.y(), width, height)
    if right > 0:
        part.moveRight(box.right())
    if down > 0:
        part.moveBottom(box.bottom())
    return part
