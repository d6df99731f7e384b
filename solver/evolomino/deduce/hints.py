"""Help for a player, starting from the marks on their board."""

from dataclasses import dataclass
from enum import StrEnum
from threading import Event

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.deduce.path import next_step
from evolomino.deduce.step import Step
from evolomino.deduce.view import View
from evolomino.puzzle import Cell, Cells, Marks, Puzzle
from evolomino.rules import is_solved
from evolomino.search.finder import Finder
from evolomino.search.shrinking import shrink


class Standing(StrEnum):
    RIGHT = "right"
    """Some solution agrees with every mark."""
    WRONG = "wrong"
    SOLVED = "solved"
    UNSOLVABLE = "unsolvable"
    UNDECIDED = "undecided"


@dataclass(frozen=True)
class Hint:
    standing: Standing
    step: Step | None = None
    """When the marks are right, the simplest step, unless nothing more is forced."""
    mistakes: Cells = frozenset()
    """When they are wrong, marks without which the rest are right."""
    reason: Reason | None = None
    """Why the standing is undecided."""


def hint(
    puzzle: Puzzle, marks: Marks, *, time_limit: float | None = None, cancel: Event | None = None
) -> Hint:
    puzzle.check_holds(marks.squares, marks.dots)
    budget, marks = Budget(time_limit, cancel), marks.fitted_to(puzzle)
    try:
        verdict = _review(puzzle, marks, budget)
        if verdict.standing != Standing.RIGHT:
            return verdict
        return Hint(Standing.RIGHT, next_step(puzzle, View.of(puzzle, marks, budget)))
    except StoppedError as stop:
        return Hint(Standing.UNDECIDED, reason=stop.reason)


def review(
    puzzle: Puzzle, marks: Marks, *, time_limit: float | None = None, cancel: Event | None = None
) -> Hint:
    """Whether the marks are right so far, with no step."""
    try:
        return _review(puzzle, marks.fitted_to(puzzle), Budget(time_limit, cancel))
    except StoppedError as stop:
        return Hint(Standing.UNDECIDED, reason=stop.reason)


def _review(puzzle: Puzzle, marks: Marks, budget: Budget) -> Hint:
    if is_solved(puzzle, marks.squares):
        return Hint(Standing.SOLVED)
    if Finder(puzzle, budget, marks).exists():
        return Hint(Standing.RIGHT)
    solution = next(Finder(puzzle, budget).solutions(), None)
    if solution is None:
        return Hint(Standing.UNSOLVABLE)

    def rest_is_right(suspects: list[Cell]) -> bool:
        return Finder(puzzle, budget, marks.without(set(suspects))).exists()

    # Another solution may agree with more of the marks than this one does.
    mistakes = sorted(marks.squares - solution | marks.dots & solution)
    shrink(mistakes, rest_is_right)
    return Hint(Standing.WRONG, mistakes=frozenset(mistakes))
