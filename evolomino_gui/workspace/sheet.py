"""The puzzle that is on the board: what gestures change, and what the activities watch."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Flag, auto
from typing import Any

from evolomino.edits import Reshape
from evolomino.entry import Detail, Entry
from evolomino.puzzle import NO_MARKS, Marks, Puzzle
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.document import Document, Mode
from evolomino_gui.workspace.drawing import Drawing
from evolomino_gui.workspace.game import Game
from evolomino_gui.workspace.offers import Offer
from evolomino_gui.workspace.progress import ProgressBook
from evolomino_gui.workspace.tracing import Tracing


class Change(Flag):
    NOTHING = 0
    PUZZLE = auto()
    SOLUTION = auto()
    """The drawn solution, whether it may be seen, or the theme."""
    ATTEMPT = auto()
    DETAILS = auto()
    MODE = auto()
    TRACING = auto()
    """The picture that the puzzle was read from, or the cells that are in doubt."""
    LOADED = auto()
    """Another tab or another of a pack's puzzles is on the board."""
    SETTLED = auto()
    """A step is complete. Changes in the middle of a drag come without this."""


_EVERYTHING = ~Change.NOTHING


@dataclass(frozen=True)
class Snapshot:
    drawing: Drawing
    attempt: Attempt

    @property
    def puzzle(self) -> Puzzle:
        return self.drawing.puzzle

    def with_drawing(self, drawing: Drawing) -> "Snapshot":
        return replace(self, drawing=drawing)

    def with_puzzle(self, puzzle: Puzzle) -> "Snapshot":
        return self.with_drawing(self.drawing.with_puzzle(puzzle))

    def with_marks(self, marks: Marks) -> "Snapshot":
        return self.with_attempt(self.attempt.marked(marks.without(self.puzzle.clues)))

    def with_attempt(self, attempt: Attempt) -> "Snapshot":
        return replace(self, attempt=attempt)


