"""A closer look at a player's blocks: which square was added."""

from itertools import pairwise

from evolomino.puzzle import Cell, Cells, Marks, Puzzle
from evolomino.rules import BlockMap, added_squares, is_solved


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
