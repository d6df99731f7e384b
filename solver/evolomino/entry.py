"""A puzzle with all that travels with it in a file, and an ordered set of them."""

from dataclasses import dataclass

from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle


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


@dataclass(frozen=True)
class Pack:
    entries: tuple[Entry, ...] = ()
    title: str = ""
    author: str = ""
    description: str = ""
