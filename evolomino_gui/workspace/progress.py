"""Each puzzle's progress and best time, kept apart from the puzzle's own file."""

import time
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from heapq import nlargest
from pathlib import Path

from evolomino.entry import DETAILS, Detail, Entry, details_from
from evolomino.errors import StorageError
from evolomino.formats import json_text, only_entry, scan, write_link
from evolomino.formats.json_text import Record
from evolomino.formats.native import origin_from, origin_record, seconds_from
from evolomino.puzzle import Puzzle
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.game import Game
from evolomino_gui.workspace.history import Trail
from evolomino_gui.workspace.saved_file import written_at
from evolomino_gui.workspace.seen_solutions import SeenSolutions
from evolomino_gui.workspace.store import Store, cannot_keep, name_of
from evolomino_gui.workspace.stored_history import moves_on

VERSION = 1

# A record is dated at least this much after the last, even if the system's clock has gone back.
_LEAST_SECONDS_APART = 1e-3
# What is stored with the progress, to list the puzzle among those recently played.
_LISTED_DETAILS = tuple(detail for detail in DETAILS if detail != Detail.NOTES)


@dataclass(frozen=True)
class Progress:
    attempt: Attempt = field(default_factory=Attempt)
    seconds: float = 0.0
    best: float | None = None
    """The shortest time to a finish with no help."""
    saved_at: float = 0.0
    solved: bool = False
    """Whether it was ever finished, with hints or without."""
    may_be_a_setters: bool = False
    """Whether the first release stored it. That kept a setter's solution as progress too."""
    hinted_at: float | None = None
    """The game's clock at its last hint."""
    trail: Trail[Attempt] = field(default_factory=Trail)

    @property
    def hinted(self) -> bool:
        return self.attempt.was_helped_by(self.hinted_at)

    @property
    def is_over(self) -> bool:
        return self.solved or self.attempt.revealed

    @property
    def is_unfinished(self) -> bool:
        return bool(self.attempt.marks) and not self.is_over


