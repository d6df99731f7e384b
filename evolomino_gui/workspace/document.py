"""What one tab holds: a puzzle or a pack, with its history and its file.

This is the only place that decides whether work is saved. Others read a document's fields, and
change them only through its methods.
"""

import time
from dataclasses import dataclass, replace
from enum import StrEnum

from evolomino.edits import Reshape
from evolomino.entry import Entry, Pack
from evolomino.formats import Format
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.captions import one_line
from evolomino_gui.workspace.drawing import Drawing, as_draft
from evolomino_gui.workspace.game import Game
from evolomino_gui.workspace.history import History
from evolomino_gui.workspace.offers import Offer, Shelf
from evolomino_gui.workspace.progress import ProgressBook
from evolomino_gui.workspace.revision import Revision
from evolomino_gui.workspace.saved_file import SavedFile
from evolomino_gui.workspace.shelves import Shelves
from evolomino_gui.workspace.tracing import Tracing


class Mode(StrEnum):
    PLAY = "play"
    EDIT = "edit"


@dataclass(frozen=True)
class Origin:
    """Where a document's content came from."""

    file: SavedFile | None = None
    name: str = ""
    marked_at: float = 0.0
    from_library: bool = False
    tracing: Tracing | None = None


_NOWHERE = Origin()


class Document:
    """A single puzzle is held as a pack of one, which never shows its cards."""

    def __init__(self, content: Entry | Pack, *, draft: bool, origin: Origin = _NOWHERE) -> None:
        """It starts out as saved, and in Edit if it is the user's own draft."""
        self.is_pack = isinstance(content, Pack)
        pack = content if isinstance(content, Pack) else Pack((content,))
        pack = _as_drafts(pack) if draft else pack
        self.history = History(Revision(pack, tracing=origin.tracing))
        self.file = origin.file
        self.saved: Pack | None = pack
        """The content as it was opened or last saved. None if this is the only copy."""
        self._received = None if draft else pack
        """The content as someone else made it. None for the user's own draft."""
        self.name = origin.name
        """What to call it while it has no title, and no file of our format."""
        self.marked_at = origin.marked_at
        """When any marks that came with it were made."""
        self.from_library = origin.from_library
        self.mode = Mode.EDIT if draft else Mode.PLAY
        self.place = 0
        """The index of the puzzle on the board, or of the selected card."""
        self.at_cards = self.is_pack
        self.concealed = not draft
        """A player who strays into the editor must not be shown the answer."""
        self.game: Game | None = None
        self.test_marks: Marks = NO_MARKS
        """The marks of the last test play in which a move was made."""
        self.shelves = Shelves()

    def restore_view(
        self, mode: Mode, place: int, *, at_cards: bool, concealed: bool, from_library: bool
    ) -> None:
        """Show what the last run showed. The pack may have lost that puzzle since."""
        self.mode = mode
        self.concealed = concealed
        self.from_library = from_library
        if place < len(self.content.entries):
            self.place = place
            self.at_cards = at_cards and self.is_pack
        elif self.is_draft:
            self.mode = Mode.EDIT

    def restore_history(self, history: History[Revision]) -> None:
        self.history = history

    def restore_test(self, marks: Marks, under_way: Game | None) -> None:
        self.test_marks = marks
        self.game = under_way

    @property
    def shelf(self) -> Shelf:
        """That of the puzzle on the board."""
        return self.shelves.at(self.place)

    @property
    def shown_offer(self) -> Offer | None:
        return self.shelf.shown

    def show_offer(self, offer: Offer | None) -> None:
        """Put it on the board, or with None the draft."""
        self.shelf.shown = offer
        if offer:
            self.shelf.is_open = True

    def apply_offer(self, offer: Offer) -> None:
        self.set_mode(Mode.EDIT)
        self.show_offer(None)
        if offer.drawing != Drawing.of(self.entry):
            self.edit(offer.into(self.entry))

    @property
    def content(self) -> Pack:
        return self.history.current.content

    @property
    def tracing(self) -> Tracing | None:
        return self.history.current.tracing

    @property
    def entry(self) -> Entry:
        """The puzzle on the board, or on the selected card."""
        return self.content.entries[self.place]

    @property
    def format(self) -> Format:
        return Format.EVOPACK if self.is_pack else Format.EVOLOMINO

    @property
    def title(self) -> str:
        named = one_line(self.file.path.stem if self.file else self.name)
        return self.own_title or named or self.untitled

    @property
    def own_title(self) -> str:
        return one_line(self.content.title if self.is_pack else self.entry.title)

    @property
    def untitled(self) -> str:
        return _("Untitled pack") if self.is_pack else _("Untitled")

    def rename(self, name: str) -> None:
        self.name = name

    @property
    def is_draft(self) -> bool:
        """Whether the user has made or changed it. Playing a draft is only a test."""
        return self.content != self._received and not self.is_traced

    @property
    def is_traced(self) -> bool:
        """Whether edits only correct the reading of someone else's puzzle from a picture."""
        return bool(self.tracing and self._received and not self.entry.drawn)

    @property
    def work(self) -> Pack:
        """The content, with any sketch that is under way in Play.

        With no arrow and no solution there is nothing to test, so marks made then are the solution.
        """
        game = self.game
        if game and game.is_test and game.attempt.marks and not game.puzzle.arrows:
            drawing = Drawing.of(self.entry)
            if not drawing.solution:
                return self._holding(drawing.with_solution(game.attempt.marks).into(self.entry))
        return self.content

    @property
    def has_only_test_marks(self) -> bool:
        """Whether the last test may be the only drawing of the solution."""
        if not (self.test_marks and self.is_draft):
            return False
        return not Drawing.of(self.work.entries[self.place]).solution

    @property
    def unsaved(self) -> bool:
        return self.work != self.saved

    @property
    def saves_as_draft(self) -> bool:
        return self.is_draft or (self.mode == Mode.EDIT and not self.concealed)

    def to_save(self) -> Pack:
        """A game is saved with the player's marks, and a draft never is."""
        if self.saves_as_draft:
            return _as_drafts(self.work)
        if self.is_pack or self.game is None or self.entry.drawn:
            return self.content
        marks = self.game.attempt.marks
        seconds = float(int(self.game.seconds)) if marks else 0.0
        return self._holding(replace(self.entry, marks=marks, seconds=seconds))

    def mark_saved(self, work: Pack, file: SavedFile, *, draft: bool) -> None:
        self.saved = work
        self.file = file
        self.from_library = False
        if draft:
            self._received = None

    def mark_unsaved(self) -> None:
        """No file holds a copy of it any more."""
        self.saved = None

    def conceal(self) -> None:
        self.concealed = True

    def disclose(self) -> None:
        self.concealed = False

    def claim(self) -> None:
        """It was opened as someone else's, and the user says that it is their own draft."""
        self._received = None
        self.disclose()
        self.set_mode(Mode.EDIT)

    @property
    def game_to_resume(self) -> Game | None:
        """Its game, unless the puzzle has changed since, or has become or ceased to be a draft."""
        game = self.game
        if game and game.puzzle == self.entry.puzzle and game.is_test == self.is_draft:
            return game
        return None

    def begin_game(self, progress: ProgressBook) -> Game:
        """A draft gets a clean test play, where undo brings back the marks of the last one."""
        puzzle = self.entry.puzzle
        if self.is_draft:
            last_test = Attempt(self.test_marks.fitted_to(puzzle))
            self.game = Game(puzzle, last_test, Attempt(), is_test=True)
        elif tracing := self.tracing:
            self.game = progress.begin(replace(self.entry, marks=tracing.marks), tracing.marked_at)
        else:
            self.game = progress.begin(self.entry, self.marked_at)
            if not self.is_pack:
                # The marks that came with it are taken in, and must not count as new again.
                self.marked_at = 0.0
        return self.game

    def begin_afresh(self) -> None:
        """With an empty board, whatever progress is stored."""
        self.game = Game(self.entry.puzzle)
        self.game.stored_at = time.time()

    def note_test_marks(self, marks: Marks) -> None:
        self.test_marks = marks

    def keep_sketch(self) -> None:
        if self.work != self.content:
            self.history.record(Revision(self.work, self.place, tracing=self.tracing))
            self.test_marks = NO_MARKS

    def keep_test_marks(self) -> None:
        self.edit(Drawing.of(self.entry).with_solution(self.test_marks).into(self.entry))

    def edit(self, entry: Entry, topic: object = None, reshape: Reshape | None = None) -> None:
        """Change the puzzle on the board, as one step. `reshape` tells how its cells have moved."""
        if self.is_traced and not entry.drawn.without(self.entry.puzzle.givens):
            # A given that was misread must not leave its square behind, as a setter's does.
            entry = replace(entry, drawn=NO_MARKS)
        elif Drawing.of(entry) != Drawing.of(self.entry):
            self.concealed = False
        # Typing in the same field of another puzzle is another step.
        topic_here = (topic, self.place) if topic else None
        tracing = self.tracing
        if tracing:
            played = self.game.attempt.marks if self.game and not self.game.is_test else None
            tracing = tracing.after_edit(self.entry.puzzle, entry.puzzle, reshape, played)
        self.history.record(Revision(self._holding(entry), self.place, tracing=tracing), topic_here)

    def confirm(self, cells: Cells) -> None:
        """The user says that these match the picture."""
        if self.tracing:
            self.history.record(Revision(self.content, tracing=self.tracing.confirming(cells)))

    def read_again(self, puzzle: Puzzle, tracing: Tracing) -> None:
        if self.game and not self.game.moved:
            # Its marks are those of the last reading.
            self.game = None
        entry = Drawing(puzzle).into(self.entry)
        self.history.record(Revision(self._holding(entry), tracing=tracing))

    def remove_picture(self) -> None:
        """What was traced goes on as if it had been opened from a link, with the player's marks."""
        content = self.content
        if self.is_traced:
            if self.game and not self.game.stored_at:
                content = self._holding(replace(self.entry, marks=self.game.attempt.marks))
            self._received = content
        self.history.record(Revision(content))

    def arrange(self, pack: Pack, place: int, topic: object = None) -> None:
        """Change the pack's cards or cover as one step, and select the card at `place`."""
        self.show_cards()
        before = self.content
        self.history.record(Revision(pack, place, at_cards=True), topic)
        self.shelves.follow_cards(before, self.content)
        self.mode = Mode.EDIT
        self.place = self._within(place)

    def set_mode(self, mode: Mode) -> None:
        if mode == Mode.PLAY and self.at_cards and self.is_draft:
            if not self.content.entries:
                return
            self.show_puzzle(self.place)
        if mode != self.mode and self.game and self.game.is_test:
            self.keep_sketch()
            self.game = None
        self.mode = mode

    def show_puzzle(self, place: int) -> None:
        self._leave_puzzle()
        self.place = place
        self.at_cards = False

    def show_cards(self) -> None:
        self._leave_puzzle()
        self.at_cards = True
        if self.is_draft:
            self.mode = Mode.EDIT

    def undo(self) -> None:
        undone = self.history.current
        self.history.undo()
        if self.history.current is not undone:
            self._follow_step(undone, undone.content)

    def redo(self) -> None:
        before = self.history.current
        self.history.redo()
        if self.history.current is not before:
            self._follow_step(self.history.current, before.content)

    def _follow_step(self, made: Revision, before: Pack) -> None:
        """Go to where the step was made, so that it is seen to be undone."""
        if (made.place, made.at_cards) != (self.place, self.at_cards):
            self.test_marks = NO_MARKS
            self.game = None
        self.show_offer(None)
        if made.at_cards:
            self.shelves.follow_cards(before, self.content)
        self.place = self._within(made.place)
        self.at_cards = made.at_cards

    def _leave_puzzle(self) -> None:
        self.show_offer(None)
        self.keep_sketch()
        self.test_marks = NO_MARKS
        self.game = None
        self.concealed = not self.is_draft

    def _within(self, place: int) -> int:
        """The nearest place that the pack has."""
        return max(0, min(place, len(self.content.entries) - 1))

    def _holding(self, entry: Entry) -> Pack:
        """The content, with `entry` in place of the current puzzle."""
        entries = self.content.entries
        place = self.place
        return replace(self.content, entries=(*entries[:place], entry, *entries[place + 1 :]))


def _as_drafts(pack: Pack) -> Pack:
    return replace(pack, entries=tuple(map(as_draft, pack.entries)))
