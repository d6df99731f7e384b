"""Techniques that slide shapes: a block lies within every later block of its arrow."""

from collections.abc import Iterator

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.lineups import Sliding
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.techniques.sliding import (
    Conclusions,
    slid_to_later_blocks,
    slid_to_neighbours,
)
from evolomino.deduce.techniques.technique import Finder, Lesson, Looks, Technique
from evolomino.language import _

# With more places than this to reject, even a single answer takes trying and is not seen at once.
_PLACES_AT_A_GLANCE = 3


def single_copies(chain: Chain, place: int) -> Iterator[Finding]:
    for sliding in chain.found_by(slid_to_neighbours, place):
        if _is_seen_at_once(sliding):
            yield from Conclusions(chain, sliding, COPY_SHAPE)


def _is_seen_at_once(sliding: Sliding) -> bool:
    has_one_answer = len(sliding.pairs) == 1 and len(sliding.standing) == 1
    return has_one_answer and len(sliding.lineups) <= _PLACES_AT_A_GLANCE


COPY_SHAPE = Technique(
    key="copy-shape",
    name=lambda: _("Copy the shape"),
    cause=lambda: _("each block copies the one before"),
    grade=Grade.EASY,
    score=1,
    finders=(Finder(single_copies, Looks.AT_A_KNOWN_BLOCK),),
    lesson=Lesson(
        lambda: _(
            "Each block holds a copy of the block before. If the copy fits in only one place, draw "
            "it there."
        ),
        picture="o..o./oo#../#.###",
        arrows=("0,0 RRR",),
    ),
)


def agreeing_copies(chain: Chain, place: int) -> Iterator[Finding]:
    if not chain.blocks[place].is_bare:
        yield from _each_place_tried(chain, place)


def agreeing_copies_of_one_square(chain: Chain, place: int) -> Iterator[Finding]:
    """Whatever sliding one square shows, counting usually shows more simply. So this waits."""
    if chain.blocks[place].is_bare:
        yield from _each_place_tried(chain, place)


def _each_place_tried(chain: Chain, place: int) -> Iterator[Finding]:
    for sliding in chain.found_by(slid_to_neighbours, place):
        if not _is_seen_at_once(sliding):
            yield from Conclusions(chain, sliding, SHAPE_FIT)


SHAPE_FIT = Technique(
    key="shape-fit",
    name=lambda: _("Try each place"),
    cause=lambda: _("the same wherever the copy fits"),
    grade=Grade.MEDIUM,
    score=3,
    finders=(
        Finder(agreeing_copies, Looks.AT_ANY_BLOCK),
        Finder(agreeing_copies_of_one_square, Looks.AT_ANY_BLOCK, waits_for=Grade.HARD),
    ),
    lesson=Lesson(
        lambda: _(
            "Each block holds a copy of the block before. Try the copy wherever it fits: a cell "
            "that it covers every time is a square."
        ),
        picture="o..o./.*.../.*.*.",
        arrows=("0,1 LDDRRR",),
    ),
)


def inheritance(chain: Chain, place: int) -> Iterator[Finding]:
    for sliding in chain.found_by(slid_to_later_blocks, place):
        yield from Conclusions(chain, sliding, INHERITANCE)


INHERITANCE = Technique(
    key="inheritance",
    name=lambda: _("Inheritance"),
    cause=lambda: _("a later block must hold a copy"),
    grade=Grade.HARD,
    score=4,
    finders=(Finder(inheritance, Looks.AT_ANY_BLOCK),),
    lesson=Lesson(
        lambda: _(
            "Every later block on an arrow holds a copy of an earlier block, however many blocks "
            "lie between."
        ),
        picture="o....o./oo.#.../#.##..#",
        arrows=("0,0 RRRRR",),
    ),
)

TECHNIQUES = (COPY_SHAPE, SHAPE_FIT, INHERITANCE)
