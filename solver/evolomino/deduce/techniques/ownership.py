"""Every square is joined to one arrow cell. These techniques find which, and by what way."""

from collections.abc import Iterator, Sequence
from functools import partial

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.blocks import EVERYWHERE, Block, Facts
from evolomino.deduce.knowledge.bounds import NO_BOUND, SIZE, at_most
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.anchors import TWO_ANCHORS
from evolomino.deduce.techniques.finding import Finding, about
from evolomino.deduce.techniques.technique import Finder, Lesson, Looks, Technique
from evolomino.deduce.telling.evidence import Evidence
from evolomino.deduce.telling.measures import amount
from evolomino.deduce.telling.names import Names
from evolomino.deduce.telling.owners import Claim, evidence_of
from evolomino.deduce.telling.step import MOST_CASES
from evolomino.geometry.bitboard import Bitboard, first_bit, union
from evolomino.geometry.ways import staircase
from evolomino.language import _


def one_way_out(position: Position) -> Iterator[Finding]:
    for group in position.reachers:
        exits = position.board.border(group) & position.reachable & ~group
        if not exits:
            show = partial(_shut_in, position, group)
            yield Finding(ONE_WAY_OUT, first_bit(group), show, fails=True)
        elif exits.bit_count() == 1:
            yield Finding(ONE_WAY_OUT, first_bit(group), partial(_one_exit, group), squares=exits)


def _shut_in(position: Position, group: int, names: Names) -> Evidence:
    board = position.board
    free = position.possible & ~position.tables.on_arrows & ~board.grown(position.claimed)
    pocket = board.flood(group, group | (free & ~position.reachable))
    name = names.squares(group, pocket if pocket != group else 0)
    reason = _("{group} can reach no arrow.").format(group=name)
    return Evidence(reason, group, clash=group)


def _one_exit(group: int, names: Names) -> Evidence:
    reason = _("{group} must reach an arrow, and has no other way out.")
    return Evidence(reason.format(group=names.squares(group)), group)


ONE_WAY_OUT = Technique(
    key="one-way-out",
    name=lambda: _("One way out"),
    cause=lambda: _("the only way out to an arrow"),
    grade=Grade.EASY,
    score=0.5,
    finders=(Finder(one_way_out, Looks.AT_THE_BOARD),),
    lesson=Lesson(
        lambda: _(
            "Every square must join an arrow. If only one free cell leads out, that cell is a "
            "square."
        ),
        picture="..../..../##o#",
        arrows=("0,0 RR",),
    ),
)


def owners_by_the_marks(position: Position) -> Iterator[Finding]:
    """The one block that reaches a group, or else the bottlenecks on its way to any."""
    for group, reachers in position.reachers.items():
        position.tables.budget.check()
        if reachers:
            technique = ONLY_OWNER if len(reachers) == 1 else BOTTLENECK
            yield from _settled(position, Claim(group, reachers), technique)


def _settled(position: Position, claim: Claim, technique: Technique) -> Iterator[Finding]:
    show = partial(evidence_of, position, claim)
    cases = min(len(claim.too_far), MOST_CASES)
    area = claim.area_in(position)
    finding = Finding(technique, first_bit(claim.group), show, cases=cases, area=area.bit_count())
    if not claim.owners:
        yield finding._replace(fails=True)
    elif len(claim.owners) == 1:
        (owner,) = claim.owners
        yield finding._replace(squares=owner.bit, facts=about(owner, Facts(owned=claim.group)))
    else:
        squares = _bottlenecks_to(position, claim.group, claim.owners, area)
        if squares & ~position.squares:
            yield finding._replace(squares=squares)


def _bottlenecks_to(position: Position, group: int, owners: Sequence[Block], area: int) -> int:
    tables = position.tables
    anchors = union(block.bit for block in owners)
    room = area & ~tables.on_arrows
    if (group, anchors, room) not in tables.bottlenecks:
        tables.bottlenecks[group, anchors, room] = _bottlenecks(
            position.board, group, anchors, room
        )
    return tables.bottlenecks[group, anchors, room]


def _bottlenecks(board: Bitboard, group: int, goals: int, room: int) -> int:
    """The cells that every way through `room` from `group` to `goals` must cross."""
    # They all lie on any one way, so those that a second way avoids need no test.
    suspects = staircase(board, group, goals, room) & room & ~group & ~goals
    found = 0
    while suspects:
        cell = first_bit(suspects)
        suspects &= ~cell
        if detour := staircase(board, group, goals, room & ~cell):
            suspects &= detour
        else:
            found |= cell
    return found


_OWNERS_BY_THE_MARKS = Finder(owners_by_the_marks, Looks.AT_THE_BOARD)

