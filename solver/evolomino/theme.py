"""What a setter wants kept: a symmetry of the shading, and clues that are locked."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Puzzle, as_cells


class Symmetry(StrEnum):
    NONE = "none"
    HALF_TURN = "half-turn"
    QUARTER_TURN = "quarter-turn"
    MIRROR = "mirror"

    @property
    def label(self) -> str:
        return {
            Symmetry.NONE: _("None"),
            Symmetry.HALF_TURN: _("Half turn"),
            Symmetry.QUARTER_TURN: _("Quarter turn"),
            Symmetry.MIRROR: _("Mirror"),
        }[self]

    def suits(self, rows: int, columns: int) -> bool:
        return self != Symmetry.QUARTER_TURN or rows == columns

    def check_suits(self, rows: int, columns: int) -> None:
        if not self.suits(rows, columns):
            message = _("A quarter turn needs a square board, and this one is {width}x{height}.")
            raise EvolominoError(message.format(width=columns, height=rows))

    def images(self, cell: Cell, rows: int, columns: int) -> tuple[Cell, ...]:
        """The cell, then where each turn or the mirror takes it."""
        if self == Symmetry.NONE:
            return (cell,)
        row, column = cell
        flipped_row = rows - 1 - row
        flipped_column = columns - 1 - column
        if self == Symmetry.MIRROR:
            return cell, (row, flipped_column)
        opposite = flipped_row, flipped_column
        if self == Symmetry.HALF_TURN:
            return cell, opposite
        return cell, (column, flipped_row), opposite, (flipped_column, row)

    def completed(self, cells: Iterable[Cell], rows: int, columns: int) -> Cells:
        return frozenset(image for cell in cells for image in self.images(cell, rows, columns))


@dataclass(frozen=True)
class Theme:
    symmetry: Symmetry = Symmetry.NONE
    locked: Cells = frozenset()
    """No suggestion takes these clues away."""

    def __post_init__(self) -> None:
        if self.symmetry not in [*Symmetry]:
            raise EvolominoError(
                _("There is no symmetry called {name}.").format(name=self.symmetry)
            )
        object.__setattr__(self, "symmetry", Symmetry(self.symmetry))
        object.__setattr__(self, "locked", as_cells(self.locked))

    def __bool__(self) -> bool:
        return bool(self.locked) or self.symmetry != Symmetry.NONE

    def fitted_to(self, puzzle: Puzzle) -> "Theme":
        suits = self.symmetry.suits(puzzle.rows, puzzle.columns)
        return Theme(self.symmetry if suits else Symmetry.NONE, self.locked & puzzle.clues)

    def orbit(self, puzzle: Puzzle, cell: Cell) -> Cells:
        return frozenset(self.symmetry.images(cell, puzzle.rows, puzzle.columns))

    def mirrors_givens(self, puzzle: Puzzle) -> bool:
        whole = self.symmetry.completed(puzzle.givens, puzzle.rows, puzzle.columns)
        return self.symmetry != Symmetry.NONE and bool(whole) and whole == puzzle.givens

    def removable(self, puzzle: Puzzle) -> list[Cells]:
        """The clues that may go, in the groups that go together."""
        groups = {self.orbit(puzzle, cell) & puzzle.shaded for cell in puzzle.shaded}
        if self.mirrors_givens(puzzle):
            groups |= {self.orbit(puzzle, cell) for cell in puzzle.givens}
        else:
            groups |= {frozenset([cell]) for cell in puzzle.givens}
        return sorted((group for group in groups if not group & self.locked), key=min)

    def clue_at(self, puzzle: Puzzle, solution: Cells, cell: Cell) -> Cells:
        """The cells that become clues if this one does.

        A square of the solution becomes a given. Its images do too, if the other givens are
        symmetric and the solution has squares there. Any other cell is shaded with all its
        images. If one of those holds a square or an arrow, the result is empty.
        """
        orbit = self.orbit(puzzle, cell)
        if cell in solution:
            with_images = orbit <= solution and self.mirrors_givens(puzzle)
            return orbit if with_images else frozenset([cell])
        is_free = not any(image in solution or image in puzzle.arrow_at for image in orbit)
        return orbit if is_free else frozenset()


NO_THEME = Theme()
