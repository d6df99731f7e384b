"""Changes to the board as a whole, and to the puzzle's details."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from evolomino import edits
from evolomino.entry import Detail
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino_gui.board.mirroring import mirrored
from evolomino_gui.board.palette import Palette
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.fields import TextFields
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Card,
    Paragraph,
)
from evolomino_gui.setting.resizing import ask_resize
from evolomino_gui.workspace.sheet import Change, Sheet
from evolomino_gui.workspace.workspace import View


class Editing:
    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        side: SidePanel,
        notices: Notices,
        pointer: Pointer,
        colours: Callable[[], Palette],
    ) -> None:
        self._colours = colours
        self._sheet = sheet
        self._side = side
        self._notices = notices
        self._pointer = pointer
        for reshape in (
            edits.turn_left,
            edits.turn_right,
            edits.mirror_left_right,
            edits.mirror_top_bottom,
        ):
            commands.bind(reshape.__name__, partial(self._turn, reshape), View.EDIT)
        for axis, lines in enumerate(("rows", "columns")):
            commands.bind(f"insert_{lines}", partial(self._splice, axis, 1), View.EDIT)
            commands.bind(f"delete_{lines}", partial(self._splice, axis, -1), View.EDIT)
        commands.bind("resize", self._resize, View.EDIT)
        commands.bind("reverse_arrow", self._reverse, View.EDIT)
        commands.bind("clear_board", self._clear, View.EDIT)
        labels = {Detail.TITLE: _("Title"), Detail.AUTHOR: _("Author"), Detail.NOTES: _("Notes")}
        self._fields = TextFields(labels, sheet.describe)
        self._notes = Paragraph()
        side.add("details", Card(_("Details"), self._fields))
        side.add("notes", Card(_("Notes"), self._notes), when=lambda: sheet.entry.notes)
        sheet.subscribe(self._follow)

    def _resize(self) -> None:
        drawing = replace(self._sheet.now.drawing, solution=self._sheet.solution)
        if reshape := ask_resize(self._side.window(), drawing, self._colours):
            self._reshape(reshape)

    def _turn(self, turn: Callable[[Puzzle], edits.Reshape]) -> None:
        """Turn or mirror the selection, or else the board."""
        selection = self._pointer.selection
        puzzle = self._sheet.puzzle
        if selection is None or len(selection.cells) == puzzle.rows * puzzle.columns:
            self._reshape(turn(self._sheet.puzzle))
            return
        try:
            self._pointer.place(selection.reshaped(turn(selection.patch.puzzle)))
        except EvolominoError as error:
            self._notices.error(str(error))

    def _splice(self, axis: int, sign: int) -> None:
        """Insert (`sign` 1) or delete (-1) the selection's lines, or else the cursor's line."""
        selection = self._pointer.selection
        cursor = self._pointer.cursor
        first, last = (selection.corner, selection.far_corner) if selection else (cursor, cursor)
        count = last[axis] - first[axis] + 1
        self._reshape(edits.splice(self._sheet.puzzle, axis, first[axis], sign * count))

    def _reshape(self, reshape: edits.Reshape) -> None:
        try:
            self._sheet.reshape(reshape)
        except EvolominoError as error:
            self._notices.error(str(error))

    def _reverse(self) -> None:
        before = self._sheet.now.drawing
        pointer = self._pointer
        after = before.with_puzzle(edits.reverse_arrow(before.puzzle, pointer.cursor))
        self._sheet.draw(mirrored(before, after, shading_only=pointer.mirrors_only_shading))

    def _clear(self) -> None:
        erased = self._sheet.now.drawing.erased(set(self._sheet.puzzle.cells()))
        self._sheet.draw(erased.with_locked(frozenset()))

    def _follow(self, change: Change) -> None:
        if Change.DETAILS in change:
            self._fields.mirror(self._sheet.entry)
            self._notes.say(self._sheet.entry.notes)
