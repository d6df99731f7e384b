"""The workspace beside a plain model of a setter's tabs and files."""

import errno
import os
from contextlib import nullcontext
from dataclasses import dataclass, field
from pathlib import Path
from unittest import mock

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import invariant, precondition, rule

from evolomino import Entry, EvolominoError, Grade, Marks, Pack, edits, read
from evolomino.generate import Proposal
from evolomino.generate.proposing import Brief, Task
from evolomino_gui.workspace import new_documents
from evolomino_gui.workspace.closed_tabs import MOST_KEPT
from evolomino_gui.workspace.document import Document, Mode
from evolomino_gui.workspace.inputs import read_input
from evolomino_gui.workspace.offers import Order
from evolomino_gui.workspace.workspace import View
from tests.gui.workspace.machines import BOARD, SOLUTION, WorkspaceMachine, cells

BLANK = (frozenset(), frozenset())
numbers = st.integers(0, 5)


@dataclass
class Tab:
    """The model. A puzzle is its givens and its drawn squares, and a version is a tuple of them."""

    is_pack: bool
    versions: list
    now: int = 0
    path: Path | None = None
    saved: tuple | None = None
    offers: dict = field(default_factory=dict)
    """By place, each offer's givens and the puzzle that it was made for."""

    @property
    def puzzles(self):
        return self.versions[self.now]

    def record(self, puzzles):
        if tuple(puzzles) != self.puzzles:
            self.versions[self.now + 1 :] = [tuple(puzzles)]
            self.now += 1


def plain(pack):
    return tuple((entry.puzzle.givens, entry.drawn.squares) for entry in pack.entries)


def full_disk():
    return mock.patch.object(os, "fsync", side_effect=OSError(errno.ENOSPC, ""))


def in_view(views):
    return precondition(lambda self: self.workspace.view in views)


