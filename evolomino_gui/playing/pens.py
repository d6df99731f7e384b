"""What a click draws in Play: squares and dots, or a note."""

from functools import partial

from evolomino.language import _
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.tools import Pen
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Card,
    Paragraph,
)
from evolomino_gui.workspace.workspace import View


class Pens:
    def __init__(self, commands: Commands, side: SidePanel, pointer: Pointer) -> None:
        self._commands = commands
        self._pointer = pointer
        for pen in Pen:
            commands.bind(
                f"pen_{pen}",
                partial(self._use, pen),
                View.PLAY,
                checked=partial(self._is_using, pen),
            )
        self._advice = Paragraph(muted=True)
        self._card = Card("", self._advice, close=commands["pen_mark"].trigger)
        side.add("pen", self._card, when=lambda: pointer.pen != Pen.MARK)

    def _is_using(self, pen: Pen) -> bool:
        return self._pointer.pen == pen

    def _use(self, pen: Pen) -> None:
        self._pointer.interrupt()
        self._pointer.put_down()
        self._pointer.pen = pen
        self._card.heading.say(self._commands[f"pen_{pen}"].iconText())
        self._advice.say(_advice_on(pen))


def _advice_on(pen: Pen) -> str:
    if pen == Pen.BORDER:
        return _(
            "Click a border, or drag across it, to note that its two cells are in the same "
            "block. Right-click to note that they are not."
        )
    return _("Click a cell to go through the colours, and drag to spread one. Right-click clears.")
