"""A half-drawn board: whether it can still become a puzzle, and what it lacks."""

from dataclasses import dataclass
from threading import Event

from evolomino.advice.conflict import Conflict, conflict_in
from evolomino.advice.drafts.deduced_cells import deduced
from evolomino.advice.drafts.waiting_givens import may_wait, outlying, waiting_givens
from evolomino.advice.forced import Forced
from evolomino.budget import Budget, Reason, StoppedError
from evolomino.puzzle import Cells, Puzzle


@dataclass(frozen=True)
class Survey:
    waiting: Cells
    """The givens that still lack an arrow."""
    deduced: Forced | None
    """What the techniques decide, with those set aside."""
    conflict: Conflict | None = None
    """What no added arrow or clue can mend."""
    reason: Reason | None = None
    """Why it stopped early. Nothing is then proved hopeless."""

    @property
    def hopeless(self) -> bool:
        return self.conflict is not None


def survey(
    puzzle: Puzzle, *, time_limit: float | None = None, cancel: Event | None = None
) -> Survey:
    """Which givens wait for an arrow and what is deduced without them, or a lasting conflict."""
    budget = Budget(time_limit, cancel)
    waiting = outlying(puzzle)
    try:
        found = waiting_givens(puzzle, budget)
        if found is None and (conflict := lasting_conflict(puzzle, budget)):
            return Survey(frozenset(), None, conflict)
        waiting = may_wait(puzzle) if found is None else found
        return Survey(waiting, deduced(puzzle, waiting, budget))
    except StoppedError as stop:
        return Survey(waiting, None, reason=stop.reason)


def lasting_conflict(puzzle: Puzzle, budget: Budget) -> Conflict | None:
    """A conflict that no added arrow or clue can mend, or None if there is no such conflict."""
    return conflict_in(puzzle, budget, may_wait)
