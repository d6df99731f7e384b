"""Noticing that the puzzle is solved, and what comes next."""

from collections.abc import Callable
from functools import partial

from evolomino.language import _
from evolomino.rules import is_solved
from evolomino_gui.board.speech import announce
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.jobs import Lane
from evolomino_gui.frame.settings import SHOW_TIMER, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Buttons,
    Card,
    Choice,
    Paragraph,
    Tone,
    emphasised,
    set_tone,
)
from evolomino_gui.playing.replay import Replay
from evolomino_gui.playing.timer import Timer
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.sheet import Change
from evolomino_gui.workspace.stopwatch import clock_text
from evolomino_gui.workspace.workspace import View, Workspace


class Finish:
    def __init__(
        self,
        workspace: Workspace,
        commands: Commands,
        side: SidePanel,
        board: BoardView,
        timer: Timer,
        settings: Settings,
        lane: Lane,
    ) -> None:
        self.solved = False
        self.offers: list[Callable[[], Choice | None]] = []
        """What to do next. The first that has something to offer is shown."""
        self._sheet = workspace.sheet
        self._progress = workspace.progress
        self._side = side
        self._board = board
        self._timer = timer
        self._settings = settings
        self._lane = lane
        self._verdict = Paragraph()
        self._onward = Buttons()
        self._card = Card(_("Solved!"), self._onward, self._verdict)
        self._next: Choice | None = None
        self.replay = Replay(self._sheet, board)
        commands.bind("go_on", self._go_on, View.PLAY, enabled=lambda: self.solved and self._next)
        self._commands = commands
        self._card.heading.setFont(emphasised(self._card.font(), 1.4))
        set_tone(self._card, Tone.GOOD)
        side.add("finish", self._card, when=lambda: self.solved)
        self._sheet.subscribe(self._follow)

    def _follow(self, change: Change) -> None:
        sheet = self._sheet
        if change & (Change.PUZZLE | Change.ATTEMPT):
            self._lane.cancel()
            self._set_solved(solved=False)
        if Change.SETTLED in change and sheet.mode == Mode.PLAY and sheet.puzzle.arrows:
            puzzle = sheet.puzzle
            squares = sheet.marks.squares
            by_a_move = not change & (Change.LOADED | Change.MODE)
            self._lane.start(
                lambda _job: is_solved(puzzle, squares), partial(self._judged, by_a_move=by_a_move)
            )

    def _judged(self, solved: bool, *, by_a_move: bool) -> None:
        self._set_solved(solved=solved)
        if solved:
            self._sheet.keep_progress(finished=by_a_move and not self._sheet.game.attempt.revealed)
            text = self._summary()
            self._verdict.say(text)
            self._next = next(filter(None, (offer() for offer in self.offers)), None)
            self._onward.offer([self._next] if self._next else [])
            self._commands.refresh()
            if by_a_move:
                self.replay.play()
            announce(self._card, _("Solved!") + f" {text}")

    def _go_on(self) -> None:
        if self._next:
            self._next.run()

    def _summary(self) -> str:
        game = self._sheet.game
        if game.attempt.revealed:
            return _("You revealed the solution.")
        if not game.is_test and game.puzzle in self._progress.seen_solutions:
            return _("You have seen this puzzle's solution, so your time does not count as a best.")
        if game.hinted:
            return _("You had help, so your time does not count as a best.")
        if not self._settings.get(SHOW_TIMER):
            return _("Every rule is met.")
        time = clock_text(game.seconds)
        best = None if game.is_test else self._progress.of(game.puzzle).best
        if best is None or clock_text(best) == time:
            return _("Your time is {time}.").format(time=time)
        return _("Your time is {time}, and your best is {best}.").format(
            time=time, best=clock_text(best)
        )

    def _set_solved(self, *, solved: bool) -> None:
        if solved != self.solved:
            self.solved = solved
            self._board.set_solved(solved)
            self._timer.set_finished(solved)
            self._side.refresh()
            self._commands.refresh()
