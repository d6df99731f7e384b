"""The shapes that a board is made of, on a grid of whole device pixels."""

from collections.abc import Callable, Iterable, Set
from itertools import pairwise

from PySide6.QtCore import QLineF, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from evolomino.puzzle import Arrow, Cell, neighbours
from evolomino_gui.board.brush import Brush, see_through

# Unless they are in pixels, lengths are shares of a cell's side. Larger or heavier is seen sooner,
# and hides more of the cell. Dashes are a stroke and a gap, in widths of the pen.
_GHOST_INSET = 0.19
_INSET_A_LAYER = 0.09
_GHOST_WEIGHT = 0.045
_GHOST_ALPHA = 60
_GHOST_DASHES = [2.2, 1.3]
_OUTLINE_DASHES = [2.4, 2.2]
_HATCH_WEIGHT = 0.05
_HEAD_LENGTH = 0.31
_HEAD_REACH = 0.42

# Proportions within one shape.
_HATCHES_A_SIDE = 3
_DISC_RADIUS_TO_EDGE = 2.5
_HEAD_SPREAD_TO_LENGTH = 0.47
_HEAD_SHARE_PAST_CENTRE = 0.7

# In a small cell a head keeps its size in pixels, to stay legible, up to a share of the cell.
_HEAD_PIXELS = 8
_LONGEST_HEAD = 0.75
# Each refinement needs a cell of more pixels than this. In a smaller one it would be clutter.
_PIXELS_FOR_DASHES = 16
_PIXELS_FOR_THICK_SHAFTS = 18
_PIXELS_FOR_CENTRED_SHAFTS = 30


class Shapes:
    def __init__(self, brush: Brush) -> None:
        self._brush = brush
        self._painter = brush.painter
        self._grid = brush.grid

    def fill(self, cells: Iterable[Cell], colour: str | QColor, inset: int = 0) -> None:
        boxes = [self._grid.box(cell, inset) for cell in self._brush.visible(cells)]
        self._brush.solid(boxes, colour)

    def lines(self, colour: str) -> None:
        grid = self._grid
        start = grid.frame - grid.line
        down = [
            QRect(start + n * grid.cell, 0, grid.line, grid.height) for n in range(1, grid.columns)
        ]
        across = [
            QRect(0, start + n * grid.cell, grid.width, grid.line) for n in range(1, grid.rows)
        ]
        self._brush.solid(down + across, colour)

    def frame(self, box: QRect, thickness: int, colour: str) -> None:
        x, y, width, height = box.x(), box.y(), box.width(), box.height()
        sides = [QRect(x, top, width, thickness) for top in (y, y + height - thickness)]
        sides += [QRect(left, y, thickness, height) for left in (x, x + width - thickness)]
        self._brush.solid(sides, colour)

    def squares(
        self, cells: Iterable[Cell], edge: str, fill: str, weight: float, gap: float
    ) -> None:
        shown = self._brush.visible(cells)
        inset = self._grid.part(gap)
        self.fill(shown, edge, inset)
        self.fill(shown, fill, inset + self._grid.part(weight))

    def polyominoes(self, cells: Set[Cell], colour: str | QColor, inset: int) -> None:
        """Squares, with the gaps between neighbours filled in. No two rectangles overlap."""
        grid = self._grid
        boxes = []
        side = grid.cell - grid.line - 2 * inset
        gap = grid.cell - side
        for row, column in self._brush.visible(cells):
            x = grid.frame + inset + column * grid.cell
            y = grid.frame + inset + row * grid.cell
            joins_right = (row, column + 1) in cells
            boxes.append(QRect(x, y, grid.cell if joins_right else side, side))
            if (row + 1, column) in cells:
                fills_corner = joins_right and (row + 1, column + 1) in cells
                boxes.append(QRect(x, y + side, grid.cell if fills_corner else side, gap))
        self._brush.solid(boxes, colour)

    def ghost(self, cells: Set[Cell], colour: str, layer: int = 0) -> None:
        """A see-through shape with a dashed edge, a little smaller than a real block."""
        inset = self._grid.part(_GHOST_INSET + layer * _INSET_A_LAYER)
        self.polyominoes(cells, see_through(colour, _GHOST_ALPHA), inset)
        pen = self._brush.pen(colour, _GHOST_WEIGHT)
        if self._grid.cell > _PIXELS_FOR_DASHES:
            pen.setDashPattern(_GHOST_DASHES)
        self._brush.stroke(self._contour(cells, inset), pen)

    def hatch(
        self, cells: Iterable[Cell], colour: str, inset: int = 0, weight: float = _HATCH_WEIGHT
    ) -> None:
        strokes = []
        parts = _HATCHES_A_SIDE if self._grid.cell > _PIXELS_FOR_DASHES else 1
        for cell in self._brush.visible(cells):
            box = QRectF(self._grid.box(cell, inset))
            for reach in (box.width() * part / parts for part in range(1, parts + 1)):
                strokes.append(QLineF(box.left() + reach, box.top(), box.left(), box.top() + reach))
                strokes.append(
                    QLineF(box.right() - reach, box.bottom(), box.right(), box.bottom() - reach)
                )
        self._brush.stroke(strokes, self._brush.pen(colour, weight))

    def discs(
        self, cells: Iterable[Cell], radius: float, fill: str, edge: str | None = None
    ) -> None:
        painter = self._painter
        size = max(1.0, self._grid.cell * radius)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(
            self._brush.pen(edge, radius / _DISC_RADIUS_TO_EDGE)
            if edge
            else QPen(Qt.PenStyle.NoPen)
        )
        painter.setBrush(QColor(fill))
        for cell in self._brush.visible(cells):
            painter.drawEllipse(self._brush.centre(cell), size, size)

    def outline(
        self, cells: Set[Cell], colour: str, weight: float, *, dashed: bool = False
    ) -> None:
        pen = self._brush.pen(colour, weight)
        if dashed:
            pen.setDashPattern(_OUTLINE_DASHES)
        else:
            pen.setCapStyle(Qt.PenCapStyle.SquareCap)
        self._brush.stroke(self._contour(cells, 0), pen)

    def arrows(
        self, arrows: Iterable[Arrow], colour: str, weight: float, forward: Callable[[Cell], bool]
    ) -> None:
        """Where `forward` says so, the head stands past the centre of its cell."""
        grid = self._grid
        width = self._shaft_width(weight)
        inset = (grid.cell - grid.line - width) // 2
        length = max(_HEAD_LENGTH, min(_HEAD_PIXELS / grid.cell, _LONGEST_HEAD))
        shafts = []
        heads = []
        for arrow in arrows:
            if self._brush.in_view.isdisjoint(arrow):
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
        self._brush.solid(shafts, colour)
        self._brush.fill_with(colour)
        for triangle in heads:
            self._painter.drawPolygon(triangle)

    def _shaft_width(self, weight: float) -> int:
        grid = self._grid
        width = grid.part(weight)
        if grid.cell > _PIXELS_FOR_THICK_SHAFTS:
            width = max(width, 2)
        if grid.cell > _PIXELS_FOR_CENTRED_SHAFTS:
            # The shaft is centred exactly only if it is as odd or even as the cell's inside.
            width += (grid.cell - grid.line - width) % 2
        return width

    def _contour(self, cells: Set[Cell], inset: int) -> list[QLineF]:
        """A stroke along each side of a cell that faces out of `cells`."""
        half = (self._grid.cell - self._grid.line) / 2 - inset
        strokes = []
        for row, column in self._brush.visible(cells):
            centre = self._brush.centre((row, column))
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
