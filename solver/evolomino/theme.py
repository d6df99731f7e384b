"""What a setter wants kept: a symmetry, locked cells, and the kinds of clue that may be added."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from itertools import product
from typing import NamedTuple

from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Puzzle, as_cells

# Fewer locked clues of one kind are only clues to keep, and others may touch them.
_FEWEST_IN_A_PATTERN = 3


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


class Adds(StrEnum):
    """The kinds of clue that an offer may add."""

    GIVENS = "givens"
    SHADING = "shading"
    BOTH = "both"

    @property
    def label(self) -> str:
        return {
            Adds.GIVENS: _("Givens only"),
            Adds.SHADING: _("Shading only"),
            Adds.BOTH: _("Givens and shading"),
        }[self]


class Closed(NamedTuple):
    """The cells where each kind of clue may not be added."""

    to_givens: Cells = frozenset()
    to_shading: Cells = frozenset()


NOTHING_CLOSED = Closed()


@dataclass(frozen=True)
class Theme:
    """A lock lies on a clue or on an empty cell. `locks` and `with_locks` serve for both.

    They are kept apart so that a clue which goes takes its lock with it.
    """

    symmetry: Symmetry = Symmetry.NONE
    locked: Cells = frozenset()
    """No offer takes these clues away. A cell with no clue is ignored."""
    adds: Adds = Adds.BOTH
    clear: Cells = frozenset()
    """No offer puts a clue, an arrow or a square on these empty cells."""

    def __post_init__(self) -> None:
        if self.symmetry not in [*Symmetry]:
            raise EvolominoError(
                _("There is no symmetry called {name}.").format(name=self.symmetry)
            )
        if self.adds not in [*Adds]:
            message = _("There is no kind of clue called {name}. Use givens, shading or both.")
            raise EvolominoError(message.format(name=self.adds))
        object.__setattr__(self, "symmetry", Symmetry(self.symmetry))
        object.__setattr__(self, "locked", as_cells(self.locked))
        object.__setattr__(self, "adds", Adds(self.adds))
        object.__setattr__(self, "clear", as_cells(self.clear))

    def __bool__(self) -> bool:
        return bool(self.locks) or self.symmetry != Symmetry.NONE or self.adds != Adds.BOTH

    @property
    def locks(self) -> Cells:
        return self.locked | self.clear

    def with_locks(self, cells: Iterable[Cell], puzzle: Puzzle) -> "Theme":
        """With locks on just these cells. A cell with an arrow and no given takes no lock."""
        locks = frozenset(cells)
        return replace(self, locked=locks, clear=locks).fitted_to(puzzle)

    def fitted_to(self, puzzle: Puzzle) -> "Theme":
        suits = self.symmetry.suits(puzzle.rows, puzzle.columns)
        empty = self.clear.difference(puzzle.clues, puzzle.arrow_at) if self.clear else self.clear
        return Theme(
            self.symmetry if suits else Symmetry.NONE,
            self.locked & puzzle.clues,
            self.adds,
            frozenset(cell for cell in empty if cell in puzzle),
        )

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

    def closed(self, puzzle: Puzzle) -> Closed:
        """A clue that touches a locked pattern of its own kind, even at a corner, would blur it.

        A clue that the puzzle has already may always come back.
        """
        to_givens = self.clear | _around_a_pattern(self.locked & puzzle.givens)
        to_shading = self.clear | _around_a_pattern(self.locked & puzzle.shaded)
        cells = frozenset(puzzle.cells())
        if self.adds == Adds.SHADING:
            to_givens = cells
        if self.adds == Adds.GIVENS:
            to_shading = cells
        return Closed((cells & to_givens) - puzzle.givens, (cells & to_shading) - puzzle.shaded)

    def clues_for(self, puzzle: Puzzle, solution: Cells) -> dict[Cell, Cells]:
        """For each cell that may become a clue, all the cells that do so with it.

        A square of the solution becomes a given. Its images do too, if the other givens are
        symmetric and they all can. Any other cell is shaded with all its images, or not at all.
        """
        closed = self.closed(puzzle)
        for_givens = solution - closed.to_givens
        not_for_shading = solution.union(puzzle.arrow_at, closed.to_shading)
        mirrors_givens = self.mirrors_givens(puzzle)
        clues = {}
        for cell in puzzle.cells():
            orbit = self.orbit(puzzle, cell)
            if cell in for_givens:
                with_images = mirrors_givens and orbit <= for_givens
                clues[cell] = orbit if with_images else frozenset([cell])
            elif orbit.isdisjoint(not_for_shading):
                clues[cell] = orbit
        return clues


def _around_a_pattern(clues: Cells) -> Cells:
    if len(clues) < _FEWEST_IN_A_PATTERN:
        return frozenset()
    steps = list(product((-1, 0, 1), repeat=2))
    return frozenset((row + down, column + right) for row, column in clues for down, right in steps)


NO_THEME = Theme()
