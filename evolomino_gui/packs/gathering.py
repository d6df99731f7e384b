"""The ways that puzzles get into a pack."""

from collections.abc import Callable
from functools import partial

from evolomino.entry import Entry, Pack
from evolomino.errors import EvolominoError
from evolomino.generate import Generated
from evolomino.generate.batch import generate_all
from evolomino.generate.order import Order
from evolomino.language import _
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.dialogs.boards import ask_links, ask_random, ask_size, while_generating
from evolomino_gui.frame.dialogs.form import Form
from evolomino_gui.frame.dialogs.prompts import Progress, choose_files, with_progress
from evolomino_gui.frame.jobs import Job, Lane
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.opening import Opening
from evolomino_gui.frame.settings import AUTHOR, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Card,
    CommandButtons,
)
from evolomino_gui.packs.open_tabs import ask_tabs
from evolomino_gui.workspace.document import Document, Mode
from evolomino_gui.workspace.workspace import View, Workspace


class Gathering:
    def __init__(
        self,
        workspace: Workspace,
        commands: Commands,
        side: SidePanel,
        notices: Notices,
        opening: Opening,
        settings: Settings,
        lane: Lane,
    ) -> None:
        self._workspace = workspace
        self._side = side
        self._notices = notices
        self._opening = opening
        self._settings = settings
        self._lane = lane
        self._last: Order | None = None
        ways = {
            "add_blank": self._add_blank,
            "add_files": self._add_files,
            "add_links": self._add_links,
            "add_random": self._add_random,
        }
        for name, add in ways.items():
            commands.bind(name, partial(self._with_current, add), View.PACK_EDIT)
        commands.bind("add_to_pack", self._add_puzzle_in_view, View.BOARD)
        commands.bind("add_tabs", self._add_tabs, enabled=lambda: self._tabs(self._pack_in_edit()))
        buttons = CommandButtons(*(commands[name] for name in (*ways, "add_tabs")))
        side.add("pack_adding", Card(_("Puzzles"), buttons))

    def _with_current(self, add: Callable[[Document], None]) -> None:
        if self._workspace.current:
            add(self._workspace.current)

    def _add_blank(self, pack: Document) -> None:
        like = pack.entry.puzzle if pack.content.entries else None
        puzzle = ask_size(self._side.window(), like)
        if puzzle and self._add(pack, Entry(puzzle, author=self._settings.get(AUTHOR))):
            self._workspace.show_puzzle(pack, pack.place)

    def _add_files(self, pack: Document) -> None:
        self._opening.add_to(pack, choose_files(self._side.window(), self._settings))

    def _add_links(self, pack: Document) -> None:
        if text := ask_links(self._side.window()):
            self._opening.add_to(pack, [text])

    def _add_random(self, pack: Document) -> None:
        """Puzzles are added as they are made, so that Cancel keeps the finished ones."""
        if (request := ask_random(self._side.window(), self._last, for_pack=True)) is None:
            return
        self._last = request.orders[0]

        def work(job: Job, report: Progress) -> list[str]:
            troubles = []
            for outcome in generate_all(request.orders, report, job.cancel):
                if isinstance(outcome.result, Generated):
                    job.post(partial(self._add, pack, outcome.result.entry))
                else:
                    troubles.append(outcome.trouble)
            return troubles

        with_progress(
            self._side.window(),
            self._lane,
            while_generating(),
            work,
            self._warn,
            self._notices.error,
        )

    def _warn(self, troubles: list[str]) -> None:
        if troubles:
            self._notices.warning(*troubles)

    def _add_puzzle_in_view(self) -> None:
        sheet = self._workspace.sheet
        sheet.settle()
        entry = sheet.work_in_view
        if pack := self._choose_pack(besides=sheet.document):
            self._workspace.open(pack)
            self._add(pack, entry)

    def _add_tabs(self) -> None:
        self._workspace.sheet.settle()
        pack = self._pack_in_edit() or self._choose_pack()
        if pack and (entries := ask_tabs(self._side.window(), self._tabs(besides=pack), pack)):
            self._workspace.open(pack)
            self._add(pack, *entries)

    def _pack_in_edit(self) -> Document | None:
        return self._workspace.current if self._workspace.view == View.PACK_EDIT else None

    def _tabs(self, besides: Document | None) -> list[Document]:
        """Those that have a puzzle to give."""
        tabs = self._workspace.documents
        return [tab for tab in tabs if tab is not besides and tab.content.entries]

    def _choose_pack(self, besides: Document | None = None) -> Document | None:
        new = Document(Pack(), draft=True)
        packs = [
            each for each in self._workspace.by_last_visit if each.is_pack and each is not besides
        ]
        if len(packs) < 2 and all(each.mode == Mode.EDIT or each.is_draft for each in packs):
            return packs[0] if packs else new
        form = Form(self._side.window(), _("Add to a Pack"))
        names = [*(each.title for each in packs), _("A new pack")]
        chosen = form.choice(_("Pack"), {str(n): name for n, name in enumerate(names)}, "0")
        return [*packs, new][chosen.currentIndex()] if form.confirmed() else None

    def _add(self, pack: Document, *entries: Entry) -> bool:
        try:
            self._workspace.add_to_pack(pack, entries)
        except EvolominoError as error:
            self._notices.error(str(error))
            return False
        return True
