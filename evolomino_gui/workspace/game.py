"""One puzzle being played: the attempts so far, and the clock."""

from dataclasses import replace

from evolomino.puzzle import Puzzle
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.history import History
from evolomino_gui.workspace.stopwatch import Stopwatch


class Game:
    def __init__(self, puzzle: Puzzle, *attempts: Attempt, is_test: bool = False) -> None:
        """The last of `attempts` is on the board, and undo leads back through the others."""
        self.puzzle = puzzle
        self.is_test = is_test
        self.history = History(attempts[0] if attempts else Attempt())
        for attempt in attempts[1:]:
            self.history.record(attempt)
        self.clock = Stopwatch()
        self.stored_at = 0.0
        """The date of the newest stored progress that this game has taken in or written."""
        self.moved = False
        """Whether it was really played. Only then is its progress stored."""
        # Undo does not take back help. It counts against the whole run from one restart to the
        # next, so these hold the `Attempt.began` of each run that had any.
        self._peeked: set[float] = set()
        self._hinted: set[float] = set()
        self.covers_own_marks = False
        """Whether marks that came with the puzzle lie over the player's own."""

    @property
    def attempt(self) -> Attempt:
        return self.history.current

    @property
    def seconds(self) -> float:
        return max(self.clock.seconds - self.attempt.began, 0.0)

    @property
    def revealed(self) -> bool:
        return self.attempt.began in self._peeked or self.attempt.revealed

    @property
    def hinted(self) -> bool:
        return self.attempt.began in self._hinted or self.attempt.hinted

    def note_peek(self) -> None:
        """The player has been shown a solution."""
        self._peeked.add(self.attempt.began)

    def note_hint(self) -> None:
        self._hinted.add(self.attempt.began)

    @property
    def standing(self) -> Attempt:
        """The attempt as it is stored."""
        return replace(self.attempt, revealed=self.revealed, hinted=self.hinted, began=0.0)

    def resume(self, attempt: Attempt, seconds: float) -> None:
        """Go on from marks that were made elsewhere. Undo leads back to any that were here."""
        if self.history.can_undo or self.attempt.marks:
            self.history.record(attempt)
        else:
            self.history = History(attempt)
        self.clock = Stopwatch(seconds)
