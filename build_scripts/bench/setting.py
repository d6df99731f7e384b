"""How long a setter waits: for each answer on a half-drawn board, and for each suggestion."""

import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from itertools import product
from random import Random

from tqdm import tqdm

from build_scripts.bench.corpus import Case, by_size
from build_scripts.bench.runs import WrongAnswerError
from build_scripts.bench.tables import median, percentile, table
from evolomino import (
    Grade,
    ObstacleError,
    Puzzle,
    StoppedError,
    Theme,
    Verdict,
    edits,
    find_conflict,
    finish_draft,
    generate_puzzle,
    read,
    reclue,
    refill,
    survey,
    verify,
)
from evolomino.advice.drafts.live_reports import Watch
from evolomino.puzzle import Cells
from evolomino.search import warm_up
from evolomino.theme import Adds
from evolomino_resources import PACKS

# The seconds within which each answer should come, for a setter not to lose the thread.
_SECONDS_FOR_A_FIRST_ANSWER = 1
_SECONDS_FOR_A_FIRST_ANSWER_ON_A_GIANT = 0.5
_SECONDS_FOR_A_SURVEY = 1
_SECONDS_FOR_A_VERDICT = 2
_SECONDS_FOR_A_CONFLICT = 2
_SECONDS_TO_FINISH_A_SMALL_BOARD = 5
_SECONDS_TO_FINISH_A_LARGE_BOARD = 20
_SECONDS_TO_RECLUE = 3
_SECONDS_TO_FINISH_A_PATTERN = 10
_SECONDS_TO_REFILL = 5
_CELLS_OF_A_SMALL_BOARD = 100
# A survey or a conflict runs on past its limit, to show the tail, but no longer than this.
_LONGEST_WAIT = 5
# For the rows that need no draft. More steady the figures, and make the run longer.
_BOARDS_A_ROW = 10
# About a sixth of a 17x17 board, as a setter might select a part that is dull.
_SIDE_OF_A_REGION = 7
_HEART = (
    "..........",
    "..##..##..",
    ".#..##..#.",
    ".#......#.",
    "..........",
    "..#....#..",
    "...#..#...",
    "....##....",
    "..........",
    "..........",
)

Row = list[object]


def measure(cases: Sequence[Case]) -> str:
    warm_up()
    rows = []
    for (width, height), group in by_size(cases).items():
        rows += _draft_rows(f"{width}x{height}", [case.puzzle for case in group])
    rows.append(_giant_row())
    rows += _reclue_rows()
    rows += [_pattern_row(), _refill_row()]
    headings = [
        "Question",
        "Boards",
        "Median (s)",
        "95th percentile (s)",
        "Limit (s)",
        "Done within it",
    ]
    return table(headings, [row for row in rows if row])


def _draft_rows(size: str, drafts: Sequence[Puzzle]) -> list[Row]:
    results = [verify(draft, time_limit=_SECONDS_FOR_A_VERDICT) for draft in drafts]
    verdicts = [(result.seconds, result.reason is None) for result in results]
    unsolvable = [
        draft
        for draft, result in zip(drafts, results, strict=True)
        if result.verdict == Verdict.NONE
    ]
    is_small = drafts[0].rows * drafts[0].columns <= _CELLS_OF_A_SMALL_BOARD
    to_finish = _SECONDS_TO_FINISH_A_SMALL_BOARD if is_small else _SECONDS_TO_FINISH_A_LARGE_BOARD
    first_answers = [partial(_first_answer, draft) for draft in drafts]
    surveys = [partial(_surveyed, draft) for draft in drafts]
    conflicts = [partial(find_conflict, draft, time_limit=_LONGEST_WAIT) for draft in unsolvable]
    finishes = [partial(_finished, draft, to_finish) for draft in drafts]
    return [
        _row(f"{size}: first answer", _SECONDS_FOR_A_FIRST_ANSWER, first_answers),
        _row(f"{size}: survey", _SECONDS_FOR_A_SURVEY, surveys),
        _figures(f"{size}: verdict", _SECONDS_FOR_A_VERDICT, verdicts),
        _row(f"{size}: conflict", _SECONDS_FOR_A_CONFLICT, conflicts),
        _row(f"{size}: finished as Medium", to_finish, finishes),
    ]


