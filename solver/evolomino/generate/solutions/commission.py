"""What the setter asks for when a draft is to be finished."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from evolomino.advice.drafts.waiting_givens import may_wait
from evolomino.deduce.grade import Grade
from evolomino.generate.solutions.drawn_chains import Blocks, growing_chains
from evolomino.generate.styles import Style
from evolomino.geometry.bitboard import Bitboard, union
from evolomino.puzzle import Cells, Marks, Puzzle
from evolomino.theme import Closed, Theme


@dataclass(frozen=True)
class Commission:
    puzzle: Puzzle
    """The draft. All its arrows and clues stay."""
    drawn: Marks
    """The setter's own solution, as far as it is drawn."""
    theme: Theme
    style: Style
    within: Cells
    """Where arrows and clues may be added."""
    grade: Grade | None

    @property
    def wants_large_blocks(self) -> bool:
        """For a hard puzzle, as small blocks leave too little to reason about."""
        return self.grade in (Grade.HARD, Grade.EXPERT)

    @cached_property
    def board(self) -> Bitboard:
        return Bitboard(self.puzzle.rows, self.puzzle.columns)

    @cached_property
    def limits(self) -> Theme:
        """The theme, with all that lies outside the selection kept clear of new clues too."""
        outside = frozenset(self.puzzle.cells()) - self.within
        return replace(self.theme, clear=self.theme.clear | outside)

    @cached_property
    def closed(self) -> Closed:
        return self.limits.closed(self.puzzle)

    @cached_property
    def marks(self) -> Marks:
        """What is drawn, with a dot on each locked empty cell."""
        return self.drawn.with_dots(self.theme.clear - self.drawn.squares)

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

    @cached_property
    def chains(self) -> list[Blocks]:
        """The drawn blocks that have no arrow yet, grouped as they grow."""
        return growing_chains(self.board, self.drawn_blocks & self.loose)

    def is_chain_split(self, arrows: Iterable[int], squares: int) -> bool:
        """Whether a solution spreads those blocks over more arrows than they need."""
        blocks = union(block for chain in self.chains for block in chain)
        whole_blocks = self.board.flood(blocks, squares)
        return sum(1 for arrow in arrows if arrow & whole_blocks) > len(self.chains)
