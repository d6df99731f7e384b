"""The main window. It only wires the parts together."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QSize
from PySide6.QtGui import QCloseEvent, QResizeEvent
from PySide6.QtWidgets import QMainWindow, QSplitter

from evolomino.language import _
from evolomino_gui.frame.appearance import Appearance
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.files import Files
from evolomino_gui.frame.opening import Opening
from evolomino_gui.frame.recent import RecentFiles
from evolomino_gui.frame.recovery import Recovery, Slot
from evolomino_gui.frame.settings import GEOMETRY, SPLITTER, Settings
from evolomino_gui.frame.theme import application_icon
from evolomino_gui.frame.undoing import add_undo_commands
from evolomino_gui.frame.widgets import ElidedLabel
from evolomino_gui.packs.pack_page import PackEditor
from evolomino_gui.playing.checking import Checking
from evolomino_gui.playing.hints import Hints
from evolomino_gui.playing.library_page import Library
from evolomino_gui.playing.playing import Playing
from evolomino_gui.playing.tutorial import Tutorial
from evolomino_gui.setting.advising import Workbench
from evolomino_gui.setting.clipboard import Clipboard
from evolomino_gui.setting.editing import Editing
from evolomino_gui.setting.generating import Generating
from evolomino_gui.setting.live import LiveAnalysis
from evolomino_gui.setting.solving import Solving
from evolomino_gui.sharing.exporting import Exporting
from evolomino_gui.sharing.pack_export import PackExport
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.document import Mode


class MainWindow(QMainWindow):
    def __init__(self, settings: Settings, home: Path, slot: Slot) -> None:
        super().__init__()
        self.shell = shell = Shell(self, settings, home)
        recent = RecentFiles(shell)
        self.files = files = Files(shell, recent)
        self.playing = playing = Playing(shell)
        Tutorial(shell, files, playing)
        self.library = library = Library(shell, files, playing)
        self.opening = opening = Opening(shell, files, library, recent)
        self.pack_editor = PackEditor(shell, files, library, opening, Generating(shell, files))
        Clipboard(shell, opening, Editing(shell))
        add_undo_commands(shell, self.pack_editor)
        Checking(shell)
        Hints(shell)
        Workbench(shell, Solving(shell))
        self.live = LiveAnalysis(shell)
        Exporting(shell, library, self.pack_editor)
        PackExport(shell, self.pack_editor, recent)
        self.recovery = Recovery(shell, files, self.pack_editor, slot)
        appearance = Appearance(shell)
        shell.commands.add(Section(Menu.FILE, 9), "quit", _("&Quit"), self.close, "Ctrl+Q")
        shell.commands.build()
        appearance.paint()
        self._lay_out()
        files.load(library.first_puzzle, Mode.PLAY, None)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.shell.commands.fit_toolbar()

    def closeEvent(self, event: QCloseEvent) -> None:
        shell = self.shell
        if shell.jobs.closed:
            return
        if not (self.files.may_discard() and self.pack_editor.may_discard()):
            event.ignore()
            return
        shell.leaving_puzzle.emit()
        shell.settings.set(GEOMETRY, self.saveGeometry().toBase64().toStdString())
        shell.settings.set(SPLITTER, self._splitter.saveState().toBase64().toStdString())
        shell.settings.sync()
        self.hide()
        shell.jobs.shut_down()
        self.recovery.close()

    def _lay_out(self) -> None:
        shell = self.shell
        self._splitter = QSplitter(childrenCollapsible=False, handleWidth=1)
        self._splitter.addWidget(shell.pages)
        self._splitter.addWidget(shell.side)
        self._splitter.setStretchFactor(0, 1)
        self._splitter.setSizes([890, 350])
        self.setCentralWidget(self._splitter)
        cell = ElidedLabel()
        cell.setObjectName("muted")
        cell.setAccessibleName(_("Cell under the cursor"))
        shell.board.described.connect(cell.setText)
        shell.place_changed.connect(lambda: cell.setVisible(shell.place in Place.BOARD))
        self.statusBar().insertWidget(0, cell, 1)
        self.statusBar().setContentsMargins(8, 0, 0, 0)
        self.setWindowIcon(application_icon())
        self.resize((self.screen().availableSize() - QSize(20, 40)).boundedTo(QSize(1240, 800)))
        self.restoreGeometry(QByteArray.fromBase64(shell.settings.get(GEOMETRY).encode()))
        self._splitter.restoreState(QByteArray.fromBase64(shell.settings.get(SPLITTER).encode()))
