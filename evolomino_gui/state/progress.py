"""Each puzzle's progress and best time, kept apart from the puzzle's own file."""

import hashlib
import time
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from evolomino.formats import json_text, write_link
from evolomino.formats.json_text import Record
from evolomino.formats.native import marks_from, marks_picture, seconds_from
from evolomino.puzzle import Puzzle
from evolomino_gui.state.attempt import Attempt
from evolomino_gui.state.store import Store


@dataclass(frozen=True)
class Progress:
    attempt: Attempt = field(default_factory=Attempt)
    seconds: float = 0.0
    best: float | None = None
    """The shortest time to a finish that was not revealed."""
    saved_at: float = 0.0


class ProgressBook:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._known: dict[Puzzle, Progress] = {}

    def of(self, puzzle: Puzzle) -> Progress:
        if puzzle not in self._known:
            self._known[puzzle] = self._read(puzzle)
        return self._known[puzzle]

    def refresh(self) -> None:
        """Another window may have played since."""
        self._store.flush()
        self._known.clear()

    def record(self, puzzle: Puzzle, attempt: Attempt, seconds: float, *, finished: bool) -> None:
        best = _least(self.of(puzzle).best, seconds if finished else None)
        progress = Progress(replace(attempt, began=0.0), seconds, best, time.time())
        self._known[puzzle] = progress
        self._store.write(self._path(puzzle), partial(self._content, puzzle, progress))

    def _content(self, puzzle: Puzzle, progress: Progress) -> Record:
        attempt = progress.attempt
        return {
            "link": write_link(puzzle),
            "marks": marks_picture(puzzle, attempt.marks),
            "trials": [marks_picture(puzzle, marks) for marks in attempt.trials],
            "revealed": attempt.revealed,
            "seconds": round(progress.seconds, 1),
            "best": _least(progress.best, self._read(puzzle).best),
        }

    def _read(self, puzzle: Puzzle) -> Progress:
        path = self._path(puzzle)

        def parse(content: Record) -> Progress:
            pictures = [content.get("marks"), *json_text.field(content, "trials", list, [])]
            marks, *trials = (
                marks_from(puzzle, each if isinstance(each, list) else []) for each in pictures
            )
            best = None if content.get("best") is None else seconds_from(content, "best")
            attempt = Attempt(marks, tuple(trials), bool(content.get("revealed")))
            return Progress(attempt, seconds_from(content, "seconds"), best, path.stat().st_mtime)

        return self._store.read(path, parse) or Progress()

    def _path(self, puzzle: Puzzle) -> Path:
        name = hashlib.sha256(write_link(puzzle).encode()).hexdigest()[:32]
        return self._store.folder / "progress" / f"{name}.json"


def _least(*times: float | None) -> float | None:
    return min((each for each in times if each is not None), default=None)
