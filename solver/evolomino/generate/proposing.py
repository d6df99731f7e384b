"""One door to all that a setter can ask for: from a brief and a seed to a whole, graded puzzle."""

from dataclasses import dataclass
from enum import StrEnum
from threading import Event

from evolomino.deduce.grade import Grade
from evolomino.generate.finish import finish_draft
from evolomino.generate.regrade import EASIER, HARDER, reclue
from evolomino.generate.results import Proposal
from evolomino.generate.styles import Style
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
    aims = {Task.EASIER: EASIER, Task.HARDER: HARDER, Task.REGRADE: brief.grade}
    if brief.task in aims:
        return reclue(
            brief.puzzle,
            aims[brief.task],
            seed=seed,
            theme=brief.theme,
            time_limit=time_limit,
            cancel=cancel,
        )
    return finish_draft(
        brief.puzzle,
        brief.drawn,
        grade=brief.grade,
        seed=seed,
        theme=brief.theme,
        within=brief.region,
        time_limit=time_limit,
        cancel=cancel,
    )
