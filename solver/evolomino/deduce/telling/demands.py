"""What the rules ask of two blocks that are lined up, in words."""

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.lineups import Sliding
from evolomino.deduce.telling.names import LARGEST_ROOM_SHOWN, Names
from evolomino.deduce.telling.step import Partner
from evolomino.geometry.bitboard import union
from evolomino.language import _


def partner_of(sliding: Sliding) -> Partner:
    if sliding.direct:
        return Partner.NEXT if sliding.forwards else Partner.BEFORE
    return Partner.LATER if sliding.pairs[0].later.known else Partner.POSSIBLE_LATER


def demand_of(sliding: Sliding, names: Names, *, backwards: bool) -> str:
    """What the rules ask of one block, such as "the next block B must copy block A"."""
    if backwards == sliding.forwards:
        return _demand_on_the_sliding_block(sliding, names)
    block = names.block(sliding.block)
    is_sure = is_partner_known(sliding)
    match partner_of(sliding):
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
            text = _("the previous block {letter} must contain {block} minus one square")
        case Partner.BEFORE:
            text = _("the previous block, in {letter}, must contain {block} minus one square")
    return text.format(letter=_letter_of_partner(sliding, names), block=block)


def _demand_on_the_sliding_block(sliding: Sliding, names: Names) -> str:
    (pair,) = sliding.pairs
    if sliding.forwards:
        text = _("{block} must contain the next block {letter} minus one square")
        block = names.block(pair.earlier, if_small(pair.earlier_room))
        return text.format(block=block, letter=names.letter_of(pair.later))
    text = _("{block} must copy the previous block {letter}")
    return text.format(block=names.block(pair.later), letter=names.letter_of(pair.earlier))


def if_small(room: int) -> int:
    return room if room.bit_count() <= LARGEST_ROOM_SHOWN else 0


def is_told_backwards(sliding: Sliding) -> bool:
    """People copy the shape that they know more of, whichever of the two the finder slid."""
    if not sliding.forwards:
        return True
    later = sliding.pairs[0].later
    is_further_on = later.core.bit_count() > sliding.block.core.bit_count() + 1
    return sliding.direct and is_partner_known(sliding) and is_further_on


def is_partner_known(sliding: Sliding) -> bool:
    return len(sliding.pairs) == 1 and sliding.partner_in(sliding.pairs[0]).known


def _letter_of_partner(sliding: Sliding, names: Names) -> str:
    partners = [sliding.partner_in(pair) for pair in sliding.pairs]
    # A complete block's copy meets the arrow, so a large area around that would only distract.
    is_idle = not sliding.area_to_look_over and sliding.area.bit_count() > LARGEST_ROOM_SHOWN
    if is_partner_known(sliding):
        return names.letter_of(partners[0], 0 if is_idle else sliding.area)
    return names.letter_of_area(union(each.core for each in partners) if is_idle else sliding.area)


def letter_of_other(sliding: Sliding, block: Block, names: Names) -> str:
    if block is sliding.block:
        return _letter_of_partner(sliding, names)
    return names.letter_of(sliding.block)
