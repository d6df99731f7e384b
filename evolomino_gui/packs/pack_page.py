"""A pack's cards and cover: with progress in Play, and with verdicts in Edit."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from evolomino.entry import COVER, Entry, Pack
from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino.search import Verdict
from evolomino_gui.board.palette import Palette
from evolomino_gui.board.scene import Scene
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.fields import TextFields
from evolomino_gui.frame.jobs import Jobs
from evolomino_gui.frame.pages import Page
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.thumbnails import Face, progress_face
from evolomino_gui.frame.widgets import (
    Card,
    CommandButtons,
    Paragraph,
)
from evolomino_gui.packs.cards import PackCards
from evolomino_gui.packs.verdicts import Verdicts
from evolomino_gui.workspace.captions import (
    byline,
    joined,
    one_line,
    puzzle_count,
    size_of,
    solved_count,
)
from evolomino_gui.workspace.document import Document
from evolomino_gui.workspace.workspace import View, Workspace


class PackPage(Page):
    def __init__(
        self,
        workspace: Workspace,
        commands: Commands,
        side: SidePanel,
        colours: Callable[[], Palette],
        jobs: Jobs,
    ) -> None:
        self.cards = PackCards(self._face, colours)
        super().__init__(self.cards)
        self._workspace = workspace
        self._commands = commands
        self._verdicts = Verdicts(jobs.lane(), self._describe)
        self._counting = jobs.lane()
        self._solved = ""
        self._shown: Document | None = None
        self._is_following = False
        self.cards.when_empty = _(
            "This pack is empty. Drop files here, paste links, or use the buttons on the right."
        )
        self.cards.chosen.connect(self._open)
        self.cards.selectionModel().currentChanged.connect(self._note_selection)
        self.cards.selectionModel().selectionChanged.connect(lambda: commands.refresh())
        labels = dict(zip(COVER, (_("Title"), _("Author"), _("Description")), strict=True))
        self._fields = TextFields(labels, self._edit_cover)
        self._about = Paragraph()
        side.add("pack_cover", Card(_("Pack"), self._fields))
        side.add(
            "pack_about", Card(_("Pack"), self._about, CommandButtons(commands["play_selected"]))
        )
        commands.bind("new_pack", lambda: workspace.open(Document(Pack(), draft=True)))
        for name, views in (("edit_card", View.PACK_EDIT), ("play_selected", View.PACK_PLAY)):
            commands.bind(
                name,
                lambda: self._open(self.cards.row or 0),
                views,
                enabled=lambda: self.cards.rows,
            )
        workspace.subscribe(self._follow)

    def _face(self, entry: Entry) -> Face:
        if self._workspace.view != View.PACK_EDIT:
            return progress_face(self._workspace.progress, entry)
        scene = Scene(entry.puzzle)
        facts = joined(size_of(entry), one_line(entry.author))
        if not entry.puzzle.arrows:
            return Face(scene, facts, _("No arrows yet"))
        if judgement := self._verdicts.of(entry.puzzle):
            return Face(scene, facts, judgement.text, judgement.tone)
        return Face(scene, facts, _("Checking…"))

    def _open(self, row: int) -> None:
        if self._shown:
            self._workspace.show_puzzle(self._shown, row)

    def _note_selection(self) -> None:
        if self._shown and self.cards.row is not None and not self._is_following:
            self._shown.place = self.cards.row

    def _edit_cover(self, key: str, text: str) -> None:
        if document := self._shown:
            changes: dict[str, Any] = {key: text}
            self._workspace.arrange(
                document, replace(document.content, **changes), document.place, key
            )

    def _follow(self) -> None:
        view = self._workspace.view
        self._shown = document = self._workspace.current if view in View.CARDS else None
        self.cards.can_arrange = view == View.PACK_EDIT
        self._verdicts.want(document.content.entries if document and self.cards.can_arrange else ())
        if document:
            pack = document.content
            self._is_following = True
            self.cards.show_entries(pack.entries, document.place)
            self._is_following = False
            self._fields.mirror(pack)
            self._about.say(pack.description or _("Double-click a puzzle to play it."))
            self._solved = ""
            book = self._workspace.progress
            if view == View.PACK_PLAY:
                self._counting.start(lambda _job: book.solved(), partial(self._counted, pack))
            self._describe()

    def _counted(self, pack: Pack, solved: set[Puzzle]) -> None:
        self._solved = solved_count(sum(entry.puzzle in solved for entry in pack.entries))
        self._describe()

    def _describe(self) -> None:
        self.cards.viewport().update()
        if document := self._shown:
            pack = document.content
            standing = self._standing(pack) if self.cards.can_arrange else self._solved
            self.describe(
                document.title, puzzle_count(len(pack.entries)), byline(pack.author), standing
            )

    def _standing(self, pack: Pack) -> str:
        known = [self._verdicts.known.get(each.puzzle) for each in pack.entries]
        unique = sum(
            bool(found and found.verdict == Verdict.UNIQUE and entry.puzzle.arrows)
            for found, entry in zip(known, pack.entries, strict=True)
        )
        return _("{count} with exactly one solution").format(count=unique) if pack.entries else ""
