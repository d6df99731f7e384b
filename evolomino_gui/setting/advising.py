"""Advice for the setter: conflicts, clues to drop, and the solving path."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from evolomino import edits
from evolomino.advice import Conflict, SpareClues, find_conflict, spare_clues
from evolomino.budget import Reason
from evolomino.deduce import Explanation, Step, explain
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Marks, Puzzle
from evolomino.search import Verdict
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.answers import no_solution, or_reason, undecided
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import Answer, Inspector
from evolomino_gui.frame.settings import Settings
from evolomino_gui.frame.step_pages import page_count, step_pages
from evolomino_gui.frame.widgets import (
    Choice,
    Tone,
)
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.workspace import View, Workspace


def conflict_overlay(conflict: Conflict) -> Overlay:
    return Overlay(faults=conflict.clues, faulty_arrows=conflict.arrows)


class Advising:
    def __init__(
        self, workspace: Workspace, commands: Commands, inspector: Inspector, settings: Settings
    ) -> None:
        self._workspace, self._sheet = workspace, workspace.sheet
        self._inspector, self._settings = inspector, settings
        commands.bind("conflict", self._ask_conflict, View.BOARD)
        commands.bind("spare", self._ask_spare, View.BOARD)
        commands.bind("path", self._ask_path, View.BOARD)

    def _ask_conflict(self, *, limited: bool = True) -> None:
        puzzle, limit = self._begin(limited)
        self._inspector.ask(
            _("Looking for the cause"),
            or_reason(lambda job: find_conflict(puzzle, time_limit=limit, cancel=job.cancel)),
            self._show_conflict,
        )

    def _show_conflict(self, found: Conflict | Reason | None) -> None:
        if isinstance(found, Conflict):
            answer = Answer(_("No solution"), found.message, conflict_overlay(found), tone=Tone.BAD)
        elif found:
            answer = undecided(found, partial(self._ask_conflict, limited=False))
        else:
            answer = Answer(_("No conflict"), _("This puzzle can be solved."), tone=Tone.GOOD)
        self._inspector.present(answer)

    def _ask_spare(self, *, limited: bool = True) -> None:
        puzzle, limit = self._begin(limited)
        self._inspector.ask(
            _("Spare clues"),
            or_reason(lambda job: spare_clues(puzzle, time_limit=limit, cancel=job.cancel)),
            self._show_spare,
        )

    def _show_spare(self, spare: SpareClues | Reason) -> None:
        title, keep_trying = _("Spare clues"), partial(self._ask_spare, limited=False)
        if isinstance(spare, Reason):
            answer = undecided(spare, keep_trying)
        elif not (spare.complete or spare.each):
            answer = undecided(None, keep_trying)
        elif not spare.each:
            answer = Answer(title, _("There are none: every clue is needed."), tone=Tone.GOOD)
        else:
            text = _(
                "Any one bracketed clue can go, and the puzzle stays unique. "
                "The highlighted ones can "
                "all go together."
            )
            carved = edits.remove_clues(self._sheet.puzzle, spare.together)
            choices = [
                Choice(
                    _("Remove {count}").format(count=len(spare.together)),
                    partial(self._sheet.edit, carved),
                )
            ]
            if not spare.complete:
                text += " " + _("The search stopped early, so there may be more.")
                choices.append(Choice(_("Keep Trying"), keep_trying))
            answer = Answer(
                title, text, Overlay(focus=spare.together, bracketed=spare.each), choices
            )
        self._inspector.present(answer)

    def _ask_path(self, *, limited: bool = True) -> None:
        puzzle, limit = self._begin(limited)
        self._inspector.ask(
            _("Solving as a person would"),
            lambda job: explain(puzzle, time_limit=limit, cancel=job.cancel),
            self._show_path,
        )

    def _show_path(self, path: Explanation) -> None:
        self._sheet.peek()
        puzzle, marks = self._sheet.puzzle, NO_MARKS
        steps, pages = (
            [step for step in path.steps if not step.routine],
            list[Callable[[], Answer]](),
        )
        for number, step in enumerate(steps, 1):
            title = _("Step {number} of {count}").format(number=number, count=len(steps))
            pages += [
                partial(_path_page, title, step, puzzle, marks, n) for n in range(page_count(step))
            ]
            marks = step.applied_to(marks)
        if path.reason:
            ending = undecided(path.reason, partial(self._ask_path, limited=False))
        elif path.verdict == Verdict.NONE:
            ending = no_solution()
        elif path.grade:
            ending = Answer(
                _("Solved!"),
                _("Grade: {grade}, with a rating of {rating}.").format(
                    grade=path.grade.label, rating=path.rating
                ),
                tone=Tone.GOOD,
            )
        else:
            ending = Answer(_("Multiple solutions"), _("Nothing more is forced from here."))
        pages.append(partial(replace, ending, overlay=Overlay(marks=marks)))
        self._inspector.browse(len(pages), lambda number: pages[number]())

    def _begin(self, limited: bool) -> tuple[Puzzle, float | None]:
        self._workspace.set_mode(Mode.EDIT)
        return self._sheet.puzzle, self._settings.time_limit(limited)


def _path_page(title: str, step: Step, puzzle: Puzzle, marks: Marks, number: int) -> Answer:
    page = step_pages(step, puzzle, marks)[number]
    text = f"{step.name} · {step.grade.label}\n{page.text}"
    return Answer(title, text, replace(page.overlay, marks=marks))
