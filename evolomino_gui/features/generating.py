"""New random puzzles, for the board or for the pack."""

from collections.abc import Callable
from functools import partial

from evolomino.generate import Generated, generate_puzzle
from evolomino.generate.batch import Order
from evolomino.language import _
from evolomino_gui.commands import Menu, Section
from evolomino_gui.dialogs.boards import ask_random
from evolomino_gui.dialogs.prompts import Progress, with_progress
from evolomino_gui.features.files import Files
from evolomino_gui.jobs import Job
from evolomino_gui.shell import Shell
from evolomino_gui.state.document import Mode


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

    def ask(self, each: Callable[[Generated, Mode], None], *, for_pack: bool) -> None:
        """`each` gets the puzzles as they are made, so that Cancel keeps the finished ones."""
        shell = self._shell
        if (request := ask_random(shell.window, self._last, for_pack=for_pack)) is None:
            return
        self._last, count = request.orders[0], len(request.orders)

        def work(job: Job, report: Progress) -> Generated:
            for done, order in enumerate(request.orders):
                share = partial(lambda done, share: report((done + share) / count), done)
                made = generate_puzzle(**order._asdict(), cancel=job.cancel, progress=share)
                if done < count - 1:
                    job.post(partial(each, made, request.mode))
            return made

        text = _("Planting blocks and carving clues. If the grade is missed, the bar starts again.")
        with_progress(
            shell.window,
            self._lane,
            text,
            work,
            lambda made: each(made, request.mode),
            shell.notices.error,
        )

    def _new(self) -> None:
        self.ask(self._open, for_pack=False)

    def _open(self, made: Generated, mode: Mode) -> None:
        if self._files.open_entry(made.entry, mode):
            facts = (
                _("Every clue is needed.")
                if made.minimal
                else _("The clues are not known to be minimal.")
            )
            self._shell.notices.done(_("Proved unique"), facts)
