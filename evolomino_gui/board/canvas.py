"""A scene on screen: fitted to the window or zoomed, and drawn on whole device pixels."""

import math
from collections.abc import Collection
from itertools import product
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QScrollBar

from evolomino.puzzle import Cell, Cells
from evolomino_gui.board.grid import Grid
from evolomino_gui.board.painter import paint_board
from evolomino_gui.board.palette import LIGHT, Palette
from evolomino_gui.board.scene import Scene

# In logical pixels. The margin and the rulers of numbers take their room from the board.
_MARGIN = 18
_RULER = 20
_NUMBER_FONT_SIZE = 11
_NUMBER_BOX = QSize(30, 16)
# Numbers that would stand closer than this run together, so only every second or fifth is shown.
_NUMBER_SPACING = 17
_NUMBERING_STEPS = (1, 2, 5, 10)
_SCROLL_STEP = 20

# The ends of the zoom. A small board that is fitted to a large window stops short of the end.
_SMALLEST_CELL = 4
_LARGEST_FITTED_CELL = 120
_LARGEST_CELL = 240
ZOOM_STEP = 1.25
"""Larger takes fewer steps to cross the range, and offers fewer sizes."""
_WHEEL_NOTCH = 120  # Qt's unit, in eighths of a degree.

# Cells that are pointed at and smaller than the first size are zoomed towards the second.
# Larger sizes are easier to read, and leave less of the board in view.
_SMALLEST_POINTED_CELL = 16
_POINTED_CELL = 28
# What is pointed at fills at most this share of the view. The rest shows its surroundings.
_POINTED_SHARE = 0.9
# A smaller change of zoom is not worth the jump of the board.
_LEAST_ZOOM_IN = 1.2
_LEAST_ZOOM_OUT = 0.9


class Framing(NamedTuple):
    """The zoom and the scroll. The default fits the board to the window."""

    cell: float | None = None
    x: int = 0
    y: int = 0


