"""The evidence for which block a group of squares belongs to."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.bounds import MEASURES, SIZE, Bound, at_least, at_most, measured
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.knowledge.rooms import way_to
from evolomino.deduce.telling.evidence import Evidence, Ghosts, continued
from evolomino.deduce.telling.measures import amount, label, remembered
from evolomino.deduce.telling.names import LARGEST_ROOM_SHOWN, Names
from evolomino.deduce.telling.step import MOST_CASES, Case, Numbers, Shows
from evolomino.geometry.bitboard import Bitboard, union
from evolomino.language import _


class Claim(NamedTuple):
    """A group of strays, and the blocks that reach it by the marks."""

    group: int
    owners: Sequence[Block]
    """Those that could have it."""
    too_far: Sequence[Block] = ()
    """Those that are ruled out by what is proved about them."""

    def area_in(self, position: Position) -> int:
        """Where the group's block stays. It rests on proved facts only if the claim does."""
        if self.too_far:
            return union(block.room for block in self.owners)
        return union(position.free[block.anchor] for block in self.owners)


def evidence_of(position: Position, claim: Claim, names: Names) -> Evidence:
    owners = claim.owners
    area = claim.area_in(position)
    # With one owner left, the point is who cannot come, and a room would hide them.
    is_idle = area.bit_count() > LARGEST_ROOM_SHOWN or (claim.too_far and len(owners) == 1)
    group = names.squares(claim.group, 0 if is_idle else area)
    if claim.too_far:
        reason = continued(
            _who_is_too_far(position, claim, group, names), _who_is_left(claim, group, names)
        )
    elif len(owners) > 1:
        reason = _("every way from {group} to an arrow leads through here.").format(group=group)
    elif owners[0].known:
        text = _("{group} can reach only {block}.")
        reason = text.format(group=group, block=names.block(owners[0]))
    else:
        reason = _("{group} must reach an arrow, and can do so only here.").format(group=group)
    if len(claim.too_far) > MOST_CASES:
        cases = list(_case_for_each_arrow(position, claim))
    else:
        cases = [_out_of_reach(position, claim.group, block) for block in claim.too_far]
    return Evidence(
        reason,
        claim.group,
        area if len(owners) > 1 else union(each.core for each in owners),
        cases,
        blocks=owners if claim.too_far else (),
        ghosts=_shortest_excess(position, claim),
        clash=0 if owners else claim.group,
        briefs=[] if owners else [_("no block can stretch to {group}.").format(group=group)],
    )


def _who_is_too_far(position: Position, claim: Claim, group: str, names: Names) -> str:
    if len(claim.too_far) > 1:
        letter = names.letter_of_area(union(block.core for block in claim.too_far))
        if most := _exceeded_by_all(position, claim):
            text = _("blocks at {letter} can have only {amount}, too few to reach {group}.")
            return text.format(letter=letter, amount=amount(most), group=group)
        text = _("each block at {letter} must stay too small to reach {group}.")
        return text.format(letter=letter, group=group)
    (block,) = claim.too_far
    if excess := _exceeded(position, claim.group, block):
        text = _("{block} can have only {amount}, too few to reach {group}.")
        return text.format(block=names.block(block), amount=amount(excess.most), group=group)
    text = _("{block} must stay in its room, away from {group}.")
    return text.format(block=names.block(block, block.room), group=group)


def _who_is_left(claim: Claim, group: str, names: Names) -> str:
    if not claim.owners:
        return _("no other block is near enough.")
    if len(claim.owners) > 1:
        return _("so {group} must pass here.").format(group=group)
    if claim.owners[0].known:
        return _("only {block} can.").format(block=names.block(claim.owners[0]))
    return _("only a block here can.")


def _case_for_each_arrow(position: Position, claim: Claim) -> Iterator[Case]:
    board = position.board
    for arrow in position.tables.arrow_cells:
        if blocks := [block for block in claim.too_far if block.bit & arrow]:
            yield Case(
                Shows.OUT_OF_ROOM,
                _("Out of reach"),
                tuple(board.cells(block.bit) for block in blocks),
                board.cells(claim.group),
                board.cells(union(block.room for block in blocks)),
                _proved_of(board, blocks),
            )


class _Excess(NamedTuple):
    """A shortest way from a block to a group, and the proved bound that it breaks."""

    shape: int
    needed: Bound
    most: Bound


def _exceeded(position: Position, group: int, block: Block) -> _Excess | None:
    board = position.board
    both = block.core | group
    shape = both | way_to(board, block.core, group, both, position.free[block.anchor])
    for measure in MEASURES:
        # A shortest way gives the least size, but another way might be less tall or wide.
        needed = at_least(measured(board, shape if measure is SIZE else both, measure), measure)
        most = at_most(block.facts.most[measure], measure)
        if needed.value > most.value:
            return _Excess(shape, needed, most)
    return None


def _shortest_excess(position: Position, claim: Claim) -> Ghosts:
    """The nearest miss of those that are too far, so that the reader can count it."""
    found = [_exceeded(position, claim.group, block) for block in claim.too_far]
    nearest = min(filter(None, found), key=lambda each: each.shape.bit_count(), default=None)
    if nearest is None:
        return Ghosts()
    meaning = _("Too large: it would take {amount}").format(amount=amount(nearest.needed))
    return Ghosts([position.board.cells(nearest.shape)], meaning)


def _exceeded_by_all(position: Position, claim: Claim) -> Bound | None:
    """One bound that holds for all that are too far, and that each would have to break."""
    found = [_exceeded(position, claim.group, block) for block in claim.too_far]
    excesses = [each for each in found if each]
    if len(excesses) < len(found) or len({each.most.measure for each in excesses}) > 1:
        return None
    most = max((each.most for each in excesses), key=lambda bound: bound.value)
    return most if all(each.needed.value > most.value for each in excesses) else None


def _out_of_reach(position: Position, group: int, block: Block) -> Case:
    board = position.board
    if excess := _exceeded(position, group, block):
        return Case(
            Shows.TOO_FAR,
            _("Takes {amount}").format(amount=amount(excess.needed)),
            (board.cells(excess.shape),),
            board.cells(group),
            numbers=(
                (board.cell(block.anchor), label(excess.most)),
                (min(board.cells(group)), label(excess.needed)),
            ),
        )
    return Case(
        Shows.OUT_OF_ROOM,
        _("Out of reach"),
        (board.cells(block.core),),
        board.cells(group),
        board.cells(block.room),
        _proved_of(board, [block]),
    )


def _proved_of(board: Bitboard, blocks: Sequence[Block]) -> Numbers:
    return tuple(
        (board.cell(cell), text) for block in blocks for cell, text in remembered(board, block)
    )
