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
from evolomino.deduce.telling.evidence import Evidence, clash_at
from evolomino.deduce.telling.measures import amount, bare_amount, label, noted, wrong_sizes
from evolomino.deduce.telling.names import Names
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


def _by_neighbours(
    chain: Chain, place: int, choice: _Choice, bound: Bound, names: Names
) -> Evidence:
    block = chain.blocks[place]
    cases = [_case_of(chain, place, other, bound) for other in choice.right_sized]
    if bound.value < 1:
        return _no_neighbour(chain, place, choice, cases, names)
    ground = partial(_wherever, chain, place, choice, bound)
    names.remember_ground(block, bound, ground)
    claim = noted(chain, place, bound, names)
    return Evidence(
        _("{claim}, {ground}.").format(claim=claim, ground=ground(names)),
        block.core,
        _anchors_of(chain, choice),
        cases + wrong_sizes(chain, place, choice.wrong_sized),
        numbers=[(block.anchor, label(bound))],
        blocks=[block],
        briefs=[_("{claim}.").format(claim=claim)],
    )


def _wherever(chain: Chain, place: int, choice: _Choice, bound: Bound, names: Names) -> str:
    """What holds of the neighbour, on whichever of its cells it stands."""
    others = choice.right_sized
    if min(others) < place < max(others):
        # The numbers differ for the two sides, and only the cases have room for both.
        area = union(chain.blocks[other].core for other in others)
        text = _("whether its neighbour in {letter} comes before or after")
        return text.format(letter=names.letter_of_area(area))
    choice = choice._replace(directions=(BEFORE if others[0] < place else AFTER,))
    values = [chain.value_beside(place, other, bound.measure, bound.side) for other in others]
    if bound.side is MOST:
        text = _("since {other} has room for only {n}")
        value = max(values)
        area = union(chain.room_beside(place, other) for other in others)
    else:
        value = min(values)
        area = union(chain.blocks[other].core for other in others)
        text = _("since {other} has at least {n}")
        if value == 1 and choice.directions == (BEFORE,):
            text = _("since another block must come before it, at {letter}")
            return text.format(letter=names.letter_of_area(area))
    neighbour = _neighbour(choice, names.letter_of_area(area))
    return text.format(other=neighbour, n=bare_amount(bound._replace(value=value)))


def _case_of(chain: Chain, place: int, other: int, bound: Bound) -> Case:
    board = chain.board
    neighbour = chain.blocks[other]
    theirs = bound._replace(value=chain.value_beside(place, other, bound.measure, bound.side))
    text = _("At most {amount}") if bound.side is MOST else _("At least {amount}")
    room = chain.room_beside(place, other) if bound.side is MOST else 0
    return Case(
        Shows.NEIGHBOUR,
        text.format(amount=amount(theirs)),
        (board.cells(neighbour.core),),
        area=board.cells(room),
        numbers=((board.cell(neighbour.anchor), label(theirs)),),
    )


def _no_neighbour(
    chain: Chain, place: int, choice: _Choice, cases: list[Case], names: Names
) -> Evidence:
    block = chain.blocks[place]
    reason = _why_no_size_fits(chain, place, choice, names)
    return Evidence(
        reason,
        block.core,
        _anchors_of(chain, choice),
        cases + wrong_sizes(chain, place, choice.wrong_sized),
        clash=clash_at(block),
        briefs=[_("{block} has no neighbour of the right size.").format(block=names.block(block))],
    )


def _why_no_size_fits(chain: Chain, place: int, choice: _Choice, names: Names) -> str:
    block = chain.blocks[place]
    others = choice.right_sized + choice.wrong_sized
    least = chain.own_least(place)
    most = chain.own_most(place)
    their_least = min(chain.own_least(other).value for other in others)
    their_most = max(chain.value_beside(place, other, SIZE, MOST) for other in others)
    room = 0
    area = union(chain.blocks[other].core for other in others)
    if most.value == 1 and choice.directions == (BEFORE,):
        text = _("{block} has room for only {most}, but {other} must be smaller.")
        room = block.room
    elif their_least > most.value + max(choice.directions):
        text = _("{block} has room for only {most}, but {other} has at least {their_least}.")
        room = block.room
    elif their_most < least.value + min(choice.directions):
        text = _("{block} has {least}, but {other} has room for only {their_most}.")
        area = union(chain.room_beside(place, other) for other in others)
    else:
        text = _("{block} and {other} cannot differ by just one square.")
    return text.format(
        block=names.block(block, room),
        other=_neighbour(choice, names.letter_of_area(area)),
        least=amount(least),
        most=amount(most),
        their_least=their_least,
        their_most=their_most,
    )


def _anchors_of(chain: Chain, choice: _Choice) -> int:
    return union(chain.blocks[other].bit for other in choice.right_sized + choice.wrong_sized)


def _neighbour(choice: _Choice, letter: str) -> str:
    if choice.directions == (BEFORE,):
        text = _("the previous block, in {letter},")
    elif choice.directions == (AFTER,):
        text = _("the next block, in {letter},")
    else:
        text = _("its neighbour, in {letter},")
    return text.format(letter=letter)


ANY_NEIGHBOUR = Technique(
    key="any-neighbour",
    name=lambda: _("Any neighbour"),
    cause=lambda: _("a block there could have no neighbour of the right size"),
    grade=Grade.HARD,
    score=4,
    finders=(Finder(any_neighbour, Looks.AT_ANY_BLOCK),),
    lesson=Lesson(
        lambda: _(
            "You need not know where the next block is. If each of its possible places limits this "
            "block's size, the limit holds."
        ),
        picture=".#..o/..o../o....",
        arrows=("2,0 RRRRULL",),
    ),
)

TECHNIQUES = (ANY_NEIGHBOUR,)
