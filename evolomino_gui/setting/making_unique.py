"""Make It Unique: from the solution that the setter drew or picks, to the clues that force it."""

from dataclasses import replace
from functools import partial

from evolomino.advice import make_unique
from evolomino.budget import Budget, Reason
from evolomino.deduce import Standing, review
from evolomino.language import _, ngettext
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle
from evolomino.rules import is_solved
from evolomino.search import Count, completions
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.answers import or_reason, undecided
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import ABOUT_DRAWING, Answer, Inspector
from evolomino_gui.frame.jobs import Job
from evolomino_gui.frame.settings import SOLUTION_LIMIT, Settings
from evolomino_gui.frame.widgets import (
    Choice,
    Tone,
)
from evolomino_gui.setting.my_solution import appraise
from evolomino_gui.setting.solving import Solving
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.drawing import Drawing
from evolomino_gui.workspace.workspace import View, Workspace


class MakingUnique:
    def __init__(
        self,
        workspace: Workspace,
        commands: Commands,
        inspector: Inspector,
        solving: Solving,
        settings: Settings,
    ) -> None:
        self._workspace, self._sheet = workspace, workspace.sheet
        self._inspector, self._solving, self._settings = inspector, solving, settings
        solving.pin = self._pin
        commands.bind("make_unique", self._start, View.BOARD)

    def _start(self) -> None:
        sheet = self._sheet
        played = sheet.played_marks
        self._workspace.set_mode(Mode.EDIT)
        sheet.disclose()
        drawn = sheet.solution or (played if is_solved(sheet.puzzle, played.squares) else NO_MARKS)
        if is_solved(sheet.puzzle, drawn.squares) and drawn:
            self._pin(sheet.puzzle.givens | drawn.squares)
        else:
            self._complete(drawn)

    def _complete(self, drawn: Marks, *, limited: bool = True) -> None:
        """Let the setter pick among the solutions that agree with what they have drawn."""
        puzzle, most = self._sheet.puzzle, self._settings.get(SOLUTION_LIMIT)
        limit = self._settings.time_limit(limited)

        def work(job: Job) -> Count | Answer:
            found = completions(puzzle, drawn, most, Budget(limit, job.cancel))
            if found.solutions or not (found.exact and drawn):
                return found
            return _obstacle(puzzle, drawn, limit, job) or found

        self._inspector.ask(
            _("Listing solutions"), work, partial(self._offer, drawn), ABOUT_DRAWING
        )

    def _offer(self, drawn: Marks, found: Count | Answer) -> None:
        if isinstance(found, Answer):
            self._inspector.present(replace(found, choices=[self._pick_another()]))
        elif found.exact and found.count == 1:
            self._pin(found.solutions[0])
        else:
            advice = _("Pick the solution that you want to keep.")
            if drawn:
                advice = _("Your solution is not finished. Pick one of the ways to finish it.")
            self._solving.show_listed(found, partial(self._complete, drawn, limited=False), advice)

    def _pick_another(self) -> Choice:
        return Choice(_("Pick Another"), partial(self._complete, NO_MARKS))

    def _pin(self, solution: Cells, *, limited: bool = True) -> None:
        self._workspace.set_mode(Mode.EDIT)
        puzzle, limit = self._sheet.puzzle, self._settings.time_limit(limited)
        self._inspector.ask(
            _("Make it unique"),
            or_reason(
                lambda job: make_unique(puzzle, solution, time_limit=limit, cancel=job.cancel)
            ),
            partial(self._preview, solution),
            ABOUT_DRAWING,
        )

    def _preview(self, solution: Cells, pinned: Puzzle | Reason) -> None:
        if isinstance(pinned, Reason):
            answer = undecided(pinned, partial(self._pin, solution, limited=False))
        elif added := pinned.clues - self._sheet.puzzle.clues:
            text = ngettext(
                "This {count} bracketed clue leaves only the solution shown.",
                "These {count} bracketed clues leave only the solution shown.",
                len(added),
            ).format(count=len(added))
            text += " " + _(
                "A hatched cell is to be shaded, and a bracketed square is to be given."
            )
            overlay = Overlay(
                bracketed=added, new_shading=added & pinned.shaded, marks=Marks(solution)
            )
            apply = Choice(_("Apply"), partial(self._apply, pinned, solution))
            answer = Answer(_("Make it unique"), text, overlay, [apply, self._pick_another()])
        else:
            answer = Answer(
                _("Unique"), _("This solution is the only one already."), tone=Tone.GOOD
            )
        self._inspector.present(answer)

    def _apply(self, pinned: Puzzle, solution: Cells) -> None:
        marks = Marks(solution, self._sheet.solution.dots - solution)
        self._sheet.draw(Drawing(pinned).with_solution(marks))


def _obstacle(puzzle: Puzzle, drawn: Marks, limit: float | None, job: Job) -> Answer | None:
    """Why no solution agrees with `drawn`. None if the puzzle itself is the cause."""
    title, appraisal = _("Clues cannot force your solution"), appraise(puzzle, drawn)
    if appraisal.tone == Tone.BAD:
        text = _("It breaks a rule. {reason}").format(reason=appraisal.text)
        return Answer(title, text, appraisal.overlay, tone=Tone.BAD)
    found = review(puzzle, drawn, time_limit=limit, cancel=job.cancel)
    if found.standing == Standing.UNSOLVABLE:
        return None
    text = _("No solution of this puzzle agrees with all that you have drawn.")
    if found.mistakes:
        text += " " + _("One does, without the marks in the heavy frames.")
    overlay = replace(appraisal.overlay, mistakes=found.mistakes)
    return Answer(title, f"{text}\n{appraisal.text}", overlay, tone=Tone.BAD)
