"""Solving as a person does, always by the simplest step, and the grade that this earns."""

from dataclasses import dataclass
from threading import Event

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.deduce.step import Grade, Step
from evolomino.deduce.techniques import findings
from evolomino.deduce.view import View
from evolomino.deduce.what_if import what_if_step
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cell, Marks, Puzzle, neighbours
from evolomino.search.finder import Finder
from evolomino.search.questions import verify
from evolomino.search.results import Verdict

SEARCH = "search"


@dataclass(frozen=True)
class Explanation:
    verdict: Verdict
    steps: tuple[Step, ...]
    """With several solutions, the steps end where nothing more is forced."""
    grade: Grade | None
    """That of the hardest step. Only a unique puzzle, followed to its end, has one."""
    reason: Reason | None = None
    """Why the steps end early."""


def explain(
    puzzle: Puzzle, *, time_limit: float | None = None, cancel: Event | None = None
) -> Explanation:
    budget = Budget(time_limit, cancel)
    result = verify(puzzle, time_limit=time_limit, cancel=cancel)
    if result.verdict not in (Verdict.UNIQUE, Verdict.MULTIPLE):
        return Explanation(result.verdict, (), None, result.reason)
    steps: list[Step] = []
    solution = result.solutions[0] if result.verdict == Verdict.UNIQUE else None
    try:
        view = View.of(puzzle, NO_MARKS, budget)
        # The solution only tells when to stop: a player is done at the last square.
        while view.board.cells(view.squares) != solution and (step := next_step(puzzle, view)):
            steps.append(step)
            view = view.after(view.board.mask(step.squares), view.board.mask(step.dots))
    except StoppedError as stop:
        return Explanation(result.verdict, tuple(steps), None, stop.reason)
    hardest = max((step.grade for step in steps), key=lambda grade: grade.level, default=Grade.EASY)
    return Explanation(result.verdict, tuple(steps), None if solution is None else hardest)


def next_step(puzzle: Puzzle, view: View) -> Step | None:
    """The simplest step from a position that has a solution. None when nothing is forced."""
    for technique, finding in findings(view, Grade.EXPERT):
        return view.step(technique, finding)
    return what_if_step(view) or _search_step(puzzle, view)


def _search_step(puzzle: Puzzle, view: View) -> Step | None:
    board = view.board
    marks = Marks(board.cells(view.squares), board.cells(board.all & ~view.possible))
    if (forced := _forced_mark(puzzle, marks, view.domain.budget)) is None:
        return None
    squares, dots, cell = forced.squares, forced.dots, forced.squares | forced.dots
    if squares:
        text = _(
            "No technique applies here. A computer search shows a square in the bracketed cell."
        )
    else:
        text = _(
            "No technique applies here. A computer search shows that the bracketed cell is empty."
        )
    return Step(SEARCH, _("Search"), Grade.EXPERT, text, squares, dots, cell)


def _forced_mark(puzzle: Puzzle, marks: Marks, budget: Budget) -> Marks | None:
    """One mark that every solution has: a square if possible, beside those that are drawn."""
    solution = next(Finder(puzzle, budget, marks).solutions())
    agreed = set(puzzle.cells()) - marks.squares - marks.dots
    while agreed:
        cell = max(sorted(agreed), key=lambda cell: (cell in solution, _touching(cell, marks)))
        mark = frozenset([cell])
        opposite = marks.with_dots(mark) if cell in solution else marks.with_squares(mark)
        if (rival := next(Finder(puzzle, budget, opposite).solutions(), None)) is None:
            return Marks(mark & solution, mark - solution)
        agreed -= rival ^ solution
    return None


def _touching(cell: Cell, marks: Marks) -> int:
    return len(marks.squares.intersection(neighbours(cell)))
