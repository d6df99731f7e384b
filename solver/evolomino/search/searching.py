"""The engine behind every question: it hands out solutions, each unlike the ones before."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import chain

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.puzzle import NO_MARKS, Arrow, Cells, Marks, Puzzle
from evolomino.rules import is_solved
from evolomino.search.compact_model import CompactModel
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.fitting.domain import Domain, ImpossibleError
from evolomino.search.nearby_solutions import nearby_solutions
from evolomino.search.stages import THOROUGH, Limits, stages

# Deterministic seconds. A cut that takes longer than this is not the short cut it was meant to be.
_CUT_EFFORT = 0.25


class Search:
    def __init__(
        self,
        puzzle: Puzzle,
        budget: Budget,
        marks: Marks = NO_MARKS,
        *,
        lifted: Collection[Arrow] = (),
        loose: Cells = frozenset(),
        effort: float | None = None,
        limits: Limits = THOROUGH,
    ) -> None:
        """Solutions agree with `marks`. `effort` bounds each solve in deterministic seconds.

        `lifted` and `loose` are as for `Domain`. A solution leaves out the squares that wait.
        Past its effort, or `limits` that are not thorough, it raises OutOfEffortError.
        """
        self.domain = Domain(puzzle, budget, marks, lifted, loose)
        self.preferred = (0, 0)
        """The cells to try first as squares, and as empty."""
        self._puzzle = replace(puzzle, givens=puzzle.givens - loose) if loose else puzzle
        self._effort = effort if limits == THOROUGH else _CUT_EFFORT
        self._limits = limits
        self._differences: list[tuple[int, int]] = []

    def solutions(self) -> Iterator[Cells]:
        """Every solution once. When this ends, it is proved that there is no other."""
        for squares in self.masks():
            self.require_difference(squares, self.domain.board.all)
            yield self.checked(squares)

    def exists(self) -> bool:
        return next(self.masks(), None) is not None

    def checked(self, squares: int) -> Cells:
        solution = self.domain.board.cells(squares)
        if not is_solved(self._puzzle, solution):
            raise AssertionError(f"the search broke a rule: {self._puzzle.picture(solution)}")
        return solution

    def require_difference(self, squares: int, among: int) -> None:
        """From now on, find only solutions that differ from `squares` in a cell of `among`."""
        self._differences.append((squares, among))

    def masks(self) -> Iterator[int]:
        """Solutions that meet the differences required so far. Require one more after each."""
        try:
            for stage in stages(self.domain, self._limits):
                try:
                    yield from self._search_stage(*stage)
                except OutOfEffortError:
                    if stage.complete:
                        raise
        except ImpossibleError:
            return
        except MemoryError:
            raise StoppedError(Reason.MEMORY) from None

    def _search_stage(self, domain: Domain, complete: bool, curls: bool) -> Iterator[int]:
        model, told = CompactModel(domain, curls=curls), 0
        if any(self.preferred):
            model.prefer(*self.preferred)
        while True:
            for squares, among in self._differences[told:]:
                model.require_difference(squares, among, eagerly=among != domain.board.all)
            told = len(self._differences)
            found = model.solve(self._effort if complete else _CUT_EFFORT)
            if found is None:
                return
            for candidate in chain([found], nearby_solutions(self.domain, found)):
                domain.budget.check()
                if all((candidate ^ squares) & among for squares, among in self._differences):
                    yield candidate
