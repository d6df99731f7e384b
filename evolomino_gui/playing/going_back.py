"""Go Back to Before the Mistake: the last position in the game's history that was right."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import NamedTuple

from evolomino.budget import StoppedError
from evolomino.deduce import Standing, review
from evolomino.language import _, ngettext
from evolomino.puzzle import NO_MARKS, Marks, Puzzle
from evolomino_gui.frame.answers import no_solution
from evolomino_gui.frame.inspector import ABOUT_MARKS, Answer, Inspector
from evolomino_gui.frame.jobs import Job
from evolomino_gui.frame.widgets import Choice, Tone
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.sheet import Sheet


class _Found(NamedTuple):
    standing: Standing
    attempt: Attempt
    moves_back: int


class GoingBack:
    def __init__(self, sheet: Sheet, inspector: Inspector) -> None:
        self._sheet = sheet
        self._inspector = inspector

    def choices(self) -> list[Choice]:
        """The list is empty while there is no move to take back."""
        if not self._sheet.game.history.can_undo:
            return []
        return [Choice(_("Go Back to Before the Mistake"), self._ask)]

    def _ask(self) -> None:
        game = self._sheet.game
        work = partial(_last_right, game.puzzle, game.attempt, game.history.earlier())
        self._inspector.ask(_("Looking for the mistake"), work, self._go_back, ABOUT_MARKS)

    def _go_back(self, found: _Found) -> None:
        if found.standing == Standing.UNSOLVABLE:
            self._inspector.present(no_solution())
            return
        self._sheet.note_hint()
        if found.standing == Standing.WRONG:
            text = _("The mistake is older than the moves that Undo keeps. Hint can point to it.")
            answer = Answer(_("Something is wrong"), text, tone=Tone.BAD)
        else:
            now = self._sheet.now
            right = replace(now.attempt, marks=found.attempt.marks, trials=found.attempt.trials)
            self._sheet.apply(now.with_attempt(right))
            text = ngettext(
                "Every mark is right again, {count} move back. Undo brings that move back.",
                "Every mark is right again, {count} moves back. Undo brings those moves back.",
                found.moves_back,
            ).format(count=found.moves_back)
            answer = Answer(_("Back before the mistake"), text, tone=Tone.GOOD)
        self._inspector.present(answer, ABOUT_MARKS)


def _last_right(puzzle: Puzzle, now: Attempt, earlier: Iterable[Attempt], job: Job) -> _Found:
    """Its standing is WRONG if none was right.

    An attempt that has a mark already found wrong is passed over, so few of them need a search.
    """
    wrong = NO_MARKS
    for moves_back, attempt in enumerate(chain([now], earlier)):
        marks = attempt.marks
        if marks.squares & wrong.squares or marks.dots & wrong.dots:
            continue
        found = review(puzzle, marks, time_limit=job.time_limit, cancel=job.cancel)
        if found.reason:
            raise StoppedError(found.reason)
        if found.standing != Standing.WRONG:
            return _Found(found.standing, attempt, moves_back)
        wrong = Marks(marks.squares & found.mistakes, marks.dots & found.mistakes)
    return _Found(Standing.WRONG, now, 0)
