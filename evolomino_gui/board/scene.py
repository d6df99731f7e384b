"""What is to be drawn, as plain data."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from evolomino.puzzle import NO_MARKS, Arrow, Cell, Cells, Marks, Puzzle

_NONE: Cells = frozenset()


@dataclass(frozen=True)
class Overlay:
    """What a feature shows on top of the board. It never changes the board."""

    ghosts: Marks = NO_MARKS
    """The solver's squares and dots."""
    supposed: Marks = NO_MARKS
    """Marks that a hint supposes or proposes, drawn like those of a trial."""
    open_cells: Cells = _NONE
    focus: Cells = _NONE
    related: Cells = _NONE
    ringed: Cells = _NONE
    faults: Cells = _NONE
    faulty_arrows: tuple[Arrow, ...] = ()
    new_shading: Cells = _NONE
    sizes: Mapping[Cell, int] = field(default_factory=dict)
    arrow_numbers: Mapping[Cell, int] = field(default_factory=dict)
    added: Cells = _NONE
    marks: Marks | None = None
    """Shown instead of the player's marks."""


@dataclass(frozen=True)
class Scene:
    puzzle: Puzzle
    marks: Marks = NO_MARKS
    trial_levels: Mapping[Cell, int] = field(default_factory=dict)
    overlays: tuple[Overlay, ...] = ()
    cursor: Cell | None = None
    selection: tuple[Cell, Cell] | None = None
    solved: bool = False

    def changed_cells(self, old: "Scene") -> set[Cell] | None:
        """The cells that look different from `old`, or None if the whole board may."""
        size, old_size = ((scene.puzzle.rows, scene.puzzle.columns) for scene in (self, old))
        if (size, self.overlays, self.selection, self.solved) != (
            old_size,
            old.overlays,
            old.selection,
            old.solved,
        ):
            return None
        cells = {cell for cell in (self.cursor, old.cursor) if cell}
        cells |= {cell for cell, _level in self.trial_levels.items() ^ old.trial_levels.items()}
        cells |= (self.marks.squares ^ old.marks.squares) | (self.marks.dots ^ old.marks.dots)
        if self.puzzle is not old.puzzle:
            cells |= (self.puzzle.givens ^ old.puzzle.givens) | (
                self.puzzle.shaded ^ old.puzzle.shaded
            )
            cells.update(*set(self.puzzle.arrows).symmetric_difference(old.puzzle.arrows))
        return cells
