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
from evolomino.search.stages import THOROUGH, Limits, Stage, stages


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
        """A search for the solutions that agree with `marks`.

        `lifted` and `loose` relax the rules, as `Domain` describes. A solution leaves out the
        loose squares that no block takes.

        A thorough search goes on until it has a proof, unless `effort` bounds each solve of the
        complete model. Past that, or past any other `limits`, it raises OutOfEffortError.
        """
        self.domain = Domain(puzzle, budget, marks, lifted, loose)
        self.preferred = (0, 0)
        """Two masks: the cells to try first as squares, and those to try first as empty."""
        self._puzzle = replace(puzzle, givens=puzzle.givens - loose) if loose else puzzle
        self._effort = effort if limits == THOROUGH else limits.effort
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
        """The cells of a solution from `masks`, once the rule checker has passed it."""
        solution = self.domain.board.cells(squares)
        if not is_solved(self._puzzle, solution):
            raise AssertionError(f"the search broke a rule: {self._puzzle.picture(solution)}")
        return solution

    def require_difference(self, squares: int, among: int) -> None:
        """From now on, find only solutions that differ from `squares` in a cell of `among`."""
        self._differences.append((squares, among))

    def masks(self) -> Iterator[int]:
        """Unchecked solutions that meet the differences required so far.

        After each, call `require_difference` to rule it out, or it will come again.
        """
        try:
            for stage in stages(self.domain, self._limits):
                try:
                    yield from self._search_stage(stage)
                except OutOfEffortError:
                    if stage.complete:
                        raise
        except ImpossibleError:
            return
        except MemoryError:
            raise StoppedError(Reason.MEMORY) from None

    def _search_stage(self, stage: Stage) -> Iterator[int]:
        domain = stage.domain
        model = CompactModel(domain, curls=stage.curls, thin=stage.thin)
        if any(self.preferred):
            model.prefer(*self.preferred)
        differences_in_model = 0
        while True:
            for squares, among in self._differences[differences_in_model:]:
                model.require_difference(squares, among, eagerly=among != domain.board.all)
            differences_in_model = len(self._differences)
            found = model.solve(self._effort if stage.complete else self._limits.effort)
            if found is None:
                return
            for candidate in chain([found], nearby_solutions(self.domain, found)):
                domain.budget.check()
                if all((candidate ^ squares) & among for squares, among in self._differences):
                    yield candidate
