"""Hints, and "am I right so far?".

A hint has three stages: where to look, the conclusion with its reason, and the mark.
"""

from collections.abc import Callable, Sequence
from functools import partial
from weakref import WeakKeyDictionary

from evolomino.deduce import SEARCH, Hint, Standing, Step, hint, review
from evolomino.language import _, ngettext
from evolomino.puzzle import Marks, cell_name
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.scene import Overlay
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.answers import no_solution
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import ABOUT_MARKS, Answer, Inspector
from evolomino_gui.frame.steps.pages import (
    StepPage,
    evidence_pages,
    has_more_to_show,
    place_to_look,
    summary_page,
)
from evolomino_gui.frame.widgets import Choice, Tone, previous_and_next
from evolomino_gui.playing.going_back import GoingBack
from evolomino_gui.playing.hint_memory import HintMemory, Stage
from evolomino_gui.playing.technique_lessons import show_lesson
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.game import Game
from evolomino_gui.workspace.sheet import Change, Sheet
from evolomino_gui.workspace.workspace import View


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
        self._going_back = GoingBack(sheet, inspector)
        self._memories = WeakKeyDictionary[Game, HintMemory]()
        self._game = sheet.game
        """The one that the inspector's answer was given in."""
        commands.bind("hint", self._hint, View.PLAY)
        commands.bind("review", self._review, View.PLAY)
        commands.bind("techniques", partial(show_lesson, board, None))
        sheet.subscribe(self._follow)
        inspector.changed.connect(self._forget_closed_hint)
        inspector.changed.connect(self._show_owners)

    @property
    def _memory(self) -> HintMemory:
        return self._memories.setdefault(self._sheet.game, HintMemory())

    def _hint(self) -> None:
        """Asking again takes the hint on show to its next stage."""
        if stage := self._memory.stage:
            stage.onward.run()
        else:
            self._ask_hint(thorough=False)

    def _ask_hint(self, *, thorough: bool) -> None:
        puzzle = self._sheet.puzzle
        marks = self._sheet.marks
        last_step = self._memory.last_step
        near = self._pointer.cursor if marks else None
        in_view = self._board.part_in_view
        if in_view and near not in in_view:
            near = self._board.middle_of_view
        ask = partial(
            hint,
            near=near,
            within=in_view,
            thorough=thorough,
            after=[last_step] if last_step else [],
        )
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
            choices = [show, *self._going_back.choices()]
            self._stage(Answer(_("Something is wrong"), text, choices=choices, tone=Tone.BAD), show)
        elif found.standing == Standing.UNDECIDED:
            self._inspector.present_undecided(found.reason)
        elif found.standing == Standing.UNSOLVABLE:
            present(no_solution())
        elif found.standing == Standing.SOLVED:
            present(Answer(_("Solved"), _("Every rule is met."), tone=Tone.GOOD))
        else:
            present(if_right)

    def _stage(self, answer: Answer, onward: Choice) -> None:
        self._memory.stage = Stage(answer, onward, self._sheet.marks)
        self._inspector.present(answer, ABOUT_MARKS)

    def _point(self, step: Step, *, may_look_harder: bool) -> None:
        place = place_to_look(step, self._sheet.puzzle)
        middle = sorted(place)[len(place) // 2]
        text = _("Look at the yellow area, around {cell}.").format(cell=cell_name(middle))
        finish = Choice(_("Mark It"), partial(self._apply, step))
        show = Choice(_("Show Me"), partial(self._sum_up, step, self._sheet.marks, finish))
        choices = [show]
        if may_look_harder:
            choices.append(Choice(_("Look Harder"), partial(self._ask_hint, thorough=True)))
        title = _("Hint: {technique}").format(technique=step.name)
        self._stage(Answer(title, text, Overlay(focus=place), choices), show)

    def _sum_up(self, step: Step, marks: Marks, finish: Choice) -> None:
        """`marks` are those that the step starts from."""
        puzzle = self._sheet.puzzle
        choices = [finish, self._lesson(step)]
        if has_more_to_show(step, puzzle):
            back = partial(self._sum_up, step, marks, finish)
            pages = evidence_pages(step, puzzle, marks)
            choices[1] = Choice(_("Why?"), partial(self._turn_to, pages, 0, finish, back))
        self._stage(Answer.of_page(step.name, summary_page(step, puzzle, marks), choices), finish)

    def _turn_to(
        self, pages: Sequence[StepPage], number: int, finish: Choice, back: Callable[[], None]
    ) -> None:
        page = pages[number]
        turn_to = partial(self._turn_to, pages, finish=finish, back=back)
        previous, forward = previous_and_next(turn_to, number, len(pages))
        if number == 0:
            previous = Choice(_("Back"), back)
        title = page.step.name
        if len(pages) > 1:
            title = _("{number} of {count}: {technique}").format(
                number=number + 1, count=len(pages), technique=title
            )
        choices = [finish, self._lesson(page.step), previous, forward]
        self._stage(Answer.of_page(title, page, choices), forward if forward.enabled else finish)

    def _lesson(self, step: Step) -> Choice:
        return Choice(_("Lesson"), partial(show_lesson, self._board, step.technique))

    def _show_mistakes(self, found: Hint) -> None:
        text = ngettext(
            "The mark in the pink frame is wrong.",
            "The marks in the pink frames are wrong.",
            len(found.mistakes),
        )
        right = self._sheet.marks.without(found.mistakes)
        remove = Choice(_("Remove"), partial(self._mark, right))
        choices = [remove]
        if found.why:
            choices.append(Choice(_("Why?"), partial(self._sum_up, found.why, right, remove)))
        onward = choices[-1]
        choices += self._going_back.choices()
        answer = Answer(
            _("Something is wrong"), text, Overlay(mistakes=found.mistakes), choices, Tone.BAD
        )
        self._stage(answer, onward)

    def _apply(self, step: Step) -> None:
        self._mark(step.applied_to(self._sheet.marks))
        self._pointer.move(min(step.squares | step.dots))
        self._memory.note_applied(step, self._sheet.marks)
        self._show_owners()

    def _mark(self, marks: Marks) -> None:
        self._sheet.apply(self._sheet.now.with_marks(marks))

    def _forget_closed_hint(self) -> None:
        """One that goes because its tab does is kept, and comes back with the tab."""
        stage = self._memory.stage
        if stage and stage.answer is not self._inspector.answer and self._game is self._sheet.game:
            self._memory.stage = None

    def _follow(self, change: Change) -> None:
        sheet = self._sheet
        if self._game is not sheet.game:
            self._game = sheet.game
            stage = self._memory.stage
            self._memory.stage = None
            if stage and stage.marks == sheet.marks and sheet.mode == Mode.PLAY:
                self._stage(stage.answer, stage.onward)
        if Change.SETTLED in change:
            self._show_owners()

    def _show_owners(self) -> None:
        """A thread stays on the board until its squares are joined to their block."""
        memory = self._memory
        memory.follow(self._sheet.puzzle, self._sheet.marks)
        # A page shows the threads that it rests on, and others would only distract.
        has_page = memory.stage and memory.stage.answer.page
        is_shown = memory.owners and self._sheet.mode == Mode.PLAY and not has_page
        overlay = Overlay(owners=tuple(memory.owners.items())) if is_shown else None
        self._board.set_overlay(self, overlay)
