"""How long the generator takes, and what its puzzles are like."""

from collections.abc import Sequence

from tqdm import tqdm

from build_scripts.bench.runs import WrongAnswerError
from build_scripts.bench.tables import median, table
from evolomino import Grade, Verdict, verify
from evolomino.generate import Generated
from evolomino.generate.batch import Order, fulfil

_SIZES = (10, 14, 18, 25)
_GRADED_SIZE = 10


def measure(sizes: Sequence[int] | None, seeds: int) -> str:
    requests: list[tuple[int, Grade | None]] = [(size, None) for size in sizes or _SIZES]
    if (_GRADED_SIZE, None) in requests:
        requests += [(_GRADED_SIZE, grade) for grade in Grade]
    rows = []
    for size, grade in requests:
        outcomes = [
            fulfil(Order(size, size, seed, grade))
            for seed in tqdm(range(1, seeds + 1), f"{size}x{size}")
        ]
        made = [outcome.result for outcome in outcomes if isinstance(outcome.result, Generated)]
        if len(made) < seeds or any(verify(each.puzzle).verdict != Verdict.UNIQUE for each in made):
            raise WrongAnswerError(f"a {size}x{size} puzzle is missing or not unique")
        times = [outcome.seconds for outcome in outcomes]
        counts = zip(
            *((len(e.solution), len(e.puzzle.givens), len(e.puzzle.shaded)) for e in made),
            strict=True,
        )
        shares = [f"{median(count) / size**2:.0%}" for count in counts]
        rows.append(
            [
                f"{size}x{size}",
                grade or "any",
                seeds,
                median(times),
                max(times),
                sum(e.minimal for e in made),
                *shares,
            ]
        )
    return table(
        [
            "Size",
            "Grade",
            "Seeds",
            "Median (s)",
            "Slowest (s)",
            "Minimal",
            "Squares",
            "Givens",
            "Shaded",
        ],
        rows,
    )
