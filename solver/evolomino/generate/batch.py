"""Many puzzles at once, on every core."""

from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, wait
from itertools import count, islice
from threading import Event
from typing import NamedTuple

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.errors import EvolominoError
from evolomino.generate.new_puzzle import generate_puzzle
from evolomino.generate.order import Order
from evolomino.generate.proposing import Brief, propose
from evolomino.generate.results import Generated, Proposal
from evolomino.generate.workers import SECONDS_BETWEEN_POLLS, cores, interrupts_held, worker_pool
from evolomino.language import _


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
    with worker_pool(min(len(orders), cores())) as pool:
        with interrupts_held():
            jobs = [pool.submit(fulfil, order) for order in orders]
        for done, (order, job) in enumerate(zip(orders, jobs, strict=True), 1):
            while not wait([job], SECONDS_BETWEEN_POLLS).done:
                budget.check()
            progress(done / len(orders))
            was_killed = isinstance(job.exception(), BrokenExecutor)
            yield Outcome(order, Reason.FAILED, 0.0) if was_killed else job.result()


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


Try = Proposal | EvolominoError | Reason
"""What one seed gives for a brief."""


def tries_at(
    brief: Brief, first_seed: int, time_limit: float | None, cancel: Event
) -> Generator[Try, None, None]:
    """One for each seed from `first_seed` on, as they come, until the caller closes it.

    The first is made in this thread, since a worker takes a moment to start.
    """
    budget = Budget(cancel=cancel)
    seeds = count(first_seed + 1)
    running: set[Future[Try]] = set()
    with worker_pool(cores()) as pool:

        def keep_busy(workers: int) -> None:
            with interrupts_held():
                for seed in islice(seeds, workers - len(running)):
                    running.add(pool.submit(_try_at, brief, seed, time_limit))

        keep_busy(cores() - 1)
        yield _try_at(brief, first_seed, time_limit, cancel)
        while True:
            budget.check()
            try:
                keep_busy(cores())
                for job in wait(running, SECONDS_BETWEEN_POLLS, FIRST_COMPLETED).done:
                    running.remove(job)
                    yield job.result()
            except BrokenExecutor:
                yield Reason.FAILED
                return


def _try_at(brief: Brief, seed: int, time_limit: float | None, cancel: Event | None = None) -> Try:
    try:
        return propose(brief, seed, time_limit, cancel)
    except EvolominoError as error:
        return error
    except StoppedError as stop:
        return stop.reason
