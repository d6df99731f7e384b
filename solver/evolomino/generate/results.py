"""What the generator gives its callers, and the exact solver's confirmation of it."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.deduce.solving.path import rating_of
from evolomino.deduce.solving.rating import Rating
from evolomino.entry import Entry
from evolomino.errors import EvolominoError
from evolomino.generate.clues.tuning import CluedPuzzle
from evolomino.generate.styles import Style
from evolomino.language import _
from evolomino.puzzle import Cells, Puzzle
from evolomino.search.searching import Search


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
    _rating: Rating | None = field(default=None, repr=False, compare=False)

    @property
    def rating(self) -> int | None:
        """As `explain` gives it. Unless a grade was asked for, it is worked out only now."""
        return self._rated.effort if self._rated else None

    @property
    def level(self) -> float | None:
        """It is worked out along with the rating."""
        return self._rated.level if self._rated else None

    @cached_property
    def _rated(self) -> Rating | None:
        return rating_within(self, Budget())

    @property
    def entry(self) -> Entry:
        title = _("Random {width}x{height}, seed {seed}")
        size = {"width": self.puzzle.columns, "height": self.puzzle.rows}
        return Entry(self.puzzle, title.format(seed=self.seed, **size), grade=self.grade or "")


def rating_within(made: Generated, budget: Budget) -> Rating | None:
    """It raises StoppedError if the rating has to be worked out, and the budget ends."""
    if made._rating is not None or not made.unique:
        return made._rating
    return rating_of(made.puzzle, made.solution, budget)


@dataclass(frozen=True)
class Proposal:
    """A puzzle that is offered to the setter, once the exact solver has proved it unique."""

    puzzle: Puzzle
    solution: Cells
    grade: Grade
    rating: int
    split_chain: bool = False
    """Whether blocks that the setter drew as one growing chain lie on several arrows."""
    level: float | None = None
    """None only in an offer that was stored without one."""


class GenerationError(EvolominoError):
    """No puzzle of this size and grade could be made."""


def grade_named(name: str | None) -> Grade | None:
    if name is None:
        return None
    if name not in [*Grade]:
        raise GenerationError(_("There is no grade called {name}.").format(name=name))
    return Grade(name)


def style_named(name: str | None) -> Style:
    if name is None:
        return Style.CLASSIC
    if name not in [*Style]:
        message = _("There is no style called {name}. Use classic, winding, chain or maze.")
        raise GenerationError(message.format(name=name))
    return Style(name)


def proved(clued: CluedPuzzle, solution: Cells, budget: Budget) -> Proposal:
    confirm(clued.puzzle, solution, budget)
    return _proposal(clued.puzzle, solution, clued.rating)


def proved_and_rated(puzzle: Puzzle, solution: Cells, budget: Budget) -> Proposal:
    """For a puzzle whose solving path is not known yet."""
    confirm(puzzle, solution, budget)
    return _proposal(puzzle, solution, rating_of(puzzle, solution, budget))


def _proposal(puzzle: Puzzle, solution: Cells, rating: Rating) -> Proposal:
    return Proposal(puzzle, solution, rating.grade, rating.effort, level=rating.level)


def confirm(puzzle: Puzzle, solution: Cells, budget: Budget) -> None:
    """The techniques have proved it unique. The solver, which shares no reasoning, must agree."""
    if list(islice(Search(puzzle, budget).solutions(), 2)) != [solution]:
        raise AssertionError(f"the techniques and the solver disagree: {puzzle.picture(solution)}")
