"""Techniques from the rules on anchors: one to a block, and two blocks to an arrow."""

from collections.abc import Iterator
from functools import partial

from evolomino.budget import Budget
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.finding import Evidence, Finding
from evolomino.geometry.bitboard import union
from evolomino.language import _
from evolomino.puzzle import Cells, Marks, Puzzle


def routine_dots(position: Position) -> Iterator[Finding]:
    """The open cells that no block can reach. The other techniques take these for granted."""
    board, left = position.board, position.open & ~position.reachable
    beside = board.border(left)
    cores = {anchor: core for anchor, core in position.cores.items() if core & beside}
    for anchor, core in cores.items():
        if dots := board.border(core) & left:
            left &= ~dots
            others = union(
                each for each in cores.values() if each != core and each & board.border(dots)
            )
            text = _(
                "The highlighted block has its square on an arrow. A square in a bracketed cell "
                "would give it a second."
            )
            yield Finding("two-anchors", anchor, partial(Evidence, text, core, others), dots=dots)
    for pocket in board.components(left):
        text = _("The bracketed cells are walled off from every arrow, so no block can have them.")
        yield Finding("unreachable", pocket, partial(Evidence, text, pocket), dots=pocket)


def routine_dots_of(puzzle: Puzzle, marks: Marks) -> Cells:
    position = Position.of(puzzle, marks, Budget())
    return position.board.cells(position.open & ~position.reachable)


def broken_blocks(chain: Chain) -> Iterator[Finding]:
    for block in (chain.blocks[place] for place in chain.known):
        if (anchors := block.core & chain.on_arrows) != block.bit:
            text = _("The highlighted block has two squares on arrows.")
            show = partial(Evidence, text, block.core, clash=anchors)
            yield Finding("two-anchors", block.anchor, show, fails=True)
        elif apart := block.core & ~block.room:
            text = _("The highlighted squares must be one block, but are cut off from each other.")
            show = partial(Evidence, text, block.core, block.room, blocks=[block], clash=apart)
            yield Finding("bottleneck", block.anchor, show, fails=True)


def two_blocks(chain: Chain) -> Iterator[Finding]:
    if len(chain.known) >= 2:
        return
    blocks, needed, usable = chain.blocks, chain.cells, 0
    for place in chain.known or range(len(blocks)):
        partners = [each.bit for n, each in enumerate(blocks) if chain.can_both_be(place, n)]
        if partners:
            usable |= blocks[place].bit | union(partners)
            needed &= blocks[place].bit | (partners[0] if len(partners) == 1 else 0)
    if not usable:
        text = _("The highlighted arrow has no room for two separate blocks.")
        yield Finding(
            "two-blocks",
            "none",
            partial(
                Evidence,
                text,
                chain.cells,
                clash=chain.cells & ~union(b.bit for b in blocks if b.known),
            ),
            fails=True,
        )
        return
    text = _(
        "The highlighted arrow needs two separate blocks. There is room for both only with a "
        "square in each bracketed cell."
    )
    yield Finding("two-blocks", "squares", partial(Evidence, text, chain.cells), squares=needed)
    text = _(
        "The highlighted arrow needs two separate blocks. A square in a bracketed cell would "
        "leave no room for the other."
    )
    dots = union(block.bit for block in blocks) & ~usable
    yield Finding("two-blocks", "dots", partial(Evidence, text, chain.cells), dots=dots)
