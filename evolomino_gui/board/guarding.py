"""Locks: a gesture leaves a locked clue as it is, and a locked empty cell clear."""

from collections.abc import Callable

from evolomino.puzzle import Cell
from evolomino_gui.board.gestures import Gesture
from evolomino_gui.workspace.sheet import Snapshot


class Guarding(Gesture):
    """Leaves out each step that would break a lock, with its images, and tells of the first."""

    def __init__(self, gesture: Gesture, tell: Callable[[Cell], None]) -> None:
        self._gesture = gesture
        self._tell = tell
        self._has_told = False

    def press(self, now: Snapshot, cell: Cell) -> Snapshot:
        return self._guarded(now, self._gesture.press(now, cell))

    def enter(self, now: Snapshot, left: Cell, cell: Cell) -> Snapshot:
        return self._guarded(now, self._gesture.enter(now, left, cell))

    def release(self, now: Snapshot) -> Snapshot:
        return self._guarded(now, self._gesture.release(now))

    def _guarded(self, before: Snapshot, after: Snapshot) -> Snapshot:
        broken = self._gesture.locks_broken(before, after)
        if not broken:
            return after
        self._gesture.take_back()
        if not self._has_told:
            self._has_told = True
            self._tell(min(broken))
        return before
