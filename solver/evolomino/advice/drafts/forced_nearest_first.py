"""The forced and the open cells as they are proved, those near the last edit first."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from evolomino.budget import Budget
from evolomino.geometry.bitboard import Bitboard
from evolomino.puzzle import Cell, Cells, Marks, Puzzle
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.searching import Search
from evolomino.search.stages import QUICK, THOROUGH, Limits

# Cells within these steps of the last edit are proved before the rest. Each further ring shows
# something sooner, and costs a search of its own.
_STEPS_FROM_THE_EDIT = (3, 10)


class ProvedCells(NamedTuple):
    """What is proved so far. Any other cell may yet turn out to be forced or open."""

    forced: Marks
    open_cells: Cells
    """Each differs between two solutions."""


def refinements(
    puzzle: Puzzle, solution: Cells, known: Marks, near: Cell, budget: Budget
) -> Iterator[ProvedCells]:
    """Ever fuller answers, starting from one solution and the cells `known` to be forced.

    The last answer names every cell, unless this raises StoppedError.
    """
    refiner = _Refiner(puzzle, solution, known, budget)
    board = refiner.board
    # Open cells are far cheaper to find than forced ones are to prove.
    with suppress(OutOfEffortError):
        yield from refiner.settle(board.all, QUICK)
    for steps in _STEPS_FROM_THE_EDIT:
        yield from refiner.settle(board.spread(board.mask([near]), board.all, steps), THOROUGH)
    yield from refiner.settle(board.all, THOROUGH)
    yield refiner.proved()


class _Refiner:
    def __init__(self, puzzle: Puzzle, solution: Cells, known: Marks, budget: Budget) -> None:
        self.board = board = Bitboard(puzzle.rows, puzzle.columns)
        self._puzzle = puzzle
        self._budget = budget
        self._solution = board.mask(solution)
        self._forced = board.mask(known.squares | known.dots | puzzle.clues)
        self._open = 0

    def proved(self) -> ProvedCells:
        squares = self.board.cells(self._forced & self._solution)
        dots = self.board.cells(self._forced & ~self._solution)
        return ProvedCells(Marks(squares, dots), self.board.cells(self._open))

    def settle(self, cells: int, limits: Limits) -> Iterator[ProvedCells]:
        """Prove each of `cells` open, by a solution that differs there, or else forced."""
        if not (unknown := cells & ~self._forced & ~self._open):
            return
        search = Search(self._puzzle, self._budget, self.proved().forced, limits=limits)
        domain = search.domain
        search.require_difference(self._solution, unknown)
        for squares in search.masks():
            search.checked(squares)
            self._open |= squares ^ self._solution
            self._forced |= domain.squares | (self.board.all & ~domain.possible)
            yield self.proved()
            if not (unknown := cells & ~self._forced & ~self._open):
                return
            search.require_difference(self._solution, unknown)
        self._forced |= unknown
        yield self.proved()
