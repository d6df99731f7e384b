"""What a solving path demands of a player, and its place on one scale for boards of all sizes.

A path makes four demands. Each has a limit for every grade, and the one that goes furthest gives
the *level*: Easy is from 1 up to 2, Medium up to 3, Hard up to 4, and Expert from there to 5.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from evolomino.deduce.grade import Grade
from evolomino.deduce.solving.reasoner import Move
from evolomino.deduce.solving.what_if import SHORT
from evolomino.deduce.techniques.finding import HARD_EFFORT
from evolomino.deduce.techniques.last_resorts import SEARCH
from evolomino.deduce.techniques.technique import Technique
from evolomino.puzzle import Puzzle

LOWEST_LEVEL = 1
HIGHEST_LEVEL = 5

# Each is the amount at which Medium begins, then Hard, then Expert, and last the scale ends.
# The effort of the whole path, on a board of 100 cells.
_WHOLE_PATH = (60, 120, 280, 840)
# The effort of one direct step.
_ONE_STEP = (4, HARD_EFFORT, 18, 54)
# The effort from one mark to the next. Medium has room for a step with a premise or two.
_ONE_STRETCH = (5, 10, 36, 108)
# The steps of all "what ifs" together, each with its supposition and its failure. Easy and Medium
# have room for none, and Hard for as many as one short "what if" can have.
_STEPS_OF_A_SHORT_WHAT_IF = 1 + SHORT + 1
_SUPPOSED_STEPS = (1, 1, _STEPS_OF_A_SHORT_WHAT_IF + 1, 30)

_CELLS_OF_A_CEILING = 100
# Any puzzle needs a way in, and a large one has more steps on offer at once. So each cell more or
# less changes the ceilings by only this much of its share.
_WORTH_OF_A_CELL = 0.7


class Rating(NamedTuple):
    effort: int
    """That of the whole path, so it grows with the board."""
    level: float
    """In tenths. Its whole part is the level of its grade."""

    @property
    def grade(self) -> Grade:
        return Grade.at(self.level)


class MoveSummary(NamedTuple):
    """What a path is judged by. A whole `Move` holds a position: too much to keep on a giant."""

    technique: Technique
    squares: int
    places_a_mark: bool
    effort: float
    """To find it and to follow it."""
    effort_to_follow: float
    supposed_steps: int
    """Those of a "what if": its supposition, consequences and failure."""

    @classmethod
    def of(cls, move: Move) -> "MoveSummary":
        finding, refutation = move.finding, move.refutation
        return cls(
            finding.technique,
            finding.squares,
            places_a_mark=bool(finding.marks),
            effort=move.effort,
            effort_to_follow=refutation.effort if refutation else finding.effort,
            supposed_steps=len(refutation.chain) if refutation else 0,
        )


def rated(puzzle: Puzzle, moves: Sequence[MoveSummary]) -> Rating:
    effort = round(sum(move.effort for move in moves))
    level = max(
        _level_of(effort, [limit * _share(puzzle) for limit in _WHOLE_PATH]),
        _level_of(sum(move.supposed_steps for move in moves), _SUPPOSED_STEPS),
        steepness(moves),
    )
    # Rounding up could carry it into the next grade.
    return Rating(effort, math.floor(level * 10) / 10)


def steepness(moves: Sequence[MoveSummary]) -> float:
    """The level of the hardest step or stretch. It takes no account of the board's size."""
    if any(move.technique is SEARCH for move in moves):
        return HIGHEST_LEVEL
    direct = [move.effort_to_follow for move in moves if not move.supposed_steps]
    return max(
        _level_of(max(direct, default=0), _ONE_STEP),
        _level_of(max(_stretches(moves), default=0), _ONE_STRETCH),
    )


def level_beyond(grade: Grade) -> float:
    """The lowest that is too high for that grade."""
    return math.inf if grade == Grade.EXPERT else grade.level + 1


def ceiling(puzzle: Puzzle, grade: Grade) -> float:
    """The most effort of a whole path of that grade."""
    if grade == Grade.EXPERT:
        return math.inf
    return math.ceil(_WHOLE_PATH[grade.level - 1] * _share(puzzle)) - 1


def _share(puzzle: Puzzle) -> float:
    """A larger board takes longer without being harder."""
    return 1 + _WORTH_OF_A_CELL * (puzzle.rows * puzzle.columns / _CELLS_OF_A_CEILING - 1)


def _stretches(moves: Sequence[MoveSummary]) -> Iterator[float]:
    """For each step that places a mark, its effort with that of the steps since the last mark."""
    effort = 0.0
    for move in moves:
        effort += move.effort_to_follow
        if move.places_a_mark:
            yield effort
            effort = 0


def _level_of(amount: float, limits: Sequence[float]) -> float:
    """It rises evenly from each limit to the next."""
    for level, (low, high) in enumerate(pairwise((0, *limits)), LOWEST_LEVEL):
        if amount < high:
            return level + (amount - low) / (high - low)
    return HIGHEST_LEVEL
