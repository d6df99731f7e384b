"""How hard a puzzle is: the four grades in a row, and a pointer at the puzzle's level."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from evolomino.deduce import Grade
from evolomino.deduce.solving.rating import HIGHEST_LEVEL, LOWEST_LEVEL
from evolomino.language import _
from evolomino_gui.frame.widgets import emphasised

# In pixels, from the top: the pointer, the bar, and then the grades' names.
_POINTER_HEIGHT = 7
_BAR_HEIGHT = 5
_HALF_A_POINTER = 5
_GAP_BETWEEN_GRADES = 3
# The other grades' parts of the bar are in the text's colour, this faint.
_FAINT_ALPHA = 55
# A level stands for the tenth above it. Pointing at its middle keeps clear of the gaps.
_HALF_A_TENTH = 0.05


class Gauge(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.grade: Grade | None = None
        self.level: float | None = None
        self.setAccessibleName(_("Difficulty"))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(_POINTER_HEIGHT + _BAR_HEIGHT + self.fontMetrics().height() + 1)
        self.hide()

    def show_level(self, grade: Grade | None, level: float | None) -> None:
        """With no grade it takes no room, and with no level it has no pointer."""
        self.grade = grade
        self.level = level
        words = _in_words(grade, level) if grade else ""
        scale = _("The scale is the same for boards of all sizes.")
        self.setAccessibleDescription(words)
        self.setToolTip(f"{words}\n{scale}")
        self.setVisible(grade is not None)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for grade in Grade:
                self._paint_grade(painter, grade)
            if self.level is not None:
                self._paint_pointer(painter, self.level)

    def _x_of(self, level: float) -> float:
        share = (level - LOWEST_LEVEL) / (HIGHEST_LEVEL - LOWEST_LEVEL)
        return share * self.width()

    def _paint_grade(self, painter: QPainter, grade: Grade) -> None:
        palette = self.palette()
        is_reached = grade == self.grade
        faint = QColor(palette.windowText().color())
        faint.setAlpha(_FAINT_ALPHA)
        left = self._x_of(grade.level) + _GAP_BETWEEN_GRADES / 2
        width = self._x_of(grade.level + 1) - _GAP_BETWEEN_GRADES / 2 - left
        bar = QRectF(left, _POINTER_HEIGHT, width, _BAR_HEIGHT)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(palette.highlight() if is_reached else faint)
        painter.drawRoundedRect(bar, _BAR_HEIGHT / 2, _BAR_HEIGHT / 2)
        painter.setPen((palette.windowText() if is_reached else palette.placeholderText()).color())
        painter.setFont(emphasised(self.font()) if is_reached else self.font())
        name = painter.fontMetrics().elidedText(
            grade.label, Qt.TextElideMode.ElideRight, int(width)
        )
        below = QRectF(left, bar.bottom(), width, self.height() - bar.bottom())
        painter.drawText(below, Qt.AlignmentFlag.AlignCenter, name)

    def _paint_pointer(self, painter: QPainter, level: float) -> None:
        x = self._x_of(level + _HALF_A_TENTH)
        x = min(max(x, _HALF_A_POINTER), self.width() - _HALF_A_POINTER)
        corners = [
            QPointF(x - _HALF_A_POINTER, 0),
            QPointF(x + _HALF_A_POINTER, 0),
            QPointF(x, _POINTER_HEIGHT + 1),
        ]
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(self.palette().windowText())
        painter.drawPolygon(corners)


def _in_words(grade: Grade, level: float | None) -> str:
    if level is None:
        return _("This puzzle is {grade}.").format(grade=grade.label)
    thirds = (
        _("This puzzle is at the easier end of {grade}."),
        _("This puzzle is in the middle of {grade}."),
        _("This puzzle is at the harder end of {grade}."),
    )
    third = min(int((level - grade.level) * len(thirds)), len(thirds) - 1)
    return thirds[third].format(grade=grade.label)
