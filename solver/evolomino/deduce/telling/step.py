"""Steps of reasoning, as plain data that carries its own evidence."""

from dataclasses import dataclass
from enum import StrEnum

from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Marks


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


Numbers = tuple[tuple[Cell, str], ...]
"""Short labels, such as `≥5` for a size or `↕≤3` for a height."""

MOST_CASES = 6


@dataclass(frozen=True)
class Case:
    """One thing for the reader to look at."""

    text: str
    shapes: tuple[Cells, ...] = ()
    """Ghosts to draw. They may stick out of the board."""
    clash: Cells = frozenset()
    """Where it fails. Empty if it fits."""
    area: Cells = frozenset()
    """What the text calls "tinted"."""
    numbers: Numbers = ()
    moves: tuple[tuple[Cell, Cell], ...] = ()
    """For each of the first shapes, one of its squares: where it comes from, and where it lies."""
    is_remark: bool = False
    """Whether it only backs a claim, and is not one of several alternatives."""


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
    """For a "what if": the supposition, what follows from it, and last the failure."""
    routine: bool = False
    """Whether it only places dots that a practised player sees without marking them."""
    cases: tuple[Case, ...] = ()
    numbers: Numbers = ()
    clash: Cells = frozenset()
    """For the failure that ends a "what if", where it is seen."""
    owners: tuple[tuple[Cell, Cells], ...] = ()
    """Anchors, each with squares that are proved to be its block's but are not yet joined to it."""
    claims: tuple[tuple[Cell, Cells], ...] = ()
    """The same, as this step proves it."""
    premises: tuple["Step", ...] = ()
    """In a hint: what must be seen first. A solving path has these as steps of their own."""
    effort: float = 0.0

    def applied_to(self, marks: Marks) -> Marks:
        for premise in self.premises:
            marks = premise.applied_to(marks)
        return marks.with_squares(self.squares).with_dots(self.dots)