class Sheet:
    """A view of the current document. Its only own state is the drag in progress, in `now`.

    While no puzzle is in view, it shows a blank document. While the document shows an offer,
    `entry` and `game` are the offer's, and the drawing cannot be changed.
    """

    def __init__(self, progress: ProgressBook, after_step: Callable[[], None]) -> None:
        self._progress = progress
        self._after_step = after_step
        self._listeners: list[Callable[[Change], None]] = []
        self._blank = Document(Entry(Puzzle(1, 1)), draft=True)
        self.document = self._blank
        self.game = Game(self._blank.entry.puzzle, is_test=True)
        self.entry = self._blank.entry
        self.offer: Offer | None = None
        self.mode = Mode.EDIT
        self.concealed = False
        self.tracing: Tracing | None = None
        self.now = self._settled()
        self._place = 0

    @property
    def is_blank(self) -> bool:
        return self.document is self._blank

    @property
    def puzzle(self) -> Puzzle:
        return self.now.puzzle

    @property
    def draft(self) -> Drawing:
        """The document's own drawing, even while an offer is on the board."""
        return Drawing.of(self.document.entry)

    @property
    def work_in_view(self) -> Entry:
        """What a copy of the board should hold: the offer, or the draft with any sketch."""
        return self.entry if self.offer else self.document.work.entries[self.document.place]

    @property
    def is_dragging(self) -> bool:
        return self.now != self._settled()

    @property
    def marks(self) -> Marks:
        """The player's marks."""
        return self.now.attempt.marks

    @property
    def solution(self) -> Marks:
        """The setter's drawn solution, or no marks while that is concealed."""
        return NO_MARKS if self.concealed else self.now.drawing.solution

    @property
    def shows_players_marks(self) -> bool:
        """In Edit too, on a puzzle from a picture. There they take the place of a solution."""
        return self.mode == Mode.PLAY or bool(self.tracing and self.document.is_traced)

    @property
    def marks_in_view(self) -> Marks:
        return self.marks if self.shows_players_marks else self.solution

    @property
    def played_marks(self) -> Marks:
        """What was last drawn in Play, even if the test has started clean since."""
        marks = self.marks or self.document.test_marks
        return Marks(marks.squares, marks.dots).fitted_to(self.puzzle)

    def subscribe(self, listener: Callable[[Change], None]) -> None:
        self._listeners.append(listener)

    def preview(self, snapshot: Snapshot) -> None:
        """Show the state in the middle of a gesture. `settle` makes it a step."""
        before = self.now
        self.now = snapshot
        self._announce(_differences(before, snapshot))

    def settle(self) -> None:
        if self.is_dragging:
            self._record(self.now)

    def revert(self) -> None:
        self.preview(self._settled())
        self._announce(Change.SETTLED)

    def apply(self, snapshot: Snapshot) -> None:
        self.settle()
        self._record(snapshot)

    def draw(self, drawing: Drawing) -> None:
        self.apply(self.now.with_drawing(drawing))

    def edit(self, puzzle: Puzzle) -> None:
        self.apply(self.now.with_puzzle(puzzle))

    def reshape(self, reshape: Reshape) -> None:
        """Turn, mirror or resize the whole board, and with it any picture that it lies on."""
        self.settle()
        self._record(self.now.with_drawing(self.now.drawing.reshaped(reshape)), reshape)

    def describe(self, detail: Detail, text: str) -> None:
        """Set one of the puzzle's details. Typing in one field is one step."""
        self.settle()
        changed: dict[str, Any] = {detail: text}
        self.document.edit(replace(self.entry, **changed), topic=detail)
        self._stepped()

    def travel(self, step: Callable[[], None]) -> None:
        """Undo or redo a move of the game."""
        step()
        self._moved()
        self._stepped()

    def disclose(self) -> None:
        self.document.disclose()
        self._stepped()

    def peek(self) -> None:
        """The user has been shown a solution."""
        self._progress.seen_solutions.add(self.puzzle)

    def note_hint(self) -> None:
        self.game.note_hint()
        if not self.game.is_test:
            self.game.moved = True
        self.keep_progress()

    def keep_progress(self, *, finished: bool = False) -> None:
        if self.game.moved and not self.game.is_test:
            self._progress.record(self._as_listed(), self.game, finished=finished)

    def _as_listed(self) -> Entry:
        """With no title, the library knows a game as its tab does: by its file or picture."""
        tab = self.document
        if self.entry.title or tab.is_pack or tab.title.startswith(tab.untitled):
            return self.entry
        return replace(self.entry, title=tab.title)

    def catch_up(self) -> None:
        """Take in stored progress that could not be read before, unless a drag is under way."""
        if not self.game.is_test and not self.is_dragging:
            self._progress.catch_up(self.game)
            if self.now != self._settled():
                self._stepped()

    def show(self, document: Document | None, change: Change = Change.NOTHING) -> None:
        """Follow `document` to its puzzle, and tell the listeners what differs."""
        document = self._blank if document is None or document.at_cards else document
        loaded = (document, document.place) != (self.document, self._place)
        offer = document.shown_offer
        entry = offer.into(document.entry) if offer else document.entry
        game = document.shelf.game_of(offer) if offer else self._game_of(document)
        tracing = None if offer else document.tracing
        before = self.now
        if game is not self.game:
            self.game.clock.set_running(False)
            change |= Change.ATTEMPT
        if loaded:
            change = _EVERYTHING
        if offer != self.offer:
            change |= _EVERYTHING & ~Change.LOADED
        if entry != self.entry:
            change |= Change.DETAILS
        if tracing != self.tracing:
            change |= Change.TRACING
        if document.mode != self.mode:
            change |= Change.MODE
        if document.concealed != self.concealed:
            change |= Change.SOLUTION
        if self.concealed and not (document.concealed or loaded):
            # Even an edit that is undone at once has let the analysis show the answer.
            self._progress.seen_solutions.add(self.entry.puzzle)
        self.document = document
        self._place = document.place
        self.game = game
        self.entry = entry
        self.offer = offer
        self.tracing = tracing
        self.mode = document.mode
        self.concealed = document.concealed
        self.now = self._settled()
        change |= _differences(before, self.now)
        if self._has_come_to_a_solution(change):
            self.peek()
        if change:
            self._announce(change | Change.SETTLED)

    def _has_come_to_a_solution(self, change: Change) -> bool:
        """The editor shows the solution of whatever is not concealed."""
        if Change.MODE in change and self.mode == Mode.EDIT and not self.concealed:
            return True
        return Change.ATTEMPT in change and self.game.attempt.revealed

    def _game_of(self, document: Document) -> Game:
        game = document.game_to_resume
        if game is None:
            return document.begin_game(self._progress)
        if game is not self.game and not game.is_test:
            self._progress.catch_up(game)
        return game

    def _settled(self) -> Snapshot:
        return Snapshot(Drawing.of(self.entry), self.game.attempt)

    def _record(self, snapshot: Snapshot, reshape: Reshape | None = None) -> None:
        if self.is_blank:
            return
        if self.offer is None:
            self.document.edit(snapshot.drawing.into(self.entry), reshape=reshape)
        if snapshot.attempt != self.game.attempt:
            self.game.history.record(snapshot.attempt)
            self._moved()
        self._stepped(Change.SETTLED)

    def _moved(self) -> None:
        self.game.moved = True
        if self.game.is_test and self.offer is None:
            self.document.note_test_marks(self.game.attempt.marks)
        self.keep_progress()

    def _stepped(self, change: Change = Change.NOTHING) -> None:
        self.show(self.document, change)
        self._after_step()

    def _announce(self, change: Change) -> None:
        if change:
            for listener in self._listeners:
                listener(change)


def _differences(before: Snapshot, after: Snapshot) -> Change:
    change = Change.NOTHING
    if before.puzzle != after.puzzle:
        change |= Change.PUZZLE
    if before.drawing.solution != after.drawing.solution:
        change |= Change.SOLUTION
    if before.drawing.theme != after.drawing.theme:
        change |= Change.SOLUTION
    if before.attempt != after.attempt:
        change |= Change.ATTEMPT
    return change
