"""One tab as it is stored in the session."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from evolomino.entry import Pack
from evolomino.errors import EvolominoError, FormatError
from evolomino.formats.json_text import Record, field, record, text_field
from evolomino.formats.limits import Allowance
from evolomino.formats.native import marks_from, marks_picture, pack_from, pack_record
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Marks
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.document import Document, Mode
from evolomino_gui.workspace.history import Trail
from evolomino_gui.workspace.library import Library
from evolomino_gui.workspace.saved_file import SavedFile
from evolomino_gui.workspace.stored_history import StoredEdits, moves_on
from evolomino_gui.workspace.stored_offers import StoredShelf
from evolomino_gui.workspace.stored_tracing import tracing_from, tracing_record
from evolomino_gui.workspace.tracing import Tracing

_FLAGS = ("is_pack", "draft", "unsaved", "from_library", "at_cards", "concealed")
# A saved pack of up to this many puzzles is copied into the session, in case its file is lost.
# Writing a larger one with every autosave would be felt.
_MOST_COPIED = 300
_NO_MOVES = Trail[Attempt]()


@dataclass(frozen=True)
class Tab:
    """A document as it is stored. It is frozen, so another thread can write it."""

    content: Pack | None
    """None for a large pack that is safe in its file."""
    file: SavedFile | None = None
    name: str = ""
    mode: Mode = Mode.EDIT
    place: int = 0
    is_pack: bool = False
    draft: bool = True
    unsaved: bool = True
    from_library: bool = False
    at_cards: bool = False
    concealed: bool = False
    test: Attempt | None = None
    test_trail: Trail[Attempt] = _NO_MOVES
    test_marks: Marks = NO_MARKS
    edits: StoredEdits | None = None
    shelves: tuple[StoredShelf, ...] = ()
    tracing: Tracing | None = None

    @classmethod
    def of(cls, document: Document) -> "Tab":
        game = document.game
        unsaved = document.unsaved
        is_large = len(document.content.entries) > _MOST_COPIED
        is_safe = is_large and document.file and not (unsaved or document.test_marks)
        is_testing = game and game.is_test and (game.attempt.marks or game.moved)
        test_marks = document.test_marks
        if test_marks:
            test_marks = test_marks.fitted_to(document.entry.puzzle)
        return cls(
            content=None if is_safe else document.content,
            file=document.file,
            name=document.name,
            mode=document.mode,
            place=document.place,
            is_pack=document.is_pack,
            draft=document.is_draft,
            unsaved=unsaved,
            from_library=document.from_library,
            at_cards=document.at_cards,
            concealed=document.concealed,
            test=game.attempt if game and is_testing else None,
            test_trail=game.history.trail if game and is_testing else _NO_MOVES,
            test_marks=test_marks,
            edits=StoredEdits.of(document.history),
            tracing=document.tracing,
            shelves=tuple(
                StoredShelf.of(place, shelf)
                for place, shelf in document.shelves.by_place.items()
                if shelf.offers
            ),
        )

    def to_record(self) -> Record:
        content: dict[str, object] = {
            key: getattr(self, key) for key in (*_FLAGS, "name", "mode", "place")
        }
        if self.file:
            content["file"] = {"path": str(self.file.path), "digest": self.file.digest}
        if self.shelves:
            content["shelves"] = [shelf.to_record() for shelf in self.shelves]
        if self.tracing:
            content["tracing"] = tracing_record(self.tracing)
        if self.edits:
            content["history"] = self.edits.to_record()
        if self.content:
            content["content"] = pack_record(self.content)
            if self.test:
                puzzle = self.content.entries[self.place].puzzle
                moves = moves_on(puzzle).to_record(self.test_trail)
                content["test"] = {**self.test.to_record(puzzle), **moves}
            if self.test_marks:
                puzzle = self.content.entries[self.place].puzzle
                content["test_marks"] = marks_picture(puzzle, self.test_marks)
        return content

    @classmethod
    def from_record(cls, content: Record) -> "Tab":
        pack = pack_in(content, "content")
        tab = cls(pack, file_in(content), text_field(content, "name"), mode_in(content))
        flags: dict[str, Any] = {key: bool(content.get(key)) for key in _FLAGS}
        tab = replace(tab, place=max(0, field(content, "place", int, 0)), **flags)
        shelves = (
            StoredShelf.from_record(record(each)) for each in field(content, "shelves", list, [])
        )
        tab = replace(
            tab, shelves=tuple(shelves), edits=StoredEdits.from_record(content.get("history"))
        )
        tab = replace(tab, tracing=_tracing_in(content))
        if not tab.is_pack and (pack is None or len(pack.entries) != 1):
            raise FormatError(_('The key "{key}" is missing.').format(key="content"))
        if pack and pack.entries:
            tab = replace(tab, place=min(tab.place, len(pack.entries) - 1))
            puzzle = pack.entries[tab.place].puzzle
            if content.get("test"):
                test = record(content["test"])
                trail = moves_on(puzzle).from_record(test)
                tab = replace(tab, test=Attempt.from_record(puzzle, test), test_trail=trail)
            if content.get("test_marks"):
                tab = replace(
                    tab, test_marks=marks_from(puzzle, field(content, "test_marks", list))
                )
        return tab

    def as_listed_in(self, library: Library) -> "Tab":
        """A game from the library gets today's title. What the user has changed keeps its own."""
        if self.draft or not (self.from_library and self.content):
            return self
        entries = tuple(map(library.as_listed_today, self.content.entries))
        return replace(self, content=replace(self.content, entries=entries))


def pack_in(content: Record, key: str) -> Pack | None:
    if not content.get(key):
        return None
    reading = pack_from(record(content[key]), Allowance.unlimited())
    if reading.errors:
        raise reading.errors[0]
    return reading.pack


def file_in(content: Record) -> SavedFile | None:
    if not content.get("file"):
        return None
    file = record(content["file"])
    return SavedFile(Path(field(file, "path", str)), text_field(file, "digest"))


def mode_in(content: Record) -> Mode:
    return Mode.EDIT if content.get("mode") == Mode.EDIT else Mode.PLAY


def _tracing_in(content: Record) -> Tracing | None:
    """Damage to it must not cost the puzzle itself."""
    try:
        return tracing_from(record(content.get("tracing", {})))
    except EvolominoError:
        return None
