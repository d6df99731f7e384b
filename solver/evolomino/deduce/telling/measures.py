"""The evidence for a bound on a block's size, height or width, which several techniques share."""

from collections.abc import Sequence
from functools import partial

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
from evolomino.deduce.knowledge.rooms import longest_gap, room_within
from evolomino.deduce.telling.evidence import Evidence, Ghosts
from evolomino.deduce.telling.names import Names
from evolomino.deduce.telling.step import Case, Shows
from evolomino.geometry.bitboard import Bitboard, union
from evolomino.language import _, ngettext

_MEASURE_SIGNS = {Measure.SIZE: "", Measure.HEIGHT: "↕", Measure.WIDTH: "↔"}
_SIDE_SIGNS = {LEAST: "≥", MOST: "≤"}


def amount(bound: Bound) -> str:
    """Such as "3 squares", or "2 rows" for a height."""
    if bound.measure is SIZE:
        text = ngettext("{n} square", "{n} squares", bound.value)
    elif bound.measure is Measure.HEIGHT:
        text = ngettext("{n} row", "{n} rows", bound.value)
    else:
        text = ngettext("{n} column", "{n} columns", bound.value)
    return text.format(n=bound.value)


def bare_amount(bound: Bound) -> str:
    """Just the number for a size, since that is how a bare number reads."""
    return str(bound.value) if bound.measure is SIZE else amount(bound)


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
    text = _("Wrong size")
    case = Case(
        Shows.WRONG_SIZE,
        text,
        clash=board.cells(union(chain.blocks[other].bit for other in wrong)),
        area=board.cells(union(chain.blocks[other].room for other in wrong)),
        numbers=tuple(dict.fromkeys(numbers)),
    )
    return [case]


def because(claim: str, chain: Chain, place: int, bound: Bound, names: Names) -> Evidence:
    """A claim that ends in this bound of the block at `place`, and why the block has that bound."""
    block = chain.blocks[place]
    bare_claim = _("{claim}.").format(claim=claim)
    with_ground = partial(_("{claim}, {ground}.").format, claim=claim)
    if bound.witness is None:
        ground = names.ground_of(block, bound)
        reason = with_ground(ground=ground) if ground else bare_claim
        return _own_evidence(chain, place, bound)._replace(reason=reason, briefs=[bare_claim])
    witness = names.letter_of(chain.blocks[bound.witness])
    return _evidence_by_witness(chain, place, bound, bound.witness)._replace(
        reason=with_ground(ground=ground_by_witness(chain, place, bound, names)),
        briefs=[
            with_ground(ground=ground_by_witness(chain, place, bound, names, is_brief=True)),
            with_ground(ground=_("because of {letter}").format(letter=witness)),
        ],
    )


def noted(chain: Chain, place: int, bound: Bound, names: Names) -> str:
    """The claim of a step that only proves this bound. It shows the room that is then left."""
    board = chain.board
    block = chain.blocks[place]
    facts = block.facts | Facts.of_bound(bound)
    room = room_within(board, block.bit, block.core, block.room, block.core | block.strays, facts)
    if bound.side is LEAST:
        text = _("{block} needs at least {amount}")
    else:
        text = _("{block} can have at most {amount}")
    name = names.block(block, room if room != block.room else 0)
    return text.format(block=name, amount=amount(bound))


def ground_by_witness(
    chain: Chain, place: int, bound: Bound, names: Names, *, is_brief: bool = False
) -> str:
    """Such as "since the earlier block B has 3", or in brief "since B has 3"."""
    assert bound.witness is not None
    other = chain.blocks[bound.witness]
    value = chain.value_beside(place, bound.witness, bound.measure, bound.side)
    room = chain.room_beside(place, bound.witness)
    shown_room = 0
    is_by_joining = value == chain.seen(bound.witness, bound.measure, LEAST)
    if bound.side is LEAST and value == measured(chain.board, other.core, bound.measure):
        text = _("since {other} has {n}")
    elif bound.side is LEAST and is_by_joining and not is_brief:
        text = _("since {other} needs {n} to join up")
    elif bound.side is LEAST:
        text = _("since {other} needs {n}")
    elif value != measured(chain.board, room, bound.measure):
        text = _("since {other} can have only {n}")
    else:
        text = _("since {other} has room for only {n}")
        shown_room = room
    letter = names.letter_of(other, shown_room)
    witness = _about_order(place, bound, bound.witness).format(letter=letter, n=bound.places)
    if is_brief and bound.places == 1:
        witness = letter
    elif is_brief:
        witness = _("{letter}, {n} blocks away,").format(letter=letter, n=bound.places)
    return text.format(other=witness, n=bare_amount(bound._replace(value=value)))


