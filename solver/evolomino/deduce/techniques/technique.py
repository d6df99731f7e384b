"""What a technique is: its name, score, lesson and finders."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import Enum, auto
from typing import TYPE_CHECKING, NamedTuple

from evolomino.deduce.grade import Grade

if TYPE_CHECKING:
    from evolomino.deduce.techniques.finding import Finding

Find = Callable[..., Iterable["Finding"]]


class Looks(Enum):
    """What a finder looks at, which decides its arguments.

    What is found in a chain is remembered with it, so looking at the board costs the most.
    """

    AT_THE_BOARD = auto()
    """`find(position)`"""
    AT_AN_ARROW = auto()
    """`find(chain)`"""
    AT_A_KNOWN_BLOCK = auto()
    """`find(chain, place)`"""
    AT_ANY_BLOCK = auto()
    """`find(chain, place)`, also where the block's anchor may yet be empty."""


class Finder(NamedTuple):
    find: Find
    looks: Looks
    waits_for: Grade | None = None
    """It is tried with the techniques of this grade, and not with those of its own."""


class Lesson(NamedTuple):
    """A tiny board that shows the technique. Its step is found afresh, so it cannot be stale."""

    idea: Callable[[], str]
    picture: str
    """Rows, with `/` between. `o` is a given, `#` shading, `*` a player's square and `+` a dot."""
    arrows: tuple[str, ...]
    """Each is its tail's row and column, from 0, and then its steps: `0,0 RRD`."""


@dataclass(frozen=True, eq=False)
class Technique:
    """Its texts are functions, so that they are translated when they are shown."""

    key: str
    """Its name in JSON, which is public."""
    name: Callable[[], str]
    grade: Grade
    """The techniques of a grade are tried only when the easier ones find nothing."""
    score: float
    """The effort of one step, before its cases are counted. A routine step has none."""
    lesson: Lesson
    finders: tuple[Finder, ...] = ()
    """Two techniques may share one, which then runs once."""
    cause: Callable[[], str] | None = None
    """A few words beside a mark that it gives inside a "what if". Without them, its name stands."""
