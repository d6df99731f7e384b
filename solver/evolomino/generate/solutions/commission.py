"""What the setter asks for when a draft is to be finished."""

from dataclasses import dataclass
from functools import cached_property

from evolomino.advice.drafts.waiting_givens import may_wait
from evolomino.geometry.bitboard import Bitboard
from evolomino.puzzle import Cells, Marks, Puzzle
from evolomino.theme import Symmetry


@dataclass(frozen=True)
class Commission:
    puzzle: Puzzle
    """The draft. All its arrows and clues stay."""
    drawn: Marks
    """The setter's own solution, as far as it is drawn."""
    symmetry: Symmetry
    within: Cells
    """Where arrows and clues may be added."""
    wants_large_blocks: bool
    """For a hard puzzle, as small blocks leave too little to reason about."""

    @cached_property
    def board(self) -> Bitboard:
        return Bitboard(self.puzzle.rows, self.puzzle.columns)

    @cached_property
    def squares(self) -> int:
        """Those that the solution must have: the givens, and the drawn squares."""
        return self.board.mask(self.puzzle.givens | self.drawn.squares)

    @cached_property
    def drawn_blocks(self) -> int:
        """The drawn squares, with the givens that are joined to them."""
        return self.board.flood(self.board.mask(self.drawn.squares), self.squares)

    @cached_property
    def loose(self) -> int:
        """The squares that need not belong to a drawn arrow, as a new one could take them in."""
        return self.board.mask(may_wait(self.puzzle, self.drawn))
