"""A colour for each arrow's blocks, unlike that of the arrows around it."""

from functools import lru_cache
from typing import NamedTuple

from evolomino.geometry.bitboard import Bitboard
from evolomino.puzzle import Arrow, Cells, Puzzle

COLOURS = 7
"""As many as a palette has. More would repeat less often, and be harder to tell apart."""
# How many cells away a colour is still avoided. Farther spreads the colours better, and is slower.
_FARTHEST_NEIGHBOUR = 9
# Enough for the last few strokes and their undo. More only holds memory.
_BOARDS_KEPT = 8
_AREAS_KEPT = 4 * COLOURS


class Colouring(NamedTuple):
    squares: tuple[Cells, ...]
    """Those of each colour."""
    of_arrows: tuple[int, ...]


@lru_cache(maxsize=_BOARDS_KEPT)
def colouring(puzzle: Puzzle, squares: Cells) -> Colouring:
    """A block that is on no arrow, or on several, has no colour."""
    board, arrows, usual = _by_arrows_alone(puzzle.rows, puzzle.columns, puzzle.arrows)
    drawn = board.mask(squares)
    blocks = [board.flood(arrow & drawn, drawn) if arrow & drawn else 0 for arrow in arrows]
    once = shared = 0
    for cells in blocks:
        shared |= once & cells
        once |= cells
    areas = [0] * COLOURS
    colours = list(usual)
    for arrow, cells, colour in zip(arrows, blocks, usual, strict=True):
        areas[colour] |= arrow | (cells & ~shared)
    # Colours stay put while the player draws, unless a block grows up to one of its own colour.
    for number, (arrow, cells) in enumerate(zip(arrows, blocks, strict=True)):
        own = arrow | (cells & ~shared)
        if cells and board.grown(board.grown(own)) & areas[colours[number]] & ~own:
            areas[colours[number]] &= ~own
            colours[number] = _farthest(board, own, areas, colours[number])
            areas[colours[number]] |= own
    return Colouring(tuple(_cells(board, area & drawn & ~shared) for area in areas), tuple(colours))


@lru_cache(maxsize=_BOARDS_KEPT)
def _by_arrows_alone(
    rows: int, columns: int, arrows: tuple[Arrow, ...]
) -> tuple[Bitboard, list[int], list[int]]:
    """The board, each arrow's cells, and the colour that it has before any square is drawn."""
    board = Bitboard(rows, columns)
    areas = [0] * COLOURS
    colours = []
    masks = [board.mask(arrow) for arrow in arrows]
    for number, mask in enumerate(masks):
        colours.append(_farthest(board, mask, areas, number % COLOURS))
        areas[colours[-1]] |= mask
    return board, masks, colours


@lru_cache(maxsize=_AREAS_KEPT)
def _cells(board: Bitboard, mask: int) -> Cells:
    """Cached, because a stroke leaves the squares of most colours as they were."""
    return board.cells(mask)


def _farthest(board: Bitboard, cells: int, areas: list[int], preferred: int) -> int:
    """The colour whose area is farthest from `cells`."""
    left = [(preferred + n) % COLOURS for n in range(COLOURS)]
    for _step in range(_FARTHEST_NEIGHBOUR):
        cells = board.grown(cells)
        if not (untouched := [colour for colour in left if not areas[colour] & cells]):
            break
        left = untouched
    return left[0]
