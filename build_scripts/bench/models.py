"""The two models side by side, and the paper's model on its four back ends."""

import multiprocessing
from collections.abc import Sequence
from pathlib import Path

from tqdm import tqdm

from build_scripts.bench.corpus import LARGEST_UNIQUE, Case, by_size
from build_scripts.bench.runs import Run, run_compact, run_paper, with_answer
from build_scripts.bench.tables import median, quartiles, table
from evolomino.search import Backend

_PROFILE_SIZE = (10, 10)
_COLUMNS = [
    "Size",
    "Puzzles",
    "Variables",
    "Constraints",
    "Q1 (s)",
    "Median (s)",
    "Q3 (s)",
    "Peak MB",
    "Undecided",
]


def compare_models(cases: Sequence[Case], limit: float, folder: Path) -> str:
    paper: dict[tuple[int, int], list[Run]] = {}
    compact: dict[tuple[int, int], list[Run]] = {}
    with tqdm(total=len(cases), desc="models") as bar:
        for size, group in by_size(cases).items():
            wanted = 2 if max(size) <= LARGEST_UNIQUE else 1
            # A new process for each size, so that its peak memory is that size's own.
            with multiprocessing.get_context("spawn").Pool(1) as worker:
                for case in group:
                    ours = worker.apply(run_compact, (case, limit))
                    compact.setdefault(size, []).append(ours)
                    theirs = run_paper(with_answer(case, ours), Backend.CP_SAT, wanted, limit)
                    paper.setdefault(size, []).append(theirs)
                    bar.update()
    # Loaded late, to stay out of the measured processes.
    from build_scripts.bench.plots import plot_times

    series = {
        "The paper's model, first solution": {
            s: [r.first_seconds for r in runs] for s, runs in paper.items()
        },
        "Compact model, verdict": {s: [r.seconds for r in runs] for s, runs in compact.items()},
    }
    plot_times(series, folder / "times.png")
    paper_rows = [
        [*_row(size, runs), median(run.first_seconds for run in runs)]
        for size, runs in paper.items()
    ]
    compact_rows = [
        [
            *_row(size, runs),
            median(a.seconds / b.seconds for a, b in zip(paper[size], runs, strict=True)),
        ]
        for size, runs in compact.items()
    ]
    return "\n\n".join(
        [
            f"The paper's model: the verdict up to side {LARGEST_UNIQUE}, then one solution.",
            table([*_COLUMNS, "First solution (s)"], paper_rows),
            "The compact model: the verdict at every size.",
            table([*_COLUMNS, "Median ratio"], compact_rows),
            "![Time against size](times.png)",
        ]
    )


def _row(size: tuple[int, int], runs: Sequence[Run]) -> list[object]:
    return [
        "{}x{}".format(*size),
        len(runs),
        round(median(run.variables for run in runs)),
        round(median(run.constraints for run in runs)),
        *quartiles([run.seconds for run in runs]),
        max(run.megabytes for run in runs),
        sum(not run.finished for run in runs),
    ]


def compare_backends(cases: Sequence[Case], limit: float, folder: Path) -> str:
    group = by_size(cases).get(_PROFILE_SIZE)
    if not group:
        return "There is no 10x10 puzzle to make the profile from."
    runs: dict[str, list[Run]] = {
        name: [] for name in ("Compact, verdict", *map(str.upper, Backend))
    }
    for case in tqdm(group, "back ends"):
        ours = run_compact(case, limit)
        runs["Compact, verdict"].append(ours)
        for backend in Backend:
            theirs = run_paper(with_answer(case, ours), backend, wanted=1, limit=limit)
            runs[backend.upper()].append(theirs)
    solved = {name: [run.seconds for run in each if run.finished] for name, each in runs.items()}
    from build_scripts.bench.plots import plot_profile

    plot_profile(solved, len(group), limit, folder / "profile.png")
    rows = [
        [
            name,
            len(times),
            sum(time <= 1 for time in times),
            median(run.seconds for run in runs[name]),
        ]
        for name, times in solved.items()
    ]
    header = [f"Of {len(group)} puzzles", f"Within {limit:g} s", "Within 1 s", "Median (s)"]
    return f"{table(header, rows)}\n\n![Performance profile](profile.png)"
