"""The library: what to play next, and packs as cards with the player's progress on each."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QListWidget

from evolomino.entry import Entry
from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino_gui.board.palette import Palette
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.jobs import Jobs
from evolomino_gui.frame.opening import Opening
from evolomino_gui.frame.pages import Page
from evolomino_gui.frame.settings import DRAFT_FILES, LIBRARY_FILES, PathList, Settings
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.thumbnails import Face, Thumbnails, progress_face
from evolomino_gui.frame.widgets import (
    Card,
    Choice,
    CommandButtons,
    Paragraph,
    Tone,
    height_of_lines,
)
from evolomino_gui.playing.finish import Finish
from evolomino_gui.workspace.captions import byline, puzzle_count, solved_count
from evolomino_gui.workspace.document import Document, Mode
from evolomino_gui.workspace.inputs import Opened, read_input
from evolomino_gui.workspace.library import ListedPack
from evolomino_gui.workspace.workspace import View, Workspace

# The list's height: the bundled packs and a few opened ones, with room left for the buttons.
_LINES_OF_PACKS = 11


class LibraryPage(Page):
    def __init__(
        self,
        workspace: Workspace,
        commands: Commands,
        side: SidePanel,
        opening: Opening,
        finish: Finish,
        colours: Callable[[], Palette],
        settings: Settings,
        jobs: Jobs,
    ) -> None:
        self.cards = Thumbnails(_("Library"), self._face, colours, has_reasons=True)
        super().__init__(self.cards)
        self._workspace = workspace
        self._library = workspace.library
        self._commands = commands
        self._opening = opening
        self._lane = jobs.lane()
        self._counting = jobs.lane()
        self._solved: dict[int, int] = {}
        """How many puzzles of each pack are solved, by the pack's place in the list."""
        self._remembered = PathList(settings, LIBRARY_FILES)
        self._drafts = PathList(settings, DRAFT_FILES)
        self._is_in_view = False
        self.cards.when_empty = _("Nothing here yet. Choose another pack from the list.")
        self.cards.chosen.connect(self._play_selected)
        self._packs = QListWidget()
        self._about = Paragraph(muted=True)
        self._packs.setAccessibleName(_("Packs"))
        self._packs.setFixedHeight(height_of_lines(self._packs, _LINES_OF_PACKS))
        self._packs.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._packs.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self._packs.currentRowChanged.connect(self._select)
        self._bind(commands)
        buttons = CommandButtons(commands["play_selected"], commands["edit_pack"])
        side.add("packs", Card(_("Packs"), self._packs, self._about, buttons))
        finish.offers += [partial(self._offer, name) for name in ("next_puzzle", "another")]
        workspace.subscribe(self._follow)

    def _bind(self, commands: Commands) -> None:
        library = self._library
        for name, run, enabled in (
            ("play_selected", self._play_selected, lambda: library.selected.pack.entries),
            ("edit_pack", self._edit_pack, lambda: library.selected.pack.entries),
            ("forget_pack", self._forget, lambda: library.selected.path),
        ):
            commands.bind(name, run, View.LIBRARY, enabled=enabled)
        commands.bind("next_puzzle", self._play_next, View.PLAY, enabled=self._following)

    def _offer(self, name: str) -> Choice | None:
        return self._commands.choice(name) if self._commands[name].isEnabled() else None

    def _face(self, entry: Entry) -> Face:
        library = self._library
        face = progress_face(self._workspace.progress, entry)
        if library.next_in_course and entry.puzzle == library.next_in_course.puzzle:
            face = face._replace(status=_("Next in the course"), tone=Tone.INFO)
        return face._replace(reason=library.reason_to_choose(entry))

    def _follow(self) -> None:
        was_in_view = self._is_in_view
        self._is_in_view = self._workspace.view == View.LIBRARY
        if self._is_in_view and not was_in_view:
            self._library.catch_up(self._workspace.progress)
            self._show()
            paths = reversed(self._remembered.paths)
            if unread := [
                p for p in paths if p not in self._library.opened and p not in self._drafts
            ]:
                self._lane.start(
                    lambda job: [read_input(path, job.cancel) for path in unread], self._take_back
                )

    def _take_back(self, found: list[Opened]) -> None:
        """A file that cannot be read now, as on a drive that is not plugged in, is left out."""
        for opened in found:
            self._library.add(opened)
        self._show()

    def _select(self, row: int) -> None:
        self._library.selected = self._library.packs[row]
        self._show_cards()

    def _show(self) -> None:
        packs = self._library.packs
        with QSignalBlocker(self._packs):
            self._packs.clear()
            self._packs.addItems([each.name for each in packs])
            selected = self._library.selected
            self._packs.setCurrentRow(next(n for n, each in enumerate(packs) if each is selected))
        self._solved = {}
        book = self._workspace.progress
        self._counting.start(lambda _job: (book.solved(), book.unfinished()), self._take_stock)
        self._show_cards()

    def _take_stock(self, found: tuple[set[Puzzle], list[Entry]]) -> None:
        """From all the stored progress, which is too much to read while the user waits."""
        solved, unfinished = found
        self._library.add_older_games(unfinished)
        self._show_cards_at(self.cards.row or 0)
        self._show_counts(solved)

    def _show_counts(self, solved: set[Puzzle]) -> None:
        packs = self._library.packs
        for row, listed in enumerate(packs[: self._packs.count()]):
            entries = listed.pack.entries
            if entries and listed is not self._library.to_continue:
                count = sum(entry.puzzle in solved for entry in entries)
                self._solved[row] = count
                self._packs.item(row).setText(f"{listed.name}  ({count}/{len(entries)})")
        self._describe()

    def _describe(self) -> None:
        listed = self._library.selected
        solved = self._solved.get(self._packs.currentRow())
        standing = "" if solved is None else solved_count(solved)
        self.describe(
            listed.name,
            puzzle_count(len(listed.pack.entries)),
            standing,
            byline(listed.pack.author),
        )

    def _show_cards(self) -> None:
        visited = (each.entry for each in self._workspace.by_last_visit if not each.is_pack)
        self._show_cards_at(self._library.place_to_go_on(self._workspace.progress, visited))

    def _show_cards_at(self, row: int) -> None:
        listed = self._library.selected
        pack = listed.pack
        self._describe()
        self._about.say(pack.description)
        # The bundled puzzles have numbers in their titles.
        self.cards.show_entries(pack.entries, row, numbered=listed.path is not None)
        self._commands.refresh()

    def _play_selected(self) -> None:
        if self.cards.row is None:
            return
        listed = self._library.selected
        entry = listed.pack.entries[self.cards.row]
        if listed is self._library.to_continue or listed is self._library.recent:
            self._workspace.resume(entry)
        else:
            self._workspace.play(entry, marked_at=listed.marked_at)

    def _following(self) -> tuple[ListedPack, Entry] | None:
        sheet = self._workspace.sheet
        return None if sheet.document.is_pack else self._library.following(sheet.entry)

    def _play_next(self) -> None:
        if found := self._following():
            listed, entry = found
            self._workspace.play(entry, marked_at=listed.marked_at)

    def _edit_pack(self) -> None:
        listed = self._library.selected
        if listed.path:
            self._opening.open([listed.path], Mode.EDIT)
        else:
            self._workspace.open(Document(listed.pack, draft=False))
            self._workspace.set_mode(Mode.EDIT)

    def _forget(self) -> None:
        if path := self._library.selected.path:
            self._remembered.remove(path)
            self._library.remove(path)
            self._show()
