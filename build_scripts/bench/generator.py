"""How long the generator takes, and what its puzzles are like."""

import time
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

from tqdm import tqdm

from build_scripts.bench.runs import WrongAnswerError
from build_scripts.bench.tables import median, peak_megabytes, table
from evolomino import Grade, Verdict, explain, generate_puzzle
from evolomino.budget import collect_less_often
from evolomino.search import warm_up

# Widths and heights. The giants are Nikoli's.
_SIZES = {10: 10, 17: 17, 31: 45, 50: 64}
_HEADINGS = "Median (s)", "A cell (ms)", "Slowest (s)", "Solving path (s)", "Peak MB"
_SHARES = "Squares", "Arrow cells", "Shaded", "Givens"


def measure(sizes: Sequence[int] | None, seeds: int) -> str:
    rows = []
    for width in sizes or _SIZES:
        height = _SIZES.get(width, width)
        for grade in (None, *Grade) if width <= 10 else (Grade.MEDIUM, Grade.HARD):
            # A process of its own, so that the memory is this size's alone.
            with ProcessPoolExecutor(1, get_context("spawn")) as worker:
                runs = [
                    worker.submit(_run, width, height, grade, seed).result()
                    for seed in tqdm(range(1, seeds + 1), f"{width}x{height}")
                ]
            times, paths, megabytes, *shares = zip(*runs, strict=True)
            a_cell = 1000 * median(times) / (width * height)
            figures = median(times), a_cell, max(times), median(paths), round(max(megabytes))
            percentages = (f"{median(each):.0%}" for each in shares)
            rows.append([f"{width}x{height}", grade or "any", seeds, *figures, *percentages])
    return table(["Size", "Grade", "Seeds", *_HEADINGS, *_SHARES], rows)


def _run(width: int, height: int, grade: Grade | None, seed: int) -> tuple[float, ...]:
    collect_less_often()
    warm_up()
    started = time.process_time()
    made = generate_puzzle(height, width, seed=seed, grade=grade)
    generated = time.process_time()
    path, puzzle = explain(made.puzzle), made.puzzle
    explained = time.process_time()
    if (path.verdict, path.grade) != (Verdict.UNIQUE, made.grade):
        raise WrongAnswerError(f"{width}x{height}, seed {seed}: not unique, or not of its grade")
    parts = made.solution, puzzle.arrow_at, puzzle.shaded, puzzle.givens
    shares = (len(each) / (width * height) for each in parts)
    return generated - started, explained - generated, peak_megabytes(), *shares
