"""Advice for the setter: conflicts, clues to add or drop, and the solving path."""

from dataclasses import replace
from functools import partial

from evolomino import edits
from evolomino.advice import Conflict, SpareClues, find_conflict, make_unique, spare_clues
from evolomino.budget import Reason
from evolomino.deduce import Explanation, explain
from evolomino.language import _, ngettext
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle
from evolomino.rules import is_solved
from evolomino.search import Verdict
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.answers import step_pages
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.inspector import Answer
from evolomino_gui.frame.widgets import Choice, Tone
from evolomino_gui.setting.solving import Solving, no_solution, or_reason, undecided
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.document import Mode


def conflict_overlay(conflict: Conflict) -> Overlay:
    return Overlay(faults=conflict.clues, faulty_arrows=conflict.arrows)


class Workbench:
    def __init__(self, shell: Shell, solving: Solving) -> None:
        self._shell, self._document, self._solving = shell, shell.document, solving
        self._inspector = shell.inspector
        solving.pin = self._pin
        add, section = shell.commands.add, Section(Menu.ANALYSE, 1, Place.BOARD)
        add(section, "conflict", _("&Why Is There No Solution?"), self._ask_conflict)
        add(section, "make_unique", _("Make It &Unique"), self._make_unique, "F8")
        add(section, "spare", _("Spare &Clues"), self._ask_spare, "F9")
        add(section, "path", _("Solving &Path"), self._ask_path, "Shift+F9")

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

    def _make_unique(self) -> None:
        """Pin the solution drawn in play mode, or else let the setter pick one."""
        puzzle, squares = self._document.puzzle, self._document.marks.squares
        if is_solved(puzzle, squares):
            self._pin(puzzle.givens | squares)
        else:
            self._begin(limited=True)
            self._solving.browse(_("Pick the solution that you want to keep."))

    def _pin(self, solution: Cells, *, limited: bool = True) -> None:
        puzzle, limit = self._begin(limited)
        self._inspector.ask(
            _("Choosing clues"),
            or_reason(
                lambda job: make_unique(puzzle, solution, time_limit=limit, cancel=job.cancel)
            ),
            partial(self._preview, solution),
        )

    def _preview(self, solution: Cells, pinned: Puzzle | Reason) -> None:
        puzzle = self._document.puzzle
        if isinstance(pinned, Reason):
            self._inspector.present(undecided(pinned, partial(self._pin, solution, limited=False)))
        elif added := pinned.clues - puzzle.clues:
            text = ngettext(
                "This {count} ringed clue leaves only the solution shown.",
                "These {count} ringed clues leave only the solution shown.",
                len(added),
            ).format(count=len(added))
            text += " " + _("A hatched cell is to be shaded, and a ringed square is to be given.")
            overlay = Overlay(Marks(solution), ringed=added, new_shading=added & pinned.shaded)
            choices = [
                Choice(_("Apply"), partial(self._document.edit, pinned)),
                Choice(_("Pick Another"), self._solving.browse),
            ]
            self._inspector.present(Answer(_("Make it unique"), text, overlay, choices))
        else:
            self._inspector.present(
                Answer(_("Unique"), _("This solution is the only one already."), tone=Tone.GOOD)
            )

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
                "Any one ringed clue can go, and the puzzle stays unique. The highlighted ones can "
                "all go together."
            )
            carved = edits.remove_clues(self._document.puzzle, spare.together)
            choices = [
                Choice(
                    _("Remove {count}").format(count=len(spare.together)),
                    partial(self._document.edit, carved),
                )
            ]
            if not spare.complete:
                text += " " + _("The search stopped early, so there may be more.")
                choices.append(Choice(_("Keep Trying"), keep_trying))
            answer = Answer(title, text, Overlay(focus=spare.together, ringed=spare.each), choices)
        self._inspector.present(answer)

    def _ask_path(self, *, limited: bool = True) -> None:
        puzzle, limit = self._begin(limited)
        self._inspector.ask(
            _("Solving as a person would"),
            lambda job: explain(puzzle, time_limit=limit, cancel=job.cancel),
            self._show_path,
        )

    def _show_path(self, path: Explanation) -> None:
        pages, marks = [], NO_MARKS
        for number, step in enumerate(path.steps, 1):
            title = _("Step {number} of {count}: {technique} ({grade})").format(
                number=number, count=len(path.steps), technique=step.name, grade=step.grade.label
            )
            pages += [
                Answer(title, text, replace(overlay, marks=marks))
                for text, overlay in step_pages(step)
            ]
            marks = step.applied_to(marks)
        if path.reason:
            ending = undecided(path.reason, partial(self._ask_path, limited=False))
        elif path.verdict == Verdict.NONE:
            ending = no_solution()
        elif path.grade:
            ending = Answer(
                _("Solved!"), _("Grade: {grade}").format(grade=path.grade.label), tone=Tone.GOOD
            )
        else:
            ending = Answer(_("Multiple solutions"), _("Nothing more is forced from here."))
        pages.append(replace(ending, overlay=Overlay(marks=marks)))
        self._inspector.browse(len(pages), pages.__getitem__)

    def _begin(self, limited: bool) -> tuple[Puzzle, float | None]:
        self._shell.show_board(Mode.EDIT)
        return self._document.puzzle, self._shell.time_limit(limited)
