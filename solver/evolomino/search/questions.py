"""The first questions about a puzzle: has it a solution, has it only one, and how many."""

from collections.abc import Iterator
from itertools import islice
from threading import Event

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle
from evolomino.search.paper.process import PaperProcess
from evolomino.search.results import Backend, Count, Model, Result, Verdict
from evolomino.search.searching import Search

DEFAULT_COUNT_LIMIT = 1000
"""Where `count` stops. A loose board has millions of solutions, and each takes a solve."""


def solve(
    puzzle: Puzzle,
    *,
    time_limit: float | None = None,
    cancel: Event | None = None,
    model: str = Model.COMPACT,
    backend: str = Backend.CP_SAT,
) -> Result:
    """Find one solution. The verdict is solved, none or undecided."""
    verdicts = (Verdict.NONE, Verdict.SOLVED)
    return _decide(puzzle, verdicts, Budget(time_limit, cancel), model, backend)


def verify(
    puzzle: Puzzle,
    *,
    time_limit: float | None = None,
    cancel: Event | None = None,
    model: str = Model.COMPACT,
    backend: str = Backend.CP_SAT,
) -> Result:
    """Look for two solutions. The verdict is unique, multiple, none or undecided."""
    verdicts = (Verdict.NONE, Verdict.UNIQUE, Verdict.MULTIPLE)
    return _decide(puzzle, verdicts, Budget(time_limit, cancel), model, backend)


def count(
    puzzle: Puzzle,
    limit: int = DEFAULT_COUNT_LIMIT,
    *,
    time_limit: float | None = None,
    cancel: Event | None = None,
) -> Count:
    """List the solutions, up to `limit` of them."""
    if not isinstance(limit, int) or limit < 1:
        raise EvolominoError(_("The limit must be a whole number, 1 or more."))
    return completions(puzzle, NO_MARKS, limit, Budget(time_limit, cancel))


def completions(puzzle: Puzzle, marks: Marks, limit: int, budget: Budget) -> Count:
    """The solutions that agree with `marks`, up to `limit` of them."""
    found, reason = _collect(Search(puzzle, budget, marks).solutions(), limit + 1)
    exact = reason is None and len(found) <= limit
    return Count(len(found[:limit]), exact, found[:limit], reason)


def _decide(
    puzzle: Puzzle, verdicts: tuple[Verdict, ...], budget: Budget, model: str, backend: str
) -> Result:
    """`verdicts[n]` is the verdict if n solutions are found. The search stops at the last."""
    if model not in [*Model] or backend not in [*Backend]:
        message = _("There is no model {model} with a back end {backend}.")
        raise EvolominoError(message.format(model=model, backend=backend))
    if model == Model.COMPACT and backend != Backend.CP_SAT:
        raise EvolominoError(_("Only the paper's model can run on another back end."))
    wanted = len(verdicts) - 1
    if model == Model.PAPER:
        with PaperProcess(puzzle, Backend(backend), wanted, budget) as process:
            found, reason = _collect(process.solutions(), wanted)
        seconds = budget.elapsed if reason else process.seconds
    else:
        found, reason = _collect(Search(puzzle, budget).solutions(), wanted)
        seconds = budget.elapsed
    verdict = Verdict.UNDECIDED if reason else verdicts[len(found)]
    return Result(verdict, found, seconds, reason)


def _collect(solutions: Iterator[Cells], most: int) -> tuple[tuple[Cells, ...], Reason | None]:
    """Up to `most` solutions, and the reason if the search was stopped before it had them."""
    found = []
    try:
        for solution in islice(solutions, most):
            found.append(solution)
    except StoppedError as stop:
        return tuple(found), stop.reason
    return tuple(found), None
