"""The evidence for a shape that was slid: what must be copied where, and what follows."""

from enum import Enum, auto

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.lineups import Fault, Lineup, Sliding
from evolomino.deduce.telling.evidence import Evidence, continued
from evolomino.deduce.telling.measures import wrong_sizes
from evolomino.deduce.telling.names import LARGEST_ROOM_SHOWN, Names
from evolomino.deduce.telling.places import case_of, copy_in_partner, with_dots_tried
from evolomino.deduce.telling.step import NEW_SQUARE, Case, Partner
from evolomino.geometry.bitboard import Bitboard, first_index, union
from evolomino.language import _
from evolomino.puzzle import Cells

# More ghosts than this on one picture cannot be told apart. They are then left to the cases.
_MOST_GHOSTS = 3


class Outcome(Enum):
    """What a sliding proves."""

    NO_PLACE = auto()
    SQUARES = auto()
    DOTS = auto()
    SKIPPED = auto()
    """Cells of the arrow that the partner does not use are empty."""
    LIMIT = auto()
    """A block stays within some cells."""


def evidence_of(
    chain: Chain, sliding: Sliding, outcome: Outcome, about: Block, cells: int, names: Names
) -> Evidence:
    """`about` is the block that the outcome concerns, and `cells` are those that it decides."""
    block = sliding.block
    standing = sliding.standing
    demand = _demand(sliding, names)
    if outcome is Outcome.NO_PLACE:
        brief = _("{demand}, but cannot.").format(demand=demand)
        reason = continued(brief, _why_each_fails(sliding))
    elif outcome is Outcome.SQUARES:
        brief = _about_squares(sliding).format(demand=demand, n=len(standing))
        reason = continued(brief, _why_those_squares(sliding))
    elif outcome is Outcome.SKIPPED:
        reason = brief = _("{demand}, and cannot do that from here.").format(demand=demand)
    elif outcome is Outcome.LIMIT:
        text = _("to match {other}, {block} must stay in its coloured area.")
        other = _letter_of_other(sliding, about, names)
        reason = brief = text.format(other=other, block=names.block(about, cells))
    else:
        reason = brief = _why_no_match(sliding, about, names)
    ghosts = [_ghost_of(chain.board, sliding, each) for each in standing]
    added = _new_square(sliding)
    return Evidence(
        reason,
        block.core,
        sliding.area,
        _cases(chain, sliding, outcome, about, cells),
        numbers=[(first_index(added), NEW_SQUARE)] if added else [],
        blocks=[block, *(sliding.partner_in(pair) for pair in sliding.pairs)],
        clash=block.core if outcome is Outcome.NO_PLACE and about.known else 0,
        brief=brief,
        ghosts=ghosts if len(ghosts) <= _MOST_GHOSTS else [],
        partner=_partner(sliding),
        is_complete=sliding.direct and block.is_complete,
    )


def _cases(
    chain: Chain, sliding: Sliding, outcome: Outcome, about: Block, cells: int
) -> list[Case]:
    cases = []
    for lineup in sliding.lineups:
        case = case_of(chain.board, sliding, lineup)
        if outcome is Outcome.DOTS and not sliding.is_overlaid and not lineup.fault:
            case = with_dots_tried(chain.board, lineup, about, cells, case)
        cases.append(case)
    return cases + wrong_sizes(chain, chain.blocks.index(sliding.block), sliding.wrong_sized)


def _partner(sliding: Sliding) -> Partner:
    if sliding.direct:
        return Partner.NEXT if sliding.forwards else Partner.BEFORE
    return Partner.LATER if sliding.pairs[0].later.known else Partner.POSSIBLE_LATER


def _demand(sliding: Sliding, names: Names) -> str:
    """What the rules ask of the partner, such as "the next block B must copy block A"."""
    if sliding.forwards and _is_told_backwards(sliding):
        (pair,) = sliding.pairs
        room = pair.earlier_room if pair.earlier_room.bit_count() <= LARGEST_ROOM_SHOWN else 0
        text = _("{block} must be the next block {letter} minus one square")
        return text.format(
            block=names.block(pair.earlier, room), letter=names.letter_of(pair.later)
        )
    block = names.block(sliding.block)
    is_sure = _is_partner_known(sliding)
    match _partner(sliding):
        case Partner.POSSIBLE_LATER:
            text = _("{other} comes later, so must hold a copy of {block}")
            return text.format(other=names.block(sliding.pairs[0].later, sliding.area), block=block)
        case Partner.LATER:
            text = _("the later block {letter} must hold a copy of {block}")
        case Partner.NEXT if is_sure:
            text = _("the next block {letter} must copy {block}")
        case Partner.NEXT:
            text = _("the next block, in {letter}, must copy {block}")
        case Partner.BEFORE if is_sure:
            text = _("the previous block {letter} must be {block} minus one square")
        case Partner.BEFORE:
            text = _("the previous block, in {letter}, must be {block} minus one square")
    return text.format(letter=_letter_of_partner(sliding, names), block=block)


