"""Small parts that the panels and dialogs share. Their text is always plain text."""

from collections.abc import Callable, Sequence
from enum import StrEnum
from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QFont, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from evolomino.language import _

_LONGEST_TEXT = 2000


class Tone(StrEnum):
    PLAIN = "plain"
    INFO = "info"
    GOOD = "good"
    BAD = "bad"


class Choice(NamedTuple):
    text: str
    run: Callable[[], object]
    enabled: bool = True


def set_tone(widget: QWidget, tone: Tone) -> None:
    if widget.property("tone") != tone.value:
        widget.setProperty("tone", tone.value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)


def refuse_drops(widget: QWidget) -> None:
    """Qt's text fields accept a dropped file as a move, after which its sender deletes it."""
    for part in (widget, *widget.findChildren(QWidget)):
        part.setAcceptDrops(False)


def emphasised(font: QFont, scale: float = 1.0) -> QFont:
    font = QFont(font)
    font.setBold(True)
    font.setPointSizeF(max(font.pointSizeF(), 8) * scale)
    return font


class Paragraph(QLabel):
    def __init__(self, text: str = "", *, muted: bool = False) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        self.setMinimumWidth(1)
        self.setObjectName("muted" if muted else "")
        self.setText(text)

    def say(self, text: str) -> None:
        """Show `text`, or take no room if there is none."""
        self.setText(text[:_LONGEST_TEXT] + "…" * (len(text) > _LONGEST_TEXT))
        self.setVisible(bool(text))


class ElidedLabel(QLabel):
    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)

    def minimumSizeHint(self) -> QSize:
        return QSize(0, super().minimumSizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.width())
        with QPainter(self) as painter:
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignVCenter, text)


class Buttons(QWidget):
    """Buttons in two columns. They are reused, so that the focus stays as the choices change."""

    def __init__(self) -> None:
        super().__init__()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 2, 0, 0)
        self._buttons: list[QPushButton] = []
        self._choices: Sequence[Choice] = ()

    def offer(self, choices: Sequence[Choice]) -> None:
        self._choices = choices
        while len(self._buttons) < len(choices):
            self._buttons.append(self._new_button(len(self._buttons)))
        for place, button in enumerate(self._buttons):
            if place < len(choices):
                self._grid.removeWidget(button)
                _put(self._grid, button, place, len(choices))
                button.setText(choices[place].text)
                button.setEnabled(choices[place].enabled)
            button.setVisible(place < len(choices))
        self.setVisible(bool(choices))

    def _new_button(self, place: int) -> QPushButton:
        button = _button(self)
        button.clicked.connect(lambda: self._choices[place].run())
        return button


def tool_button(action: QAction, icon_side: int) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setDefaultAction(action)
    button.setIconSize(QSize(icon_side, icon_side))
    button.setAccessibleName(action.iconText())
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return button


def close_button(close: Callable[[], object], name: str) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setText("×")
    button.setAccessibleName(name)
    button.setToolTip(name)
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    button.clicked.connect(lambda: close())
    return button


def command_buttons(*actions: QAction) -> QWidget:
    holder = QWidget()
    grid = QGridLayout(holder)
    grid.setContentsMargins(0, 2, 0, 0)
    for place, action in enumerate(actions):
        button = _button(holder)
        button.setText(action.iconText())
        button.setToolTip(action.toolTip())
        button.clicked.connect(action.trigger)
        action.enabledChanged.connect(button.setEnabled)
        _put(grid, button, place, len(actions))
    return holder


def _put(grid: QGridLayout, button: QPushButton, place: int, count: int) -> None:
    """Two to a row, and an odd one out across both columns."""
    alone = place % 2 == 0 and place == count - 1
    grid.addWidget(button, place // 2, place % 2, 1, 1 + alone)


def _button(parent: QWidget) -> QPushButton:
    button = QPushButton(parent)
    # A click leaves the keyboard with the board.
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    return button


class Card(QFrame):
    def __init__(
        self, title: str = "", *parts: QWidget, close: Callable[[], object] | None = None
    ) -> None:
        super().__init__()
        self.setObjectName("card")
        self.setAccessibleName(title)
        self.heading = Paragraph(title)
        self.heading.setFont(emphasised(self.font()))
        top = QHBoxLayout()
        top.addWidget(self.heading, 1)
        if close:
            top.addWidget(close_button(close, _("Close")), 0, Qt.AlignmentFlag.AlignTop)
        self.body = QVBoxLayout(self)
        self.body.setContentsMargins(12, 9, 12, 12)
        self.body.addLayout(top)
        for part in parts:
            self.body.addWidget(part)
