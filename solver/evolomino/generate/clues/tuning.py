"""Exchanging the clues of one solution, until its path has the grade and flow wanted."""

from collections.abc import Callable, Sequence
from random import Random
from typing import NamedTuple

from evolomino.advice.removable_clues import are_spare
from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.deduce.solving.rating import (
    MoveSummary,
    Rating,
    ceiling,
    level_beyond,
    rated,
    steepness,
)
from evolomino.deduce.solving.reasoner import Reasoner
from evolomino.generate.clues.choosing import ClueChooser
from evolomino.generate.clues.clue import Clue
from evolomino.generate.clues.judging import (
    MOST_WHAT_IFS,
    WRONG_GRADE,
    begins_hard,
    fair_path,
    heaps_of_givens,
)
from evolomino.puzzle import NO_MARKS, Puzzle

EFFORT_OF_A_SOLVE = 2.0
"""Deterministic seconds to prove a clue spare. With less, more clues stay that could have gone."""
# What such a solve is counted as for each cell, in the units of the techniques' work.
_WORK_OF_A_SOLVE_A_CELL = 2

# More exchanges rescue more solutions, but each costs a whole solving path.
_EXCHANGES = 4
# A giant has more to mend, and a new solution for it is dearer.
_CELLS_FOR_ANOTHER_EXCHANGE = 500
# Likewise for the clues that are tried for dropping. Each costs a solve, and often a path.
_DROPS_FOR_AN_EXPERT = 30
# Each pass adds fewer givens than the last, and costs a whole solving path.
_MOST_PASSES = 4
# Further short of the grade's lowest level, a new solution is a better bet than other clues.
_FAR_TOO_EASY = WRONG_GRADE + 0.2
# A given saves only this share of the effort for its square, as later squares need the rest anyway.
_SHARE_SAVED_BY_A_GIVEN = 0.5

Judge = Callable[[Puzzle, Sequence[MoveSummary], Grade], float]
"""The shortfall of a puzzle with this path, when this grade is wanted."""


class CluedPuzzle(NamedTuple):
    """One way to clue the solution, and how it plays."""

    clues: list[Clue]
    puzzle: Puzzle
    moves: list[MoveSummary]
    shortfall: float

    @property
    def rating(self) -> Rating:
        return rated(self.puzzle, self.moves)


