"""How far the techniques get on a corpus, and how long a hint is to wait for and to read."""

import time
from collections import Counter
from collections.abc import Iterator, Sequence

from tqdm import tqdm

from build_scripts.bench.corpus import Case, by_size
from build_scripts.bench.runs import WrongAnswerError
from build_scripts.bench.tables import median, percentile, table
from evolomino import Grade, Puzzle, Verdict, explain, generate_puzzle, hint, verify
from evolomino.deduce import SEARCH, Step
from evolomino.puzzle import NO_MARKS

# Hints are timed on boards from the first side to the second. Smaller ones would only add short
# waits, and solving a larger one hint by hint would take most of the run.
_SMALLEST_TIMED_SIDE = 10
_GENERATED_SIDE = 17
# One puzzle of each grade for each. More give steadier figures, and a longer run.
_SEEDS = (1, 2, 3)
# Likewise for the 10x10 puzzles whose hints' words are counted.
_SEEDS_READ = range(1, 9)


def measure_hints(cases: Sequence[Case]) -> str:
    rows = []
    used = Counter[str]()
    puzzles_using = Counter[str]()
    for size, group in tqdm(by_size(cases).items(), "solving paths"):
        unique = [case for case in group if verify(case.puzzle).verdict == Verdict.UNIQUE]
        explained = {case: explain(case.puzzle) for case in unique}
        paths = {case: each.steps for case, each in explained.items()}
        for case, steps in paths.items():
            _check_steps(case, steps)
            used.update(step.technique for step in steps)
            puzzles_using.update({step.technique for step in steps})
        grades = Counter(each.grade for each in explained.values())
        unaided = sum(
            all(step.technique != SEARCH.key for step in steps) for steps in paths.values()
        )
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
    return "\n\n".join([*parts, _waits(cases)])


def _check_steps(case: Case, steps: Sequence[Step]) -> None:
    (solution,) = verify(case.puzzle).solutions
    for step in steps:
        if not step.squares <= solution or step.dots & solution:
            raise WrongAnswerError(f"{case.name}: a wrong {step.technique} step")


def _waits(cases: Sequence[Case]) -> str:
    groups = {
        "{}x{}".format(*size): [case.puzzle for case in group]
        for size, group in by_size(cases).items()
        if _SMALLEST_TIMED_SIDE <= max(size) <= _GENERATED_SIDE
    }
    if groups:
        groups[f"{_GENERATED_SIDE}x{_GENERATED_SIDE}, generated"] = [
            generate_puzzle(_GENERATED_SIDE, _GENERATED_SIDE, seed=seed, grade=grade).puzzle
            for grade in Grade
            for seed in _SEEDS
        ]
    rows = []
    for name, puzzles in tqdm(groups.items(), "hints"):
        times = [each for puzzle in puzzles for _step, each in _hints_through(puzzle)]
        rows.append([name, len(times), median(times), percentile(times, 95), max(times)])
    return table(["Size", "Hints", "Median (s)", "95th percentile (s)", "Slowest (s)"], rows)


def measure_words() -> str:
    rows = []
    for grade in tqdm(Grade, "words"):
        puzzles = (generate_puzzle(10, 10, seed=seed, grade=grade).puzzle for seed in _SEEDS_READ)
        hints = [each for puzzle in puzzles for each in _hints_through(puzzle)]
        words = [_words_in(step) for step, _seconds in hints]
        times = [seconds for _step, seconds in hints]
        figures = median(words), percentile(words, 90), max(words), median(times), max(times)
        rows.append([grade, len(hints), *figures])
    headings = ["Words: median", "90th percentile", "Most", "Median (s)", "Slowest (s)"]
    return table(["10x10", "Hints", *headings], rows)


def _words_in(step: Step) -> int:
    """Those of its whole evidence."""
    own = len(step.text.split()) + sum(len(case.text.split()) for case in step.cases)
    return own + sum(map(_words_in, (*step.premises, *step.chain)))


def _hints_through(puzzle: Puzzle) -> Iterator[tuple[Step, float]]:
    """Each hint and its seconds, for a player who solves the whole puzzle by hints."""
    marks = NO_MARKS
    near = None
    while True:
        started = time.perf_counter()
        step = hint(puzzle, marks, near=near).step
        if step is None:
            return
        yield step, time.perf_counter() - started
        marks = step.applied_to(marks)
        near = min(step.squares | step.dots)
