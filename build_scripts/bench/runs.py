"""One timed, checked run of either model. Times include building the model."""

from contextlib import suppress
from typing import NamedTuple

from build_scripts.bench.corpus import Case
from build_scripts.bench.tables import MEGABYTE, peak_megabytes
from evolomino.budget import Budget, StoppedError
from evolomino.errors import EvolominoError
from evolomino.puzzle import NO_MARKS, Cells
from evolomino.search import Backend, verify, warm_up
from evolomino.search.compact_model import CompactModel
from evolomino.search.fitting.domain import Domain, ImpossibleError
from evolomino.search.paper.process import PaperProcess
from evolomino.search.stages import stages

_VERDICTS = ("none", "unique", "multiple")


class Run(NamedTuple):
    seconds: float
    """To the end of what was asked, or to the limit."""
    first_seconds: float
    """To the first solution."""
    finished: bool
    solutions: tuple[Cells, ...]
    variables: int
    constraints: int
    megabytes: int


class WrongAnswerError(EvolominoError):
    pass


def run_compact(case: Case, limit: float) -> Run:
    warm_up()
    result = verify(case.puzzle, time_limit=limit)
    megabytes = peak_megabytes()
    variables = constraints = 0
    with suppress(ImpossibleError, StoppedError):
        stage = next(stages(Domain(case.puzzle, Budget(limit), NO_MARKS)))
        variables, constraints = CompactModel(stage.domain, curls=stage.curls, thin=stage.thin).size
    run = Run(
        seconds=result.seconds,
        first_seconds=result.seconds,
        finished=not result.reason,
        solutions=result.solutions,
        variables=variables,
        constraints=constraints,
        megabytes=megabytes,
    )
    check(case, run, wanted=2)
    return run


def run_paper(case: Case, backend: Backend, wanted: int, limit: float) -> Run:
    budget = Budget(limit)
    found = []
    first = None
    finished = True
    with PaperProcess(case.puzzle, backend, wanted, budget) as process:
        try:
            for solution in process.solutions():
                found.append(solution)
                first = first or process.seconds
        except StoppedError:
            finished = False
    seconds = process.seconds if finished else budget.elapsed
    variables, constraints = process.size
    run = Run(
        seconds=seconds,
        first_seconds=first or seconds,
        finished=finished,
        solutions=tuple(found),
        variables=variables,
        constraints=constraints,
        megabytes=process.peak_memory // MEGABYTE,
    )
    check(case, run, wanted)
    return run


def with_answer(case: Case, run: Run) -> Case:
    """The case with this run's answer as the known one, to hold the other model to it."""
    if not run.finished:
        return case
    only = case.puzzle.picture(run.solutions[0]) if len(run.solutions) == 1 else None
    return case._replace(verdict=_VERDICTS[len(run.solutions)], solution=only)


def check(case: Case, run: Run, wanted: int) -> None:
    """The rule checker has passed each solution already. This compares with the known answer."""
    if not run.finished or case.verdict not in _VERDICTS:
        return
    if len(run.solutions) != min(wanted, _VERDICTS.index(case.verdict)):
        raise WrongAnswerError(
            f"{case.name}: {len(run.solutions)} solutions, but it is {case.verdict}"
        )
    if (
        case.solution
        and case.verdict == "unique"
        and case.puzzle.picture(run.solutions[0]) != case.solution
    ):
        raise WrongAnswerError(f"{case.name}: not the known solution")
