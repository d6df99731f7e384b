"""A lean front to CP-SAT: constraints written in bulk, and a solve that can be stopped."""

from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from functools import cache
from threading import Thread
from typing import Any

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.search.or_tools_loading import loading_or_tools

# A literal is a variable's number, and `~literal` is its negation.
TRUE, FALSE = 0, ~0

# These models are solved in milliseconds, so all that CP-SAT does before and between searches costs
# more than it saves. One worker also makes every run repeat exactly.
_PARAMETERS = """
    num_workers: 1  cp_model_presolve: false  use_sat_inprocessing: false  linearization_level: 0
    cp_model_probing_level: 0  symmetry_level: 0  catch_sigint_signal: false
"""
# Parsing holds the GIL, so the text goes over in pieces of a few milliseconds.
_LINES_AT_ONCE = 1500
# Shorter notices Cancel sooner, and wakes the waiting thread more often.
_POLL_SECONDS = 0.02
# How long a stopped solver is waited for. Longer leaves fewer threads behind, and delays Cancel.
_SECONDS_TO_WIND_DOWN = 0.1
# A domain needs an upper end. No difference of two integers in a model comes near this one.
_UNBOUNDED = 99_999


class OutOfEffortError(Exception):
    """A search gave up at a limit that its caller set, and has proved nothing.

    Effort is counted in CP-SAT's deterministic seconds, so it runs out alike on every machine.
    """


@cache
def load() -> Any:
    """OR-Tools, imported on first use. Its `cp_model` wrapper would bring in pandas as well."""
    with loading_or_tools():
        from ortools.sat.python import cp_model_helper

    return cp_model_helper


class Formula:
    """Variables and constraints, kept as protobuf text until there is enough to hand over."""

    def __init__(self, budget: Budget) -> None:
        self._budget = budget
        self._proto = load().CpModelProto()
        self._lines = ["variables{domain:[1,1]}"]
        self._variable_count = 1

    @property
    def size(self) -> tuple[int, int]:
        """The numbers of variables and constraints."""
        self.flush(at_least=1)
        return self._variable_count, len(self._proto.constraints)

    def boolean(self) -> int:
        self._lines.append("variables{domain:[0,1]}")
        self._variable_count += 1
        return self._variable_count - 1

    def integer(self, largest: int) -> int:
        self._lines.append(f"variables{{domain:[0,{largest}]}}")
        self._variable_count += 1
        return self._variable_count - 1

    def any_of(self, *literals: int) -> None:
        if TRUE not in literals:
            self._lines.append(f"constraints{{bool_or{{literals:{[*literals]}}}}}")

    def exactly_one(self, *literals: int) -> None:
        self._lines.append(f"constraints{{exactly_one{{literals:{[*literals]}}}}}")

    def implies_all(self, condition: int, literals: list[int]) -> None:
        self._lines.append(
            f"constraints{{enforcement_literal:{condition} bool_and{{literals:{literals}}}}}"
        )

    def implies_greater(self, condition: int, larger: int, smaller: int) -> None:
        self._lines.append(
            f"constraints{{enforcement_literal:{condition} "
            f"linear{{vars:[{larger},{smaller}] coeffs:[1,-1] domain:[1,{_UNBOUNDED}]}}}}"
        )

    def hint(self, literals: Sequence[int]) -> None:
        """Try these literals first in the solves that follow."""
        self.flush(at_least=1)
        self._proto.clear_solution_hint()
        variables = [literal if literal >= 0 else ~literal for literal in literals]
        values = [1 if literal >= 0 else 0 for literal in literals]
        self._lines.append(f"solution_hint{{vars:{variables} values:{values}}}")

    def flush(self, at_least: int = _LINES_AT_ONCE) -> None:
        """Hand the text to CP-SAT, once it has `at_least` lines.

        This checks the budget, so code that builds a model calls it often.
        """
        if len(self._lines) >= at_least:
            for start in range(0, len(self._lines), _LINES_AT_ONCE):
                self._budget.check()
                if not self._proto.merge_text_format(
                    "".join(self._lines[start : start + _LINES_AT_ONCE])
                ):
                    raise RuntimeError("CP-SAT could not parse the model")
            self._lines.clear()

    def solve(self, effort: float | None) -> list[int] | None:
        """Each variable's value, or None when it is proved that there are none."""
        self.flush(at_least=1)
        helper = load()
        parameters = helper.SatParameters()
        parameters.parse_text_format(_PARAMETERS)
        if effort is not None:
            parameters.max_deterministic_time = effort
        solver = helper.SolveWrapper()
        solver.set_parameters(parameters)
        response = self._run(solver)
        if response.status == helper.CpSolverStatus.OPTIMAL:
            return list(response.solution)
        if response.status == helper.CpSolverStatus.INFEASIBLE:
            return None
        if response.status == helper.CpSolverStatus.MODEL_INVALID:
            raise RuntimeError(f"CP-SAT refused the model: {response.solution_info}")
        raise OutOfEffortError

    def _run(self, solver: Any) -> Any:
        """Solve on a thread of its own, so that this one can watch the budget and Ctrl+C."""
        future: Future[Any] = Future()

        def work() -> None:
            try:
                future.set_result(solver.solve(self._proto))
            except MemoryError:
                future.set_exception(StoppedError(Reason.MEMORY))
            except Exception as error:
                future.set_exception(error)

        thread = Thread(target=work, name="cp-sat", daemon=False)
        thread.start()
        try:
            while True:
                with suppress(TimeoutError):
                    return future.result(_POLL_SECONDS)
                self._budget.check()
        finally:
            # A solver that is still loading a large model notices later, and then ends by itself.
            solver.stop_search()
            thread.join(_SECONDS_TO_WIND_DOWN)
