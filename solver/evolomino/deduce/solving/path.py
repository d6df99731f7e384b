"""The solving path from start to finish, and the rating and grade that its effort earns."""

from collections.abc import Iterator
from dataclasses import dataclass
from threading import Event

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.deduce.grade import Grade
from evolomino.deduce.solving.rating import MoveSummary, Rating, rated
from evolomino.deduce.solving.reasoner import Move, Reasoner
from evolomino.deduce.techniques import last_resorts
from evolomino.deduce.telling.step import Step
from evolomino.puzzle import NO_MARKS, Cells, Puzzle
from evolomino.search.questions import verify
from evolomino.search.results import Verdict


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
    level: float | None = None
    """From 1 to 5, on one scale for all sizes. It too is there whenever the grade is."""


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
    rating = rated(puzzle, moves)
    return Explanation(
        result.verdict, tuple(steps), rating.grade, rating=rating.effort, level=rating.level
    )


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


def rating_of(puzzle: Puzzle, solution: Cells, budget: Budget) -> Rating:
    """That of a unique puzzle, as `explain` gives it, but with no steps put into words."""
    return rated(puzzle, [MoveSummary.of(move) for move in path_of(puzzle, solution, budget)])


def rating_below_expert(puzzle: Puzzle, solution: Cells, budget: Budget) -> Rating | None:
    """None for an Expert puzzle. That shows early on its path, and the rest can take far longer."""
    moves = []
    for move in path_of(puzzle, solution, budget):
        moves.append(MoveSummary.of(move))
        is_last_resort = move.finding.technique in last_resorts.TECHNIQUES
        if is_last_resort and rated(puzzle, moves).grade == Grade.EXPERT:
            return None
    rating = rated(puzzle, moves)
    return None if rating.grade == Grade.EXPERT else rating


def grade_of(puzzle: Puzzle, solution: Cells, budget: Budget) -> Grade:
    """That of a unique puzzle, as `explain` gives it, but sooner."""
    rating = rating_below_expert(puzzle, solution, budget)
    return rating.grade if rating else Grade.EXPERT
