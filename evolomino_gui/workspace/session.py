"""A window's tabs as they are stored, to come back after a quit or a crash."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from evolomino.entry import Pack
from evolomino.formats.json_text import Record, field, record
from evolomino.formats.native import entry_from
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.restoring import reopened
from evolomino_gui.workspace.stored_tab import Tab, file_in, mode_in, pack_in
from evolomino_gui.workspace.workspace import Workspace

VERSION = 2


@dataclass(frozen=True)
class Session:
    tabs: tuple[Tab, ...]
    current: int | None

    @classmethod
    def of(cls, workspace: Workspace) -> "Session":
        documents = workspace.documents
        current = workspace.current
        return cls(tuple(map(Tab.of, documents)), documents.index(current) if current else None)

    def to_record(self) -> Record:
        tabs = [tab.to_record() for tab in self.tabs]
        return {"version": VERSION, "tabs": tabs, "current": self.current}

    @classmethod
    def from_record(
        cls, content: Record, workspace: Workspace, is_own: Callable[[Path], bool]
    ) -> "Session":
        if content.get("version") == 1:
            return cls(_tabs_of_version_1(content, workspace, is_own), 0)
        tabs = tuple(Tab.from_record(record(each)) for each in field(content, "tabs", list))
        return cls(tabs, None if content.get("current") is None else field(content, "current", int))

    def restore(self, workspace: Workspace, warn: Callable[[str], None]) -> None:
        current = None
        for number, tab in enumerate(self.tabs):
            if document := reopened(tab.as_listed_in(workspace.library), warn):
                workspace.open(document)
                if number == self.current:
                    current = workspace.current
        workspace.show(current)


def _tabs_of_version_1(
    content: Record, workspace: Workspace, is_own: Callable[[Path], bool]
) -> tuple[Tab, ...]:
    """A session of version 1 held one puzzle, and perhaps a pack that was not exported.

    A setter's solution was then a player's marks, kept as progress.
    """
    entry = entry_from(record(content.get("puzzle")))
    file = file_in(content)
    mode = mode_in(content)
    unsaved = bool(content.get("unsaved"))
    draft = unsaved or not entry.puzzle.arrows or bool(file and is_own(file.path))
    tab = Tab(Pack((entry,)), file, mode=mode, draft=draft, unsaved=unsaved, concealed=not draft)
    if draft:
        stored = workspace.progress.of(entry.puzzle)
        attempt = stored.attempt if stored.saved_at else Attempt(entry.marks)
        tab = replace(
            tab,
            content=Pack((replace(entry, marks=attempt.marks),)),
            unsaved=unsaved or bool(attempt.marks and not file),
            test=attempt if mode == Mode.PLAY else None,
            test_marks=attempt.marks,
        )
    pack = pack_in(content, "pack")
    return (tab, Tab(pack, is_pack=True, at_cards=True)) if pack else (tab,)
