"""The library: bundled and opened packs as thumbnails, with the player's progress on each."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

from PySide6.QtWidgets import QListWidget

from evolomino.deduce import Grade
from evolomino.entry import Entry, Pack
from evolomino.formats import read, read_bytes
from evolomino.language import _, ngettext
from evolomino.puzzle import Puzzle
from evolomino_gui.board.scene import Scene
from evolomino_gui.commands import Menu, Place, Section
from evolomino_gui.export.images import one_line
from evolomino_gui.features.files import Files
from evolomino_gui.features.playing import Playing
from evolomino_gui.panels.shelf import Shelf
from evolomino_gui.panels.widgets import Card, Choice, Paragraph
from evolomino_gui.shell import Shell
from evolomino_gui.state.document import Mode
from evolomino_gui.state.origin import Origin
from evolomino_gui.state.stopwatch import clock_text
from evolomino_resources import PACKS


@dataclass(frozen=True)
class Volume:
    name: str
    pack: Pack
    origin: Origin | None = None

    @cached_property
    def places(self) -> dict[tuple[Puzzle, str], int]:
        return {(entry.puzzle, entry.title): place for place, entry in enumerate(self.pack.entries)}


def bundled_volumes() -> list[Volume]:
    """Their titles are made here, so that they are in the user's language."""
    volumes = []
    for grade in Grade:
        pack = read(read_bytes(PACKS / f"{grade}.evopack"))
        entries = (
            replace(each, title=f"{grade.label} {n}") for n, each in enumerate(pack.entries, 1)
        )
        volumes.append(Volume(grade.label, Pack(tuple(entries), grade.label)))
    return volumes


class Library:
    def __init__(self, shell: Shell, files: Files, playing: Playing) -> None:
        self._shell, self._files = shell, files
        self._volumes = bundled_volumes()
        self.shelf = Shelf(_("Library"), self._status, lambda: shell.board.colours)
        self.shelf.chosen.connect(lambda _row: self._play_selected())
        shell.pages.addWidget(self.shelf)
        self._packs, self._about = QListWidget(), Paragraph(muted=True)
        self._packs.setAccessibleName(_("Packs"))
        self._packs.setFixedHeight(self._packs.fontMetrics().height() * 9)
        self._packs.addItems([volume.name for volume in self._volumes])
        self._packs.currentRowChanged.connect(lambda _row: self._stock())
        self._packs.setCurrentRow(0)
        add = shell.commands.add
        add(
            Section(Menu.VIEW, 0),
            "library",
            _("&Library"),
            self._show,
            "F3",
            icon="library",
            toolbar=23,
            labelled=True,
            checked=partial(shell.is_at, Place.LIBRARY),
        )
        add(
            Section(Menu.PLAY, 8, Place.LIBRARY),
            "play_selected",
            _("Play Selected"),
            self._play_selected,
            enabled=lambda: self.volume.pack.entries,
        )
        add(
            Section(Menu.PLAY, 8, Place.PLAY),
            "next_puzzle",
            _("&Next Puzzle"),
            self._play_next,
            "Ctrl+PgDown",
            enabled=self._following,
        )
        self.card = Card(_("Packs"), self._packs, self._about)
        shell.side.add(self.card, Place.LIBRARY, rank=0)
        playing.offers.append(
            lambda: Choice(_("Next Puzzle"), self._play_next) if self._following() else None
        )

    @property
    def volume(self) -> Volume:
        return self._volumes[self._packs.currentRow()]

    @property
    def first_puzzle(self) -> Entry:
        return self._volumes[0].pack.entries[0]

    def show_pack(self, pack: Pack, origin: Origin | None) -> None:
        name = one_line(pack.title) or (origin.path.name if origin else _("Untitled"))
        volume = Volume(name, pack, origin)
        if volume not in self._volumes:
            self._volumes.append(volume)
            self._packs.addItem(name)
        self._packs.setCurrentRow(self._volumes.index(volume))
        self._show()

    def _show(self) -> None:
        self._shell.leaving_puzzle.emit()
        self._shell.progress.refresh()
        self._shell.show_page(Place.LIBRARY, self.shelf)
        self._stock()

    def _stock(self) -> None:
        pack = self.volume.pack
        count = ngettext("{count} puzzle", "{count} puzzles", len(pack.entries)).format(
            count=len(pack.entries)
        )
        byline = pack.author and _("by {author}").format(author=one_line(pack.author))
        self._about.say("\n".join(filter(None, [count, byline, pack.description])))
        self.shelf.stock(pack.entries, self._place_in(self.volume) or 0)

    def _status(self, entry: Entry) -> tuple[Scene, str]:
        progress = self._shell.progress.of(entry.puzzle)
        marks = progress.attempt.marks
        if progress.best is not None:
            return Scene(entry.puzzle, marks, solved=True), _("Solved in {time}").format(
                time=clock_text(progress.best)
            )
        if progress.attempt.revealed:
            return Scene(entry.puzzle), _("Revealed")
        status = (
            _("In progress, {time}").format(time=clock_text(progress.seconds))
            if marks
            else _("Not started")
        )
        return Scene(entry.puzzle, marks), status

    def _play_selected(self) -> None:
        if self.shelf.row is not None:
            self._files.open_entry(self.volume.pack.entries[self.shelf.row], Mode.PLAY)

    def _place_in(self, volume: Volume) -> int | None:
        design = self._shell.document.now.design
        return volume.places.get((design.puzzle, design.title))

    def _following(self) -> Entry | None:
        """The puzzle after the open one, going on into the next pack."""
        for volume in (self.volume, *self._volumes):
            if (place := self._place_in(volume)) is not None:
                onward = self._volumes[self._volumes.index(volume) + 1 :]
                candidates = [
                    volume.pack.entries[place + 1 : place + 2],
                    *(each.pack.entries[:1] for each in onward),
                ]
                return next((found[0] for found in candidates if found), None)
        return None

    def _play_next(self) -> None:
        if entry := self._following():
            self._files.open_entry(entry, Mode.PLAY)
