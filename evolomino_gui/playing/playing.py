"""A game in progress: the timer, trials, restarting, finishing, and keeping it all."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QLabel

from evolomino.language import _
from evolomino.rules import is_solved
from evolomino_gui.board.speech import announce
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.settings import SHOW_TIMER
from evolomino_gui.frame.widgets import (
    Buttons,
    Card,
    Choice,
    Paragraph,
    Tone,
    command_buttons,
    emphasised,
    set_tone,
)
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.document import Change, Mode
from evolomino_gui.workspace.stopwatch import clock_text

_TICKS_BETWEEN_SAVES = 20


class Playing(QObject):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.solved = False
        self.offers: list[Callable[[], Choice | None]] = []
        """What other features propose after a finish."""
        self._shell, self._document = shell, shell.document
        self._paused = self._touched = self._peeked = False
        self._ticks = 0
        self._lane = shell.jobs.lane()
        self._add_commands()
        self._add_cards()
        ticker = QTimer(self, interval=250)
        ticker.timeout.connect(self._tick)
        ticker.start()
        shell.document.subscribe(self._follow)
        shell.place_changed.connect(self._resume)
        shell.board.cover_clicked.connect(self._resume)
        shell.leaving_puzzle.connect(self._keep)
        shell.solution_shown.connect(self._peek)
        shell.inspector.changed.connect(self._resume_for_answer)
        shell.watch(self._update_clock, SHOW_TIMER)
        shell.window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.WindowStateChange:
            self._update_clock()
        return False

    def _add_commands(self) -> None:
        add, trials = self._shell.commands.add, Section(Menu.PLAY, 2, Place.PLAY)
        begin = partial(self._change, Attempt.begin_trial)
        add(
            trials,
            "begin_trial",
            _("Begin &Trial"),
            begin,
            "T",
            icon="trial",
            toolbar=54,
            labelled=True,
        )
        for name, text, change, key in (
            ("accept_trials", _("&Accept Trial"), Attempt.accept_trials, "Shift+A"),
            ("reject_trial", _("Re&ject Trial"), Attempt.reject_trial, "Shift+R"),
        ):
            add(trials, name, text, partial(self._change, change), key, enabled=self._in_trial)
        timer = Section(Menu.PLAY, 3, Place.PLAY)
        add(
            timer,
            "pause",
            _("&Pause"),
            self._toggle_pause,
            "F4",
            icon="pause",
            toolbar=61,
            checked=lambda: self._paused,
        )
        self._shell.add_switch(timer, SHOW_TIMER, _("Show Ti&mer"))
        add(Section(Menu.PLAY, 9, Place.PLAY), "restart", _("Re&start"), self._restart)

    def _add_cards(self) -> None:
        shell, commands = self._shell, self._shell.commands
        self._clock = QLabel()
        self._clock.setFont(emphasised(self._clock.font(), 1.2))
        shell.header.add_indicator(self._clock)
        self._verdict, self._onward = Paragraph(), Buttons()
        self._finish_card = Card(_("Solved!"), self._verdict, self._onward)
        self._finish_card.heading.setFont(emphasised(self._finish_card.font(), 1.4))
        set_tone(self._finish_card, Tone.GOOD)
        shell.side.add(self._finish_card, Place.PLAY, rank=10, when=lambda: self.solved)
        advice = Paragraph(
            _(
                "Hatched marks are on trial. Reject drops the innermost trial; Accept keeps them "
                "all."
            ),
            muted=True,
        )
        self._trial_card = Card(
            "", advice, command_buttons(commands["accept_trials"], commands["reject_trial"])
        )
        shell.side.add(self._trial_card, Place.PLAY, rank=25, when=self._in_trial)

    @property
    def _revealed(self) -> bool:
        return self._peeked or self._document.now.attempt.revealed

    def _in_trial(self) -> bool:
        return bool(self._document.now.attempt.trials)

    def _change(self, change: Callable[[Attempt], Attempt]) -> None:
        now = self._document.now
        self._document.apply(now.with_attempt(change(now.attempt)))

    def _peek(self) -> None:
        self._peeked = True

    def _restart(self) -> None:
        self._peeked = False
        self._change(lambda _attempt: Attempt(began=self._document.clock.seconds))

    def _toggle_pause(self) -> None:
        self._shell.pointer.interrupt()
        self._shell.inspector.clear()
        self._paused = not self._paused
        self._update_clock()

    def _resume(self) -> None:
        self._paused = False
        self._update_clock()
        self._shell.refresh()

    def _resume_for_answer(self) -> None:
        if self._shell.inspector.active:
            self._resume()

    def _update_clock(self) -> None:
        shell = self._shell
        playing = shell.place == Place.PLAY
        held = self._paused or self.solved or shell.window.isMinimized() or shell.jobs.closed
        self._document.clock.set_running(playing and not held)
        self._clock.setVisible(playing and shell.settings.get(SHOW_TIMER))
        self._clock.setText(clock_text(self._document.seconds))
        if self._paused != shell.board.covered:
            shell.board.cover(_("Paused. Click, or press F4, to go on.") if self._paused else "")

    def _tick(self) -> None:
        if self._document.clock.running:
            self._update_clock()
            self._ticks += 1
            if self._ticks % _TICKS_BETWEEN_SAVES == 0:
                self._keep()

    def _keep(self, *, finished: bool = False) -> None:
        document = self._document
        if self._touched and document.mode == Mode.PLAY:
            attempt = replace(document.now.attempt, revealed=self._revealed)
            self._shell.progress.record(
                document.now.design, attempt, document.seconds, finished=finished
            )

    def _follow(self, change: Change) -> None:
        if Change.LOADED in change:
            self._touched = False
        if Change.PUZZLE in change:
            self._peeked = False
        if change & (Change.PUZZLE | Change.ATTEMPT):
            self._paused = False
            self._lane.cancel()
            self._set_solved(False)
        if Change.SETTLED not in change:
            return
        # Only a puzzle that was really played leaves a record.
        moved = Change.LOADED not in change and Change.MODE not in change
        self._touched |= moved and self._document.mode == Mode.PLAY
        self._keep()
        puzzle, attempt = self._document.puzzle, self._document.now.attempt
        self._trial_card.heading.say(_("Trial, level {level}").format(level=len(attempt.trials)))
        if self._document.mode == Mode.PLAY and puzzle.arrows:
            self._lane.start(
                lambda _job: is_solved(puzzle, attempt.marks.squares), partial(self._judged, moved)
            )

    def _judged(self, by_a_move: bool, solved: bool) -> None:
        if solved:
            revealed, seconds = self._revealed, self._document.seconds
            self._keep(finished=by_a_move and not revealed)
            best = self._shell.progress.of(self._document.puzzle).best
            text = _("The solution was revealed.") if revealed else _("Every rule is met.")
            if not revealed and best is not None and self._shell.settings.get(SHOW_TIMER):
                text = _("Your time is {time}.")
                if clock_text(best) != clock_text(seconds):
                    text = _("Your time is {time}, and your best is {best}.")
                text = text.format(time=clock_text(seconds), best=clock_text(best))
            self._verdict.say(text)
            self._onward.offer([choice for offer in self.offers if (choice := offer())][:1])
            announce(self._finish_card, f"{_('Solved!')} {text}")
        self._set_solved(solved)

    def _set_solved(self, solved: bool) -> None:
        if solved != self.solved:
            self.solved = solved
            self._shell.board.set_solved(solved)
            self._shell.refresh()
        self._update_clock()
