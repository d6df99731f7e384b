"""What a technique sees. Most findings are never shown, so their evidence is made on request."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from evolomino.deduce.knowledge.blocks import Block, Facts
from evolomino.deduce.telling.step import Case


class Evidence(NamedTuple):
    text: str
    focus: int
    related: int = 0
    cases: Sequence[Case] = ()
    numbers: Sequence[tuple[int, str]] = ()
    """Labels, by the index of their cell."""
    blocks: Sequence[Block] = ()
    """Those that it speaks of. What was proved about them is shown too."""
    clash: int = 0
    is_room: bool = False
    """Whether `related` is all that a block can fill, however little that is."""


class Finding(NamedTuple):
    technique: str
    subject: object
    """Tells it from the others of its search, so that it can be looked for again."""
    show: Callable[[], Evidence]
    squares: int = 0
    dots: int = 0
    facts: tuple[tuple[int, Facts], ...] = ()
    """By anchor."""
    fails: bool = False
    """Whether it shows that the position has no solution."""
    weight: int = 0
    """How many cases a solver has to think through."""


def ruling_out(
    block: Block, technique: str, subject: object, show: Callable[[], Evidence], weight: int = 0
) -> Finding:
    """A block that cannot be: a failure if it is known, and otherwise a dot."""
    dots = 0 if block.known else block.bit
    return Finding(technique, subject, show, dots=dots, fails=block.known, weight=weight)
