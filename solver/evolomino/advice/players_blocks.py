"""Closer looks at a player's blocks: which cells break a rule, and which square was added."""

from collections import Counter
from itertools import pairwise, product

from evolomino.puzzle import Cell, Cells, Marks, Puzzle
from evolomino.rules import BlockMap, Rule, Violation, added_squares, is_solved

# Past this, the whole block is marked in place of its misfits. Higher would stall the window.
_MOST_PAIRS_COMPARED = 40_000


def cells_at_fault(puzzle: Puzzle, violation: Violation) -> Cells:
    """Of the cells that a violation speaks of, those that cause it."""
    if violation.rule == Rule.SEVERAL_ANCHORS:
        return violation.cells.intersection(puzzle.arrow_at)
    if violation.rule == Rule.GROWTH:
        return _misfits(violation.related, violation.cells) or violation.cells
    return violation.cells


def _misfits(before: Cells, after: Cells) -> Cells:
    """The squares without a twin, when the two blocks are laid on each other as well as they go.

    One such square in `after` is allowed, as the added one.
    """
    if len(before) * len(after) > _MOST_PAIRS_COMPARED:
        return frozenset()
    shifts = Counter((b[0] - a[0], b[1] - a[1]) for a, b in product(sorted(before), sorted(after)))
    down, right = max(shifts, key=lambda shift: shifts[shift])
    copies = {cell: (cell[0] + down, cell[1] + right) for cell in before}
    extra = after.difference(copies.values())
    lost = frozenset(cell for cell, copy in copies.items() if copy not in after)
    return lost | extra if len(extra) > 1 else lost


def known_added_squares(puzzle: Puzzle, marks: Marks) -> Cells:
    """The squares that blocks have gained, where no later move and no other reading changes it."""
    block_map = BlockMap(puzzle, marks.squares, marks.dots)
    known: set[Cell] = set()
    solved = is_solved(puzzle, marks.squares)
    for arrow in puzzle.arrows:
        for before, after in pairwise(block_map.blocks_along(arrow)):
            anchors = block_map.anchors[before] + block_map.anchors[after]
            gain = added_squares(before, after)
            if len(gain) != 1 or len(anchors) != 2:
                continue
            between = arrow[arrow.index(anchors[0]) + 1 : arrow.index(anchors[1])]
            is_next = not any(block_map.may_join(cell, None) for cell in between)
            after_is_closed = block_map.room(after) == after
            if solved or after_is_closed or (is_next and block_map.room(before) == before):
                known |= gain
    return frozenset(known)
