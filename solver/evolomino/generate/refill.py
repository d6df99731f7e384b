"""Refill Selection: redraw a region and the chains that it cuts, and keep the rest."""

from evolomino.geometry.bitboard import Bitboard
from evolomino.puzzle import Cells, Marks, Puzzle


def refill_reach(puzzle: Puzzle, drawn: Marks, region: Cells) -> Cells:
    """All the cells that a refill may change: the region, and each chain with a cell in it.

    It does no search, so `drawn.squares` must hold the puzzle's solution, with or without the
    givens. Blocks that are not drawn are not seen, and a refill then reaches further than this.
    """
    board = Bitboard(puzzle.rows, puzzle.columns)
    squares = board.mask(puzzle.givens | drawn.squares)
    selected = board.mask(cell for cell in region if cell in puzzle)
    reach = selected
    for arrow in map(board.mask, puzzle.arrows):
        chain = arrow | board.flood(arrow & squares, squares)
        if chain & selected:
            reach |= chain
    return board.cells(reach)
