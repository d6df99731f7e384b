"""Exchanging the clues of one solution, until its path has the grade and flow wanted."""

from collections.abc import Callable, Sequence
from random import Random
from typing import NamedTuple

from evolomino.advice.removable_clues import are_spare
from evolomino.budget import Budget
from evolomino.deduce.solving.path import Rating, ceiling, rated
from evolomino.deduce.solving.reasoner import Move
from evolomino.deduce.telling.step import Grade
from evolomino.generate.clues.clueing import Clue, Clueing
from evolomino.generate.clues.flow import (
    MOST_WHAT_IFS,
    begins_hard,
    fair_path,
    heaps_of_givens,
    shortfall,
)
from evolomino.puzzle import Cells, Puzzle

EFFORT_OF_A_SOLVE = 2.0

_EXCHANGES, _DROPS_FOR_AN_EXPERT = 4, 30
# A new solution is then a better bet than other clues.
_FAR_TOO_EASY = 2.1


class Draft(NamedTuple):
    clues: list[Clue]
    puzzle: Puzzle
    moves: list[Move]
    shortfall: float

    @property
    def rating(self) -> Rating:
        return rated(self.puzzle, self.moves)


class Tuner:
    def __init__(
        self,
        clueing: Clueing,
        solution: Cells,
        grade: Grade,
        random: Random,
        budget: Budget,
        judge: Callable[[Puzzle, Sequence[Move], Grade], float] = shortfall,
    ) -> None:
        """`judge` says how far a path is from what is wanted."""
        self.work = 0
        self._clueing, self._solution, self._grade, self._judge = clueing, solution, grade, judge
        self._random, self._budget = random, budget

    def tuned(self, clues: list[Clue]) -> Draft | None:
        """The best that a few exchanges give."""
        if (draft := self.assessed(clues)) is None:
            return None
        return self.deepened(draft) if self._grade == Grade.EXPERT else self._improved(draft)

    def assessed(self, clues: list[Clue] | None) -> Draft | None:
        """None if the path needs more guesses than the grade allows."""
        if clues is None:
            return None
        puzzle, what_ifs = (
            self._clueing.puzzle_with(clues),
            MOST_WHAT_IFS * (self._grade == Grade.EXPERT),
        )
        moves, work = fair_path(puzzle, self._solution, self._budget, what_ifs=what_ifs)
        self.work += work
        if moves is None:
            return None
        return Draft(clues, puzzle, moves, self._judge(puzzle, moves, self._grade))

    def deepened(self, draft: Draft) -> Draft:
        """Take away a clue that only a short "what if" can make up for."""
        for clue in self._random.sample(draft.clues, min(len(draft.clues), _DROPS_FOR_AN_EXPERT)):
            if not draft.shortfall:
                break
            fewer, puzzle = [each for each in draft.clues if each != clue], draft.puzzle
            cells = puzzle.clues - self._clueing.puzzle_with(fewer).clues
            self.work += 2 * puzzle.rows * puzzle.columns
            if are_spare(puzzle, self._solution, cells, self._budget, EFFORT_OF_A_SOLVE):
                draft = self.assessed(fewer) or draft
        return draft

    def giving_away(self, draft: Draft, excess: float) -> list[Clue]:
        """With givens for the squares that took the most effort, until they add up to `excess`.

        With no excess, it is the first square that is given.
        """
        costs, spent = [], 0.0
        for move in draft.moves:
            spent += move.effort
            if clue := self._clueing.given_among(move.finding.squares):
                costs.append((spent, clue))
                spent = 0
        clues = [] if excess > 0 else [clue for _cost, clue in costs[:1]]
        for cost, clue in sorted(costs, reverse=True):
            if excess > 0:
                clues.append(clue)
                # Some of that effort will be needed for a later square all the same.
                excess -= cost / 2
        return draft.clues + clues

    def _improved(self, draft: Draft) -> Draft:
        """If it is too hard, give its hardest steps away. Else exchange a few clues."""
        for _exchange in range(_EXCHANGES + draft.puzzle.rows * draft.puzzle.columns // 500):
            excess = draft.rating.effort - ceiling(draft.puzzle, self._grade)
            if not draft.shortfall or (excess < 0 and draft.shortfall > _FAR_TOO_EASY):
                break
            if excess > 0 or begins_hard(draft.moves):
                other = self.assessed(self.giving_away(draft, excess))
            else:
                other = self.assessed(
                    self._clueing.exchanged(draft.clues, heaps_of_givens(draft.puzzle))
                )
            draft = other if other and other.shortfall < draft.shortfall else draft
        return draft
