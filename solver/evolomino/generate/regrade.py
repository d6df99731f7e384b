"""Other clues for the same arrows and solution, to make a puzzle easier or harder."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from random import Random
from threading import Event
from typing import NamedTuple

from evolomino.advice.making_unique import unpinnable, unpinnable_cells
from evolomino.budget import Budget
from evolomino.deduce.solving.path import ceiling, rated
from evolomino.deduce.solving.reasoner import Move
from evolomino.deduce.telling.step import Grade
from evolomino.errors import ObstacleError
from evolomino.generate.clues.clueing import Clue, Clueing
from evolomino.generate.clues.flow import MOST_WHAT_IFS, distance_from, fair_path
from evolomino.generate.clues.tuning import Draft, Tuner
from evolomino.generate.proposal import Proposal, grade_named, proved
from evolomino.geometry.bitboard import Bitboard
from evolomino.language import _
from evolomino.puzzle import Cells, Puzzle, cell_names
from evolomino.search.searching import Search
from evolomino.theme import NO_THEME, Theme

EASIER, HARDER = "easier", "harder"

_STEP = 1.3
"""By how much the rating changes, for easier or harder."""
_ROUNDS = 14
_WORK_A_CELL = 330


class _Aim(NamedTuple):
    grade: Grade
    """The hardest that is allowed."""
    least: float
    most: float
    is_named: bool = False

    def distance(self, puzzle: Puzzle, moves: Sequence[Move], grade: Grade) -> float:
        if self.is_named:
            return distance_from(puzzle, moves, grade)
        effort = rated(puzzle, moves).effort
        return max(self.least - effort, effort - self.most, 0)


def reclue(
    puzzle: Puzzle,
    grade: str,
    *,
    seed: int = 0,
    theme: Theme = NO_THEME,
    time_limit: float | None = None,
    cancel: Event | None = None,
) -> Proposal:
    """`grade` may also be "easier" or "harder". The result is the nearest to it that was found.

    Raises ObstacleError unless the puzzle is unique, and StoppedError if cancelled or out of time.
    """
    theme.symmetry.check_suits(puzzle.rows, puzzle.columns)
    wanted = None if grade in (EASIER, HARDER) else grade_named(grade)
    budget, random = Budget(time_limit, cancel), Random(f"reclue {seed}")
    solutions = list(islice(Search(puzzle, budget).solutions(), 2))
    if len(solutions) != 1 or not puzzle.arrows:
        raise ObstacleError(_("Only a unique puzzle has a difficulty. Make it unique first."))
    (solution,), theme = solutions, theme.fitted_to(puzzle)
    aim = (
        _aim_at(puzzle, wanted) if wanted else _aim_from(puzzle, solution, grade == HARDER, budget)
    )
    board, clues = _taken_apart(puzzle, solution, theme)
    clueing = Clueing(board, solution, Grade.HARD, theme.symmetry, random, budget)
    clueing.mirrors_givens = theme.mirrors_givens(puzzle)
    tuner = Tuner(clueing, solution, aim.grade, random, budget, aim.distance)
    if (draft := tuner.assessed(clues) or tuner.assessed(clueing.enough(clues))) is None:
        if cells := unpinnable_cells(board, solution, budget, theme):
            raise unpinnable(board, cells)
        message = _("No clue that may be added settles the arrow that starts at {cell}.")
        tail = puzzle.arrow_at[min(clueing.stuck_at or puzzle.arrow_at)][0]
        raise ObstacleError(message.format(cell=cell_names([tail])), clueing.stuck_at)
    return proved(_nearest(draft, aim, clueing, tuner), solution, budget)


def _aim_at(puzzle: Puzzle, grade: Grade) -> _Aim:
    least = ceiling(puzzle, list(Grade)[grade.level - 2]) if grade != Grade.EASY else 0
    return _Aim(grade, least, math.inf if grade == Grade.EXPERT else ceiling(puzzle, grade), True)


def _aim_from(puzzle: Puzzle, solution: Cells, harder: bool, budget: Budget) -> _Aim:
    moves, _work = fair_path(puzzle, solution, budget, what_ifs=MOST_WHAT_IFS)
    if moves is None and harder:
        raise ObstacleError(_("It already needs more guesses than an Expert puzzle may."))
    if moves is None:
        return _Aim(Grade.HARD, 0, math.inf)
    effort, grade = rated(puzzle, moves)
    if harder:
        return _Aim(
            Grade.EXPERT if grade.level >= Grade.HARD.level else Grade.HARD,
            effort * _STEP,
            math.inf,
        )
    return _Aim(Grade.HARD, 0, effort / _STEP)


def _taken_apart(puzzle: Puzzle, solution: Cells, theme: Theme) -> tuple[Puzzle, list[Clue]]:
    """What must stay, and the clues that may go. Shading gets its images, or else is left out."""
    mask, clues = Bitboard(puzzle.rows, puzzle.columns).mask, []
    kept = puzzle.clues.difference(*theme.removable(puzzle))
    for group in theme.removable(puzzle):
        if group <= solution:
            clues.append(Clue(givens=mask(group)))
        elif whole := theme.clue_at(puzzle, solution, min(group)):
            clues.append(Clue(shaded=mask(whole)))
    return replace(puzzle, givens=puzzle.givens & kept, shaded=puzzle.shaded & kept), clues


def _nearest(draft: Draft, aim: _Aim, clueing: Clueing, tuner: Tuner) -> Draft:
    """It changes as little as it can: first it only adds or takes away, and then it exchanges."""
    best, is_thin, area = draft, False, draft.puzzle.rows * draft.puzzle.columns
    for number in range(_ROUNDS):
        if not best.shortfall or clueing.work + tuner.work > _WORK_A_CELL * max(area, 100):
            break
        if (excess := draft.rating.effort - aim.most) > 0:
            draft = tuner.assessed(tuner.giving_away(draft, excess)) or draft
        elif not is_thin:
            draft, is_thin = tuner.assessed(clueing.thinned(draft.clues)) or draft, True
        elif aim.grade == Grade.EXPERT and number % 3 == 1:
            draft = tuner.deepened(draft)
        elif other := tuner.assessed(
            clueing.exchanged(draft.clues) if number % 3 else clueing.enough()
        ):
            draft = max(draft, other, key=lambda each: each.rating.effort)
        best = min(best, draft, key=lambda each: each.shortfall)
    return best
