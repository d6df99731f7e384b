"""Techniques that measure: the next block has one square more, and is no less tall or wide."""

from collections.abc import Iterator
from functools import partial, reduce
from operator import and_

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.blocks import Facts
from evolomino.deduce.knowledge.bounds import (
    MEASURES,
    MOST,
    SIDES,
    SIZE,
    Bound,
    Measure,
    at_most,
    measured,
)
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.rooms import exits_of
from evolomino.deduce.techniques.finding import Finding, about
from evolomino.deduce.techniques.technique import Finder, Lesson, Looks, Technique
from evolomino.deduce.telling.evidence import Evidence, Ghosts
from evolomino.deduce.telling.measures import amount, because, ground_by_witness, noted
from evolomino.deduce.telling.names import Names
from evolomino.deduce.telling.step import Case, Shows
from evolomino.geometry.bitboard import indices
from evolomino.language import _

# Each exit is a case to read. A block with more seldom touches one cell by all of them.
_MOST_EXITS = 4


def needed_cells(chain: Chain, place: int) -> Iterator[Finding]:
    """A cell without which the block has too little room."""
    board = chain.board
    block = chain.blocks[place]
    for measure in MEASURES:
        least = chain.least(place, measure)
        has = measured(board, block.core, measure)
        if not has < least.value <= chain.seen(place, measure, MOST):
            continue
        for cell in indices(exits_of(board, block)):
            bit = 1 << cell
            rest = board.flood(block.core, block.room & ~bit)
            if measured(board, rest, measure) < least.value:
                show = partial(_too_little_without, chain, place, least, rest)
                subject = (block.anchor, measure, cell)
                yield Finding(
                    _technique_of(measure), subject, show, squares=bit, area=rest.bit_count()
                )


def _too_little_without(
    chain: Chain, place: int, least: Bound, rest: int, names: Names
) -> Evidence:
    left = at_most(measured(chain.board, rest, least.measure), least.measure)
    text = _("otherwise {block} has room for only {left}, but needs {n}")
    name = names.block(chain.blocks[place], rest)
    claim = text.format(block=name, left=amount(left), n=least.value)
    return because(claim, chain, place, least, names)


def in_the_way(chain: Chain, place: int) -> Iterator[Finding]:
    """A cell that the block cannot have, and that it touches whichever way it grows."""
    board = chain.board
    block = chain.blocks[place]
    least = chain.least(place)
    exits = indices(exits_of(board, block))
    if least.value > block.core.bit_count() and 1 < len(exits) <= _MOST_EXITS:
        growths = [board.flood(1 << cell, block.strays) for cell in exits]
        if dots := reduce(and_, map(board.border, growths)) & ~block.room:
            show = partial(_touching, chain, place, least, growths)
            subject = (block.anchor, "in the way")
            yield Finding(SIZE_BOUND, subject, show, dots=dots, cases=len(exits))


def _touching(chain: Chain, place: int, least: Bound, growths: list[int], names: Names) -> Evidence:
    board = chain.board
    block = chain.blocks[place]
    text = _("{block} cannot take this cell, yet touches it however it grows to {amount}")
    claim = text.format(block=names.block(block), amount=amount(least))
    evidence = because(claim, chain, place, least, names)
    cases = [
        Case(
            Shows.GROWTH,
            _("One way to grow"),
            (board.cells(block.core | growth),),
            area=board.cells(block.room),
        )
        for growth in growths
    ]
    ghosts = Ghosts([board.cells(growth) for growth in growths], _("One way to grow"))
    return evidence._replace(cases=[*evidence.cases, *cases], ghosts=ghosts)


def inherited_bounds(chain: Chain, place: int) -> Iterator[Finding]:
    """A bound from another block. It decides no cell, but later steps build on it."""
    block = chain.blocks[place]
    for measure in MEASURES:
        for side in SIDES:
            bound = chain.bound(place, measure, side)
            if bound.witness is not None and bound.is_worth_noting:
                show = partial(_inherited, chain, place, bound)
                facts = about(block, Facts.of_bound(bound))
                subject = (block.anchor, measure, side)
                yield Finding(_technique_of(measure), subject, show, facts=facts)


def _inherited(chain: Chain, place: int, bound: Bound, names: Names) -> Evidence:
    ground = partial(ground_by_witness, chain, place, bound)
    names.remember_ground(chain.blocks[place], bound, ground)
    return because(noted(chain, place, bound, names), chain, place, bound, names)


def _technique_of(measure: Measure) -> Technique:
    return SIZE_BOUND if measure is SIZE else EXTENT_BOUND


_OF_ANY_MEASURE = (
    Finder(needed_cells, Looks.AT_A_KNOWN_BLOCK),
    Finder(inherited_bounds, Looks.AT_ANY_BLOCK),
)

SIZE_BOUND = Technique(
    key="size",
    name=lambda: _("Size"),
    cause=lambda: _("a block needs room for its size"),
    grade=Grade.MEDIUM,
    score=2,
    finders=(*_OF_ANY_MEASURE, Finder(in_the_way, Looks.AT_A_KNOWN_BLOCK)),
    lesson=Lesson(
        lambda: _(
            "Count a block's squares, and its room to grow. Earlier blocks on its arrow must be "
            "smaller, and later blocks larger."
        ),
        picture="*.o.#/...**/*...+/.o.o.",
        arrows=("0,0 DD", "2,3 DRUU"),
    ),
)

EXTENT_BOUND = Technique(
    key="extent",
    name=lambda: _("Height and width"),
    cause=lambda: _("a block needs its height or width"),
    grade=Grade.MEDIUM,
    score=2.5,
    finders=_OF_ANY_MEASURE,
    lesson=Lesson(
        lambda: _(
            "A block is at least as tall and as wide as every block before it, and gains at most "
            "one row or column at a time."
        ),
        picture="o.o../o#.../o#.##",
        arrows=("0,0 RR",),
    ),
)

TECHNIQUES = (SIZE_BOUND, EXTENT_BOUND)
