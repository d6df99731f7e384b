"""Many puzzles at once, on every core."""

import multiprocessing
import os
import signal
from collections.abc import Callable, Iterator, Sequence
from threading import Event, Thread
from typing import NamedTuple

from evolomino.errors import EvolominoError
from evolomino.generate.generator import Generated, generate_puzzle
from evolomino.generate.settings import DEFAULT_SETTINGS, GeneratorSettings
from evolomino.language import Language, _, language_in_use, use_language
from evolomino.search import Budget, Reason, StoppedError

_POLL_SECONDS = 0.05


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
    budget, workers = Budget(cancel=cancel), min(len(orders), os.cpu_count() or 1)
    context = multiprocessing.get_context("spawn")
    with context.Pool(workers, _prepare_worker, [language_in_use()]) as pool:
        for done, job in enumerate([pool.apply_async(fulfil, [order]) for order in orders], 1):
            while not job.ready():
                budget.check()
                job.wait(_POLL_SECONDS)
            progress(done / len(orders))
            yield job.get()


def _prepare_worker(language: Language | None) -> None:
    use_language(language)
    # Ctrl+C is for the parent, which ends the workers as it leaves the pool.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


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
