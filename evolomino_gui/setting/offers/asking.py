"""The commands that ask for offers, and what each asks."""

from dataclasses import replace
from functools import partial

from evolomino.budget import Budget
from evolomino.deduce import Grade
from evolomino.generate.proposing import Brief, Task
from evolomino.generate.refill import refill_reach
from evolomino.generate.styles import Style
from evolomino.language import _
from evolomino.puzzle import Cells, Marks
from evolomino.rules import is_solved
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.scene import Overlay
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import ABOUT_DRAWING, Answer, Inspector
from evolomino_gui.frame.jobs import Job
from evolomino_gui.frame.settings import AIM, FINISH_STYLE, Settings
from evolomino_gui.frame.widgets import Choice, Tone
from evolomino_gui.setting.offers.making import OfferMaker
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.offers import Order
from evolomino_gui.workspace.workspace import View, Workspace


class AskingForOffers:
    def __init__(
        self,
        workspace: Workspace,
        commands: Commands,
        inspector: Inspector,
        pointer: Pointer,
        maker: OfferMaker,
        settings: Settings,
    ) -> None:
        self._workspace = workspace
        self._sheet = workspace.sheet
        self._inspector = inspector
        self._pointer = pointer
        self._maker = maker
        self._settings = settings
        commands.bind("finish", partial(self._ask, Task.FINISH), View.EDIT | View.OFFER)
        commands.bind("refill", self._show_reach, View.EDIT)
        for name, task in (
            ("easier", Task.EASIER),
            ("harder", Task.HARDER),
            ("reach_grade", Task.REGRADE),
        ):
            commands.bind(name, partial(self._ask, task), View.EDIT)
        # An offer is unique already, and these would seem to be about it.
        for name, run in (
            ("make_unique", self._make_unique),
            ("spare", partial(self._ask, Task.SPARE)),
        ):
            commands.bind(name, run, View.BOARD, enabled=lambda: self._sheet.offer is None)

    def make_the_only_one(self, solution: Cells) -> None:
        self._ask(Task.MAKE_UNIQUE, Marks(solution - self._sheet.puzzle.givens))

    def _make_unique(self) -> None:
        """A whole solution from Play will do, if none is drawn in Edit."""
        played = self._sheet.played_marks
        if not self._sheet.draft.solution and is_solved(self._sheet.puzzle, played.squares):
            self._ask(Task.MAKE_UNIQUE, played)
        else:
            self._ask(Task.MAKE_UNIQUE)

    def _ask(self, task: Task, drawn: Marks | None = None) -> None:
        """`drawn` stands in for the setter's own solution."""
        self._start(self._order(task, drawn))

    def _start(self, order: Order) -> None:
        self._maker.start(self._sheet.document.shelf, order)

    def _order(self, task: Task, drawn: Marks | None = None) -> Order:
        self._workspace.show_offer(None)
        self._workspace.set_mode(Mode.EDIT)
        self._sheet.disclose()
        draft = self._sheet.draft
        brief = Brief(
            task,
            draft.puzzle,
            drawn or draft.solution,
            draft.theme,
            Grade(self._settings.get(AIM)),
            Style(self._settings.get(FINISH_STYLE)),
        )
        return Order(brief, draft)

    def _show_reach(self) -> None:
        title = _("Refill Selection")
        selection = self._pointer.selection
        if selection is None:
            text = _("First drag over a part of the board with the Select tool (key 6).")
            self._inspector.present(Answer(title, text, tone=Tone.PLAIN), ABOUT_DRAWING)
            return
        order = self._order(Task.REFILL)
        region = selection.cells
        brief = replace(order.brief, region=region)

        def work(job: Job) -> Cells:
            budget = Budget(job.time_limit, job.cancel)
            return refill_reach(brief.puzzle, brief.drawn, region, budget)

        confirm = partial(self._confirm_refill, title, replace(order, brief=brief))
        self._inspector.ask(title, work, confirm, ABOUT_DRAWING)

    def _confirm_refill(self, title: str, order: Order, reach: Cells) -> None:
        if reach == order.brief.region:
            text = _("Refill draws the selected cells again. Nothing else changes.")
        else:
            text = _(
                "Some arrows or their blocks reach beyond the selection, so Refill draws the whole "
                "yellow area again. Nothing else changes."
            )
        refill = Choice(_("Refill"), partial(self._start, order))
        self._inspector.present(Answer(title, text, Overlay(focus=reach), [refill]), ABOUT_DRAWING)
