"""Filling gaps with the blocks that are already placed.

An arrow stays valid if each of its blocks gains the same square, here `+`:

    o + . o +
    o . . o o
"""

import math
from itertools import accumulate
from random import Random

from evolomino.generate.solutions.canvas import Canvas, PlacedArrow
from evolomino.geometry.bitboard import indices, mask_of, shifted


def fatten_blocks(
    canvas: Canvas, random: Random, *, most: float = math.inf, slim: bool = False
) -> None:
    """Add up to `most` squares to each block, where there is room. `slim` makes no 2x2."""
    growing = [(arrow, 0) for arrow in canvas.arrows]
    while growing:
        arrow, added = growing.pop(random.randrange(len(growing)))
        if added < most and (fatter := _with_one_more_square(canvas, arrow, random, slim)):
            canvas.remove(arrow)
            canvas.add(fatter)
            growing.append((fatter, added + 1))


def leave_no_room_to_grow(canvas: Canvas, random: Random) -> None:
    """Room to grow is a second solution, and symmetric shading cannot go everywhere to stop it."""
    fatten_blocks(canvas, random, slim=True)
    fatten_blocks(canvas, random)


def _with_one_more_square(
    canvas: Canvas, arrow: PlacedArrow, random: Random, slim: bool
) -> PlacedArrow | None:
    board = canvas.board
    # The square is chosen beside the first block. These shifts carry it to each of the blocks.
    shifts = list(accumulate(block.shift for block in arrow.blocks))
    options = board.border(arrow.blocks[0].cells)
    for block, shift in zip(arrow.blocks, shifts, strict=True):
        near_other_blocks = board.grown(canvas.squares & ~block.cells)
        taken = canvas.walls | canvas.dots | canvas.on_arrows | block.cells | near_other_blocks
        options &= shifted(board.all & ~taken, -shift)
    cells = indices(options)
    random.shuffle(cells)
    for cell in cells:
        added = mask_of(cell + shift for shift in shifts)
        if board.border(added) & added:
            continue
        blocks = tuple(
            block._replace(cells=block.cells | (1 << (cell + shift)))
            for block, shift in zip(arrow.blocks, shifts, strict=True)
        )
        # The last block holds a copy of every other.
        if not (slim and board.two_by_twos(blocks[-1].cells)):
            return PlacedArrow(arrow.path, blocks)
    return None