ONLY_OWNER = Technique(
    key="only-owner",
    name=lambda: _("Only one owner"),
    cause=lambda: _("loose squares can reach no other arrow cell"),
    grade=Grade.EASY,
    score=1,
    finders=(_OWNERS_BY_THE_MARKS,),
    lesson=Lesson(
        lambda: _(
            "Every square must join a block on an arrow. If a square can reach only one arrow "
            "cell, it belongs to the block there."
        ),
        picture="..../.#.#/.#o#",
        arrows=("0,0 RR",),
    ),
)


def broken_blocks(chain: Chain) -> Iterator[Finding]:
    """One finder for both faults, so that a proof of either can be cut short by the other."""
    for place in chain.known:
        block = chain.blocks[place]
        anchors = block.core & chain.on_arrows
        if anchors != block.bit:
            show = partial(_two_anchors, block, anchors)
            yield Finding(TWO_ANCHORS, block.anchor, show, fails=True)
        elif block.core & ~block.room:
            yield Finding(BOTTLENECK, block.anchor, partial(_cut_apart, block), fails=True)


def _two_anchors(block: Block, anchors: int, names: Names) -> Evidence:
    reason = _("{block} has two squares on arrows.").format(block=names.block(block))
    return Evidence(reason, block.core, clash=anchors)


def _cut_apart(block: Block, names: Names) -> Evidence:
    size, *extents = block.facts.most
    is_by_size = size < NO_BOUND and min(extents) == NO_BOUND and block.facts.limit == EVERYWHERE
    if is_by_size:
        text = _("{block} may have only {amount}, and cannot join up with so few.")
        reason = text.format(block=names.block(block), amount=amount(at_most(size)))
    else:
        text = _("{block} must stay in its room, and cannot join up there.")
        reason = text.format(block=names.block(block, block.room))
    apart = block.core & ~block.room
    return Evidence(reason, block.core, block.room, blocks=[block], clash=apart)


def joining_up(chain: Chain, place: int) -> Iterator[Finding]:
    """The bottlenecks between a block and the squares that are proved to be its own."""
    if not chain.gaps[place]:
        return
    board = chain.board
    block = chain.blocks[place]
    home = board.flood(block.bit, block.core)
    for piece in board.components(block.core & ~home):
        if squares := _bottlenecks(board, piece, home, block.room) & ~block.core:
            yield Finding(
                BOTTLENECK,
                (block.anchor, first_bit(piece)),
                partial(_only_way_to_join, block, home, piece),
                squares=squares,
                facts=about(block, Facts(owned=squares)),
                area=block.room.bit_count(),
            )


def _only_way_to_join(block: Block, home: int, piece: int, names: Names) -> Evidence:
    parts = {
        "block": names.block(block._replace(core=home), block.room),
        "group": names.squares(piece),
    }
    if block.facts.most[SIZE] <= block.room.bit_count():
        text = _("{group} must join {block} within {n} squares, and every such way passes here.")
    else:
        text = _("{group} must join {block}, and every way passes here.")
    reason = text.format(n=block.facts.most[SIZE], **parts)
    return Evidence(reason, block.core, block.room, blocks=[block])


BOTTLENECK = Technique(
    key="bottleneck",
    name=lambda: _("Bottleneck"),
    cause=lambda: _("every way to the arrow passes there"),
    grade=Grade.EASY,
    score=1,
    finders=(
        _OWNERS_BY_THE_MARKS,
        Finder(broken_blocks, Looks.AT_AN_ARROW),
        Finder(joining_up, Looks.AT_A_KNOWN_BLOCK),
    ),
    lesson=Lesson(
        lambda: _(
            "If every way from a square to its arrow passes one cell, that cell is a square too."
        ),
        picture="...../...../.#.##/.#.o#",
        arrows=("0,0 RRR",),
    ),
)


def owners_by_the_facts(position: Position) -> Iterator[Finding]:
    """Some of the blocks that could reach a group are ruled out by what is proved about them."""
    if not position.facts:
        return
    for group, reachers in position.reachers.items():
        too_far = [block for block in reachers if not block.room & group]
        # Where they are many, each arrow's blocks share a case.
        arrows = {position.tables.arrow_of[block.anchor] for block in too_far}
        if 0 < len(arrows) < MOST_CASES:
            owners = [block for block in reachers if block.room & group]
            yield from _settled(position, Claim(group, owners, too_far), TOO_FAR)


TOO_FAR = Technique(
    key="too-far",
    name=lambda: _("Too far"),
    cause=lambda: _("other blocks are too far from a square"),
    grade=Grade.MEDIUM,
    score=3,
    finders=(Finder(owners_by_the_facts, Looks.AT_THE_BOARD),),
    lesson=Lesson(
        lambda: _(
            "A block with a limit on its size, height or width reaches only so far. If only one "
            "block can reach a square, the square belongs to that block."
        ),
        picture="..o../o...o/....*",
        arrows=("0,2 LDRRRU",),
    ),
)

TECHNIQUES = (ONE_WAY_OUT, ONLY_OWNER, BOTTLENECK, TOO_FAR)
