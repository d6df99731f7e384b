"""Many puzzles at once, on every core."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from evolomino.errors import EvolominoError
from evolomino.generate.generator import Generated, generate_puzzle
from evolomino.generate.settings import DEFAULT_SETTINGS, GeneratorSettings
from evolomino.search import Budget, Reason, StoppedError


class Order(NamedTuple):
    rows: int
    columns: int
    seed: int
    grade: str | None = None
    settings: GeneratorSettings = DEFAULT_SETTINGS
    time_limit: float | None = None


class Outcome(NamedTuple):
    order: Order
    result: Generated | EvolominoError | Reason
    seconds: float


def generate_all(orders: Sequence[Order]) -> Iterator[Outcome]:
    """The outcomes in order. Each depends on its seed alone, so the cores make no difference."""
    workers = min(len(orders), os.cpu_count() or 1)
    # Ctrl+C is for the parent, which ends the workers as it leaves the pool.
    ignore_interrupts = (signal.SIGINT, signal.SIG_IGN)
    with multiprocessing.get_context("spawn").Pool(
        workers, signal.signal, ignore_interrupts
    ) as pool:
        yield from pool.imap(fulfil, orders)


def fulfil(order: Order, progress: Callable[[float], None] = lambda share: None) -> Outcome:
    clock = Budget()
    result: Generated | EvolominoError | Reason
    try:
        result = generate_puzzle(**order._asdict(), progress=progress)
    except EvolominoError as error:
        result = error
    except StoppedError as stop:
        result = stop.reason
    return Outcome(order, result, clock.elapsed)
