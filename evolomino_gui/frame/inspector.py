"""The card that answers a question, one at a time, with the overlay that goes with the answer.

Every question gets the user's time limit. If that runs out, the answer is "Undecided", and Keep
Trying asks the same question again with no limit.

A question's work reads that limit from `job.time_limit`, and raises StoppedError when it ends. If a
result carries its own `reason` instead, pass that to `present_undecided`.
"""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Generic, TypeVar

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QProgressBar, QWidget

from evolomino.budget import Reason, StoppedError
from evolomino.language import _
from evolomino_gui.board.scene import Overlay
from evolomino_gui.board.speech import announce
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.jobs import Job, Lane
from evolomino_gui.frame.settings import Settings
from evolomino_gui.frame.steps.pages import StepPage
from evolomino_gui.frame.steps.view import StepView
from evolomino_gui.frame.widgets import (
    Buttons,
    Card,
    Choice,
    Paragraph,
    Tone,
    previous_and_next,
    set_tone,
)
from evolomino_gui.workspace.sheet import Change, Sheet

Value = TypeVar("Value")

# In pixels. A title is fitted before the card is laid out, so the card counts as at least this
# wide. Its margins and its close button take the second width from the title.
_NARROWEST = 280
_BESIDE_THE_TITLE = 64
# The time spent is shown in tenths of a second.
_TICK_MILLISECONDS = 100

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
    """Shown above the buttons. The inspector hides it afterwards, and never deletes it."""
    page: StepPage | None = None
    """Shown below the buttons. The text is then only for screen readers."""

    @classmethod
    def of_page(cls, title: str, page: StepPage, choices: Sequence[Choice] = ()) -> "Answer":
        overlay = replace(page.overlay, marks=page.scene.marks)
        return cls(title, page.spoken, overlay, choices, page=page)


@dataclass(frozen=True)
class _Question(Generic[Value]):
    title: str
    work: Callable[[Job], Value]
    done: Callable[[Value], None]
    stale_on: Change


def keep_trying(lift_limit: Callable[[], object]) -> Choice:
    return Choice(_("Keep Trying"), lift_limit)


class Inspector(Card):
    changed = Signal()

    def __init__(self, sheet: Sheet, board: BoardView, settings: Settings, lane: Lane) -> None:
        self.text = Paragraph()
        self._bar = QProgressBar()
        self._buttons = Buttons()
        self.step_view = StepView(lambda: board.colours)
        # The buttons come before the text, so that they stay put as it changes.
        super().__init__(
            "", self._buttons, self.text, self.step_view, self._bar, close=lambda: self.clear()
        )
        self.heading.setWordWrap(False)
        self.setAccessibleName(_("Answer"))
        self.answer: Answer | None = None
        self._board = board
        self._settings = settings
        self._lane = lane
        self._question: _Question[Any] | None = None
        """The one that was asked last."""
        self._stale_on = ABOUT_PUZZLE
        self._started = 0.0
        self._bar.setRange(0, 0)
        self._bar.setFixedHeight(6)
        self._bar.setTextVisible(False)
        self._bar.setAccessibleName(_("Progress"))
        self._ticker = QTimer(self, interval=_TICK_MILLISECONDS)
        self._ticker.timeout.connect(self._tick)
        self.step_view.overlay_wanted.connect(self._show_case)
        sheet.subscribe(self._follow)

    @property
    def active(self) -> bool:
        return self.answer is not None

    def ask(
        self,
        title: str,
        work: Callable[[Job], Value],
        done: Callable[[Value], None],
        stale_on: Change = ABOUT_PUZZLE,
    ) -> None:
        """Run `work` in the background. It and its answer are dropped at a change in `stale_on`.

        If it raises StoppedError, the answer is `undecided`, and `done` is not called.
        """
        self._question = _Question(title, work, done, stale_on)
        self._work_on(self._question, self._settings.time_limit())

    def ask_again_without_limit(self) -> None:
        if self._question:
            self._work_on(self._question, time_limit=None)

    def undecided(self, reason: Reason | None) -> Answer:
        """The answer to the last question, if it stopped early. No reason means the time limit."""
        reason = reason or Reason.TIME
        text = _("{reason} The question is still open.").format(reason=reason.sentence)
        choices = [keep_trying(self.ask_again_without_limit)] if reason == Reason.TIME else []
        return Answer(_("Undecided"), text, choices=choices, tone=Tone.PLAIN)

    def present_undecided(self, reason: Reason | None) -> None:
        self.present(self.undecided(reason))

    def present(self, answer: Answer | None, stale_on: Change | None = None) -> None:
        self._lane.cancel()
        self._ticker.stop()
        self._bar.hide()
        self._show_panel(answer.panel if answer else None)
        self.answer = answer
        self._stale_on = stale_on or self._stale_on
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
        turns = previous_and_next(partial(self.browse, count, page), number, count)
        choices = [*turns, *answer.choices] if count > 1 else answer.choices
        self.present(replace(answer, choices=choices))

    def clear(self) -> None:
        if self.active:
            self.present(None)

    def _work_on(self, question: _Question[Value], time_limit: float | None) -> None:
        def work(job: Job) -> Value | Reason:
            try:
                return question.work(job)
            except StoppedError as stop:
                return stop.reason

        def done(outcome: Value | Reason) -> None:
            if isinstance(outcome, Reason):
                self.present_undecided(outcome)
            else:
                question.done(outcome)

        cancel = Choice(_("Cancel"), self.clear)
        self.present(Answer(question.title, choices=[cancel]), question.stale_on)
        self._started = time.monotonic()
        self._tick()
        self._ticker.start()
        self._bar.show()
        self._lane.start(work, done, partial(self._failed, question.title), time_limit=time_limit)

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
        self.step_view.setVisible(answer.page is not None)
        if answer.page:
            self.text.say("")
            self.step_view.show_page(answer.page)
        else:
            self.text.say(
                answer.text if title == answer.title else f"{answer.title}\n{answer.text}"
            )

    def _show_case(self, overlay: Overlay) -> None:
        if self.answer and self.answer.overlay and self.answer.page:
            self._board.set_overlay(self, replace(overlay, marks=self.answer.overlay.marks))

    def _failed(self, title: str, message: str) -> None:
        self.present(Answer(title, message, tone=Tone.BAD))

    def _tick(self) -> None:
        self.text.say(
            _("Working for {seconds:.1f} s").format(seconds=time.monotonic() - self._started)
        )

    def _follow(self, change: Change) -> None:
        if change & self._stale_on:
            self.clear()
