"""The verdict and grade of each card, worked out in the background."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from evolomino.budget import Budget, StoppedError
from evolomino.deduce import Grade, grade_of
from evolomino.entry import Entry
from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino.search import Verdict, verify
from evolomino_gui.frame.jobs import Job, Lane
from evolomino_gui.frame.widgets import (
    Tone,
)
from evolomino_gui.workspace.captions import joined

# More time decides and grades more of the hard cards, while every card behind them waits.
_SECONDS_A_VERDICT = 10.0
_SECONDS_A_GRADE = 30.0
# In a larger pack, only the cards that come into view are worth the time.
_MOST_JUDGED_UNSEEN = 500


class Judgement(NamedTuple):
    verdict: Verdict
    grade: Grade | None = None

    @property
    def text(self) -> str:
        return {
            Verdict.UNIQUE: joined(_("Unique"), self.grade.label if self.grade else ""),
            Verdict.MULTIPLE: _("Multiple solutions"),
            Verdict.NONE: _("No solution"),
        }.get(self.verdict, _("Undecided"))

    @property
    def tone(self) -> Tone:
        tones = {Verdict.UNIQUE: Tone.GOOD, Verdict.MULTIPLE: Tone.INFO, Verdict.NONE: Tone.BAD}
        return tones.get(self.verdict, Tone.PLAIN)


class Verdicts:
    def __init__(self, lane: Lane, on_change: Callable[[], None]) -> None:
        self.known: dict[Puzzle, Judgement] = {}
        self._lane = lane
        self._on_change = on_change
        self._waiting: dict[Puzzle, None] = {}
        """An ordered set, with the most urgent puzzle last."""
        self._working_on: Puzzle | None = None

    def of(self, puzzle: Puzzle) -> Judgement | None:
        """None if it is not known yet. The puzzle then goes to the front of the queue."""
        if puzzle not in self.known:
            self._waiting.pop(puzzle, None)
            self._waiting[puzzle] = None
            self._go_on()
        return self.known.get(puzzle)

    def want(self, entries: Sequence[Entry]) -> None:
        """Work on these, and on nothing else."""
        puzzles = [each.puzzle for each in entries[:_MOST_JUDGED_UNSEEN]]
        if self._working_on and self._working_on not in puzzles:
            self._lane.cancel()
            self.known.pop(self._working_on, None)
            self._working_on = None
        self._waiting = dict.fromkeys(reversed(puzzles))
        self._go_on()

    def _go_on(self) -> None:
        while self._waiting and not self._working_on:
            puzzle, _none = self._waiting.popitem()
            if puzzle not in self.known:
                self._working_on = puzzle
                failed = partial(self._failed, puzzle)
                self._lane.start(partial(self._judge, puzzle), partial(self._done, puzzle), failed)

    def _judge(self, puzzle: Puzzle, job: Job) -> Judgement:
        result = verify(puzzle, time_limit=_SECONDS_A_VERDICT, cancel=job.cancel)
        judgement = Judgement(result.verdict)
        if result.verdict == Verdict.UNIQUE and puzzle.arrows:
            job.post(partial(self._note, puzzle, judgement))
            with suppress(StoppedError):
                budget = Budget(_SECONDS_A_GRADE, job.cancel)
                return Judgement(result.verdict, grade_of(puzzle, result.solutions[0], budget))
        return judgement

    def _note(self, puzzle: Puzzle, judgement: Judgement) -> None:
        self.known[puzzle] = judgement
        self._on_change()

    def _done(self, puzzle: Puzzle, judgement: Judgement) -> None:
        self._working_on = None
        self._note(puzzle, judgement)
        self._go_on()

    def _failed(self, puzzle: Puzzle, _message: str) -> None:
        self._done(puzzle, self.known.get(puzzle, Judgement(Verdict.UNDECIDED)))
