"""Shading as people draw it: short bars and diagonals that keep a little apart."""

from random import Random

from evolomino.geometry.bitboard import Bitboard, indices, shifted
from evolomino.theme import Symmetry

# In rows and columns. Diagonals are listed twice, as they fence as well as bars and look lighter.
_DIRECTIONS = ((0, 1), (1, 0), (1, 1), (1, -1), (1, 1), (1, -1))
# Each is equally likely. Short walls steer the blocks, and long ones cut the board up.
_LENGTHS = (2, 2, 3, 3, 4)
# More tries come nearer to the share wanted on a crowded board, and take longer to give up.
_TRIES_A_CELL = 4
# That a wall needs only one cell between itself and the others, not two. Walls that keep apart
# spread over the board, and close ones make corridors.
_CHANCE_TO_COME_CLOSE = 0.25
# On a narrower board a wall leaves no room for blocks.
_NARROWEST_BOARD = 3


def with_images(board: Bitboard, cells: int, symmetry: Symmetry) -> int:
    if symmetry == Symmetry.NONE:
        return cells
    return board.mask(symmetry.completed(board.cells(cells), board.rows, board.columns))


def run_from(board: Bitboard, start: int, free: int, length: int, random: Random) -> int:
    """A straight or diagonal line of up to `length` free cells, from the one cell in `start`."""
    down, right = random.choice(_DIRECTIONS)
    step = (down * board.stride + right) * random.choice((1, -1))
    run = tip = start
    for _more in range(length - 1):
        tip = shifted(tip, step) & free
        run |= tip
    return run


def build_walls(
    board: Bitboard, share: float, symmetry: Symmetry, random: Random, free: int
) -> int:
    """Walls over this share of the cells `free`. They hold no 2x2, and seal off no pocket."""
    if min(board.rows, board.columns) < _NARROWEST_BOARD:
        return 0
    free &= ~with_images(board, board.all & ~free, symmetry)
    starts = indices(free)
    wanted = share * len(starts)
    walls = 0
    for attempt in range(_TRIES_A_CELL * len(starts)):
        # A wall has at least two cells, so one more would overshoot.
        if walls.bit_count() >= wanted - 1:
            break
        start = 1 << random.choice(starts)
        run = run_from(board, start, free, random.choice(_LENGTHS), random)
        too_close = board.around(walls)
        if random.random() >= _CHANCE_TO_COME_CLOSE:
            too_close = board.grown(too_close)
        if attempt > len(starts):
            # The board is filling up, so from now on walls may meet at a corner.
            too_close = board.grown(walls)
        if run == start or run & too_close:
            continue
        more = walls | with_images(board, run, symmetry)
        if not board.two_by_twos(more) and board.is_connected(board.all & ~more):
            walls = more
    return walls
