"""A pack made ready for other people: verified, graded, and without the setter's own marks."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from threading import Event

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.deduce import Grade, grade_of
from evolomino.entry import Entry, Pack
from evolomino.errors import ObstacleError
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cells, Puzzle
from evolomino.rules import is_solved
from evolomino.search import Verdict, verify
from evolomino.theme import NO_THEME

DEFAULT_TIME_LIMIT = 60.0
"""Seconds for each puzzle. More decides more of the hard ones, and each can hold up the pack."""


@dataclass(frozen=True)
class Publication:
    pack: Pack
    warnings: tuple[str, ...]
    """One for each puzzle that is not proved unique."""


def publish(
    pack: Pack,
    *,
    with_solutions: bool,
    regrade: bool = False,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    cancel: Event | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> Publication:
    """Verify and grade each puzzle, and leave out what the setter drew. Raises if cancelled.

    A stored grade stays, unless it is one of ours and `regrade` is set.
    """
    entries = []
    warnings = []
    for number, entry in enumerate(pack.entries, 1):
        progress((number - 1) / len(pack.entries))
        budget = Budget(time_limit, cancel)
        result = verify(entry.puzzle, time_limit=time_limit, cancel=cancel)
        grade = entry.grade
        if result.verdict != Verdict.UNIQUE:
            warnings.append(_warning(number, entry, result.verdict))
            if result.verdict != Verdict.UNDECIDED:
                grade = ""
        elif not grade or (regrade and grade in list(Grade)):
            with suppress(StoppedError):
                grade = grade_of(entry.puzzle, result.solutions[0], budget)
        if cancel and cancel.is_set():
            raise StoppedError(Reason.CANCELLED)
        solution = _intended(entry) or next(iter(result.solutions), None)
        entries.append(
            for_players(replace(entry, grade=grade), solution if with_solutions else None)
        )
    return Publication(replace(pack, entries=tuple(entries)), tuple(warnings))


def for_players(entry: Entry, solution: Cells | None = None) -> Entry:
    """Without anyone's marks, or anything else that the setter worked with."""
    return replace(
        entry, marks=NO_MARKS, seconds=0.0, drawn=NO_MARKS, theme=NO_THEME, solution=solution
    )


def only_solution(
    puzzle: Puzzle, time_limit: float | None = None, cancel: Event | None = None
) -> Cells:
    """For whatever checks an answer by comparing it. Raises unless the puzzle is proved unique."""
    result = verify(puzzle, time_limit=time_limit, cancel=cancel)
    if result.reason:
        raise StoppedError(result.reason)
    if result.verdict != Verdict.UNIQUE:
        raise ObstacleError(_("To check an answer, the puzzle must have exactly one solution."))
    return result.solutions[0]


def _intended(entry: Entry) -> Cells | None:
    """The solution that the setter drew or stored, if it is one."""
    offered = (entry.drawn.squares | entry.puzzle.givens, entry.solution)
    return next((each for each in offered if each and is_solved(entry.puzzle, each)), None)


def _warning(number: int, entry: Entry, verdict: Verdict) -> str:
    name = _("Puzzle {number}").format(number=number)
    if entry.title:
        name += f" ({entry.title})"
    return {
        Verdict.MULTIPLE: _("{name} has several solutions."),
        Verdict.NONE: _("{name} has no solution."),
        Verdict.UNDECIDED: _(
            "{name} is undecided: the search could not tell whether it has exactly one solution."
        ),
    }[verdict].format(name=name)