def _about_order(place: int, bound: Bound, witness: int) -> str:
    if tightens_with_distance(place, witness, bound.side):
        if bound.places == 1 or bound.measure is not SIZE:
            earlier = _("the earlier block {letter}")
            later = _("the later block {letter}")
        else:
            earlier = _("{letter}, {n} blocks earlier,")
            later = _("{letter}, {n} blocks later,")
    elif bound.places == 1:
        earlier = _("the previous block {letter}")
        later = _("the next block {letter}")
    else:
        earlier = _("{letter}, at most {n} blocks earlier,")
        later = _("{letter}, at most {n} blocks later,")
    return earlier if witness < place else later


def _own_evidence(chain: Chain, place: int, bound: Bound) -> Evidence:
    block = chain.blocks[place]
    evidence = Evidence("", block.core, numbers=[(block.anchor, label(bound))], blocks=[block])
    return _with_joining(evidence, chain, place, bound, clear_of=0)


def _evidence_by_witness(chain: Chain, place: int, bound: Bound, witness: int) -> Evidence:
    block = chain.blocks[place]
    other = chain.blocks[witness]
    theirs = bound._replace(value=chain.value_beside(place, witness, bound.measure, bound.side))
    room = chain.room_beside(place, witness)
    is_by_room = bound.side is MOST and theirs.value == measured(chain.board, room, bound.measure)
    cases = []
    ghosts = Ghosts()
    if bound.places > 1 and not tightens_with_distance(place, witness, bound.side):
        between = _blocks_between(chain, place, witness)
        cases.append(between)
        ghosts = Ghosts(between.shapes, _("Room for one block between"))
    evidence = Evidence(
        "",
        block.core,
        room if is_by_room else other.core,
        cases,
        numbers=[(block.anchor, label(bound)), (other.anchor, label(theirs))],
        blocks=[block, other],
        ghosts=ghosts,
    )
    return _with_joining(evidence, chain, witness, theirs, clear_of=chain.board.grown(block.room))


def _blocks_between(chain: Chain, first: int, second: int) -> Case:
    between = chain.most_between(first, second)
    text = ngettext("Only {n} fits between", "Only {n} fit between", len(between))
    shapes = tuple(chain.board.cells(chain.blocks[each].bit) for each in between)
    return Case(Shows.BLOCKS_BETWEEN, text.format(n=len(between)), shapes)


def _with_joining(
    evidence: Evidence, chain: Chain, place: int, own: Bound, *, clear_of: int
) -> Evidence:
    """With the way that joins up the block's squares, if its bound counts that.

    Its ghost is one that stays `clear_of` those cells, or it might clash with the conclusion.
    """
    block = chain.blocks[place]
    gap = chain.gaps[place]
    is_least_size = own.measure is SIZE and own.side is LEAST
    if not (gap and is_least_size and own.value == chain.seen(place, SIZE, LEAST)):
        return evidence
    shape = chain.board.cells(gap | block.core)
    case = Case(Shows.JOINING, _("Shortest way to join up"), (shape,))
    clear_way = longest_gap(
        chain.board, block.bit, block.core, block.core | (block.room & ~clear_of)
    )
    if clear_way.bit_count() == gap.bit_count():
        evidence = evidence._replace(ghosts=Ghosts([chain.board.cells(clear_way)], case.text))
    return evidence._replace(cases=[*evidence.cases, case])
