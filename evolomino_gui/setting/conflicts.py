"""Why Is There No Solution?"""

from evolomino.advice import Conflict, find_conflict
from evolomino.language import _
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import Answer, Inspector
from evolomino_gui.frame.widgets import (
    Tone,
)
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.workspace import View, Workspace


def conflict_overlay(conflict: Conflict) -> Overlay:
    return Overlay(faults=conflict.clues, faulty_arrows=conflict.arrows)


class Conflicts:
    def __init__(self, workspace: Workspace, commands: Commands, inspector: Inspector) -> None:
        self._workspace = workspace
        self._sheet = workspace.sheet
        self._inspector = inspector
        commands.bind("conflict", self._ask_conflict, View.BOARD)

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
            answer = Answer(
                _("A solution exists"),
                _("The arrows and clues do not contradict each other."),
                tone=Tone.GOOD,
            )
        else:
            answer = Answer(_("No solution"), found.message, conflict_overlay(found), tone=Tone.BAD)
        self._inspector.present(answer)
