"""What was read from a picture, as plain data."""

from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from evolomino.language import _, ngettext
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle
from evolomino.search import Verdict


class Outline(NamedTuple):
    """Where a grid lies in a picture."""

    corners: tuple[tuple[float, float], ...]
    """Clockwise from the top left. Each is x and y, as shares of the upright picture's sides."""
    rows: int
    columns: int


class Trouble(StrEnum):
    NO_GRID = "no-grid"
    CUT_OFF = "cut-off"
    OTHER_PUZZLE = "other-puzzle"
    SEVERAL_BOARDS = "several-boards"

    @property
    def sentence(self) -> str:
        return {
            Trouble.NO_GRID: _(
                "No grid was found in the picture. Use a sharp picture of the whole board."
            ),
            Trouble.CUT_OFF: _(
                "The board is cut off in the picture. Use a picture that shows all four sides."
            ),
            Trouble.OTHER_PUZZLE: _("The grid in the picture seems to be another kind of puzzle."),
            Trouble.SEVERAL_BOARDS: _(
                "The picture has several boards, and only one was read. Check that it is the right "
                "one."
            ),
        }[self]


@dataclass(frozen=True)
class Scan:
    puzzle: Puzzle | None = None
    """None if there is no grid. Of another kind of puzzle, only the size and the shading."""
    marks: Marks = NO_MARKS
    doubts: Cells = frozenset()
    verdict: Verdict | None = None
    """None if there is no grid, or it is of another kind of puzzle."""
    trouble: Trouble | None = None
    outline: Outline | None = None
    upright: bytes = field(default=b"", repr=False)
    """A JPEG of the whole picture, reduced, and turned as its camera's tag says."""
    straightened: bytes = field(default=b"", repr=False)
    """A JPEG of just the board, with square cells."""

    @property
    def sure(self) -> bool:
        return not self.trouble and not self.doubts and self.verdict == Verdict.UNIQUE

    @property
    def message(self) -> str:
        """Why the reading is not sure, or nothing."""
        if self.trouble:
            return self.trouble.sentence
        sentences = []
        if self.doubts:
            unclear = ngettext(
                "{count} cell is unclear in the picture.",
                "{count} cells are unclear in the picture.",
                len(self.doubts),
            )
            sentences.append(unclear.format(count=len(self.doubts)))
        if self.verdict == Verdict.NONE:
            sentences.append(_("The puzzle as read has no solution."))
        elif self.verdict == Verdict.MULTIPLE:
            sentences.append(_("The puzzle as read has more than one solution."))
        elif self.verdict == Verdict.UNDECIDED:
            sentences.append(_("The solver could not tell whether the puzzle as read is unique."))
        if sentences:
            sentences.append(_("Compare the board with the picture."))
        return " ".join(sentences)
