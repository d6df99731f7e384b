"""The solving path from start to finish, and the rating and grade that its effort earns."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from threading import Event
from typing import NamedTuple

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.deduce.grade import Grade
from evolomino.deduce.solving.reasoner import Move, Reasoner
from evolomino.deduce.techniques.technique import Technique
from evolomino.deduce.telling.step import Step
from evolomino.puzzle import NO_MARKS, Cells, Puzzle
from evolomino.search.questions import verify
from evolomino.search.results import Verdict

# The most effort that each grade takes on a board of 100 cells.
_CEILINGS = {Grade.EASY: 60, Grade.MEDIUM: 120, Grade.HARD: 280}
_CELLS_OF_A_CEILING = 100
# A smaller board counts as this many cells, or any step at all would make a tiny puzzle hard.
_FEWEST_CELLS = 40
# A large board has more steps on offer at once, so each further cell counts as only this much.
_WORTH_OF_A_FURTHER_CELL = 0.7


class Rating(NamedTuple):
    effort: int
    grade: Grade


class MoveSummary(NamedTuple):
    """What a path is judged by. A whole `Move` holds a position: too much to keep on a giant."""

    technique: Technique
    squares: int
    effort: float

    @classmethod
    def of(cls, move: Move) -> "MoveSummary":
        return cls(move.finding.technique, move.finding.squares, move.effort)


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
    is_unique = result.verdict == Verdict.UNIQUE
    moves = []
    steps = []
    try:
        for move in path_of(puzzle, result.solutions[0], budget, is_unique=is_unique):
            moves.append(MoveSummary.of(move))
            steps.append(move.step())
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


def rated(puzzle: Puzzle, moves: Sequence[MoveSummary]) -> Rating:
    effort = round(sum(move.effort for move in moves))
    if all(move.technique.grade != Grade.EXPERT for move in moves):
        for grade in _CEILINGS:
            if effort <= ceiling(puzzle, grade):
                return Rating(effort, grade)
    return Rating(effort, Grade.EXPERT)


def ceiling(puzzle: Puzzle, grade: Grade) -> float:
    """The most effort of that grade. A larger board takes longer without being harder."""
    share = max(puzzle.rows * puzzle.columns, _FEWEST_CELLS) / _CELLS_OF_A_CEILING
    if share > 1:
        share = 1 + _WORTH_OF_A_FURTHER_CELL * (share - 1)
    return _CEILINGS[grade] * share


def direct_path(puzzle: Puzzle, solution: Cells, budget: Budget) -> list[MoveSummary] | None:
    """The path of a unique puzzle, or None if it needs a "what if"."""
    reasoner = Reasoner(puzzle, NO_MARKS, solution, budget, work=0)
    moves: list[MoveSummary] = []
    while reasoner.squares_missing:
        moves += map(MoveSummary.of, reasoner.routine_moves())
        if not (more := reasoner.reason()):
            return None
        moves += map(MoveSummary.of, more)
    return moves


def grade_of(puzzle: Puzzle, solution: Cells, budget: Budget) -> Grade:
    """That of a unique puzzle, as `explain` gives it, but sooner."""
    moves = direct_path(puzzle, solution, budget)
    return Grade.EXPERT if moves is None else rated(puzzle, moves).grade
