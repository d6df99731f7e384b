"""Make It Unique: from the solution that the setter drew or picks, to the clues that force it."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from evolomino.advice import make_unique
from evolomino.advice.making_unique import pinnable_solutions
from evolomino.budget import Budget
from evolomino.deduce import Standing, review
from evolomino.errors import ObstacleError
from evolomino.language import _, ngettext
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle
from evolomino.rules import is_solved
from evolomino.search import Count
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.answers import in_the_way, or_obstacle
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import ABOUT_DRAWING, Answer, Inspector
from evolomino_gui.frame.jobs import Job
from evolomino_gui.frame.widgets import (
    Choice,
    Tone,
)
from evolomino_gui.setting.my_solution import appraise
from evolomino_gui.setting.solving import Solving
from evolomino_gui.setting.suggesting import Suggesting
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.workspace import View, Workspace


class MakingUnique:
    def __init__(
        self,
        workspace: Workspace,
        commands: Commands,
        inspector: Inspector,
        solving: Solving,
        suggesting: Suggesting,
    ) -> None:
        self._workspace, self._sheet = workspace, workspace.sheet
        self._inspector, self._suggesting = inspector, suggesting
        self._commands = commands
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

    def _complete(self, drawn: Marks) -> None:
        """Let the setter pick among the solutions that agree with what they have drawn."""
        puzzle, theme = self._sheet.puzzle, self._sheet.now.drawing.theme

        def work(job: Job) -> Count | Answer:
            found = pinnable_solutions(puzzle, Budget(job.time_limit, job.cancel), drawn, theme)
            if found.solutions or found.reason:
                return found
            return _obstacle(puzzle, drawn, job)

        self._inspector.ask(
            _("Listing solutions"), work, partial(self._offer, drawn), ABOUT_DRAWING
        )

    def _offer(self, drawn: Marks, found: Count | Answer) -> None:
        if isinstance(found, Answer):
            way_out = self._pick_another() if drawn else self._commands.choice("finish")
            self._inspector.present(replace(found, choices=[way_out]))
        elif not found.solutions:
            self._inspector.present_undecided(found.reason)
        elif found.exact and found.count == 1:
            self._pin(found.solutions[0])
        else:
            self._list(found.solutions, bool(drawn))

    def _list(self, solutions: Sequence[Cells], is_begun: bool, number: int = 0) -> None:
        self._sheet.peek()
        advice = _("Clues can single out each of these. The richest come first.")
        if is_begun:
            advice = _("Your solution is not finished. Pick one of the ways to finish it.")

        def page(number: int) -> Answer:
            back = Choice(_("Pick Another"), partial(self._list, solutions, is_begun, number))
            pin = Choice(_("Make This the Only One"), partial(self._pin, solutions[number], back))
            title = _("Solution {number} of {count}").format(
                number=number + 1, count=len(solutions)
            )
            return Answer(title, advice, Overlay(Marks(solutions[number])), [pin])

        self._inspector.browse(len(solutions), page, number)

    def _pick_another(self) -> Choice:
        return Choice(_("Pick Another"), partial(self._complete, NO_MARKS))

    def _pin(self, solution: Cells, back: Choice | None = None) -> None:
        self._workspace.set_mode(Mode.EDIT)
        drawing = self._sheet.now.drawing
        work = partial(make_unique, drawing.puzzle, solution, theme=drawing.theme)
        self._inspector.ask(
            _("Make it unique"),
            or_obstacle(lambda job: work(time_limit=job.time_limit, cancel=job.cancel)),
            partial(self._preview, solution, back or self._pick_another()),
            ABOUT_DRAWING,
        )

    def _preview(self, solution: Cells, back: Choice, pinned: Puzzle | ObstacleError) -> None:
        title, present = _("Make it unique"), self._inspector.present
        if isinstance(pinned, ObstacleError):
            present(in_the_way(title, pinned, back))
        elif added := pinned.clues - self._sheet.puzzle.clues:
            text = ngettext(
                "This {count} bracketed clue leaves only the solution shown.",
                "These {count} bracketed clues leave only the solution shown.",
                len(added),
            )
            self._suggesting.offer(title, text.format(count=len(added)), pinned, solution, [back])
        else:
            present(
                Answer(_("Unique"), _("This solution is the only one already."), tone=Tone.GOOD)
            )


def _obstacle(puzzle: Puzzle, drawn: Marks, job: Job) -> Answer:
    """Why there is no solution to offer."""
    title, appraisal = _("Clues cannot force your solution"), appraise(puzzle, drawn)
    if appraisal.tone == Tone.BAD:
        text = _("It breaks a rule. {reason}").format(reason=appraisal.text)
        return Answer(title, text, appraisal.overlay, tone=Tone.BAD)
    found = review(puzzle, drawn, time_limit=job.time_limit, cancel=job.cancel)
    if found.standing == Standing.UNSOLVABLE:
        text = _("As it stands it has no solution, so more clues cannot help. More arrows may.")
        return Answer(_("Make it unique"), text, tone=Tone.PLAIN)
    if found.standing != Standing.WRONG:
        text = _("No solution was found that clues can single out. A spare square always fits.")
        return Answer(_("Make it unique"), text, tone=Tone.PLAIN)
    text = _("No solution of this puzzle agrees with all that you have drawn.")
    if found.mistakes:
        text += " " + _("One does, without the marks in the heavy frames.")
    overlay = replace(appraisal.overlay, mistakes=found.mistakes)
    return Answer(title, f"{text}\n{appraisal.text}", overlay, tone=Tone.BAD)