def _is_told_backwards(sliding: Sliding) -> bool:
    """People copy the shape that they know more of, whichever of the two the finder slid."""
    if not sliding.forwards:
        return True
    later = sliding.pairs[0].later
    is_further_on = later.core.bit_count() > sliding.block.core.bit_count() + 1
    return sliding.direct and _is_partner_known(sliding) and is_further_on


def _ghost_of(board: Bitboard, sliding: Sliding, lineup: Lineup) -> Cells:
    """The copy that the words speak of, and the other block too if that grows by it."""
    if sliding.forwards and _is_told_backwards(sliding):
        later = lineup.needs.later
        grown_later = later if later & ~lineup.pair.later.core else 0
        return board.cells(lineup.needs.earlier | grown_later)
    return copy_in_partner(board, sliding, lineup)


def _is_partner_known(sliding: Sliding) -> bool:
    return len(sliding.pairs) == 1 and sliding.partner_in(sliding.pairs[0]).known


def _letter_of_partner(sliding: Sliding, names: Names) -> str:
    partners = [sliding.partner_in(pair) for pair in sliding.pairs]
    # A complete block's copy meets the arrow, so a large area around that would only distract.
    is_idle = not sliding.area_to_look_over and sliding.area.bit_count() > LARGEST_ROOM_SHOWN
    if _is_partner_known(sliding):
        return names.letter_of(partners[0], 0 if is_idle else sliding.area)
    return names.letter_of_area(union(each.core for each in partners) if is_idle else sliding.area)


def _new_square(sliding: Sliding) -> int:
    """That of the later block, if it is the same in every place that stands."""
    added = {each.added for each in sliding.standing}
    return added.pop() if len(added) == 1 else 0


def _about_squares(sliding: Sliding) -> str:
    if len(sliding.standing) == 1:
        return _("{demand}, like this.")
    if len(sliding.standing) == 2:
        return _("{demand}. Both possible places need a square here.")
    return _("{demand}. All {n} places need a square here.")


def _why_those_squares(sliding: Sliding) -> str:
    if len(sliding.standing) > 1:
        return ""
    (lineup,) = sliding.standing
    if lineup.needs.earlier & ~sliding.block.core and not _is_told_backwards(sliding):
        return _("apart from +, their squares must match.")
    faults = {each.fault for each in sliding.lineups if each.fault} - {Fault.STICKS_OUT}
    if faults == {Fault.TWO_EXTRA} and not _is_told_backwards(sliding):
        return _("elsewhere, two squares would be new.")
    if faults == {Fault.TOUCHES}:
        return _("elsewhere, they would touch.")
    if faults - {Fault.TWO_EXTRA}:
        return _("other places fail.")
    return _("it fits nowhere else.")


def _why_each_fails(sliding: Sliding) -> str:
    faults = {each.fault for each in sliding.lineups} - {Fault.STICKS_OUT}
    if faults == {Fault.TWO_EXTRA} and not _is_told_backwards(sliding):
        return _("two squares would be new.")
    if faults == {Fault.TOUCHES}:
        return _("they would touch.")
    if faults - {Fault.TWO_EXTRA}:
        return _("every place fails.")
    return _("that shape has no room.")


def _letter_of_other(sliding: Sliding, block: Block, names: Names) -> str:
    if block is sliding.block:
        return _letter_of_partner(sliding, names)
    return names.letter_of(sliding.block)


def _why_no_match(sliding: Sliding, about: Block, names: Names) -> str:
    """Why `about` can have no square in the cells in question."""
    own = names.letter_of(about)
    other = _letter_of_other(sliding, about, names)
    if about.anchor == sliding.standing[0].pair.earlier.anchor:
        text = _("the later block {other} must copy {own}, and has no room to copy a square here.")
    elif _new_square(sliding):
        text = _("block {own} is {other} plus one square, +. Another here has no match in {other}.")
    else:
        text = _(
            "block {own} is {other} plus one new square. One here would have no match in {other}."
        )
    return text.format(own=own, other=other)
