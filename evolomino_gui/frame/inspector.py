"""The card that answers a question, one at a time, with the overlay that goes with the answer."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from evolomino.language import _
from evolomino_gui.board.scene import Overlay
from evolomino_gui.board.speech import announce
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.jobs import Job, Lane
from evolomino_gui.frame.widgets import Buttons, Card, Choice, Paragraph, Tone, set_tone
from evolomino_gui.workspace.sheet import Change, Sheet

Value = TypeVar("Value")

_NARROWEST, _BESIDE_THE_TITLE = 280, 64

ABOUT_PUZZLE = Change.PUZZLE | Change.MODE
ABOUT_MARKS = ABOUT_PUZZLE | Change.ATTEMPT
ABOUT_DRAWING = ABOUT_PUZZLE | Change.SOLUTION


@dataclass(frozen=True)
class Answer:
    title: str
    text: str = ""
    overlay: Overlay | None = None
    choices: Sequence[Choice] = ()
    tone: Tone = Tone.INFO
    panel: QWidget | None = None
    """Shown above the buttons. It is its maker's to keep."""


class Inspector(Card):
    changed = Signal()

    def __init__(self, sheet: Sheet, board: BoardView, lane: Lane) -> None:
        self.text, self._bar, self._buttons = Paragraph(), QProgressBar(), Buttons()
        # The buttons come before the text, so that they stay put as it changes.
        super().__init__("", self._buttons, self.text, self._bar, close=lambda: self.clear())
        self.heading.setWordWrap(False)
        self.setAccessibleName(_("Answer"))
        self.answer: Answer | None = None
        self._board, self._lane = board, lane
        self._stale_on = ABOUT_PUZZLE
        self._started = 0.0
        self._bar.setRange(0, 0)
        self._bar.setFixedHeight(6)
        self._bar.setTextVisible(False)
        self._bar.setAccessibleName(_("Progress"))
        self._ticker = QTimer(self, interval=100)
        self._ticker.timeout.connect(self._tick)
        sheet.subscribe(self._follow)

    @property
    def active(self) -> bool:
        return self.answer is not None

    @property
    def shows_another_puzzle(self) -> bool:
        return bool(self.answer and self.answer.overlay and self.answer.overlay.puzzle)

    def ask(
        self,
        title: str,
        work: Callable[[Job], Value],
        done: Callable[[Value], None],
        stale_on: Change = ABOUT_PUZZLE,
    ) -> None:
        """Run `work` in the background. It and its answer are dropped at a change in `stale_on`."""
        self.present(Answer(title, choices=[Choice(_("Cancel"), self.clear)]), stale_on)
        self._started = time.monotonic()
        self._tick()
        self._ticker.start()
        self._bar.show()
        self._lane.start(work, done, partial(self._failed, title))

    def present(self, answer: Answer | None, stale_on: Change | None = None) -> None:
        self._lane.cancel()
        self._ticker.stop()
        self._bar.hide()
        self._show_panel(answer.panel if answer else None)
        self.answer, self._stale_on = answer, stale_on or self._stale_on
        self._board.set_overlay(self, answer.overlay if answer else None)
        if answer:
            self._say(answer)
            self._buttons.offer(answer.choices)
            set_tone(self, answer.tone)
            self._board.point_at(answer.overlay.pointed_at if answer.overlay else ())
            announce(self, f"{answer.title}. {answer.text}")
        self.changed.emit()

    def browse(self, count: int, page: Callable[[int], Answer], number: int = 0) -> None:
        """Present one of `count` answers, with buttons to go back and forth among them."""
        answer = page(number)
        turns = [
            Choice(_("Previous"), partial(self.browse, count, page, number - 1), number > 0),
            Choice(_("Next"), partial(self.browse, count, page, number + 1), number < count - 1),
        ]
        choices = [*turns, *answer.choices] if count > 1 else answer.choices
        self.present(replace(answer, choices=choices))

    def clear(self) -> None:
        if self.active:
            self.present(None)

    def _show_panel(self, panel: QWidget | None) -> None:
        if self.answer and self.answer.panel and self.answer.panel is not panel:
            if self.answer.panel.isAncestorOf(self.window().focusWidget()):
                self._board.setFocus()
            self.answer.panel.hide()
        if panel:
            if self.body.indexOf(panel) < 0:
                self.body.insertWidget(1, panel)
            panel.show()

    def _say(self, answer: Answer) -> None:
        """A title that is too long for its one line is repeated in the text."""
        column = self.parentWidget()
        room = max(column.width() if column else 0, _NARROWEST) - _BESIDE_THE_TITLE
        title = self.heading.fontMetrics().elidedText(
            answer.title, Qt.TextElideMode.ElideRight, room
        )
        self.heading.say(title)
        self.text.say(answer.text if title == answer.title else f"{answer.title}\n{answer.text}")

    def _failed(self, title: str, message: str) -> None:
        self.present(Answer(title, message, tone=Tone.BAD))

    def _tick(self) -> None:
        self.text.say(
            _("Working for {seconds:.1f} s").format(seconds=time.monotonic() - self._started)
        )

    def _follow(self, change: Change) -> None:
        if change & self._stale_on:
            self.clear()
