"""Steps of reasoning, as plain data that carries its own evidence."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from evolomino.deduce.grade import Grade
from evolomino.puzzle import Cell, Cells, Marks, Puzzle

Numbers = tuple[tuple[Cell, str], ...]
"""Short labels: `≥5` for a size, `↕≤3` for a height, or `2-4,6` and `3…` for pencil marks."""

NEW_SQUARE = "+"
"""The label of the square that a block has gained over the one before."""
NO_SIZE = "-"
"""The pencil mark of a cell that has no size left."""
CROSS = "×"
"""What the words call a step's `crossed` cells."""
BARRED = "⊘"
"""The label of a cell that looks free, but would join a block to other squares."""
BEYOND_ITS_LIMIT = "⊖"
"""The label of a free cell beside a block, which what was proved about that block rules out."""

MOST_CASES = 6
"""More would let techniques see further, but nobody checks a longer list."""


class Shows(Enum):
    """What a case shows. It lets a program check the case without reading its text."""

    # A place for a copy, which is the first shape.
    COPY_FITS = auto()
    COPY_FITS_WITHOUT_DOTS = auto()
    """It fits, but would not if the step's dots were squares."""
    COPY_HAS_NO_ROOM = auto()
    TWO_OUTSIDE_COPY = auto()
    TWO_WITHOUT_TWINS = auto()
    BLOCKS_TOUCH = auto()
    COPY_TOO_LARGE = auto()
    COPY_TOO_SMALL = auto()
    COPY_CUT_OFF = auto()

    # Another alternative.
    NEIGHBOUR = auto()
    """The block before or after could be the shape."""
    WRONG_SIZE = auto()
    """No neighbour can be on a clashing cell."""
    NO_NEIGHBOUR = auto()
    """If the block were the shape, no neighbour on the clashing cell would fit in the area."""
    GROWTH = auto()
    """The block could grow into the shape."""
    ANCHORS = auto()
    """Each shape holds one of the anchors between two blocks."""
    TOO_FAR = auto()
    """The shape is the shortest way for a block to the clash, and measures too much."""
    OUT_OF_ROOM = auto()
    """The blocks of the shapes stay in the area, which does not hold the clash."""

    # Remarks, which only back a claim.
    BLOCKS_BETWEEN = auto()
    """No more blocks than these fit between the two."""
    JOINING = auto()
    """A shortest way to join up a block's squares."""


_REMARKS = {Shows.BLOCKS_BETWEEN, Shows.JOINING}


class Partner(Enum):
    """Which block a step compares with the block in its focus."""

    NEXT = auto()
    BEFORE = auto()
    LATER = auto()
    POSSIBLE_LATER = auto()
    """A later block that may not exist."""


class Name(NamedTuple):
    """What a letter in a step's words stands for."""

    letter: str
    cells: Cells
    """Those of a block, a group of squares or an arrow. None if it is only an area."""
    room: Cells = frozenset()
    """Where it can lie, if the step rests on that."""


@dataclass(frozen=True)
class Case:
    """One thing for the reader to look at."""

    shows: Shows
    text: str
    """A caption of a few words."""
    shapes: tuple[Cells, ...] = ()
    """Ghosts to draw. They may stick out of the board."""
    clash: Cells = frozenset()
    """Where it fails. Empty if it fits."""
    area: Cells = frozenset()
    """Where the block in question can lie in this case."""
    numbers: Numbers = ()
    moves: tuple[tuple[Cell, Cell], ...] = ()
    """For each of the first shapes, one of its squares: where it comes from, and where it lies."""

    @property
    def is_remark(self) -> bool:
        """Whether it only backs a claim, and is not one of several alternatives."""
        return self.shows in _REMARKS

    def plainly_fails(self, puzzle: Puzzle) -> bool:
        """Whether it is a copy that falls off the board or on shading, and so needs no picture."""
        blocked = [cell for cell in self.clash if cell not in puzzle or cell in puzzle.shaded]
        if self.shows is Shows.TWO_WITHOUT_TWINS:
            # One such square could be the new one.
            return len(blocked) > 1
        return self.shows is Shows.COPY_HAS_NO_ROOM and bool(blocked)


@dataclass(frozen=True)
class Step:
    technique: str
    name: str
    """The technique's name for people."""
    grade: Grade
    text: str
    """Its conclusion and its whole reason. "This cell" and "here" are the cells that it decides."""
    summary: str = ""
    """The same in at most 25 words. In a hint, it sums up the premises too."""
    names: tuple[Name, ...] = ()
    ghosts: tuple[Cells, ...] = ()
    """Shapes that the words speak of, such as the places where a copy fits."""
    about_ghosts: str = ""
    """What they are, in a few words."""
    crossed: Cells = frozenset()
    """Cells that a block would have to take, and cannot."""
    squares: Cells = frozenset()
    dots: Cells = frozenset()
    focus: Cells = frozenset()
    related: Cells = frozenset()
    chain: tuple["Step", ...] = ()
    """For a "what if": the supposition, what follows from it, and last the failure."""
    routine: bool = False
    """Whether it only places dots that a practised player sees without marking them."""
    cases: tuple[Case, ...] = ()
    numbers: Numbers = ()
    clash: Cells = frozenset()
    """For the failure that ends a "what if", where it is seen."""
    owners: tuple[tuple[Cell, Cells], ...] = ()
    """Anchors, each with squares that are proved to be its block's but are not yet joined to it."""
    claims: tuple[tuple[Cell, Cells], ...] = ()
    """The same, as this step proves it."""
    premises: tuple["Step", ...] = ()
    """In a hint: what must be seen first. A solving path has these as steps of their own."""
    effort: float = 0.0
    partner: Partner | None = None
    """Where the focus is slid into `related`, the block that lies there."""
    is_complete: bool = False
    """Whether that sliding rests on the focus having no room to grow."""

    @property
    def gist(self) -> object:
        """Equal for two steps that prove the same thing, whatever letters they use."""
        return self.technique, self.focus, self.numbers, self.squares, self.dots, self.claims

    def applied_to(self, marks: Marks) -> Marks:
        for premise in self.premises:
            marks = premise.applied_to(marks)
        return marks.with_squares(self.squares).with_dots(self.dots)
