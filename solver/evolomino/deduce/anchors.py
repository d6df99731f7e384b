"""Techniques from the rules on anchors: one to a block, and two blocks to an arrow."""

from collections.abc import Iterator

from evolomino.deduce.view import Finding, View
from evolomino.geometry.bitboard import indices
from evolomino.language import ngettext


def two_anchors(view: View) -> Iterator[Finding]:
    on_arrows, earlier, near_earlier = view.domain.on_arrows, 0, 0
    for block in view.blocks.values():
        exits = view.exits(block)
        if dots := exits & on_arrows:
            text = ngettext(
                "The highlighted block already has its one square on an arrow. A square in the "
                "bracketed cell would give it a second, so that cell is empty.",
                "The highlighted block already has its one square on an arrow. A square in a "
                "bracketed cell would give it a second, so those cells are empty.",
                dots.bit_count(),
            )
            yield Finding(text, block, dots=dots)
        if dots := exits & near_earlier:
            text = ngettext(
                "The highlighted and dashed blocks each have a square on an arrow, so they may "
                "not join. The bracketed cell between them is empty.",
                "The highlighted and dashed blocks each have a square on an arrow, so they may "
                "not join. The bracketed cells between them are empty.",
                dots.bit_count(),
            )
            others = view.board.flood(view.board.border(dots) & earlier, earlier)
            yield Finding(text, block, others, dots=dots)
        earlier |= block
        near_earlier |= exits


def two_blocks(view: View) -> Iterator[Finding]:
    for arrow in view.domain.arrows:
        cells = view.mask(arrow)
        if (cells & view.squares).bit_count() >= 2:
            continue
        needed, usable = cells, 0
        for anchor, partners in partners_on(view, cells).items():
            if partners:
                usable |= 1 << anchor
                needed &= 1 << anchor | (partners if partners.bit_count() == 1 else 0)
        if usable and (squares := needed & view.open):
            text = ngettext(
                "The highlighted arrow must pass through two separate blocks. There is room for "
                "both only if the bracketed cell is a square.",
                "The highlighted arrow must pass through two separate blocks. There is room for "
                "both only if the bracketed cells are squares.",
                squares.bit_count(),
            )
            yield Finding(text, cells, squares=squares)
        if usable and not cells & view.squares and (dots := cells & view.open & ~usable):
            text = ngettext(
                "The highlighted arrow must pass through two separate blocks. A square in the "
                "bracketed cell would leave no room for the other, so it is empty.",
                "The highlighted arrow must pass through two separate blocks. A square in a "
                "bracketed cell would leave no room for the other, so they are empty.",
                dots.bit_count(),
            )
            yield Finding(text, cells, dots=dots)


def partners_on(view: View, arrow_cells: int) -> dict[int, int]:
    """For each cell that could be one of the arrow's two anchors, the cells for the other."""
    candidates = arrow_cells & view.possible
    return {
        anchor: candidates & ~view.board.grown(view.blocks.get(anchor, 1 << anchor))
        for anchor in indices(arrow_cells & view.squares or candidates)
    }
