"""A scene on screen: fitted to the window or zoomed, and drawn on whole device pixels."""

from typing import NamedTuple

from PySide6.QtCore import QEvent, QPoint, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame

from evolomino.puzzle import Cell
from evolomino_gui.board.painter import paint_board
from evolomino_gui.board.palette import LIGHT, Palette
from evolomino_gui.board.scene import Scene
from evolomino_gui.board.shapes import Grid

_MARGIN = 14
_SMALLEST_CELL, _LARGEST_FITTED_CELL, _LARGEST_CELL = 4, 120, 240
ZOOM_STEP = 1.25


class Framing(NamedTuple):
    """The zoom and the scroll. The default fits the board to the window."""

    cell: float | None = None
    x: int = 0
    y: int = 0


class BoardCanvas(QAbstractScrollArea):
    def __init__(self, scene: Scene) -> None:
        super().__init__()
        self.scene, self.colours = scene, LIGHT
        self._zoomed_cell: float | None = None
        self._cover = ""
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    @property
    def grid(self) -> Grid:
        rows, columns, ratio = self.scene.puzzle.rows, self.scene.puzzle.columns, self._ratio
        if self._zoomed_cell is not None:
            return Grid(rows, columns, round(self._zoomed_cell * ratio))
        width, height = ((side - 2 * _MARGIN) * ratio for side in (self.width(), self.height()))
        fitted = Grid.fitting(rows, columns, width, height).cell
        return Grid(rows, columns, min(fitted, round(_LARGEST_FITTED_CELL * ratio)))

    @property
    def covered(self) -> bool:
        return bool(self._cover)

    def show_scene(self, scene: Scene) -> None:
        changed, self.scene = scene.changed_cells(self.scene), scene
        if changed is None:
            self._lay_out()
        elif changed:
            rows, columns = zip(*changed, strict=True)
            first, last = (min(rows), min(columns)), (max(rows), max(columns))
            self.viewport().update(
                self.cell_rect(first).united(self.cell_rect(last)).adjusted(-3, -3, 3, 3)
            )

    def set_colours(self, colours: Palette) -> None:
        self.colours = colours
        self.viewport().update()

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
        self.horizontalScrollBar().setValue(round(scroll.x()) + _MARGIN)
        self.verticalScrollBar().setValue(round(scroll.y()) + _MARGIN)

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
        box, ratio = QRectF(self.grid.box(cell).translated(self._origin())), self._ratio
        return QRectF(box.topLeft() / ratio, box.size() / ratio).toAlignedRect()

    def reveal(self, cell: Cell) -> None:
        box, view = self.cell_rect(cell), self.viewport().rect()
        self.pan(
            QPoint(
                min(box.left(), 0) + max(box.right() - view.right(), 0),
                min(box.top(), 0) + max(box.bottom() - view.bottom(), 0),
            )
        )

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
            painter.scale(1 / self._ratio, 1 / self._ratio)
            painter.translate(self._origin())
            area = painter.transform().inverted()[0].mapRect(event.rect())
            paint_board(painter, self.scene, self.grid, self.colours, area)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom(ZOOM_STEP ** (event.angleDelta().y() / 120), event.position())
        else:
            super().wheelEvent(event)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.DevicePixelRatioChange:
            self._lay_out()
        return super().event(event)

    @property
    def _ratio(self) -> float:
        return self.devicePixelRatioF()

    def _origin(self) -> QPoint:
        """The board's top left corner, in device pixels."""
        grid, view, ratio = self.grid, self.viewport(), self._ratio
        x, y = (
            (_MARGIN - bar.value()) * ratio if bar.maximum() else (room * ratio - size) / 2
            for bar, room, size in (
                (self.horizontalScrollBar(), view.width(), grid.width),
                (self.verticalScrollBar(), view.height(), grid.height),
            )
        )
        return QPoint(round(x), round(y))

    def _lay_out(self) -> None:
        grid, view = self.grid, self.viewport()
        for bar, room, size in (
            (self.horizontalScrollBar(), view.width(), grid.width),
            (self.verticalScrollBar(), view.height(), grid.height),
        ):
            overflow = int(size / self._ratio) + 2 * _MARGIN - room
            bar.setRange(0, 0 if self._zoomed_cell is None else max(overflow, 0))
            bar.setPageStep(room)
            bar.setSingleStep(20)
        view.update()
