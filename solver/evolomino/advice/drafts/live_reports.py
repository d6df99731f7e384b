"""All that is known of a draft, reported again each time that more is proved.

1. The techniques up to Medium, around the last edit, with the outlying givens set aside.
2. The exact verdict. If there is no solution or none is found, the looser question: the givens
   that wait, or a conflict.
3. For several solutions and no waiting given, all techniques short of a "what if", then the open
   cells, and then the forced ones, nearest to the edit first.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from threading import Event

from evolomino.advice.conflict import Conflict
from evolomino.advice.drafts.deduced_cells import deduced
from evolomino.advice.drafts.forced_nearest_first import refinements
from evolomino.advice.drafts.survey import lasting_conflict
from evolomino.advice.drafts.waiting_givens import may_wait, outlying, waiting_givens
from evolomino.advice.forced import Forced
from evolomino.budget import Budget, Reason, StoppedError
from evolomino.deduce import Grade
from evolomino.deduce.solving.path import rating_below_expert, rating_of
from evolomino.puzzle import NO_MARKS, Cell, Cells, Marks, Puzzle
from evolomino.search import Result, Verdict, verify

# Most verdicts come sooner. One that does not must not hold up the looser question.
_SECONDS_FOR_A_QUICK_VERDICT = 0.6
# A grade solves the whole puzzle by techniques, so it gets the time of this many stages.
_STAGES_FOR_A_GRADE = 6


@dataclass(frozen=True)
class Report:
    """What is known of a draft so far."""

    waiting: Cells = frozenset()
    """The givens that seem to wait for an arrow."""
    forced: Marks = NO_MARKS
    open_cells: Cells = frozenset()
    """Proved to differ between solutions. Of any other cell, nothing is known yet."""
    is_whole: bool = False
    """Whether every cell is decided, so that no later report will add one."""
    result: Result | None = None
    conflict: Conflict | None = None
    """What no addition can mend."""
    grade: Grade | None = None
    level: float | None = None
    """That of an Expert puzzle comes after its grade, if it comes in time."""
    reason: Reason | None = None
    """Why the reports stopped early."""

    @property
    def verdict(self) -> Verdict | None:
        return self.result.verdict if self.result else None

    def with_deduced(self, found: Forced | None) -> "Report":
        return replace(self, forced=Marks(found.squares, found.dots) if found else NO_MARKS)


class Watch:
    def __init__(
        self, puzzle: Puzzle, near: Cell, limit: float | None = None, cancel: Event | None = None
    ) -> None:
        """`near` is the last edit, and `limit` the seconds for each stage."""
        self._puzzle = puzzle
        self._near = near
        self._limit = limit
        self._cancel = cancel
        self._report = Report(outlying(puzzle))

    def reports(self, *, with_cells: bool = True) -> Iterator[Report]:
        try:
            for report in self._stages(with_cells):
                self._report = report
                yield report
        except StoppedError as stop:
            yield replace(self._report, reason=stop.reason)

    def _budget(self, stages: int = 1) -> Budget:
        return Budget(None if self._limit is None else stages * self._limit, self._cancel)

    def _with_all_deduced(self) -> Report:
        found = deduced(self._puzzle, self._report.waiting, self._budget())
        return self._report.with_deduced(found)

    def _stages(self, with_cells: bool) -> Iterator[Report]:
        puzzle = self._puzzle
        yield self._report.with_deduced(
            deduced(puzzle, self._report.waiting, self._budget(), self._near)
        )
        quickly = min(_SECONDS_FOR_A_QUICK_VERDICT, self._limit or _SECONDS_FOR_A_QUICK_VERDICT)
        result = verify(puzzle, time_limit=quickly, cancel=self._cancel)
        if result.reason:
            if self._report.waiting:
                yield self._with_all_deduced()
            result = verify(puzzle, time_limit=self._limit, cancel=self._cancel)
        if result.verdict == Verdict.UNIQUE:
            (solution,) = result.solutions
            yield Report(forced=Marks(solution), is_whole=True, result=result)
            yield from self._graded(solution)
        elif result.verdict == Verdict.MULTIPLE and self._report.waiting:
            # What its solutions share would be the huge blocks that reach for those givens.
            yield replace(self._report, result=result)
            yield self._with_all_deduced()
        elif result.verdict == Verdict.MULTIPLE:
            yield replace(self._report, result=result)
            if with_cells:
                yield from self._refined(result.solutions[0])
        else:
            yield from self._loosened(result)

    def _graded(self, solution: Cells) -> Iterator[Report]:
        rating = rating_below_expert(self._puzzle, solution, self._budget(_STAGES_FOR_A_GRADE))
        if rating is None:
            yield replace(self._report, grade=Grade.EXPERT)
            # The grade stands, so running out of time here leaves nothing undecided.
            with suppress(StoppedError):
                rating = rating_of(self._puzzle, solution, self._budget())
        if rating:
            yield replace(self._report, grade=rating.grade, level=rating.level)

    def _refined(self, solution: Cells) -> Iterator[Report]:
        yield self._with_all_deduced()
        known = self._report.forced
        for forced, open_cells in refinements(
            self._puzzle, solution, known, self._near, self._budget()
        ):
            yield replace(self._report, forced=forced, open_cells=open_cells)
        yield replace(self._report, is_whole=True)

    def _loosened(self, result: Result) -> Iterator[Report]:
        """The reports on a draft for which no solution was found: what waits, or a conflict."""
        puzzle = self._puzzle
        budget = self._budget()
        yield replace(self._report, result=result)
        waiting = waiting_givens(puzzle, budget, is_known_to_fail=True)
        if waiting is None and (conflict := lasting_conflict(puzzle, budget)):
            yield Report(result=result, conflict=conflict)
            return
        yield replace(self._report, waiting=waiting or may_wait(puzzle))
        yield self._report.with_deduced(deduced(puzzle, self._report.waiting, budget))
