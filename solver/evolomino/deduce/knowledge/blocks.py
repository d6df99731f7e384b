"""What is known of one block, which is named by its anchor."""

from typing import NamedTuple

from evolomino.deduce.knowledge.bounds import LEAST, NO_BOUND, Bound

EVERYWHERE = -1
"""The set with every bit on."""


class Facts(NamedTuple):
    """What steps have proved about a block, beyond the marks."""

    owned: int = 0
    """Squares that are its own, even if they are not yet joined to it."""
    limit: int = EVERYWHERE
    """It stays within these cells."""
    least: tuple[int, ...] = (0, 0, 0)
    """Its size, height and width, in the order of `Measure`."""
    most: tuple[int, ...] = (NO_BOUND, NO_BOUND, NO_BOUND)

    def __or__(self, other: "Facts") -> "Facts":
        return Facts(
            self.owned | other.owned,
            self.limit & other.limit,
            tuple(map(max, self.least, other.least)),
            tuple(map(min, self.most, other.most)),
        )

    @classmethod
    def of_bound(cls, bound: Bound) -> "Facts":
        least = list(NO_FACTS.least)
        most = list(NO_FACTS.most)
        if bound.side is LEAST:
            least[bound.measure] = bound.value
        else:
            most[bound.measure] = bound.value
        return cls(least=tuple(least), most=tuple(most))


NO_FACTS = Facts()

FactsByAnchor = tuple[tuple[int, Facts], ...]


class Block(NamedTuple):
    """If its anchor is not `known` to be a square, this is what would hold if it were."""

    anchor: int
    known: bool
    core: int
    """The squares that it has."""
    room: int
    """The cells that it could fill, with its core."""
    strays: int
    """The squares in its room that may or may not be its own."""
    facts: Facts

    @property
    def bit(self) -> int:
        """The set of just its anchor."""
        return 1 << self.anchor

    @property
    def is_complete(self) -> bool:
        """It has no room to grow."""
        return self.room == self.core

    @property
    def is_bare(self) -> bool:
        """It has no square but its anchor."""
        return self.core == 1 << self.anchor
