"""Wherever the block before or after it is, that neighbour bounds a block."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.blocks import Facts
from evolomino.deduce.knowledge.bounds import (
    MEASURES,
    MOST,
    SIDES,
    SIZE,
    Bound,
    Measure,
    Side,
    is_tighter,
)
from evolomino.deduce.knowledge.chain import AFTER, BEFORE, Chain, tightens_with_distance
from evolomino.deduce.techniques.finding import Finding, about, ruling_out
from evolomino.deduce.techniques.technique import Finder, Lesson, Looks, Technique
from evolomino.deduce.telling.evidence import Evidence, clash_at, closing, opening, said
from evolomino.deduce.telling.measures import amount, label, noting, wrong_sizes
from evolomino.deduce.telling.step import MOST_CASES, Case, Shows
from evolomino.geometry.bitboard import union
from evolomino.language import _


class _Choice(NamedTuple):
    """Places, of which one at least holds a neighbour of the block."""

    directions: tuple[int, ...]
    right_sized: list[int]
    wrong_sized: list[int]


def any_neighbour(chain: Chain, place: int) -> Iterator[Finding]:
    block = chain.blocks[place]
    for choice in _choices(chain, place):
        # All the wrong sizes share one case.
        most_places = MOST_CASES - 1 if choice.wrong_sized else MOST_CASES
        if 0 < len(choice.right_sized) <= most_places:
            yield from _bounds_by(chain, place, choice)
        elif choice.wrong_sized and not choice.right_sized:
            show = partial(_no_neighbour, chain, place, choice, [])
            yield ruling_out(block, ANY_NEIGHBOUR, (block.anchor, choice.directions), show, cases=1)


def _choices(chain: Chain, place: int) -> Iterator[_Choice]:
    sure = [(each,) for each in (BEFORE, AFTER) if chain.must_have_neighbour(place, each)]
    either: list[tuple[int, ...]] = [(BEFORE, AFTER)]
    for directions in sure or either:
        choice = _Choice(directions, [], [])
        for direction in directions:
            neighbours = chain.sized_neighbours(place, direction)
            choice.right_sized.extend(neighbours.right_sized)
            choice.wrong_sized.extend(neighbours.wrong_sized)
        yield choice


def _bounds_by(chain: Chain, place: int, choice: _Choice) -> Iterator[Finding]:
    block = chain.blocks[place]
    cases = len(choice.right_sized)
    for measure in MEASURES:
        for side in SIDES:
            bound = _by_any(chain, place, choice.right_sized, measure, side)
            if bound is None or not bound.is_worth_noting:
                continue
            subject = (block.anchor, measure, side, choice.directions)
            show = partial(_by_neighbours, chain, place, choice, bound)
            if bound.value < 1:
                yield ruling_out(block, ANY_NEIGHBOUR, subject, show, cases)
            else:
                show = partial(noting, chain, place, bound, show)
                facts = about(block, Facts.of_bound(bound))
                yield Finding(ANY_NEIGHBOUR, subject, show, facts=facts, cases=cases)


def _by_any(
    chain: Chain, place: int, others: list[int], measure: Measure, side: Side
) -> Bound | None:
    """The bound that holds with each of `others` as the neighbour, if it is any news."""
    known = chain.bound(place, measure, side).value
    values = []
    for other in others:
        value = _by_one(chain, place, other, measure, side)
        if not is_tighter(side, value, known):
            return None
        values.append(value)
    loosest = max(values) if side is MOST else min(values)
    return Bound(measure, side, loosest)


def _by_one(chain: Chain, place: int, other: int, measure: Measure, side: Side) -> int:
    theirs = chain.value_beside(place, other, measure, side)
    if measure is not SIZE and tightens_with_distance(place, other, side):
        # A size always grows, but a height or a width may stay the same.
        return theirs
    return theirs + 1 if other < place else theirs - 1


def _by_neighbours(chain: Chain, place: int, choice: _Choice, bound: Bound) -> Evidence:
    block = chain.blocks[place]
    cases = [_case_of(chain, place, other, bound) for other in choice.right_sized]
    if bound.value < 1:
        return _no_neighbour(chain, place, choice, cases)
    result = _("Wherever that is, the highlighted block has {amount}.")
    return Evidence(
        said(_has_neighbour(choice), result.format(amount=amount(bound))),
        block.core,
        _anchors_of(chain, choice),
        cases + wrong_sizes(chain, place, choice.wrong_sized),
        numbers=[(block.anchor, label(bound))],
        blocks=[block],
    )


def _case_of(chain: Chain, place: int, other: int, bound: Bound) -> Case:
    board = chain.board
    neighbour = chain.blocks[other]
    theirs = bound._replace(value=chain.value_beside(place, other, bound.measure, bound.side))
    ours = bound._replace(value=_by_one(chain, place, other, bound.measure, bound.side))
    if ours.value < 1:
        text = _("If the next block is here, it has one square, and no block can be smaller.")
    elif other < place:
        text = _("If the block before is here, it has {theirs}, so the highlighted one has {ours}.")
    else:
        text = _("If the next block is here, it has {theirs}, so the highlighted one has {ours}.")
    room = chain.room_beside(place, other) if bound.side is MOST else 0
    return Case(
        Shows.NEIGHBOUR,
        text.format(theirs=amount(theirs), ours=amount(ours)),
        (board.cells(neighbour.core),),
        area=board.cells(room),
        numbers=((board.cell(neighbour.anchor), label(theirs)),),
    )


def _no_neighbour(chain: Chain, place: int, choice: _Choice, cases: list[Case]) -> Evidence:
    block = chain.blocks[place]
    none_allows = _("None of them allows the right size.")
    return Evidence(
        said(opening(block), _has_neighbour(choice), none_allows, closing(block)),
        block.core,
        _anchors_of(chain, choice),
        cases + wrong_sizes(chain, place, choice.wrong_sized),
        clash=clash_at(block),
    )


def _anchors_of(chain: Chain, choice: _Choice) -> int:
    return union(chain.blocks[other].bit for other in choice.right_sized + choice.wrong_sized)


def _has_neighbour(choice: _Choice) -> str:
    if choice.directions == (BEFORE,):
        return _("The highlighted block has a block before it, on a dashed cell.")
    if choice.directions == (AFTER,):
        return _("The highlighted block has a block after it, on a dashed cell.")
    return _("The highlighted block has a block before or after it, on a dashed cell.")


ANY_NEIGHBOUR = Technique(
    key="any-neighbour",
    name=lambda: _("Any neighbour"),
    grade=Grade.HARD,
    score=5,
    finders=(Finder(any_neighbour, Looks.AT_ANY_BLOCK),),
    lesson=Lesson(
        lambda: _(
            "Even if it is not known where the next block is, each of its few places may give the "
            "same bound."
        ),
        picture=".#..o/..o../o....",
        arrows=("2,0 RRRRULL",),
    ),
)

TECHNIQUES = (ANY_NEIGHBOUR,)
