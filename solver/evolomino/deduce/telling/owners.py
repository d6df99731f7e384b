"""The evidence for which block a group of squares belongs to."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.bounds import MEASURES, SIZE, at_least, at_most, measured
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.knowledge.rooms import way_to
from evolomino.deduce.telling.evidence import Evidence, said
from evolomino.deduce.telling.measures import amount, label, remembered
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


def evidence_of(position: Position, claim: Claim) -> Evidence:
    owners = claim.owners
    sentences = [_("The highlighted squares must be joined to an arrow.")]
    if claim.too_far:
        sentences.append(_("Other blocks could reach them, but are ruled out one by one."))
    related = union(block.core for block in owners)
    if not owners:
        result = _("No other block can reach them.")
    elif len(owners) > 1:
        related = claim.area_in(position)
        result = _(
            "They stay in the dashed area, where every way to an arrow crosses each bracketed cell."
        )
    elif owners[0].known:
        result = _("Only the dashed block can reach them, so they are part of it.")
    else:
        result = _("Only a block on the bracketed cell can reach them, so they are part of it.")
    if len(claim.too_far) > MOST_CASES:
        cases = list(_case_for_each_arrow(position, claim))
    else:
        cases = [_out_of_reach(position, claim.group, block) for block in claim.too_far]
    return Evidence(
        said(*sentences, result),
        claim.group,
        related,
        cases,
        blocks=owners if claim.too_far else (),
        clash=0 if owners else claim.group,
    )


def _case_for_each_arrow(position: Position, claim: Claim) -> Iterator[Case]:
    board = position.board
    for arrow in position.tables.arrow_cells:
        if blocks := [block for block in claim.too_far if block.bit & arrow]:
            yield Case(
                Shows.OUT_OF_ROOM,
                _("By what is proved, the blocks on the ghosts stay within the tinted cells."),
                tuple(board.cells(block.bit) for block in blocks),
                board.cells(claim.group),
                board.cells(union(block.room for block in blocks)),
                _proved_of(board, blocks),
            )


def _out_of_reach(position: Position, group: int, block: Block) -> Case:
    board = position.board
    both = block.core | group
    shape = both | way_to(board, block.core, group, both, position.free[block.anchor])
    for measure in MEASURES:
        # A shortest way gives the least size, but another way might be less tall or wide.
        needed = at_least(measured(board, shape if measure is SIZE else both, measure), measure)
        most = at_most(block.facts.most[measure], measure)
        if needed.value > most.value:
            text = _(
                "The ghost is a shortest way from one arrow cell. That block would need {needed}, "
                "but was shown to have {most}."
            )
            return Case(
                Shows.TOO_FAR,
                text.format(needed=amount(needed), most=amount(most)),
                (board.cells(shape),),
                board.cells(group),
                numbers=(
                    (board.cell(block.anchor), label(most)),
                    (min(board.cells(group)), label(needed)),
                ),
            )
    return Case(
        Shows.OUT_OF_ROOM,
        _("By what is proved, the ghost's block stays within the tinted cells."),
        (board.cells(block.core),),
        board.cells(group),
        board.cells(block.room),
        _proved_of(board, [block]),
    )


def _proved_of(board: Bitboard, blocks: Sequence[Block]) -> Numbers:
    return tuple(
        (board.cell(cell), text) for block in blocks for cell, text in remembered(board, block)
    )
