"""An integer program that runs on any of OR-Tools' four back ends."""

import os
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from typing import Any

from evolomino.budget import Reason, StoppedError
from evolomino.search import cpsat
from evolomino.search.results import Backend

Variable = int
Terms = Iterable[tuple[int, Variable]]

# Stands for infinity, which CP-SAT lacks. No row of the model sums to anything near it.
_UNBOUNDED = 10**9


def total(variables: Iterable[Variable], factor: int = 1) -> list[tuple[int, Variable]]:
    return [(factor, variable) for variable in variables]


class IntegerProgram(ABC):
    """Rows are lists of terms: OR-Tools' operators are too slow for a million constraints."""

    def __init__(self) -> None:
        self._variables = self._constraints = 0

    @property
    def size(self) -> tuple[int, int]:
        """The numbers of variables and constraints."""
        return self._variables, self._constraints

    def variable(self, lowest: int = 0, highest: int = 1) -> Variable:
        self._add_column(lowest, highest)
        self._variables += 1
        return self._variables - 1

    def equal(self, terms: Terms, bound: int) -> None:
        self._between(terms, bound, bound)

    def at_most(self, terms: Terms, bound: int) -> None:
        self._between(terms, -_UNBOUNDED, bound)

    def at_least(self, terms: Terms, bound: int) -> None:
        self._between(terms, bound, _UNBOUNDED)

    def _between(self, terms: Terms, lowest: int, highest: int) -> None:
        self._add_row(terms, lowest, highest)
        self._constraints += 1

    @abstractmethod
    def solve(self) -> Sequence[float] | None:
        """Each variable's value, or None if infeasible. Anything short of a proof raises."""

    @abstractmethod
    def _add_column(self, lowest: int, highest: int) -> None: ...

    @abstractmethod
    def _add_row(self, terms: Terms, lowest: int, highest: int) -> None: ...


def new_program(backend: Backend) -> IntegerProgram:
    return _CpSatProgram() if backend == Backend.CP_SAT else _WrappedProgram(backend)


class _CpSatProgram(IntegerProgram):
    """CP-SAT with its default settings. Through pywraplp it is slower: an unfair baseline."""

    def __init__(self) -> None:
        super().__init__()
        self._helper = cpsat.load()
        self._proto = self._helper.CpModelProto()
        self._lines: list[str] = []

    def solve(self) -> Sequence[float] | None:
        self._proto.merge_text_format("".join(self._lines))
        self._lines.clear()
        parameters = self._helper.SatParameters()
        parameters.num_workers = os.cpu_count() or 1
        solver = self._helper.SolveWrapper()
        solver.set_parameters(parameters)
        response = solver.solve(self._proto)
        if response.status == self._helper.CpSolverStatus.OPTIMAL:
            return list(response.solution)
        if response.status == self._helper.CpSolverStatus.INFEASIBLE:
            return None
        raise StoppedError(Reason.FAILED)

    def _add_column(self, lowest: int, highest: int) -> None:
        self._lines.append(f"variables{{domain:[{lowest},{highest}]}}")

    def _add_row(self, terms: Terms, lowest: int, highest: int) -> None:
        row = "".join([f"vars:{variable} coeffs:{factor} " for factor, variable in terms])
        self._lines.append(f"constraints{{linear{{{row}domain:[{lowest},{highest}]}}}}")


class _WrappedProgram(IntegerProgram):
    def __init__(self, backend: Backend) -> None:
        from ortools.linear_solver import pywraplp

        super().__init__()
        self._solver: Any = pywraplp.Solver.CreateSolver(backend.upper())
        self._columns: list[Any] = []

    def solve(self) -> Sequence[float] | None:
        status = self._solver.Solve()
        if status in (self._solver.OPTIMAL, self._solver.FEASIBLE):
            return [column.solution_value() for column in self._columns]
        if status == self._solver.INFEASIBLE:
            return None
        raise StoppedError(Reason.FAILED)

    def _add_column(self, lowest: int, highest: int) -> None:
        self._columns.append(self._solver.IntVar(lowest, highest, ""))

    def _add_row(self, terms: Terms, lowest: int, highest: int) -> None:
        infinity = self._solver.infinity()
        row = self._solver.RowConstraint(
            -infinity if lowest == -_UNBOUNDED else lowest,
            infinity if highest == _UNBOUNDED else highest,
            "",
        )
        for factor, variable in terms:
            row.SetCoefficient(self._columns[variable], factor)
