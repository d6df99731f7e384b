"""The one background runner. Work goes in lanes, and each lane runs only its latest job.

A lane runs one thread at a time: a new job cancels the last, and waits for it to end.
"""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass, field
from functools import partial
from threading import Event, Thread
from typing import Any, TypeVar

from PySide6.QtCore import QCoreApplication, QEventLoop, QObject, Qt, Signal

from evolomino.budget import Reason, StoppedError
from evolomino.errors import EvolominoError

Value = TypeVar("Value")

# `wait_for` handles no events during a wait that is too short to notice. After that the window
# paints at about a screen's rate, which leaves most of the time to the work.
_SECONDS_BEFORE_PAINTING = 0.1
_SECONDS_A_FRAME = 0.015


@dataclass(frozen=True)
class Job:
    """What the work itself sees."""

    post: Callable[[Callable[[], object]], None]
    """Runs a function on the GUI thread, unless the job is stale by then."""
    time_limit: float | None = None
    """In seconds. The lane does not enforce it: the work passes it on to the library."""
    cancel: Event = field(default_factory=Event)


class Jobs(QObject):
    _posted = Signal(object)

    def __init__(self, parent: QObject, on_error: Callable[[str], None]) -> None:
        super().__init__(parent)
        self.on_error = on_error
        self.closed = False
        self._lanes: list[Lane] = []
        self._posted.connect(self._call, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return any(lane.thread for lane in self._lanes)

    def lane(self) -> "Lane":
        self._lanes.append(Lane(self))
        return self._lanes[-1]

    def post(self, function: Callable[[], object]) -> None:
        """Run `function` on the GUI thread. Any thread may call this."""
        self._posted.emit(function)

    def shut_down(self) -> None:
        self.closed = True
        for lane in self._lanes:
            lane.cancel()
        for lane in self._lanes:
            if lane.thread:
                lane.thread.join()

    def _call(self, function: Callable[[], object]) -> None:
        if not self.closed:
            function()


class Lane:
    def __init__(self, jobs: Jobs) -> None:
        self.thread: Thread | None = None
        self._jobs = jobs
        self._current: Job | None = None
        self._waiting: Thread | None = None

    def start(
        self,
        work: Callable[[Job], Value],
        done: Callable[[Value], None] = lambda value: None,
        failed: Callable[[str], None] | None = None,
        *,
        time_limit: float | None = None,
    ) -> None:
        """Drop the lane's job for this one, which begins as soon as the other has wound down."""
        self.cancel()
        if self._jobs.closed:
            return

        def post(function: Callable[[], object]) -> None:
            self._jobs.post(lambda: function() if job is self._current else None)

        job = Job(post, time_limit)
        self._current = job
        arguments = job, work, done, failed or self._jobs.on_error
        self._waiting = Thread(target=self._run, args=arguments, name="job")
        self._begin_waiting()

    def cancel(self) -> None:
        if self._current:
            self._current.cancel.set()
        self._current = None
        self._waiting = None

    def _run(
        self,
        job: Job,
        work: Callable[[Job], Any],
        done: Callable[[Any], None],
        failed: Callable[[str], None],
    ) -> None:
        try:
            job.post(partial(done, work(job)))
        except StoppedError as stop:
            job.post(partial(failed, stop.reason.sentence))
        except EvolominoError as error:
            job.post(partial(failed, str(error)))
        except Exception as error:
            job.post(partial(failed, Reason.FAILED.sentence))
            self._jobs.post(partial(_raise, error))
        finally:
            self._jobs.post(self._finish)

    def _finish(self) -> None:
        if self.thread:
            self.thread.join()
        self.thread = None
        self._begin_waiting()

    def _begin_waiting(self) -> None:
        if self.thread is None and self._waiting:
            self.thread = self._waiting
            self._waiting = None
            self.thread.start()


def wait_for(work: Callable[[], Value]) -> Value:
    """Do something short that the next step depends on. The window paints, but takes no input."""
    with ThreadPoolExecutor(1, "waited for") as pool:
        future = pool.submit(work)
        patience = _SECONDS_BEFORE_PAINTING
        while not wait([future], patience).done:
            QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            patience = _SECONDS_A_FRAME
    return future.result()


def _raise(error: Exception) -> None:
    raise error
