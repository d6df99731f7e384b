"""The board on which a solution is drawn, one whole arrow at a time."""

from collections.abc import Sequence
from itertools import pairwise
from random import Random
from typing import NamedTuple

from evolomino.geometry.bitboard import Bitboard, first_index, indices, mask_of, shifted, union
from evolomino.puzzle import Cells, Puzzle


class PlacedBlock(NamedTuple):
    cells: int
    place: int
    """Of its anchor along the arrow, from 0 at the tail."""
    shift: int
    """It carries the block before onto its copy in this one. The first block has 0."""


class PlacedArrow(NamedTuple):
    path: tuple[int, ...]
    """Its cells from tail to head."""
    blocks: tuple[PlacedBlock, ...]

    @classmethod
    def through(cls, path: Sequence[int], blocks: Sequence[int]) -> "PlacedArrow":
        """From the squares of each block, in order. Their places and shifts are worked out."""
        shifts = [0, *(_shift_between(before, after) for before, after in pairwise(blocks))]
        places = [
            next(place for place, cell in enumerate(path) if block & (1 << cell))
            for block in blocks
        ]
        return cls(tuple(path), tuple(map(PlacedBlock, blocks, places, shifts)))

    @property
    def on_path(self) -> int:
        return mask_of(self.path)

    @property
    def squares(self) -> int:
        return union(block.cells for block in self.blocks)


def _shift_between(before: int, after: int) -> int:
    # Only one square is new, so the copy starts at the later block's first square or its second.
    shifts = (start - first_index(before) for start in indices(after)[:2])
    size = before.bit_count()
    return next(shift for shift in shifts if (shifted(before, shift) & after).bit_count() == size)


class Canvas:
    def __init__(self, board: Bitboard, walls: int = 0) -> None:
        self.board = board
        self.walls = walls
        self.arrows: list[PlacedArrow] = []
        self.squares = 0
        self.on_arrows = 0
        self.dots = 0
        """An arrow may cross these, but no new square may lie there."""

    def add(self, arrow: PlacedArrow) -> None:
        self.arrows.append(arrow)
        self.on_arrows |= arrow.on_path
        self.squares |= arrow.squares

    def remove(self, arrow: PlacedArrow) -> None:
        self.arrows.remove(arrow)
        self.on_arrows &= ~arrow.on_path
        self.squares &= ~arrow.squares

    @property
    def vacant(self) -> int:
        """The cells where a square of a new block could go."""
        taken = self.walls | self.dots | self.on_arrows | self.board.grown(self.squares)
        return self.board.all & ~taken

    @property
    def passable(self) -> int:
        """The cells that a new arrow could cross."""
        return self.board.all & ~(self.walls | self.on_arrows | self.squares)

    def share(self, cells: int) -> float:
        """How much of the board they cover, from 0 to 1."""
        return cells.bit_count() / (self.board.rows * self.board.columns)

    def result(self) -> tuple[Puzzle, Cells]:
        """The arrows with no clue but the walls, and the solution."""
        board = self.board
        arrows = tuple(tuple(map(board.cell, arrow.path)) for arrow in self.arrows)
        puzzle = Puzzle(board.rows, board.columns, arrows, board.cells(self.walls))
        return puzzle, board.cells(self.squares)


def random_cell(random: Random, cells: int) -> int:
    """The index of one of them."""
    return random.choice(indices(cells))