class ProgressBook:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._folder = store.folder / "progress"
        self.seen_solutions = SeenSolutions(store)
        self._known: dict[Puzzle, Progress] = {}
        self._played: dict[Path, tuple[Entry, Progress]] = {}
        """What this run has recorded, which the disk may not have yet."""
        self._seen: dict[Puzzle, Progress] = {}
        """What was known before the last refresh."""
        self._locked: dict[Puzzle, StorageError] = {}

    def of(self, puzzle: Puzzle) -> Progress:
        """If its file is locked, this gives what was last read, and tries again the next time."""
        if puzzle not in self._known:
            path = self._path(puzzle)
            try:
                is_ahead = path in self._played and self._store.is_unwritten(path)
                self._known[puzzle] = self._played[path][1] if is_ahead else self._read(puzzle)
            except StorageError as error:
                if puzzle in self._seen:
                    return self._seen[puzzle]
                self._locked[puzzle] = error
                return Progress()
            self._locked.pop(puzzle, None)
        return self._known[puzzle]

    def refresh(self) -> None:
        """Forget what was read, since another window may have played."""
        self._seen |= self._known
        self._known.clear()

    def recent(self, count: int) -> tuple[Entry, ...]:
        """The puzzles played last, the newest first. No other copy of them may be left."""
        dates = {path: written_at(path) for path in self._paths()}
        for path, (_entry, progress) in self._played.items():
            dates[path] = max(dates.get(path, 0), progress.saved_at)
        entries: list[Entry | None] = []
        for path in nlargest(count, dates, dates.__getitem__):
            with suppress(StorageError):
                played = self._played.get(path)
                entries.append(
                    played[0] if played else self._store.read(path, VERSION, _entry_from)
                )
        return tuple(filter(None, entries))

    def solved(self) -> set[Puzzle]:
        """Every puzzle that was ever finished. Any thread may call this."""
        found = {entry.puzzle for entry, progress in [*self._played.values()] if progress.solved}
        for path in self._paths():
            with suppress(StorageError):
                if puzzle := self._store.read(path, VERSION, _puzzle_if_solved):
                    found.add(puzzle)
        return found

    def unfinished(self) -> list[Entry]:
        """Those on disk, the newest first. Any thread may call this."""
        found = []
        for path in sorted(self._paths(), key=written_at, reverse=True):
            with suppress(StorageError):
                if entry := self._store.read(path, VERSION, _entry_if_unfinished):
                    found.append(entry)
        return found

    def begin(self, entry: Entry, marked_at: float) -> Game:
        """Of the stored marks and any that the entry got at `marked_at`, the newer are shown."""
        game = Game(entry.puzzle)
        stored = self.of(entry.puzzle)
        is_newer = marked_at > stored.saved_at and entry.marks != stored.attempt.marks
        if entry.marks and not is_newer:
            game.resume(Attempt(entry.marks), entry.seconds)
        self.catch_up(game)
        if entry.marks and is_newer:
            game.resume(Attempt(entry.marks), entry.seconds)
            game.covers_own_marks = bool(stored.attempt.marks)
        return game

    def catch_up(self, game: Game) -> None:
        """Take in what another tab or window has played, or a locked file has held back."""
        stored = self.of(game.puzzle)
        if stored.saved_at <= game.stored_at:
            return
        game.stored_at = stored.saved_at
        if not game.moved and (stored.trail or game.shows(stored.attempt)):
            game.restore(stored.attempt, stored.trail, stored.seconds)
            game.hinted_at = stored.hinted_at
            return
        if not game.shows(stored.attempt):
            game.resume(stored.attempt, stored.seconds)
        if stored.hinted and not game.hinted:
            game.hinted_at = game.attempt.began

    def record(self, entry: Entry, game: Game, *, finished: bool = False) -> None:
        puzzle = game.puzzle
        earlier = self.of(game.puzzle)
        if error := self._locked.get(puzzle):
            # Writing now would replace marks that nobody has seen.
            self._store.on_trouble(cannot_keep(error))
            return
        best = earlier.best
        if finished and not game.hinted and puzzle not in self.seen_solutions:
            best = _least(best, game.seconds)
        game.stored_at = max(time.time(), earlier.saved_at + _LEAST_SECONDS_APART)
        progress = Progress(
            game.attempt,
            game.seconds,
            best,
            saved_at=game.stored_at,
            solved=earlier.solved or finished,
            hinted_at=game.hinted_at,
            trail=game.history.trail,
        )
        self._known[puzzle] = progress
        listed = Entry(puzzle, **details_from(entry.detail, _LISTED_DETAILS), origin=entry.origin)
        path = self._path(puzzle)
        self._played[path] = listed, progress
        self._store.write(path, partial(self._content, listed, progress))

    def _content(self, entry: Entry, progress: Progress) -> Record:
        stored = self._read(entry.puzzle, patient=True)
        return {
            "version": VERSION,
            "link": write_link(entry.puzzle),
            **details_from(entry.detail, _LISTED_DETAILS),
            **origin_record(entry.origin),
            **progress.attempt.to_record(entry.puzzle),
            "seconds": round(progress.seconds, 1),
            "best": _least(progress.best, stored.best),
            "solved": progress.solved or stored.solved,
            "hinted": progress.hinted,
            "hinted_at": progress.hinted_at,
            **moves_on(entry.puzzle).to_record(progress.trail),
        }

    def _read(self, puzzle: Puzzle, *, patient: bool = False) -> Progress:
        path = self._path(puzzle)

        def parse(content: Record) -> Progress:
            best = None if content.get("best") is None else seconds_from(content, "best")
            return Progress(
                Attempt.from_record(puzzle, content),
                seconds_from(content, "seconds"),
                best,
                saved_at=written_at(path),
                solved=_is_solved(content),
                may_be_a_setters="solved" not in content,
                hinted_at=_hinted_at(content),
                trail=moves_on(puzzle).from_record(content),
            )

        return self._store.read(path, VERSION, parse, patient=patient) or Progress()

    def _path(self, puzzle: Puzzle) -> Path:
        return self._folder / f"{name_of(puzzle)}.json"

    def _paths(self) -> Iterable[Path]:
        return self._folder.glob("*.json")


def _is_solved(content: Record) -> bool:
    return bool(content.get("solved")) or content.get("best") is not None


def _hinted_at(content: Record) -> float | None:
    if content.get("hinted_at") is not None:
        return seconds_from(content, "hinted_at")
    # Earlier releases stored only whether there was a hint.
    return 0.0 if content.get("hinted") else None


def _puzzle_if_solved(content: Record) -> Puzzle | None:
    return _entry_from(content).puzzle if _is_solved(content) else None


def _entry_if_unfinished(content: Record) -> Entry | None:
    if _is_solved(content):
        return None
    entry = _entry_from(content)
    return entry if Progress(Attempt.from_record(entry.puzzle, content)).is_unfinished else None


def _entry_from(content: Record) -> Entry:
    entry = only_entry(scan(json_text.text_field(content, "link")).pack, "progress")
    details = details_from(partial(json_text.text_field, content), _LISTED_DETAILS)
    return Entry(entry.puzzle, **details, origin=origin_from(content))


def _least(*times: float | None) -> float | None:
    return min((each for each in times if each is not None), default=None)
