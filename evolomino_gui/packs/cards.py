"""Cards that can be selected several at a time, and dragged into another order."""

from bisect import bisect_left
from collections.abc import Callable

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QPoint, QRect, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QApplication, QListView

from evolomino.entry import Entry
from evolomino.language import _
from evolomino_gui.board.palette import Palette
from evolomino_gui.frame.thumbnails import Face, Thumbnails

# A drag within this many pixels of the top or bottom scrolls. More is easier to reach, and leaves
# less room to drop a card without scrolling.
_EDGE = 30
# Pixels for each tick. Faster crosses a long pack sooner, and overshoots more.
_SCROLL_STEP = 14
_TICK_MILLISECONDS = 16
_GAP_LINE_WIDTH = 4


class PackCards(Thumbnails):
    dropped = Signal(int)
    """The selected cards are to go before the card that now has this number, from 0."""
    delete_pressed = Signal()

    def __init__(self, face: Callable[[Entry], Face], colours: Callable[[], Palette]) -> None:
        super().__init__(_("The pack's puzzles"), face, colours)
        self.can_arrange = False
        self._grip: QPoint | None = None
        self._dragged_to: QPoint | None = None
        self._scroller = QTimer(self, interval=_TICK_MILLISECONDS)
        self._scroller.timeout.connect(self._scroll_at_edge)
        self.setSelectionMode(QListView.SelectionMode.ExtendedSelection)

    @property
    def rows(self) -> list[int]:
        """Those of the selected cards."""
        return sorted(index.row() for index in self.selectedIndexes())

    def select_rows(self, rows: range) -> None:
        if rows:
            model = self.model()
            selection = QItemSelection(model.index(rows[0], 0), model.index(rows[-1], 0))
            self.selectionModel().select(
                selection, QItemSelectionModel.SelectionFlag.ClearAndSelect
            )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        index = self.indexAt(point)
        is_plain = event.modifiers() == Qt.KeyboardModifier.NoModifier
        can_drag = (
            self.can_arrange and index.isValid() and event.button() == Qt.MouseButton.LeftButton
        )
        self._grip = point if can_drag and is_plain else None
        if self._grip is not None and index.row() in self.rows and len(self.rows) > 1:
            # The selection must outlast the press, to be dragged as a whole.
            return
        super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position().toPoint()
        if self._grip is None:
            super().mouseMoveEvent(event)
        elif (
            self._scroller.isActive()
            or (point - self._grip).manhattanLength() > QApplication.startDragDistance()
        ):
            self._dragged_to = point
            self._scroller.start()
            self.viewport().setCursor(Qt.CursorShape.ClosedHandCursor)
            self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        grip = self._grip
        target = self._dragged_to
        self._end_drag()
        if target is not None:
            gap, _line = self._gap_at(target)
            self.dropped.emit(gap)
        elif grip is not None and len(self.rows) > 1:
            self.setCurrentIndex(self.indexAt(grip))
        else:
            super().mouseReleaseEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self._end_drag()
        if event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.delete_pressed.emit()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._end_drag()
        super().focusOutEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self._dragged_to is not None:
            _gap, line = self._gap_at(self._dragged_to)
            with QPainter(self.viewport()) as painter:
                painter.fillRect(line, QColor(self.colours().player))

    def _end_drag(self) -> None:
        self._grip = self._dragged_to = None
        self._scroller.stop()
        self.viewport().unsetCursor()
        self.viewport().update()

    def _scroll_at_edge(self) -> None:
        if self._dragged_to is not None:
            bar = self.verticalScrollBar()
            if self._dragged_to.y() < _EDGE:
                bar.setValue(bar.value() - _SCROLL_STEP)
            elif self._dragged_to.y() > self.viewport().height() - _EDGE:
                bar.setValue(bar.value() + _SCROLL_STEP)

    def _gap_at(self, point: QPoint) -> tuple[int, QRect]:
        """The gap between cards that is nearest, and the line that marks it."""
        model = self.model()
        space = self.spacing()

        def box(row: int) -> QRect:
            return self.visualRect(model.index(row, 0))

        def is_after(row: int) -> bool:
            card = box(row)
            in_line = card.top() - space <= point.y() <= card.bottom() + space
            return card.center().x() > point.x() if in_line else card.top() > point.y()

        count = model.rowCount()
        gap = bisect_left(range(count), True, key=is_after)
        ends_line = gap == count or (gap > 0 and box(gap).top() - space > point.y())
        if ends_line:
            card = box(gap - 1)
            x = card.right() + space // 2
        else:
            card = box(gap)
            x = card.left() - space // 2
        return gap, QRect(x - 1, card.top(), _GAP_LINE_WIDTH, card.height())
