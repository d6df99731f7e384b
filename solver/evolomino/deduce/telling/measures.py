"""The evidence for a bound on a block's size, height or width, which several techniques share."""

from collections.abc import Callable, Sequence

from evolomino.deduce.knowledge.blocks import Block, Facts
from evolomino.deduce.knowledge.bounds import (
    LEAST,
    MEASURES,
    MOST,
    NO_BOUND,
    SIZE,
    Bound,
    Measure,
    at_least,
    at_most,
    measured,
)
from evolomino.deduce.knowledge.chain import AFTER, BEFORE, Chain, tightens_with_distance
from evolomino.deduce.knowledge.rooms import room_within
from evolomino.deduce.telling.evidence import Evidence, opening, said
from evolomino.deduce.telling.step import MOST_CASES, Case, Shows
from evolomino.geometry.bitboard import Bitboard, union
from evolomino.language import _, ngettext

_MEASURE_SIGNS = {Measure.SIZE: "", Measure.HEIGHT: "↕", Measure.WIDTH: "↔"}
_SIDE_SIGNS = {LEAST: "≥", MOST: "≤"}


def amount(bound: Bound) -> str:
    """Such as "at most 3 squares"."""
    if bound.measure is SIZE:
        most = ngettext("at most {n} square", "at most {n} squares", bound.value)
        least = ngettext("at least {n} square", "at least {n} squares", bound.value)
    elif bound.measure is Measure.HEIGHT:
        most = _("a height of at most {n}")
        least = _("a height of at least {n}")
    else:
        most = _("a width of at most {n}")
        least = _("a width of at least {n}")
    return (most if bound.side is MOST else least).format(n=bound.value)


def label(bound: Bound) -> str:
    """Such as "↕≤3"."""
    return f"{_MEASURE_SIGNS[bound.measure]}{_SIDE_SIGNS[bound.side]}{bound.value}"


def remembered(board: Bitboard, block: Block) -> list[tuple[int, str]]:
    """Labels for the bounds that were proved for a block, and do not show on the board."""
    bounds = []
    for measure in MEASURES:
        if block.facts.least[measure] > measured(board, block.core, measure):
            bounds.append(at_least(block.facts.least[measure], measure))
    for measure in MEASURES:
        if block.facts.most[measure] < NO_BOUND:
            bounds.append(at_most(block.facts.most[measure], measure))
    return [(block.anchor, label(bound)) for bound in bounds]


def wrong_sizes(chain: Chain, place: int, wrong: Sequence[int]) -> list[Case]:
    """The one case for all the arrow cells where a block could not be this one's neighbour."""
    if not wrong:
        return []
    board = chain.board
    numbers = []
    for other in wrong:
        direction = AFTER if other > place else BEFORE
        is_too_small = chain.own_most(other).value < chain.own_least(place).value + direction
        their_side = MOST if is_too_small else LEAST
        for each, side in ((other, their_side), (place, their_side.opposite)):
            cell = board.cell(chain.blocks[each].anchor)
            numbers.append((cell, label(chain.own_bound(each, SIZE, side))))
    text = _(
        "A block on a crossed cell could not differ from the highlighted one by one square. The "
        "numbers give the sizes, and the tint its room."
    )
    case = Case(
        Shows.WRONG_SIZE,
        text,
        clash=board.cells(union(chain.blocks[other].bit for other in wrong)),
        area=board.cells(union(chain.blocks[other].room for other in wrong)),
        numbers=tuple(dict.fromkeys(numbers)),
    )
    return [case]


def grounds(chain: Chain, place: int, bound: Bound) -> Evidence:
    """Why the block at `place`, which is highlighted, has this bound."""
    if bound.witness is None:
        return _own_grounds(chain, place, bound)
    return _grounds_by_witness(chain, place, bound, bound.witness)


def because(chain: Chain, place: int, bound: Bound, conclusion: str) -> Evidence:
    return grounds(chain, place, bound).followed_by(conclusion)


