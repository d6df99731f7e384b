"""The picture on the board, the card that leads through its doubts, and reading it again."""

import time
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QHBoxLayout, QLabel, QLineEdit, QSlider, QWidget

from evolomino.language import _
from evolomino.puzzle import Cell, Cells
from evolomino.scanning import Trouble
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.scene import Backdrop, Overlay
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import Answer, Inspector
from evolomino_gui.frame.jobs import Job
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    ButtonPair,
    Buttons,
    Card,
    Choice,
    Paragraph,
    Tone,
    height_of_lines,
    set_tone,
)
from evolomino_gui.setting.live import LiveAnalysis
from evolomino_gui.setting.tracing.backdrop import backdrop_of
from evolomino_gui.setting.tracing.close_up import CloseUp
from evolomino_gui.setting.tracing.corners import ask_outline
from evolomino_gui.setting.tracing.standing import standing_of
from evolomino_gui.workspace.document import Document
from evolomino_gui.workspace.tracing import Scanned, Tracing
from evolomino_gui.workspace.workspace import View, Workspace

# In percent. At first the picture is plain to see, and still fainter than what is on the board.
_FIRST_OPACITY = 40
_OPAQUE = 100
_OPACITY_STEP = 10
# The text always has room for this many, so that the card keeps its size from one edit to the next.
_USUAL_LINES = 3


def _lost() -> str:
    return _("The picture could not be loaded. Open its file again.")


