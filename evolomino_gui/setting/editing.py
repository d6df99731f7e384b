"""Changes to the board as a whole, and to the puzzle's details."""

from collections.abc import Callable
from functools import partial

from evolomino import edits
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.dialogs.boards import ask_edges
from evolomino_gui.frame.fields import TextFields
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Card,
    Paragraph,
)
from evolomino_gui.workspace.drawing import Drawing
from evolomino_gui.workspace.sheet import Change, Sheet
from evolomino_gui.workspace.workspace import View


class Editing:
    def __init__(
        self, sheet: Sheet, commands: Commands, side: SidePanel, notices: Notices, pointer: Pointer
    ) -> None:
        self._sheet, self._side, self._notices, self._pointer = sheet, side, notices, pointer
        for reshape in (
            edits.turn_left,
            edits.turn_right,
            edits.mirror_left_right,
            edits.mirror_top_bottom,
        ):
            commands.bind(reshape.__name__, partial(self._reshape, reshape), View.EDIT)
        commands.bind("resize", self._resize, View.EDIT)
        commands.bind("reverse_arrow", self._reverse, View.EDIT)
        commands.bind("clear_board", self._clear, View.EDIT)
        self._fields = TextFields(
            {"title": _("Title"), "author": _("Author"), "notes": _("Notes")}, sheet.describe
        )
        self._notes = Paragraph()
        side.add("details", Card(_("Details"), self._fields))
        side.add("notes", Card(_("Notes"), self._notes), when=lambda: sheet.entry.notes)
        sheet.subscribe(self._follow)

    def _resize(self) -> None:
        if edges := ask_edges(self._side.window(), self._sheet.puzzle):
            self._reshape(lambda puzzle: edits.resize(puzzle, **edges))

    def _reshape(self, reshape: Callable[[Puzzle], edits.Reshape]) -> None:
        try:
            self._sheet.draw(self._sheet.now.drawing.reshaped(reshape(self._sheet.puzzle)))
        except EvolominoError as error:
            self._notices.error(str(error))

    def _reverse(self) -> None:
        self._sheet.edit(edits.reverse_arrow(self._sheet.puzzle, self._pointer.cursor))

    def _clear(self) -> None:
        self._sheet.draw(Drawing(Puzzle(self._sheet.puzzle.rows, self._sheet.puzzle.columns)))

    def _follow(self, change: Change) -> None:
        if Change.DETAILS in change:
            self._fields.mirror(self._sheet.entry)
            self._notes.say(self._sheet.entry.notes)
