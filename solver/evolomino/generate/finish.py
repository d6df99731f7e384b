"""Finish My Draft: keep all that is drawn, and fill in the rest as a unique puzzle.

Each try goes through these steps:

1. Draw a whole solution (`solutions/for_a_draft`). The drawn arrows get blocks, the squares
   left over get new arrows, and the empty space gets walls and more arrows.
2. Add to it any square that no clue could rule out (`pinnable`).
3. Choose clues until the techniques solve the board (`clues/choosing`).
4. Exchange clues to come nearer to the grade (`clues/tuning`).

Tries go on until one has the grade. The exact solver confirms that one, or else the nearest.
"""

from collections.abc import Iterable, Sequence
from random import Random
from threading import Event
from typing import NamedTuple

from evolomino.advice.drafts.survey import lasting_conflict
from evolomino.advice.drafts.waiting_givens import outlying
from evolomino.advice.making_unique import pinnable, unpinnable
from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.deduce.solving.path import MoveSummary
from evolomino.errors import ObstacleError
from evolomino.generate.clues.clue import CluePlaces
from evolomino.generate.clues.giants import chooser_for
from evolomino.generate.clues.judging import shortfall_in_grade
from evolomino.generate.clues.tuning import CluedPuzzle, Tuner
from evolomino.generate.results import Proposal, grade_named, proved
from evolomino.generate.solutions.blocks_for_arrows import HopelessError, only_solution
from evolomino.generate.solutions.commission import Commission
from evolomino.generate.solutions.for_a_draft import DraftSolutions
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cell, Cells, Marks, Puzzle, as_cells
from evolomino.rules import Rule, check
from evolomino.theme import NO_THEME, Theme

# More tries finish more awkward drafts, and take longer to report an obstacle.
_MOST_TRIES = 30
# Puzzles of the wrong grade are made until they add up to this many cells, and to this many
# puzzles. More hits the grade more often, and keeps the setter waiting when it cannot be hit.
_CELLS_TRIED_FOR_THE_GRADE = 700
_FEWEST_TRIED_FOR_THE_GRADE = 4
# Whose techniques choose the clues if no grade is asked for: few clues, and still no ordeal.
_USUAL_GRADE = Grade.MEDIUM


class _Finished(NamedTuple):
    clued: CluedPuzzle
    solution: Cells


def finish_draft(
    puzzle: Puzzle,
    drawn: Marks = NO_MARKS,
    *,
    grade: str | None = None,
    seed: int = 0,
    theme: Theme = NO_THEME,
    within: Iterable[Cell] | None = None,
    time_limit: float | None = None,
    cancel: Event | None = None,
) -> Proposal:
    """A unique puzzle with all of the draft's arrows and clues, whose solution agrees with `drawn`.

    It is of the grade, or else the nearest found. New arrows and clues lie `within` these cells.
    Raises ObstacleError if there is none, and StoppedError if cancelled or out of time.
    """
    puzzle.check_holds(drawn.squares, drawn.dots)
    theme.symmetry.check_suits(puzzle.rows, puzzle.columns)
    wanted = grade_named(grade)
    budget = Budget(time_limit, cancel)
    if not drawn and not outlying(puzzle):
        # A draft that is unique already keeps its solution.
        drawn = Marks(only_solution(puzzle, budget) or frozenset())
    commission = Commission(
        puzzle,
        drawn.fitted_to(puzzle),
        theme.symmetry,
        within=as_cells(puzzle.cells() if within is None else within),
        wants_large_blocks=wanted in (Grade.HARD, Grade.EXPERT),
    )
    try:
        best = _Finisher(commission, wanted, Random(f"finish {seed}"), budget).best_try()
    except HopelessError:
        raise _why_hopeless(commission, budget) from None
    return proved(best.clued, best.solution, budget)


class _Finisher:
    def __init__(
        self, commission: Commission, grade: Grade | None, random: Random, budget: Budget
    ) -> None:
        self._commission = commission
        self._grade = grade
        self._random = random
        self._budget = budget
        self._solutions = DraftSolutions(commission, random, budget)
        # An Expert puzzle is a Hard one with clues taken away.
        self._clued_for = Grade.HARD if grade == Grade.EXPERT else grade or _USUAL_GRADE

    def best_try(self) -> _Finished:
        """The nearest to the grade. If every try fails, it raises what was last in the way."""
        area = self._commission.puzzle.rows * self._commission.puzzle.columns
        enough = max(_FEWEST_TRIED_FOR_THE_GRADE, _CELLS_TRIED_FOR_THE_GRADE / area)
        obstacle = ObstacleError(_("There is no room for an arrow with two blocks."))
        found: list[_Finished] = []
        for _try in range(_MOST_TRIES):
            try:
                finished = self._one_try()
            except ObstacleError as error:
                obstacle = error
                continue
            if finished is None:
                continue
            found.append(finished)
            if not finished.clued.shortfall or len(found) >= enough:
                break
            if self._grade and finished.clued.rating.grade.level < self._grade.level:
                # It came out too easy. Harder techniques need fewer clues.
                self._clued_for = Grade.HARD
        if not found:
            raise obstacle
        return min(found, key=lambda each: each.clued.shortfall)

    def _one_try(self) -> _Finished | None:
        """A failure raises ObstacleError if it can name a place, and else gives None."""
        commission, random, budget = self._commission, self._random, self._budget
        puzzle, solution = self._solutions.next_solution()
        if not puzzle.arrows:
            return None
        solution = pinnable(puzzle, solution, budget, Theme(commission.symmetry))
        if on_dots := solution & commission.drawn.dots:
            raise unpinnable(puzzle, on_dots)
        places = CluePlaces(puzzle, solution, commission.symmetry, within=commission.within)
        chooser = chooser_for(places, self._clued_for, random, budget)
        clues = chooser.enough()
        if clues is None:
            raise chooser.obstacle()
        judge = shortfall_in_grade if self._grade else _no_shortfall
        clued = Tuner(chooser, self._grade or _USUAL_GRADE, judge, random, budget).tuned(clues)
        return _Finished(clued, solution) if clued else None


def _no_shortfall(puzzle: Puzzle, moves: Sequence[MoveSummary], grade: Grade) -> float:
    return 0


def _why_hopeless(commission: Commission, budget: Budget) -> ObstacleError:
    """Why the drawn arrows have no solution."""
    puzzle, drawn = commission.puzzle, commission.drawn
    if conflict := lasting_conflict(puzzle, budget):
        return ObstacleError(conflict.message, conflict.clues.union(*conflict.arrows))
    for violation in check(puzzle, drawn.squares, drawn.dots):
        if violation.broken and violation.rule != Rule.NO_ANCHOR:
            message = _("It breaks a rule. {reason}").format(reason=violation.message)
            return ObstacleError(message, violation.cells)
    return ObstacleError(
        _("No solution agrees with what is drawn, whatever is added."), drawn.squares | drawn.dots
    )
