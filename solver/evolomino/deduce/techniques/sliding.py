"""Trying a block's shape in each of its places in another block, and what follows from that."""

from collections.abc import Iterator
from functools import partial, reduce
from itertools import takewhile
from operator import and_

from evolomino.deduce.knowledge.blocks import Block, Facts
from evolomino.deduce.knowledge.chain import AFTER, BEFORE, Chain
from evolomino.deduce.knowledge.lineups import (
    Pair,
    Sliding,
    lined_up,
    shifts_backwards,
    shifts_forwards,
)
from evolomino.deduce.knowledge.rooms import exits_of
from evolomino.deduce.techniques.finding import Finding, about
from evolomino.deduce.techniques.technique import Technique
from evolomino.deduce.telling.copies import Outcome, evidence_of
from evolomino.deduce.telling.step import MOST_CASES
from evolomino.geometry.bitboard import union

# In a larger area nobody is sure to have seen every place, unless the shape must meet the arrow.
# A large shape has few places even in a large area, so it is allowed this many cells a square.
_LARGEST_AREA = 30
_AREA_A_SQUARE = 7
# An area is the partner's room less the cells beside the block, which seldom take half of it. So a
# room this many times too large is not even measured.
_HOPELESS_ROOM = 2


def slid_to_neighbours(chain: Chain, place: int) -> Iterator[Sliding]:
    """Into the next block, and into the one before."""
    block = chain.blocks[place]
    # Less one square, a bare block has no shape to slide.
    for direction in (AFTER,) if block.is_bare else (AFTER, BEFORE):
        if not chain.must_have_neighbour(place, direction):
            continue
        right_sized, wrong_sized = chain.sized_neighbours(place, direction)
        partners = [chain.blocks[other] for other in right_sized]
        sliding = _slid(chain, block, partners, forwards=direction == AFTER, direct=True)
        # All the wrong sizes share one case.
        most_places = MOST_CASES - 1 if wrong_sized else MOST_CASES
        if sliding and len(sliding.lineups) <= most_places:
            yield sliding._replace(wrong_sized=tuple(wrong_sized))


def slid_to_later_blocks(chain: Chain, place: int) -> Iterator[Sliding]:
    """Into each later block that is not sure to be the next."""
    block = chain.blocks[place]
    if block.is_bare:
        return
    for later in range(place + 1, len(chain.blocks)):
        other = chain.blocks[later]
        if not (block.known or other.known) or not chain.can_both_be(place, later):
            continue
        is_next = other.known and not chain.between(place, later)
        if not is_next and (sliding := _slid(chain, block, [other], forwards=True, direct=False)):
            yield sliding


def _slid(
    chain: Chain, block: Block, partners: list[Block], *, forwards: bool, direct: bool
) -> Sliding | None:
    """None unless the places for the shape are few, and can be seen to be all."""
    if not partners:
        return None
    board = chain.board
    meets_the_arrow = direct and block.is_complete
    largest = max(_LARGEST_AREA, _AREA_A_SQUARE * block.core.bit_count())
    rooms = union(each.room for each in partners)
    if not meets_the_arrow and rooms.bit_count() > _HOPELESS_ROOM * largest:
        return None
    pairs = []
    places = []
    for partner in partners:
        if forwards:
            pair = Pair.of(board, block, partner, direct=direct)
            shifts = shifts_forwards(board, pair)
        else:
            pair = Pair.of(board, partner, block, direct=direct)
            shifts = shifts_backwards(pair)
        pairs.append(pair)
        places += [(pair, shift) for shift in shifts]
        if len(places) > MOST_CASES:
            return None
    sliding = Sliding(block, tuple(pairs), forwards)
    if not meets_the_arrow and sliding.area.bit_count() > largest:
        return None
    return sliding._replace(lineups=tuple(lined_up(board, pair, shift) for pair, shift in places))


