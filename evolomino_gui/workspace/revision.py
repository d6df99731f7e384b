"""A document's content after one step of its history."""

from dataclasses import dataclass, field

from evolomino.entry import Pack
from evolomino_gui.workspace.tracing import Tracing


@dataclass(frozen=True)
class Revision:
    """It knows where the step was made, so that undo can show it."""

    content: Pack
    place: int = field(default=0, compare=False)
    at_cards: bool = field(default=False, compare=False)
    tracing: Tracing | None = None
