"""How long a setter waits: for each answer on a half-drawn board, and for each suggestion."""

import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from tqdm import tqdm

from build_scripts.bench.corpus import Case, by_size
from build_scripts.bench.runs import WrongAnswerError
from build_scripts.bench.tables import median, percentile, table
from evolomino import (
    Grade,
    ObstacleError,
    Puzzle,
    StoppedError,
    Verdict,
    edits,
    find_conflict,
    finish_draft,
    generate_puzzle,
    read,
    reclue,
    survey,
    verify,
)
from evolomino.advice.drafts.live_reports import Watch
from evolomino.search import warm_up
from evolomino_resources import PACKS

_SECONDS_FOR_A_VERDICT, _SECONDS_TO_RECLUE, _SEEDS = 2, 3, 10


def measure(cases: Sequence[Case]) -> str:
    warm_up()
    rows = []
    for (height, width), group in by_size(cases).items():
        size, drafts = f"{height}x{width}", [case.puzzle for case in group]
        if any(survey(each, time_limit=10).hopeless for each in drafts):
            raise WrongAnswerError(f"a {size} draft is called hopeless")
        verdicts = {each: verify(each, time_limit=_SECONDS_FOR_A_VERDICT) for each in drafts}
        unsolvable = [each for each in drafts if verdicts[each].verdict == Verdict.NONE]
        limit = 5 if height * width <= 100 else 20
        rows += [
            _row(f"{size}: first answer", 1, [partial(_first_answer, each) for each in drafts]),
            _figures(f"{size}: verdict", 2, [(r.seconds, not r.reason) for r in verdicts.values()]),
            _row(
                f"{size}: conflict",
                2,
                [partial(find_conflict, p, time_limit=5) for p in unsolvable],
            ),
            _row(
                f"{size}: finished as Medium", limit, [partial(_finished, p, limit) for p in drafts]
            ),
        ]
    giant = read((PACKS / "course" / "giants.evopack").read_bytes()).entries[0].puzzle
    corners = [edits.remove_clues(giant, {clue}) for clue in sorted(giant.clues, key=sum)[:_SEEDS]]
    rows.append(
        _row("31x45: first answer", 0.5, [partial(_first_answer, each) for each in corners])
    )
    made = [generate_puzzle(10, 10, seed=seed, grade=Grade.MEDIUM) for seed in range(_SEEDS)]
    for aim in ("easier", "harder", Grade.EASY, Grade.HARD, Grade.EXPERT):
        works = [partial(_reclued, each.puzzle, each.rating or 0, aim) for each in made]
        rows.append(_row(f"10x10: from Medium to {aim}", _SECONDS_TO_RECLUE, works))
    headings = [
        "Question",
        "Boards",
        "Median (s)",
        "95th percentile (s)",
        "Limit (s)",
        "Done within it",
    ]
    return table(headings, [row for row in rows if row])


def _first_answer(puzzle: Puzzle) -> object:
    return next(Watch(puzzle, (0, 0)).reports())


def _finished(puzzle: Puzzle, limit: float) -> bool:
    return finish_draft(puzzle, grade=Grade.MEDIUM, time_limit=limit).grade == Grade.MEDIUM


def _reclued(puzzle: Puzzle, rating: int, aim: str) -> bool:
    found = reclue(puzzle, aim)
    return {"easier": found.rating < rating, "harder": found.rating > rating}.get(
        aim, found.grade == aim
    )


def _row(name: str, limit: float, works: Sequence[Callable[[], object]]) -> list[object]:
    runs = []
    for work in tqdm(works, name):
        started, is_done = time.perf_counter(), False
        with suppress(StoppedError, ObstacleError):
            is_done = bool(work())
        runs.append((time.perf_counter() - started, is_done))
    return _figures(name, limit, runs)


def _figures(name: str, limit: float, runs: Sequence[tuple[float, bool]]) -> list[object]:
    times, done = [seconds for seconds, _done in runs], sum(ok and t <= limit for t, ok in runs)
    return [name, len(runs), median(times), percentile(times, 95), limit, done] if runs else []
