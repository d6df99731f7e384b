"""What is to be drawn, as plain data."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from PySide6.QtGui import QImage

from evolomino.puzzle import NO_MARKS, Arrow, Cell, Cells, Marks, Puzzle
from evolomino_gui.board.colouring import Colouring, colouring

_NONE: Cells = frozenset()


class Ghost(NamedTuple):
    """A shape that is only tried. It may stick out of the board."""

    cells: Cells
    clash: Cells = _NONE
    layer: int = 0
    """Of several that overlap, a later one is drawn smaller and in ink, so that all can be seen."""


class Lettered(NamedTuple):
    """A thing that a hint speaks of, in the colour of its letter."""

    letter: str
    cells: Cells
    room: Cells
    badge: Cell | None
    """Where the letter is written."""


class Slide(NamedTuple):
    """A copy of a block on its way to the next one."""

    cells: Cells
    down: float
    right: float
    arrow: int


class Fall(NamedTuple):
    """How a cell is decided on the solving path. Both shares run from 0 to 1."""

    when: float
    effort: float
    is_square: bool


class Backdrop(NamedTuple):
    """A picture that is stretched over the cells, and blended with what is drawn in them."""

    image: QImage
    is_dark: bool = False
    opacity: float = 1.0


@dataclass(frozen=True)
class Overlay:
    """What an activity shows on top of the board. It never changes the board."""

    ghosts: Marks = NO_MARKS
    """The solver's squares and dots."""
    tried: tuple[Ghost, ...] = ()
    supposed: Marks = NO_MARKS
    """Marks that a hint supposes, drawn like those of a trial."""
    proposed: Marks = NO_MARKS
    """The marks that a hint leads to."""
    routine: Cells = _NONE
    """Dots that a hint takes for granted."""
    lettered: tuple[Lettered, ...] = ()
    open_cells: Cells = _NONE
    focus: Cells = _NONE
    related: Cells = _NONE
    bracketed: Cells = _NONE
    faults: Cells = _NONE
    """Together these break a rule. Any one of them may be right."""
    faulty_arrows: tuple[Arrow, ...] = ()
    mistakes: Cells = _NONE
    """These differ from the solution."""
    numbers: Mapping[Cell, object] = field(default_factory=dict)
    owners: tuple[tuple[Cell, Cells], ...] = ()
    """Anchors, each with squares that are its block's though not yet joined to it."""
    tags: Mapping[Cell, str] = field(default_factory=dict)
    """The order in which marks were supposed."""
    area: Cells = _NONE
    """Tinted and outlined, so that it shows even under squares."""
    added: Cells = _NONE
    slides: tuple[Slide, ...] = ()
    marks: Marks | None = None
    """Shown instead of the player's marks."""
    falls: Mapping[Cell, Fall] = field(default_factory=dict)
    backdrop: Backdrop | None = None

    @property
    def pointed_at(self) -> Cells:
        """What must be in view for the overlay to make sense."""
        first = self.mistakes | self.faults | self.bracketed | self.focus
        first = first.union(*(each.cells for each in self.lettered))
        return (
            first.union(*self.faulty_arrows, *(ghost.cells for ghost in self.tried)) or self.related
        )


@dataclass(frozen=True)
class Scene:
    puzzle: Puzzle
    marks: Marks = NO_MARKS
    trial_levels: Mapping[Cell, int] = field(default_factory=dict)
    overlays: tuple[Overlay, ...] = ()
    cursor: Cell | None = None
    selection: tuple[Cell, Cell] | None = None
    solved: bool = False
    lifted: Ghost | None = None
    """The copy of a block that the user is holding."""
    locked: Cells = _NONE

    @cached_property
    def squares(self) -> Cells:
        supposed = (overlay.supposed.squares for overlay in self.overlays)
        return self.marks.squares.union(self.puzzle.givens, *supposed)

    @cached_property
    def colouring(self) -> Colouring:
        return colouring(self.puzzle, self.squares)

    def changed_cells(self, old: "Scene") -> set[Cell] | None:
        """The cells that look different from `old`, or None if the whole board may."""
        if self._whole_look() != old._whole_look():
            return None
        cells: set[Cell] = set()
        if self.cursor != old.cursor:
            cells.update(cell for cell in (self.cursor, old.cursor) if cell)
        if self.lifted != old.lifted:
            cells.update(*(each.cells | each.clash for each in (self.lifted, old.lifted) if each))
        if (
            self.marks is old.marks
            and self.puzzle is old.puzzle
            and self.trial_levels == old.trial_levels
        ):
            return cells
        cells |= {cell for cell, _level in self.trial_levels.items() ^ old.trial_levels.items()}
        cells |= (self.marks.squares ^ old.marks.squares) | (self.marks.dots ^ old.marks.dots)
        notes, old_notes = self.marks.notes, old.marks.notes
        cells.update(*(border for border, _same in notes.borders ^ old_notes.borders))
        cells.update(cell for cell, _colour in notes.colours ^ old_notes.colours)
        pairs = zip(self.colouring.squares, old.colouring.squares, strict=True)
        cells.update(*(now ^ before for now, before in pairs if now is not before))
        if self.puzzle is not old.puzzle:
            cells |= self.puzzle.givens ^ old.puzzle.givens
            cells |= self.puzzle.shaded ^ old.puzzle.shaded
            cells.update(*set(self.puzzle.arrows).symmetric_difference(old.puzzle.arrows))
        return cells

    def _whole_look(self) -> object:
        return (
            self.puzzle.rows,
            self.puzzle.columns,
            self.overlays,
            self.selection,
            self.solved,
            self.locked,
        )
