"""Shading as people draw it: short bars and diagonals, often from the edge or from each other."""

from random import Random

from evolomino.geometry.bitboard import Bitboard, indices, shifted
from evolomino.theme import Symmetry

_DIRECTIONS = ((0, 1), (1, 0), (1, 1), (1, -1), (1, 1), (1, -1))
_TRIES_A_CELL = 4


def with_image(board: Bitboard, cells: int, symmetry: Symmetry) -> int:
    if symmetry == Symmetry.NONE:
        return cells
    return board.mask(symmetry.completed(board.cells(cells), board.rows, board.columns))


def around(board: Bitboard, cells: int) -> int:
    """The cells, and all that touch them at a side or a corner."""
    wide = (cells | cells << 1 | cells >> 1) & board.all
    return (wide | wide << board.stride | wide >> board.stride) & board.all


def run_from(board: Bitboard, cell: int, free: int, length: int, random: Random) -> int:
    """A straight or diagonal line of up to `length` free cells, which starts at `cell`."""
    down, right = random.choice(_DIRECTIONS)
    step, run = (down * board.stride + right) * random.choice((1, -1)), cell
    for _more in range(length - 1):
        cell = shifted(cell, step) & free
        run |= cell
    return run


def has_heap(board: Bitboard, cells: int) -> bool:
    pairs = cells & cells >> 1
    return bool(pairs & pairs >> board.stride)


def build_walls(
    board: Bitboard, share: float, symmetry: Symmetry, random: Random, free: int
) -> int:
    """Over this share of the cells `free`."""
    free &= ~with_image(board, board.all & ~free, symmetry)
    walls, cells, wanted = 0, indices(free), share * free.bit_count()
    if min(board.rows, board.columns) < 3:
        return 0
    for attempt in range(_TRIES_A_CELL * len(cells)):
        if walls.bit_count() >= wanted - 1:
            break
        run = run_from(
            board, 1 << random.choice(cells), free, random.choice((2, 2, 3, 3, 4)), random
        )
        # Walls keep a little apart, so that they spread over the board and leave no sealed pocket.
        is_clear = not run & (
            around(board, walls) if random.random() < 0.25 else board.grown(around(board, walls))
        )
        more = walls | with_image(board, run, symmetry)
        rest = board.all & ~more
        if (
            run.bit_count() > 1
            and (is_clear or (attempt > len(cells) and not run & board.grown(walls)))
            and not has_heap(board, more)
            and board.flood(rest & -rest, rest) == rest
        ):
            walls = more
    return walls
