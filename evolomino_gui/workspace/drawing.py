"""What a setter draws: a board, their own solution, and a theme. Edits keep them together."""

from collections.abc import Set
from dataclasses import dataclass, replace

from evolomino import edits
from evolomino.entry import Entry
from evolomino.puzzle import NO_MARKS, Cell, Cells, Marks, Puzzle
from evolomino.theme import NO_THEME, Theme


@dataclass(frozen=True)
class Drawing:
    puzzle: Puzzle
    solution: Marks = NO_MARKS
    theme: Theme = NO_THEME

    def __post_init__(self) -> None:
        if self.theme:
            object.__setattr__(self, "theme", self.theme.fitted_to(self.puzzle))

    @classmethod
    def of(cls, entry: Entry) -> "Drawing":
        """A file's stored solution stands in until the setter draws one."""
        if entry.drawn or not entry.solution:
            return cls(entry.puzzle, entry.drawn, entry.theme)
        return cls(entry.puzzle, Marks(entry.solution - entry.puzzle.clues), entry.theme)

    def into(self, entry: Entry) -> Entry:
        """The entry with this drawing, and without what held only for its old one."""
        if self == Drawing.of(entry):
            return entry
        # A grade was that of the old board.
        grade = entry.grade if self.puzzle == entry.puzzle else ""
        bare = replace(entry, solution=None, marks=NO_MARKS, seconds=0.0)
        return replace(bare, puzzle=self.puzzle, drawn=self.solution, grade=grade, theme=self.theme)

    def with_puzzle(self, puzzle: Puzzle) -> "Drawing":
        """Other clues or arrows on the same board. A given that goes leaves its square."""
        freed = self.puzzle.givens - puzzle.givens
        return Drawing(puzzle, self.solution.with_squares(freed).without(puzzle.clues), self.theme)

    def with_solution(self, marks: Marks) -> "Drawing":
        return Drawing(
            self.puzzle, Marks(marks.squares, marks.dots).fitted_to(self.puzzle), self.theme
        )

    def with_locked(self, cells: Set[Cell]) -> "Drawing":
        """A cell with a square of the solution is neither a clue nor empty, and takes no lock."""
        theme = self.theme.with_locks(cells - self.solution.squares, self.puzzle)
        return replace(self, theme=theme)

    def locks_broken_by(self, other: "Drawing") -> Cells:
        """The locked clues that `other` changes, and the cells kept clear that it fills."""
        own = self.puzzle
        new = other.puzzle
        if not self.theme.locks:
            return frozenset()
        changed = (own.shaded ^ new.shaded) | (own.givens ^ new.givens)
        filled = (other.solution.squares - self.solution.squares).union(new.arrow_at)
        return (self.theme.locks & changed) | (self.theme.clear & filled)

    def erased(self, cells: Set[Cell]) -> "Drawing":
        return Drawing(edits.erase(self.puzzle, cells), self.solution.without(cells), self.theme)

    def reshaped(self, reshape: edits.Reshape) -> "Drawing":
        puzzle = reshape.puzzle(self.puzzle)
        theme = self.theme.with_locks(reshape.cells(self.theme.locks), puzzle)
        return Drawing(puzzle, reshape.marks(self.solution), theme)

    def pasted(self, patch: "Drawing", corner: Cell) -> "Drawing":
        onto = edits.placement(self.puzzle, corner)
        covered = onto.cells(patch.puzzle.cells())
        puzzle = edits.paste(self.puzzle, patch.puzzle, corner)
        locked = (self.theme.locks - covered) | onto.cells(patch.theme.locks)
        new = onto.marks(patch.solution)
        marks = self.solution.without(covered).with_squares(new.squares).with_dots(new.dots)
        return Drawing(puzzle, marks, self.theme.with_locks(locked, puzzle))


def as_draft(entry: Entry) -> Entry:
    """A draft holds no progress. Marks in it are its setter's, and so become the drawn solution."""
    if not (entry.marks or entry.seconds):
        return entry
    drawn = entry.drawn or Marks(entry.marks.squares, entry.marks.dots)
    return replace(entry, drawn=drawn, marks=NO_MARKS, seconds=0.0)
