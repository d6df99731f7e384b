"""Techniques that count squares: each block has one more than the block before."""

from collections.abc import Iterator

from evolomino.deduce.view import Finding, View
from evolomino.language import _


def must_grow(view: View) -> Iterator[Finding]:
    for first, second, direct in view.successions:
        before, after = view.blocks[first], view.blocks[second]
        if squares := _only_growth(view, second, before.bit_count() + 1):
            text = _(
                "The dashed block comes earlier on the arrow, so the highlighted block must grow "
                "to size {size} or more. The only place to grow is bracketed."
            )
            yield Finding(text.format(size=before.bit_count() + 1), after, before, squares=squares)
        if direct and (squares := _only_growth(view, first, after.bit_count() - 1)):
            text = _(
                "The dashed block comes next on the arrow and has just one square more, so the "
                "highlighted block must grow to size {size} or more. The only place to grow is "
                "bracketed."
            )
            yield Finding(text.format(size=after.bit_count() - 1), before, after, squares=squares)


def _only_growth(view: View, anchor: int, least_size: int) -> int:
    """The cells that a block must take to get to `least_size`."""
    block, room = view.blocks[anchor], view.reach[anchor]
    if block.bit_count() >= least_size:
        return 0
    if room.bit_count() == least_size:
        return room & view.open
    exits = view.exits(block) & room
    return exits if exits.bit_count() == 1 else 0


def complete_block(view: View) -> Iterator[Finding]:
    for first, second, direct in view.successions:
        before, after = view.blocks[first], view.blocks[second]
        most_before, most_after = view.reach[first].bit_count(), view.reach[second].bit_count()
        if before.bit_count() == most_after - 1 and (dots := view.exits(before)):
            text = _(
                "A later block on this arrow can fill at most the dashed area, of size {room}. The "
                "highlighted block must be smaller, so it is complete, and its border is empty."
            )
            yield Finding(text.format(room=most_after), before, view.reach[second], dots=dots)
        if direct and after.bit_count() == most_before + 1 and (dots := view.exits(after)):
            text = _(
                "The block before can fill at most the dashed area, of size {room}. The "
                "highlighted block "
                "already has one square more, so it is complete, and its border is empty."
            )
            yield Finding(text.format(room=most_before), after, view.reach[first], dots=dots)
