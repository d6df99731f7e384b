"""An answer key: a short code from a few rows or columns, as contests ask for."""

from dataclasses import dataclass
from itertools import groupby
from string import ascii_uppercase

from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Puzzle

MOST_LINES = len(ascii_uppercase)


@dataclass(frozen=True)
class AnswerKey:
    """Rows and columns count from 0. They are lettered in this order."""

    rows: tuple[int, ...] = ()
    columns: tuple[int, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.rows or self.columns)

    def starts(self) -> dict[str, Cell]:
        """By letter, the cell just outside the board from which each line is read."""
        cells = [*((row, -1) for row in self.rows), *((-1, column) for column in self.columns)]
        return dict(zip(ascii_uppercase, cells, strict=False))

    def code(self, puzzle: Puzzle, solution: Cells) -> str:
        lines = [[(row, n) for n in range(puzzle.columns)] for row in self.rows]
        lines += [[(n, column) for n in range(puzzle.rows)] for column in self.columns]
        return "".join(_code_of(line, solution) for line in lines)

    def instruction(self) -> str:
        names = [
            *(_("row {number}").format(number=row + 1) for row in self.rows),
            *(_("column {number}").format(number=column + 1) for column in self.columns),
        ]
        lines = (f"{letter} ({name})" for letter, name in zip(ascii_uppercase, names, strict=False))
        text = _(
            "Along {lines}, write the length of each run of squares, givens included, with no "
            "spaces; 0 for a line with none."
        )
        return text.format(lines=_(", ").join(lines))


def _code_of(line: list[Cell], solution: Cells) -> str:
    """The length of each run of squares: `oo.o` is "21", and `....` is "0"."""
    runs = groupby(line, solution.__contains__)
    lengths = [len(list(run)) for is_square, run in runs if is_square]
    return "".join(map(str, lengths)) or "0"
