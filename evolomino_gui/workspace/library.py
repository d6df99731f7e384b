"""The packs that the library holds, and the order in which their puzzles are played."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from evolomino.deduce import Grade
from evolomino.entry import Entry, Pack
from evolomino.formats import read, read_bytes
from evolomino.puzzle import Puzzle
from evolomino_gui.workspace.saved_file import Origin
from evolomino_resources import PACKS


@dataclass(frozen=True)
class Volume:
    name: str
    pack: Pack
    origin: Origin | None = None
    marked_at: float = field(default=0.0, compare=False)
    """When any marks in it were made."""

    def place_of(self, entry: Entry) -> int | None:
        return self._places.get((entry.puzzle, entry.title))

    def is_edition_of(self, other: "Volume") -> bool:
        """Whether both come from one file, however it has changed in between."""
        if self.origin and other.origin:
            return self.origin.path == other.origin.path
        return self == other

    @cached_property
    def _places(self) -> dict[tuple[Puzzle, str], int]:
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


def following(
    entry: Entry, volumes: Sequence[Volume], preferred: Volume
) -> tuple[Volume, Entry] | None:
    """The puzzle after `entry`, going on into the next pack."""
    for number, volume in sorted(enumerate(volumes), key=lambda each: each[1] is not preferred):
        if (place := volume.place_of(entry)) is not None:
            onward = [(volume, place + 1), *((later, 0) for later in volumes[number + 1 :])]
            return next(
                ((each, each.pack.entries[n]) for each, n in onward if n < len(each.pack.entries)),
                None,
            )
    return None
