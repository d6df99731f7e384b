"""A puzzle that is offered to the setter, once the exact solver has proved it unique."""

from dataclasses import dataclass
from itertools import islice

from evolomino.budget import Budget
from evolomino.deduce.telling.step import Grade
from evolomino.errors import EvolominoError
from evolomino.generate.clues.tuning import Draft
from evolomino.language import _
from evolomino.puzzle import Cells, Puzzle
from evolomino.search.searching import Search


@dataclass(frozen=True)
class Proposal:
    puzzle: Puzzle
    solution: Cells
    grade: Grade
    rating: int


class GenerationError(EvolominoError):
    """No puzzle of this size and grade could be made."""


def grade_named(name: str | None) -> Grade | None:
    if name is not None and name not in [*Grade]:
        raise GenerationError(_("There is no grade called {name}.").format(name=name))
    return None if name is None else Grade(name)


def proved(draft: Draft, solution: Cells, budget: Budget) -> Proposal:
    confirm(draft.puzzle, solution, budget)
    return Proposal(draft.puzzle, solution, draft.rating.grade, draft.rating.effort)


def confirm(puzzle: Puzzle, solution: Cells, budget: Budget) -> None:
    """The techniques have proved it unique. The solver, which shares no reasoning, must agree."""
    if list(islice(Search(puzzle, budget).solutions(), 2)) != [solution]:
        raise AssertionError(f"the techniques and the solver disagree: {puzzle.picture(solution)}")
