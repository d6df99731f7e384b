"""The solving path from start to finish, and the rating and grade that its effort earns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from threading import Event
from typing import NamedTuple

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.deduce.solving.reasoner import Move, Reasoner
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.deduce.telling.step import Grade, Step
from evolomino.puzzle import NO_MARKS, Cells, Puzzle
from evolomino.search.questions import verify
from evolomino.search.results import Verdict

# The most effort that each grade takes on a board of 100 cells.
_CEILINGS = {Grade.EASY: 60, Grade.MEDIUM: 120, Grade.HARD: 280}
_SMALLEST_SHARE, _SHARE_OF_MORE_AREA = 0.4, 0.7


class Rating(NamedTuple):
    effort: int
    grade: Grade


@dataclass(frozen=True)
class Explanation:
    verdict: Verdict
    steps: tuple[Step, ...]
    """With several solutions, the steps end where nothing more is forced."""
    grade: Grade | None
    """Only a unique puzzle, followed to its end, has one."""
    reason: Reason | None = None
    """Why the steps end early."""
    rating: int | None = None
    """The effort of all the steps. It is there whenever the grade is."""


def explain(
    puzzle: Puzzle, *, time_limit: float | None = None, cancel: Event | None = None
) -> Explanation:
    budget = Budget(time_limit, cancel)
    result = verify(puzzle, time_limit=time_limit, cancel=cancel)
    if result.verdict not in (Verdict.UNIQUE, Verdict.MULTIPLE):
        return Explanation(result.verdict, (), None, result.reason)
    moves, steps, is_unique = [], [], result.verdict == Verdict.UNIQUE
    try:
        for move in path_of(puzzle, result.solutions[0], budget, is_unique=is_unique):
            moves.append(move)
            steps.append(move.step)
    except StoppedError as stop:
        return Explanation(result.verdict, tuple(steps), None, stop.reason)
    if not is_unique:
        return Explanation(result.verdict, tuple(steps), None)
    effort, grade = rated(puzzle, moves)
    return Explanation(result.verdict, tuple(steps), grade, rating=effort)


def path_of(
    puzzle: Puzzle, solution: Cells, budget: Budget, *, is_unique: bool = True
) -> Iterator[Move]:
    reasoner = Reasoner(puzzle, NO_MARKS, solution, budget)
    # A player is done at the last square.
    while reasoner.squares_missing or not is_unique:
        yield from reasoner.routine_moves()
        if not (moves := reasoner.advance(or_dots=not is_unique)):
            return
        yield from moves


def rated(puzzle: Puzzle, moves: Sequence[Move]) -> Rating:
    effort = round(sum(move.effort for move in moves))
    if any(TECHNIQUES[move.finding.technique].grade == Grade.EXPERT for move in moves):
        return Rating(effort, Grade.EXPERT)
    return Rating(
        effort, next((each for each in _CEILINGS if effort <= ceiling(puzzle, each)), Grade.EXPERT)
    )


def ceiling(puzzle: Puzzle, grade: Grade) -> float:
    """A larger board takes longer without being harder. It also has more steps on offer at once."""
    hundreds = max(puzzle.rows * puzzle.columns / 100, _SMALLEST_SHARE)
    return _CEILINGS[grade] * min(hundreds, 1 + _SHARE_OF_MORE_AREA * (hundreds - 1))


def direct_path(puzzle: Puzzle, solution: Cells, budget: Budget) -> list[Move] | None:
    """The path of a unique puzzle, or None if it needs a "what if"."""
    reasoner, moves = Reasoner(puzzle, NO_MARKS, solution, budget, work=0), list[Move]()
    while reasoner.squares_missing:
        moves += reasoner.routine_moves()
        if not (more := reasoner.reason()):
            return None
        moves += more
    return moves


def grade_of(puzzle: Puzzle, solution: Cells, budget: Budget) -> Grade:
    """That of a unique puzzle, as `explain` gives it, but sooner."""
    moves = direct_path(puzzle, solution, budget)
    return Grade.EXPERT if moves is None else rated(puzzle, moves).grade