def noting(chain: Chain, place: int, bound: Bound, reason: Callable[[], Evidence]) -> Evidence:
    """A bound that decides no cell yet, with the room that it leaves."""
    board = chain.board
    block = chain.blocks[place]
    evidence = reason()
    facts = block.facts | Facts.of_bound(bound)
    room = room_within(board, block.bit, block.core, block.room, block.core | block.strays, facts)
    cases = list(evidence.cases)
    if room != block.room and len(cases) < MOST_CASES:
        text = _("So it stays within the tinted cells.")
        cases.append(Case(Shows.ROOM, text, area=board.cells(room)))
    return evidence._replace(text=said(opening(block), evidence.text), cases=cases)


def _own_grounds(chain: Chain, place: int, bound: Bound) -> Evidence:
    block = chain.blocks[place]
    cases = []
    if bound.value != chain.seen(place, bound.measure, bound.side):
        text = _("The highlighted block was shown to have {amount}.")
    elif bound.side is MOST:
        text = _("Its room gives the highlighted block {amount}.")
        about_room = _("The tinted cells are all the room that it has.")
        cases.append(Case(Shows.ROOM, about_room, area=chain.board.cells(block.room)))
    else:
        text = _("The highlighted block has {amount}.")
        cases += _joining(chain, place, bound.measure)
    return Evidence(
        text.format(amount=amount(bound)),
        block.core,
        cases=cases,
        numbers=[(block.anchor, label(bound))],
        blocks=[block],
    )


def _grounds_by_witness(chain: Chain, place: int, bound: Bound, witness: int) -> Evidence:
    block = chain.blocks[place]
    other = chain.blocks[witness]
    theirs = bound._replace(value=chain.value_beside(place, witness, bound.measure, bound.side))
    room = chain.room_beside(place, witness)
    if bound.side is MOST:
        seen = measured(chain.board, room, bound.measure)
    else:
        seen = chain.seen(witness, bound.measure, LEAST)

    cases = []
    is_room = False
    if theirs.value != seen:
        about_witness = _("The dashed block was shown to have {amount}.")
    elif bound.side is MOST:
        about_witness = _("The block in the dashed area cannot leave it, so it has {amount}.")
        is_room = True
    else:
        about_witness = _("The dashed block has {amount}.")
        cases += _joining(chain, witness, bound.measure)
    if bound.places > 1 and not tightens_with_distance(place, witness, bound.side):
        cases.append(_blocks_between(chain, place, witness))

    text = said(
        about_witness.format(amount=amount(theirs)),
        _about_order(place, bound, witness).format(n=bound.places, amount=amount(bound)),
    )
    return Evidence(
        text,
        block.core,
        room if is_room else other.core,
        cases,
        numbers=[(block.anchor, label(bound)), (other.anchor, label(theirs))],
        blocks=[block, other],
        is_room=is_room,
    )


def _about_order(place: int, bound: Bound, witness: int) -> str:
    if tightens_with_distance(place, witness, bound.side):
        if bound.places == 1 or bound.measure is not SIZE:
            earlier = _("It comes earlier on the arrow, so the highlighted block has {amount}.")
            later = _("It comes later on the arrow, so the highlighted block has {amount}.")
        else:
            earlier = _("It comes {n} or more blocks earlier, so the highlighted one has {amount}.")
            later = _("It comes {n} or more blocks later, so the highlighted one has {amount}.")
    elif bound.places == 1:
        earlier = _("It comes just before the highlighted block, which therefore has {amount}.")
        later = _("It comes just after the highlighted block, which therefore has {amount}.")
    else:
        earlier = _("It comes at most {n} blocks earlier, so the highlighted one has {amount}.")
        later = _("It comes at most {n} blocks later, so the highlighted one has {amount}.")
    return earlier if witness < place else later


def _blocks_between(chain: Chain, first: int, second: int) -> Case:
    between = chain.most_between(first, second)
    text = ngettext(
        "At most {n} block fits between them.",
        "At most {n} blocks fit between them.",
        len(between),
    )
    shapes = tuple(chain.board.cells(chain.blocks[each].bit) for each in between)
    return Case(Shows.BLOCKS_BETWEEN, text.format(n=len(between)), shapes)


def _joining(chain: Chain, place: int, measure: Measure) -> list[Case]:
    gap = chain.gaps[place]
    if measure is not SIZE or not gap:
        return []
    text = _("The ghost shows a shortest way to join up that block's squares. It takes {n} more.")
    shape = chain.board.cells(gap | chain.blocks[place].core)
    return [Case(Shows.JOINING, text.format(n=gap.bit_count()), (shape,))]
