"""One more square on a block, which at once leaves it too large or another too little room."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.bounds import at_least
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.knowledge.rooms import exits_of
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.techniques.technique import Finder, Lesson, Looks, Technique
from evolomino.deduce.telling.evidence import Evidence, Ghosts
from evolomino.deduce.telling.measures import amount, because, label
from evolomino.deduce.telling.names import Names
from evolomino.geometry.bitboard import indices, union
from evolomino.language import _

# One square seldom crowds out a block with more cells to spare than this, or an arrow with more
# places for a block than this. Looking at those too is slow, and finds little.
_MOST_SPARE_CELLS = 8
_MOST_PLACES = 5


class _Growth(NamedTuple):
    """A known block, with one more square."""

    cell: int
    block: Block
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
        yield _Growth(bit, position.blocks[anchor], shape | position.cores[anchor])


def _ghost_of(chain: Chain, growth: _Growth) -> Ghosts:
    return Ghosts([chain.board.cells(growth.shape)], _("The block, with a square here"))


def too_large(chain: Chain, place: int) -> Iterator[Finding]:
    """The cell would join a group of squares to the block."""
    board = chain.board
    block = chain.blocks[place]
    for cell in indices(exits_of(board, block) & board.border(block.strays)):
        bit = 1 << cell
        growth = _Growth(bit, block, block.core | board.flood(bit, block.strays))
        if growth.shape.bit_count() > chain.most(place).value:
            show = partial(_overgrown, chain, place, growth)
            yield Finding(CROWDING, (block.anchor, cell), show, dots=bit, cases=1)


def _overgrown(chain: Chain, place: int, growth: _Growth, names: Names) -> Evidence:
    most = chain.most(place)
    size = at_least(growth.shape.bit_count())
    text = _("otherwise {block} has {size}, but may have only {n}")
    claim = text.format(block=names.block(growth.block), size=amount(size), n=most.value)
    evidence = because(claim, chain, place, most, names)
    return evidence._replace(ghosts=_ghost_of(chain, growth))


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
        if growth.block.anchor in earlier_anchors:
            needed = max(least, growth.shape.bit_count() + 1)
        room = board.flood(block.bit, block.room & ~board.grown(growth.shape))
        if room.bit_count() < needed and not growth.shape & block.core:
            show = partial(_squeezed, chain, place, growth, room)
            yield Finding(CROWDING, growth.cell, show, dots=growth.cell, area=room.bit_count())


def _squeezed(chain: Chain, place: int, growth: _Growth, room: int, names: Names) -> Evidence:
    block = chain.blocks[place]
    least = chain.least(place)
    parts = {
        "block": names.block(block, room),
        "grower": names.letter_of(growth.block),
        "left": room.bit_count(),
    }
    brief = _("otherwise {grower} leaves {block} too little room.").format(**parts)
    if room.bit_count() < least.value:
        text = _("otherwise {grower} leaves {block} room for only {left}. It needs {n}")
        evidence = because(text.format(n=least.value, **parts), chain, place, least, names)
    else:
        size = growth.shape.bit_count()
        text = _(
            "otherwise {grower} has {n} squares, and the later {block} has room for only {left}."
        )
        evidence = Evidence(
            text.format(n=size, **parts),
            block.core,
            growth.shape & ~growth.cell,
            numbers=[(block.anchor, label(at_least(size + 1)))],
            blocks=[block],
        )
    return evidence._replace(briefs=[brief], ghosts=_ghost_of(chain, growth))


def crowded_arrows(position: Position) -> Iterator[Finding]:
    board = position.board
    for chain in position.chains_in_scope:
        if len(chain.known) >= 2 or len(chain.blocks) > _MOST_PLACES:
            continue
        anchors = union(block.bit for block in chain.blocks if not block.known)
        for growth in _growths(position, board.border(anchors)):
            halo = board.grown(growth.shape)
            if not _holds_two_blocks(chain, clear_of=halo):
                show = partial(_shut_out, chain, growth)
                yield Finding(CROWDING, growth.cell, show, dots=growth.cell, cases=1)


def _holds_two_blocks(chain: Chain, clear_of: int) -> bool:
    left = [
        place
        for place, block in enumerate(chain.blocks)
        if block.known or not block.core & clear_of
    ]
    return any(chain.can_both_be(first, second) for first in chain.known or left for second in left)


def _shut_out(chain: Chain, growth: _Growth, names: Names) -> Evidence:
    text = _("otherwise {block} grows so near {arrow} that two blocks no longer fit on it.")
    reason = text.format(block=names.block(growth.block), arrow=names.arrow(chain.cells))
    return Evidence(reason, chain.cells, ghosts=_ghost_of(chain, growth))


CROWDING = Technique(
    key="crowding",
    name=lambda: _("Crowding"),
    cause=lambda: _("a square there would crowd a block"),
    grade=Grade.MEDIUM,
    score=2,
    finders=(
        Finder(too_large, Looks.AT_A_KNOWN_BLOCK),
        Finder(crowded_blocks, Looks.AT_THE_BOARD),
        Finder(crowded_arrows, Looks.AT_THE_BOARD),
    ),
    lesson=Lesson(
        lambda: _(
            "A cell is empty if a square there would make its block too large, or leave another "
            "block too little room."
        ),
        picture=".o.../.*.o./.#..o",
        arrows=("2,3 RUULLLL",),
    ),
)

TECHNIQUES = (CROWDING,)
