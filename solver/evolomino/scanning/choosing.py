"""Lets the solver choose among the likely readings. What is plainly seen is in all of them."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, combinations, islice
from threading import Event
from typing import NamedTuple

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.puzzle import Cells, Puzzle
from evolomino.scanning.sight import LIKELY, Claim, Sight, Thing, cells_with
from evolomino.scanning.tracing import trace
from evolomino.search import Verdict, verify

# More of each would mend more poor pictures, take longer, and meet more wrong puzzles that happen
# to be unique.
_MOST_CLAIMS_TRIED = 6
_MOST_ARROWS_TURNED = 3
_MOST_READINGS = 32
_SECONDS_FOR_OTHER_READINGS = 5.0


class Choice(NamedTuple):
    puzzle: Puzzle
    doubts: Cells
    verdict: Verdict


class _Reading(NamedTuple):
    puzzle: Puzzle
    flaws: Cells
    """Where its arrows break a rule, or have no plain direction."""


def choose(sight: Sight, time_limit: float | None, cancel: Event | None) -> Choice:
    """The likeliest reading that is unique, or else the likeliest of all."""
    budget = Budget(time_limit)
    likeliest = next(_readings_of(sight, sight.likely()))
    doubts = sight.strange.union(likeliest.flaws, *(claim.cells for claim in sight.doubtful()))
    verdict = verdict_of(likeliest.puzzle, time_limit, cancel)
    if verdict != Verdict.UNIQUE:
        budget = Budget(min(budget.remaining, _SECONDS_FOR_OTHER_READINGS))
        for other in islice(_other_readings(sight, likeliest), _MOST_READINGS):
            if budget.remaining <= 0:
                break
            if verdict_of(other.puzzle, budget.remaining, cancel) == Verdict.UNIQUE:
                return Choice(other.puzzle, doubts | other.flaws, Verdict.UNIQUE)
    return Choice(likeliest.puzzle, doubts, verdict)


def verdict_of(puzzle: Puzzle, time_limit: float | None, cancel: Event | None) -> Verdict:
    result = verify(puzzle, time_limit=time_limit, cancel=cancel)
    if result.reason == Reason.CANCELLED:
        raise StoppedError(result.reason)
    return result.verdict


def _other_readings(sight: Sight, likeliest: _Reading) -> Iterator[_Reading]:
    """Those that overturn the least belief come first."""

    def firmness(claim: Claim) -> float:
        return abs(sight.beliefs[claim] - LIKELY)

    weakest = sorted(sight.doubtful(), key=firmness)[:_MOST_CLAIMS_TRIED]
    changes = chain.from_iterable(combinations(weakest, size) for size in range(len(weakest) + 1))
    seen = {likeliest.puzzle}
    for changed in sorted(changes, key=lambda claims: sum(map(firmness, claims))):
        for reading in _readings_of(sight, sight.likely().symmetric_difference(changed)):
            if reading.puzzle not in seen:
                seen.add(reading.puzzle)
                yield reading


def _readings_of(sight: Sight, claims: frozenset[Claim]) -> Iterator[_Reading]:
    """With the arrows as they seem to point, and then with each unclear one turned round."""
    arrows, unaimed, broken = trace(sight, claims)
    shaded = cells_with(Thing.SHADING, claims)
    givens = cells_with(Thing.GIVEN, claims) - shaded
    puzzle = Puzzle(sight.rows, sight.columns, arrows, shaded, givens)
    flaws = broken.union(*((arrow[0], arrow[-1]) for arrow in unaimed))
    yield _Reading(puzzle, flaws)
    turnable = unaimed[:_MOST_ARROWS_TURNED]
    for size in range(1, len(turnable) + 1):
        for turned in combinations(turnable, size):
            others = tuple(arrow[::-1] if arrow in turned else arrow for arrow in arrows)
            yield _Reading(replace(puzzle, arrows=others), flaws)
