"""The clock above the board, and pausing."""

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QLabel

from evolomino.language import _
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import Inspector
from evolomino_gui.frame.pages import Page
from evolomino_gui.frame.settings import SHOW_TIMER, Settings
from evolomino_gui.frame.widgets import emphasised
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.sheet import Change, Sheet
from evolomino_gui.workspace.stopwatch import clock_text
from evolomino_gui.workspace.workspace import View

# Several ticks a second keep the clock from seeming to skip one.
_TICK_MILLISECONDS = 250
# A crash loses at most these five seconds of the clock. Fewer would write to the disk more often.
_TICKS_BETWEEN_SAVES = 20


class Timer(QObject):
    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        page: Page,
        board: BoardView,
        inspector: Inspector,
        settings: Settings,
    ) -> None:
        super().__init__(page)
        self._sheet = sheet
        self._commands = commands
        self._board = board
        self._inspector = inspector
        self._settings = settings
        self._paused = False
        self._finished = False
        self._ticks = 0
        self._label = QLabel()
        self._label.setFont(emphasised(self._label.font(), 1.2))
        page.add_indicator(self._label)
        commands.bind("pause", self._toggle_pause, View.PLAY, checked=lambda: self._paused)
        commands.bind_switch(SHOW_TIMER)
        ticker = QTimer(self, interval=_TICK_MILLISECONDS)
        ticker.timeout.connect(self._tick)
        ticker.start()
        sheet.subscribe(self._follow)
        board.cover_clicked.connect(self._resume)
        inspector.changed.connect(self._resume_for_answer)
        settings.watch(self, self._update, SHOW_TIMER)

    def set_finished(self, finished: bool) -> None:
        self._finished = finished
        self._update()

    def _toggle_pause(self) -> None:
        self._sheet.settle()
        self._inspector.clear()
        self._paused = not self._paused
        self._update()

    def _resume(self) -> None:
        if self._paused:
            self._paused = False
            self._commands.refresh()
        self._update()

    def _resume_for_answer(self) -> None:
        if self._inspector.active:
            self._resume()

    def _follow(self, change: Change) -> None:
        if change & (Change.ATTEMPT | Change.MODE):
            self._resume()

    def _tick(self) -> None:
        self._update()
        if self._sheet.game.clock.running:
            self._sheet.catch_up()
            self._ticks += 1
            if self._ticks % _TICKS_BETWEEN_SAVES == 0:
                self._sheet.keep_progress()

    def _is_away(self) -> bool:
        window = self._board.window()
        if window.isMinimized() or not window.isVisible():
            return True
        # Wayland never says that a window is minimised, only that none of it is on a screen.
        return not window.windowHandle().isExposed()

    def _update(self) -> None:
        playing = self._sheet.mode == Mode.PLAY
        game = self._sheet.game
        game.clock.set_running(playing and not (self._paused or self._finished or self._is_away()))
        self._label.setVisible(playing and self._settings.get(SHOW_TIMER))
        self._label.setText(clock_text(game.seconds))
        if self._paused != self._board.covered:
            self._board.cover(_("Paused. Click, or press F4, to go on.") if self._paused else "")
