"""Solve, Verify and Browse: solutions as an overlay that leaves the player's marks alone."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from evolomino.language import _
from evolomino.puzzle import Cells, Marks
from evolomino.search import Backend, Count, Model, Result, Verdict, count, solve, verify
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.answers import no_solution
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import Answer, Inspector
from evolomino_gui.frame.settings import BACKEND, MODEL, SOLUTION_LIMIT, Settings
from evolomino_gui.frame.widgets import (
    Choice,
    Tone,
)
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.sheet import Sheet
from evolomino_gui.workspace.workspace import View


class Solving:
    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        inspector: Inspector,
        settings: Settings,
        make_the_only_one: Callable[[Cells], None],
    ) -> None:
        self._make_the_only_one = make_the_only_one
        self._sheet = sheet
        self._commands = commands
        self._inspector = inspector
        self._settings = settings
        commands.bind("solve", partial(self._ask, solve), View.BOARD)
        commands.bind("verify", partial(self._ask, verify), View.BOARD)
        commands.bind("browse", self.browse, View.BOARD)

    def browse(self) -> None:
        puzzle = self._sheet.puzzle
        most = self._settings.get(SOLUTION_LIMIT)
        self._inspector.ask(
            _("Listing solutions"),
            lambda job: count(puzzle, most, time_limit=job.time_limit, cancel=job.cancel),
            self._show_listed,
        )

    def _ask(self, question: Callable[..., Result]) -> None:
        puzzle = self._sheet.puzzle
        model = self._settings.get(MODEL)
        backend = self._settings.get(BACKEND) if model == Model.PAPER else Backend.CP_SAT
        self._inspector.ask(
            _("Solving") if question is solve else _("Verifying"),
            lambda job: question(
                puzzle, time_limit=job.time_limit, cancel=job.cancel, model=model, backend=backend
            ),
            self._decided,
        )

    def _decided(self, result: Result) -> None:
        inspector = self._inspector
        took = _("The search took {seconds:.2f} s.").format(seconds=result.seconds)
        if result.verdict == Verdict.UNDECIDED:
            inspector.present_undecided(result.reason)
        elif result.verdict == Verdict.NONE:
            inspector.present(self._no_solution())
        elif result.verdict == Verdict.MULTIPLE:
            self._show(result.solutions, _("Multiple solutions: example {number} of 2"))
        elif result.verdict == Verdict.SOLVED:
            self._reveal(Answer(_("A solution"), took, Overlay(Marks(result.solutions[0]))))
        else:
            text = _("The puzzle has exactly one solution. {took}").format(took=took)
            shown = Answer(_("Unique"), text, Overlay(Marks(result.solutions[0])), tone=Tone.GOOD)
            if self._sheet.mode == Mode.PLAY:
                # A player who only asks whether the puzzle is sound has not asked for its answer.
                show = Choice(_("Show Solution"), partial(self._reveal, shown))
                inspector.present(replace(shown, overlay=None, choices=[show]))
            else:
                self._reveal(shown)

    def _reveal(self, answer: Answer) -> None:
        self._sheet.peek()
        self._inspector.present(answer)

    def _show_listed(self, found: Count) -> None:
        if found.solutions:
            title = (
                _("Solution {number} of {count}")
                if found.exact
                else _("Solution {number} of at least {count}")
            )
            self._show(found.solutions, title)
        elif found.exact:
            self._inspector.present(self._no_solution())
        else:
            self._inspector.present_undecided(found.reason)

    def _no_solution(self) -> Answer:
        return no_solution(Choice(_("Why?"), self._commands["conflict"].trigger))

    def _show(self, solutions: Sequence[Cells], title: str) -> None:
        self._sheet.peek()

        def page(number: int) -> Answer:
            solution = solutions[number]
            heading = title.format(number=number + 1, count=len(solutions))
            pin = [
                Choice(_("Make This the Only Solution"), partial(self._make_the_only_one, solution))
            ]
            if len(solutions) == 1:
                return Answer(heading, "", Overlay(Marks(solution)))
            other = number - 1 if number else 1
            differences = solution ^ solutions[other]
            text = _("This solution differs from solution {number} in the purple cells.").format(
                number=other + 1
            )
            overlay = Overlay(Marks(solution), open_cells=differences, bracketed=differences)
            return Answer(heading, text, overlay, pin)

        self._inspector.browse(len(solutions), page)
