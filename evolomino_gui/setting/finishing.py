"""Finish My Draft: several ways to fill in the rest, of which one is applied."""

from functools import partial
from itertools import count

from PySide6.QtCore import QObject

from evolomino.budget import StoppedError
from evolomino.deduce import Grade
from evolomino.errors import ObstacleError
from evolomino.generate import Proposal, finish_draft
from evolomino.language import _
from evolomino.puzzle import Marks
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.answers import in_the_way, or_obstacle
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import ABOUT_DRAWING, Answer, Inspector
from evolomino_gui.frame.jobs import Job
from evolomino_gui.frame.settings import AIM, Settings
from evolomino_gui.frame.widgets import Choice
from evolomino_gui.setting.suggesting import Suggesting
from evolomino_gui.workspace.sheet import Sheet
from evolomino_gui.workspace.workspace import View


class Finishing(QObject):
    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        inspector: Inspector,
        pointer: Pointer,
        suggesting: Suggesting,
        settings: Settings,
    ) -> None:
        super().__init__(inspector)
        self._sheet, self._inspector, self._pointer = sheet, inspector, pointer
        self._suggesting, self._settings = suggesting, settings
        self._found: list[Proposal] = []
        self._aim = Grade(settings.get(AIM))
        """The grade that was last asked for."""
        self._shown: Answer | None = None
        self._seeds = count(1)
        commands.bind("finish", self._start, View.EDIT)
        settings.watch(self, self._aim_again, AIM)

    def _start(self) -> None:
        self._sheet.disclose()
        self._found = []
        self._find_another()

    def _start_on_all(self) -> None:
        self._pointer.select(None)
        self._start()

    def _aim_again(self) -> None:
        if self._shown and self._shown is self._inspector.answer:
            self._start()

    def _find_another(self) -> None:
        drawing, selection = self._sheet.now.drawing, self._pointer.selection
        grade = Grade(self._settings.get(AIM))
        self._aim = grade
        has_candidates = bool(self._found)

        def work(job: Job) -> Proposal | None:
            try:
                return finish_draft(
                    drawing.puzzle,
                    drawing.solution,
                    grade=grade,
                    seed=next(self._seeds),
                    theme=drawing.theme,
                    within=selection.cells if selection else None,
                    time_limit=job.time_limit,
                    cancel=job.cancel,
                )
            except StoppedError:
                # "Undecided" would take the earlier candidates off the card.
                if has_candidates:
                    return None
                raise

        title = _("Filling the selection") if selection else _("Finishing your draft")
        self._inspector.ask(title, or_obstacle(work), self._take, ABOUT_DRAWING)

    def _take(self, found: Proposal | ObstacleError | None) -> None:
        if isinstance(found, Proposal):
            self._found += [found] * (found not in self._found)
            self._show(self._found.index(found))
        elif found is None or self._found:
            self._show(len(self._found) - 1, _("No other way was found this time."))
        else:
            choices = [Choice(_("Use the Whole Board"), self._start_on_all)] * bool(
                self._pointer.selection
            )
            self._inspector.present(in_the_way(_("It was not finished"), found, *choices))

    def _show(self, number: int, remark: str = "") -> None:
        found, draft, aim = self._found[number], self._sheet.puzzle, self._aim
        text = _("Proved unique. It is {grade}, with a rating of {rating}.")
        lines = [remark, text.format(grade=found.grade.label, rating=found.rating)]
        if found.grade != aim:
            lines.append(
                _("That is the nearest to {grade} that was found.").format(grade=aim.label)
            )
        is_last = number == len(self._found) - 1
        choices = [
            Choice(_("Previous"), partial(self._show, number - 1), number > 0),
            Choice(_("Next"), self._find_another if is_last else partial(self._show, number + 1)),
            Choice(_("Apply"), partial(self._suggesting.apply, found.puzzle, found.solution)),
        ]
        new = found.puzzle.clues.union(found.puzzle.arrow_at) - draft.clues.union(draft.arrow_at)
        new |= found.puzzle.givens - draft.givens
        # Brackets on most of the board would only hide it.
        new = (
            new
            if 2 * len(new) < len(found.puzzle.clues) + len(found.puzzle.arrow_at)
            else frozenset()
        )
        lines += [_("What is new is bracketed.")] * bool(new)
        overlay = Overlay(bracketed=new, marks=Marks(found.solution), puzzle=found.puzzle)
        title = _("Candidate {number}").format(number=number + 1)
        self._shown = Answer(title, "\n".join(filter(None, lines)), overlay, choices)
        self._inspector.present(self._shown)
