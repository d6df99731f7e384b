"""Techniques from the rules on anchors: one to a block, and two blocks to an arrow."""

from collections.abc import Iterator
from functools import partial

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.techniques.technique import Finder, Lesson, Looks, Technique
from evolomino.deduce.telling.evidence import Evidence
from evolomino.deduce.telling.names import Names
from evolomino.geometry.bitboard import union
from evolomino.language import _
from evolomino.puzzle import Cells, Marks, Puzzle


def routine_dots(position: Position) -> Iterator[Finding]:
    """The open cells that no block can reach.

    It is no technique's finder, since a position takes these dots for granted. Only a solving path
    spells them out.
    """
    board = position.board
    left = position.open & ~position.reachable
    beside = board.border(left)
    cores = {anchor: core for anchor, core in position.cores.items() if core & beside}
    for anchor, core in cores.items():
        if dots := board.border(core) & left:
            left &= ~dots
            others = union(
                each for each in cores.values() if each != core and each & board.border(dots)
            )
            show = partial(_second_anchor, position.blocks[anchor], others)
            yield Finding(TWO_ANCHORS, anchor, show, dots=dots)
    for pocket in board.components(left):
        yield Finding(UNREACHABLE, pocket, partial(_walled_off, pocket), dots=pocket)


def _second_anchor(block: Block, others: int, names: Names) -> Evidence:
    reason = _("one square here would give {block} a second square on an arrow.")
    return Evidence(reason.format(block=names.block(block)), block.core, others)


def _walled_off(pocket: int, names: Names) -> Evidence:
    return Evidence(_("no block on an arrow can reach here."), pocket)


def routine_dots_of(puzzle: Puzzle, marks: Marks) -> Cells:
    position = Position.of(puzzle, marks)
    return position.board.cells(position.open & ~position.reachable)


TWO_ANCHORS = Technique(
    key="two-anchors",
    name=lambda: _("One square on an arrow"),
    grade=Grade.EASY,
    score=0,
    lesson=Lesson(
        lambda: _(
            "A block has just one square on an arrow. So the arrow cells beside it are empty, and "
            "so is any cell between two such blocks."
        ),
        picture="o.o../o.o..",
        arrows=("0,0 RRRR",),
    ),
)

UNREACHABLE = Technique(
    key="unreachable",
    name=lambda: _("Walled off"),
    grade=Grade.EASY,
    score=0,
    lesson=Lesson(
        lambda: _(
            "Every block needs a square on an arrow, so cells that are walled off from all arrows "
            "stay empty."
        ),
        picture="o..#./....#",
        arrows=("0,0 RR",),
    ),
)


def two_blocks(chain: Chain) -> Iterator[Finding]:
    if len(chain.known) >= 2:
        return
    blocks = chain.blocks
    # The anchors that some pair of blocks uses, and those that every pair uses.
    usable = 0
    needed = chain.cells
    for place in chain.known or range(len(blocks)):
        partners = [
            each.bit for other, each in enumerate(blocks) if chain.can_both_be(place, other)
        ]
        for partner in partners:
            usable |= blocks[place].bit | partner
            needed &= blocks[place].bit | partner
    if not usable:
        yield Finding(TWO_BLOCKS, "none", partial(_no_two_blocks, chain), fails=True)
        return
    yield Finding(TWO_BLOCKS, "squares", partial(_needed_for_two, chain), squares=needed)
    dots = union(block.bit for block in blocks) & ~usable
    yield Finding(TWO_BLOCKS, "dots", partial(_in_the_way_of_two, chain), dots=dots)


def _no_two_blocks(chain: Chain, names: Names) -> Evidence:
    reason = _("{arrow} has no room for two separate blocks.")
    empty = chain.cells & ~union(chain.blocks[place].bit for place in chain.known)
    return Evidence(reason.format(arrow=names.arrow(chain.cells)), chain.cells, clash=empty)


def _needed_for_two(chain: Chain, names: Names) -> Evidence:
    reason = _("{arrow} needs two blocks that do not touch, and they fit no other way.")
    return Evidence(reason.format(arrow=names.arrow(chain.cells)), chain.cells)


def _in_the_way_of_two(chain: Chain, names: Names) -> Evidence:
    reason = _("with a square here, {arrow} has no room for two blocks that do not touch.")
    return Evidence(reason.format(arrow=names.arrow(chain.cells)), chain.cells)


TWO_BLOCKS = Technique(
    key="two-blocks",
    name=lambda: _("Room for two blocks"),
    cause=lambda: _("the arrow needs two blocks"),
    grade=Grade.EASY,
    score=0.5,
    finders=(Finder(two_blocks, Looks.AT_AN_ARROW),),
    lesson=Lesson(
        lambda: _(
            "An arrow needs two blocks that do not touch. On a short arrow there are few places "
            "for them."
        ),
        picture="..../....",
        arrows=("0,0 RR",),
    ),
)

TECHNIQUES = (TWO_ANCHORS, UNREACHABLE, TWO_BLOCKS)
