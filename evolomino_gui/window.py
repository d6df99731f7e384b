"""The main window. It only wires the parts together."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QByteArray, QEvent, QSize
from PySide6.QtGui import QCloseEvent, QKeyEvent, QKeySequence, QResizeEvent, QShortcut
from PySide6.QtWidgets import QMainWindow, QSplitter, QVBoxLayout, QWidget

from evolomino_gui.board.keys import key_of
from evolomino_gui.board.palette import Palette
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.appearance import Appearance
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.files import Files
from evolomino_gui.frame.inbox import Inbox
from evolomino_gui.frame.inspector import Inspector
from evolomino_gui.frame.jobs import Jobs
from evolomino_gui.frame.lifting import Lifting
from evolomino_gui.frame.macos import IS_MAC
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.opening import Opening
from evolomino_gui.frame.pages import BoardPage, Pages
from evolomino_gui.frame.recent import RecentFiles
from evolomino_gui.frame.recovery import Recovery
from evolomino_gui.frame.settings import GEOMETRY, SPLITTER, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.status_bar import StatusBar
from evolomino_gui.frame.tabs import TabStrip
from evolomino_gui.frame.theme import application_icon
from evolomino_gui.frame.toolbar import Toolbar
from evolomino_gui.packs.arranging import Arranging
from evolomino_gui.packs.gathering import Gathering
from evolomino_gui.packs.pack_page import PackPage
from evolomino_gui.packs.pager import Pager
from evolomino_gui.playing.attempts import Attempts
from evolomino_gui.playing.checking import Checking
from evolomino_gui.playing.finish import Finish
from evolomino_gui.playing.hints import Hints
from evolomino_gui.playing.library_page import LibraryPage
from evolomino_gui.playing.pens import Pens
from evolomino_gui.playing.revealing import Revealing
from evolomino_gui.playing.timer import Timer
from evolomino_gui.playing.tutorial import Tutorial
from evolomino_gui.setting.clipboard import Clipboard
from evolomino_gui.setting.conflicts import Conflicts
from evolomino_gui.setting.design import Design
from evolomino_gui.setting.editing import Editing
from evolomino_gui.setting.live import LiveAnalysis
from evolomino_gui.setting.my_solution import MySolution
from evolomino_gui.setting.new_puzzles import NewPuzzles
from evolomino_gui.setting.offers.asking import AskingForOffers
from evolomino_gui.setting.offers.making import OfferMaker
from evolomino_gui.setting.offers.strip import OfferStrip
from evolomino_gui.setting.offers.viewing import ViewingOffers
from evolomino_gui.setting.solving import Solving
from evolomino_gui.setting.solving_path import SolvingPath
from evolomino_gui.setting.tools import Tools
from evolomino_gui.setting.tracing.comparing import Comparing
from evolomino_gui.setting.tracing.reminder import Reminder
from evolomino_gui.sharing.exporting import Exporting
from evolomino_gui.workspace.store import Store
from evolomino_gui.workspace.workspace import View, Workspace

# At the first start, the window is this large, or as large as the screen less room for its frame.
_FIRST_SIZE = QSize(1240, 800)
_ROOM_FOR_FRAME = QSize(20, 40)
_FIRST_PANEL_WIDTH = 350


class MainWindow(QMainWindow):
    def __init__(self, settings: Settings, home: Path) -> None:
        super().__init__()
        self.settings = settings
        self.notices = Notices()
        jobs = Jobs(self, self.notices.error)
        self.jobs = jobs
        store = Store(
            home,
            on_trouble=lambda text: jobs.post(partial(self.notices.alarm, text)),
            on_remark=lambda text: jobs.post(partial(self.notices.warning, text)),
        )
        self.workspace = Workspace(store)
        self._wire_frame()
        self._wire_playing()
        self._wire_setting()
        self._wire_packs()
        Exporting(
            self, self.workspace, self.commands, self.side, self.notices, settings, jobs.lane()
        )
        self._lay_out()
        Appearance(self, self.commands, self.board, settings).paint()
        self.workspace.subscribe(self._refresh)
        self.inspector.changed.connect(self._refresh)
        settings.changed.connect(self._refresh)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._toolbar.fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if (key := key_of(event)) != event.key():
            self.commands.run_key(QKeySequence(event.modifiers().value | key))
        else:
            super().keyPressEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.ActivationChange and self.isActiveWindow():
            self.workspace.note_changed_files()
        super().changeEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        """Unsaved work comes back at the next start. Only if it would not is the user asked."""
        if self.jobs.closed:
            return
        self.workspace.note_changed_files()
        if not self.recovery.save_now() and not self.files.close_unsaved():
            event.ignore()
            return
        self.settings.set(GEOMETRY, self.saveGeometry().toBase64().toStdString())
        self.settings.set(SPLITTER, self._splitter.saveState().toBase64().toStdString())
        self.settings.sync()
        self.hide()
        self.jobs.shut_down()
        self.recovery.close()

    def _wire_frame(self) -> None:
        workspace = self.workspace
        settings = self.settings
        notices = self.notices
        self.pointer = Pointer(workspace.sheet)
        self.board = BoardView(workspace.sheet, self.pointer)
        self.board_page = BoardPage(self.board, workspace)
        self.side = SidePanel(workspace, notices, self.board, settings)
        commands = Commands(self, workspace, settings, self._refresh)
        self.commands = commands
        self.inspector = Inspector(workspace.sheet, self.board, settings, self.jobs.lane())
        self.side.add("answer", self.inspector, when=lambda: self.inspector.active)
        self.files = Files(self, workspace, commands, notices, settings)
        self.opening = Opening(self, workspace, commands, notices, settings, self.jobs.lane())
        self.recovery = Recovery(self, workspace, notices, settings)
        self.tabs = TabStrip(workspace, commands, self.files)
        Lifting(commands, self.side, self.board, self.pointer)
        RecentFiles(self, commands, settings, self.opening)
        self.inbox = Inbox(self, workspace.store.folder, self.opening.open)
        if IS_MAC:
            QShortcut(QKeySequence("Ctrl+M"), self, self.showMinimized)
        commands.bind("dismiss", self._dismiss)
        commands.bind("quit", self.close)

    def _wire_playing(self) -> None:
        workspace = self.workspace
        sheet = self.workspace.sheet
        commands = self.commands
        side = self.side
        board = self.board
        inspector = self.inspector
        settings = self.settings
        lane = self.jobs.lane
        timer = Timer(sheet, commands, self.board_page, board, inspector, settings)
        self.finish = Finish(workspace, commands, side, board, timer, settings, lane())
        Attempts(sheet, commands, side, self.notices)
        Checking(sheet, commands, side, inspector, board, settings, lane())
        Pens(commands, side, self.pointer)
        Revealing(sheet, commands, inspector)
        Hints(sheet, commands, inspector, board, self.pointer)
        Tutorial(workspace, commands, side, self.finish, self._colours, settings)
        self.library_page = LibraryPage(
            workspace, commands, side, self.opening, self.finish, self._colours, settings, self.jobs
        )

    def _wire_setting(self) -> None:
        workspace = self.workspace
        sheet = self.workspace.sheet
        commands = self.commands
        side = self.side
        board = self.board
        inspector = self.inspector
        notices = self.notices
        settings = self.settings
        lane = self.jobs.lane
        NewPuzzles(self, workspace, commands, notices, settings, lane())
        self.tools = Tools(self, commands, self.pointer, notices, settings)
        Editing(sheet, commands, side, notices, self.pointer, self._colours)
        Clipboard(sheet, commands, notices, self.pointer, self.tools, self.opening)
        self.live = LiveAnalysis(
            sheet, commands, side, self.board_page, board, self.pointer, inspector, settings, lane()
        )
        MySolution(sheet, commands, board, inspector, self.live, lane())
        Comparing(workspace, commands, side, board, self.pointer, inspector, self.live)
        Reminder(sheet, commands, side, lane())
        maker = OfferMaker(workspace, inspector, notices, settings, lane())
        maker.changed.connect(self._refresh)
        asking = AskingForOffers(workspace, commands, inspector, self.pointer, maker, settings)
        self.offers = OfferStrip(workspace, commands, self.board_page, maker, self._colours)
        ViewingOffers(workspace, commands, side, board, self.pointer, maker, notices)
        Solving(sheet, commands, inspector, settings, asking.make_the_only_one)
        Design(sheet, commands, side, self.pointer, inspector, notices, settings)
        SolvingPath(workspace, commands, inspector)
        Conflicts(workspace, commands, inspector)

    def _wire_packs(self) -> None:
        workspace = self.workspace
        commands = self.commands
        lane = self.jobs.lane
        self.pack_page = PackPage(workspace, commands, self.side, self._colours, self.jobs)
        Arranging(workspace, commands, self.pack_page.cards, self.notices)
        Gathering(workspace, commands, self.side, self.notices, self.opening, self.settings, lane())
        Pager(workspace, commands, self.board_page)

    def _lay_out(self) -> None:
        pages = {
            View.BOARD: self.board_page,
            View.CARDS: self.pack_page,
            View.LIBRARY: self.library_page,
        }
        self._splitter = QSplitter(childrenCollapsible=False, handleWidth=1)
        self._splitter.addWidget(Pages(self.workspace, pages))
        self._splitter.addWidget(self.side)
        self._splitter.setStretchFactor(0, 1)
        self._splitter.setSizes([_FIRST_SIZE.width() - _FIRST_PANEL_WIDTH, _FIRST_PANEL_WIDTH])
        centre = QWidget()
        self.setCentralWidget(centre)
        column = QVBoxLayout(centre)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.tabs)
        column.addWidget(self._splitter, 1)
        self._toolbar = Toolbar(self.commands)
        self.addToolBar(self._toolbar)
        self.setStatusBar(StatusBar(self.workspace, self.commands, self.board, self.tools.advice))
        self.setWindowIcon(application_icon())
        self.resize((self.screen().availableSize() - _ROOM_FOR_FRAME).boundedTo(_FIRST_SIZE))
        self.restoreGeometry(QByteArray.fromBase64(self.settings.get(GEOMETRY).encode()))
        self._splitter.restoreState(QByteArray.fromBase64(self.settings.get(SPLITTER).encode()))

    def _colours(self) -> Palette:
        return self.board.colours

    def _refresh(self) -> None:
        """Bring the commands and cards in line with the state."""
        self.commands.refresh()
        self._toolbar.show_view(self.workspace.view)
        self.side.refresh()

    def _dismiss(self) -> None:
        if self.workspace.view == View.OFFER and not self.inspector.active:
            self.workspace.show_offer(None)
        self.inspector.clear()
        self.notices.dismiss()
        self.pointer.select(None)
        self.pointer.put_down()
        self.finish.replay.skip()
        if self.workspace.view in View.BOARD:
            self.board.setFocus()
