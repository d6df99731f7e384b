"""What one window holds, as it is saved for the next start or for recovery after a crash."""

from dataclasses import dataclass
from pathlib import Path

from evolomino.entry import Entry, Pack
from evolomino.formats.json_text import Record, record, text_field
from evolomino.formats.native import entry_from, entry_record, pack_from, pack_record
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.saved_file import Origin


@dataclass(frozen=True)
class Session:
    entry: Entry
    mode: Mode
    origin: Origin | None
    unsaved: bool
    pack: Pack | None
    """The pack in the pack editor, if it has changes that are not exported."""

    @property
    def holds_unsaved_work(self) -> bool:
        return self.unsaved or self.pack is not None

    def to_record(self) -> Record:
        origin = self.origin
        return {
            "puzzle": entry_record(self.entry),
            "mode": self.mode,
            "file": origin and {"path": str(origin.path), "digest": origin.digest},
            "unsaved": self.unsaved,
            "pack": self.pack and pack_record(self.pack),
        }

    @classmethod
    def from_record(cls, content: Record) -> "Session":
        origin = pack = None
        if content.get("file"):
            file = record(content["file"])
            origin = Origin(Path(text_field(file, "path")), text_field(file, "digest"))
        if content.get("pack"):
            reading = pack_from(record(content["pack"]))
            if reading.errors:
                raise reading.errors[0]
            pack = reading.pack
        mode = Mode.EDIT if content.get("mode") == Mode.EDIT else Mode.PLAY
        entry = entry_from(record(content.get("puzzle")))
        return cls(entry, mode, origin, bool(content.get("unsaved")), pack)
