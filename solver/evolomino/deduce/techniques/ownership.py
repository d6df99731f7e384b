"""Every square is joined to one arrow cell. These techniques find which, and by what way."""

from collections.abc import Iterator, Sequence
from functools import partial

from evolomino.deduce.knowledge.blocks import Block, Facts, Measure, measured, way_to
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.finding import Evidence, Finding
from evolomino.deduce.telling.measures import amount, label, remembered, said
from evolomino.deduce.telling.step import MOST_CASES, Case
from evolomino.geometry.bitboard import Bitboard, union
from evolomino.geometry.ways import staircase
from evolomino.language import _


def one_way_out(position: Position) -> Iterator[Finding]:
    for group in position.reachers:
        exits = position.board.border(group) & position.reachable & ~group
        if not exits:
            text = _("The highlighted squares can no longer reach an arrow.")
            yield Finding(
                "one-way-out",
                group & -group,
                partial(Evidence, text, group, clash=group),
                fails=True,
            )
        elif exits.bit_count() == 1:
            text = _(
                "The highlighted squares must reach an arrow. Their only way out is the bracketed "
                "cell."
            )
            yield Finding(
                "one-way-out", group & -group, partial(Evidence, text, group), squares=exits
            )


def plain_owners(position: Position) -> Iterator[Finding]:
    for group, reachers in position.reachers.items():
        if reachers:
            yield from _owned(position, group, reachers, [])


def proved_owners(position: Position) -> Iterator[Finding]:
    """Some of the blocks that could reach a group are ruled out by what is proved about them."""
    for group, reachers in position.reachers.items() if position.facts else ():
        if too_far := [block for block in reachers if not block.room & group]:
            arrows = {position.setting.arrow_of[block.anchor] for block in too_far}
            if len(arrows) < MOST_CASES:
                yield from _owned(position, group, [b for b in reachers if b.room & group], too_far)


def joining_up(chain: Chain, place: int) -> Iterator[Finding]:
    board = chain.board
    if chain.gaps[place]:
        block = chain.blocks[place]
        home = board.flood(block.bit, block.core)
        for piece in board.components(block.core & ~home):
            if squares := _passes(board, piece, home, block.room) & ~block.core:
                text = _(
                    "The highlighted squares are one block, which cannot leave the dashed area. "
                    "Every way to join them leads through each bracketed cell."
                )
                show = partial(Evidence, text, block.core, block.room, blocks=[block])
                owned = ((block.anchor, Facts(owned=squares)),)
                yield Finding(
                    "bottleneck", (block.anchor, piece & -piece), show, squares, facts=owned
                )


def _owned(
    position: Position, group: int, owners: Sequence[Block], too_far: Sequence[Block]
) -> Iterator[Finding]:
    show, subject = partial(_ownership, position, group, owners, too_far), group & -group
    weight = min(len(too_far), MOST_CASES)
    if not owners:
        yield Finding("too-far", subject, show, fails=True, weight=weight)
    elif len(owners) == 1:
        facts = ((owners[0].anchor, Facts(owned=group)),)
        technique = "too-far" if too_far else "only-owner"
        yield Finding(technique, subject, show, owners[0].bit, facts=facts, weight=weight)
    else:
        rooms = (block.room if too_far else position.free[block.anchor] for block in owners)
        key = (
            group,
            union(block.bit for block in owners),
            union(rooms) & ~position.setting.on_arrows,
        )
        if (squares := position.setting.passes.get(key)) is None:
            squares = position.setting.passes[key] = _passes(position.board, *key)
        if squares & ~position.squares:
            yield Finding(
                "too-far" if too_far else "bottleneck", subject, show, squares, weight=weight
            )


def _passes(board: Bitboard, group: int, goals: int, room: int) -> int:
    """The cells that every way through `room` from `group` to `goals` must cross."""
    # They all lie on any one way, so those that a second way avoids need no test.
    suspects, found = staircase(board, group, goals, room) & room & ~group & ~goals, 0
    while suspects:
        cell = suspects & -suspects
        detour = staircase(board, group, goals, room & ~cell)
        found |= 0 if detour else cell
        suspects &= (detour or -1) & ~cell
    return found


def _ownership(
    position: Position, group: int, owners: Sequence[Block], too_far: Sequence[Block]
) -> Evidence:
    board, related = position.board, union(block.core for block in owners)
    lead = _("The highlighted squares must be joined to an arrow.")
    if too_far:
        lead = said(lead, _("Other blocks could reach them, but are ruled out one by one."))
    if not owners:
        result = _("No other block can reach them.")
    elif len(owners) > 1:
        related = union(block.room if too_far else position.free[block.anchor] for block in owners)
        result = _(
            "They stay in the dashed area, where every way to an arrow crosses each bracketed cell."
        )
    elif owners[0].known:
        result = _("Only the dashed block can reach them, so they are part of it.")
    else:
        result = _("Only a block on the bracketed cell can reach them, so they are part of it.")
    cases = [_out_of_reach(position, group, block) for block in too_far]
    if len(cases) > MOST_CASES:
        cases = []
        for arrow in position.setting.arrow_cells:
            if blocks := [block for block in too_far if block.bit & arrow]:
                text = _(
                    "By what is proved, the blocks on the ghosts stay within the tinted cells."
                )
                numbers = tuple(
                    (board.cell(n), text) for b in blocks for n, text in remembered(board, b)
                )
                shapes = tuple(board.cells(block.bit) for block in blocks)
                cases.append(
                    Case(
                        text,
                        shapes,
                        board.cells(group),
                        board.cells(union(b.room for b in blocks)),
                        numbers,
                    )
                )
    return Evidence(
        said(lead, result),
        group,
        related,
        cases,
        blocks=owners if too_far else (),
        clash=0 if owners else group,
    )


def _out_of_reach(position: Position, group: int, block: Block) -> Case:
    board, both = position.board, block.core | group
    shape = both | way_to(board, block.core, group, both, position.free[block.anchor])
    for measure in Measure:
        needed, most = (
            measured(board, shape if measure == Measure.SIZE else both, measure),
            block.facts.most[measure],
        )
        if needed > most:
            text = _(
                "The ghost is a shortest way from one arrow cell. That block would need {needed}, "
                "but was shown to have {most}."
            )
            text = text.format(
                needed=amount(measure, False, needed), most=amount(measure, True, most)
            )
            numbers = (
                (board.cell(block.anchor), label(measure, True, most)),
                (min(board.cells(group)), label(measure, False, needed)),
            )
            return Case(text, (board.cells(shape),), board.cells(group), numbers=numbers)
    text = _("By what is proved, the ghost's block stays within the tinted cells.")
    proved = tuple((board.cell(cell), note) for cell, note in remembered(board, block))
    return Case(
        text, (board.cells(block.core),), board.cells(group), board.cells(block.room), proved
    )
