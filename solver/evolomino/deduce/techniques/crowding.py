"""One more square on a block, which at once leaves it too large or another too little room."""

from collections.abc import Iterator
from functools import partial

from evolomino.deduce.knowledge.blocks import Measure
from evolomino.deduce.knowledge.chain import Bound, Chain
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.finding import Evidence, Finding
from evolomino.deduce.telling.measures import amount, ghost, grounds, label, said
from evolomino.deduce.telling.step import Case
from evolomino.geometry.bitboard import indices, union
from evolomino.language import _

SIZE = Measure.SIZE
# A block with more room to spare than this is not one to worry about.
_MOST_SLACK = 8


def too_large(chain: Chain, place: int) -> Iterator[Finding]:
    """The cell would join a group of squares to the block."""
    board = chain.board
    block, bound = chain.blocks[place], chain.best(place, SIZE, True)
    exits = board.border(block.core) & block.room & ~block.core & board.border(block.strays)
    for cell in indices(exits):
        shape = block.core | board.flood(1 << cell, block.strays)
        if shape.bit_count() > bound.value:
            show = partial(_overgrown, chain, place, bound, shape, 1 << cell)
            yield Finding("crowding", (block.anchor, cell), show, dots=1 << cell, weight=1)


def crowded_blocks(position: Position) -> Iterator[Finding]:
    board = position.board
    for chain in position.chains_in_scope:
        for place in chain.known:
            block = chain.blocks[place]
            least = chain.best(place, SIZE, False)
            if block.room == block.core or block.room.bit_count() > least.value + _MOST_SLACK:
                continue
            earlier = {chain.blocks[n].anchor for n in chain.known if n < place}
            for cell, grower, shape in _growths(position, board.grown(block.room), block.core):
                room = board.flood(block.bit, block.room & ~board.grown(shape))
                by_grower = shape.bit_count() + 1 if grower in earlier else 0
                if room.bit_count() < max(least.value, by_grower) and shape & block.core == 0:
                    show = partial(_squeezed, chain, place, least, shape, room, cell)
                    yield Finding("crowding", cell, show, dots=cell, weight=1)


def crowded_arrows(position: Position) -> Iterator[Finding]:
    board = position.board
    for chain in position.chains_in_scope:
        if len(chain.known) < 2 and len(chain.blocks) <= 5:
            anchors = union(block.bit for block in chain.blocks if not block.known)
            for cell, _grower, shape in _growths(position, board.border(anchors), 0):
                left = [
                    n
                    for n, b in enumerate(chain.blocks)
                    if b.known or not b.core & board.grown(shape)
                ]
                if not any(
                    chain.can_both_be(first, second)
                    for first in chain.known or left
                    for second in left
                ):
                    show = partial(_shut_out, chain, shape, anchors & board.grown(shape))
                    yield Finding("crowding", cell, show, dots=cell, weight=1)


def _growths(position: Position, near: int, besides: int) -> Iterator[tuple[int, int, int]]:
    """Each cell in `near` that a known block could take, with that block's anchor and new shape."""
    board = position.board
    for cell in indices(
        near & position.open & position.reachable & board.border(position.claimed & ~besides)
    ):
        bit = 1 << cell
        shape = board.flood(bit, position.squares)
        # The squares that it touches may be owned, and not yet joined to their anchor.
        anchors = indices(shape & ~bit & position.setting.on_arrows) or position.cores
        anchor = next(each for each in anchors if position.cores[each] & shape)
        yield bit, anchor, shape | position.cores[anchor]


def _overgrown(chain: Chain, place: int, bound: Bound, shape: int, cell: int) -> Evidence:
    evidence = grounds(chain, place, bound)
    text = _("With the bracketed cell it would have {amount}.").format(
        amount=amount(SIZE, False, shape.bit_count())
    )
    cases = [*evidence.cases, ghost(chain.board, text, shape, cell)]
    return evidence._replace(
        text=said(evidence.text, _("The bracketed cell would make it too large, so it is empty.")),
        cases=cases,
    )


def _squeezed(chain: Chain, place: int, least: Bound, shape: int, room: int, cell: int) -> Evidence:
    board, block = chain.board, chain.blocks[place]
    if room.bit_count() < least.value:
        evidence = grounds(chain, place, least)
    else:
        text = _(
            "With the bracketed cell, the dashed block would have {first}. The highlighted one "
            "comes later, and would need {second}."
        )
        first, second = (amount(SIZE, False, shape.bit_count() + n) for n in (0, 1))
        numbers = [(block.anchor, label(SIZE, False, shape.bit_count() + 1))]
        evidence = Evidence(
            text.format(first=first, second=second),
            block.core,
            shape & ~cell,
            numbers=numbers,
            blocks=[block],
        )
    text = _(
        "If this block took the bracketed cell, the highlighted one would be left the tinted "
        "cells: {amount}."
    )
    case = Case(
        text.format(amount=amount(SIZE, True, room.bit_count())),
        (board.cells(shape),),
        board.cells(block.room & board.grown(shape)),
        board.cells(room),
    )
    result = _(
        "A square in the bracketed cell would leave it too little room, so that cell is empty."
    )
    return evidence._replace(text=said(evidence.text, result), cases=[*evidence.cases, case])


def _shut_out(chain: Chain, shape: int, lost: int) -> Evidence:
    text = _(
        "The highlighted arrow needs two separate blocks. A square in the bracketed cell would "
        "leave no room for them."
    )
    case = ghost(
        chain.board,
        _("This block would touch the crossed cells, so they could have no square."),
        shape,
        lost,
    )
    return Evidence(text, chain.cells, cases=[case])
