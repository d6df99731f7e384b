"""What a technique shows for one finding, and small helpers to write it.

Words are written for someone who has read only the rules. They begin in lower case, since they may
come to stand in the middle of a sentence. They name things through `Names`, and call the cells
that the step decides "here". No sentence may begin with the article "A", which reads as a letter.
"""

from collections.abc import Sequence
from typing import NamedTuple

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.telling.step import Case, Partner
from evolomino.language import _
from evolomino.puzzle import Cells

MOST_WORDS = 25
"""In a summary, with its conclusion. People take in no more at a glance."""


class Ghosts(NamedTuple):
    """Shapes that a reason speaks of."""

    shapes: Sequence[Cells] = ()
    meaning: str = ""
    """A few words for the legend."""


class Evidence(NamedTuple):
    """The part of a `Step` that its technique gives. Here, most cells are still masks."""

    reason: str
    """Why the finding holds, in 20 words if it can. The step puts the conclusion before it."""
    focus: int
    """What the step is about, usually a block's core."""
    related: int = 0
    """What the focus is held against, such as another block or a room."""
    cases: Sequence[Case] = ()
    numbers: Sequence[tuple[int, str]] = ()
    """Labels, by the index of their cell."""
    blocks: Sequence[Block] = ()
    """Those that it speaks of. What was proved about them is shown too."""
    clash: int = 0
    briefs: Sequence[str] = ()
    """Ever shorter forms of the reason, for where it is too long. The last has about 12 words."""
    ghosts: Ghosts = Ghosts()
    crossed: int = 0
    """The cells that the reason calls ×."""
    partner: Partner | None = None
    is_complete: bool = False

    @property
    def wordings(self) -> tuple[str, ...]:
        """The longest first."""
        return self.reason, *self.briefs


def said(*sentences: str) -> str:
    """The sentences in a row, as the language joins them. Empty ones are left out."""
    text = ""
    for sentence in sentences:
        text = _("{first} {second}").format(first=text, second=_capitalised(sentence)).strip()
    return text


def continued(*sentences: str) -> str:
    """The same, with the first left in lower case."""
    first, *rest = sentences
    return _("{first} {second}").format(first=first, second=said(*rest)).strip()


def first_that_fits(*texts: str) -> str:
    """The first that is short enough for a summary, or else the last."""
    return next((text for text in texts if len(text.split()) <= MOST_WORDS), texts[-1])


def clash_at(block: Block) -> int:
    """Where it shows that a block cannot be. That is a failure only if the block is known."""
    return block.bit if block.known else 0


def _capitalised(sentence: str) -> str:
    return sentence[:1].upper() + sentence[1:]
