"""New puzzles: in one of our styles, or by Algorithm 1 of the paper, GenerateEvolomino."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from random import Random
from threading import Event

from evolomino.advice.making_unique import pinnable
from evolomino.budget import Budget
from evolomino.deduce import Grade, grade_of
from evolomino.deduce.solving.path import path_of, rated
from evolomino.entry import Entry
from evolomino.generate.designing import Designer
from evolomino.generate.paper.carving import carve, carve_quickly
from evolomino.generate.paper.settings import DEFAULT_SETTINGS, GeneratorSettings
from evolomino.generate.proposal import GenerationError, confirm, grade_named
from evolomino.generate.solutions.fattening import appeal, fatten_blocks
from evolomino.generate.solutions.planting import Planting, plant
from evolomino.generate.styles import Style
from evolomino.language import _
from evolomino.puzzle import Cells, Puzzle, check_size
from evolomino.rules import is_solved
from evolomino.theme import Symmetry

# Small boards are quick to try and seldom hard; large ones are the reverse.
_CELLS_TRIED, _FEWEST_ATTEMPTS, _MOST_ATTEMPTS = 4000, 25, 150


@dataclass(frozen=True)
class Generated:
    puzzle: Puzzle
    solution: Cells
    seed: int
    grade: Grade | None
    """None after quick carving."""
    unique: bool
    """Whether the solution is proved to be the only one."""
    minimal: bool
    """Whether every clue is proved to be needed."""
    _rating: int | None = field(default=None, repr=False, compare=False)

    @cached_property
    def rating(self) -> int | None:
        """As `explain` gives it. Unless a grade was asked for, it is worked out only now."""
        if self._rating is not None or not self.unique:
            return self._rating
        return rated(self.puzzle, list(path_of(self.puzzle, self.solution, Budget()))).effort

    @property
    def entry(self) -> Entry:
        title = _("Random {width}x{height}, seed {seed}")
        size = {"width": self.puzzle.columns, "height": self.puzzle.rows}
        return Entry(self.puzzle, title.format(seed=self.seed, **size), grade=self.grade or "")


def generate_puzzle(
    rows: int,
    columns: int,
    *,
    seed: int,
    grade: str | None = None,
    settings: GeneratorSettings = DEFAULT_SETTINGS,
    style: str | None = None,
    symmetry: str = Symmetry.NONE,
    time_limit: float | None = None,
    cancel: Event | None = None,
    progress: Callable[[float], None] = lambda share: None,
) -> Generated:
    """The same arguments give the same puzzle. Raises StoppedError if cancelled or out of time.

    `progress` gets the share done of the current attempt, so it starts again after a miss.
    """
    wanted = _checked_request(rows, columns, grade, settings)
    budget, random = Budget(time_limit, cancel), Random(f"{seed} {rows} {columns}")
    if settings != DEFAULT_SETTINGS:
        if style is not None or symmetry != Symmetry.NONE:
            raise GenerationError(
                _("Algorithm 1, with settings of its own, has no style or symmetry.")
            )
        return _by_algorithm_1(rows, columns, seed, wanted, settings, random, budget, progress)
    if (style or Style.CLASSIC) not in [*Style] or symmetry not in [*Symmetry]:
        message = _("There is no style {style} with a symmetry {symmetry}.")
        raise GenerationError(message.format(style=style or Style.CLASSIC, symmetry=symmetry))
    Symmetry(symmetry).check_suits(rows, columns)
    designer = Designer(
        (rows, columns), Style(style or Style.CLASSIC), Symmetry(symmetry), random, budget, progress
    )
    if wanted and (design := designer.graded(wanted)):
        confirm(design.puzzle, design.solution, budget)
        return Generated(design.puzzle, design.solution, seed, wanted, True, False, design.rating)
    if not wanted and (found := designer.minimal()):
        puzzle, solution, minimal = found
        confirm(puzzle, solution, budget)
        return Generated(puzzle, solution, seed, grade_of(puzzle, solution, budget), True, minimal)
    raise _refusal(rows, columns)


def _refusal(rows: int, columns: int) -> GenerationError:
    message = _(
        "No such puzzle was found on a {width}x{height} board. Choose a larger board or an easier "
        "grade."
    )
    return GenerationError(message.format(width=columns, height=rows))


def _by_algorithm_1(
    rows: int,
    columns: int,
    seed: int,
    wanted: Grade | None,
    settings: GeneratorSettings,
    random: Random,
    budget: Budget,
    progress: Callable[[float], None],
) -> Generated:
    """Plant, carve, and try again until the grade is right."""
    attempts = max(_FEWEST_ATTEMPTS, min(_CELLS_TRIED // (rows * columns), _MOST_ATTEMPTS))
    for _attempt in range(attempts):
        plantings = (
            _finished_planting(rows, columns, settings, random, budget)
            for _count in range(min(settings.plantings, rows * columns))
        )
        arrows, solution = max(plantings, key=appeal).result()
        if not arrows.arrows:
            continue
        if not is_solved(arrows, solution):
            raise AssertionError(f"the planting broke a rule: {arrows.picture(solution)}")
        if not settings.unique:
            puzzle = carve_quickly(arrows, solution, settings, random)
            return Generated(puzzle, solution, seed, grade=None, unique=False, minimal=False)
        solution = pinnable(arrows, solution, budget)
        puzzle, minimal = carve(arrows, solution, wanted, settings, random, budget, progress)
        earned = grade_of(puzzle, solution, budget)
        if wanted in (None, earned):
            return Generated(puzzle, solution, seed, earned, unique=True, minimal=minimal)
    raise _refusal(rows, columns)


def _checked_request(
    rows: int, columns: int, grade: str | None, settings: GeneratorSettings
) -> Grade | None:
    check_size(rows, columns)
    # The least puzzle is a square, a gap and a domino.
    if max(rows, columns) < 3 or rows * columns < 4:
        message = _("A {width}x{height} board is too small for any puzzle.")
        raise GenerationError(message.format(width=columns, height=rows))
    if grade_named(grade) and not settings.unique:
        raise GenerationError(_("Quick carving cannot aim at a grade."))
    return grade_named(grade)


def _finished_planting(
    rows: int, columns: int, settings: GeneratorSettings, random: Random, budget: Budget
) -> Planting:
    planting = plant(rows, columns, settings, random, budget)
    if settings.fatten:
        fatten_blocks(planting, random)
    return planting
