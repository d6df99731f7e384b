"""The effort of each step of a solving path, as bars that can be clicked."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from evolomino.language import _
from evolomino_gui.board.palette import time_colour

# All in pixels. A taller plot tells efforts apart better, and takes room from the step's text.
_HEIGHT = 56
# The marker of the current step lies below the bars.
_MARKER_WIDTH = 10
_MARKER_HEIGHT = 3
_FLOOR = _HEIGHT - _MARKER_HEIGHT - 2
# Even the easiest step can be seen.
_LOWEST_BAR = 2
# Bars this narrow cannot spare a pixel for a gap between them.
_WIDEST_WITHOUT_GAP = 3


class EffortPlot(QWidget):
    chosen = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._efforts: Sequence[float] = ()
        self._current: int | None = None
        self.setFixedHeight(_HEIGHT)
        self.setAccessibleName(_("Effort of each step"))

    def show_efforts(self, efforts: Sequence[float], current: int | None) -> None:
        self._efforts = efforts
        self._current = current
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._efforts:
            return
        pitch = self.width() / len(self._efforts)
        width = pitch - 1 if pitch > _WIDEST_WITHOUT_GAP else max(pitch, 1)
        scale = _FLOOR / max(*self._efforts, 1)
        ink = self.palette().windowText()
        with QPainter(self) as painter:
            for number, effort in enumerate(self._efforts):
                height = max(effort * scale, _LOWEST_BAR)
                bar = QRectF(number * pitch, _FLOOR - height, width, height)
                colour = QColor(time_colour(number / len(self._efforts)))
                painter.fillRect(bar, ink if number == self._current else colour)
            if self._current is not None:
                left = (self._current + 0.5) * pitch - _MARKER_WIDTH / 2
                marker = QRectF(left, _HEIGHT - _MARKER_HEIGHT, _MARKER_WIDTH, _MARKER_HEIGHT)
                painter.fillRect(marker, ink)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        number = int(event.position().x() * len(self._efforts) / self.width())
        if 0 <= number < len(self._efforts):
            self.chosen.emit(number)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)
