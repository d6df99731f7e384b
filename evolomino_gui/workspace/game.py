"""One puzzle being played: the attempts so far, and the clock."""

from dataclasses import replace

from evolomino.puzzle import Puzzle
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.history import History, Trail
from evolomino_gui.workspace.stopwatch import Stopwatch


class Game:
    def __init__(self, puzzle: Puzzle, *attempts: Attempt, is_test: bool = False) -> None:
        """The last of `attempts` is on the board, and undo leads back through the others."""
        self.puzzle = puzzle
        self.is_test = is_test
        self.history = History(attempts[0] if attempts else Attempt())
        for attempt in attempts[1:]:
            self.history.record(attempt)
        self.clock = Stopwatch(self.attempt.began)
        self.stored_at = 0.0
        """The date of the newest stored progress that this game has taken in or written."""
        self.moved = False
        """Whether it was really played. Only then is its progress stored."""
        self.hinted_at: float | None = None
        """The clock's reading at the last hint. It is outside the history, so undo leaves it."""
        self.covers_own_marks = False
        """Whether marks that came with the puzzle lie over the player's own."""

    @property
    def attempt(self) -> Attempt:
        return self.history.current

    @property
    def seconds(self) -> float:
        return max(self.clock.seconds - self.attempt.began, 0.0)

    @property
    def hinted(self) -> bool:
        return self.attempt.was_helped_by(self.hinted_at)

    def note_hint(self) -> None:
        self.hinted_at = self.clock.seconds

    def restore(self, attempt: Attempt, trail: Trail[Attempt], seconds: float = 0.0) -> None:
        """Become a stored game, with its history."""
        self.history = History(attempt, trail)
        self.clock = Stopwatch(attempt.began + seconds)

    def resume(self, attempt: Attempt, seconds: float) -> None:
        """Go on from marks that were made elsewhere. Undo leads back to any that were here."""
        if self.history.can_undo or self.attempt.marks:
            # The clock never goes back, or undo would lead to marks that took no time.
            reading = max(self.clock.seconds, seconds)
            self.history.record(replace(attempt, began=reading - seconds))
            self.clock = Stopwatch(reading)
        else:
            self.restore(attempt, Trail(), seconds)

    def shows(self, attempt: Attempt) -> bool:
        """Whether that is what is on the board, whenever it began."""
        return replace(attempt, began=self.attempt.began) == self.attempt
