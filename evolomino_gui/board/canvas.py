"""A scene on screen: fitted to the window or zoomed, and drawn on whole device pixels."""

import math
from collections.abc import Collection
from itertools import product
from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QApplication, QFrame, QScrollBar

from evolomino.puzzle import Cell, Cells
from evolomino_gui.board.grid import Grid
from evolomino_gui.board.overview import Overview, overview_box
from evolomino_gui.board.painter import paint_board
from evolomino_gui.board.palette import LIGHT, Palette
from evolomino_gui.board.rulers import RULER_WIDTH, paint_rulers
from evolomino_gui.board.scene import Scene
from evolomino_gui.board.zooming import (
    LARGEST_FITTED_CELL,
    ZOOM_STEP,
    cell_for_play,
    within_range,
    zoom_to_point_at,
)

# In logical pixels. The margin takes its room from the board.
_MARGIN = 18
_SCROLL_STEP = 20
_WHEEL_NOTCH = 120  # Qt's unit, in eighths of a degree.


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
        self._start: Cell | None = None
        """Where play begins, until the board is drawn. Only then is the view's size certain."""
        self.overview = Overview(self, scene)
        self.overview.aimed.connect(self._centre_on)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    @property
    def grid(self) -> Grid:
        rows, columns = self.scene.puzzle.rows, self.scene.puzzle.columns
        ratio = self._ratio
        if self._zoomed_cell is not None:
            return Grid(rows, columns, round(self._zoomed_cell * ratio))
        return Grid(rows, columns, min(self._fitted_cell(), round(LARGEST_FITTED_CELL * ratio)))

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
            self._show_overview()
            rows, columns = zip(*changed, strict=True)
            first, last = (min(rows), min(columns)), (max(rows), max(columns))
            # A block's joins, and a cross beyond the frame, reach into the next cell.
            first = min(first[0], scene.puzzle.rows) - 1, min(first[1], scene.puzzle.columns) - 1
            last = max(last[0], -1) + 1, max(last[1], -1) + 1
            self.viewport().update(self.cell_rect(first).united(self.cell_rect(last)))

    def set_colours(self, colours: Palette) -> None:
        self.colours = colours
        self._lay_out()

    def set_numbered(self, numbered: bool) -> None:
        self._is_numbered = numbered
        self._lay_out()

    def cover(self, text: str) -> None:
        """Show `text` instead of the board, or the board again if it is empty."""
        self._cover = text
        self._show_overview()
        self.viewport().update()

    def zoom(self, factor: float, around: QPointF | None = None) -> None:
        around = QRectF(self.viewport().rect()).center() if around is None else around
        self._start = None
        old_cell = self.grid.cell
        spot = around * self._ratio - QPointF(self._origin())
        wanted = (self._zoomed_cell or old_cell / self._ratio) * factor
        self._zoomed_cell = within_range(wanted)
        self._lay_out()
        scroll = spot * (self.grid.cell / old_cell / self._ratio) - around
        self.horizontalScrollBar().setValue(round(scroll.x()) + self._margin)
        self.verticalScrollBar().setValue(round(scroll.y()) + self._margin)

    def fit(self) -> None:
        self.set_framing(Framing())

    def frame_for_play(self, start: Cell) -> None:
        """Fit the board, unless its cells would be too small. Then show the part around `start`."""
        self._start = start
        self._lay_out()

    @property
    def framing(self) -> Framing:
        scroll = self.horizontalScrollBar().value(), self.verticalScrollBar().value()
        return Framing(self._zoomed_cell, *scroll)

    def set_framing(self, framing: Framing) -> None:
        self._start = None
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
        is_zoomed = self._zoomed_cell is not None
        if factor := zoom_to_point_at(box.size(), view.size(), cell, is_zoomed=is_zoomed):
            self.zoom(factor)
        elif view.intersects(box):
            self._scroll_just_to(box)
            return
        self.pan(self.box_around(cells).center() - self._clear_view().center())

    def pan(self, by: QPoint) -> None:
        for bar, step in ((self.horizontalScrollBar(), by.x()), (self.verticalScrollBar(), by.y())):
            bar.setValue(bar.value() + step)

    def paintEvent(self, event: QPaintEvent) -> None:
        self._start = None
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
                frame = math.ceil(self.grid.frame / self._ratio)
                puzzle = self.scene.puzzle
                paint_rulers(painter, puzzle, self.cell_rect, frame, self.colours, event.rect())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self._show_overview()
        self.viewport().update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(ZOOM_STEP ** (event.angleDelta().y() / _WHEEL_NOTCH), event.position())
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            # A Mac has already turned the movement sideways, so either way counts.
            turn = event.angleDelta().x() or event.angleDelta().y()
            notch = QApplication.wheelScrollLines() * _SCROLL_STEP
            self.pan(QPoint(-round(notch * turn / _WHEEL_NOTCH), 0))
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
        return _MARGIN + RULER_WIDTH // 2 if self._is_numbered else _MARGIN

    def _fitted_cell(self) -> int:
        """In device pixels."""
        puzzle = self.scene.puzzle
        width = (self.width() - 2 * self._margin) * self._ratio
        height = (self.height() - 2 * self._margin) * self._ratio
        return Grid.fitting(puzzle.rows, puzzle.columns, width, height).cell

    def _clear_view(self) -> QRect:
        """The part of the view that no ruler can cover."""
        view = self.viewport().rect()
        return view.adjusted(RULER_WIDTH, RULER_WIDTH, 0, 0) if self._is_numbered else view

    def _scroll_just_to(self, box: QRect) -> None:
        view = self._clear_view()
        way = _way_to(box, view)
        overview = self._overview_box()
        if overview and overview.intersects(box.translated(-way)):
            if self.horizontalScrollBar().maximum():
                view.setRight(overview.left())
            else:
                view.setBottom(overview.top())
            way = _way_to(box, view)
        self.pan(way)

    def _overview_box(self) -> QRect | None:
        if self._zoomed_cell is None or self._cover:
            return None
        board = self.box_around([(0, 0), (self.grid.rows - 1, self.grid.columns - 1)])
        return overview_box(self.scene.puzzle, board.size(), self.viewport().rect())

    def _show_overview(self) -> None:
        cell = self.grid.cell
        view = QRectF(
            -QPointF(self._origin()) / cell, QSizeF(self.viewport().size()) * self._ratio / cell
        )
        self.overview.show_board(self.scene, self.colours, view, self._overview_box())

    def _centre_on(self, spot: QPointF) -> None:
        """`spot` is in columns and rows."""
        point = (QPointF(self._origin()) + spot * self.grid.cell) / self._ratio
        self.pan(point.toPoint() - self.viewport().rect().center())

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
        if self._start:
            self._zoomed_cell = cell_for_play(self._fitted_cell() / self._ratio)
        self._set_scroll_ranges()
        if self._start:
            row, column = self._start
            self._centre_on(QPointF(column, row))
        self._show_overview()
        self.viewport().update()

    def _set_scroll_ranges(self) -> None:
        """The board scrolls far enough for its last cells to come out from under the overview."""
        grid = self.grid
        view = self.viewport()
        overview = self._overview_box() or QRect()
        for bar, room, size, hidden in (
            (self.horizontalScrollBar(), view.width(), grid.width, overview.width()),
            (self.verticalScrollBar(), view.height(), grid.height, overview.height()),
        ):
            overflow = int(size / self._ratio) + 2 * self._margin - room
            scrolls = self._zoomed_cell is not None and overflow > 0
            bar.setRange(0, overflow + hidden if scrolls else 0)
            bar.setPageStep(room)
            bar.setSingleStep(_SCROLL_STEP)


def _way_to(box: QRect, view: QRect) -> QPoint:
    """The least that `view` must move to hold `box`."""
    return QPoint(
        min(box.left() - view.left(), 0) + max(box.right() - view.right(), 0),
        min(box.top() - view.top(), 0) + max(box.bottom() - view.bottom(), 0),
    )
