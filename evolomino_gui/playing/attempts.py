"""Trials, restarting, and what the player should know about the marks that they start with."""

from collections.abc import Callable
from functools import partial

from evolomino.language import _
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Card,
    CommandButtons,
    Paragraph,
)
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.sheet import Change, Sheet
from evolomino_gui.workspace.workspace import View


class Attempts:
    def __init__(self, sheet: Sheet, commands: Commands, side: SidePanel, notices: Notices) -> None:
        self._sheet = sheet
        self._notices = notices
        commands.bind("begin_trial", partial(self._change, Attempt.begin_trial), View.PLAY)
        for name, change in (
            ("accept_trials", Attempt.accept_trials),
            ("reject_trial", Attempt.reject_trial),
        ):
            commands.bind(name, partial(self._change, change), View.PLAY, enabled=self._in_trial)
        commands.bind("restart", self._restart, View.PLAY)
        advice = _(
            "Your new marks are only a guess. Reject removes the marks of the latest trial. Accept "
            "keeps those of every trial."
        )
        buttons = CommandButtons(commands["accept_trials"], commands["reject_trial"])
        self._trial_card = Card("", Paragraph(advice, muted=True), buttons)
        side.add("trial", self._trial_card, when=self._in_trial)
        self._about_test = Paragraph(muted=True)
        side.add(
            "test_play",
            Card(_("Test play"), self._about_test),
            when=lambda: sheet.game.is_test and sheet.offer is None,
        )
        sheet.subscribe(self._follow)

    def _in_trial(self) -> bool:
        return bool(self._sheet.now.attempt.trials)

    def _change(self, change: Callable[[Attempt], Attempt]) -> None:
        now = self._sheet.now
        self._sheet.apply(now.with_attempt(change(now.attempt)))

    def _restart(self) -> None:
        game = self._sheet.game
        self._change(lambda _attempt: Attempt(began=game.clock.seconds))

    def _follow(self, change: Change) -> None:
        if Change.SETTLED not in change:
            return
        game = self._sheet.game
        self._trial_card.heading.say(
            _("Trial, level {level}").format(level=len(game.attempt.trials))
        )
        text = _("This is a draft. Playing it changes neither your solution nor your progress.")
        if not (self._sheet.puzzle.arrows or self._sheet.solution):
            text = _("There are no arrows to play yet. What you sketch here becomes your solution.")
        if game.history.can_undo and not game.moved:
            text += " " + _("Undo brings back the marks of your last test play.")
        self._about_test.say(text)
        if game.covers_own_marks:
            game.covers_own_marks = False
            self._notices.warning(_("These marks came with the puzzle. Undo brings back your own."))
