"""Reveal Solution."""

from dataclasses import replace

from evolomino.language import _
from evolomino.puzzle import Marks
from evolomino.search import Result, solve
from evolomino_gui.frame.answers import no_solution
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import Inspector
from evolomino_gui.workspace.sheet import Sheet
from evolomino_gui.workspace.workspace import View


class Revealing:
    def __init__(self, sheet: Sheet, commands: Commands, inspector: Inspector) -> None:
        self._sheet = sheet
        self._inspector = inspector
        commands.bind("reveal", self._reveal, View.PLAY)

    def _reveal(self) -> None:
        puzzle = self._sheet.puzzle
        self._inspector.ask(
            _("Reveal Solution"),
            lambda job: solve(puzzle, time_limit=job.time_limit, cancel=job.cancel),
            self._revealed,
        )

    def _revealed(self, result: Result) -> None:
        inspector = self._inspector
        now = self._sheet.now
        if result.reason:
            inspector.present_undecided(result.reason)
        elif not result.solutions:
            inspector.present(no_solution())
        else:
            inspector.clear()
            marks = Marks(result.solutions[0] - now.puzzle.givens)
            self._sheet.apply(
                now.with_attempt(replace(now.attempt, marks=marks, trials=(), revealed=True))
            )
