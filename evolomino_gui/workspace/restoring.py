"""A document from a stored tab. Its file may have changed since, so each part must still fit."""

from collections.abc import Callable

from evolomino.language import _
from evolomino_gui.workspace import new_documents
from evolomino_gui.workspace.document import Document, Origin
from evolomino_gui.workspace.game import Game
from evolomino_gui.workspace.history import History
from evolomino_gui.workspace.inputs import read_input
from evolomino_gui.workspace.revision import Revision
from evolomino_gui.workspace.stored_tab import Tab


def reopened(tab: Tab, warn: Callable[[str], None]) -> Document | None:
    document = _from_file_or_copy(tab, warn)
    if document:
        _put_back_tracing(tab, document)
        _put_back_view(tab, document)
        _put_back_test(tab, document)
        _put_back_history(tab, document)
    return document


def _from_file_or_copy(tab: Tab, warn: Callable[[str], None]) -> Document | None:
    """Saved work comes from its file. If that is gone, our copy is all that is left."""
    if tab.unsaved or not tab.file:
        return _from_copy(tab, unsaved=tab.unsaved)
    opened = read_input(tab.file.path)
    if opened.file and opened.is_pack == tab.is_pack:
        return new_documents.from_input(opened, draft=tab.draft)
    if tab.content:
        warning = _("{path} no longer holds this puzzle. Use Save to keep the puzzle.")
    else:
        warning = _("Evolomino could not reopen {path}.")
    warn(warning.format(path=tab.file.path))
    return _from_copy(tab, unsaved=True)


def _from_copy(tab: Tab, *, unsaved: bool) -> Document | None:
    if not tab.content:
        return None
    content = tab.content if tab.is_pack else tab.content.entries[0]
    document = Document(content, draft=tab.draft, origin=Origin(tab.file, tab.name))
    if unsaved:
        document.mark_unsaved()
    return document


def _put_back_tracing(tab: Tab, document: Document) -> None:
    if tab.tracing and not document.is_pack and tab.tracing.fits(document.entry.puzzle):
        document.restore_history(History(Revision(document.content, tracing=tab.tracing)))


def _put_back_view(tab: Tab, document: Document) -> None:
    document.restore_view(
        tab.mode,
        tab.place,
        at_cards=tab.at_cards,
        concealed=tab.concealed,
        from_library=tab.from_library,
    )
    for shelf in tab.shelves:
        if shelf.place < len(document.content.entries):
            document.shelves.put(shelf.place, shelf.restored())


def _put_back_test(tab: Tab, document: Document) -> None:
    """The marks of the last test play, and the test itself if it was still on."""
    if not _has_same_puzzle(tab, document):
        return
    game = None
    if tab.test:
        game = Game(document.entry.puzzle, is_test=True)
        game.restore(tab.test, tab.test_trail)
        game.moved = True
    document.restore_test(tab.test_marks, game)


def _put_back_history(tab: Tab, document: Document) -> None:
    """The steps fit only the content that they were stored with. A changed file is one more."""
    content = tab.content
    if content is None and document.file == tab.file:
        content = document.content
    if tab.edits and content:
        history = History(tab.edits.last_revision(content, tab.tracing), tab.edits.trail)
        history.record(
            Revision(document.content, document.place, document.at_cards, document.tracing)
        )
        document.restore_history(history)


def _has_same_puzzle(tab: Tab, document: Document) -> bool:
    if not (tab.content and tab.content.entries):
        return False
    if tab.place >= len(document.content.entries):
        return False
    return tab.content.entries[tab.place].puzzle == document.entry.puzzle
