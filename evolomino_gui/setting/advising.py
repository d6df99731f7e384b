"""Advice for the setter: conflicts, and clues to drop."""

from functools import partial

from evolomino import edits
from evolomino.advice import Conflict, SpareClues, find_conflict, spare_clues
from evolomino.budget import Reason
from evolomino.language import _
from evolomino.theme import Symmetry
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import ABOUT_DRAWING, Answer, Inspector, keep_trying
from evolomino_gui.frame.jobs import Job
from evolomino_gui.frame.widgets import (
    Choice,
    Tone,
)
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.workspace import View, Workspace


def conflict_overlay(conflict: Conflict) -> Overlay:
    return Overlay(faults=conflict.clues, faulty_arrows=conflict.arrows)


class Advising:
    def __init__(self, workspace: Workspace, commands: Commands, inspector: Inspector) -> None:
        self._workspace = workspace
        self._sheet = workspace.sheet
        self._inspector = inspector
        commands.bind("conflict", self._ask_conflict, View.BOARD)
        commands.bind("spare", self._ask_spare, View.BOARD)

    def _ask_conflict(self) -> None:
        self._workspace.set_mode(Mode.EDIT)
        puzzle = self._sheet.puzzle
        self._inspector.ask(
            _("Looking for the cause"),
            lambda job: find_conflict(puzzle, time_limit=job.time_limit, cancel=job.cancel),
            self._show_conflict,
        )

    def _show_conflict(self, found: Conflict | None) -> None:
        if found is None:
            answer = Answer(_("No conflict"), _("This puzzle can be solved."), tone=Tone.GOOD)
        else:
            answer = Answer(_("No solution"), found.message, conflict_overlay(found), tone=Tone.BAD)
        self._inspector.present(answer)

    def _ask_spare(self) -> None:
        self._workspace.set_mode(Mode.EDIT)
        puzzle = self._sheet.puzzle
        theme = self._sheet.now.drawing.theme

        def work(job: Job) -> SpareClues:
            return spare_clues(puzzle, theme=theme, time_limit=job.time_limit, cancel=job.cancel)

        self._inspector.ask(_("Spare clues"), work, self._show_spare, ABOUT_DRAWING)

    def _show_spare(self, spare: SpareClues) -> None:
        if spare.each:
            self._inspector.present(self._some_spare(spare))
        elif spare.complete:
            self._inspector.present(self._none_spare())
        else:
            self._inspector.present_undecided(Reason.TIME)

    def _none_spare(self) -> Answer:
        if self._sheet.now.drawing.theme:
            text = _("There are none: every clue is needed, or is kept by a lock or the symmetry.")
        else:
            text = _("There are none: every clue is needed.")
        return Answer(_("Spare clues"), text, tone=Tone.GOOD)

    def _some_spare(self, spare: SpareClues) -> Answer:
        text = _(
            "Any one bracketed clue can go, and the puzzle stays unique. "
            "The highlighted ones can all go together."
        )
        if self._sheet.now.drawing.theme.symmetry != Symmetry.NONE:
            text += " " + _("A clue goes with its images.")
        carved = edits.remove_clues(self._sheet.puzzle, spare.together)
        remove = _("Remove {count}").format(count=len(spare.together))
        choices = [Choice(remove, partial(self._sheet.edit, carved))]
        if not spare.complete:
            text += " " + _("The search stopped early, so there may be more.")
            choices.append(keep_trying(self._inspector.ask_again_without_limit))
        overlay = Overlay(focus=spare.together, bracketed=spare.each)
        return Answer(_("Spare clues"), text, overlay, choices)