class Comparing:
    def __init__(
        self,
        workspace: Workspace,
        commands: Commands,
        side: SidePanel,
        board: BoardView,
        pointer: Pointer,
        inspector: Inspector,
        live: LiveAnalysis,
    ) -> None:
        self._workspace = workspace
        self._sheet = workspace.sheet
        self._commands = commands
        self._board = board
        self._pointer = pointer
        self._inspector = inspector
        self._live = live
        self._backdrop: Backdrop | None = None
        self._backdrop_made_for: object = None
        self._compared: object = None
        """The tab and the reading that are in view in Edit."""
        self._add_card(side)
        self._bind_commands()
        workspace.subscribe(self._follow)
        live.told.connect(self._tell)
        board.described.connect(lambda _text: self._show_close_up())

    def _add_card(self, side: SidePanel) -> None:
        self._text = Paragraph()
        self._text.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._text.setMinimumHeight(height_of_lines(self._text, _USUAL_LINES))
        self._steps = ButtonPair()
        self._close_up = CloseUp(lambda: self._board.colours)
        self._others = Buttons()
        self._fader = QSlider(Qt.Orientation.Horizontal)
        self._fader.setMaximum(_OPAQUE)
        self._fader.setValue(_FIRST_OPACITY)
        self._fader.setSingleStep(_OPACITY_STEP)
        self._fader.setAccessibleName(_("Fade between the board and the picture"))
        self._fader.setToolTip(self._fader.accessibleName())
        self._fader.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._fader.valueChanged.connect(lambda _value: self._paint())
        self._fading = QWidget()
        fading = QHBoxLayout(self._fading)
        fading.setContentsMargins(0, 0, 0, 0)
        for part in (QLabel(_("Board")), self._fader, QLabel(_("Picture"))):
            fading.addWidget(part)
        # The buttons come before the text, so that they stay put as it changes.
        self._card = Card("", self._steps, self._text, self._close_up, self._fading, self._others)
        side.add("tracing", self._card, when=lambda: self._sheet.tracing)

    def _bind_commands(self) -> None:
        def bind(name: str, run: Callable[[], object], enabled: Callable[[], object]) -> None:
            self._commands.bind(name, run, View.EDIT, enabled=enabled)

        bind("next_doubt", lambda: self._go_past(self._pointer.cursor), lambda: self._doubts)
        bind("confirm_cell", self._confirm, lambda: self._doubts)
        bind("set_corners", self._set_corners, lambda: self._sheet.tracing)
        remove = partial(self._workspace.revise, Document.remove_picture)
        bind("remove_picture", remove, lambda: self._sheet.tracing)

    @property
    def _doubts(self) -> Cells:
        return self._sheet.tracing.doubts if self._sheet.tracing else frozenset()

    @property
    def _has_board(self) -> bool:
        """With no grid, the board is only a stand-in until the user draws on it."""
        return bool(self._sheet.tracing and self._sheet.tracing.trouble != Trouble.NO_GRID)

    def _follow(self) -> None:
        tracing = self._sheet.tracing
        is_in_view = tracing and self._workspace.view == View.EDIT
        before = self._compared
        self._compared = (self._sheet.document, tracing.outline) if tracing and is_in_view else None
        if tracing and is_in_view:
            self._make_backdrop(tracing)
        self._paint()
        self._tell()
        if self._compared and self._compared != before and self._doubts:
            self._board.put_cursor(min(self._doubts))

    def _make_backdrop(self, tracing: Tracing) -> None:
        wanted = tracing.upright, tracing.straightened, tracing.placement
        if wanted != self._backdrop_made_for or self._backdrop is None:
            self._backdrop_made_for = wanted
            self._backdrop = backdrop_of(tracing, self._workspace.album)

    def _paint(self) -> None:
        overlay = None
        if self._compared:
            opacity = self._fader.value() / _OPAQUE if self._has_board else 1
            backdrop = self._backdrop and self._backdrop._replace(opacity=opacity)
            overlay = Overlay(backdrop=backdrop, focus=self._doubts)
        self._board.set_overlay(self, overlay)

    def _tell(self) -> None:
        tracing = self._sheet.tracing
        if tracing is None:
            return
        standing = standing_of(tracing, self._sheet.puzzle, self._live.report)
        self._card.heading.say(standing.title)
        self._text.setText(standing.text if self._backdrop else f"{standing.text} {_lost()}")
        set_tone(self._card, standing.tone)
        self._steps.offer(self._choices(*standing.commands))
        others = ("set_corners", _("Set Corners…")), ("remove_picture", _("Remove Picture"))
        self._others.offer(self._choices(*(c for c in others if c not in standing.commands)))
        self._close_up.setVisible(bool(tracing.outline and self._backdrop))
        self._fading.setVisible(bool(self._has_board and self._backdrop))

    def _choices(self, *commands: tuple[str, str]) -> list[Choice]:
        return [Choice(label, self._commands[name].trigger) for name, label in commands]

    def _show_close_up(self) -> None:
        """While cells are in doubt it ignores the mouse, which passes others on its way."""
        if self._compared and self._backdrop:
            under_mouse = None if self._doubts else self._board.cell_in_focus
            cell = under_mouse or self._pointer.cursor
            self._close_up.show_cell(cell, self._board.scene, self._backdrop)

    def _confirm(self) -> None:
        if isinstance(QApplication.focusWidget(), QLineEdit):
            # Enter has only ended the typing of a title.
            self._board.setFocus()
            return
        cell = self._pointer.cursor
        selection = self._pointer.selection
        cells = frozenset(selection.cells if selection else [cell])
        self._workspace.revise(lambda document: document.confirm(cells))
        self._go_past(cell)

    def _go_past(self, cell: Cell) -> None:
        """To the next cell in doubt, in reading order and round again."""
        self._pointer.select(None)
        if doubts := self._doubts:
            later = (doubt for doubt in doubts if doubt > cell)
            self._board.put_cursor(min(later, default=min(doubts)))
            self._board.setFocus()

    def _set_corners(self) -> None:
        tracing = self._sheet.tracing
        if tracing is None:
            return
        album = self._workspace.album
        upright = QImage.fromData(album.read(tracing.upright))
        if upright.isNull():
            self._inspector.present(Answer(_("Set Corners"), _lost(), tone=Tone.BAD))
            return
        document = self._sheet.document
        outline = ask_outline(self._board.window(), upright, tracing.outline, self._sheet.puzzle)
        if outline is None:
            return
        # Another file may have finished opening behind the dialog.
        self._workspace.show(document)

        def work(job: Job) -> Scanned:
            original = album.read(tracing.original) or album.read(tracing.upright)
            return Scanned.of(original, job.cancel, outline)

        self._inspector.ask(_("Reading the picture"), work, self._take_reading)

    def _take_reading(self, scanned: Scanned) -> None:
        self._inspector.clear()
        tracing = Tracing.of(scanned, self._workspace.album, time.time())
        self._workspace.revise(lambda document: document.read_again(scanned.puzzle, tracing))
