"""Modes, tools, the puzzle's details, and changes to the board as a whole."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from evolomino import edits
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino_gui.board.pointer import Tool
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.dialogs.boards import ask_edges
from evolomino_gui.frame.fields import TextFields
from evolomino_gui.frame.settings import ONE_BUTTON
from evolomino_gui.frame.widgets import Card, Paragraph
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.document import Change, Mode


class Editing:
    def __init__(self, shell: Shell) -> None:
        self._shell, self._document = shell, shell.document
        self._add_modes()
        self._add_tools()
        self._add_reshapes()
        self._fields = TextFields(
            {"title": _("Title"), "author": _("Author"), "notes": _("Notes")}, self._retitle
        )
        self._notes = Paragraph()
        shell.side.add(Card(_("Details"), self._fields), Place.EDIT, rank=40)
        shell.side.add(
            Card(_("Notes"), self._notes),
            Place.PLAY,
            rank=40,
            when=lambda: self._document.now.design.notes,
        )
        shell.document.subscribe(self._follow)

    def _add_modes(self) -> None:
        shell = self._shell
        for mode, place, text, key, rank in (
            (Mode.PLAY, Place.PLAY, _("&Play"), "F2", 21),
            (Mode.EDIT, Place.EDIT, _("&Edit"), "Shift+F2", 22),
        ):
            shell.commands.add(
                Section(Menu.VIEW, 0),
                mode.value,
                text,
                partial(shell.show_board, mode),
                key,
                icon=mode.value,
                toolbar=rank,
                labelled=True,
                checked=partial(shell.is_at, place),
            )
        shell.add_switch(Section(Menu.EDIT, 4), ONE_BUTTON, _("&One-Button Input"))
        shell.watch(self._adopt_buttons, ONE_BUTTON)
        self._adopt_buttons()

    def _add_tools(self) -> None:
        self._tools = {
            Tool.AUTO: (
                _("Automatic"),
                _(
                    "Drag to draw an arrow, and back along it to shorten it. Click for a given. "
                    "Right-click to shade."
                ),
            ),
            Tool.ARROW: (
                _("Arrow"),
                _(
                    "Drag from a free cell, a head or a tail to draw. Drag along the middle to "
                    "erase. Click to reverse."
                ),
            ),
            Tool.SHADE: (
                _("Shade"),
                _("Click or drag to shade cells. Start on a shaded cell to clear them."),
            ),
            Tool.GIVEN: (
                _("Given"),
                _("Click or drag to place givens. Start on a given to remove them."),
            ),
            Tool.ERASE: (_("Erase"), _("Click or drag to remove clues and arrows.")),
            Tool.SELECT: (
                _("Select"),
                _(
                    "Drag to select a rectangle. Then drag it to move it, or copy, cut or delete "
                    "it."
                ),
            ),
        }
        for number, (tool, (name, _advice)) in enumerate(self._tools.items(), 1):
            self._shell.commands.add(
                Section(Menu.BOARD, 0, Place.EDIT),
                f"tool_{tool}",
                name,
                partial(self.use_tool, tool),
                str(number),
                icon=tool.value,
                toolbar=30 + number,
                checked=partial(self._is_using, tool),
            )
        self._advice = Paragraph(muted=True)
        self._tool_card = Card("", self._advice)
        self._shell.side.add(self._tool_card, Place.EDIT, rank=30)
        self.use_tool(Tool.AUTO)

    def _add_reshapes(self) -> None:
        add, section = self._shell.commands.add, Section(Menu.BOARD, 1, Place.EDIT)
        add(section, "resize", _("&Resize…"), self._resize, "Ctrl+R", icon="resize", toolbar=41)
        for reshape, text, key, rank in (
            (edits.turn_left, _("Turn &Left"), "Ctrl+[", 42),
            (edits.turn_right, _("Turn Ri&ght"), "Ctrl+]", 43),
            (edits.mirror_left_right, _("&Mirror Left to Right"), "Ctrl+M", 44),
            (edits.mirror_top_bottom, _("Mirror &Top to Bottom"), "Ctrl+Shift+M", 45),
        ):
            name = reshape.__name__
            add(section, name, text, partial(self._reshape, reshape), key, icon=name, toolbar=rank)
        section = Section(Menu.BOARD, 2, Place.EDIT)
        add(section, "reverse_arrow", _("Re&verse Arrow at Cursor"), self._reverse, "R")
        add(section, "clear_board", _("&Clear Board"), self._clear)

    def use_tool(self, tool: Tool) -> None:
        pointer = self._shell.pointer
        pointer.interrupt()
        pointer.tool = tool
        pointer.select(None)
        self._tool_card.heading.say(_("Tool: {name}").format(name=self._tools[tool][0]))
        self._advice.setText(self._tools[tool][1])

    def _is_using(self, tool: Tool) -> bool:
        return self._shell.pointer.tool == tool

    def _adopt_buttons(self) -> None:
        self._shell.pointer.one_button = self._shell.settings.get(ONE_BUTTON)

    def _resize(self) -> None:
        if edges := ask_edges(self._shell.window, self._document.puzzle):
            self._reshape(lambda puzzle: edits.resize(puzzle, **edges))

    def _reshape(self, reshape: Callable[[Puzzle], edits.Reshape]) -> None:
        try:
            self._document.apply(self._document.now.reshaped(reshape(self._document.puzzle)))
        except EvolominoError as error:
            self._shell.notices.error(str(error))

    def _reverse(self) -> None:
        self._document.edit(edits.reverse_arrow(self._document.puzzle, self._shell.pointer.cursor))

    def _clear(self) -> None:
        self._document.edit(Puzzle(self._document.puzzle.rows, self._document.puzzle.columns))

    def _retitle(self, key: str, text: str) -> None:
        now = self._document.now
        changes: dict[str, Any] = {key: text}
        self._document.apply(replace(now, design=replace(now.design, **changes)), topic=key)

    def _follow(self, change: Change) -> None:
        if Change.DETAILS in change:
            self._fields.mirror(self._document.now.design)
            self._notes.say(self._document.now.design.notes)
