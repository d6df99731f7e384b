"""The library: bundled and opened packs as thumbnails, with the player's progress on each."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QListWidget

from evolomino.entry import Entry, Pack
from evolomino.language import _, ngettext
from evolomino_gui.board.scene import Scene
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.files import Files
from evolomino_gui.frame.settings import LIBRARY_FILES, PathList
from evolomino_gui.frame.thumbnails import Shelf
from evolomino_gui.frame.widgets import Card, Choice, Paragraph
from evolomino_gui.playing.playing import Playing
from evolomino_gui.sharing.images import one_line
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.inputs import read_source
from evolomino_gui.workspace.library import Volume, bundled_volumes, following
from evolomino_gui.workspace.saved_file import Origin, written_at
from evolomino_gui.workspace.stopwatch import clock_text

_MOST_FILES = 30
_MOST_RECENT = 60


class Library:
    def __init__(self, shell: Shell, files: Files, playing: Playing) -> None:
        self._shell, self._files, self._lane = shell, files, shell.jobs.lane()
        self._bundled, self._opened = bundled_volumes(), list[Volume]()
        self._recent = Volume(_("Recently played"), Pack())
        self._remembered = PathList(shell.settings, LIBRARY_FILES, _MOST_FILES)
        self.shelf = Shelf(_("Library"), self._status, lambda: shell.board.colours)
        self.shelf.chosen.connect(lambda _row: self._play_selected())
        shell.pages.addWidget(self.shelf)
        self._packs, self._about = QListWidget(), Paragraph(muted=True)
        self._packs.setAccessibleName(_("Packs"))
        self._packs.setFixedHeight(self._packs.fontMetrics().height() * 9)
        self._list(self._bundled[0])
        self._packs.currentRowChanged.connect(lambda _row: self._stock())
        self._add_commands()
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
        return self._bundled[0].pack.entries[0]

    @property
    def _volumes(self) -> list[Volume]:
        return [*self._bundled, self._recent, *self._opened]

    def show_pack(self, pack: Pack, origin: Origin | None) -> None:
        volume = _volume_of(pack, origin)
        self._opened = [each for each in self._opened if not each.is_edition_of(volume)] + [volume]
        self._list(volume)
        if origin:
            self._remembered.add(origin.path)
        self._show()

    def _add_commands(self) -> None:
        add = self._shell.commands.add
        add(
            Section(Menu.VIEW, 0),
            "library",
            _("&Library"),
            self._show,
            "F3",
            icon="library",
            toolbar=23,
            labelled=True,
            checked=partial(self._shell.is_at, Place.LIBRARY),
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
        add(
            Section(Menu.PACK, 4, Place.LIBRARY),
            "forget_pack",
            _("Remove from Library"),
            self._forget,
            enabled=lambda: any(each is self.volume for each in self._opened),
        )

    def _show(self) -> None:
        shell = self._shell
        shell.leaving_puzzle.emit()
        shell.progress.refresh()
        self._recent = Volume(self._recent.name, Pack(shell.progress.recent(_MOST_RECENT)))
        shell.show_page(Place.LIBRARY, self.shelf)
        self._stock()
        listed = {each.origin.path for each in self._opened if each.origin}
        if unread := [path for path in reversed(self._remembered.paths) if path not in listed]:
            self._lane.start(lambda _job: _read_volumes(unread), self._take_back)

    def _take_back(self, volumes: list[Volume]) -> None:
        selected = self.volume
        self._opened[:0] = [
            each for each in volumes if not any(map(each.is_edition_of, self._opened))
        ]
        self._list(selected)

    def _forget(self) -> None:
        volume = self.volume
        self._opened = [each for each in self._opened if each is not volume]
        self._list(self._bundled[0])
        if volume.origin:
            self._remembered.remove(volume.origin.path)
        self._stock()

    def _list(self, selected: Volume) -> None:
        with QSignalBlocker(self._packs):
            self._packs.clear()
            self._packs.addItems([volume.name for volume in self._volumes])
            self._packs.setCurrentRow([each is selected for each in self._volumes].index(True))

    def _stock(self) -> None:
        pack = self.volume.pack
        count = ngettext("{count} puzzle", "{count} puzzles", len(pack.entries)).format(
            count=len(pack.entries)
        )
        byline = pack.author and _("by {author}").format(author=one_line(pack.author))
        self._about.say("\n".join(filter(None, [count, byline, pack.description])))
        self.shelf.stock(pack.entries, self.volume.place_of(self._shell.document.now.design) or 0)
        self._shell.refresh()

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
            self._play(self.volume, self.volume.pack.entries[self.shelf.row])

    def _following(self) -> tuple[Volume, Entry] | None:
        design = self._shell.document.now.design
        return following(design, self._bundled + self._opened, self.volume)

    def _play_next(self) -> None:
        if found := self._following():
            self._play(*found)

    def _play(self, volume: Volume, entry: Entry) -> None:
        self._files.open_entry(entry, Mode.PLAY, marked_at=volume.marked_at)


def _volume_of(pack: Pack, origin: Origin | None) -> Volume:
    name = one_line(pack.title) or (origin.path.name if origin else _("Untitled"))
    return Volume(name, pack, origin, written_at(origin))


def _read_volumes(paths: list[Path]) -> list[Volume]:
    """A file that cannot be read now, as on a drive that is not plugged in, is left out."""
    found = map(read_source, paths)
    return [_volume_of(reading.pack, origin) for reading, origin in found if origin]
