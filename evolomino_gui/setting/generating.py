"""New random puzzles, for the board or for the pack."""

from collections.abc import Callable
from functools import partial

from evolomino.entry import Entry
from evolomino.generate import Generated, generate_puzzle
from evolomino.generate.batch import Order, generate_all
from evolomino.language import _
from evolomino_gui.frame.commands import Menu, Section
from evolomino_gui.frame.dialogs.boards import RandomRequest, ask_random
from evolomino_gui.frame.dialogs.prompts import Progress, Value, with_progress
from evolomino_gui.frame.files import Files
from evolomino_gui.frame.jobs import Job
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.document import Mode


class Generating:
    def __init__(self, shell: Shell, files: Files) -> None:
        self._shell, self._files, self._lane = shell, files, shell.jobs.lane()
        self._last: Order | None = None
        shell.commands.add(
            Section(Menu.FILE, 0),
            "random",
            _("New Ran&dom Puzzle…"),
            self._new,
            "Ctrl+G",
            icon="random",
            toolbar=1,
        )

    def ask_for_batch(self, add: Callable[[Entry], None]) -> None:
        """`add` gets the puzzles as they are made, so that Cancel keeps the finished ones."""
        if (request := self._ask(for_pack=True)) is None:
            return

        def work(job: Job, report: Progress) -> list[str]:
            troubles = []
            for outcome in generate_all(request.orders, report, job.cancel):
                if isinstance(outcome.result, Generated):
                    job.post(partial(add, outcome.result.entry))
                else:
                    troubles.append(outcome.trouble)
            return troubles

        self._run(work, self._warn)

    def _new(self) -> None:
        if (request := self._ask(for_pack=False)) is None:
            return

        def work(job: Job, report: Progress) -> Generated:
            order = request.orders[0]
            return generate_puzzle(**order._asdict(), cancel=job.cancel, progress=report)

        self._run(work, partial(self._open, request.mode))

    def _ask(self, *, for_pack: bool) -> RandomRequest | None:
        if request := ask_random(self._shell.window, self._last, for_pack=for_pack):
            self._last = request.orders[0]
        return request

    def _run(self, work: Callable[[Job, Progress], Value], done: Callable[[Value], None]) -> None:
        text = _("Planting blocks and carving clues. If the grade is missed, the bar starts again.")
        with_progress(self._shell.window, self._lane, text, work, done, self._shell.notices.error)

    def _warn(self, troubles: list[str]) -> None:
        if troubles:
            self._shell.notices.warning(*troubles)

    def _open(self, mode: Mode, made: Generated) -> None:
        if self._files.open_entry(made.entry, mode):
            facts = (
                _("Every clue is needed.")
                if made.minimal
                else _("The clues are not known to be minimal.")
            )
            self._shell.notices.done(_("Proved unique"), facts)
