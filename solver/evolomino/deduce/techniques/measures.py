"""Techniques that measure: the next block has one square more, and is no less tall or wide."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial, reduce
from operator import and_

from evolomino.deduce.knowledge.blocks import (
    MEASURES,
    NO_BOUND,
    Facts,
    Measure,
    measured,
    room_within,
)
from evolomino.deduce.knowledge.chain import Bound, Chain
from evolomino.deduce.techniques.finding import Evidence, Finding, ruling_out
from evolomino.deduce.telling.measures import (
    amount,
    closing,
    ghost,
    grounds,
    label,
    opening,
    remark,
    said,
    wrong_sizes,
)
from evolomino.deduce.telling.step import MOST_CASES, Case
from evolomino.geometry.bitboard import indices
from evolomino.language import _

# Nobody counts a larger room, or cares for a looser bound.
_MOST_COUNTED = 24


def complete_block(chain: Chain, place: int) -> Iterator[Finding]:
    block, bound = chain.blocks[place], chain.best(place, Measure.SIZE, True)
    if bound.value == block.core.bit_count() and (
        bound.witness is not None or block.facts.most[0] == bound.value
    ):
        text = _("It has that many already. So it is complete, and the bracketed cells are empty.")
        dots = chain.board.border(block.core) & ~block.core
        if not chain.gaps[place]:
            yield Finding(
                "complete-block",
                block.anchor,
                partial(_because, chain, place, bound, text),
                dots=dots,
            )


def must_grow(chain: Chain, place: int) -> Iterator[Finding]:
    block, bound = chain.blocks[place], chain.best(place, Measure.SIZE, False)
    if not block.core.bit_count() < bound.value <= block.room.bit_count():
        return
    exits = chain.board.border(block.core) & block.room & ~block.core
    if block.room.bit_count() == bound.value:
        squares, text = block.room, _("That takes all the room that it has: every bracketed cell.")
    elif exits.bit_count() == 1:
        squares, text = exits, _("The only way for it to grow is the bracketed cell.")
    else:
        return
    owned = ((block.anchor, Facts(owned=squares)),)
    show = partial(_because, chain, place, bound, text)
    yield Finding("must-grow", block.anchor, show, squares=squares, facts=owned)


def needed_cells(chain: Chain, place: int) -> Iterator[Finding]:
    """A cell without which the block has too little room."""
    board = chain.board
    block = chain.blocks[place]
    for measure in MEASURES:
        bound = chain.best(place, measure, False)
        if (
            not measured(board, block.core, measure)
            < bound.value
            <= chain.seen(place, measure, True)
        ):
            continue
        for cell in indices(board.border(block.core) & block.room & ~block.core):
            rest = board.flood(block.core, block.room & ~(1 << cell))
            if measured(board, rest, measure) < bound.value:
                show = partial(_too_little_without, chain, place, bound, 1 << cell, rest)
                yield Finding(
                    _technique(measure),
                    (block.anchor, measure, cell),
                    show,
                    squares=1 << cell,
                    weight=1,
                )


def in_the_way(chain: Chain, place: int) -> Iterator[Finding]:
    """A cell that the block cannot have, and that it touches whichever way it grows."""
    board = chain.board
    block, bound = chain.blocks[place], chain.best(place, Measure.SIZE, False)
    exits = indices(board.border(block.core) & block.room & ~block.core)
    if bound.value > block.core.bit_count() and 1 < len(exits) <= 4:
        grown = [board.flood(1 << cell, block.strays) for cell in exits]
        if dots := reduce(and_, map(board.border, grown)) & ~block.room:
            show = partial(_touching, chain, place, bound, grown, dots)
            yield Finding("size", (block.anchor, "in the way"), show, dots=dots, weight=len(exits))


def no_room(chain: Chain, place: int) -> Iterator[Finding]:
    block = chain.blocks[place]
    for measure in MEASURES:
        for is_most, sign in ((False, 1), (True, -1)):
            bound = chain.best(place, measure, is_most)
            if sign * bound.value > sign * chain.values[not is_most][measure][place]:
                show = partial(
                    _contradiction, chain, place, bound, chain.own(place, measure, not is_most)
                )
                yield ruling_out(block, "no-room", (block.anchor, measure, sign), show, 1)


def inherited_bounds(chain: Chain, place: int) -> Iterator[Finding]:
    block = chain.blocks[place]
    for measure in MEASURES:
        for is_most in (False, True):
            bound = chain.best(place, measure, is_most)
            if bound.witness is not None and _is_worth_noting(bound):
                facts = Facts.bound(measure, bound.value, is_most=is_most)
                show = partial(_noting, chain, place, facts, partial(grounds, chain, place, bound))
                yield Finding(
                    _technique(measure),
                    (block.anchor, measure, is_most),
                    show,
                    facts=((block.anchor, facts),),
                )


def neighbours_bounds(chain: Chain, place: int) -> Iterator[Finding]:
    """Wherever the block before or after it is, it bounds this one."""
    block = chain.blocks[place]
    sure = [step for step in (-1, 1) if chain.must_have_neighbour(place, step)]
    sides: list[tuple[int, ...]] = [(step,) for step in sure]
    for steps in sides or [(-1, 1)]:
        sized = [chain.sized_neighbours(place, step) for step in steps]
        others, wrong = ([each for pair in sized for each in pair[n]] for n in (0, 1))
        if wrong and not others:
            show = partial(_no_neighbour, chain, place, steps, wrong)
            yield ruling_out(block, "any-neighbour", (block.anchor, steps), show, 1)
        if not 0 < len(others) <= MOST_CASES - bool(wrong):
            continue
        for measure in MEASURES:
            for is_most in (False, True):
                if bound := _by_any(chain, place, others, measure, is_most):
                    facts, subject = (
                        Facts.bound(measure, bound.value, is_most=is_most),
                        (block.anchor, measure, is_most, steps),
                    )
                    show = partial(_by_neighbours, chain, place, bound, steps, others, wrong)
                    if bound.value < 1:
                        yield ruling_out(block, "any-neighbour", subject, show, len(others))
                    else:
                        show = partial(_noting, chain, place, facts, show)
                        yield Finding(
                            "any-neighbour",
                            subject,
                            show,
                            facts=((block.anchor, facts),),
                            weight=len(others),
                        )


def _by_any(
    chain: Chain, place: int, others: list[int], measure: Measure, is_most: bool
) -> Bound | None:
    """The bound that holds with each of `others` as the neighbour, if it is any news."""
    sign, loosest = -1 if is_most else 1, NO_BOUND
    known = sign * chain.best(place, measure, is_most).value
    for other in others:
        loosest = min(loosest, sign * _from_neighbour(chain, place, other, measure, is_most))
        if loosest <= known:
            return None
    bound = Bound(measure, is_most, sign * loosest)
    return bound if _is_worth_noting(bound) else None


def _technique(measure: Measure) -> str:
    return "size" if measure == Measure.SIZE else "extent"


def _is_worth_noting(bound: Bound) -> bool:
    return bound.value < _MOST_COUNTED or not bound.is_most


def _from_neighbour(chain: Chain, place: int, other: int, measure: Measure, is_most: bool) -> int:
    change = 1 if other < place else -1
    is_possible = not measure or (change > 0) == is_most
    return chain.beside(place, other, measure, is_most) + change * is_possible


def _because(chain: Chain, place: int, bound: Bound, result: str) -> Evidence:
    evidence = grounds(chain, place, bound)
    return evidence._replace(text=said(evidence.text, result))


def _too_little_without(chain: Chain, place: int, bound: Bound, cell: int, rest: int) -> Evidence:
    left = amount(bound.measure, True, measured(chain.board, rest, bound.measure))
    text = _("Without the bracketed cell, the tinted cells are all its room: {amount}.").format(
        amount=left
    )
    evidence = _because(
        chain, place, bound, _("It cannot do without the bracketed cell, so that is a square.")
    )
    return evidence._replace(cases=[*evidence.cases, remark(chain.board, text, area=rest)])


def _touching(chain: Chain, place: int, bound: Bound, grown: list[int], dots: int) -> Evidence:
    result = _(
        "Whichever way it grows, it touches the bracketed cells. They are outside its room, so "
        "they are empty."
    )
    evidence, core = _because(chain, place, bound, result), chain.blocks[place].core
    cases = [ghost(chain.board, _("It could grow this way."), core | each) for each in grown]
    return evidence._replace(
        cases=[
            *evidence.cases,
            *(replace(each, area=chain.board.cells(chain.blocks[place].room)) for each in cases),
        ]
    )


def _contradiction(chain: Chain, place: int, first: Bound, second: Bound) -> Evidence:
    block, one, other = (
        chain.blocks[place],
        grounds(chain, place, first),
        grounds(chain, place, second),
    )
    but = _("But it has {amount}.").format(amount=amount(*second[:3]))
    if not other.cases and second.value != chain.seen(place, second.measure, second.is_most):
        but = _("But it was shown to have {amount}.").format(amount=amount(*second[:3]))
    cases = [
        *one.cases,
        *(replace(case, clash=chain.board.cells(block.bit)) for case in other.cases),
    ]
    text = said(opening(block), one.text, but, closing(block))
    return one._replace(
        text=text,
        cases=cases,
        numbers=[*one.numbers, *other.numbers],
        clash=block.bit * block.known,
    )


def _noting(chain: Chain, place: int, facts: Facts, reason: Callable[[], Evidence]) -> Evidence:
    """A bound that decides no cell yet, with the room that it leaves."""
    block, evidence = chain.blocks[place], reason()
    room = room_within(
        chain.board,
        block.bit,
        block.core,
        block.room,
        block.core | block.strays,
        block.facts | facts,
    )
    cases = list(evidence.cases)
    if room != block.room and len(cases) < MOST_CASES:
        cases.append(remark(chain.board, _("So it stays within the tinted cells."), area=room))
    return evidence._replace(text=said(opening(block), evidence.text), cases=cases)


def _by_neighbours(
    chain: Chain,
    place: int,
    bound: Bound,
    steps: tuple[int, ...],
    others: list[int],
    wrong: list[int],
) -> Evidence:
    block, cases, (measure, is_most) = chain.blocks[place], [], bound[:2]
    for other in others:
        theirs, neighbour = chain.beside(place, other, measure, is_most), chain.blocks[other]
        text = (
            _("If the block before is here, it has {theirs}, so the highlighted one has {ours}.")
            if other < place
            else _("If the next block is here, it has {theirs}, so the highlighted one has {ours}.")
        )
        ours = _from_neighbour(chain, place, other, measure, is_most)
        text = text.format(
            theirs=amount(measure, is_most, theirs), ours=amount(measure, is_most, ours)
        )
        if ours < 1:
            text = _("If the next block is here, it has one square, and no block can be smaller.")
        area = chain.board.cells(chain.room_beside(place, other) if is_most else 0)
        marks = ((chain.board.cell(neighbour.anchor), label(measure, is_most, theirs)),)
        cases.append(Case(text, (chain.board.cells(neighbour.core),), area=area, numbers=marks))
    result = _("Wherever that is, the highlighted block has {amount}.").format(
        amount=amount(*bound[:3])
    )
    related = sum(chain.blocks[other].bit for other in others + wrong)
    cases += wrong_sizes(chain, place, wrong)
    if bound.value < 1:
        text = said(
            opening(block),
            _has_neighbour(steps),
            _("None of them allows the right size."),
            closing(block),
        )
        return Evidence(text, block.core, related, cases, clash=block.bit * block.known)
    numbers = ((block.anchor, label(*bound[:3])),)
    return Evidence(
        said(_has_neighbour(steps), result), block.core, related, cases, numbers, [block]
    )


def _no_neighbour(chain: Chain, place: int, steps: tuple[int, ...], wrong: list[int]) -> Evidence:
    block, related = chain.blocks[place], sum(chain.blocks[other].bit for other in wrong)
    text = said(
        opening(block),
        _has_neighbour(steps),
        _("None of them allows the right size."),
        closing(block),
    )
    return Evidence(
        text, block.core, related, wrong_sizes(chain, place, wrong), clash=block.bit * block.known
    )


def _has_neighbour(steps: tuple[int, ...]) -> str:
    if len(steps) > 1:
        return _("The highlighted block has a block before or after it, on a dashed cell.")
    if steps[0] < 0:
        return _("The highlighted block has a block before it, on a dashed cell.")
    return _("The highlighted block has a block after it, on a dashed cell.")