class Conclusions:
    """What all the standing places of one sliding have in common."""

    def __init__(self, chain: Chain, sliding: Sliding, technique: Technique) -> None:
        self._chain = chain
        self._sliding = sliding
        self._technique = technique
        self._standing = sliding.standing

    def __iter__(self) -> Iterator[Finding]:
        sliding = self._sliding
        partner = sliding.partner_in(sliding.pairs[0])
        if not sliding.direct and not partner.known:
            # Without the later block, nothing is asked of the earlier.
            if not self._standing:
                yield self._no_place_for(partner)
            return
        if not self._standing:
            yield self._no_place_for(sliding.block)
            return
        blocks = self._sure_blocks()
        if sliding.block.known:
            yield self._squares(blocks)
            yield from self._dots(blocks)
            yield from self._skipped_anchors()
        if sliding.is_overlaid:
            yield from self._limits(blocks)

    def _sure_blocks(self) -> list[Block]:
        """The sliding block, and its partner if it is known which that is."""
        block = self._sliding.block
        partners = self._standing_partners()
        return [block, *partners] if block.known and len(partners) == 1 else [block]

    def _standing_partners(self) -> set[Block]:
        return {self._sliding.partner_in(each.pair) for each in self._standing}

    def _no_place_for(self, block: Block) -> Finding:
        finding = self._finding(Outcome.NO_PLACE, block, 0)
        return finding._replace(fails=True) if block.known else finding._replace(dots=block.bit)

    def _squares(self, blocks: list[Block]) -> Finding:
        needs = [each.needs for each in self._standing]
        squares = reduce(and_, (each.earlier | each.later for each in needs))
        facts = []
        for block in blocks:
            owned = reduce(and_, (self._sliding.part_of(each, block) for each in needs))
            if owned & ~block.core:
                facts.append((block.anchor, Facts(owned=owned)))
        finding = self._finding(Outcome.SQUARES, self._sliding.block, squares)
        return finding._replace(squares=squares, facts=tuple(facts))

    def _dots(self, blocks: list[Block]) -> Iterator[Finding]:
        for block in blocks:
            if block.known and (dots := exits_of(self._chain.board, block) & ~self._allowed(block)):
                yield self._finding(Outcome.DOTS, block, dots)._replace(dots=dots)

    def _skipped_anchors(self) -> Iterator[Finding]:
        """Those between the block and the nearest partner that has a place."""
        if not self._sliding.direct:
            return
        chain = self._chain
        block = self._sliding.block
        direction = AFTER if self._sliding.forwards else BEFORE
        places = chain.neighbours(chain.blocks.index(block), direction)
        partners = self._standing_partners()
        skipped = takewhile(lambda place: chain.blocks[place] not in partners, places)
        if dots := union(chain.blocks[place].bit for place in skipped):
            yield self._finding(Outcome.SKIPPED, block, dots)._replace(dots=dots)

    def _limits(self, blocks: list[Block]) -> Iterator[Finding]:
        for block in blocks:
            limit = self._allowed(block)
            if block.room & ~limit:
                finding = self._finding(Outcome.LIMIT, block, limit)
                # A limit on the partner rests on its being there, so its anchor is drawn too.
                squares = 0 if block is self._sliding.block else block.bit
                yield finding._replace(squares=squares, facts=about(block, Facts(limit=limit)))

    def _allowed(self, block: Block) -> int:
        return union(self._sliding.part_of(each.allows, block) for each in self._standing)

    def _finding(self, outcome: Outcome, block: Block, cells: int) -> Finding:
        sliding = self._sliding
        later_anchor = None if sliding.direct else sliding.pairs[0].later.anchor
        is_own = block is sliding.block
        subject = (sliding.block.anchor, sliding.forwards, later_anchor, outcome, is_own)
        show = partial(evidence_of, self._chain, sliding, outcome, block, cells)
        return Finding(
            self._technique,
            subject,
            show,
            cases=len(sliding.lineups),
            area=sliding.area_to_look_over,
        )
