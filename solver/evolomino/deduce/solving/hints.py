"""Help for a player, starting from the marks on their board."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from threading import Event

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.choosing import Chooser
from evolomino.deduce.solving.derivation import Derivation
from evolomino.deduce.solving.reasoner import WORK_FOR_A_PATH, Move, Reasoner, told_together
from evolomino.deduce.solving.steps import names_for
from evolomino.deduce.solving.what_if import SHORT, Trial, guess_empty, guess_square
from evolomino.deduce.telling.step import Step
from evolomino.puzzle import Cell, Cells, Marks, Puzzle
from evolomino.rules import is_solved
from evolomino.search.searching import Search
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
    """When the marks are right, the next step, unless no more squares are forced."""
    mistakes: Cells = frozenset()
    """When they are wrong, marks without which the rest are right."""
    reason: Reason | None = None
    """Why the standing is undecided."""
    why: Step | None = None
    """When marks are wrong, a short "what if" that shows it for one of them, if there is one."""


# About a second of looking for a "what if". More leaves fewer hints to search, after a longer wait.
_WORK_FOR_A_HINT = 6_000
# Each wrong mark that is tried for a short reason takes a "what if".
_MISTAKES_TRIED = 4


def hint(
    puzzle: Puzzle,
    marks: Marks,
    *,
    near: Cell | None = None,
    within: Iterable[Cell] | None = None,
    thorough: bool = False,
    after: Iterable[Step] = (),
    time_limit: float | None = None,
    cancel: Event | None = None,
) -> Hint:
    """Where there is a choice, the step is one close to `near`.

    It marks only cells `within`, if a square there can be found without a "what if".

    Unless `thorough`, it looks for a "what if" for only about a second before it turns to search.
    `after` are the steps of earlier hints. What their premises proved is not proved again.
    """
    puzzle.check_holds(marks.squares, marks.dots)
    budget = Budget(time_limit, cancel)
    marks = marks.fitted_to(puzzle)
    try:
        reviewed, solution = _review(puzzle, marks, budget)
        if reviewed.standing == Standing.WRONG:
            return replace(reviewed, why=_why_wrong(puzzle, marks, reviewed.mistakes, budget))
        if reviewed.standing != Standing.RIGHT:
            return reviewed
        work = WORK_FOR_A_PATH if thorough else _WORK_FOR_A_HINT
        reasoner = Reasoner(puzzle, marks, solution, budget, near=near, work=work)
        area = None if within is None else frozenset(filter(puzzle.__contains__, within))
        return Hint(Standing.RIGHT, _next_step(reasoner, after, area))
    except StoppedError as stop:
        return Hint(Standing.UNDECIDED, reason=stop.reason)


def _next_step(reasoner: Reasoner, after: Iterable[Step], within: Cells | None) -> Step | None:
    start = reasoner.position
    told = {premise.gist for step in after for premise in step.premises}

    def is_told(move: Move) -> bool:
        return bool(told) and not move.finding.marks and move.step().gist in told

    # With one square to go, a hint about anything else would be no help.
    is_last = reasoner.squares_missing == 1
    area = start.board.mask(within) if within else 0
    moves = reasoner.advance_within(area) if area else []
    if not moves:
        area = start.board.all
        moves = reasoner.advance()
    if not moves:
        return None
    while is_last and not moves[-1].finding.squares and (more := reasoner.advance()):
        moves += more
    in_scope = start.looking_at(reasoner.position.scope)
    chooser = Chooser(in_scope, reasoner.solution, reasoner.distance, is_told, area)
    moves = chooser.improved(moves)
    if not is_last:
        moves = chooser.first_mark_of(moves)
    moves = chooser.or_a_what_if(moves, may_dot=not is_last)
    step = told_together(moves)
    untold = (each for each in step.premises if each.squares or each.dots or each.gist not in told)
    return replace(step, premises=tuple(untold))


def _why_wrong(puzzle: Puzzle, marks: Marks, mistakes: Cells, budget: Budget) -> Step | None:
    position = Position.of(puzzle, marks.without(mistakes), budget)
    found = []
    for cell in sorted(mistakes)[:_MISTAKES_TRIED]:
        bit = position.board.mask([cell])
        guess = guess_square(bit) if cell in marks.squares else guess_empty(bit)
        trial = Trial(Derivation(position), guess)
        if trial.fails_within(SHORT + 1) and (refutation := trial.refutation(position)):
            found.append(refutation)
    best = min(found, key=lambda each: each.consequences, default=None)
    return best.step(names_for(position)) if best and best.consequences <= SHORT else None


def review(
    puzzle: Puzzle, marks: Marks, *, time_limit: float | None = None, cancel: Event | None = None
) -> Hint:
    """Whether the marks are right so far, with no step."""
    try:
        return _review(puzzle, marks.fitted_to(puzzle), Budget(time_limit, cancel))[0]
    except StoppedError as stop:
        return Hint(Standing.UNDECIDED, reason=stop.reason)


def _review(puzzle: Puzzle, marks: Marks, budget: Budget) -> tuple[Hint, Cells]:
    """With a solution, which agrees with the marks if they are right."""
    if is_solved(puzzle, marks.squares):
        return Hint(Standing.SOLVED), marks.squares
    if (solution := next(Search(puzzle, budget, marks).solutions(), None)) is not None:
        return Hint(Standing.RIGHT), solution
    if (solution := next(Search(puzzle, budget).solutions(), None)) is None:
        return Hint(Standing.UNSOLVABLE), frozenset()

    def rest_is_right(suspects: list[Cell]) -> bool:
        return Search(puzzle, budget, marks.without(set(suspects))).exists()

    # Another solution may agree with more of the marks than this one does.
    mistakes = sorted((marks.squares - solution) | (marks.dots & solution))
    shrink(mistakes, rest_is_right)
    return Hint(Standing.WRONG, mistakes=frozenset(mistakes)), solution
