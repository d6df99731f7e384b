"""The compact model and the techniques on a whole corpus, checked against its known answers."""

import time
from collections import Counter
from collections.abc import Sequence
from threading import Event, Timer

from tqdm import tqdm

from build_scripts.bench.corpus import Case, by_size
from build_scripts.bench.runs import WrongAnswerError, run_compact
from build_scripts.bench.tables import median, percentile, table
from evolomino import Grade, Puzzle, Verdict, explain, forced_cells, hint, verify
from evolomino.deduce import SEARCH, Step
from evolomino.puzzle import NO_MARKS

_HINT_SIZE = (10, 10)


def check_verdicts(cases: Sequence[Case], limit: float) -> str:
    runs = {case: run_compact(case, limit) for case in tqdm(cases, "verdicts")}
    for case in cases:
        if case.forced:
            forced = forced_cells(case.puzzle, time_limit=limit)
            if forced is None or forced.picture(case.puzzle) != case.forced:
                raise WrongAnswerError(f"{case.name}: not the known forced cells")
    slowest = sorted(cases, key=lambda case: -runs[case].seconds)[:5]
    rows: list[list[object]] = [
        ["Puzzles", len(cases)],
        ["Checked against a known verdict", sum(case.verdict is not None for case in cases)],
        ["Undecided", sum(not run.finished for run in runs.values())],
        ["Peak memory (MB)", max(run.megabytes for run in runs.values())],
        *([f"Verdict on {case.name} (s)", runs[case].seconds] for case in slowest),
        ["Verdict on an empty 50x50 with one arrow (s)", verify(_open_board(50, [])).seconds],
        [
            "Slowest return from Cancel (s)",
            max(map(_cancel_delay, (0.01, 0.1, 0.3, 1, 2, 4, 8, 16))),
        ],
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


def measure_hints(cases: Sequence[Case]) -> str:
    rows, times, used, puzzles_using = [], [], Counter[str](), Counter[str]()
    for size, group in tqdm(by_size(cases).items(), "solving paths"):
        unique = [case for case in group if verify(case.puzzle).verdict == Verdict.UNIQUE]
        explained = {case: explain(case.puzzle) for case in unique}
        paths = {case: each.steps for case, each in explained.items()}
        for case, steps in paths.items():
            _check_steps(case, steps)
            used.update(step.technique for step in steps)
            puzzles_using.update({step.technique for step in steps})
            times += _hint_times(case.puzzle, steps) if size == _HINT_SIZE else []
        grades = Counter(each.grade for each in explained.values())
        unaided = sum(all(step.technique != SEARCH for step in steps) for steps in paths.values())
        if paths:
            share = f"{unaided / len(paths):.0%}"
            rows.append(
                [
                    "{}x{}".format(*size),
                    len(paths),
                    unaided,
                    share,
                    *(grades[grade] for grade in Grade),
                ]
            )
    techniques = [
        [f"`{name}`", f"{count / used.total():.1%}", puzzles_using[name]]
        for name, count in used.most_common()
    ]
    parts = [
        table(["Size", "Unique puzzles", "With no search", "Share", *Grade], rows),
        table(["Technique", "Share of steps", "Puzzles that use it"], techniques),
    ]
    if times:
        figures = [["10x10", len(times), median(times), percentile(times, 95), max(times)]]
        parts.append(
            table(["Size", "Hints", "Median (s)", "95th percentile (s)", "Slowest (s)"], figures)
        )
    return "\n\n".join(parts)


def _check_steps(case: Case, steps: Sequence[Step]) -> None:
    (solution,) = verify(case.puzzle).solutions
    for step in steps:
        if not step.squares <= solution or step.dots & solution:
            raise WrongAnswerError(f"{case.name}: a wrong {step.technique} step")


def _hint_times(puzzle: Puzzle, steps: Sequence[Step]) -> list[float]:
    marks, times = NO_MARKS, []
    for step in steps:
        if not step.routine and (step.squares or step.dots):
            started = time.perf_counter()
            hint(puzzle, marks)
            times.append(time.perf_counter() - started)
        marks = step.applied_to(marks)
    return times