class Tuner:
    def __init__(
        self,
        chooser: ClueChooser,
        grade: Grade,
        judge: Judge,
        random: Random,
        budget: Budget,
        *,
        below_level: float | None = None,
    ) -> None:
        """Steps are kept `below_level`, or else within the grade."""
        self.work = 0
        """Spent on paths and solves. The chooser counts its own."""
        self._chooser = chooser
        self._solution = chooser.places.solution
        self._grade = grade
        self._below_level = below_level or level_beyond(grade)
        self._judge = judge
        self._random = random
        self._budget = budget

    def tuned(self, clues: list[Clue]) -> CluedPuzzle | None:
        """The best that a few changes to these clues give."""
        if self._grade == Grade.EXPERT:
            clued = self.assessed(clues)
            if clued and begins_hard(clued.moves):
                clued = self._with_a_way_in(clued)
            return self.deepened(clued) if clued else None
        clued = self.smoothed(clues)
        return self._improved(clued) if clued else None

    def assessed(self, clues: list[Clue] | None) -> CluedPuzzle | None:
        """None if the chooser gave None, or the path needs more guesses than the grade allows."""
        if clues is None:
            return None
        puzzle = self._chooser.puzzle_with(clues)
        what_ifs = MOST_WHAT_IFS if self._grade == Grade.EXPERT else 0
        moves, work = fair_path(puzzle, self._solution, self._budget, what_ifs=what_ifs)
        self.work += work
        if moves is None:
            return None
        return CluedPuzzle(clues, puzzle, moves, self._judge(puzzle, moves, self._grade))

    def smoothed(self, clues: list[Clue] | None) -> CluedPuzzle | None:
        """As `assessed`, but with a given for each square that takes too steep a step."""
        if clues is None or self._grade == Grade.EXPERT:
            return self.assessed(clues)
        for _pass in range(_MOST_PASSES):
            puzzle = self._chooser.puzzle_with(clues)
            moves, givens = self._stepping_over(puzzle)
            if moves is None:
                return None
            if not givens:
                return CluedPuzzle(clues, puzzle, moves, self._judge(puzzle, moves, self._grade))
            # A given that is there from the start changes the path, so it is followed again.
            clues = clues + givens
        return self.assessed(clues)

    def is_too_steep(self, moves: Sequence[MoveSummary]) -> bool:
        return steepness(moves) >= self._below_level

    def _stepping_over(self, puzzle: Puzzle) -> tuple[list[MoveSummary] | None, list[Clue]]:
        """The path, and the givens that it took on the way in place of steps too steep."""
        reasoner = Reasoner(puzzle, NO_MARKS, self._solution, self._budget, work=0)
        moves: list[MoveSummary] = []
        givens = []
        while reasoner.squares_missing:
            moves += map(MoveSummary.of, reasoner.routine_moves())
            before = reasoner.position
            reasoned = [MoveSummary.of(move) for move in reasoner.reason()]
            if not reasoned:
                break
            given = self._chooser.places.given_among(reasoned[-1].squares)
            if given and self.is_too_steep(reasoned):
                givens.append(given)
                reasoner.position = before.marked(given.givens, dots=0)
            else:
                moves += reasoned
        self.work += reasoner.position.tables.work
        return None if reasoner.squares_missing else moves, givens

    def deepened(self, clued: CluedPuzzle) -> CluedPuzzle:
        """Take away clues that only a "what if" can make up for, but not the way in."""
        for clue in self._random.sample(clued.clues, min(len(clued.clues), _DROPS_FOR_AN_EXPERT)):
            if clued.shortfall < WRONG_GRADE:
                # Fewer clues would mend none of the flaws that are left.
                break
            puzzle = clued.puzzle
            fewer = [each for each in clued.clues if each != clue]
            dropped = puzzle.clues - self._chooser.puzzle_with(fewer).clues
            self.work += _WORK_OF_A_SOLVE_A_CELL * puzzle.rows * puzzle.columns
            if not are_spare(puzzle, self._solution, dropped, self._budget, EFFORT_OF_A_SOLVE):
                continue
            other = self.assessed(fewer)
            if other and (begins_hard(clued.moves) or not begins_hard(other.moves)):
                clued = other
        return clued

    def eased(
        self, clued: CluedPuzzle, excess: float, *, by_lot: bool = False
    ) -> CluedPuzzle | None:
        """With givens for the squares that took the most effort, enough to save `excess` of it.

        It adds one at least. If `by_lot`, more effort only makes a square more likely to be chosen.
        """
        clues = list(clued.clues)
        givens = sorted(self._givens_along(clued.moves), reverse=True)
        if by_lot:
            givens.sort(key=lambda each: each[0] * self._random.random(), reverse=True)
        for effort, given in givens:
            clues.append(given)
            excess -= _SHARE_SAVED_BY_A_GIVEN * effort
            if excess <= 0:
                break
        return self.smoothed(clues)

    def _with_a_way_in(self, clued: CluedPuzzle) -> CluedPuzzle | None:
        """With a given for the first square of the path."""
        first = [given for _effort, given in self._givens_along(clued.moves)[:1]]
        return self.smoothed(clued.clues + first)

    def _givens_along(self, moves: Sequence[MoveSummary]) -> list[tuple[float, Clue]]:
        """A given for each move that draws a square, with the effort since the last such move."""
        givens = []
        effort = 0.0
        for move in moves:
            effort += move.effort
            if given := self._chooser.places.given_among(move.squares):
                givens.append((effort, given))
                effort = 0
        return givens

    def _improved(self, best: CluedPuzzle) -> CluedPuzzle:
        """Mend the worst flaw a few times over, and keep each change that helps."""
        area = best.puzzle.rows * best.puzzle.columns
        for _exchange in range(_EXCHANGES + area // _CELLS_FOR_ANOTHER_EXCHANGE):
            excess = best.rating.effort - ceiling(best.puzzle, self._grade)
            is_too_easy = best.rating.grade.level < self._grade.level
            is_far_too_easy = is_too_easy and best.shortfall > _FAR_TOO_EASY
            if not best.shortfall or is_far_too_easy:
                break
            if excess > 0:
                other = self.eased(best, excess)
            elif begins_hard(best.moves):
                other = self._with_a_way_in(best)
            else:
                heaps = heaps_of_givens(best.puzzle)
                other = self.smoothed(self._chooser.exchanged(best.clues, heaps))
            if other and other.shortfall < best.shortfall:
                best = other
        return best
