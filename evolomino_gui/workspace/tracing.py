"""What ties a board to the picture that it was read from. It is part of each undo step."""

import time
from dataclasses import dataclass, replace
from threading import Event
from typing import NamedTuple

from evolomino.edits import Reshape
from evolomino.puzzle import NO_MARKS, Cell, Cells, Marks, Puzzle
from evolomino.scanning import Outline, Scan, Trouble, scan_picture
from evolomino_gui.workspace.album import Album
from evolomino_gui.workspace.placement import Placement

# What a tab holds until a grid is found. Most puzzles are of this size.
_STAND_IN = Puzzle(10, 10)
# Less would send a sound giant to be checked, and more would keep the user waiting on a misreading.
SECONDS_TO_DECIDE = 10.0


class Scanned(NamedTuple):
    """A picture's file, and what was read from it."""

    original: bytes
    scan: Scan

    @classmethod
    def of(cls, original: bytes, cancel: Event | None, outline: Outline | None = None) -> "Scanned":
        scan = scan_picture(original, outline=outline, time_limit=SECONDS_TO_DECIDE, cancel=cancel)
        return cls(original, scan)

    @property
    def puzzle(self) -> Puzzle:
        return self.scan.puzzle or _STAND_IN


@dataclass(frozen=True)
class Tracing:
    original: str
    upright: str
    straightened: str
    """All three are names in the album. With no outline, the last is empty."""
    outline: Outline | None
    placement: Placement
    doubts: Cells = frozenset()
    trouble: Trouble | None = None
    marks: Marks = NO_MARKS
    """The player's, from the picture or from Play. They wait here while the board is corrected."""
    marked_at: float = 0.0

    @classmethod
    def of(cls, scanned: Scanned, album: Album, marked_at: float) -> "Tracing":
        scan = scanned.scan
        return cls(
            original=album.keep(scanned.original),
            upright=album.keep(scan.upright),
            straightened=album.keep(scan.straightened) if scan.straightened else "",
            outline=scan.outline,
            placement=Placement.plain(scanned.puzzle.rows, scanned.puzzle.columns),
            doubts=scan.doubts,
            trouble=scan.trouble,
            marks=scan.marks,
            marked_at=marked_at,
        )

    @property
    def needs_checking(self) -> bool:
        """Whatever the verdict. One board of several may still be read rightly."""
        return bool(self.doubts) or self.trouble not in (None, Trouble.SEVERAL_BOARDS)

    def fits(self, puzzle: Puzzle) -> bool:
        return self.placement.size == (puzzle.rows, puzzle.columns)

    def confirming(self, cells: Cells) -> "Tracing":
        return replace(self, doubts=self.doubts - cells)

    def after_edit(
        self, old: Puzzle, new: Puzzle, reshape: Reshape | None, played: Marks | None
    ) -> "Tracing":
        """It carries the marks that were `played` on the old board over to the new one's game."""
        if new == old and reshape is None:
            return self
        tracing = self if played is None else self._with_played(played, old)
        return tracing._reshaped(reshape) if reshape else tracing._corrected(old, new)

    def _with_played(self, marks: Marks, puzzle: Puzzle) -> "Tracing":
        """Marks that a clue only covers for now are kept, unless the player has moved since."""
        if marks == self.marks.fitted_to(puzzle):
            return self
        return replace(self, marks=marks, marked_at=time.time())

    def _corrected(self, old: Puzzle, new: Puzzle) -> "Tracing":
        """A cell that the user has changed is no longer in doubt."""
        if not self.fits(new):
            return self._reshaped(Reshape(new.rows, new.columns, lambda cell: cell))
        doubts = frozenset(cell for cell in self.doubts if _look(old, cell) == _look(new, cell))
        # Whoever draws on the board has taken it for the right one. Only more room mends a cut.
        trouble = self.trouble if self.trouble == Trouble.CUT_OFF else None
        return replace(self, doubts=doubts, trouble=trouble)

    def _reshaped(self, reshape: Reshape) -> "Tracing":
        rows, columns = self.placement.size
        has_grown = reshape.rows * reshape.columns > rows * columns
        return replace(
            self,
            placement=self.placement.reshaped(reshape),
            doubts=reshape.cells(self.doubts),
            trouble=None if has_grown and self.trouble == Trouble.CUT_OFF else self.trouble,
            marks=reshape.marks(self.marks),
        )


def _look(puzzle: Puzzle, cell: Cell) -> object:
    """All that is drawn in a cell: its clue, and where its arrow comes from and goes to."""
    arrow = puzzle.arrow_at.get(cell, (cell,))
    place = arrow.index(cell)
    steps = arrow[max(place - 1, 0) : place + 2]
    return cell in puzzle.shaded, cell in puzzle.givens, steps
