"""The tool in the setter's hand."""

from functools import partial

from PySide6.QtCore import QObject

from evolomino.language import _
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.tools import Tool
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.macos import own_words
from evolomino_gui.frame.settings import ONE_BUTTON, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Card,
    Paragraph,
)
from evolomino_gui.workspace.workspace import View


class Tools(QObject):
    def __init__(
        self, commands: Commands, side: SidePanel, pointer: Pointer, settings: Settings
    ) -> None:
        super().__init__(side)
        self._commands = commands
        self._pointer = pointer
        self._settings = settings
        for tool in Tool:
            commands.bind(
                f"tool_{tool}",
                partial(self.use, tool),
                View.EDIT,
                checked=partial(self._is_using, tool),
            )
        commands.bind_switch(ONE_BUTTON)
        settings.watch(self, self._adopt_buttons, ONE_BUTTON)
        self._adopt_buttons()
        self._advice = Paragraph(muted=True)
        self._card = Card("", self._advice)
        side.add("tool", self._card)
        self.use(Tool.AUTO)

    def use(self, tool: Tool) -> None:
        self._pointer.interrupt()
        self._pointer.tool = tool
        self._pointer.select(None)
        name = self._commands[f"tool_{tool}"].iconText()
        self._card.heading.say(_("Tool: {name}").format(name=name))
        self._advice.setText(own_words(_advice_on(tool)))

    def _is_using(self, tool: Tool) -> bool:
        return self._pointer.tool == tool

    def _adopt_buttons(self) -> None:
        self._pointer.one_button = self._settings.get(ONE_BUTTON)


def _advice_on(tool: Tool) -> str:
    return {
        Tool.AUTO: _(
            "Drag to draw an arrow, and back along it to shorten it. Click for a given. "
            "Right-click to shade. Hold Ctrl to draw your solution."
        ),
        Tool.ARROW: _(
            "Drag from a free cell, a head or a tail to draw. Drag along the middle to "
            "erase. Click to reverse."
        ),
        Tool.SHADE: _("Click or drag to shade cells. Start on a shaded cell to clear them."),
        Tool.GIVEN: _("Click or drag to place givens. Start on a given to remove them."),
        Tool.ERASE: _("Click or drag to remove clues, arrows and your own marks."),
        Tool.SELECT: _(
            "Drag to select a rectangle. Then drag it to move it, or turn, mirror, copy, cut or "
            "delete it."
        ),
        Tool.SOLUTION: _("Click or drag to draw your own squares. Right-click for dots."),
        Tool.LOCK: _("Click or drag over the clues that no suggestion may take away."),
    }[tool]
