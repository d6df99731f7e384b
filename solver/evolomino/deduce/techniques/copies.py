"""Techniques that slide shapes: a block lies within every later block of its arrow."""

from collections.abc import Callable, Iterator
from functools import partial, reduce
from itertools import takewhile
from operator import and_

from evolomino.deduce.knowledge.blocks import Block, Facts
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.lineups import (
    Pair,
    lined_up,
    overlaid,
    shifts_backwards,
    shifts_forwards,
)
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.telling.copies import Outcome, Sliding, evidence_of
from evolomino.deduce.telling.step import MOST_CASES
from evolomino.geometry.bitboard import union

# In a larger area nobody is sure to have seen every place, unless the shape must meet the arrow.
_LARGEST_AREA, _AREA_A_SQUARE = 30, 7


def single_copies(chain: Chain, place: int) -> Iterator[Finding]:
    return (each for each in chain.found_by(_copies, place) if each.technique == "copy-shape")


def agreeing_copies(chain: Chain, place: int) -> Iterator[Finding]:
    found = chain.found_by(_copies, place) if chain.blocks[place].core.bit_count() > 1 else ()
    return (each for each in found if each.technique != "copy-shape")


def single_square_copies(chain: Chain, place: int) -> Iterator[Finding]:
    """Whatever sliding one square shows, counting usually shows more simply. So it waits."""
    found = chain.found_by(_copies, place) if chain.blocks[place].core.bit_count() == 1 else ()
    return (each for each in found if each.technique != "copy-shape")


def inheritance(chain: Chain, place: int) -> Iterator[Finding]:
    for sliding in chain.found_by(_to_any_later, place):
        yield from _concluded(chain, sliding, "inheritance")


def overlays(chain: Chain, place: int) -> Iterator[Finding]:
    for sliding in (*chain.found_by(_to_neighbours, place), *chain.found_by(_to_any_later, place)):
        if sliding.standing:
            lineups = tuple(overlaid(chain.board, each) for each in sliding.lineups)
            yield from _concluded(
                chain, sliding._replace(lineups=lineups, overlaid=True), "overlay"
            )


def _copies(chain: Chain, place: int) -> Iterator[Finding]:
    for sliding in chain.found_by(_to_neighbours, place):
        is_plain = (
            len(sliding.standing) == 1 and len(sliding.lineups) <= 3 and len(sliding.pairs) == 1
        )
        yield from _concluded(chain, sliding, "copy-shape" if is_plain else "shape-fit")


def _to_neighbours(chain: Chain, place: int) -> Iterator[Sliding]:
    block = chain.blocks[place]
    for step in (1, -1):
        if (step < 0 and block.core == block.bit) or not chain.must_have_neighbour(place, step):
            continue
        right, wrong = chain.sized_neighbours(place, step)
        sliding = _slid(chain, block, [chain.blocks[n] for n in right], step > 0, direct=True)
        if sliding and len(sliding.lineups) + bool(wrong) <= MOST_CASES:
            yield sliding._replace(wrong_sized=tuple(wrong))


def _to_any_later(chain: Chain, place: int) -> Iterator[Sliding]:
    block = chain.blocks[place]
    for later in range(place + 1, len(chain.blocks)) if block.core != block.bit else ():
        other = chain.blocks[later]
        is_next = other.known and not chain.between(place, later)
        is_later = (block.known or other.known) and chain.can_both_be(place, later) and not is_next
        if is_later and (sliding := _slid(chain, block, [other], True, direct=False)):
            yield sliding


def _slid(
    chain: Chain, block: Block, others: list[Block], forwards: bool, *, direct: bool
) -> Sliding | None:
    """None unless the places for the shape are few, and can be seen to be all."""
    board, is_finished = chain.board, direct and block.room == block.core
    if not others:
        return None
    largest = max(_LARGEST_AREA, _AREA_A_SQUARE * block.core.bit_count())
    if not is_finished and union(each.room for each in others).bit_count() > 2 * largest:
        return None
    pairs, places = [], []
    for other in others:
        pair = Pair.of(board, *((block, other) if forwards else (other, block)), direct)
        pairs.append(pair)
        places += [
            (pair, shift)
            for shift in (shifts_forwards(board, pair) if forwards else shifts_backwards(pair))
        ]
        if len(places) > MOST_CASES:
            return None
    sliding = Sliding(block, tuple(pairs), forwards, ())
    if not is_finished and sliding.area.bit_count() > largest:
        return None
    return sliding._replace(lineups=tuple(lined_up(board, *place) for place in places))


def _concluded(chain: Chain, sliding: Sliding, technique: str) -> Iterator[Finding]:
    block, standing, weight = sliding.block, sliding.standing, len(sliding.lineups)
    partner = sliding.partner_in(sliding.pairs[0])
    subject = block.anchor, sliding.forwards, sliding.pairs[0].direct or partner.anchor

    def finding(outcome: Outcome, about: Block, cells: int) -> Finding:
        show = partial(evidence_of, chain, sliding, outcome, about, cells)
        return Finding(technique, (*subject, outcome, about is block), show, weight=weight)

    if not sliding.pairs[0].direct and not partner.known:
        # Without the later block, nothing is asked of the earlier.
        if not standing:
            yield finding(Outcome.NO_PLACE, partner, 0)._replace(dots=partner.bit)
        return
    if not standing:
        yield finding(Outcome.NO_PLACE, block, 0)._replace(
            dots=block.bit * (not block.known), fails=block.known
        )
        return
    sides = {int(not sliding.forwards): block}
    partners = {sliding.partner_in(each.pair) for each in standing}
    if block.known and len(partners) == 1:
        sides[int(sliding.forwards)] = partners.pop()
    if block.known:
        yield from _marks(chain, sliding, sides, finding)
    for side, each in sides.items() if sliding.overlaid else ():
        limit = union(lineup.allows[side] for lineup in standing)
        if each.room & ~limit:
            yield finding(Outcome.LIMIT, each, limit)._replace(
                facts=((each.anchor, Facts(limit=limit)),), squares=each.bit * (each is not block)
            )


def _marks(
    chain: Chain,
    sliding: Sliding,
    sides: dict[int, Block],
    finding: Callable[[Outcome, Block, int], Finding],
) -> Iterator[Finding]:
    standing, block = sliding.standing, sliding.block
    squares = reduce(and_, (each.needs[0] | each.needs[1] for each in standing))
    owned = {
        each: reduce(and_, (lineup.needs[side] for lineup in standing))
        for side, each in sides.items()
    }
    facts = tuple(
        (each.anchor, Facts(owned=cells)) for each, cells in owned.items() if cells & ~each.core
    )
    yield finding(Outcome.SQUARES, block, squares)._replace(squares=squares, facts=facts)
    for side, each in sides.items():
        exits = chain.board.border(each.core) & each.room & ~each.core
        if each.known and (dots := exits & ~union(lineup.allows[side] for lineup in standing)):
            yield finding(Outcome.DOTS, each, dots)._replace(dots=dots)
    if sliding.pairs[0].direct:
        used = {sliding.partner_in(each.pair) for each in standing}
        places = chain.neighbours(chain.blocks.index(block), 1 if sliding.forwards else -1)
        skipped = takewhile(lambda other: other not in used, (chain.blocks[n] for n in places))
        if dots := union(other.bit for other in skipped):
            yield finding(Outcome.SKIPPED, block, dots)._replace(dots=dots)
