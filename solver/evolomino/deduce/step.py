"""Steps of reasoning, as plain data."""

from dataclasses import dataclass
from enum import StrEnum

from evolomino.language import _
from evolomino.puzzle import Cells, Marks


class Grade(StrEnum):
    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"
    EXPERT = "expert"

    @property
    def level(self) -> int:
        return list(Grade).index(self) + 1

    @property
    def label(self) -> str:
        return (_("Easy"), _("Medium"), _("Hard"), _("Expert"))[self.level - 1]


def grade_label(grade: str) -> str:
    """A file's word for its difficulty, translated if it is one of ours."""
    return Grade(grade).label if grade in [*Grade] else grade


@dataclass(frozen=True)
class Step:
    technique: str
    name: str
    """The technique's name for people."""
    grade: Grade
    text: str
    """It calls `focus` "highlighted", `related` "dashed", and the cells it decides "bracketed"."""
    squares: Cells = frozenset()
    dots: Cells = frozenset()
    focus: Cells = frozenset()
    related: Cells = frozenset()
    chain: tuple["Step", ...] = ()
    """For a "what if": the supposition, what follows from it, and last the broken rule."""

    def applied_to(self, marks: Marks) -> Marks:
        return marks.with_squares(self.squares).with_dots(self.dots)
