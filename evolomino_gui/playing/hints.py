"""Help for the player: hints in stages, "am I right so far?", and revealing the solution."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from evolomino.deduce import Hint, Standing, Step, hint, review
from evolomino.language import _, ngettext
from evolomino.puzzle import Cells, Marks
from evolomino.search import Result, solve
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.answers import no_solution, step_pages, undecided
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import ABOUT_MARKS, Answer, Inspector
from evolomino_gui.frame.settings import Settings
from evolomino_gui.frame.widgets import (
    Choice,
    Tone,
)
from evolomino_gui.workspace.sheet import Sheet
from evolomino_gui.workspace.workspace import View


class Hints:
    def __init__(
        self, sheet: Sheet, commands: Commands, inspector: Inspector, settings: Settings
    ) -> None:
        self._sheet, self._inspector, self._settings = sheet, inspector, settings
        self._staged: Answer | None = None
        commands.bind("hint", self._hint, View.PLAY)
        commands.bind("review", self._review, View.PLAY)
        commands.bind("reveal", self._reveal, View.PLAY)

    def _hint(self) -> None:
        """Asking again takes the hint on show to its next stage."""
        if self._staged and self._staged is self._inspector.answer:
            self._staged.choices[-1].run()
        else:
            self._ask(_("Hint"), hint, self._settings.time_limit())

    def _review(self) -> None:
        self._ask(_("Am I right so far?"), review, self._settings.time_limit())

    def _ask(self, title: str, question: Callable[..., Hint], limit: float | None) -> None:
        puzzle, marks = self._sheet.puzzle, self._sheet.marks
        self._inspector.ask(
            title,
            lambda job: question(puzzle, marks, time_limit=limit, cancel=job.cancel),
            partial(self._answer, title, question),
            ABOUT_MARKS,
        )

    def _answer(self, title: str, question: Callable[..., Hint], found: Hint) -> None:
        present = self._inspector.present
        if found.step or found.standing in (Standing.RIGHT, Standing.WRONG):
            self._sheet.note_hint()
        if found.step:
            self._point(found.step)
        elif found.standing == Standing.WRONG:
            show = Choice(_("Show Me Where"), partial(self._show_mistakes, found.mistakes))
            text = _("No solution agrees with all your marks.")
            self._stage(Answer(_("Something is wrong"), text, choices=[show], tone=Tone.BAD))
        elif found.standing == Standing.UNDECIDED:
            present(undecided(found.reason, partial(self._ask, title, question, None)))
        elif found.standing == Standing.UNSOLVABLE:
            present(no_solution())
        elif found.standing == Standing.SOLVED:
            present(Answer(title, _("Every rule is met."), tone=Tone.GOOD))
        elif question is review:
            present(
                Answer(
                    _("Yes, all right so far"),
                    _("A solution agrees with all your marks."),
                    tone=Tone.GOOD,
                )
            )
        else:
            present(
                Answer(
                    title,
                    _(
                        "Nothing more is forced: this puzzle has several solutions, and the choice "
                        "is yours."
                    ),
                )
            )

    def _stage(self, answer: Answer) -> None:
        self._staged = answer
        self._inspector.present(answer)

    def _point(self, step: Step) -> None:
        area = step.chain[0].focus if step.chain else step.focus
        why = Choice(_("Show Why"), partial(self._explain, step, 0))
        title = _("Hint: {technique}").format(technique=step.name)
        self._stage(Answer(title, _("Look at the highlighted cells."), Overlay(focus=area), [why]))

    def _explain(self, step: Step, number: int) -> None:
        pages = step_pages(step)
        title = _("Hint: {technique}").format(technique=step.name)
        onward = Choice(_("Apply"), partial(self._mark, step.applied_to(self._sheet.marks)))
        if number < len(pages) - 1:
            onward = Choice(_("Next"), partial(self._explain, step, number + 1))
        back = Choice(_("Previous"), partial(self._explain, step, number - 1), number > 0)
        if step.chain:
            title += f" ({number + 1}/{len(pages)})"
        self._stage(Answer(title, *pages[number], [back, onward] if step.chain else [onward]))

    def _show_mistakes(self, mistakes: Cells) -> None:
        text = ngettext(
            "The mark in the heavy frame is wrong.",
            "The marks in the heavy frames are wrong.",
            len(mistakes),
        )
        remove = Choice(_("Remove"), partial(self._mark, self._sheet.marks.without(mistakes)))
        self._stage(
            Answer(_("Something is wrong"), text, Overlay(mistakes=mistakes), [remove], Tone.BAD)
        )

    def _mark(self, marks: Marks) -> None:
        self._sheet.apply(self._sheet.now.with_marks(marks))

    def _reveal(self) -> None:
        self._reveal_within(self._settings.time_limit())

    def _reveal_within(self, limit: float | None) -> None:
        puzzle = self._sheet.puzzle
        self._inspector.ask(
            _("Reveal Solution"),
            lambda job: solve(puzzle, time_limit=limit, cancel=job.cancel),
            self._revealed,
        )

    def _revealed(self, result: Result) -> None:
        inspector, now = self._inspector, self._sheet.now
        if result.reason:
            inspector.present(undecided(result.reason, partial(self._reveal_within, None)))
        elif not result.solutions:
            inspector.present(no_solution())
        else:
            inspector.clear()
            marks = Marks(result.solutions[0] - now.puzzle.givens)
            self._sheet.apply(
                now.with_attempt(replace(now.attempt, marks=marks, trials=(), revealed=True))
            )
