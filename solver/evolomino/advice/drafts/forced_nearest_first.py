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

_REACHES = (3, 10)


class ProvedCells(NamedTuple):
    """Of a cell that it does not name, nothing is known yet."""

    forced: Marks
    open_cells: Cells
    """Each differs between two solutions."""


def refinements(
    puzzle: Puzzle, solution: Cells, known: Marks, near: Cell, budget: Budget
) -> Iterator[ProvedCells]:
    """`known` is proved already. The last answer is whole, unless this raises StoppedError."""
    refiner = _Refiner(puzzle, solution, known, budget)
    board = refiner.board
    # Open cells are far cheaper to find than forced ones are to prove.
    with suppress(OutOfEffortError):
        yield from refiner.settle(board.all, QUICK)
    for cells in (*(board.spread(board.mask([near]), board.all, n) for n in _REACHES), board.all):
        yield from refiner.settle(cells, THOROUGH)
    yield refiner.proved()


class _Refiner:
    def __init__(self, puzzle: Puzzle, solution: Cells, known: Marks, budget: Budget) -> None:
        self.board = board = Bitboard(puzzle.rows, puzzle.columns)
        self._puzzle, self._budget, self._solution = puzzle, budget, board.mask(solution)
        self._forced, self._open = board.mask(known.squares | known.dots | puzzle.clues), 0

    def proved(self) -> ProvedCells:
        squares, dots = self._forced & self._solution, self._forced & ~self._solution
        return ProvedCells(
            Marks(*map(self.board.cells, (squares, dots))), self.board.cells(self._open)
        )

    def settle(self, cells: int, limits: Limits) -> Iterator[ProvedCells]:
        if not (unknown := cells & ~self._forced & ~self._open):
            return
        search = Search(self._puzzle, self._budget, self.proved().forced, limits=limits)
        domain = search.domain
        search.require_difference(self._solution, unknown)
        for squares in search.masks():
            search.checked(squares)
            self._open |= squares ^ self._solution
            self._forced |= domain.squares | self.board.all & ~domain.possible
            yield self.proved()
            if not (unknown := cells & ~self._forced & ~self._open):
                return
            search.require_difference(self._solution, unknown)
        self._forced |= unknown
        yield self.proved()
