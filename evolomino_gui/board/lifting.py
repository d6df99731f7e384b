"""A copy of a block in the user's hand, and whether it fits where it is held."""

from dataclasses import dataclass
from enum import Enum, auto

from evolomino.geometry.bitboard import Bitboard
from evolomino.puzzle import Cell, Cells, Marks, Puzzle, neighbours


class Fit(Enum):
    AT_HOME = auto()
    NO_ROOM = auto()
    TOUCHES_ORIGINAL = auto()
    TWO_ANCHORS = auto()
    OFF_ARROWS = auto()
    ON_ARROW = auto()

    @property
    def can_stamp(self) -> bool:
        return self in (Fit.OFF_ARROWS, Fit.ON_ARROW)


@dataclass(frozen=True)
class Lifted:
    block: Cells
    grip: Cell
    """The square of the block that it is held by."""

    @classmethod
    def at(cls, puzzle: Puzzle, marks: Marks, cell: Cell) -> "Lifted | None":
        squares = puzzle.givens | marks.squares
        if cell not in squares:
            return None
        return cls(_joined_to(puzzle, squares, frozenset([cell])), cell)

    def copy_at(self, cell: Cell) -> Cells:
        down, right = cell[0] - self.grip[0], cell[1] - self.grip[1]
        return frozenset((row + down, column + right) for row, column in self.block)

    def tried_at(self, puzzle: Puzzle, marks: Marks, cell: Cell) -> tuple[Fit, Cells]:
        """How the copy fits when it is held at `cell`, and the cells where it clashes."""
        copy = self.copy_at(cell)
        if cell == self.grip:
            return Fit.AT_HOME, frozenset()
        outside = {each for each in copy if each not in puzzle}
        blocked = outside | (copy & (puzzle.shaded | marks.dots))
        touching = _touching(copy, self.block)
        if blocked:
            return Fit.NO_ROOM, touching | blocked
        if touching:
            return Fit.TOUCHES_ORIGINAL, touching
        squares = puzzle.givens | marks.squares
        anchors = _joined_to(puzzle, squares | copy, copy).intersection(puzzle.arrow_at)
        if len(anchors) > 1:
            others = _joined_to(puzzle, squares, anchors - copy)
            return Fit.TWO_ANCHORS, (anchors & copy) | _touching(copy - others, others)
        return Fit.ON_ARROW if anchors else Fit.OFF_ARROWS, frozenset()


def _touching(cells: Cells, others: Cells) -> Cells:
    return frozenset(cell for cell in cells if not others.isdisjoint((cell, *neighbours(cell))))


def _joined_to(puzzle: Puzzle, squares: Cells, seeds: Cells) -> Cells:
    board = Bitboard(puzzle.rows, puzzle.columns)
    return board.cells(board.flood(board.mask(seeds), board.mask(squares)))
