"""Help for the player: hints in stages, "am I right so far?", and revealing the solution."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from evolomino.deduce import SEARCH, Hint, Standing, Step, hint, review
from evolomino.language import _, ngettext
from evolomino.puzzle import NO_MARKS, Cell, Cells, Marks
from evolomino.rules import BlockMap
from evolomino.search import Result, solve
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.scene import Overlay
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.answers import no_solution
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import ABOUT_MARKS, ABOUT_PUZZLE, Answer, Inspector
from evolomino_gui.frame.step_pages import StepPage, step_pages
from evolomino_gui.frame.widgets import (
    Choice,
    Tone,
    previous_and_next,
)
from evolomino_gui.playing.technique_lessons import show_lesson
from evolomino_gui.workspace.captions import place_among
from evolomino_gui.workspace.sheet import Change, Sheet
from evolomino_gui.workspace.workspace import View


class _Stage(NamedTuple):
    """A hint on show, and what asking for a hint again does."""

    answer: Answer
    onward: Choice


class Hints:
    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        inspector: Inspector,
        board: BoardView,
        pointer: Pointer,
    ) -> None:
        self._sheet = sheet
        self._inspector = inspector
        self._board = board
        self._pointer = pointer
        self._staged: _Stage | None = None
        self._proved: set[object] = set()
        """Premises that hints have explained, and that leave no mark on the board."""
        self._owners: dict[Cell, Cells] = {}
        """By anchor, the squares that hints have shown to belong to its block."""
        self._proved_from = NO_MARKS
        """The marks that both rest on. If one of them goes, both are forgotten."""
        commands.bind("hint", self._hint, View.PLAY)
        commands.bind("review", self._review, View.PLAY)
        commands.bind("reveal", self._reveal, View.PLAY)
        commands.bind("techniques", partial(show_lesson, board, None))
        sheet.subscribe(self._follow)

    def _hint(self) -> None:
        """Asking again takes the hint on show to its next stage."""
        if self._staged and self._staged.answer is self._inspector.answer:
            self._staged.onward.run()
        else:
            self._ask_hint(thorough=False)

    def _ask_hint(self, *, thorough: bool) -> None:
        puzzle = self._sheet.puzzle
        marks = self._sheet.marks
        ask = partial(hint, near=self._pointer.cursor if marks else None, thorough=thorough)
        self._inspector.ask(
            _("Hint"),
            lambda job: ask(puzzle, marks, time_limit=job.time_limit, cancel=job.cancel),
            partial(self._hinted, thorough=thorough),
            ABOUT_MARKS,
        )

    def _hinted(self, found: Hint, *, thorough: bool) -> None:
        if found.step:
            self._sheet.note_hint()
            self._point(
                found.step, may_look_harder=not thorough and found.step.technique == SEARCH.key
            )
        else:
            text = _(
                "No more squares are forced: this puzzle has several solutions, and the choice is "
                "yours."
            )
            self._tell(found, if_right=Answer(_("Hint"), text))

    def _review(self) -> None:
        puzzle = self._sheet.puzzle
        marks = self._sheet.marks
        right = Answer(
            _("Yes, all right so far"), _("A solution agrees with all your marks."), tone=Tone.GOOD
        )
        self._inspector.ask(
            _("Am I right so far?"),
            lambda job: review(puzzle, marks, time_limit=job.time_limit, cancel=job.cancel),
            partial(self._tell, if_right=right),
            ABOUT_MARKS,
        )

    def _tell(self, found: Hint, if_right: Answer) -> None:
        present = self._inspector.present
        if found.standing in (Standing.RIGHT, Standing.WRONG):
            self._sheet.note_hint()
        if found.standing == Standing.WRONG:
            show = Choice(_("Show Me Where"), partial(self._show_mistakes, found))
            text = _("No solution agrees with all your marks.")
            self._stage(Answer(_("Something is wrong"), text, choices=[show], tone=Tone.BAD), show)
        elif found.standing == Standing.UNDECIDED:
            self._inspector.present_undecided(found.reason)
        elif found.standing == Standing.UNSOLVABLE:
            present(no_solution())
        elif found.standing == Standing.SOLVED:
            present(Answer(_("Solved"), _("Every rule is met."), tone=Tone.GOOD))
        else:
            present(if_right)

    def _stage(self, answer: Answer, onward: Choice) -> None:
        self._staged = _Stage(answer, onward)
        self._inspector.present(answer)

    def _point(self, step: Step, *, may_look_harder: bool) -> None:
        """The first stage only shows where to look. What is already proved is not shown again."""
        premises = tuple(each for each in step.premises if _gist(each) not in self._proved)
        pages = step_pages(replace(step, premises=premises), self._sheet.puzzle, self._sheet.marks)
        apply = Choice(_("Apply"), partial(self._apply, step))
        why = Choice(_("Show Why"), partial(self._turn_to, pages, 0, apply))
        harder = Choice(_("Look Harder"), partial(self._ask_hint, thorough=True))
        title = _("Hint: {technique}").format(technique=pages[0].step.name)
        overlay = Overlay(focus=pages[0].step.focus)
        text = _("Look at the highlighted cells.")
        self._stage(Answer(title, text, overlay, [harder, why] if may_look_harder else [why]), why)

    def _turn_to(self, pages: Sequence[StepPage], number: int, finish: Choice) -> None:
        page = pages[number]
        turn_to = partial(self._turn_to, pages, finish=finish)
        back, forward = previous_and_next(turn_to, number, len(pages))
        lesson = Choice(_("Lesson"), partial(show_lesson, self._board, page.step.technique))
        is_last = number == len(pages) - 1
        if len(pages) == 1:
            choices = [lesson, finish]
        elif is_last:
            choices = [back, finish, lesson]
        else:
            choices = [back, forward, lesson, finish]
        title = page.step.name + place_among(number, len(pages))
        self._stage(Answer(title, page.text, page.overlay, choices), finish if is_last else forward)

    def _show_mistakes(self, found: Hint) -> None:
        text = ngettext(
            "The mark in the heavy frame is wrong.",
            "The marks in the heavy frames are wrong.",
            len(found.mistakes),
        )
        right = self._sheet.marks.without(found.mistakes)
        choices = [Choice(_("Remove"), partial(self._mark, right))]
        if found.why:
            pages = step_pages(found.why, self._sheet.puzzle, right)
            pages = [page._replace(overlay=replace(page.overlay, marks=right)) for page in pages]
            choices.append(Choice(_("Show Why"), partial(self._turn_to, pages, 0, choices[0])))
        answer = Answer(
            _("Something is wrong"), text, Overlay(mistakes=found.mistakes), choices, Tone.BAD
        )
        self._stage(answer, choices[-1])

    def _apply(self, step: Step) -> None:
        self._mark(step.applied_to(self._sheet.marks))
        self._pointer.move(min(step.squares | step.dots))
        self._proved_from = self._sheet.marks
        self._proved |= {_gist(each) for each in step.premises if not (each.squares or each.dots)}
        self._owners.update(step.owners)
        for each in (*step.premises, step):
            self._owners.update(each.claims)
        self._show_owners()

    def _mark(self, marks: Marks) -> None:
        self._sheet.apply(self._sheet.now.with_marks(marks))

    def _follow(self, change: Change) -> None:
        marks = self._sheet.marks
        then = self._proved_from
        if change & ABOUT_PUZZLE or not (then.squares <= marks.squares and then.dots <= marks.dots):
            self._proved = set()
            self._owners = {}
            self._proved_from = NO_MARKS
        if Change.SETTLED in change:
            self._show_owners()

    def _show_owners(self) -> None:
        """A thread stays on the board until its squares are joined to their block."""
        if self._owners:
            block_at = BlockMap(self._sheet.puzzle, self._sheet.marks.squares).block_at
            apart = {
                anchor: cells - block_at.get(anchor, cells)
                for anchor, cells in self._owners.items()
            }
            self._owners = {anchor: cells for anchor, cells in apart.items() if cells}
        self._board.set_overlay(
            self, Overlay(owners=tuple(self._owners.items())) if self._owners else None
        )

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


def _gist(step: Step) -> object:
    """What tells that two hints share a premise."""
    return step.technique, step.focus, step.numbers, step.squares, step.dots
