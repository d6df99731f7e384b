"""Cutting, copying and pasting pieces of a board."""

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

from evolomino.entry import Entry
from evolomino.errors import EvolominoError
from evolomino.formats import Format, read, write, write_link
from evolomino.language import _
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.selection import Selection
from evolomino_gui.board.tools import Tool
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.opening import Opening
from evolomino_gui.setting.tools import Tools
from evolomino_gui.workspace.drawing import Drawing
from evolomino_gui.workspace.sheet import Sheet
from evolomino_gui.workspace.workspace import View

_PIECE = "application/x-evolomino-piece"


class Clipboard:
    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        notices: Notices,
        pointer: Pointer,
        tools: Tools,
        opening: Opening,
    ) -> None:
        self._sheet = sheet
        self._commands = commands
        self._notices = notices
        self._pointer = pointer
        self._tools = tools
        self._opening = opening
        commands.bind("cut", self._cut, View.EDIT)
        commands.bind("copy", self._copy, View.BOARD)
        commands.bind("paste", self._paste, View.EDIT)
        commands.bind("delete", pointer.clear, View.BOARD)
        commands.bind("select_all", self._select_all, View.EDIT)

    def _copy(self) -> None:
        if (selection := self._pointer.selection) is None:
            self._commands["copy_link"].trigger()
            return
        data = QMimeData()
        patch = selection.patch
        data.setText(write_link(patch.puzzle))
        piece = Entry(patch.puzzle, drawn=patch.solution, theme=patch.theme)
        data.setData(_PIECE, write(piece, Format.EVOLOMINO).encode())
        QGuiApplication.clipboard().setMimeData(data)

    def _cut(self) -> None:
        if self._pointer.selection:
            self._copy()
            self._pointer.clear()

    def _paste(self) -> None:
        data = QGuiApplication.clipboard().mimeData()
        if not (data and data.hasFormat(_PIECE)):
            self._opening.paste()
            return
        try:
            self._place(Drawing.of(read(bytes(data.data(_PIECE).data())).entries[0]))
        except EvolominoError as error:
            self._notices.error(str(error))

    def _place(self, piece: Drawing) -> None:
        pointer = self._pointer
        puzzle = self._sheet.puzzle
        if piece.puzzle.rows > puzzle.rows or piece.puzzle.columns > puzzle.columns:
            raise EvolominoError(
                _("The copied piece is larger than this board. Resize the board first.")
            )
        corner = pointer.selection.corner if pointer.selection else pointer.cursor
        self._tools.use(Tool.SELECT)
        pointer.place(Selection(corner, piece, self._sheet.now.drawing).moved_to(corner))

    def _select_all(self) -> None:
        drawing = self._sheet.now.drawing
        last = drawing.puzzle.rows - 1, drawing.puzzle.columns - 1
        self._tools.use(Tool.SELECT)
        self._pointer.select(Selection.between(drawing, (0, 0), last))
