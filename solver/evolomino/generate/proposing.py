"""One door to all that a setter can ask for: from a brief and a seed to a whole, graded puzzle."""

from dataclasses import dataclass
from enum import StrEnum
from threading import Event
from typing import Any

from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.errors import ObstacleError
from evolomino.generate.finish import finish_draft
from evolomino.generate.pinning import pin_at_grade
from evolomino.generate.refill import refill
from evolomino.generate.regrade import EASIER, HARDER, reclue
from evolomino.generate.results import Proposal
from evolomino.generate.styles import Style
from evolomino.generate.thinning import thin_to_grade
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle
from evolomino.theme import NO_THEME, Theme


class Task(StrEnum):
    """The values are stored with the tabs."""

    FINISH = "finish"
    REFILL = "refill"
    MAKE_UNIQUE = "make_unique"
    SPARE = "spare"
    EASIER = "easier"
    HARDER = "harder"
    REGRADE = "regrade"


@dataclass(frozen=True)
class Brief:
    """A draft, and what its setter wants done with it."""

    task: Task
    puzzle: Puzzle
    drawn: Marks = NO_MARKS
    theme: Theme = NO_THEME
    grade: Grade = Grade.MEDIUM
    style: Style = Style.CLASSIC
    region: Cells | None = None
    """The selection to refill."""


def propose(
    brief: Brief, seed: int, time_limit: float | None = None, cancel: Event | None = None
) -> Proposal:
    """Another seed gives another puzzle, where there is one.

    Raises ObstacleError if it cannot be done, and StoppedError if cancelled or out of time.
    """
    found = _carried_out(brief, seed, time_limit, cancel)
    if found.puzzle == brief.puzzle:
        raise ObstacleError(_why_unchanged(brief, found))
    return found


def _carried_out(
    brief: Brief, seed: int, time_limit: float | None, cancel: Event | None
) -> Proposal:
    puzzle, drawn, theme, grade = brief.puzzle, brief.drawn, brief.theme, brief.grade
    common: dict[str, Any] = {
        "seed": seed,
        "theme": theme,
        "time_limit": time_limit,
        "cancel": cancel,
    }
    match brief.task:
        case Task.FINISH:
            return finish_draft(
                puzzle, drawn, grade=grade, within=brief.region, style=brief.style, **common
            )
        case Task.REFILL:
            return refill(
                puzzle, brief.region or (), drawn, grade=grade, style=brief.style, **common
            )
        case Task.MAKE_UNIQUE:
            return pin_at_grade(puzzle, drawn, theme, grade, seed, Budget(time_limit, cancel))
        case Task.SPARE:
            return thin_to_grade(puzzle, theme, grade, seed, Budget(time_limit, cancel))
        case Task.EASIER:
            return reclue(puzzle, EASIER, **common)
        case Task.HARDER:
            return reclue(puzzle, HARDER, **common)
        case Task.REGRADE:
            return reclue(puzzle, grade, **common)


def _why_unchanged(brief: Brief, found: Proposal) -> str:
    if brief.task == Task.FINISH:
        return _("This puzzle is already finished. To change a part, select it and refill it.")
    if brief.task == Task.REGRADE and found.grade == brief.grade:
        message = _(
            "This puzzle is already {grade}. Choose another grade, or use Make It Easier or Make "
            "It Harder."
        )
        return message.format(grade=found.grade.label)
    is_too_hard = brief.task == Task.REGRADE and found.grade.level > brief.grade.level
    if brief.task == Task.EASIER or is_too_hard:
        return _(
            "The search found no clues that make this puzzle easier. Allow more givens, or refill "
            "a part of the board."
        )
    return _(
        "The search found no clues that make this puzzle harder. Unlock some clues, or refill a "
        "part of the board with larger blocks."
    )
