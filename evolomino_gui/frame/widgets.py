"""Small parts that the panels and dialogs share. Their text is always plain text."""

import html
from collections.abc import Callable, Sequence
from enum import StrEnum
from functools import partial
from itertools import zip_longest
from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QFont, QPainter, QPaintEvent, QResizeEvent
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

SMALL_ICON_SIDE = 16

# In letters. A user's text is cut here, since wrapping a huge one would stall the window.
_LONGEST_TEXT = 2000
# A font that is sized in pixels has no size in points, and then counts as this.
_SMALLEST_POINTS = 8


class Tone(StrEnum):
    PLAIN = "plain"
    INFO = "info"
    GOOD = "good"
    BAD = "bad"


class Choice(NamedTuple):
    text: str
    run: Callable[[], object]
    enabled: bool = True


def previous_and_next(turn_to: Callable[[int], object], number: int, count: int) -> list[Choice]:
    """The buttons on page `number` of `count`, which counts from 0."""
    return [
        Choice(_("Previous"), partial(turn_to, number - 1), enabled=number > 0),
        Choice(_("Next"), partial(turn_to, number + 1), enabled=number < count - 1),
    ]


def set_tone(widget: QWidget, tone: Tone) -> None:
    if widget.property("tone") != tone.value:
        widget.setProperty("tone", tone.value)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
        widget.update()


def refuse_drops(widget: QWidget) -> None:
    """Qt's text fields accept a dropped file as a move, after which its sender deletes it."""
    for part in (widget, *widget.findChildren(QWidget)):
        part.setAcceptDrops(False)


def emphasised(font: QFont, scale: float = 1.0) -> QFont:
    font = QFont(font)
    font.setBold(True)
    font.setPointSizeF(max(font.pointSizeF(), _SMALLEST_POINTS) * scale)
    return font


def _sample_word() -> str:
    """For measuring a line, since the script of the user's language may come from a taller font."""
    return _("Close")


def height_of_lines(widget: QWidget, count: int) -> int:
    """In the user's language. The height of the widget's own font is too little for Japanese."""
    return widget.fontMetrics().size(0, "\n".join([_sample_word()] * count)).height()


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
        if len(text) > _LONGEST_TEXT:
            text = text[:_LONGEST_TEXT] + "…"
        self.setText(text)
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


class Remark(QLabel):
    """A few lines that take the same room whatever they say. The tooltip has the whole text."""

    def __init__(self, lines: int) -> None:
        super().__init__()
        self.setObjectName("remark")
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.setFixedHeight(height_of_lines(self, lines))

    def say(self, text: str, more: str = "") -> None:
        """`more` is only for the tooltip and for screen readers."""
        self.setText(text)
        self.setToolTip("".join(f"<p>{html.escape(part)}</p>" for part in (text, more) if part))
        self.setAccessibleDescription(more)

    def fitted_text(self) -> str:
        """As much of the text as there is room for."""
        kept = shown = self.text()
        while kept and self._height_of(shown) > self.height():
            kept = kept[:-1]
            shown = kept + "…"
        return shown

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.drawText(self.rect(), Qt.TextFlag.TextWordWrap, self.fitted_text())

    def _height_of(self, text: str) -> int:
        return self.fontMetrics().boundingRect(self.rect(), Qt.TextFlag.TextWordWrap, text).height()


class _ButtonGrid(QWidget):
    """Two buttons to a row where both texts fit, and otherwise one."""

    def __init__(self) -> None:
        super().__init__()
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 2, 0, 0)
        self._buttons: list[QPushButton] = []

    def resizeEvent(self, event: QResizeEvent) -> None:
        if event.size().width() != event.oldSize().width():
            self._arrange()

    def _new_button(self) -> QPushButton:
        button = QPushButton(self)
        # A click leaves the keyboard with the board.
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._buttons.append(button)
        return button

    def _arrange(self) -> None:
        half = (self.width() - self._grid.spacing()) / 2
        row = 0
        waiting = [button for button in self._buttons if button.text()]
        while waiting:
            pair = waiting[:2]
            line = pair if all(each.sizeHint().width() <= half for each in pair) else pair[:1]
            columns_each = 1 if len(line) == 2 else 2
            for column, button in enumerate(line):
                self._grid.removeWidget(button)
                self._grid.addWidget(button, row, column, 1, columns_each)
            waiting = waiting[len(line) :]
            row += 1


class Buttons(_ButtonGrid):
    """A button for each choice. Buttons are reused, so that the focus stays as choices change."""

    def __init__(self) -> None:
        super().__init__()
        self._choices: Sequence[Choice] = ()

    def offer(self, choices: Sequence[Choice]) -> None:
        while len(self._buttons) < len(choices):
            self._new_choice_button()
        self._label(choices)
        self._arrange()
        self.setVisible(bool(choices))

    def _new_choice_button(self) -> QPushButton:
        place = len(self._buttons)
        button = self._new_button()
        button.clicked.connect(lambda: self._choices[place].run())
        return button

    def _label(self, choices: Sequence[Choice]) -> None:
        self._choices = choices
        for button, choice in zip_longest(self._buttons, choices):
            button.setText(choice.text if choice else "")
            button.setEnabled(bool(choice and choice.enabled))
            button.setVisible(choice is not None)


class ButtonPair(Buttons):
    """Two places side by side, which keep their room while they are empty."""

    def __init__(self) -> None:
        super().__init__()
        for place in range(2):
            button = self._new_choice_button()
            policy = button.sizePolicy()
            policy.setRetainSizeWhenHidden(True)
            button.setSizePolicy(policy)
            self._grid.addWidget(button, 0, place)
        self.offer(())

    def offer(self, choices: Sequence[Choice]) -> None:
        self._label(choices)
        for unused in self._buttons[len(choices) :]:
            unused.setText(_sample_word())

    def _arrange(self) -> None:
        """The places are fixed."""


class CommandButtons(_ButtonGrid):
    def __init__(self, *actions: QAction) -> None:
        super().__init__()
        for action in actions:
            button = self._new_button()
            button.setText(action.iconText())
            button.setToolTip(action.toolTip())
            button.clicked.connect(action.trigger)
            action.enabledChanged.connect(button.setEnabled)
        self._arrange()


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
