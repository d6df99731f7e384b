"""Lifting a block, and the card that says how its copy fits."""

from evolomino.language import _
from evolomino_gui.board.lifting import Fit
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.speech import announce
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Card,
    Paragraph,
    Tone,
    set_tone,
)
from evolomino_gui.workspace.workspace import View


class Lifting(Card):
    def __init__(
        self, commands: Commands, side: SidePanel, board: BoardView, pointer: Pointer
    ) -> None:
        self._text = Paragraph()
        keys = _(
            "Move the copy with the mouse or the arrow keys. Click or Space draws it; Esc cancels."
        )
        self._keys = Paragraph(keys, muted=True)
        super().__init__(_("Lifted block"), self._text, self._keys, close=pointer.put_down)
        self._commands = commands
        self._side = side
        self._board = board
        self._pointer = pointer
        commands.bind("lift", self._toggle, View.BOARD, checked=self._is_active)
        side.add("lifted", self, when=self._is_active)
        board.hand_changed.connect(self._follow)

    def _is_active(self) -> bool:
        return bool(self._pointer.lifted or self._pointer.wants_block)

    def _toggle(self) -> None:
        if self._is_active():
            self._pointer.put_down()
        else:
            self._pointer.lift(self._board.cell_in_focus)
            self._board.setFocus()

    def _follow(self) -> None:
        if held := self._pointer.ghost:
            fit, ghost = held
            self._text.say(_sentence(fit))
            set_tone(self, Tone.BAD if ghost.clash else Tone.INFO)
        else:
            self._text.say(_("Click the block that you want to copy."))
            set_tone(self, Tone.INFO)
        self._keys.setVisible(held is not None)
        if self._is_active():
            announce(self, self._text.text())
        self._commands.refresh()
        self._side.refresh()


def _sentence(fit: Fit) -> str:
    return {
        Fit.AT_HOME: _("Slide the copy to where the next block might be."),
        Fit.NO_ROOM: _("The copy does not fit: it covers shading or a dot, or leaves the board."),
        Fit.TOUCHES_ORIGINAL: _("The copy does not fit: it touches the block that you lifted."),
        Fit.TWO_ANCHORS: _("The copy does not fit: its block would have two squares on arrows."),
        Fit.OFF_ARROWS: _("The copy fits, if another square joins it to an arrow."),
        Fit.ON_ARROW: _("The copy fits, with one square on an arrow."),
    }[fit]
