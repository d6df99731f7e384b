"""The verdict, forced cells and grade, worked out in stages while the setter draws."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QLabel, QSizePolicy, QVBoxLayout, QWidget

from evolomino.advice.drafts.live_reports import Report, Watch
from evolomino.budget import Reason
from evolomino.deduce import Grade
from evolomino.language import _
from evolomino.puzzle import Cells, Marks, Puzzle, neighbours
from evolomino.search import Verdict
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.scene import Overlay
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import Inspector, keep_trying
from evolomino_gui.frame.jobs import Job, Lane
from evolomino_gui.frame.pages import Page
from evolomino_gui.frame.settings import AIM, LIVE_ANALYSIS, SHOW_FORCED, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import ButtonPair, Card, Choice, Remark, set_tone
from evolomino_gui.setting.conflicts import conflict_overlay
from evolomino_gui.setting.findings import Finding, finding_of, switched_off
from evolomino_gui.setting.gauge import Gauge
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.sheet import Change, Sheet

# In milliseconds, from a change to its analysis. A shorter pause answers sooner, but starts work
# that the next change throws away, and in a drag the next change is likely.
_PAUSE_IN_A_DRAG = 200
_PAUSE_AFTER_A_STEP = 30
# More would decide more drafts, but keep a core busy with work that nobody asked for.
_SECONDS_A_STAGE = 10.0
# The longest finding needs this many in the narrowest panel.
_LINES = 3


class LiveAnalysis(QObject):
    started = Signal()
    told = Signal()
    """The report has changed in any way."""
    decided = Signal()
    surveyed = Signal()
    """All cells are known to be forced or open, or the conflict is on the board."""

    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        side: SidePanel,
        page: Page,
        board: BoardView,
        pointer: Pointer,
        inspector: Inspector,
        settings: Settings,
        lane: Lane,
    ) -> None:
        super().__init__(page)
        self._sheet = sheet
        self._commands = commands
        self._board = board
        self._inspector = inspector
        self._settings = settings
        self._lane = lane
        self._pointer = pointer
        self._report = Report()
        self._pause = QTimer(self, singleShot=True)
        self._pause.timeout.connect(lambda: self._start(_SECONDS_A_STAGE))
        self.badge = QLabel()
        self.text = Remark(_LINES)
        self._gauge = Gauge()
        self._buttons = ButtonPair()
        self.card = Card(_("Analysis"), _in_the_room_of(self.text, self._gauge), self._buttons)
        self.badge.setObjectName("badge")
        page.add_indicator(self.badge)
        side.add("analysis", self.card)
        commands.bind_switch(LIVE_ANALYSIS)
        commands.bind_switch(SHOW_FORCED)
        sheet.subscribe(self._follow)
        inspector.changed.connect(self._paint)
        settings.watch(self, self._restart, LIVE_ANALYSIS, SHOW_FORCED)
        settings.watch(self, self._tell, AIM)

    @property
    def report(self) -> Report:
        return self._report

    @property
    def verdict(self) -> Verdict | None:
        return self._report.verdict

    @property
    def only_solution(self) -> Cells | None:
        return self._report.forced.squares if self.verdict == Verdict.UNIQUE else None

    @property
    def _is_on(self) -> bool:
        sheet = self._sheet
        editing = sheet.mode == Mode.EDIT and not sheet.is_blank and sheet.offer is None
        return editing and (self._settings.get(LIVE_ANALYSIS) or bool(sheet.tracing))

    def _follow(self, change: Change) -> None:
        if change & (Change.PUZZLE | Change.MODE):
            self._restart()
        elif Change.TRACING in change and not self._settings.get(LIVE_ANALYSIS):
            # It runs only for the sake of a picture, which may have come or gone.
            self._restart()
        elif change & (Change.SOLUTION | Change.TRACING):
            self._paint()
        if Change.SETTLED in change and self._pause.isActive():
            self._pause.start(_PAUSE_AFTER_A_STEP)

    def _restart(self) -> None:
        self._lane.cancel()
        self._pause.stop()
        self._report = Report()
        self._paint()
        self._tell()
        if self._is_on:
            self._pause.start(_PAUSE_IN_A_DRAG)

    def _start(self, seconds_a_stage: float | None) -> None:
        self.started.emit()
        puzzle = self._sheet.puzzle
        near = self._pointer.cursor
        with_cells = self._settings.get(SHOW_FORCED)

        def work(job: Job) -> None:
            watch = Watch(puzzle, near, job.time_limit, job.cancel)
            for report in watch.reports(with_cells=with_cells):
                job.post(partial(self._show, report))

        self._lane.start(work, time_limit=seconds_a_stage)

    def _show(self, report: Report) -> None:
        before = self._report
        self._report = report
        self._tell()
        self._paint()
        if report.verdict != before.verdict:
            self.decided.emit()
        if (report.is_whole or report.conflict) and not before.is_whole:
            self.surveyed.emit()

    def _finding(self) -> Finding:
        if not self._is_on:
            return switched_off()
        return finding_of(self._sheet.puzzle, self._report, Grade(self._settings.get(AIM)))

    def _tell(self) -> None:
        finding = self._finding()
        self.badge.setText(finding.badge)
        set_tone(self.badge, finding.tone)
        self.text.say(finding.text, finding.more)
        self._gauge.show_level(finding.grade, finding.level)
        choices = [Choice(label, self._commands[name].trigger) for name, label in finding.commands]
        report = self._report
        if Reason.TIME in (report.reason, report.result and report.result.reason):
            choices = [*choices[:1], keep_trying(self._start_without_limit)]
        self._buttons.offer(choices)
        self.told.emit()

    def _start_without_limit(self) -> None:
        self._report = Report()
        self._tell()
        self._start(seconds_a_stage=None)

    def _paint(self) -> None:
        report = self._report
        overlay = (
            conflict_overlay(report.conflict) if report.conflict else Overlay(focus=report.waiting)
        )
        # Until it is known not to be unique, what is deduced may give a puzzle away.
        may_be_unique = report.verdict in (None, Verdict.UNIQUE, Verdict.UNDECIDED)
        spoils = self._sheet.concealed and may_be_unique
        if self._sheet.tracing and self._sheet.tracing.doubts:
            # The cells to check come first, and other marked cells would be taken for them.
            overlay = Overlay()
        elif self._sheet.document.is_traced:
            # A misread board shares most of its solution with the real one.
            overlay = replace(overlay, open_cells=report.open_cells)
        elif self._settings.get(SHOW_FORCED) and not spoils:
            drawn = self._sheet.solution
            ghosts = _lasting(self._sheet.puzzle, report).without(drawn.squares | drawn.dots)
            if drawn:
                ghosts = ghosts.without(self._sheet.puzzle.givens)
            overlay = replace(overlay, ghosts=ghosts, open_cells=report.open_cells)
        is_idle = self._inspector.active or overlay == Overlay()
        self._board.set_overlay(self, None if is_idle else overlay)
        self.badge.setVisible(self._is_on)


def _in_the_room_of(text: Remark, gauge: Gauge) -> QWidget:
    """The gauge takes its room from the text, so that the card keeps its size."""
    room = QWidget()
    room.setFixedHeight(text.height())
    text.setMinimumHeight(0)
    text.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
    column = QVBoxLayout(room)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(0)
    column.addWidget(text, 1)
    column.addWidget(gauge)
    return room


def _lasting(puzzle: Puzzle, report: Report) -> Marks:
    """The forced cells, without the dots that only say that no arrow has come near yet."""
    if puzzle.arrows and not report.waiting:
        return report.forced
    anchored = report.forced.squares - report.waiting
    near = {cell for square in anchored for cell in neighbours(square)}.union(puzzle.arrow_at)
    return Marks(anchored, report.forced.dots & near)
