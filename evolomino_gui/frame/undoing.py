"""Undo and redo, for the board or the pack, whichever is in view."""

from PySide6.QtGui import QKeySequence

from evolomino.language import _
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.packs.pack_page import PackEditor
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.document import Document

Keys = QKeySequence.StandardKey


def add_undo_commands(shell: Shell, pack_editor: PackEditor) -> None:
    def subject() -> Document | PackEditor:
        return pack_editor if shell.place == Place.PACK else shell.document

    section = Section(Menu.EDIT, 0, Place.BOARD | Place.PACK)
    shell.commands.add(
        section,
        "undo",
        _("&Undo"),
        lambda: subject().undo(),
        Keys.Undo,
        icon="undo",
        toolbar=11,
        enabled=lambda: subject().history.can_undo and not shell.board.covered,
    )
    shell.commands.add(
        section,
        "redo",
        _("&Redo"),
        lambda: subject().redo(),
        Keys.Redo,
        "Ctrl+Y",
        icon="redo",
        toolbar=12,
        enabled=lambda: subject().history.can_redo and not shell.board.covered,
    )
