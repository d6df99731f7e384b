"""Two blocks that are lined up can use only the cells that are free in both places."""

from collections.abc import Iterator

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.lineups import overlaid
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.techniques.sliding import (
    Conclusions,
    slid_to_later_blocks,
    slid_to_neighbours,
)
from evolomino.deduce.techniques.technique import Finder, Lesson, Looks, Technique
from evolomino.language import _


def overlays(chain: Chain, place: int) -> Iterator[Finding]:
    for slid in (slid_to_neighbours, slid_to_later_blocks):
        for sliding in chain.found_by(slid, place):
            if sliding.standing:
                lineups = tuple(overlaid(chain.board, each) for each in sliding.lineups)
                narrowed = sliding._replace(lineups=lineups, is_overlaid=True)
                yield from Conclusions(chain, narrowed, OVERLAY)


OVERLAY = Technique(
    key="overlay",
    name=lambda: _("Free in both places"),
    cause=lambda: _("a block and its copy must match"),
    grade=Grade.HARD,
    score=5.5,
    finders=(Finder(overlays, Looks.AT_ANY_BLOCK),),
    lesson=Lesson(
        lambda: _(
            "Lay a block over its copy in the next block. Apart from the one new square, both can "
            "use only the cells that are free in both places."
        ),
        picture="*....o/o.*.o*/.#...o",
        arrows=("2,0 URRRRD",),
    ),
)

TECHNIQUES = (OVERLAY,)
