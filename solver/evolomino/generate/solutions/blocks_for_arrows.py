"""Blocks for the arrows that the setter drew, found by the exact search.

The search may leave the loose squares out, for new arrows to take in. If no new arrow is then found
for some, they are *stranded*. The next answer has to take those in itself, or leave them more room.
"""

from contextlib import suppress
from itertools import islice
from random import Random
from typing import NamedTuple

from evolomino.advice.drafts.waiting_givens import outlying
from evolomino.budget import Budget
from evolomino.generate.solutions.commission import Commission
from evolomino.geometry.bitboard import indices
from evolomino.puzzle import Cells, Puzzle
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.searching import Search
from evolomino.search.stages import PATIENT, QUICK, THOROUGH, Limits

# Steps kept clear around a stranded square. More suits its new arrow, and cramps the drawn ones.
_ELBOW_ROOM = 2
# The search is asked to take in the givens within this many steps of an arrow, if it can. More
# leaves fewer for new arrows, and makes blocks that sprawl.
_NEARBY = 3
# It is also asked for a square at each cell on or beside an arrow, by this chance. Otherwise it
# would give the same smallest blocks at every try.
_CHANCE_OF_A_SQUARE = 0.3
# For questions that are only worth asking if the answer comes at once.
_AT_A_GLANCE = Limits(QUICK.cuts[:1], largest_cut=25_000, largest=6000)


class HopelessError(Exception):
    """The drawn arrows have no solution, so no other try can do better."""


class _Demands(NamedTuple):
    """What the drawn arrows must do for squares that were stranded."""

    take_in: int = 0
    keep_clear_of: int = 0


def only_solution(puzzle: Puzzle, budget: Budget) -> Cells | None:
    """That of a draft which is quickly seen to be unique already."""
    with suppress(OutOfEffortError):
        found = list(islice(Search(puzzle, budget, limits=_AT_A_GLANCE).solutions(), 2))
        if len(found) == 1:
            return found[0]
    return None


class BlocksForArrows:
    def __init__(self, commission: Commission, random: Random, budget: Budget) -> None:
        self._commission = commission
        self._board = commission.board
        self._random = random
        self._budget = budget
        self._demands = _Demands()
        self._is_first_try = True

    def next_squares(self, stranded: int) -> int:
        """The squares of the blocks. `stranded` is what the last answer left without an arrow."""
        commission = self._commission
        if not commission.puzzle.arrows and commission.loose == commission.squares:
            return 0
        if self._is_first_try:
            self._is_first_try = False
            if squares := self._with_every_given():
                return squares
        for demands in [*self._demands_for(stranded), self._demands]:
            if squares := self._solved(demands, PATIENT):
                self._demands = demands
                return squares
        self._demands = _Demands()
        if squares := self._solved(self._demands, THOROUGH):
            return squares
        raise HopelessError

    def _with_every_given(self) -> int:
        """A draft that is nearly a puzzle keeps its own solution. 0 for any other."""
        commission = self._commission
        if outlying(commission.puzzle):
            return 0
        givens = commission.loose & ~commission.drawn_blocks
        return self._solved(_Demands(take_in=givens), _AT_A_GLANCE)

    def _demands_for(self, stranded: int) -> list[_Demands]:
        """Ways to help all the stranded squares, and then one group of them, the best first."""
        if not stranded:
            return []
        groups = list(self._board.components(stranded))
        self._random.shuffle(groups)
        take_in, keep_clear_of = self._demands
        options: list[_Demands] = []
        for squares in groups if len(groups) == 1 else [stranded, *groups]:
            ways = [
                _Demands(take_in | squares, keep_clear_of & ~squares),
                _Demands(take_in | squares),
            ]
            if squares in groups:
                if not squares & keep_clear_of:
                    ways.append(_Demands(take_in, keep_clear_of | squares))
                # The last resort forgets the earlier demands.
                ways.append(_Demands(take_in=squares))
            # Some are the same while there are no earlier demands.
            options += dict.fromkeys(ways)
        return options

    def _solved(self, demands: _Demands, limits: Limits) -> int:
        """The squares of the blocks, or 0 if no solution is found."""
        commission, board = self._commission, self._board
        loose = commission.loose & ~demands.take_in
        on_arrows = board.mask(commission.puzzle.arrow_at)
        clear = board.spread(demands.keep_clear_of, board.all, _ELBOW_ROOM)
        marks = commission.marks.with_dots(board.cells(clear & ~commission.squares & ~on_arrows))
        search = Search(
            commission.puzzle, self._budget, marks, loose=board.cells(loose), limits=limits
        )
        search.preferred = self._wished_squares(loose, on_arrows), board.all
        with suppress(OutOfEffortError):
            return next(search.masks(), 0)
        return 0

    def _wished_squares(self, loose: int, on_arrows: int) -> int:
        board = self._board
        drawn_blocks = self._commission.drawn_blocks
        wished = loose & ~drawn_blocks & board.spread(on_arrows, board.all, _NEARBY)
        if not drawn_blocks:
            for cell in indices(board.grown(on_arrows)):
                if self._random.random() < _CHANCE_OF_A_SQUARE:
                    wished |= 1 << cell
        return wished
