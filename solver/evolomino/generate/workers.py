"""Processes that generate on the other cores, and end with the work that they were started for."""

import multiprocessing
import os
import signal
import sys
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager, suppress
from multiprocessing.connection import Connection
from threading import Thread

from evolomino.budget import collect_less_often
from evolomino.language import Language, language_in_use, use_language

SECONDS_BETWEEN_POLLS = 0.05
"""How soon a cancel is noticed, against how often the waiting thread wakes."""
# Windows cannot wait for more processes at once.
_MOST_WORKERS = 60


def cores() -> int:
    count = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(count or 1, _MOST_WORKERS)


@contextmanager
def worker_pool(count: int) -> Iterator[ProcessPoolExecutor]:
    """Leaving it ends the workers at once, whatever they are doing."""
    context = multiprocessing.get_context("spawn")
    lifeline, our_end = context.Pipe(duplex=False)
    setup = language_in_use(), lifeline
    with lifeline, ProcessPoolExecutor(count, context, _prepare_worker, setup) as pool, our_end:
        yield pool


@contextmanager
def interrupts_held() -> Iterator[None]:
    """Workers inherit this, and so print no traceback for a Ctrl+C while they start."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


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
