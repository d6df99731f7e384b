"""The compact model on a whole corpus, checked against its known answers."""

import time
from collections.abc import Sequence
from threading import Event, Timer

from tqdm import tqdm

from build_scripts.bench.corpus import Case
from build_scripts.bench.runs import WrongAnswerError, run_compact
from build_scripts.bench.tables import table
from evolomino import Puzzle, forced_cells, verify

_SLOWEST_LISTED = 5
# Seconds into a search. They spread over its phases, and the suite waits for their sum.
_CANCEL_MOMENTS = (0.01, 0.1, 0.3, 1, 2, 4, 8, 16)


def check_verdicts(cases: Sequence[Case], limit: float) -> str:
    runs = {case: run_compact(case, limit) for case in tqdm(cases, "verdicts")}
    for case in cases:
        if case.forced:
            forced = forced_cells(case.puzzle, time_limit=limit)
            if forced is None or forced.picture(case.puzzle) != case.forced:
                raise WrongAnswerError(f"{case.name}: not the known forced cells")
    slowest = sorted(cases, key=lambda case: -runs[case].seconds)[:_SLOWEST_LISTED]
    rows: list[list[object]] = [
        ["Puzzles", len(cases)],
        ["Checked against a known verdict", sum(case.verdict is not None for case in cases)],
        ["Undecided", sum(not run.finished for run in runs.values())],
        ["Peak memory (MB)", max(run.megabytes for run in runs.values())],
        *([f"Verdict on {case.name} (s)", runs[case].seconds] for case in slowest),
        ["Verdict on an empty 50x50 with one arrow (s)", verify(_open_board(50, [])).seconds],
        ["Slowest return from Cancel (s)", max(map(_cancel_delay, _CANCEL_MOMENTS))],
    ]
    return table(["Measure", "Value"], rows)


def _open_board(side: int, givens: list[tuple[int, int]]) -> Puzzle:
    return Puzzle(
        side, side, (tuple((4, column) for column in range(2, 9)),), givens=frozenset(givens)
    )


def _cancel_delay(after: float) -> float:
    """Cancel a search that would run for a long time: far givens on all sides of one arrow."""
    cancel = Event()
    timer = Timer(after, cancel.set)
    started = time.perf_counter()
    timer.start()
    verify(_open_board(40, [(4, 39), (39, 39), (39, 0), (20, 21), (0, 20)]), cancel=cancel)
    timer.cancel()
    return time.perf_counter() - started - after
