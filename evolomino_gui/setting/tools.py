"""The tool in the setter's hand."""

from functools import partial

from PySide6.QtCore import QObject

from evolomino.language import _
from evolomino.puzzle import Cell, cell_name
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.tools import Tool
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.macos import own_words
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.settings import ONE_BUTTON, Settings
from evolomino_gui.frame.widgets import ElidedLabel
from evolomino_gui.workspace.workspace import View


class Tools(QObject):
    def __init__(
        self,
        parent: QObject,
        commands: Commands,
        pointer: Pointer,
        notices: Notices,
        settings: Settings,
    ) -> None:
        super().__init__(parent)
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
        self.advice = ElidedLabel()
        """How to use the tool, for the status bar."""
        self.advice.setAccessibleName(_("How to use the tool"))
        pointer.on_locked = partial(_tell_of_lock, notices)
        self.use(Tool.AUTO)

    def use(self, tool: Tool) -> None:
        self._pointer.interrupt()
        self._pointer.tool = tool
        self._pointer.select(None)
        advice = own_words(_advice_on(tool))
        self.advice.setText(advice)
        self.advice.setToolTip(advice)

    def _is_using(self, tool: Tool) -> bool:
        return self._pointer.tool == tool

    def _adopt_buttons(self) -> None:
        self._pointer.one_button = self._settings.get(ONE_BUTTON)


def _tell_of_lock(notices: Notices, cell: Cell) -> None:
    title = _("Locked: {cell}").format(cell=cell_name(cell))
    notices.mention(title, _("To unlock a cell, press 8 and click the cell."))


def _advice_on(tool: Tool) -> str:
    return {
        Tool.AUTO: _(
            "Drag for an arrow. Click for a given. Right-click to shade. "
            "Hold Ctrl to draw your solution."
        ),
        Tool.ARROW: _(
            "Drag to draw an arrow. Drag back to shorten it, or along its middle to erase. Click "
            "to reverse."
        ),
        Tool.SHADE: _("Click or drag to shade cells. Start on a shaded cell to clear them."),
        Tool.GIVEN: _("Click or drag to place givens. Start on a given to remove them."),
        Tool.ERASE: _("Click or drag to remove clues, arrows and your own marks."),
        Tool.SELECT: _(
            "Drag to select a rectangle. Then drag it to move it, or turn, mirror, copy, cut or "
            "delete it."
        ),
        Tool.SOLUTION: _("Click or drag to draw your own squares. Right-click for dots."),
        Tool.LOCK: _(
            "Click or drag to lock cells. A locked clue stays, and a locked empty cell stays empty."
        ),
    }[tool]
