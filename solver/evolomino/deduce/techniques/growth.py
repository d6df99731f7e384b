"""Techniques that compare a block with the size that its chain asks of it."""

from collections.abc import Iterator
from functools import partial

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.blocks import Facts
from evolomino.deduce.knowledge.bounds import (
    MEASURES,
    MOST,
    SIDES,
    SIZE,
    Bound,
    is_tighter,
    measured,
)
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.rooms import exits_of
from evolomino.deduce.techniques.finding import Finding, about, ruling_out
from evolomino.deduce.techniques.technique import Finder, Lesson, Looks, Technique
from evolomino.deduce.telling.evidence import Evidence, clash_at
from evolomino.deduce.telling.measures import amount, because, label
from evolomino.deduce.telling.names import Names
from evolomino.language import _


def must_grow(chain: Chain, place: int) -> Iterator[Finding]:
    block = chain.blocks[place]
    least = chain.least(place)
    if not block.core.bit_count() < least.value <= block.room.bit_count():
        return
    exits = exits_of(chain.board, block)
    if block.room.bit_count() == least.value:
        squares = block.room
    elif exits.bit_count() == 1:
        squares = exits
    else:
        return
    show = partial(_too_small, chain, place)
    owned = about(block, Facts(owned=squares))
    yield Finding(MUST_GROW, block.anchor, show, squares=squares, facts=owned)


def _too_small(chain: Chain, place: int, names: Names) -> Evidence:
    block = chain.blocks[place]
    least = chain.least(place)
    text = _("{block} can grow nowhere else, and needs at least {amount}")
    claim = text.format(block=names.block(block), amount=amount(least))
    return because(claim, chain, place, least, names)


MUST_GROW = Technique(
    key="must-grow",
    name=lambda: _("Must grow"),
    cause=lambda: _("a small block's only way to grow"),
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
        dots = chain.board.border(block.core) & ~block.core
        yield Finding(COMPLETE_BLOCK, block.anchor, partial(_finished, chain, place), dots=dots)


def _finished(chain: Chain, place: int, names: Names) -> Evidence:
    most = chain.most(place)
    text = _("{block} is finished at {amount}")
    claim = text.format(block=names.block(chain.blocks[place]), amount=amount(most))
    return because(claim, chain, place, most, names)


COMPLETE_BLOCK = Technique(
    key="complete-block",
    name=lambda: _("Complete block"),
    cause=lambda: _("beside a block that may grow no more"),
    grade=Grade.EASY,
    score=1,
    finders=(Finder(complete_block, Looks.AT_A_KNOWN_BLOCK),),
    lesson=Lesson(
        lambda: _(
            "A block must be smaller than the next, which may have little room. Once the block is "
            "as large as it can be, the cells beside it are empty."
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


def _contradiction(chain: Chain, place: int, asked: Bound, own: Bound, names: Names) -> Evidence:
    block = chain.blocks[place]
    is_seen = own.value == chain.seen(place, own.measure, own.side)
    room = 0
    if asked.value < 1:
        text = _("{block} cannot be small enough")
    elif own.side is MOST and is_seen:
        text = _("{block} has room for only {own}, but needs {n}")
        room = block.room
    elif own.side is MOST:
        text = _("{block} can have only {own}, but needs {n}")
    elif own.value == measured(chain.board, block.core, own.measure):
        text = _("{block} has {own}, but may have only {n}")
    else:
        text = _("{block} needs {own}, but may have only {n}")
    claim = text.format(block=names.block(block, room), own=amount(own), n=asked.value)
    evidence = because(claim, chain, place, asked, names)
    numbers = [*evidence.numbers, (block.anchor, label(own))]
    return evidence._replace(numbers=numbers, clash=clash_at(block))


NO_ROOM = Technique(
    key="no-room",
    name=lambda: _("No room"),
    cause=lambda: _("no block of the right size fits there"),
    grade=Grade.MEDIUM,
    score=2,
    finders=(Finder(no_room, Looks.AT_ANY_BLOCK),),
    lesson=Lesson(
        lambda: _("An arrow cell is empty if a block there would have too little room."),
        picture="o....../o.##.../o.##...",
        arrows=("0,0 RRRRR",),
    ),
)

TECHNIQUES = (MUST_GROW, COMPLETE_BLOCK, NO_ROOM)
