"""Undo and redo steps as they are stored: each is a patch on the value that it starts from."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any, Generic
from weakref import WeakKeyDictionary

from evolomino.entry import COVER, Entry, Pack
from evolomino.errors import FormatError
from evolomino.formats.json_text import Record, field, record, text_field
from evolomino.formats.native import entry_from, entry_record
from evolomino.puzzle import Puzzle
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.history import (
    MOST_STORED,
    History,
    MadeStep,
    Step,
    StoredStep,
    Trail,
    Value,
)
from evolomino_gui.workspace.patches import damaged_step, difference, patched
from evolomino_gui.workspace.revision import Revision
from evolomino_gui.workspace.stored_tracing import tracing_from, tracing_record
from evolomino_gui.workspace.tracing import Tracing

# Every autosave writes all the steps, and only the newest should have to be worked out.
_patches = WeakKeyDictionary[MadeStep[Any], object]()


@dataclass(frozen=True)
class StepFormat(Generic[Value]):
    patch_between: Callable[[Value, Value], object]
    apply: Callable[[Value, object], Value]

    def to_record(self, trail: Trail[Value]) -> Record:
        """The keys to add to the record of the value that the steps start from."""
        ways = {"undo": trail.undo, "redo": trail.redo}
        return {key: list(map(self._patch_of, steps)) for key, steps in ways.items() if steps}

    def from_record(self, content: Record) -> Trail[Value]:
        """This never fails: damage to the history must not cost the work itself."""
        return Trail(self._steps_in(content.get("undo")), self._steps_in(content.get("redo")))

    def _patch_of(self, step: Step[Value]) -> object:
        if isinstance(step, StoredStep):
            return step.patch
        if step not in _patches:
            _patches[step] = self.patch_between(step.start, step.end)
        return _patches[step]

    def _steps_in(self, patches: object) -> tuple[Step[Value], ...]:
        if not isinstance(patches, list):
            return ()
        return tuple(StoredStep(patch, self.apply) for patch in patches[-MOST_STORED:])


@dataclass(frozen=True)
class StoredEdits:
    """A document's history without its present content, which the tab or its file holds."""

    trail: Trail[Revision]
    place: int
    at_cards: bool
    """With `place`, where the last step was made."""

    @classmethod
    def of(cls, history: History[Revision]) -> "StoredEdits | None":
        last = history.current
        return cls(history.trail, last.place, last.at_cards) if history.trail else None

    def last_revision(self, content: Pack, tracing: Tracing | None = None) -> Revision:
        return Revision(content, self.place, self.at_cards, tracing)

    def to_record(self) -> Record:
        return {**_edits().to_record(self.trail), **_where(self.place, at_cards=self.at_cards)}

    @classmethod
    def from_record(cls, value: object) -> "StoredEdits | None":
        """None if there is no history, or it is damaged."""
        try:
            content = record(value)
            place = field(content, "place", int, 0)
        except FormatError:
            return None
        return cls(_edits().from_record(content), place, bool(content.get("at_cards")))


def moves_on(puzzle: Puzzle) -> StepFormat[Attempt]:
    return StepFormat(partial(_move_between, puzzle), partial(_after_move, puzzle))


def _move_between(puzzle: Puzzle, start: Attempt, end: Attempt) -> object:
    return difference(start.to_record(puzzle), end.to_record(puzzle))


def _after_move(puzzle: Puzzle, start: Attempt, patch: object) -> Attempt:
    return Attempt.from_record(puzzle, record(patched(start.to_record(puzzle), patch)))


def _edits() -> StepFormat[Revision]:
    return StepFormat(_edit_between, _after_edit)


def _edit_between(start: Revision, end: Revision) -> object:
    patch: dict[str, object] = {"puzzles": _parts(start.content.entries, end.content.entries)}
    if cover := difference(_cover_of(start.content), _cover_of(end.content)):
        patch["cover"] = cover
    if tracing := difference(tracing_record(start.tracing), tracing_record(end.tracing)):
        patch["tracing"] = tracing
    return patch | _where(end.place, at_cards=end.at_cards)


def _after_edit(start: Revision, patch: object) -> Revision:
    edit = record(patch)
    entries: list[Entry] = []
    for part in field(edit, "puzzles", list):
        entries += _entries_of(record(part), start.content.entries)
    cover = record(patched(_cover_of(start.content), edit.get("cover", {})))
    pack = Pack(tuple(entries), **{key: text_field(cover, key) for key in COVER})
    tracing = tracing_from(record(patched(tracing_record(start.tracing), edit.get("tracing", {}))))
    return Revision(pack, field(edit, "place", int, 0), bool(edit.get("at_cards")), tracing)


def _cover_of(pack: Pack) -> Record:
    return {key: getattr(pack, key) for key in COVER}


def _where(place: int, *, at_cards: bool) -> dict[str, object]:
    where = {"place": place, "at_cards": at_cards}
    return {key: value for key, value in where.items() if value}


def _parts(old: tuple[Entry, ...], new: tuple[Entry, ...]) -> list[dict[str, Any]]:
    """The new puzzles in terms of the old, so that a step in a large pack stays small.

    A part is a run of old puzzles (`from`, `count`), an old one that is changed (`from`, `patch`),
    or one that is new (`puzzle`).
    """
    old_place_of = {id(entry): place for place, entry in enumerate(old)}
    parts: list[dict[str, Any]] = []
    run_goes_on_at = None
    for place, entry in enumerate(new):
        old_place = old_place_of.get(id(entry))
        if old_place is None and len(old) == len(new):
            patch = difference(entry_record(old[place]), entry_record(entry))
            parts.append({"from": place, "patch": patch})
        elif old_place is None:
            parts.append({"puzzle": entry_record(entry)})
        elif old_place == run_goes_on_at:
            parts[-1]["count"] += 1
        else:
            parts.append({"from": old_place, "count": 1})
        run_goes_on_at = None if old_place is None else old_place + 1
    return parts


def _entries_of(part: Record, old: tuple[Entry, ...]) -> tuple[Entry, ...]:
    if "puzzle" in part:
        return (entry_from(record(part["puzzle"])),)
    start = field(part, "from", int)
    stop = start + field(part, "count", int, 1)
    if not 0 <= start < stop <= len(old):
        raise damaged_step()
    if "patch" in part:
        return (entry_from(record(patched(entry_record(old[start]), part["patch"]))),)
    return old[start:stop]
