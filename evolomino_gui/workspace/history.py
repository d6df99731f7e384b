"""Undo and redo as an index into a list of immutable values."""

from typing import Generic, TypeVar

Value = TypeVar("Value")


class History(Generic[Value]):
    def __init__(self, first: Value) -> None:
        self._values = [first]
        self._index = 0
        self._topic: object = None

    @property
    def current(self) -> Value:
        return self._values[self._index]

    @property
    def next(self) -> Value:
        """What redo would bring."""
        return self._values[self._index + 1]

    @property
    def can_undo(self) -> bool:
        return self._index > 0

    @property
    def can_redo(self) -> bool:
        return self._index < len(self._values) - 1

    def record(self, value: Value, topic: object = None) -> None:
        """Add a step, unless it changes nothing. Steps on one topic, like typing, merge."""
        if value == self.current:
            return
        if topic is not None and topic == self._topic:
            self._index -= 1
        del self._values[self._index + 1 :]
        self._topic = None
        # A merged step vanishes if it ends where it began.
        if value != self.current:
            self._values.append(value)
            self._index += 1
            self._topic = topic

    def undo(self) -> None:
        if self.can_undo:
            self._index -= 1
        self._topic = None

    def redo(self) -> None:
        if self.can_redo:
            self._index += 1
        self._topic = None
