"""What a technique sees. Most findings are never shown, so their evidence is made on request."""

from collections.abc import Callable
from typing import NamedTuple

from evolomino.deduce.knowledge.blocks import NO_FACTS, Block, Facts, FactsByAnchor
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.technique import Technique
from evolomino.deduce.telling.evidence import Evidence
from evolomino.deduce.telling.names import Names

Show = Callable[[Names], Evidence]

# Beside a technique's score. More makes hints prefer a harder technique with fewer cases.
_EFFORT_A_CASE = 0.5
# Likewise for each cell of an area that the reader must look over.
_EFFORT_A_CELL = 0.04
# A larger area is open ground, where a reader looks only at the near edge.
_MOST_CELLS_LOOKED_OVER = 50

HARD_EFFORT = 6
"""A step of this much is Hard, whatever its technique: any overlay, and any trial of six places."""


class Finding(NamedTuple):
    technique: Technique
    subject: object
    """Tells it from the others of its finder, so that it can be looked for again.

    For a finder that looks at the board, it is a set of cells: those that the finding is about.
    """
    show: Show
    squares: int = 0
    dots: int = 0
    facts: FactsByAnchor = ()
    fails: bool = False
    """Whether it shows that the position has no solution."""
    cases: int = 0
    """How many a solver has to think through."""
    area: int = 0
    """How many cells a solver has to look over, beyond a block and its neighbour."""

    @property
    def effort(self) -> float:
        cells = min(self.area, _MOST_CELLS_LOOKED_OVER)
        return self.technique.score + _EFFORT_A_CASE * self.cases + _EFFORT_A_CELL * cells

    @property
    def marks(self) -> int:
        return self.squares | self.dots

    def news_in(self, position: Position) -> "Finding | None":
        """Without the cells that are decided already. None if nothing is left."""
        squares = self.squares & ~position.squares
        dots = self.dots & position.reachable & ~position.squares
        if not (squares or dots or self.fails or self._has_new_facts(position)):
            return None
        if squares == self.squares and dots == self.dots:
            return self
        return self._replace(squares=squares, dots=dots)

    def _has_new_facts(self, position: Position) -> bool:
        for anchor, proved in self.facts:
            known = position.facts.get(anchor, NO_FACTS)
            if known | proved != known:
                return True
        return False


def about(block: Block, facts: Facts) -> FactsByAnchor:
    return ((block.anchor, facts),)


def ruling_out(
    block: Block, technique: Technique, subject: object, show: Show, cases: int
) -> Finding:
    """A block that cannot be: a failure if it is known, and otherwise a dot."""
    if block.known:
        return Finding(technique, subject, show, fails=True, cases=cases)
    return Finding(technique, subject, show, dots=block.bit, cases=cases)
