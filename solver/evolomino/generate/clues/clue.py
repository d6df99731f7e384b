"""A clue as the generator adds it, and the cells where one may go."""

from collections.abc import Iterable
from typing import NamedTuple

from evolomino.generate.solutions.walls import with_images
from evolomino.geometry.bitboard import Bitboard, indices
from evolomino.puzzle import Cells, Puzzle
from evolomino.theme import NOTHING_CLOSED, Closed, Symmetry, Theme


class Clue(NamedTuple):
    """A given or a short wall, with any images under the symmetry. It comes and goes as a whole."""

    givens: int = 0
    shaded: int = 0

    @property
    def cells(self) -> int:
        return self.givens | self.shaded


def together(clues: Iterable[Clue]) -> Clue:
    givens = shaded = 0
    for clue in clues:
        givens |= clue.givens
        shaded |= clue.shaded
    return Clue(givens, shaded)


class CluePlaces:
    """Where a clue agrees with the solution, the symmetry and what the setter allows."""

    def __init__(
        self,
        puzzle: Puzzle,
        solution: Cells,
        symmetry: Symmetry,
        *,
        closed: Closed = NOTHING_CLOSED,
        mirrors_givens: bool | None = None,
        is_pinnable: bool = False,
    ) -> None:
        """`puzzle` has the arrows, and any clues that are to stay.

        New givens get their images if `mirrors_givens`, and by default if the puzzle's own do.
        `is_pinnable` says that these places, all clued, are proved to leave no other solution.
        """
        self.puzzle = puzzle
        self.solution = solution
        self.symmetry = symmetry
        self.is_pinnable = is_pinnable
        self.board = board = Bitboard(puzzle.rows, puzzle.columns)
        if mirrors_givens is None:
            mirrors_givens = Theme(symmetry).mirrors_givens(puzzle)
        self._mirrors_givens = mirrors_givens
        squares = board.mask(solution)
        self.arrows = [board.mask(arrow) for arrow in puzzle.arrows]
        self.squares_by_arrow = [board.flood(cells & squares, squares) for cells in self.arrows]
        self.for_givens = squares & ~board.mask(closed.to_givens)
        taken = board.mask(closed.to_shading) | squares | board.mask(puzzle.arrow_at)
        self.for_shading = board.all & ~with_images(board, taken, symmetry)

    def given_at(self, index: int) -> Clue:
        """With its images, where the theme asks for them and the solution has them."""
        given = 1 << index
        if self._mirrors_givens:
            whole = with_images(self.board, given, self.symmetry)
            if not whole & ~self.for_givens:
                return Clue(givens=whole)
        return Clue(givens=given)

    def given_among(self, squares: int) -> Clue | None:
        """One that has its images, if there is a choice."""
        givens = map(self.given_at, indices(squares & self.for_givens))
        return max(givens, key=lambda clue: clue.givens.bit_count(), default=None)
