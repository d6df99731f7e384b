"""New puzzles, blank or random, each in a tab of its own."""

from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QWidget

from evolomino.entry import Entry
from evolomino.generate import Generated, generate_puzzle
from evolomino.generate.order import Order, origin_of
from evolomino.language import _
from evolomino.puzzle import Marks
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.dialogs.boards import ask_random, ask_size, random_seed, while_generating
from evolomino_gui.frame.dialogs.prompts import Progress, with_progress
from evolomino_gui.frame.jobs import Job, Lane
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.settings import AUTHOR, Settings
from evolomino_gui.workspace.document import Document, Mode
from evolomino_gui.workspace.workspace import View, Workspace


class NewPuzzles:
    def __init__(
        self,
        window: QWidget,
        workspace: Workspace,
        commands: Commands,
        notices: Notices,
        settings: Settings,
        lane: Lane,
    ) -> None:
        self._window = window
        self._workspace = workspace
        self._notices = notices
        self._settings = settings
        self._lane = lane
        self._last: Order | None = None
        commands.bind("new", self._new_blank)
        commands.bind("random", self._new_random)
        commands.bind(
            "another",
            self._another,
            View.PLAY,
            enabled=lambda: origin_of(workspace.sheet.entry) is not None,
        )

    def _new_blank(self) -> None:
        sheet = self._workspace.sheet
        like = sheet.puzzle if self._workspace.view == View.EDIT else None
        if puzzle := ask_size(self._window, like):
            self._workspace.open(
                Document(Entry(puzzle, author=self._settings.get(AUTHOR)), draft=True)
            )

    def _new_random(self) -> None:
        if (request := ask_random(self._window, self._last, for_pack=False)) is None:
            return
        self._last = request.orders[0]
        self._generate(self._last, request.mode)

    def _another(self) -> None:
        self._generate(Order.like(self._workspace.sheet.entry, random_seed()), Mode.PLAY)

    def _generate(self, order: Order, mode: Mode) -> None:
        def work(job: Job, report: Progress) -> Generated:
            return generate_puzzle(**order._asdict(), cancel=job.cancel, progress=report)

        done = partial(self._open, mode, order)
        with_progress(self._window, self._lane, while_generating(), work, done, self._notices.error)

    def _open(self, mode: Mode, order: Order, made: Generated) -> None:
        entry = order.noted_in(made.entry)
        if mode == Mode.PLAY:
            self._workspace.play(entry)
        else:
            self._workspace.open_unsaved(replace(entry, drawn=Marks(made.solution)))
        facts = (
            _("The puzzle needs every clue that it has.")
            if made.minimal
            else _("The puzzle may have more clues than it needs.")
        )
        self._notices.done(_("Exactly one solution"), facts)
