"""Spare Clues: take away as many as can go, with the puzzle staying unique and within its grade."""

from collections.abc import Sequence
from itertools import islice
from random import Random

from evolomino.advice.removable_clues import are_spare
from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.deduce.solving.rating import rated
from evolomino.edits import remove_clues
from evolomino.errors import ObstacleError
from evolomino.generate.clues.judging import MOST_WHAT_IFS, fair_path
from evolomino.generate.results import Proposal, proved_and_rated
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Puzzle
from evolomino.search.searching import Search
from evolomino.theme import Theme

# Which clues go depends on their order. More orders reach the grade more often, and take longer.
_ORDERS_TRIED = 3


def thin_to_grade(
    puzzle: Puzzle, theme: Theme, grade: Grade, seed: int, budget: Budget
) -> Proposal:
    """If no clue can go at this grade, the result is of the easiest at which one can.

    Raises ObstacleError unless the puzzle is unique and has a spare clue.
    """
    theme = theme.fitted_to(puzzle)
    solutions = list(islice(Search(puzzle, budget).solutions(), 2))
    if len(solutions) != 1 or not puzzle.arrows:
        raise ObstacleError(
            _("Only a puzzle with exactly one solution has spare clues. Make it unique first.")
        )
    (solution,) = solutions
    groups = theme.removable(puzzle)
    spare = [group for group in groups if are_spare(puzzle, solution, group, budget)]
    if not spare and len(groups) == len(puzzle.clues):
        raise ObstacleError(_("The puzzle needs every clue that it has."))
    if not spare:
        raise ObstacleError(
            _(
                "The puzzle needs every clue that the locks and the symmetry let go. To try the "
                "others, unlock them or turn the symmetry off."
            )
        )
    random = Random(f"spare {seed}")
    for allowed in (each for each in Grade if each.level >= grade.level):
        if found := _best_thinning(puzzle, solution, spare, allowed, random, budget):
            return found
    # It needs more guesses than any grade allows, so it loses as little as it can.
    return proved_and_rated(remove_clues(puzzle, random.choice(spare)), solution, budget)


def _best_thinning(
    puzzle: Puzzle,
    solution: Cells,
    spare: Sequence[Cells],
    grade: Grade,
    random: Random,
    budget: Budget,
) -> Proposal | None:
    """Other orders are tried while it comes out too easy. None if no clue can go."""
    found: dict[Puzzle, Proposal] = {}
    for _order in range(_ORDERS_TRIED):
        thinned = _thinned(puzzle, solution, random.sample(spare, len(spare)), grade, budget)
        if thinned == puzzle or thinned in found:
            break
        found[thinned] = proved_and_rated(thinned, solution, budget)
        if found[thinned].grade == grade:
            break
    return max(found.values(), key=lambda each: each.rating, default=None)


def _thinned(
    puzzle: Puzzle, solution: Cells, groups: Sequence[Cells], grade: Grade, budget: Budget
) -> Puzzle:
    """Each try costs a solving path, so after a success it tries twice as many groups at once."""
    left = list(groups)
    count = 1
    while left:
        clues = frozenset[Cell]().union(*left[:count])
        without = remove_clues(puzzle, clues)
        stays_unique = are_spare(puzzle, solution, clues, budget)
        if stays_unique and _is_within(without, solution, grade, budget):
            puzzle = without
            del left[:count]
            count *= 2
        elif count > 1:
            count = 1
        else:
            del left[0]
    return puzzle


def _is_within(puzzle: Puzzle, solution: Cells, grade: Grade, budget: Budget) -> bool:
    what_ifs = MOST_WHAT_IFS if grade.level >= Grade.HARD.level else 0
    moves = fair_path(puzzle, solution, budget, what_ifs=what_ifs).moves
    return moves is not None and rated(puzzle, moves).grade.level <= grade.level
