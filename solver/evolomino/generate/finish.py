"""Finish My Draft: keep all that is drawn, and fill in the rest as a unique puzzle."""

from collections.abc import Iterable, Iterator
from random import Random
from threading import Event

from evolomino.advice.drafts.survey import lasting_conflict
from evolomino.advice.drafts.waiting_givens import outlying
from evolomino.advice.making_unique import pinnable, unpinnable
from evolomino.budget import Budget
from evolomino.deduce.telling.step import Grade
from evolomino.errors import ObstacleError
from evolomino.generate.clues.clueing import Clueing
from evolomino.generate.clues.flow import distance_from
from evolomino.generate.clues.tuning import Draft, Tuner
from evolomino.generate.proposal import Proposal, grade_named, proved
from evolomino.generate.solutions.completing import (
    Commission,
    Completing,
    HopelessError,
    only_solution,
)
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cell, Cells, Marks, Puzzle, as_cells, cell_names
from evolomino.rules import Rule, check
from evolomino.theme import NO_THEME, Theme

_TRIES, _FEWEST_FOR_THE_GRADE, _CELLS_TRIED_FOR_THE_GRADE = 30, 4, 700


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
    wanted, budget = grade_named(grade), Budget(time_limit, cancel)
    cells = as_cells(puzzle.cells() if within is None else within)
    if not (drawn or outlying(puzzle)):
        drawn = Marks(only_solution(puzzle, budget) or frozenset())
    commission = Commission(
        puzzle, drawn.fitted_to(puzzle), theme.symmetry, cells, wanted in (Grade.HARD, Grade.EXPERT)
    )
    patience = max(
        _FEWEST_FOR_THE_GRADE, _CELLS_TRIED_FOR_THE_GRADE / (puzzle.rows * puzzle.columns)
    )
    best: tuple[Draft, Cells] | None = None
    try:
        for number, found in enumerate(
            _drafts(commission, wanted, Random(f"finish {seed}"), budget), 1
        ):
            best = found if best is None or found[0].shortfall < best[0].shortfall else best
            if not best[0].shortfall or number >= patience:
                break
    except HopelessError:
        raise _cause(commission, budget) from None
    except ObstacleError:
        if best is None:
            raise
    assert best
    return proved(*best, budget)


def _cause(commission: Commission, budget: Budget) -> ObstacleError:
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


def _drafts(
    commission: Commission, grade: Grade | None, random: Random, budget: Budget
) -> Iterator[tuple[Draft, Cells]]:
    """It ends by raising what was last in the way."""
    completing = Completing(commission, random, budget)
    obstacle = ObstacleError(_("There is no room for an arrow with two blocks."))
    level = Grade.HARD if grade == Grade.EXPERT else grade or Grade.MEDIUM
    for _try in range(_TRIES):
        try:
            board, solution = completing.next_solution()
            if board.arrows and (
                found := _clued(commission, board, solution, grade, level, random, budget)
            ):
                yield found
                # Harder techniques need fewer clues.
                level = Grade.HARD if grade and found[0].rating.grade.level < grade.level else level
        except ObstacleError as error:
            obstacle = error
    raise obstacle


def _clued(
    commission: Commission,
    board: Puzzle,
    planted: Cells,
    grade: Grade | None,
    level: Grade,
    random: Random,
    budget: Budget,
) -> tuple[Draft, Cells] | None:
    solution = pinnable(board, planted, budget, Theme(commission.symmetry))
    if spare := solution & commission.drawn.dots:
        raise unpinnable(board, spare)
    aim = grade or Grade.MEDIUM
    clueing = Clueing(
        board, solution, level, commission.symmetry, random, budget, commission.within
    )
    if (clues := clueing.enough()) is None:
        message = _("No clue that may be added settles the arrow that starts at {cell}.")
        tail = board.arrow_at[min(clueing.stuck_at)][0]
        raise ObstacleError(message.format(cell=cell_names([tail])), clueing.stuck_at)
    tuner = Tuner(
        clueing, solution, aim, random, budget, distance_from if grade else lambda *_any: 0
    )
    draft = tuner.tuned(clues)
    return (draft, solution) if draft else None
