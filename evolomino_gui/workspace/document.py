"""The open puzzle, its history, and whether it is being played or edited."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Flag, StrEnum, auto

from evolomino.edits import Reshape
from evolomino.entry import Entry
from evolomino.puzzle import NO_MARKS, Marks, Puzzle
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.history import History
from evolomino_gui.workspace.stopwatch import Stopwatch


class Mode(StrEnum):
    PLAY = "play"
    EDIT = "edit"


class Change(Flag):
    NOTHING = 0
    PUZZLE = auto()
    ATTEMPT = auto()
    DETAILS = auto()
    MODE = auto()
    LOADED = auto()
    SETTLED = auto()
    """A step is complete. Changes in the middle of a drag come without this."""


@dataclass(frozen=True)
class Snapshot:
    design: Entry
    """What the setter made. Its own marks are always empty."""
    attempt: Attempt = field(default_factory=Attempt)
    made_in: Mode = field(default=Mode.PLAY, compare=False)

    @property
    def puzzle(self) -> Puzzle:
        return self.design.puzzle

    def with_puzzle(self, puzzle: Puzzle) -> "Snapshot":
        if puzzle == self.puzzle:
            return self
        # A stored solution and grade were those of the old board.
        design = replace(self.design, puzzle=puzzle, solution=None, grade="")
        return Snapshot(design, self.attempt.mapped(lambda marks: marks.fitted_to(puzzle)))

    def with_marks(self, marks: Marks) -> "Snapshot":
        return self.with_attempt(self.attempt.marked(marks.without(self.puzzle.clues)))

    def with_attempt(self, attempt: Attempt) -> "Snapshot":
        return replace(self, attempt=attempt)

    def reshaped(self, reshape: Reshape) -> "Snapshot":
        moved = self.attempt.mapped(
            lambda marks: Marks(reshape.cells(marks.squares), reshape.cells(marks.dots))
        )
        return self.with_attempt(moved).with_puzzle(reshape.puzzle(self.puzzle))


def design_of(entry: Entry) -> Entry:
    return replace(entry, marks=NO_MARKS, seconds=0.0)


class Document:
    def __init__(self, entry: Entry) -> None:
        self.mode = Mode.PLAY
        self.clock = Stopwatch()
        self.now = Snapshot(design_of(entry))
        """What is on the board, half a drag included."""
        self.history = History(self.now)
        self._listeners: list[Callable[[Change], None]] = []

    @property
    def puzzle(self) -> Puzzle:
        return self.now.puzzle

    @property
    def marks(self) -> Marks:
        return self.now.attempt.marks

    @property
    def seconds(self) -> float:
        return max(self.clock.seconds - self.now.attempt.began, 0.0)

    @property
    def entry(self) -> Entry:
        """The puzzle with the player's progress, as a file holds it."""
        seconds = float(int(self.seconds)) if self.marks else 0.0
        return replace(self.now.design, marks=self.marks, seconds=seconds)

    def subscribe(self, listener: Callable[[Change], None]) -> None:
        self._listeners.append(listener)

    def load(self, entry: Entry, mode: Mode, attempts: list[Attempt], seconds: float) -> None:
        """The last of `attempts` goes on the board, and undo leads back through the others."""
        first, *later = [Snapshot(design_of(entry), each) for each in attempts or [Attempt()]]
        self.history = History(first)
        for snapshot in later:
            self.history.record(snapshot)
        self.mode, self.clock, self.now = mode, Stopwatch(seconds), self.history.current
        self._announce(~Change.NOTHING)

    def set_mode(self, mode: Mode) -> None:
        self.settle()
        self._show(self.now, Change.SETTLED, mode)

    def draft(self, snapshot: Snapshot) -> None:
        """Show the state in the middle of a gesture. `settle` makes it a step."""
        self._show(snapshot, Change.NOTHING, self.mode)

    def settle(self) -> None:
        if self.now != self.history.current:
            self.history.record(replace(self.now, made_in=self.mode))
            self._announce(Change.SETTLED)

    def apply(self, snapshot: Snapshot, topic: object = None) -> None:
        self.settle()
        self.history.record(replace(snapshot, made_in=self.mode), topic)
        self._show(snapshot, Change.SETTLED, self.mode)

    def edit(self, puzzle: Puzzle) -> None:
        self.apply(self.now.with_puzzle(puzzle))

    def undo(self) -> None:
        """Also goes to the mode that the step was made in, so that it is seen to be undone."""
        self.settle()
        if self.history.can_undo:
            mode = self.history.current.made_in
            self.history.undo()
            self._show(self.history.current, Change.SETTLED, mode)

    def redo(self) -> None:
        self.settle()
        if self.history.can_redo:
            self.history.redo()
            self._show(self.history.current, Change.SETTLED, self.history.current.made_in)

    def _show(self, snapshot: Snapshot, change: Change, mode: Mode) -> None:
        differences = {
            Change.PUZZLE: snapshot.puzzle != self.puzzle,
            Change.ATTEMPT: snapshot.attempt != self.now.attempt,
            Change.DETAILS: snapshot.design != self.now.design,
            Change.MODE: mode != self.mode,
        }
        self.now, self.mode = snapshot, mode
        for kind, differs in differences.items():
            if differs:
                change |= kind
        if any(differences.values()):
            self._announce(change)

    def _announce(self, change: Change) -> None:
        for listener in self._listeners:
            listener(change)