def _giant_row() -> Row:
    """The first answer after a clue is removed from the corner of a very large puzzle."""
    giant = read((PACKS / "course" / "giants.evopack").read_bytes()).entries[0].puzzle
    corner = sorted(giant.clues, key=sum)[:_BOARDS_A_ROW]
    works = [partial(_first_answer, edits.remove_clues(giant, {clue})) for clue in corner]
    return _row("31x45: first answer", _SECONDS_FOR_A_FIRST_ANSWER_ON_A_GIANT, works)


def _reclue_rows() -> list[Row]:
    made = [generate_puzzle(10, 10, seed=seed, grade=Grade.MEDIUM) for seed in range(_BOARDS_A_ROW)]
    rows = []
    for aim in ("easier", "harder", Grade.EASY, Grade.HARD, Grade.EXPERT):
        works = [partial(_reclued, each.puzzle, each.rating or 0, aim) for each in made]
        rows.append(_row(f"10x10: from Medium to {aim}", _SECONDS_TO_RECLUE, works))
    return rows


def _pattern_row() -> Row:
    shaded = frozenset(
        (row, column) for row, column in product(range(10), repeat=2) if _HEART[row][column] == "#"
    )
    draft = Puzzle(10, 10, shaded=shaded)
    theme = Theme(locked=shaded, adds=Adds.GIVENS)

    def finished(seed: int) -> bool:
        return finish_draft(draft, grade=Grade.MEDIUM, seed=seed, theme=theme).grade == Grade.MEDIUM

    works = [partial(finished, seed) for seed in range(_BOARDS_A_ROW)]
    return _row("10x10: locked heart, Medium by givens only", _SECONDS_TO_FINISH_A_PATTERN, works)


def _refill_row() -> Row:
    side = 17
    works = []
    for seed in range(_BOARDS_A_ROW):
        puzzle = generate_puzzle(side, side, seed=seed, grade=Grade.MEDIUM).puzzle
        top, left = Random(seed).choices(range(side - _SIDE_OF_A_REGION + 1), k=2)
        rows, columns = range(top, top + _SIDE_OF_A_REGION), range(left, left + _SIDE_OF_A_REGION)
        works.append(partial(_refilled, puzzle, frozenset(product(rows, columns))))
    return _row("17x17: 7x7 region refilled as Medium", _SECONDS_TO_REFILL, works)


def _refilled(puzzle: Puzzle, region: Cells) -> bool:
    return refill(puzzle, region, grade=Grade.MEDIUM).grade == Grade.MEDIUM


def _surveyed(draft: Puzzle) -> bool:
    found = survey(draft, time_limit=_LONGEST_WAIT)
    if found.hopeless:
        raise WrongAnswerError(f"a {draft.columns}x{draft.rows} draft is called hopeless")
    return found.reason is None


def _first_answer(puzzle: Puzzle) -> object:
    return next(Watch(puzzle, (0, 0)).reports())


def _finished(puzzle: Puzzle, limit: float) -> bool:
    return finish_draft(puzzle, grade=Grade.MEDIUM, time_limit=limit).grade == Grade.MEDIUM


def _reclued(puzzle: Puzzle, rating: int, aim: str) -> bool:
    found = reclue(puzzle, aim)
    if aim == "easier":
        return found.rating < rating
    if aim == "harder":
        return found.rating > rating
    return found.grade == aim


def _row(name: str, limit: float, works: Sequence[Callable[[], object]]) -> Row:
    """Time each piece of work. It is done if it returns something true."""
    runs = []
    for work in tqdm(works, name):
        started = time.perf_counter()
        is_done = False
        with suppress(StoppedError, ObstacleError):
            is_done = bool(work())
        runs.append((time.perf_counter() - started, is_done))
    return _figures(name, limit, runs)


def _figures(name: str, limit: float, runs: Sequence[tuple[float, bool]]) -> Row:
    if not runs:
        return []
    times = [seconds for seconds, _is_done in runs]
    in_time = [seconds for seconds, is_done in runs if is_done and seconds <= limit]
    return [name, len(runs), median(times), percentile(times, 95), limit, len(in_time)]