class Setter(WorkspaceMachine):
    def __init__(self):
        super().__init__(on_trouble=lambda _trouble: None)
        self.tabs, self.disk = [], {}
        self.closed = []

    @property
    def document(self):
        return self.workspace.current

    @property
    def tab(self):
        return self.tabs[self.workspace.documents.index(self.document)]

    def change_puzzle(self, givens, drawn):
        puzzles = list(self.tab.puzzles)
        puzzles[self.document.place] = givens, drawn
        self.tab.record(puzzles)

    @precondition(lambda self: len(self.tabs) < 3)
    @rule(is_pack=st.booleans())
    def new(self, is_pack):
        content = Pack([Entry(BOARD)] * 2) if is_pack else Entry(BOARD)
        self.workspace.open(Document(content, draft=True))
        self.tabs.append(Tab(is_pack, [(BLANK,) * (1 + is_pack)], saved=(BLANK,) * (1 + is_pack)))

    @precondition(lambda self: self.document and len(self.tabs) < 4)
    @rule()
    def duplicate(self):
        self.tabs.append(Tab(self.tab.is_pack, [self.tab.puzzles]))
        self.workspace.duplicate_tab(self.document)

    @precondition(lambda self: self.disk)
    @rule(number=numbers)
    def open_file(self, number):
        path = sorted(self.disk)[number % len(self.disk)]
        self.workspace.open(new_documents.from_input(read_input(path), draft=True))
        if len(self.workspace.documents) > len(self.tabs):
            self.tabs.append(
                Tab(path.suffix == ".evopack", [self.disk[path]], 0, path, self.disk[path])
            )
        assert (self.tab.path, self.tab.saved) == (path, self.disk[path])

    @rule(number=numbers)
    def switch(self, number):
        choices = [*self.workspace.documents, None]
        self.workspace.show(choices[number % len(choices)])

    @precondition(lambda self: len(self.tabs) > 1)
    @rule()
    def move_tab(self):
        self.workspace.move_tab(0, 1)
        self.tabs.insert(1, self.tabs.pop(0))

    @precondition(lambda self: len(self.tabs) > 1 and self.document)
    @rule()
    def discard(self):
        place = self.workspace.documents.index(self.document)
        self.closed = [*self.closed, (place, self.tabs.pop(place), self.document)][-MOST_KEPT:]
        self.workspace.close(self.document)

    @precondition(lambda self: self.closed)
    @rule()
    def reopen(self):
        place, tab, document = self.closed.pop()
        is_taken = any(each.path == tab.path and each.saved is not None for each in self.tabs)
        if tab.path and (is_taken or self.disk.get(tab.path) != tab.saved):
            tab.saved = None
        self.tabs.insert(place, tab)
        self.workspace.reopen()
        assert self.document is document
        assert self.tab is tab

    @in_view(View.DOCUMENT)
    @rule(mode=st.sampled_from(Mode))
    def set_mode(self, mode):
        starts_test = (self.document.mode, mode) == (Mode.EDIT, Mode.PLAY)
        self.workspace.set_mode(mode)
        sheet = self.workspace.sheet
        assert not (starts_test and sheet.marks and not sheet.offer)

    @in_view(View.EDIT)
    @rule(cell=cells, finished=st.booleans(), number=numbers)
    def toggle_given(self, cell, finished, number):
        """Unless it is finished, the drag is cut short by a change of tab."""
        sheet, (givens, drawn) = self.workspace.sheet, self.tab.puzzles[self.document.place]
        edit = edits.remove_clues if cell in givens else edits.add_givens
        self.change_puzzle(givens ^ {cell}, drawn | {cell} if cell in givens else drawn - {cell})
        sheet.preview(sheet.now.with_puzzle(edit(sheet.puzzle, {cell})))
        sheet.settle() if finished else self.switch(number)

    @in_view(View.EDIT)
    @rule(cell=cells)
    def toggle_square(self, cell):
        sheet, (givens, drawn) = self.workspace.sheet, self.tab.puzzles[self.document.place]
        self.change_puzzle(givens, (drawn ^ {cell}) - givens)
        sheet.draw(sheet.now.drawing.with_solution(Marks(drawn ^ {cell})))

    @in_view(View.BOARD)
    @rule(givens=st.frozensets(st.sampled_from(sorted(SOLUTION))))
    def receive_an_offer(self, givens):
        draft, place = self.workspace.sheet.draft, self.document.place
        proposal = Proposal(edits.add_givens(BOARD, givens), SOLUTION, Grade.EASY, 1)
        order = Order(Brief(Task.FINISH, draft.puzzle), draft)
        self.workspace.add_offer(self.document.shelf, order, proposal)
        offers = self.tab.offers.setdefault(place, [])
        if (givens, self.tab.puzzles[place]) not in offers:
            offers.append((givens, self.tab.puzzles[place]))

    @in_view(View.BOARD)
    @rule(number=numbers)
    def look_at_an_offer_or_the_draft(self, number):
        choices = [*self.document.shelf.offers, None]
        self.workspace.show_offer(choices[number % len(choices)])

    @precondition(lambda self: self.workspace.sheet.offer)
    @rule(cell=cells)
    def try_to_edit_an_offer(self, cell):
        sheet = self.workspace.sheet
        sheet.edit(edits.add_givens(sheet.puzzle, {cell}))

    @precondition(lambda self: self.workspace.sheet.offer)
    @rule()
    def apply_the_offer(self):
        offer = self.workspace.sheet.offer
        givens = offer.proposal.puzzle.givens
        self.change_puzzle(givens, SOLUTION - givens)
        self.workspace.apply_offer(offer)

    @in_view(View.PLAY)
    @rule(cell=cells)
    def play_a_move(self, cell):
        sheet = self.workspace.sheet
        sheet.apply(sheet.now.with_marks(Marks(sheet.marks.squares ^ {cell})))

    @in_view(View.EDIT | View.OFFER | View.PACK_EDIT)
    @rule(forwards=st.booleans())
    def travel(self, forwards):
        self.workspace.redo() if forwards else self.workspace.undo()
        self.tab.now = max(
            0, min(self.tab.now + (1 if forwards else -1), len(self.tab.versions) - 1)
        )

    @precondition(lambda self: self.document and self.document.is_pack and self.tab.puzzles)
    @rule(number=numbers)
    def open_card_or_go_back(self, number):
        if self.document.at_cards:
            self.workspace.show_puzzle(self.document, number % len(self.tab.puzzles))
        else:
            self.workspace.show_cards(self.document)

    @in_view(View.PACK_EDIT)
    @rule(order=st.lists(st.integers(0, 3), unique=True))
    def reorder_and_remove_cards(self, order):
        entries = self.document.content.entries
        order = [place for place in order if place < len(entries)]
        self.tab.record([self.tab.puzzles[place] for place in order])
        self.workspace.arrange(self.document, Pack(entries[place] for place in order), 0)

    @precondition(
        lambda self: self.workspace.view in View.BOARD and any(t.is_pack for t in self.tabs)
    )
    @rule()
    def add_to_a_pack(self):
        place = [tab.is_pack for tab in self.tabs].index(True)
        pack, puzzle = self.tabs[place], self.tab.puzzles[self.document.place]
        pack.record([*pack.puzzles, puzzle])
        self.workspace.add_to_pack(self.workspace.documents[place], [self.document.entry])

    @in_view(View.DOCUMENT)
    @rule(name=st.sampled_from("ab"))
    def save(self, name):
        path = self.folder / f"{name}.{self.document.format}"
        self.workspace.save(self.document, path)
        for tab in self.tabs:
            tab.saved = None if tab.path == path else tab.saved
        self.tab.path, self.tab.saved = path, self.tab.puzzles
        self.disk[path] = self.tab.puzzles

    @in_view(View.DOCUMENT)
    @rule(name=st.sampled_from("ab"))
    def fail_to_save(self, name):
        with full_disk(), pytest.raises(EvolominoError, match="disk is full"):
            self.workspace.save(self.document, self.folder / f"{name}.{self.document.format}")

    @precondition(lambda self: self.disk)
    @rule(number=numbers)
    def lose_a_file(self, number):
        path = sorted(self.disk)[number % len(self.disk)]
        path.unlink()
        del self.disk[path]
        self.workspace.note_changed_files()
        for tab in self.tabs:
            tab.saved = None if tab.path == path else tab.saved

    @precondition(lambda self: self.tabs)
    @rule(disk_was_full=st.booleans())
    def kill_and_start_again(self, disk_was_full):
        """An autosave that has failed is made up for before the kill."""
        with full_disk() if disk_was_full else nullcontext():
            assert self.autosave() != disk_was_full
        assert self.workspace.store.flush()
        self.start_again()
        self.closed = []
        for tab in self.tabs:
            tab.saved = tab.saved if tab.puzzles == tab.saved else None

    @invariant()
    def nothing_has_disappeared(self):
        documents = self.workspace.documents
        assert [plain(each.content) for each in documents] == [tab.puzzles for tab in self.tabs]
        assert {path: plain(read(path.read_bytes())) for path in self.disk} == self.disk

    @invariant()
    def closed_tabs_can_come_back_and_new_ones_differ_in_name(self):
        assert self.workspace.can_reopen == bool(self.closed)
        names = [each.title for each in self.workspace.documents if not each.file]
        assert len(set(names)) == len(names)

    @invariant()
    def a_puzzle_keeps_its_offers(self):
        for document, tab in zip(self.workspace.documents, self.tabs, strict=True):
            kept = [
                (
                    offer.proposal.puzzle.givens,
                    (offer.order.draft.puzzle.givens, offer.order.draft.solution.squares),
                )
                for shelf in document.shelves.by_place.values()
                for offer in shelf.offers
            ]
            made = [offer for offers in tab.offers.values() for offer in offers]
            # In a pack they move with their cards, which has a test of its own.
            assert set(kept) <= set(made) if tab.is_pack else kept == made

    @invariant()
    def the_unsaved_mark_is_true(self):
        for document, tab in zip(self.workspace.documents, self.tabs, strict=True):
            assert document.unsaved == (tab.puzzles != tab.saved)
            if tab.path and not document.unsaved:
                assert self.disk[tab.path] == tab.puzzles

    @invariant()
    def the_board_shows_the_document_and_no_draft_leaves_progress(self):
        sheet = self.workspace.sheet
        if sheet.offer:
            assert sheet.puzzle == sheet.offer.proposal.puzzle
            assert self.workspace.view in View.OFFER | View.PLAY
        elif self.workspace.view in View.BOARD:
            assert (sheet.puzzle.givens, sheet.solution.squares) == self.tab.puzzles[
                self.document.place
            ]
        assert not self.workspace.progress.recent(1)


TestSetter = Setter.TestCase
TestSetter.settings = settings(max_examples=100, stateful_step_count=50)
