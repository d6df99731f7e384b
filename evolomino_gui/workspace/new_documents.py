"""How a document starts out: from an input, a picture, the library, or work that has no file."""

from evolomino.entry import Entry, Pack
from evolomino.language import _
from evolomino_gui.workspace.document import Document, Mode, Origin
from evolomino_gui.workspace.inputs import Opened
from evolomino_gui.workspace.tracing import Tracing


def from_input(opened: Opened, *, draft: bool) -> Document:
    pack = opened.reading.pack
    origin = Origin(opened.file, _name_of(opened), opened.marked_at)
    document = Document(pack if opened.is_pack else pack.entries[0], draft=draft, origin=origin)
    if not any(entry.puzzle.arrows for entry in pack.entries):
        document.set_mode(Mode.EDIT)
    return document


def from_picture(opened: Opened, tracing: Tracing) -> Document:
    name = _name_of(opened) or _("Picture")
    origin = Origin(opened.file, name, opened.marked_at, tracing=tracing)
    document = Document(opened.reading.pack.entries[0], draft=False, origin=origin)
    document.set_mode(Mode.PLAY if opened.is_sure else Mode.EDIT)
    return document


def from_library(entry: Entry, marked_at: float, *, fresh: bool) -> Document:
    document = Document(entry, draft=False, origin=Origin(marked_at=marked_at, from_library=True))
    if fresh:
        document.begin_afresh()
    return document


def unsaved_draft(content: Entry | Pack, *, concealed: bool) -> Document:
    document = Document(content, draft=True)
    document.mark_unsaved()
    if concealed:
        document.conceal()
    return document


def _name_of(opened: Opened) -> str:
    return opened.path.stem if opened.path else ""
