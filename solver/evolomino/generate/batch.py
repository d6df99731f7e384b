"""Many puzzles at once, on every core."""

import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, wait
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from threading import Event, Thread
from typing import NamedTuple

from evolomino.budget import Budget, Reason, StoppedError, collect_less_often
from evolomino.errors import EvolominoError
from evolomino.generate.new_puzzle import generate_puzzle
from evolomino.generate.order import Order
from evolomino.generate.results import Generated
from evolomino.language import Language, _, language_in_use, use_language

# How soon a cancel is noticed, against how often the waiting thread wakes.
_SECONDS_BETWEEN_POLLS = 0.05
# Windows cannot wait for more processes at once.
_MOST_WORKERS = 60


class Outcome(NamedTuple):
    order: Order
    result: Generated | EvolominoError | Reason
    seconds: float

    @property
    def trouble(self) -> str:
        """Why there is no puzzle, if there is none."""
        if isinstance(self.result, Generated):
            return ""
        cause = self.result.sentence if isinstance(self.result, Reason) else self.result
        return _("Seed {seed}: {cause}").format(seed=self.order.seed, cause=cause)


def generate_all(
    orders: Sequence[Order],
    progress: Callable[[float], None] = lambda share: None,
    cancel: Event | None = None,
) -> Iterator[Outcome]:
    """The outcomes in order. Each depends on its seed alone, so the cores make no difference."""
    if len(orders) == 1:
        yield fulfil(orders[0], progress, cancel)
        return
    budget = Budget(cancel=cancel)
    count = min(len(orders), _cores(), _MOST_WORKERS)
    context = multiprocessing.get_context("spawn")
    lifeline, our_end = context.Pipe(duplex=False)
    setup = language_in_use(), lifeline
    with lifeline, ProcessPoolExecutor(count, context, _prepare_worker, setup) as pool, our_end:
        with _interrupts_held():
            jobs = [pool.submit(fulfil, order) for order in orders]
        for done, (order, job) in enumerate(zip(orders, jobs, strict=True), 1):
            while not wait([job], _SECONDS_BETWEEN_POLLS).done:
                budget.check()
            progress(done / len(orders))
            was_killed = isinstance(job.exception(), BrokenExecutor)
            yield Outcome(order, Reason.FAILED, 0.0) if was_killed else job.result()


@contextmanager
def _interrupts_held() -> Iterator[None]:
    """Workers inherit this, and so print no traceback for a Ctrl+C while they start."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _prepare_worker(language: Language | None, lifeline: Connection) -> None:
    use_language(language)
    collect_less_often()
    # Ctrl+C is for the parent. However that stops, the lifeline closes and the worker ends.
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def hold_on() -> None:
        with suppress(EOFError, OSError):
            lifeline.recv_bytes()
        os._exit(0)

    Thread(target=hold_on, daemon=True).start()


def fulfil(
    order: Order,
    progress: Callable[[float], None] = lambda share: None,
    cancel: Event | None = None,
) -> Outcome:
    clock = Budget()
    result: Generated | EvolominoError | Reason
    try:
        result = generate_puzzle(**order._asdict(), progress=progress, cancel=cancel)
    except EvolominoError as error:
        result = error
    except StoppedError as stop:
        result = stop.reason
    return Outcome(order, result, clock.elapsed)
