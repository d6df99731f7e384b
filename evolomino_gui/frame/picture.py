"""A small board that only shows something."""

from collections.abc import Callable

from PySide6.QtCore import QRect
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from evolomino.puzzle import Cells
from evolomino_gui.board.painter import paint_centred, paint_part
from evolomino_gui.board.palette import Palette
from evolomino_gui.board.scene import Scene


class Picture(QWidget):
    def __init__(
        self, scene: Scene, name: str, colours: Callable[[], Palette], height: int
    ) -> None:
        super().__init__()
        self.scene = scene
        self.part: Cells = frozenset()
        """If there are any, only the rectangle around these cells is shown."""
        self._colours = colours
        self.setAccessibleName(name)
        self.setFixedHeight(height)

    def paintEvent(self, event: QPaintEvent) -> None:
        ratio = self.devicePixelRatioF()
        with QPainter(self) as painter:
            painter.scale(1 / ratio, 1 / ratio)
            box = QRect(0, 0, int(self.width() * ratio), int(self.height() * ratio))
            if self.part:
                paint_part(painter, self.scene, self.part, box, self._colours())
            else:
                paint_centred(painter, self.scene, box, self._colours())
