"""The clipboard, for links and for pieces of a board."""

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication, QKeySequence

from evolomino.errors import EvolominoError
from evolomino.formats import read, write_link
from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino_gui.board.pointer import Tool
from evolomino_gui.board.selection import Selection
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.opening import Opening
from evolomino_gui.setting.editing import Editing
from evolomino_gui.shell import Shell

Keys = QKeySequence.StandardKey

_PIECE = "application/x-evolomino-piece"


class Clipboard:
    def __init__(self, shell: Shell, opening: Opening, editing: Editing) -> None:
        self._shell, self._opening, self._editing = shell, opening, editing
        add, editor = shell.commands.add, Section(Menu.EDIT, 2, Place.EDIT)
        board = Section(Menu.EDIT, 2, Place.BOARD)
        add(editor, "cut", _("Cu&t"), self._cut, Keys.Cut)
        add(board, "copy", _("&Copy"), self._copy, Keys.Copy)
        add(Section(Menu.EDIT, 2), "paste", _("&Paste"), self._paste, Keys.Paste)
        add(board, "delete", _("&Delete"), shell.pointer.clear)
        add(editor, "select_all", _("Select &All"), self._select_all, Keys.SelectAll)
        sharing = Section(Menu.EDIT, 3, Place.BOARD)
        add(
            sharing, "copy_link", _("Copy &Link"), self._copy_link, "Ctrl+L", icon="link", toolbar=4
        )

    def _copy_link(self) -> None:
        QGuiApplication.clipboard().setText(write_link(self._shell.document.puzzle))
        self._shell.notices.done(
            _("Link copied"), _("It opens on puzz.link, with the clues and arrows only.")
        )

    def _copy(self) -> None:
        if (selection := self._shell.pointer.selection) is None:
            self._copy_link()
            return
        data, link = QMimeData(), write_link(selection.patch)
        data.setText(link)
        data.setData(_PIECE, link.encode())
        QGuiApplication.clipboard().setMimeData(data)

    def _cut(self) -> None:
        if self._shell.pointer.selection:
            self._copy()
            self._shell.pointer.clear()

    def _paste(self) -> None:
        data = QGuiApplication.clipboard().mimeData()
        if not (self._shell.place == Place.EDIT and data and data.hasFormat(_PIECE)):
            self._opening.paste()
            return
        try:
            self._place(read(bytes(data.data(_PIECE).data())).entries[0].puzzle)
        except EvolominoError as error:
            self._shell.notices.error(str(error))

    def _place(self, piece: Puzzle) -> None:
        pointer, puzzle = self._shell.pointer, self._shell.document.puzzle
        if piece.rows > puzzle.rows or piece.columns > puzzle.columns:
            raise EvolominoError(
                _("The copied piece is larger than this board. Resize the board first.")
            )
        corner = pointer.selection.corner if pointer.selection else pointer.cursor
        self._editing.use_tool(Tool.SELECT)
        pointer.place(Selection(corner, piece, puzzle).moved_to(corner))

    def _select_all(self) -> None:
        puzzle = self._shell.document.puzzle
        self._editing.use_tool(Tool.SELECT)
        self._shell.pointer.select(
            Selection.between(puzzle, (0, 0), (puzzle.rows - 1, puzzle.columns - 1))
        )
