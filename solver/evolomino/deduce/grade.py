"""How hard a puzzle or a technique is."""

from enum import StrEnum

from evolomino.language import _


class Grade(StrEnum):
    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"
    EXPERT = "expert"

    @classmethod
    def at(cls, level: float) -> "Grade":
        """The grade that holds this level of a puzzle."""
        return list(cls)[min(int(level), len(cls)) - 1]

    @property
    def level(self) -> int:
        """From 1 for Easy to 4 for Expert."""
        return list(Grade).index(self) + 1

    @property
    def label(self) -> str:
        labels = {
            Grade.EASY: _("Easy"),
            Grade.MEDIUM: _("Medium"),
            Grade.HARD: _("Hard"),
            Grade.EXPERT: _("Expert"),
        }
        return labels[self]


def grade_label(grade: str) -> str:
    """A file's word for its difficulty, translated if it is one of ours."""
    return Grade(grade).label if grade in list(Grade) else grade
