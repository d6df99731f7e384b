"""Everything that is open, and which part of it is in view. The activities meet here."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from enum import Flag, auto
from pathlib import Path

from evolomino.entry import Entry, Pack
from evolomino.formats import write, write_atomically
from evolomino.formats.limits import check_puzzle_count
from evolomino.generate import Proposal
from evolomino_gui.workspace import new_documents
from evolomino_gui.workspace.album import Album
from evolomino_gui.workspace.closed_tabs import ClosedTabs
from evolomino_gui.workspace.document import Document, Mode
from evolomino_gui.workspace.drawing import Drawing, as_draft
from evolomino_gui.workspace.library import Library
from evolomino_gui.workspace.naming import Titled, copy_of, name_apart
from evolomino_gui.workspace.offers import Offer, Order, Shelf
from evolomino_gui.workspace.progress import ProgressBook
from evolomino_gui.workspace.saved_file import SavedFile
from evolomino_gui.workspace.sheet import Sheet
from evolomino_gui.workspace.store import Store

Runner = Callable[[Callable[[], SavedFile]], SavedFile]


class View(Flag):
    PLAY = auto()
    EDIT = auto()
    OFFER = auto()
    """An offer is on the board to be looked at. Its test play is `PLAY`."""
    PACK_PLAY = auto()
    PACK_EDIT = auto()
    LIBRARY = auto()
    BOARD = PLAY | EDIT | OFFER
    CARDS = PACK_PLAY | PACK_EDIT
    DOCUMENT = BOARD | CARDS
    ANY = DOCUMENT | LIBRARY


class Workspace:
    def __init__(self, store: Store) -> None:
        self.store = store
        self.progress = ProgressBook(store)
        self.album = Album(store)
        self.library = Library()
        self.sheet = Sheet(self.progress, self._announce)
        self.documents: list[Document] = []
        """In the order of their tabs."""
        self.current: Document | None = None
        """None while the library is in view."""
        self._closed = ClosedTabs()
        self._visited: list[Document] = []
        self._listeners: list[Callable[[], None]] = []

    @property
    def view(self) -> View:
        if self.current is None:
            return View.LIBRARY
        if self.current.at_cards:
            return View.PACK_PLAY if self.current.mode == Mode.PLAY else View.PACK_EDIT
        if self.current.mode == Mode.PLAY:
            return View.PLAY
        return View.OFFER if self.current.shown_offer else View.EDIT

    @property
    def by_last_visit(self) -> list[Document]:
        return self._visited[::-1]

    @property
    def pack_in_view(self) -> Pack:
        """The pack whose cards are shown, or else the puzzle on the board as a pack of one."""
        if self.current is None:
            return self.library.selected.pack
        return self.current.content if self.current.at_cards else Pack((self.sheet.entry,))

    def subscribe(self, listener: Callable[[], None]) -> None:
        """`listener` is called after each complete step, of any kind."""
        self._listeners.append(listener)

    def open(self, document: Document) -> None:
        """Show it in a new tab, or go to the tab that already has it. No tab is closed."""
        twin = next((each for each in self.documents if _is_twin(each, document)), None)
        with self._changing():
            self.progress.refresh()
            if twin is None:
                name_apart(document, self._titles())
                self.documents.append(document)
                self._take_in_old_marks(document)
            self._visit(twin or document)

    def play(self, entry: Entry, *, marked_at: float = 0.0, fresh: bool = False) -> None:
        """Puzzles from the library share one tab. The one that leaves it is kept as progress."""
        document = new_documents.from_library(entry, marked_at, fresh=fresh)
        spare = (each for each in self.by_last_visit if each.from_library and _is_untouched(each))
        with self._changing():
            self.progress.refresh()
            if old := next(spare, None):
                self.documents[self.documents.index(old)] = document
                self._visited.remove(old)
            else:
                self.documents.append(document)
            self._visit(document)

    def resume(self, entry: Entry) -> None:
        """Go on with a game in the tab that has it, with its file, pack or picture, if one does."""
        playable = (each for each in self.by_last_visit if not (each.is_draft or each.at_cards))
        if tab := next((each for each in playable if each.entry.puzzle == entry.puzzle), None):
            self.show(tab)
            self.set_mode(Mode.PLAY)
        else:
            self.play(entry)

    def open_unsaved(self, content: Entry | Pack, *, concealed: bool = False) -> None:
        """Open a draft that is safe nowhere else."""
        self.open(new_documents.unsaved_draft(content, concealed=concealed))

    def duplicate(self, original: Titled) -> None:
        """Open a variant to try."""
        concealed = bool(self.current and self.current.concealed)
        self.open_unsaved(copy_of(original, self._titles()), concealed=concealed)

    def duplicate_tab(self, document: Document) -> None:
        self.sheet.settle()
        if document.is_pack:
            self.duplicate(document.work)
        else:
            self.duplicate(document.work.entries[0])

    def show(self, document: Document | None) -> None:
        with self._changing():
            self.progress.refresh()
            self._visit(document)

    def close(self, document: Document) -> None:
        """Whatever is unsaved in it lasts only for `reopen`, and not to the next start."""
        with self._changing():
            self._closed.keep(document, self.documents.index(document))
            self.documents.remove(document)
            self._visited.remove(document)
            if document is self.current:
                self._visit(self._visited[-1] if self._visited else None)

    @property
    def can_reopen(self) -> bool:
        return bool(self._closed.documents)

    def reopen(self) -> None:
        """Bring back the tab that was closed last, where it was."""
        with self._changing():
            self.progress.refresh()
            document, place = self._closed.take_last(self.documents)
            self.documents.insert(place, document)
            self._visit(document)

    def claim(self, document: Document) -> None:
        with self._changing():
            self._visit(document)
            document.claim()

    def keep_test_marks(self, document: Document) -> None:
        with self._changing():
            document.keep_test_marks()

    def revise(self, change: Callable[[Document], None]) -> None:
        """Make a change to the document in view."""
        if self.current:
            with self._changing():
                change(self.current)

    def move_tab(self, place: int, to: int) -> None:
        self.documents.insert(to, self.documents.pop(place))
        self._announce()

    def set_mode(self, mode: Mode) -> None:
        """From the library, this goes back to the last document."""
        if document := self.current or next(iter(self.by_last_visit), None):
            with self._changing():
                self._visit(document)
                document.set_mode(mode)

    def show_puzzle(self, document: Document, place: int) -> None:
        with self._changing():
            self._visit(document)
            document.show_puzzle(place)

    def show_cards(self, document: Document) -> None:
        with self._changing():
            self._visit(document)
            document.show_cards()

    def arrange(self, document: Document, pack: Pack, place: int, topic: object = None) -> None:
        check_puzzle_count(len(pack.entries))
        with self._changing():
            document.arrange(pack, place, topic)

    def add_to_pack(self, document: Document, entries: Sequence[Entry]) -> None:
        """Put them at the end, and select the last."""
        self.sheet.settle()
        combined = (*document.work.entries, *map(as_draft, entries))
        self.arrange(document, replace(document.content, entries=combined), len(combined) - 1)

    def add_offer(self, shelf: Shelf, order: Order, proposal: Proposal) -> Offer | None:
        """None if it is there already. The board stays as it is, and a drag goes on."""
        offer = shelf.add(order, proposal)
        self._announce()
        return offer

    def open_shelf(self, shelf: Shelf, *, is_open: bool) -> None:
        """Closing it puts the draft back on the board."""
        if shelf.shown and not is_open:
            self.show_offer(None)
        shelf.is_open = is_open
        self._announce()

    def show_offer(self, offer: Offer | None) -> None:
        """One of those for the puzzle in view, or with None the draft."""
        if self.current and offer != self.current.shown_offer:
            with self._changing():
                self.current.show_offer(offer)

    def apply_offer(self, offer: Offer) -> None:
        if self.current:
            with self._changing():
                self.current.apply_offer(offer)

    @property
    def can_undo(self) -> bool:
        """Play undoes moves, and Edit undoes edits."""
        if self.view == View.PLAY:
            return self.sheet.game.history.can_undo
        return bool(
            self.current and self.current.mode == Mode.EDIT and self.current.history.can_undo
        )

    @property
    def can_redo(self) -> bool:
        if self.view == View.PLAY:
            return self.sheet.game.history.can_redo
        return bool(
            self.current and self.current.mode == Mode.EDIT and self.current.history.can_redo
        )

    def undo(self) -> None:
        self._travel(self.sheet.game.history.undo, Document.undo)

    def redo(self) -> None:
        self._travel(self.sheet.game.history.redo, Document.redo)

    def save(self, document: Document, path: Path, run: Runner = lambda work: work()) -> None:
        """Raises, and changes nothing, if the file cannot be written. `run` may use a thread."""
        self.sheet.settle()
        work = document.work
        content = document.to_save()
        draft = document.saves_as_draft

        def write_file() -> SavedFile:
            data = write(content, document.format).encode()
            write_atomically(path, data)
            return SavedFile.of(path, data)

        file = run(write_file)
        with self._changing():
            self._forget_file(path)
            document.mark_saved(work, file, draft=draft)

    def note_overwritten(self, path: Path) -> None:
        """An export has replaced this file, so a tab that was saved there no longer is."""
        self._forget_file(path)
        self._announce()

    def note_changed_files(self) -> None:
        """What another program has changed or removed is no longer a saved copy."""
        for document in self.documents:
            if document.saved and document.file and not document.file.seems_intact():
                document.mark_unsaved()
        self._announce()

    def _take_in_old_marks(self, document: Document) -> None:
        """The first release kept a setter's solution as progress, which may outdate the file."""
        if document.is_draft and document.file and not (document.is_pack or document.unsaved):
            stored = self.progress.of(document.entry.puzzle)
            if (
                stored.may_be_a_setters
                and stored.attempt.marks
                and stored.saved_at > document.marked_at
            ):
                drawing = Drawing.of(document.entry).with_solution(stored.attempt.marks)
                document.edit(drawing.into(document.entry))

    def _titles(self) -> set[str]:
        """Closed tabs keep their names, since they may come back."""
        return {each.title for each in (*self.documents, *self._closed.documents)}

    def _forget_file(self, path: Path) -> None:
        self.library.remove(path.absolute())
        for document in self.documents:
            if document.file and document.file.is_at(path):
                document.mark_unsaved()

    def _travel(self, in_game: Callable[[], None], in_document: Callable[[Document], None]) -> None:
        self.sheet.settle()
        if self.view == View.PLAY:
            self.sheet.travel(in_game)
        elif self.current and self.current.mode == Mode.EDIT:
            with self._changing():
                in_document(self.current)

    def _visit(self, document: Document | None) -> None:
        self.current = document
        if document:
            self._visited = [*(each for each in self._visited if each is not document), document]

    @contextmanager
    def _changing(self) -> Iterator[None]:
        """End any drag before the change, and bring the sheet and listeners up to date after it."""
        self.sheet.settle()
        if self.sheet.game.clock.running:
            self.sheet.keep_progress()
        yield
        self.sheet.show(self.current)
        self._announce()

    def _announce(self) -> None:
        for listener in self._listeners:
            listener()


def _is_twin(tab: Document, new: Document) -> bool:
    """Whether `tab` already shows what `new` would."""
    if tab is new:
        return True
    if new.unsaved:
        return False
    if new.file:
        return tab.file == new.file and tab.saved is not None
    if new.is_draft or tab.is_draft or tab.file:
        return False
    if new.tracing and not (tab.tracing and tab.tracing.original == new.tracing.original):
        return False
    return tab.is_pack == new.is_pack and tab.content == new.content


def _is_untouched(document: Document) -> bool:
    return not (document.is_draft or document.history.can_redo)
