"""What we add to the paper's planting, to make a board that people enjoy."""

import math
from itertools import accumulate
from random import Random

from evolomino.generate.solutions.planting import Chain, Planting
from evolomino.generate.solutions.walls import has_heap
from evolomino.geometry.bitboard import indices, shape_of, shifted


def fatten_blocks(
    planting: Planting, random: Random, *, most: float = math.inf, slim: bool = False
) -> None:
    """Add the same square to every block of an arrow, up to `most` times. `slim` makes no 2x2."""
    growing = [(chain, 0) for chain in planting.chains]
    while growing:
        chain, added = growing.pop(random.randrange(len(growing)))
        if added < most and (fatter := _fattened(planting, chain, random, slim)):
            planting.withdraw(chain)
            planting.commit(fatter)
            growing.append((fatter, added + 1))


def _fattened(planting: Planting, chain: Chain, random: Random, slim: bool) -> Chain | None:
    board = planting.board
    offsets = list(accumulate(block.shift for block in chain.blocks))
    options = board.border(chain.blocks[0].cells)
    for block, offset in zip(chain.blocks, offsets, strict=True):
        taken = (
            planting.walls
            | planting.dots
            | planting.on_arrows
            | block.cells
            | board.grown(planting.squares & ~block.cells)
        )
        options &= shifted(board.all & ~taken, -offset)
    cells = indices(options)
    random.shuffle(cells)
    for cell in cells:
        added = sum(1 << cell + offset for offset in offsets)
        last = chain.blocks[-1].cells | 1 << cell + offsets[-1]
        if not board.border(added) & added and not (slim and has_heap(board, last)):
            blocks = (
                block._replace(cells=block.cells | 1 << cell + offset)
                for block, offset in zip(chain.blocks, offsets, strict=True)
            )
            return Chain(chain.path, tuple(blocks))
    return None


def appeal(planting: Planting) -> float:
    """Higher for a board that is used all over, with long chains and varied shapes."""
    board, chains = planting.board, planting.chains
    blocks = [block.cells for chain in chains for block in chain.blocks]
    if not blocks:
        return -10
    idle = board.all & ~board.grown(planting.squares) & ~planting.on_arrows & ~planting.walls
    far_from_arrows = board.all & ~board.spread(planting.on_arrows, board.all, 2)
    return (
        planting.share(planting.squares)
        - 2 * planting.share(idle)
        - planting.share(far_from_arrows)
        + 0.2 * sum(len(chain.blocks) >= 3 for chain in chains) / len(chains)
        + 0.2 * len(set(map(shape_of, blocks))) / len(blocks)
    )
