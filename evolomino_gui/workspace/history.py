"""Undo and redo, as two stacks of steps that lead away from an immutable value."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Generic, TypeVar

from evolomino.errors import EvolominoError

Value = TypeVar("Value")

# Each way. All are written with every autosave, and nobody undoes more by hand.
MOST_STORED = 200


@dataclass(frozen=True, eq=False)
class MadeStep(Generic[Value]):
    """A step of this run, which has both of its ends at hand."""

    start: Value
    end: Value

    def taken_from(self, _start: Value) -> Value:
        return self.end


@dataclass(frozen=True, eq=False)
class StoredStep(Generic[Value]):
    """A step of an earlier run. Its end is worked out when it is taken, so a start stays quick."""

    patch: object
    apply: Callable[[Value, object], Value]

    def taken_from(self, start: Value) -> Value:
        """Raises EvolominoError if the patch is damaged."""
        return self.apply(start, self.patch)


Step = MadeStep[Value] | StoredStep[Value]


@dataclass(frozen=True)
class Trail(Generic[Value]):
    """The steps on either side of a value, the nearest last. Another thread may read it."""

    undo: tuple[Step[Value], ...] = ()
    redo: tuple[Step[Value], ...] = ()

    def __bool__(self) -> bool:
        return bool(self.undo or self.redo)


class History(Generic[Value]):
    def __init__(self, current: Value, trail: Trail[Value] | None = None) -> None:
        self.current = current
        self._undo = list(trail.undo) if trail else []
        self._redo = list(trail.redo) if trail else []
        self._topic: object = None

    @property
    def can_undo(self) -> bool:
        return bool(self._undo)

    @property
    def can_redo(self) -> bool:
        return bool(self._redo)

    @property
    def trail(self) -> Trail[Value]:
        """The steps that are kept for the next start."""
        return Trail(tuple(self._undo[-MOST_STORED:]), tuple(self._redo[-MOST_STORED:]))

    def earlier(self) -> Iterator[Value]:
        """What one undo after another would bring now. Another thread may go through it."""
        return _values_along(self.current, self._undo[::-1])

    def record(self, value: Value, topic: object = None) -> None:
        """Add a step, unless it changes nothing. Steps on one topic, like typing, merge."""
        if value == self.current:
            return
        if topic is not None and topic == self._topic:
            self.undo()
        self._redo.clear()
        self._topic = None
        # A merged step vanishes if it ends where it began.
        if value != self.current:
            self._undo.append(MadeStep(value, self.current))
            self.current = value
            self._topic = topic

    def undo(self) -> None:
        self._take(self._undo, way_back=self._redo)

    def redo(self) -> None:
        self._take(self._redo, way_back=self._undo)

    def _take(self, steps: list[Step[Value]], way_back: list[Step[Value]]) -> None:
        self._topic = None
        if not steps:
            return
        try:
            value = steps.pop().taken_from(self.current)
        except EvolominoError:
            # The steps beyond a damaged one have nothing to start from.
            steps.clear()
        else:
            way_back.append(MadeStep(value, self.current))
            self.current = value


def _values_along(value: Value, steps: Sequence[Step[Value]]) -> Iterator[Value]:
    with suppress(EvolominoError):
        for step in steps:
            value = step.taken_from(value)
            yield value
