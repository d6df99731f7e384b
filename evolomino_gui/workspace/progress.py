"""Each puzzle's progress and best time, kept apart from the puzzle's own file."""

import hashlib
import time
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import partial
from heapq import nlargest
from pathlib import Path

from evolomino.entry import Entry
from evolomino.formats import json_text, only_entry, scan, write_link
from evolomino.formats.json_text import Record
from evolomino.formats.native import marks_from, marks_picture, seconds_from
from evolomino.puzzle import Puzzle
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.store import Store

_DETAILS = ("title", "author", "grade")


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

    def recent(self, count: int) -> tuple[Entry, ...]:
        """The puzzles played last, the newest first. No other copy of them may be left."""
        dated = []
        for path in (self._store.folder / "progress").glob("*.json"):
            with suppress(OSError):
                dated.append((path.stat().st_mtime, path))
        entries = (self._store.read(path, _entry_from) for _time, path in nlargest(count, dated))
        return tuple(filter(None, entries))

    def record(self, design: Entry, attempt: Attempt, seconds: float, *, finished: bool) -> None:
        puzzle = design.puzzle
        best = _least(self.of(puzzle).best, seconds if finished else None)
        progress = Progress(replace(attempt, began=0.0), seconds, best, time.time())
        self._known[puzzle] = progress
        self._store.write(self._path(puzzle), partial(self._content, design, progress))

    def _content(self, design: Entry, progress: Progress) -> Record:
        puzzle, attempt = design.puzzle, progress.attempt
        return {
            "link": write_link(puzzle),
            **{key: getattr(design, key) for key in _DETAILS},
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


def _entry_from(content: Record) -> Entry:
    entry = only_entry(scan(json_text.text_field(content, "link")).pack, "progress")
    title, author, grade = (json_text.text_field(content, key) for key in _DETAILS)
    return Entry(entry.puzzle, title, author, grade=grade)


def _least(*times: float | None) -> float | None:
    return min((each for each in times if each is not None), default=None)
