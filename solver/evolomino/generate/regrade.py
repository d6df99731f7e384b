"""Other clues for the same arrows and solution, to make a puzzle easier or harder.

Clues are added where the hardest steps are, or dropped where the techniques can do without them. If
that is not enough, those in one place at a time are exchanged. With a symmetry, shading comes and
goes in symmetric sets. So do givens, if they are all symmetric and the solution allows it.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from random import Random
from threading import Event
from typing import NamedTuple

from evolomino.advice.making_unique import check_pinnable
from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.deduce.solving.rating import MoveSummary, ceiling, level_beyond, rated
from evolomino.errors import ObstacleError
from evolomino.generate.clues.choosing import ClueChooser
from evolomino.generate.clues.clue import Clue, CluePlaces, together
from evolomino.generate.clues.giants import chooser_for
from evolomino.generate.clues.judging import MOST_WHAT_IFS, fair_path, shortfall_in_grade
from evolomino.generate.clues.tuning import CluedPuzzle, Tuner
from evolomino.generate.results import Proposal, grade_named, proved
from evolomino.geometry.bitboard import Bitboard
from evolomino.language import _
from evolomino.puzzle import Cells, Puzzle
from evolomino.search.searching import Search
from evolomino.theme import NO_THEME, Theme

EASIER = "easier"
HARDER = "harder"

# The factor by which easier and harder change the rating. Less would hardly be felt, and more is
# out of reach for more solutions.
_STEP = 1.3
# Easier leaves the steps below this level alone, or it would give every square away.
_LEVEL_OF_A_PLAIN_STEP = 1.5
# When to settle for the nearest so far. More reaches the aim more often, and keeps the setter
# waiting when it cannot be reached.
_MOST_ROUNDS = 14
_MOST_WORK_A_CELL = 330
# A smaller board gets the work of this many cells, since that is still quick.
_FEWEST_CELLS_COUNTED = 100
# Exchanges stay near the clues that they start from, so once in this many rounds all are new.
_ROUNDS_A_FRESH_START = 3


class _Aim(NamedTuple):
    grade: Grade
    """The hardest that is allowed."""
    least_effort: float = 0
    most_effort: float = math.inf
    above_level: float = 0
    below_level: float = math.inf

    def shortfall(self, puzzle: Puzzle, moves: Sequence[MoveSummary], grade: Grade) -> float:
        effort, level = rated(puzzle, moves)
        miss = max(self.least_effort - effort, effort - self.most_effort, 0)
        if self.above_level < level < self.below_level:
            return miss
        # The level is what the setter sees, so to miss that is worse than any miss in effort.
        return miss + max(effort, self.least_effort)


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
    theme = theme.fitted_to(puzzle)
    named = None if grade in (EASIER, HARDER) else grade_named(grade)
    budget = Budget(time_limit, cancel)
    random = Random(f"reclue {seed}")
    solutions = list(islice(Search(puzzle, budget).solutions(), 2))
    if len(solutions) != 1 or not puzzle.arrows:
        raise ObstacleError(
            _("Only a puzzle with exactly one solution has a grade. Make it unique first.")
        )
    (solution,) = solutions
    if named:
        aim = _aim_at(puzzle, named)
    else:
        aim = _aim_a_step_away(puzzle, solution, budget, harder=grade == HARDER)
    bare, clues = _taken_apart(puzzle, solution, theme)
    board = Bitboard(puzzle.rows, puzzle.columns)
    places = CluePlaces(
        bare,
        solution,
        theme.symmetry,
        closed=theme.closed(puzzle),
        mirrors_givens=theme.mirrors_givens(puzzle),
        # The puzzle's own clues pin it, if they may all come back.
        is_pinnable=puzzle.clues <= bare.clues | board.cells(together(clues).cells),
    )
    chooser = chooser_for(places, Grade.HARD, random, budget)
    judge = shortfall_in_grade if named else aim.shortfall
    tuner = Tuner(chooser, aim.grade, judge, random, budget, below_level=aim.below_level)
    start = tuner.assessed(clues) or tuner.assessed(chooser.enough(clues))
    if start is None:
        check_pinnable(chooser.puzzle_with(clues), solution, budget, theme)
        raise chooser.obstacle()
    return proved(_nearest(start, aim, chooser, tuner), solution, budget)


def nearest_to_grade(
    start: CluedPuzzle, grade: Grade, chooser: ClueChooser, tuner: Tuner
) -> CluedPuzzle:
    """What `reclue` does for a named grade, for a caller that has its own first clues."""
    return _nearest(start, _aim_at(start.puzzle, grade), chooser, tuner)


def _aim_at(puzzle: Puzzle, grade: Grade) -> _Aim:
    return _Aim(grade, most_effort=ceiling(puzzle, grade), below_level=level_beyond(grade))


def _aim_a_step_away(puzzle: Puzzle, solution: Cells, budget: Budget, *, harder: bool) -> _Aim:
    moves = fair_path(puzzle, solution, budget, what_ifs=MOST_WHAT_IFS).moves
    if moves is None:
        if harder:
            raise ObstacleError(
                _(
                    "This puzzle already needs more guesses than Expert allows. Use Make It Easier "
                    "instead."
                )
            )
        # Any path with no guess is easier.
        return _Aim(Grade.HARD, below_level=level_beyond(Grade.HARD))
    rating = rated(puzzle, moves)
    if not harder:
        level = min(max(rating.level, _LEVEL_OF_A_PLAIN_STEP), level_beyond(Grade.HARD))
        return _Aim(Grade.HARD, most_effort=rating.effort / _STEP, below_level=level)
    hardest = Grade.EXPERT if rating.grade.level >= Grade.HARD.level else Grade.HARD
    return _Aim(
        hardest,
        least_effort=rating.effort * _STEP,
        above_level=rating.level,
        below_level=level_beyond(hardest),
    )


def _taken_apart(puzzle: Puzzle, solution: Cells, theme: Theme) -> tuple[Puzzle, list[Clue]]:
    """What must stay, and the clues that may go. Shading gets its images, or else is left out."""
    board = Bitboard(puzzle.rows, puzzle.columns)
    removable = theme.removable(puzzle)
    allowed = theme.clues_for(puzzle, solution)
    closed = theme.closed(puzzle).to_shading
    clues = []
    for group in removable:
        if group <= solution:
            clues.append(Clue(givens=board.mask(group)))
        elif whole := allowed.get(min(group)):
            clues.append(Clue(shaded=board.mask(whole)))
        elif theme.orbit(puzzle, min(group)) & closed:
            # The setter forbids its images, and so has chosen to leave it as it is.
            clues.append(Clue(shaded=board.mask(group)))
    kept = puzzle.clues.difference(*removable)
    return replace(puzzle, givens=puzzle.givens & kept, shaded=puzzle.shaded & kept), clues


def _nearest(start: CluedPuzzle, aim: _Aim, chooser: ClueChooser, tuner: Tuner) -> CluedPuzzle:
    """It changes as little as it can: first it only adds or takes away, and then it exchanges."""
    area = start.puzzle.rows * start.puzzle.columns
    most_work = _MOST_WORK_A_CELL * max(area, _FEWEST_CELLS_COUNTED)
    best = current = start
    is_thinned = False
    for number in range(_MOST_ROUNDS):
        if not best.shortfall or chooser.work + tuner.work > most_work:
            break
        excess = current.rating.effort - aim.most_effort
        since_fresh_start = number % _ROUNDS_A_FRESH_START
        if excess > 0 or tuner.is_too_steep(current.moves):
            # By lot, so that another seed adds other givens.
            current = tuner.eased(current, excess, by_lot=True) or current
        elif not is_thinned:
            current = tuner.smoothed(chooser.thinned(current.clues)) or current
            is_thinned = True
        elif aim.grade == Grade.EXPERT and since_fresh_start == 1:
            current = tuner.deepened(current)
        else:
            clues = chooser.exchanged(current.clues) if since_fresh_start else chooser.enough()
            other = tuner.smoothed(clues)
            if other and other.rating.effort > current.rating.effort:
                current = other
        if current.shortfall < best.shortfall:
            best = current
    return best
