"""The verdict, forced cells and grade, worked out in stages while the setter draws."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QLabel

from evolomino.advice import Conflict, Forced, find_conflict, forced_cells
from evolomino.budget import Budget, Reason, StoppedError
from evolomino.deduce import Grade, grade_of
from evolomino.language import _, ngettext
from evolomino.puzzle import Cells, Marks, Puzzle
from evolomino.search import Result, Verdict, verify
from evolomino_gui.board.scene import Overlay
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import Inspector
from evolomino_gui.frame.jobs import Job, Lane
from evolomino_gui.frame.pages import Page
from evolomino_gui.frame.settings import LIVE_ANALYSIS, SHOW_FORCED, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Buttons,
    Card,
    Choice,
    Paragraph,
    Tone,
    set_tone,
)
from evolomino_gui.setting.advising import conflict_overlay
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.sheet import Change, Sheet

_PAUSE_MILLISECONDS = 200
_SECONDS_A_STAGE = 10.0


class LiveAnalysis(QObject):
    started = Signal()
    decided = Signal()
    surveyed = Signal()
    """The forced cells, or the conflict, are on the board."""

    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        side: SidePanel,
        page: Page,
        board: BoardView,
        inspector: Inspector,
        settings: Settings,
        lane: Lane,
    ) -> None:
        super().__init__(page)
        self.verdict: Verdict | None = None
        self.only_solution: Cells | None = None
        self._sheet, self._commands, self._board = sheet, commands, board
        self._inspector, self._settings, self._lane = inspector, settings, lane
        self._forced: Overlay | None = None
        self._conflict: Overlay | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MILLISECONDS)
        self._pause.timeout.connect(lambda: self._start(_SECONDS_A_STAGE))
        self.badge, self.text, self._buttons = QLabel(), Paragraph(), Buttons()
        self.badge.setObjectName("badge")
        page.add_indicator(self.badge)
        side.add(
            "analysis",
            Card(_("Analysis"), self.text, self._buttons),
            when=lambda: not inspector.active,
        )
        commands.bind_switch(LIVE_ANALYSIS)
        commands.bind_switch(SHOW_FORCED)
        sheet.subscribe(self._follow)
        inspector.changed.connect(self._paint)
        settings.watch(self, self._restart, LIVE_ANALYSIS, SHOW_FORCED)

    def _follow(self, change: Change) -> None:
        if change & (Change.PUZZLE | Change.MODE):
            self._restart()
        elif Change.SOLUTION in change:
            self._paint()

    def _restart(self) -> None:
        self._lane.cancel()
        self._pause.stop()
        self.verdict = self.only_solution = self._forced = self._conflict = None
        self._paint()
        editing = self._sheet.mode == Mode.EDIT and not self._sheet.is_blank
        wanted = self._settings.get(LIVE_ANALYSIS)
        self.badge.setVisible(editing and wanted)
        if editing and wanted:
            self._say(_("Checking…"), Tone.PLAIN, _("Checking…"))
            self._pause.start()
        else:
            choices = map(self._commands.choice, ("verify", "live_analysis"))
            self._say("", Tone.PLAIN, _("Live analysis is off."), *choices)

    def _start(self, limit: float | None) -> None:
        self._say(_("Checking…"), Tone.PLAIN, _("Checking…"))
        self.started.emit()
        self._lane.start(
            partial(self._analyse, self._sheet.puzzle, self._settings.get(SHOW_FORCED), limit)
        )

    def _analyse(self, puzzle: Puzzle, with_forced: bool, limit: float | None, job: Job) -> None:
        """Runs in the background, and posts each stage as it is done."""
        result = verify(puzzle, time_limit=limit, cancel=job.cancel)
        job.post(partial(self._show_verdict, result))
        # The verdict stands, even if a later stage stops with nothing to add.
        with suppress(StoppedError):
            if result.verdict == Verdict.NONE:
                if conflict := find_conflict(puzzle, time_limit=limit, cancel=job.cancel):
                    job.post(partial(self._show_conflict, conflict))
            elif result.verdict == Verdict.UNIQUE:
                (solution,) = result.solutions
                job.post(partial(self._show_forced, Forced(solution, frozenset()), None))
                grade = grade_of(puzzle, solution, Budget(limit and 6 * limit, job.cancel))
                job.post(partial(self._show_grade, grade))
            elif result.verdict == Verdict.MULTIPLE:
                forced = with_forced and forced_cells(puzzle, time_limit=limit, cancel=job.cancel)
                if forced:
                    job.post(partial(self._show_open_area, forced))

    def _show_verdict(self, result: Result) -> None:
        self.verdict = result.verdict
        self.only_solution = result.solutions[0] if result.verdict == Verdict.UNIQUE else None
        if not (self._sheet.puzzle.arrows or self._sheet.puzzle.givens):
            self._say(
                _("No arrows yet"), Tone.PLAIN, _("Drag across the board to draw the first arrow.")
            )
        elif result.verdict == Verdict.UNIQUE:
            self._say(
                _("Unique"),
                Tone.GOOD,
                _("There is exactly one solution."),
                *map(self._commands.choice, ("spare", "path")),
            )
        elif result.verdict == Verdict.MULTIPLE:
            self._say_multiple(_("There is more than one solution."))
        elif result.verdict == Verdict.NONE:
            self._say(
                _("No solution"), Tone.BAD, _("It is proved that this puzzle cannot be solved.")
            )
        else:
            choices = [self._keep_trying()] if result.reason == Reason.TIME else []
            self._say(_("Undecided"), Tone.PLAIN, (result.reason or Reason.TIME).sentence, *choices)
        self.decided.emit()

    def _show_conflict(self, conflict: Conflict) -> None:
        self._conflict = conflict_overlay(conflict)
        self.text.say(conflict.message)
        self._paint()
        self.surveyed.emit()

    def _show_open_area(self, forced: Forced) -> None:
        open_cells = frozenset(self._sheet.puzzle.cells()) - forced.squares - forced.dots
        if forced.complete:
            text = ngettext(
                "The solutions differ in {count} tinted cell, and agree on any other.",
                "The solutions differ in {count} tinted cells, and agree on any other.",
                len(open_cells),
            )
            self._say_multiple(text.format(count=len(open_cells)))
        else:
            text = _(
                "There is more than one solution. The marked cells are forced, and more may be."
            )
            self._say_multiple(
                text, *([self._keep_trying()] if forced.reason == Reason.TIME else [])
            )
        self._show_forced(forced, open_cells if forced.complete else None)

    def _show_forced(self, forced: Forced, open_cells: Cells | None) -> None:
        self._forced = Overlay(
            Marks(forced.squares, forced.dots), open_cells=open_cells or frozenset()
        )
        self._paint()
        self.surveyed.emit()

    def _show_grade(self, grade: Grade) -> None:
        if self._sheet.puzzle.arrows:
            self.badge.setText(f"{_('Unique')} · {grade.label}")
            self.text.say(
                _("There is exactly one solution. Its grade is {grade}.").format(grade=grade.label)
            )

    def _say_multiple(self, text: str, *more: Choice) -> None:
        self._say(
            _("Multiple solutions"),
            Tone.INFO,
            text,
            self._commands.choice("browse"),
            self._commands.choice("make_unique"),
            *more,
        )

    def _say(self, badge: str, tone: Tone, text: str, *choices: Choice) -> None:
        self.badge.setText(badge)
        set_tone(self.badge, tone)
        self.text.say(text)
        self._buttons.offer(choices)

    def _keep_trying(self) -> Choice:
        return Choice(_("Keep Trying"), partial(self._start, None))

    def _paint(self) -> None:
        spoils = self._sheet.concealed and self.verdict == Verdict.UNIQUE
        forced = self._forced if self._settings.get(SHOW_FORCED) and not spoils else None
        if forced:
            drawn = self._sheet.solution
            forced = replace(forced, ghosts=forced.ghosts.without(drawn.squares | drawn.dots))
        self._board.set_overlay(self, None if self._inspector.active else forced or self._conflict)