class BoardCanvas(QAbstractScrollArea):
    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self.scene = scene
        self.colours = LIGHT
        self._zoomed_cell: float | None = None
        self._cover = ""
        self._is_numbered = False
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    @property
    def grid(self) -> Grid:
        rows, columns = self.scene.puzzle.rows, self.scene.puzzle.columns
        ratio = self._ratio
        if self._zoomed_cell is not None:
            return Grid(rows, columns, round(self._zoomed_cell * ratio))
        width = (self.width() - 2 * self._margin) * ratio
        height = (self.height() - 2 * self._margin) * ratio
        fitted = Grid.fitting(rows, columns, width, height).cell
        return Grid(rows, columns, min(fitted, round(_LARGEST_FITTED_CELL * ratio)))

    @property
    def covered(self) -> bool:
        return bool(self._cover)

    @property
    def part_in_view(self) -> Cells | None:
        """The cells that can be seen whole, or None if all can."""
        puzzle = self.scene.puzzle
        view = self._clear_view()
        top, left = self.cell_at(QPointF(view.topLeft()))
        bottom, right = self.cell_at(QPointF(view.bottomRight()))
        rows = range(max(top + 1, 0), min(bottom, puzzle.rows))
        columns = range(max(left + 1, 0), min(right, puzzle.columns))
        if (len(rows), len(columns)) == (puzzle.rows, puzzle.columns):
            return None
        return frozenset(product(rows, columns))

    @property
    def middle_of_view(self) -> Cell:
        return self.cell_at(QRectF(self.viewport().rect()).center())

    def show_scene(self, scene: Scene) -> None:
        changed = scene.changed_cells(self.scene)
        self.scene = scene
        if changed is None:
            self._lay_out()
        elif changed:
            rows, columns = zip(*changed, strict=True)
            first, last = (min(rows), min(columns)), (max(rows), max(columns))
            # A block's joins, and a cross beyond the frame, reach into the next cell.
            first = min(first[0], scene.puzzle.rows) - 1, min(first[1], scene.puzzle.columns) - 1
            last = max(last[0], -1) + 1, max(last[1], -1) + 1
            self.viewport().update(self.cell_rect(first).united(self.cell_rect(last)))

    def set_colours(self, colours: Palette) -> None:
        self.colours = colours
        self.viewport().update()

    def set_numbered(self, numbered: bool) -> None:
        self._is_numbered = numbered
        self._lay_out()

    def cover(self, text: str) -> None:
        """Show `text` instead of the board, or the board again if it is empty."""
        self._cover = text
        self.viewport().update()

    def zoom(self, factor: float, around: QPointF | None = None) -> None:
        around = QRectF(self.viewport().rect()).center() if around is None else around
        old_cell = self.grid.cell
        spot = around * self._ratio - QPointF(self._origin())
        wanted = (self._zoomed_cell or old_cell / self._ratio) * factor
        self._zoomed_cell = max(_SMALLEST_CELL, min(wanted, _LARGEST_CELL))
        self._lay_out()
        scroll = spot * (self.grid.cell / old_cell / self._ratio) - around
        self.horizontalScrollBar().setValue(round(scroll.x()) + self._margin)
        self.verticalScrollBar().setValue(round(scroll.y()) + self._margin)

    def fit(self) -> None:
        self.set_framing(Framing())

    @property
    def framing(self) -> Framing:
        scroll = self.horizontalScrollBar().value(), self.verticalScrollBar().value()
        return Framing(self._zoomed_cell, *scroll)

    def set_framing(self, framing: Framing) -> None:
        self._zoomed_cell = framing.cell
        self._lay_out()
        self.horizontalScrollBar().setValue(framing.x)
        self.verticalScrollBar().setValue(framing.y)

    def cell_at(self, position: QPointF) -> Cell:
        return self.grid.cell_at(position * self._ratio - QPointF(self._origin()))

    def cell_rect(self, cell: Cell) -> QRect:
        box = QRectF(self.grid.box(cell).translated(self._origin()))
        ratio = self._ratio
        return QRectF(box.topLeft() / ratio, box.size() / ratio).toAlignedRect()

    def nearest_neighbour(self, position: QPointF) -> Cell:
        """The cell across the border that is nearest to `position`."""
        row, column = self.cell_at(position)
        off = position - QRectF(self.cell_rect((row, column))).center()
        if abs(off.x()) > abs(off.y()):
            return row, column + (1 if off.x() > 0 else -1)
        return row + (1 if off.y() > 0 else -1), column

    def box_around(self, cells: Collection[Cell]) -> QRect:
        rows, columns = zip(*cells, strict=True)
        return self.cell_rect((min(rows), min(columns))).united(
            self.cell_rect((max(rows), max(columns)))
        )

    def reveal(self, cell: Cell) -> None:
        self._scroll_just_to(self.cell_rect(cell))

    def point_at(self, cells: Collection[Cell]) -> None:
        """Bring these into view, and large enough to be read if they then still fit."""
        if not cells:
            return
        box = self.box_around(cells)
        view = self._clear_view()
        cell = self.grid.cell / self._ratio
        room = _POINTED_SHARE * min(view.width() / box.width(), view.height() / box.height())
        factor = min(room, _POINTED_CELL / cell) if cell < _SMALLEST_POINTED_CELL else 1
        if factor > _LEAST_ZOOM_IN:
            self.zoom(factor)
        elif room < _LEAST_ZOOM_OUT and self._zoomed_cell:
            self.zoom(room)
        elif view.intersects(box):
            self._scroll_just_to(box)
            return
        self.pan(self.box_around(cells).center() - self._clear_view().center())

    def pan(self, by: QPoint) -> None:
        for bar, step in ((self.horizontalScrollBar(), by.x()), (self.verticalScrollBar(), by.y())):
            bar.setValue(bar.value() + step)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), QColor(self.colours.desk))
            if self._cover:
                painter.setPen(QColor(self.colours.ink))
                painter.drawText(self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, self._cover)
                return
            painter.save()
            painter.scale(1 / self._ratio, 1 / self._ratio)
            painter.translate(self._origin())
            area = painter.transform().inverted()[0].mapRect(event.rect())
            paint_board(painter, self.scene, self.grid, self.colours, area)
            painter.restore()
            if self._is_numbered:
                self._paint_numbers(painter, event.rect())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(ZOOM_STEP ** (event.angleDelta().y() / _WHEEL_NOTCH), event.position())
        else:
            super().wheelEvent(event)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.DevicePixelRatioChange:
            self._lay_out()
        return super().event(event)

    @property
    def _ratio(self) -> float:
        return self.devicePixelRatioF()

    @property
    def _margin(self) -> int:
        return _MARGIN + _RULER // 2 if self._is_numbered else _MARGIN

    def _clear_view(self) -> QRect:
        """The part of the view that no ruler can cover."""
        view = self.viewport().rect()
        return view.adjusted(_RULER, _RULER, 0, 0) if self._is_numbered else view

    def _scroll_just_to(self, box: QRect) -> None:
        view = self._clear_view()
        self.pan(
            QPoint(
                min(box.left() - view.left(), 0) + max(box.right() - view.right(), 0),
                min(box.top() - view.top(), 0) + max(box.bottom() - view.bottom(), 0),
            )
        )

    def _paint_numbers(self, painter: QPainter, area: QRect) -> None:
        """They stay in view while the board scrolls. Where cells are small, only some are shown."""
        puzzle = self.scene.puzzle
        first = self.cell_rect((0, 0))
        view = self.viewport().rect()
        frame = math.ceil(self.grid.frame / self._ratio)
        top = QRect(0, max(first.top() - frame - _RULER, 0), view.width(), _RULER - 1)
        left = QRect(max(first.left() - frame - _RULER - 2, 0), 0, _RULER + 1, view.height())
        wide_enough = (n for n in _NUMBERING_STEPS if n * first.width() >= _NUMBER_SPACING)
        every = next(wide_enough, _NUMBERING_STEPS[-1])
        font = painter.font()
        font.setPixelSize(_NUMBER_FONT_SIZE)
        painter.setFont(font)
        painter.setPen(QColor(self.colours.muted))
        for ruler, count in ((top, puzzle.columns), (left, puzzle.rows)):
            if not ruler.intersects(area):
                continue
            if (ruler.top() if ruler is top else ruler.left()) == 0:
                painter.fillRect(ruler, QColor(self.colours.desk))
            for number in range(every, count + 1, every):
                centre = self.cell_rect((number - 1, number - 1)).center()
                if ruler is top:
                    centre.setY(ruler.center().y())
                else:
                    centre.setX(ruler.center().x())
                box = QRect(QPoint(), _NUMBER_BOX)
                box.moveCenter(centre)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, str(number))

    def _origin(self) -> QPoint:
        """The board's top left corner, in device pixels."""
        grid = self.grid
        view = self.viewport()
        x = self._start_along(self.horizontalScrollBar(), view.width(), grid.width)
        y = self._start_along(self.verticalScrollBar(), view.height(), grid.height)
        return QPoint(x, y)

    def _start_along(self, bar: QScrollBar, room: int, size: int) -> int:
        """A board that overflows follows the scroll bar. Any other is centred."""
        if bar.maximum():
            return round((self._margin - bar.value()) * self._ratio)
        return round((room * self._ratio - size) / 2)

    def _lay_out(self) -> None:
        grid = self.grid
        view = self.viewport()
        for bar, room, size in (
            (self.horizontalScrollBar(), view.width(), grid.width),
            (self.verticalScrollBar(), view.height(), grid.height),
        ):
            overflow = int(size / self._ratio) + 2 * self._margin - room
            bar.setRange(0, 0 if self._zoomed_cell is None else max(overflow, 0))
            bar.setPageStep(room)
            bar.setSingleStep(_SCROLL_STEP)
        view.update()
