"""Techniques that compare a block with the size that its chain asks of it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.blocks import Facts
from evolomino.deduce.knowledge.bounds import MEASURES, SIDES, SIZE, Bound, is_tighter
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.rooms import exits_of
from evolomino.deduce.techniques.finding import Finding, about, ruling_out
from evolomino.deduce.techniques.technique import Finder, Lesson, Looks, Technique
from evolomino.deduce.telling.evidence import Evidence, clash_at, closing, opening, said
from evolomino.deduce.telling.measures import amount, because, grounds
from evolomino.language import _


def must_grow(chain: Chain, place: int) -> Iterator[Finding]:
    block = chain.blocks[place]
    least = chain.least(place)
    if not block.core.bit_count() < least.value <= block.room.bit_count():
        return
    exits = exits_of(chain.board, block)
    if block.room.bit_count() == least.value:
        squares = block.room
        text = _("That takes all the room that it has: every bracketed cell.")
    elif exits.bit_count() == 1:
        squares = exits
        text = _("The only way for it to grow is the bracketed cell.")
    else:
        return
    show = partial(because, chain, place, least, text)
    yield Finding(MUST_GROW, block.anchor, show, squares, facts=about(block, Facts(owned=squares)))


MUST_GROW = Technique(
    key="must-grow",
    name=lambda: _("Must grow"),
    grade=Grade.EASY,
    score=0.5,
    finders=(Finder(must_grow, Looks.AT_A_KNOWN_BLOCK),),
    lesson=Lesson(
        lambda: _(
            "Each block is larger than the one before. A block that is too small takes its only "
            "way to grow."
        ),
        picture="o.o./#.#./###.",
        arrows=("0,0 RR",),
    ),
)


def complete_block(chain: Chain, place: int) -> Iterator[Finding]:
    block = chain.blocks[place]
    most = chain.most(place)
    if most.value != block.core.bit_count() or chain.gaps[place]:
        return
    # A block that is bounded only by its own room has nothing left to dot.
    if most.witness is not None or block.facts.most[SIZE] == most.value:
        text = _("It has that many already. So it is complete, and the bracketed cells are empty.")
        show = partial(because, chain, place, most, text)
        dots = chain.board.border(block.core) & ~block.core
        yield Finding(COMPLETE_BLOCK, block.anchor, show, dots=dots)


COMPLETE_BLOCK = Technique(
    key="complete-block",
    name=lambda: _("Complete block"),
    grade=Grade.EASY,
    score=1,
    finders=(Finder(complete_block, Looks.AT_A_KNOWN_BLOCK),),
    lesson=Lesson(
        lambda: _(
            "A neighbour's room limits a block's size. Once the block has that size, all around "
            "it is empty."
        ),
        picture="o.o/o#o/.#o",
        arrows=("0,0 RR",),
    ),
)


def no_room(chain: Chain, place: int) -> Iterator[Finding]:
    """The chain asks more of the block than it has room for, or less than it has."""
    block = chain.blocks[place]
    for measure in MEASURES:
        for side in SIDES:
            asked = chain.bound(place, measure, side)
            own = chain.own_bound(place, measure, side.opposite)
            if is_tighter(side, asked.value, own.value):
                show = partial(_contradiction, chain, place, asked, own)
                yield ruling_out(block, NO_ROOM, (block.anchor, measure, side), show, cases=1)


def _contradiction(chain: Chain, place: int, asked: Bound, own: Bound) -> Evidence:
    block = chain.blocks[place]
    for_asked = grounds(chain, place, asked)
    for_own = grounds(chain, place, own)
    if own.value == chain.seen(place, own.measure, own.side):
        but = _("But it has {amount}.")
    else:
        but = _("But it was shown to have {amount}.")
    anchor = chain.board.cells(block.bit)
    return for_asked._replace(
        text=said(opening(block), for_asked.text, but.format(amount=amount(own)), closing(block)),
        cases=[*for_asked.cases, *(replace(case, clash=anchor) for case in for_own.cases)],
        numbers=[*for_asked.numbers, *for_own.numbers],
        clash=clash_at(block),
    )


NO_ROOM = Technique(
    key="no-room",
    name=lambda: _("No room"),
    grade=Grade.MEDIUM,
    score=2,
    finders=(Finder(no_room, Looks.AT_ANY_BLOCK),),
    lesson=Lesson(
        lambda: _("An arrow cell is empty if a block on it would need more room than it has."),
        picture="o....../o.##.../o.##...",
        arrows=("0,0 RRRRR",),
    ),
)

TECHNIQUES = (MUST_GROW, COMPLETE_BLOCK, NO_ROOM)
