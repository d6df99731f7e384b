"""A puzzle with all that travels with it in a file, and an ordered set of them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple

from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle, as_cells
from evolomino.theme import NO_THEME, Theme

LONGEST_PLAY = 1e9
"""In seconds, some thirty years. A longer time can only come from a damaged file."""

LONGEST_TITLE = 200
"""In characters, for a title or an author that is typed or guessed. A stored one stays whole."""

COVER = ("title", "author", "description")
"""The texts that describe a pack. Each is a field of `Pack`, and a key in our files."""


class Detail(StrEnum):
    """The texts that describe a puzzle. Each is a field of `Entry`, and a key in our files."""

    TITLE = "title"
    AUTHOR = "author"
    NOTES = "notes"
    SOURCE = "source"
    GRADE = "grade"

    @property
    def phrase(self) -> str:
        """Its name inside a sentence."""
        return {
            Detail.TITLE: _("the title"),
            Detail.AUTHOR: _("the author"),
            Detail.NOTES: _("the notes"),
            Detail.SOURCE: _("the source"),
            Detail.GRADE: _("the grade"),
        }[self]


DETAILS = tuple(Detail)


def details_from(
    text_of: Callable[[Detail], str], details: Iterable[Detail] = DETAILS
) -> dict[str, Any]:
    """Keyword arguments for `Entry`, as in `Entry(puzzle, **details_from(other.detail))`."""
    return {detail: text_of(detail) for detail in details}


class Origin(NamedTuple):
    """What the generator was asked for. A later release's file may have names that we lack."""

    style: str
    symmetry: str


@dataclass(frozen=True)
class Entry:
    puzzle: Puzzle
    title: str = ""
    author: str = ""
    notes: str = ""
    source: str = ""
    grade: str = ""
    """One of our grades, or whatever another program's file says about difficulty."""
    solution: Cells | None = None
    """Every square, givens included."""
    marks: Marks = NO_MARKS
    seconds: float = 0.0
    """The time played so far."""
    drawn: Marks = NO_MARKS
    """The setter's own solution, as far as it is drawn. Unlike `marks`, no player is shown it."""
    theme: Theme = NO_THEME
    origin: Origin | None = None

    def __post_init__(self) -> None:
        if self.solution is not None:
            object.__setattr__(self, "solution", as_cells(self.solution))
            self.puzzle.check_holds(self.solution)
        for name, marks in (("marks", self.marks), ("drawn", self.drawn)):
            if marks:
                self.puzzle.check_holds(marks.squares, marks.dots)
                object.__setattr__(self, name, marks.fitted_to(self.puzzle))
        if self.theme:
            object.__setattr__(self, "theme", self.theme.fitted_to(self.puzzle))
        if not 0 <= self.seconds < LONGEST_PLAY:
            raise EvolominoError(
                _('The key "{key}" must be a number of seconds.').format(key="seconds")
            )

    def detail(self, detail: Detail) -> str:
        text: str = getattr(self, detail)
        return text


@dataclass(frozen=True)
class Pack:
    entries: tuple[Entry, ...] = ()
    title: str = ""
    author: str = ""
    description: str = ""

    def __post_init__(self) -> None:
        object.__setattr__(self, "entries", tuple(self.entries))


def as_pack(content: Puzzle | Entry | Pack) -> Pack:
    if isinstance(content, Puzzle):
        return Pack((Entry(content),))
    if isinstance(content, Entry):
        return Pack((content,))
    return content
