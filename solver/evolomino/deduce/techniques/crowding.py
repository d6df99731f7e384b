"""One more square on a block, which at once leaves it too large or another too little room."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.bounds import at_least, at_most
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.knowledge.rooms import exits_of
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.techniques.technique import Finder, Lesson, Looks, Technique
from evolomino.deduce.telling.evidence import Evidence
from evolomino.deduce.telling.measures import amount, grounds, label
from evolomino.deduce.telling.step import Case, Shows
from evolomino.geometry.bitboard import indices, union
from evolomino.language import _

# One square seldom crowds out a block with more cells to spare than this, or an arrow with more
# places for a block than this. Looking at those too is slow, and finds little.
_MOST_SPARE_CELLS = 8
_MOST_PLACES = 5


class _Growth(NamedTuple):
    """A known block, with one more square."""

    cell: int
    anchor: int
    shape: int


def _growths(position: Position, near: int, *, but_of: int = 0) -> Iterator[_Growth]:
    """One for each cell in `near` that a known block could take, leaving out the core `but_of`."""
    board = position.board
    beside_a_block = board.border(position.claimed & ~but_of)
    for cell in indices(near & position.open & position.reachable & beside_a_block):
        bit = 1 << cell
        shape = board.flood(bit, position.squares)
        # The squares that it touches may be owned, and not yet joined to their anchor.
        anchors = indices(shape & ~bit & position.tables.on_arrows) or position.cores
        anchor = next(each for each in anchors if position.cores[each] & shape)
        yield _Growth(bit, anchor, shape | position.cores[anchor])


def too_large(chain: Chain, place: int) -> Iterator[Finding]:
    """The cell would join a group of squares to the block."""
    board = chain.board
    block = chain.blocks[place]
    for cell in indices(exits_of(board, block) & board.border(block.strays)):
        bit = 1 << cell
        growth = _Growth(bit, block.anchor, block.core | board.flood(bit, block.strays))
        if growth.shape.bit_count() > chain.most(place).value:
            show = partial(_overgrown, chain, place, growth)
            yield Finding(CROWDING, (block.anchor, cell), show, dots=bit, cases=1)


def _overgrown(chain: Chain, place: int, growth: _Growth) -> Evidence:
    board = chain.board
    text = _("With the bracketed cell it would have {amount}.")
    case = Case(
        Shows.CROWDING,
        text.format(amount=amount(at_least(growth.shape.bit_count()))),
        (board.cells(growth.shape),),
        board.cells(growth.cell),
    )
    conclusion = _("The bracketed cell would make it too large, so it is empty.")
    return grounds(chain, place, chain.most(place)).followed_by(conclusion, case)


def crowded_blocks(position: Position) -> Iterator[Finding]:
    for chain in position.chains_in_scope:
        for place in chain.known:
            yield from _crowding_of(position, chain, place)


def _crowding_of(position: Position, chain: Chain, place: int) -> Iterator[Finding]:
    board = position.board
    block = chain.blocks[place]
    least = chain.least(place).value
    if block.is_complete or block.room.bit_count() > least + _MOST_SPARE_CELLS:
        return
    earlier_anchors = {chain.blocks[other].anchor for other in chain.known if other < place}
    for growth in _growths(position, board.grown(block.room), but_of=block.core):
        needed = least
        if growth.anchor in earlier_anchors:
            needed = max(least, growth.shape.bit_count() + 1)
        room = board.flood(block.bit, block.room & ~board.grown(growth.shape))
        if room.bit_count() < needed and not growth.shape & block.core:
            show = partial(_squeezed, chain, place, growth, room)
            yield Finding(CROWDING, growth.cell, show, dots=growth.cell, cases=1)


def _squeezed(chain: Chain, place: int, growth: _Growth, room: int) -> Evidence:
    board = chain.board
    block = chain.blocks[place]
    least = chain.least(place)
    if room.bit_count() < least.value:
        evidence = grounds(chain, place, least)
    else:
        text = _(
            "With the bracketed cell, the dashed block would have {first}. The highlighted one "
            "comes later, and would need {second}."
        )
        theirs = at_least(growth.shape.bit_count())
        ours = at_least(theirs.value + 1)
        evidence = Evidence(
            text.format(first=amount(theirs), second=amount(ours)),
            block.core,
            growth.shape & ~growth.cell,
            numbers=[(block.anchor, label(ours))],
            blocks=[block],
        )
    text = _(
        "If this block took the bracketed cell, the highlighted one would be left the tinted "
        "cells: {amount}."
    )
    case = Case(
        Shows.CROWDING,
        text.format(amount=amount(at_most(room.bit_count()))),
        (board.cells(growth.shape),),
        board.cells(block.room & board.grown(growth.shape)),
        board.cells(room),
    )
    conclusion = _(
        "A square in the bracketed cell would leave it too little room, so that cell is empty."
    )
    return evidence.followed_by(conclusion, case)


def crowded_arrows(position: Position) -> Iterator[Finding]:
    board = position.board
    for chain in position.chains_in_scope:
        if len(chain.known) >= 2 or len(chain.blocks) > _MOST_PLACES:
            continue
        anchors = union(block.bit for block in chain.blocks if not block.known)
        for growth in _growths(position, board.border(anchors)):
            halo = board.grown(growth.shape)
            if not _holds_two_blocks(chain, clear_of=halo):
                show = partial(_shut_out, chain, growth, anchors & halo)
                yield Finding(CROWDING, growth.cell, show, dots=growth.cell, cases=1)


def _holds_two_blocks(chain: Chain, clear_of: int) -> bool:
    left = [
        place
        for place, block in enumerate(chain.blocks)
        if block.known or not block.core & clear_of
    ]
    return any(chain.can_both_be(first, second) for first in chain.known or left for second in left)


def _shut_out(chain: Chain, growth: _Growth, lost: int) -> Evidence:
    text = _(
        "The highlighted arrow needs two separate blocks. A square in the bracketed cell would "
        "leave no room for them."
    )
    case = Case(
        Shows.CROWDING,
        _("This block would touch the crossed cells, so they could have no square."),
        (chain.board.cells(growth.shape),),
        chain.board.cells(lost),
    )
    return Evidence(text, chain.cells, cases=[case])


CROWDING = Technique(
    key="crowding",
    name=lambda: _("Crowding"),
    grade=Grade.MEDIUM,
    score=2,
    finders=(
        Finder(too_large, Looks.AT_A_KNOWN_BLOCK),
        Finder(crowded_blocks, Looks.AT_THE_BOARD),
        Finder(crowded_arrows, Looks.AT_THE_BOARD),
    ),
    lesson=Lesson(
        lambda: _(
            "A square is ruled out if it would at once make its block too large, or leave a "
            "neighbour too little room."
        ),
        picture=".o.../.*.o./.#..o",
        arrows=("2,3 RUULLLL",),
    ),
)

TECHNIQUES = (CROWDING,)
