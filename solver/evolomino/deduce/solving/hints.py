"""Help for a player, starting from the marks on their board."""

from dataclasses import dataclass, replace
from enum import StrEnum
from threading import Event

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.derivation import Derivation
from evolomino.deduce.solving.reasoner import WORK_FOR_A_PATH, Move, Reasoner, move_of
from evolomino.deduce.solving.what_if import SHORT, Trial, guess_at_cell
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


_WORK_FOR_A_HINT = 6_000
_MISTAKES_TRIED = 4
_MOST_PREMISES = 3


def hint(
    puzzle: Puzzle,
    marks: Marks,
    *,
    near: Cell | None = None,
    thorough: bool = False,
    time_limit: float | None = None,
    cancel: Event | None = None,
) -> Hint:
    """Where there is a choice, the step is one close to `near`.

    Unless `thorough`, it looks for a "what if" for only about a second before it turns to search.
    """
    puzzle.check_holds(marks.squares, marks.dots)
    budget, marks = Budget(time_limit, cancel), marks.fitted_to(puzzle)
    try:
        verdict, solution = _review(puzzle, marks, budget)
        if verdict.standing == Standing.WRONG:
            return replace(verdict, why=_why_wrong(puzzle, marks, verdict.mistakes, budget))
        if verdict.standing != Standing.RIGHT:
            return verdict
        reasoner = Reasoner(
            puzzle,
            marks,
            solution,
            budget,
            near=near,
            work=WORK_FOR_A_PATH if thorough else _WORK_FOR_A_HINT,
        )
        return Hint(Standing.RIGHT, _next_step(reasoner))
    except StoppedError as stop:
        return Hint(Standing.UNDECIDED, reason=stop.reason)


def _next_step(reasoner: Reasoner) -> Step | None:
    start, is_last = reasoner.position, reasoner.squares_missing == 1
    moves = reasoner.advance()
    if len(moves) > _MOST_PREMISES + 1 and not is_last:
        return _as_hint(_first_insight(moves, start))
    # With one square to go, a hint about anything else would be no help.
    while moves and not moves[-1].finding.squares and is_last:
        if not (more := reasoner.advance()):
            break
        moves += more
    return _as_hint(moves)


def _first_insight(moves: list[Move], start: Position) -> list[Move]:
    """Of a long argument, just the part that leads to its first mark."""
    count = next(n for n, move in enumerate(moves) if move.finding.dots or move.finding.squares)
    *log, last = (move.used for move in moves[: count + 1])
    if last is None or not all(log):
        return moves[: count + 1]
    derivation = Derivation(last.position, [each for each in log if each], last.round)
    return [move_of(used, 1) for used in derivation.proof_of(last.lead, start)]


def _as_hint(moves: list[Move]) -> Step | None:
    steps = [move.step for move in moves]
    return replace(steps[-1], premises=tuple(steps[:-1])) if steps else None


def _why_wrong(puzzle: Puzzle, marks: Marks, mistakes: Cells, budget: Budget) -> Step | None:
    position, found = Position.of(puzzle, marks.without(mistakes), budget), []
    for cell in sorted(mistakes)[:_MISTAKES_TRIED]:
        bit = position.board.mask([cell])
        trial = Trial(Derivation(position), guess_at_cell(bit, is_square=cell in marks.squares))
        if trial.fails(SHORT + 1) and (refutation := trial.refutation(position)):
            found.append(refutation)
    best = min(found, key=lambda each: len(each.chain), default=None)
    return best.step if best and len(best.chain) - 2 <= SHORT else None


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
    mistakes = sorted(marks.squares - solution | marks.dots & solution)
    shrink(mistakes, rest_is_right)
    return Hint(Standing.WRONG, mistakes=frozenset(mistakes)), solution
