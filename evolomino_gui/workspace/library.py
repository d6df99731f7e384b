"""The packs that the library lists, and the order in which their puzzles are played."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from evolomino.deduce import Grade
from evolomino.entry import Entry, Pack
from evolomino.formats import read, read_bytes
from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino_gui.workspace.captions import one_line
from evolomino_gui.workspace.inputs import Opened
from evolomino_resources import PACKS


@dataclass(frozen=True)
class ListedPack:
    name: str
    pack: Pack
    path: Path | None = None
    marked_at: float = field(default=0.0, compare=False)
    """When any marks in it were made."""

    @classmethod
    def of(cls, opened: Opened) -> "ListedPack":
        pack, path = opened.reading.pack, opened.path
        name = one_line(pack.title) or (path.name if path else _("Untitled"))
        return cls(name, pack, path, opened.marked_at)

    def place_of(self, entry: Entry) -> int | None:
        return self._places.get((entry.puzzle, entry.title))

    @cached_property
    def _places(self) -> dict[tuple[Puzzle, str], int]:
        return {(entry.puzzle, entry.title): place for place, entry in enumerate(self.pack.entries)}


class Library:
    def __init__(self) -> None:
        self.bundled = [_bundled(grade) for grade in Grade]
        self.recent = ListedPack(_("Recently played"), Pack())
        self.opened: dict[Path, ListedPack] = {}
        """Other people's packs that the user has opened."""
        self.selected = self.bundled[0]

    @property
    def packs(self) -> list[ListedPack]:
        return [*self.bundled, self.recent, *self.opened.values()]

    def set_recent(self, entries: tuple[Entry, ...]) -> None:
        before, self.recent = self.recent, ListedPack(self.recent.name, Pack(entries))
        self.selected = self.recent if self.selected is before else self.selected

    def add(self, opened: Opened) -> None:
        if opened.path and not opened.failed:
            self.remove(opened.path)
            self.opened[opened.path] = ListedPack.of(opened)

    def remove(self, path: Path) -> None:
        if self.opened.pop(path, None) is self.selected:
            self.selected = self.bundled[0]

    def following(self, entry: Entry) -> tuple[ListedPack, Entry] | None:
        """The puzzle after `entry`, going on into the next pack."""
        packs = [*self.bundled, *self.opened.values()]
        for number, listed in sorted(enumerate(packs), key=lambda e: e[1] is not self.selected):
            if (place := listed.place_of(entry)) is not None:
                onward = [(listed, place + 1), *((later, 0) for later in packs[number + 1 :])]
                found = ((p, p.pack.entries[n]) for p, n in onward if n < len(p.pack.entries))
                return next(found, None)
        return None


def _bundled(grade: Grade) -> ListedPack:
    """Its titles are made here, so that they are in the user's language."""
    pack = read(read_bytes(PACKS / f"{grade}.evopack"))
    entries = (replace(each, title=f"{grade.label} {n}") for n, each in enumerate(pack.entries, 1))
    return ListedPack(grade.label, Pack(tuple(entries), grade.label))
