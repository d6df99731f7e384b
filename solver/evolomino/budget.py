"""What a search may spend: time, memory, and the caller's patience."""

import gc
import math
import time
from enum import StrEnum
from threading import Event

import psutil

from evolomino.language import _

MEMORY_LIMIT = 1536 * 1024 * 1024
"""The bytes by which the process may grow while it answers one question.

More would decide more open boards, and risk swapping on a small computer.
"""

# Each check asks the system. Asking less often is cheaper, and lets memory overshoot further.
_SECONDS_BETWEEN_MEMORY_CHECKS = 0.05
# Python's own is far lower. More saves time, and leaves cyclic garbage in memory for longer.
_NEW_OBJECTS_BETWEEN_COLLECTIONS = 20_000


class Reason(StrEnum):
    """Why a question was left undecided."""

    TIME = "time"
    MEMORY = "memory"
    CANCELLED = "cancelled"
    FAILED = "failed"

    @property
    def sentence(self) -> str:
        return {
            Reason.TIME: _("The time limit ran out."),
            Reason.MEMORY: _("The search ran out of memory: the board has too many possibilities."),
            Reason.CANCELLED: _("The search was cancelled."),
            Reason.FAILED: _("The solver stopped without an answer."),
        }[self]


class StoppedError(Exception):
    """The budget ran out, or the work was cancelled."""

    def __init__(self, reason: Reason) -> None:
        super().__init__(reason)
        self.reason = reason


class Budget:
    def __init__(self, time_limit: float | None = None, cancel: Event | None = None) -> None:
        self._started = time.perf_counter()
        self._deadline = math.inf if time_limit is None else self._started + time_limit
        self._cancel = cancel or Event()
        self._next_memory_check = self._started + _SECONDS_BETWEEN_MEMORY_CHECKS
        self._least_memory = math.inf

    @property
    def elapsed(self) -> float:
        return time.perf_counter() - self._started

    @property
    def remaining(self) -> float:
        return self._deadline - time.perf_counter()

    def check(self) -> None:
        """Raise if the work must stop. Cheap enough for inner loops."""
        if self._cancel.is_set():
            raise StoppedError(Reason.CANCELLED)
        now = time.perf_counter()
        if now >= self._deadline:
            raise StoppedError(Reason.TIME)
        if now >= self._next_memory_check:
            self._next_memory_check = now + _SECONDS_BETWEEN_MEMORY_CHECKS
            memory = psutil.Process().memory_info().rss
            self._least_memory = min(self._least_memory, memory)
            if memory - self._least_memory > MEMORY_LIMIT:
                raise StoppedError(Reason.MEMORY)


def collect_less_often() -> None:
    """For our programs. Reasoning makes so many objects that collecting takes a fifth of it."""
    gc.set_threshold(_NEW_OBJECTS_BETWEEN_COLLECTIONS)
