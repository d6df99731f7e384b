"""What a technique shows for one finding, and small helpers to write it."""

from collections.abc import Sequence
from typing import NamedTuple

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.telling.step import Case, Partner
from evolomino.language import _


class Evidence(NamedTuple):
    """The part of a `Step` that its technique gives. Here, cells are still masks."""

    text: str
    focus: int
    """What the step is about, usually a block's core. The text calls these cells "highlighted"."""
    related: int = 0
    """What the focus is held against, such as another block or a room. These are "dashed"."""
    cases: Sequence[Case] = ()
    numbers: Sequence[tuple[int, str]] = ()
    """Labels, by the index of their cell."""
    blocks: Sequence[Block] = ()
    """Those that it speaks of. What was proved about them is shown too."""
    clash: int = 0
    is_room: bool = False
    """Whether `related` is all that a block can fill, however little that is."""
    partner: Partner | None = None
    is_complete: bool = False

    def followed_by(self, sentence: str, *cases: Case) -> "Evidence":
        return self._replace(text=said(self.text, sentence), cases=[*self.cases, *cases])


def said(*sentences: str) -> str:
    """The sentences in a row, joined as the language joins them. Empty ones are left out."""
    text = ""
    for sentence in sentences:
        text = _("{first} {second}").format(first=text, second=sentence).strip()
    return text


def opening(block: Block) -> str:
    """The sentence that introduces a block which may not exist."""
    return "" if block.known else _("Picture a block on the highlighted arrow cell.")


def closing(block: Block) -> str:
    """The sentence that ends the argument against a block."""
    return _("That cannot be.") if block.known else _("So the bracketed cell is empty.")


def clash_at(block: Block) -> int:
    """Where it shows that a block cannot be. That is a failure only if the block is known."""
    return block.bit if block.known else 0
