"""What was seen on a board, and how plainly. No rule of the puzzle has been applied yet."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from evolomino.puzzle import Cell, Cells, Marks

LIKELY = 0.5
"""A belief runs from 0, plainly not so, to 1, plainly so. Anything between is a doubt."""


class Thing(Enum):
    SHADING = auto()
    GIVEN = auto()
    LINK = auto()
    """An arrow's step between two cells, which are named in reading order."""


class Claim(NamedTuple):
    thing: Thing
    cells: tuple[Cell, ...]


@dataclass(frozen=True)
class Sight:
    rows: int
    columns: int
    beliefs: Mapping[Claim, float]
    """What is plainly not so is left out."""
    heads: Mapping[tuple[Cell, Cell], float]
    """For a step along a link, how much of the room for a head in its second cell has ink."""
    marks: Marks
    strange: Cells
    """The cells with something in them that Evolomino does not have."""

    def likely(self) -> frozenset[Claim]:
        return frozenset(claim for claim, belief in self.beliefs.items() if belief >= LIKELY)

    def doubtful(self) -> list[Claim]:
        return [claim for claim, belief in self.beliefs.items() if belief < 1]


def cells_with(thing: Thing, claims: frozenset[Claim]) -> Cells:
    return frozenset(cell for claim in claims if claim.thing == thing for cell in claim.cells)
