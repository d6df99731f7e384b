"""The workspace beside plain models: of a setter's tabs and files, and of a player's game."""

import errno
import os
import shutil
import tempfile
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from functools import cache, partial
from pathlib import Path
from unittest import mock

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

from evolomino import Entry, EvolominoError, Grade, Marks, Pack, Puzzle, edits, read
from evolomino.generate import Proposal
from evolomino.generate.proposing import Brief, Task
from evolomino_gui.workspace import new_documents
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.closed_tabs import MOST_KEPT
from evolomino_gui.workspace.document import Document, Mode
from evolomino_gui.workspace.inputs import read_input
from evolomino_gui.workspace.library import Library
from evolomino_gui.workspace.offers import Order
from evolomino_gui.workspace.session import VERSION, Session
from evolomino_gui.workspace.stopwatch import Stopwatch
from evolomino_gui.workspace.store import Store
from evolomino_gui.workspace.workspace import View, Workspace

BOARD = Puzzle(2, 4, (((0, 0), (0, 1), (0, 2)),))
BLANK = (frozenset(), frozenset())
SOLUTION = frozenset({(0, 0), (0, 2), (1, 2)})
cells = st.sampled_from([(1, 0), (1, 1), (1, 2)])
numbers = st.integers(0, 5)


@pytest.fixture(autouse=True)
def one_library(monkeypatch):
    """Reading the bundled packs at each start would take most of the time."""
    monkeypatch.setattr("evolomino_gui.workspace.workspace.Library", cache(Library))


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


def started_from(session):
    workspace = Workspace(Store(session.parent, pytest.fail, pytest.fail))
    parse = partial(Session.from_record, workspace=workspace, is_own=bool)
    workspace.store.read(session, VERSION, parse).restore(workspace, pytest.fail)
    return workspace


def in_view(views):
    return precondition(lambda self: self.workspace.view in views)


class Machine(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.folder = Path(tempfile.mkdtemp())
        self.tabs, self.disk = [], {}
        self.closed = []
        self.workspace = Workspace(Store(self.folder, lambda _trouble: None, pytest.fail))

    def teardown(self):
        self.workspace.store.flush()
        shutil.rmtree(self.folder)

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
        path, store = self.folder / "session.json", self.workspace.store
        with full_disk() if disk_was_full else nullcontext():
            store.write(path, Session.of(self.workspace).to_record)
            assert store.flush() != disk_was_full
        assert store.flush()
        self.workspace = started_from(path)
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


TestWorkspace = Machine.TestCase
TestWorkspace.settings = settings(max_examples=100, stateful_step_count=50)


class Player(RuleBasedStateMachine):
    """One puzzle that someone else made. The model of its game is a list of attempts."""

    def __init__(self):
        super().__init__()
        self.folder = Path(tempfile.mkdtemp())
        self.workspace = Workspace(Store(self.folder, pytest.fail, pytest.fail))
        self.workspace.play(Entry(BOARD))
        self.steps, self.now = [Attempt()], 0
        self.has_looked = False
        self.hinted_since = set()
        """When each attempt began that was under way, or over, at a hint."""
        self.best = None

    def teardown(self):
        self.workspace.store.flush()
        shutil.rmtree(self.folder)

    @property
    def sheet(self):
        return self.workspace.sheet

    def step_to(self, attempt):
        if attempt != self.steps[self.now]:
            self.steps[self.now + 1 :] = [attempt]
            self.now += 1
        self.sheet.apply(self.sheet.now.with_attempt(attempt))

    def let_time_pass(self, seconds):
        self.sheet.game.clock = Stopwatch(self.sheet.game.clock.seconds + seconds)
        self.sheet.keep_progress()

    @rule(cell=cells)
    def move(self, cell):
        attempt = self.steps[self.now]
        self.step_to(attempt.marked(Marks(attempt.marks.squares ^ {cell})))
        self.let_time_pass(1)

    @rule(change=st.sampled_from([Attempt.begin_trial, Attempt.reject_trial]))
    def try_a_guess(self, change):
        self.step_to(change(self.steps[self.now]))

    @rule()
    def restart(self):
        self.step_to(Attempt(began=self.sheet.game.clock.seconds))

    @rule(forwards=st.booleans())
    def travel(self, forwards):
        if self.workspace.can_redo if forwards else self.workspace.can_undo:
            self.workspace.redo() if forwards else self.workspace.undo()
            self.now += 1 if forwards else -1

    @rule()
    def take_a_hint(self):
        self.sheet.note_hint()
        self.hinted_since |= {attempt.began for attempt in self.steps}
        self.let_time_pass(1)

    @rule(way=st.sampled_from(["reveal", "solve", "in the editor", "by an edit", "in a copy"]))
    def look_at_the_solution(self, way):
        workspace, sheet, own = self.workspace, self.sheet, self.workspace.current
        self.has_looked = True
        if way == "reveal":
            self.step_to(replace(self.steps[self.now], marks=Marks(SOLUTION), revealed=True))
        elif way == "solve":
            sheet.peek()
        elif way == "in a copy":
            workspace.duplicate_tab(own)
            sheet.peek()
            workspace.close(workspace.current)
        else:
            workspace.set_mode(Mode.EDIT)
            if way == "by an edit":
                sheet.edit(edits.add_givens(BOARD, {(0, 0)}))
                workspace.undo()
            else:
                sheet.disclose()
            workspace.set_mode(Mode.PLAY)

    @rule()
    def finish(self):
        self.step_to(self.steps[self.now].marked(Marks(SOLUTION)))
        self.sheet.keep_progress(finished=not self.sheet.game.attempt.revealed)
        if not self.has_looked and self.steps[self.now].began not in self.hinted_since:
            seconds = self.sheet.game.seconds
            self.best = seconds if self.best is None else min(self.best, seconds)

    @rule()
    def play_another_and_come_back(self):
        self.workspace.play(Entry(edits.add_givens(BOARD, {(1, 2)})))
        self.workspace.play(Entry(BOARD))

    @rule()
    def kill_and_start_again(self):
        path = self.folder / "session.json"
        self.workspace.store.write(path, Session.of(self.workspace).to_record)
        assert self.workspace.store.flush()
        self.workspace = started_from(path)

    @invariant()
    def every_step_can_be_undone_and_redone(self):
        history = self.sheet.game.history
        assert [history.current, *history.earlier()] == self.steps[self.now :: -1]
        assert history.can_redo == (self.now + 1 < len(self.steps))

    @invariant()
    def only_a_solve_with_no_help_sets_a_best_time(self):
        assert self.workspace.progress.of(BOARD).best == self.best
        assert (BOARD in self.workspace.progress.seen_solutions) == self.has_looked


TestPlayer = Player.TestCase
TestPlayer.settings = settings(max_examples=30, stateful_step_count=25)
