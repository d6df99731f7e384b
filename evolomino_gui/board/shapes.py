"""The shapes that a board is made of, on a grid of whole device pixels."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from enum import Enum
from functools import lru_cache
from itertools import pairwise, product

from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPaintEngine, QPainter, QPen

from evolomino.puzzle import Arrow, Border, Cell, neighbours
from evolomino_gui.board.grid import Grid

# How many cells beyond the frame a ghost is drawn.
_RIM = 3
# Sets of the cells in view. A drag repaints the same few areas, and each set holds memory.
_VIEWS_KEPT = 4

# Unless they are in pixels, lengths are shares of a cell's side. Larger or heavier is seen sooner,
# and hides more of the cell. Dashes are a stroke and a gap, in widths of the pen.
_GHOST_INSET = 0.19
_INSET_A_LAYER = 0.09
_GHOST_WEIGHT = 0.045
_GHOST_ALPHA = 60
_GHOST_DASHES = [2.2, 1.3]
_OUTLINE_DASHES = [2.4, 2.2]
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
_HATCH_WEIGHT = 0.05
_HALO_WEIGHT = 0.07
_WARNING_RADIUS = 0.15
_RING_CORNER = 0.28
_HEAD_LENGTH = 0.31
_HEAD_REACH = 0.42
_LABEL_HEIGHT = 0.32
BADGE_HEIGHT = 0.42
# From the centre of the outermost cell. Farther clears the frame better, and needs more margin.
_OUTER_CROSS_DISTANCE = 0.6

# Proportions within one shape.
_HATCHES_A_SIDE = 3
_CROSS_WEIGHT_TO_SIZE = 0.4
_OUTER_CROSS_SCALE = 0.7
_DISC_RADIUS_TO_EDGE = 2.5
_HEAD_SPREAD_TO_LENGTH = 0.47
_HEAD_SHARE_PAST_CENTRE = 0.7
_FONT_TO_LABEL = 0.86

# In a small cell a head or a label keeps its size in pixels, to stay legible, up to a share of the
# cell. A label that still comes out too small to read is left out.
_HEAD_PIXELS = 8
_LONGEST_HEAD = 0.75
_LABEL_PIXELS = 12
_TALLEST_LABEL = 0.55
_LEAST_LABEL_PIXELS = 7
_LEAST_WARNING_PIXELS = 6
# Each refinement needs a cell of more pixels than this. In a smaller one it would be clutter.
_PIXELS_FOR_DASHES = 16
_PIXELS_FOR_THICK_SHAFTS = 18
_PIXELS_FOR_CENTRED_SHAFTS = 30


class Corner(Enum):
    """Each is the way down and right from the centre of a cell."""

    TOP_LEFT = -1, -1
    TOP_RIGHT = -1, 1
    BOTTOM_RIGHT = 1, 1
    BOTTOM_LEFT = 1, -1


class Shapes:
    def __init__(self, painter: QPainter, grid: Grid, area: QRect | None = None) -> None:
        """Cells outside `area` are skipped, which keeps large boards quick."""
        self._painter = painter
        self._grid = grid
        # A page is scaled later, as in a print preview, where thin lines would vanish unsmoothed.
        self._on_pixels = painter.paintEngine().type() == QPaintEngine.Type.Raster
        area = area or QRect(0, 0, grid.width, grid.height)
        top, left = grid.cell_at(QPointF(area.topLeft()))
        bottom, right = grid.cell_at(QPointF(area.bottomRight()))
        rows = range(max(top - 1, -_RIM), min(bottom + 2, grid.rows + _RIM))
        columns = range(max(left - 1, -_RIM), min(right + 2, grid.columns + _RIM))
        self._in_view = _cells_in(rows, columns)

    def fill(self, cells: Iterable[Cell], colour: str | QColor, inset: int = 0) -> None:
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

    def squares(
        self, cells: Iterable[Cell], edge: str, fill: str, weight: float, gap: float
    ) -> None:
        shown = self._visible(cells)
        inset = self._grid.part(gap)
        self.fill(shown, edge, inset)
        self.fill(shown, fill, inset + self._grid.part(weight))

    def polyominoes(self, cells: Set[Cell], colour: str | QColor, inset: int) -> None:
        """Squares, with the gaps between neighbours filled in. No two rectangles overlap."""
        grid = self._grid
        boxes = []
        side = grid.cell - grid.line - 2 * inset
        gap = grid.cell - side
        for row, column in self._visible(cells):
            x = grid.frame + inset + column * grid.cell
            y = grid.frame + inset + row * grid.cell
            joins_right = (row, column + 1) in cells
            boxes.append(QRect(x, y, grid.cell if joins_right else side, side))
            if (row + 1, column) in cells:
                fills_corner = joins_right and (row + 1, column + 1) in cells
                boxes.append(QRect(x, y + side, grid.cell if fills_corner else side, gap))
        self._solid(boxes, colour)

    def ghost(self, cells: Set[Cell], colour: str, layer: int = 0) -> None:
        """A see-through shape with a dashed edge, a little smaller than a real block."""
        inset = self._grid.part(_GHOST_INSET + layer * _INSET_A_LAYER)
        self.polyominoes(cells, see_through(colour, _GHOST_ALPHA), inset)
        pen = self._pen(colour, _GHOST_WEIGHT)
        if self._grid.cell > _PIXELS_FOR_DASHES:
            pen.setDashPattern(_GHOST_DASHES)
        self._stroke(self._contour(cells, inset), pen)

    def brackets(self, cells: Iterable[Cell], colour: str) -> None:
        """Four corners, which leave what is in the cell to be seen."""
        length = self._grid.part(_BRACKET_LENGTH)
        weight = self._grid.part(_BRACKET_WEIGHT)
        boxes = []
        for cell in self._visible(cells):
            box = self._grid.box(cell, self._grid.part(_BRACKET_INSET))
            for corner in Corner:
                boxes.append(_in_corner(box, corner, length, weight))
                boxes.append(_in_corner(box, corner, weight, length))
        self._solid(boxes, colour)

    def threads(self, anchor: Cell, cells: Set[Cell], colour: str) -> None:
        """A dotted line from the anchor to the nearest of `cells`."""
        if cells:
            nearest = min(sorted(cells), key=lambda cell: math.dist(cell, anchor))
            pen = self._pen(colour, _THREAD_WEIGHT)
            pen.setCapStyle(Qt.PenCapStyle.RoundCap)
            pen.setDashPattern(_THREAD_DASHES)
            self._stroke([QLineF(self._centre(anchor), self._centre(nearest))], pen)

    def flags(self, cells: Iterable[Cell], colour: str, corner: Corner) -> None:
        """A triangle in one corner of each cell."""
        down, right = corner.value
        side = self._grid.cell * _FLAG_SIDE
        half = (self._grid.cell - self._grid.line) / 2
        self._solid([], colour)
        self._painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for cell in self._visible(cells):
            tip = self._centre(cell) + QPointF(right, down) * half
            self._painter.drawPolygon(
                [tip, tip - QPointF(right * side, 0), tip - QPointF(0, down * side)]
            )

    def padlocks(self, cells: Iterable[Cell], colour: str, backing: str) -> None:
        """In the top right corner: a backing, a shackle and a body, drawn for a cell of 30."""
        painter = self._painter
        unit = self._grid.cell / 30
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for cell in self._visible(cells):
            centre = self._centre(cell) + QPointF(8.5, -8.5) * unit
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
        self._stroke(strokes, self._pen(colour, _TIE_WEIGHT))

    def walls(self, borders: Iterable[Border], colour: str) -> None:
        """One stroke along each border."""
        strokes = [
            QLineF(middle - along * _WALL_REACH, middle + along * _WALL_REACH)
            for middle, _over, along in self._border_axes(borders)
        ]
        self._stroke(strokes, self._pen(colour, _WALL_WEIGHT))

    def hatch(
        self, cells: Iterable[Cell], colour: str, inset: int = 0, weight: float = _HATCH_WEIGHT
    ) -> None:
        strokes = []
        parts = _HATCHES_A_SIDE if self._grid.cell > _PIXELS_FOR_DASHES else 1
        for cell in self._visible(cells):
            box = QRectF(self._grid.box(cell, inset))
            for reach in (box.width() * part / parts for part in range(1, parts + 1)):
                strokes.append(QLineF(box.left() + reach, box.top(), box.left(), box.top() + reach))
                strokes.append(
                    QLineF(box.right() - reach, box.bottom(), box.right(), box.bottom() - reach)
                )
        self._stroke(strokes, self._pen(colour, weight))

    def crosses(self, cells: Iterable[Cell], colour: str, halo: str, size: float) -> None:
        """One for a cell beyond the frame is drawn just outside it, where there is always room."""
        grid = self._grid
        strokes = []
        beyond = _OUTER_CROSS_DISTANCE
        for cell in sorted(cells):
            row = max(-beyond, min(cell[0], grid.rows - 1 + beyond))
            column = max(-beyond, min(cell[1], grid.columns - 1 + beyond))
            centre = self._centre((0, 0)) + QPointF(column, row) * grid.cell
            is_on_board = (row, column) == cell
            reach = grid.cell * (size if is_on_board else size * _OUTER_CROSS_SCALE)
            for slope in (reach, -reach):
                strokes.append(
                    QLineF(centre - QPointF(reach, slope), centre + QPointF(reach, slope))
                )
        own_weight = size * _CROSS_WEIGHT_TO_SIZE
        for shade, weight in ((halo, own_weight + _HALO_WEIGHT), (colour, own_weight)):
            pen = self._pen(shade, weight)
            pen.setCapStyle(Qt.PenCapStyle.RoundCap)
            self._stroke(strokes, pen)

    def ring(self, cell: Cell, colour: str, halo: str, weight: float) -> None:
        """Just inside the cell's edge, with round corners."""
        painter = self._painter
        halo_pen = self._pen(halo, weight + _HALO_WEIGHT)
        inset = halo_pen.widthF() / 2
        box = QRectF(self._grid.box(cell)).adjusted(inset, inset, -inset, -inset)
        corner = self._grid.cell * _RING_CORNER
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setBrush(Qt.BrushStyle.NoBrush)
        for pen in (halo_pen, self._pen(colour, weight)):
            painter.setPen(pen)
            painter.drawRoundedRect(box, corner, corner)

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
        for cell in self._visible(cells):
            corner = self._grid.box(cell).topLeft()
            # At the frame it moves inwards, as there may be no margin to draw on.
            box = QRectF(
                max(corner.x() - radius, 0), max(corner.y() - radius, 0), 2 * radius, 2 * radius
            )
            painter.setPen(QColor(backing))
            painter.drawEllipse(box)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, "!")

    def discs(
        self, cells: Iterable[Cell], radius: float, fill: str, edge: str | None = None
    ) -> None:
        painter = self._painter
        size = max(1.0, self._grid.cell * radius)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(
            self._pen(edge, radius / _DISC_RADIUS_TO_EDGE) if edge else QPen(Qt.PenStyle.NoPen)
        )
        painter.setBrush(QColor(fill))
        for cell in self._visible(cells):
            painter.drawEllipse(self._centre(cell), size, size)

    def outline(
        self, cells: Set[Cell], colour: str, weight: float, *, dashed: bool = False
    ) -> None:
        pen = self._pen(colour, weight)
        if dashed:
            pen.setDashPattern(_OUTLINE_DASHES)
        else:
            pen.setCapStyle(Qt.PenCapStyle.SquareCap)
        self._stroke(self._contour(cells, 0), pen)

    def arrows(
        self, arrows: Iterable[Arrow], colour: str, weight: float, forward: Callable[[Cell], bool]
    ) -> None:
        """Where `forward` says so, the head stands past the centre of its cell."""
        grid = self._grid
        painter = self._painter
        width = self._shaft_width(weight)
        inset = (grid.cell - grid.line - width) // 2
        length = max(_HEAD_LENGTH, min(_HEAD_PIXELS / grid.cell, _LONGEST_HEAD))
        shafts = []
        heads = []
        for arrow in arrows:
            if self._in_view.isdisjoint(arrow):
                continue
            joints = [QRect(grid.box(cell, inset).topLeft(), QSize(width, width)) for cell in arrow]
            shafts += [first.united(second) for first, second in pairwise(joints)]
            before, head = arrow[-2:]
            along = QPointF(head[1] - before[1], head[0] - before[0]) * grid.cell
            past = _HEAD_REACH
            if not forward(head):
                past = min(_HEAD_SHARE_PAST_CENTRE * length, past)
            to_base = along * max(past - length, 0)
            shafts.append(joints[-1].united(joints[-1].translated(to_base.toPoint())))
            tip = QRectF(joints[-1]).center() + along * past
            base = tip - along * length
            across = QPointF(along.y(), -along.x()) * length * _HEAD_SPREAD_TO_LENGTH
            heads.append([tip, base + across, base - across])
        self._solid(shafts, colour)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for triangle in heads:
            painter.drawPolygon(triangle)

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
        for cell in self._visible(texts):
            text = str(texts[cell])
            box = self._grid.box(cell)
            lines = text.split("\n")
            width = max(map(painter.fontMetrics().horizontalAdvance, lines)) + padding
            all_lines = side * len(lines) + leading * (len(lines) - 1)
            tag = _in_corner(box, corner, width, all_lines)
            self._solid([tag], backing)
            painter.setPen(QColor(colour))
            painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, text)

    def _shaft_width(self, weight: float) -> int:
        grid = self._grid
        width = grid.part(weight)
        if grid.cell > _PIXELS_FOR_THICK_SHAFTS:
            width = max(width, 2)
        if grid.cell > _PIXELS_FOR_CENTRED_SHAFTS:
            # The shaft is centred exactly only if it is as odd or even as the cell's inside.
            width += (grid.cell - grid.line - width) % 2
        return width

    def _border_axes(self, borders: Iterable[Border]) -> Iterator[tuple[QPointF, QPointF, QPointF]]:
        """For each border in view: its middle, a cell's step over it, and one along it."""
        for first, second in borders:
            if first in self._in_view:
                over = self._centre(second) - self._centre(first)
                yield self._centre(first) + over / 2, over, QPointF(over.y(), over.x())

    def _contour(self, cells: Set[Cell], inset: int) -> list[QLineF]:
        """A stroke along each side of a cell that faces out of `cells`."""
        half = (self._grid.cell - self._grid.line) / 2 - inset
        strokes = []
        for row, column in self._visible(cells):
            centre = self._centre((row, column))
            for down, right in neighbours((0, 0)):
                if (row + down, column + right) in cells:
                    continue
                middle = centre + QPointF(right, down) * half
                ends = []
                for sign in (-1, 1):
                    beside = row + sign * right, column + sign * down
                    if beside not in cells:
                        length = half  # To an outer corner.
                    elif (beside[0] + down, beside[1] + right) in cells:
                        length = self._grid.cell - half  # Into a bend.
                    else:
                        length = self._grid.cell / 2  # To where the next cell's stroke begins.
                    ends.append(middle + QPointF(down, right) * sign * length)
                strokes.append(QLineF(*ends))
        return strokes

    def _visible(self, cells: Iterable[Cell]) -> list[Cell]:
        return sorted(self._in_view.intersection(cells))

    def _centre(self, cell: Cell) -> QPointF:
        return QRectF(self._grid.box(cell)).center()

    def _pen(self, colour: str, weight: float) -> QPen:
        pen = QPen(QColor(colour), self._grid.part(weight))
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
        return pen

    def _solid(self, boxes: list[QRect], colour: str | QColor) -> None:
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


def see_through(colour: str, alpha: int) -> QColor:
    wash = QColor(colour)
    wash.setAlpha(alpha)
    return wash


def _in_corner(box: QRect, corner: Corner, width: int, height: int) -> QRect:
    down, right = corner.value
    part = QRect(box.x(), box.y(), width, height)
    if right > 0:
        part.moveRight(box.right())
    if down > 0:
        part.moveBottom(box.bottom())
    return part


@lru_cache(maxsize=_VIEWS_KEPT)
def _cells_in(rows: range, columns: range) -> frozenset[Cell]:
    return frozenset(product(rows, columns))
