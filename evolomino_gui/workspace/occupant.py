"""The file that is already where a save or an export would go, and what replacing it would lose."""

import os
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from evolomino.entry import Entry, Pack
from evolomino.formats import Format, Reading
from evolomino.language import _, ngettext
from evolomino_gui.workspace.captions import puzzle_count
from evolomino_gui.workspace.inputs import Opened, read_input


@dataclass(frozen=True)
class Occupant:
    path: Path
    opened: Opened

    @classmethod
    def at(cls, path: Path) -> "Occupant":
        # Reading a pipe or a device might never end.
        is_file = os.path.isfile(path)  # noqa: PTH113 (it never raises)
        return cls(path, read_input(path) if is_file else Opened(Reading(Format.LINK)))

    @property
    def entries(self) -> tuple[Entry, ...]:
        return self.opened.reading.pack.entries

    @property
    def takes_puzzles(self) -> bool:
        """Whether it is a pack that can be saved again with nothing lost."""
        return self.opened.is_pack and self.opened.file is not None

    @property
    def has_drawn_solutions(self) -> bool:
        return any(entry.drawn for entry in self.entries)

    @property
    def introduction(self) -> str:
        if not self.opened.is_pack:
            return _("{name} already exists.").format(name=self.path.name)
        puzzles = puzzle_count(len(self.opened.reading.items))
        return _("{name} is a pack of {puzzles}.").format(name=self.path.name, puzzles=puzzles)

    def losses(self, content: Pack, suffix: str) -> list[str]:
        """A sentence for each way that writing `content` here, as a `suffix` file, does harm."""
        sentences = []
        own_suffix = self.path.suffix.lower().removeprefix(".")
        if own_suffix != suffix and not self.opened.is_pack:
            text = _("The existing file is not in the .{suffix} format.")
            sentences.append(text.format(suffix=suffix))
        if self.opened.failed:
            if own_suffix in (Format.EVOLOMINO, Format.EVOPACK):
                sentences.append(
                    _("Evolomino cannot read the file, so there may be puzzles in it.")
                )
        elif lost := self._count_lost(content):
            text = ngettext(
                "Replacing the file would lose {count} puzzle.",
                "Replacing the file would lose {count} puzzles.",
                lost,
            )
            sentences.append(text.format(count=lost))
        return sentences

    def _count_lost(self, content: Pack) -> int:
        """Those that could not be read are lost too."""
        old = Counter(entry.puzzle for entry in self.entries)
        new = Counter(entry.puzzle for entry in content.entries)
        return (old - new).total() + len(self.opened.reading.errors)
