"""Make It Unique: add clues, and no arrows, for a solution that agrees with what is drawn."""

from collections.abc import Iterator
from itertools import islice
from random import Random

from evolomino.advice.making_unique import (
    check_pinnable,
    pinnable,
    pinned_exactly,
    richest_solutions,
)
from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.errors import ObstacleError
from evolomino.generate.clues.clue import CluePlaces
from evolomino.generate.clues.giants import chooser_for
from evolomino.generate.clues.judging import shortfall_in_grade
from evolomino.generate.clues.tuning import CluedPuzzle, Tuner
from evolomino.generate.finish import broken_rule
from evolomino.generate.regrade import nearest_to_grade
from evolomino.generate.results import Proposal, proved, proved_and_rated
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Marks, Puzzle, cell_names
from evolomino.rules import is_solved
from evolomino.search.searching import Search
from evolomino.search.shrinking import shrink
from evolomino.theme import Theme

# Seeds take turns among this many of the richest solutions. More gives variety, and poorer ones.
_RICHEST_IN_TURN = 8
# More solutions hit the grade more often, and keep the setter waiting when it cannot be hit.
_SOLUTIONS_TRIED = 3


def pin_at_grade(
    puzzle: Puzzle, drawn: Marks, theme: Theme, grade: Grade, seed: int, budget: Budget
) -> Proposal:
    """The nearest to the grade that is found. Raises ObstacleError if clues cannot do it."""
    theme.symmetry.check_suits(puzzle.rows, puzzle.columns)
    theme = theme.fitted_to(puzzle)
    drawn = drawn.fitted_to(puzzle)
    _check_has_a_choice(puzzle, drawn, budget)
    random = Random(f"pin {seed}")
    closed = theme.closed(puzzle)
    tried = []
    found: list[tuple[CluedPuzzle, Cells]] = []
    for solution in islice(_solutions(puzzle, drawn, theme, seed, budget), _SOLUTIONS_TRIED):
        tried.append(solution)
        places = CluePlaces(puzzle, solution, theme.symmetry, closed=closed, is_pinnable=True)
        if clued := _clued(places, grade, random, budget):
            found.append((clued, solution))
            if not clued.shortfall:
                break
    if found:
        return proved(*min(found, key=lambda each: each[0].shortfall), budget)
    return proved_and_rated(pinned_exactly(puzzle, tried[0], theme, budget), tried[0], budget)


def _check_has_a_choice(puzzle: Puzzle, drawn: Marks, budget: Budget) -> None:
    if not puzzle.arrows:
        raise ObstacleError(_("This draft has no arrow yet. Draw one, or use Finish My Draft."))
    solutions = list(islice(Search(puzzle, budget).solutions(), 2))
    if not solutions:
        raise ObstacleError(
            _(
                "This draft has no solution, so more clues cannot help. "
                "Finish My Draft can add the arrows that it lacks."
            )
        )
    if not Search(puzzle, budget, drawn).exists():
        raise broken_rule(puzzle, drawn) or _wrong_marks(puzzle, drawn, solutions[0], budget)
    if len(solutions) == 1:
        raise ObstacleError(
            _("This puzzle already has exactly one solution, and needs no more clues.")
        )


def _wrong_marks(puzzle: Puzzle, drawn: Marks, solution: Cells, budget: Budget) -> ObstacleError:
    def rest_is_right(suspects: list[Cell]) -> bool:
        return Search(puzzle, budget, drawn.without(set(suspects))).exists()

    wrong = sorted((drawn.squares - solution) | (drawn.dots & solution))
    shrink(wrong, rest_is_right)
    message = _(
        "No solution of this puzzle agrees with all that you drew. "
        "Erase your marks at {cells}, or use Finish My Draft to add arrows."
    )
    return ObstacleError(message.format(cells=cell_names(wrong)), frozenset(wrong))


def _solutions(
    puzzle: Puzzle, drawn: Marks, theme: Theme, seed: int, budget: Budget
) -> Iterator[Cells]:
    """Those that can be pinned, from the seed's own. If there is none, it raises ObstacleError."""
    if drawn and is_solved(puzzle, drawn.squares):
        check_pinnable(puzzle, puzzle.givens | drawn.squares, budget, theme)
        yield puzzle.givens | drawn.squares
        return
    marks = drawn.with_dots(theme.clear - drawn.squares)
    listed = richest_solutions(puzzle, marks, budget)
    if not listed:
        message = _("No solution leaves all the locked cells empty. Unlock those near your arrows.")
        raise ObstacleError(message, theme.clear)
    turn = seed % min(len(listed), _RICHEST_IN_TURN)
    given = set()
    obstacles = []
    for each in listed[turn:] + listed[:turn]:
        try:
            solution = pinnable(puzzle, each, budget, theme, marks)
        except ObstacleError as obstacle:
            obstacles.append(obstacle)
            continue
        if solution not in given:
            given.add(solution)
            yield solution
    if not given:
        raise obstacles[0]


def _clued(places: CluePlaces, grade: Grade, random: Random, budget: Budget) -> CluedPuzzle | None:
    """None if no clues that may be added let the techniques solve it."""
    found = []
    if grade.level < Grade.HARD.level:
        chooser = chooser_for(places, grade, random, budget)
        tuner = Tuner(chooser, grade, shortfall_in_grade, random, budget)
        if (clues := chooser.enough()) and (clued := tuner.tuned(clues)):
            if not clued.shortfall:
                return clued
            found.append(clued)
    # Harder techniques need fewer clues.
    chooser = chooser_for(places, Grade.HARD, random, budget)
    tuner = Tuner(chooser, grade, shortfall_in_grade, random, budget)
    if start := tuner.assessed(chooser.enough()):
        found.append(nearest_to_grade(start, grade, chooser, tuner))
    return min(found, key=lambda each: each.shortfall, default=None)
