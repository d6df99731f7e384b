"""What the features share: the document, the board, and the places to put things."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QWidget

from evolomino.entry import Entry
from evolomino.puzzle import Puzzle
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.board_page import BoardPage
from evolomino_gui.frame.commands import Commands, Keys, Place, Section
from evolomino_gui.frame.inspector import Inspector
from evolomino_gui.frame.jobs import Jobs
from evolomino_gui.frame.settings import TIME_LIMIT, Setting, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.workspace.document import Change, Document, Mode
from evolomino_gui.workspace.progress import ProgressBook
from evolomino_gui.workspace.store import Store


class Shell(QObject):
    place_changed = Signal()
    leaving_puzzle = Signal()
    """Another puzzle is about to be loaded, or the window to close."""
    solution_shown = Signal()
    """The solver has put a whole solution on the board."""
    work_changed = Signal()
    """Something outside the document has changed that a recovery file should hold."""

    def __init__(self, window: QMainWindow, settings: Settings, folder: Path) -> None:
        super().__init__(window)
        self.window, self.settings = window, settings
        self.document = Document(Entry(Puzzle(7, 7)))
        self.pointer = Pointer(self.document)
        self.board = BoardView(self.document, self.pointer)
        self.header = BoardPage(self.board)
        self.side = SidePanel()
        self.notices = self.side.notices
        self.jobs = Jobs(self, self.notices.error)
        self.store = Store(folder, lambda text: self.jobs.post(partial(self.notices.error, text)))
        self.progress = ProgressBook(self.store)
        self.commands = Commands(window, self.refresh)
        self.inspector = Inspector(self.document, self.board, self.jobs)
        self.pages = QStackedWidget()
        self.pages.addWidget(self.header)
        self.side.add(self.inspector, Place.BOARD, rank=20, when=lambda: self.inspector.active)
        self.inspector.changed.connect(self.refresh)
        self._page_place: Place | None = None
        self._announced: Place | None = None
        self.document.subscribe(self._follow)
        settings.changed.connect(self.refresh)
        self.work_changed.connect(self.refresh)

    @property
    def place(self) -> Place:
        return self._page_place or (Place.PLAY if self.document.mode == Mode.PLAY else Place.EDIT)

    def is_at(self, place: Place) -> bool:
        return self.place == place

    def time_limit(self, limited: bool) -> float | None:
        """The user's limit, which "Keep Trying" lifts."""
        return self.settings.get(TIME_LIMIT) if limited else None

    def show_board(self, mode: Mode | None = None) -> None:
        self._page_place = None
        self.pages.setCurrentWidget(self.header)
        self.document.set_mode(mode or self.document.mode)
        self.board.setFocus()
        self.refresh()

    def show_page(self, place: Place, page: QWidget) -> None:
        self._page_place = place
        self.pages.setCurrentWidget(page)
        page.setFocus()
        self.refresh()

    def watch(self, listener: Callable[[], None], *settings: Setting[Any]) -> None:
        for setting in settings:
            self.settings.watch(setting, listener, self)

    def add_switch(
        self,
        section: Section,
        setting: Setting[bool],
        text: str,
        *keys: Keys,
        icon: str = "",
        toolbar: int = 0,
    ) -> None:
        """A command that turns a setting on and off."""
        read = partial(self.settings.get, setting)

        def toggle() -> None:
            self.settings.set(setting, not read())

        self.commands.add(
            section, setting.key, text, toggle, *keys, icon=icon, toolbar=toolbar, checked=read
        )

    def refresh(self) -> None:
        """Bring the commands and cards in line with the state."""
        if self.place != self._announced:
            self._announced = self.place
            self.place_changed.emit()
        self.commands.refresh(self.place)
        self.side.refresh(self.place)

    def _follow(self, change: Change) -> None:
        if Change.SETTLED in change:
            self.refresh()
