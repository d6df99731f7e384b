"""A selected rectangle of the board, and the gestures that make and move it."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from evolomino import edits
from evolomino.puzzle import Cell, Puzzle
from evolomino_gui.board.gestures import Gesture
from evolomino_gui.workspace.document import Snapshot


@dataclass(frozen=True)
class Selection:
    corner: Cell
    patch: Puzzle
    beneath: Puzzle
    """The board without the patch, so that moving it across other things does not harm them."""
    home: tuple[Cell, Puzzle] | None = None
    """Where it was lifted from, and the board then. Back there, no arrow is cut."""

    @classmethod
    def between(cls, puzzle: Puzzle, first: Cell, second: Cell) -> "Selection":
        (top, bottom), (left, right) = (sorted(pair) for pair in zip(first, second, strict=True))
        rows, columns = bottom - top + 1, right - left + 1
        beneath = edits.paste(puzzle, Puzzle(rows, columns), (top, left))
        return cls(
            (top, left),
            edits.crop(puzzle, (top, left), rows, columns),
            beneath,
            ((top, left), puzzle),
        )

    @property
    def far_corner(self) -> Cell:
        return self.corner[0] + self.patch.rows - 1, self.corner[1] + self.patch.columns - 1

    def __contains__(self, cell: Cell) -> bool:
        return (cell[0] - self.corner[0], cell[1] - self.corner[1]) in self.patch

    def moved_to(self, corner: Cell) -> "Selection":
        """As near to `corner` as keeps the patch on the board."""
        row = max(0, min(corner[0], self.beneath.rows - self.patch.rows))
        column = max(0, min(corner[1], self.beneath.columns - self.patch.columns))
        return replace(self, corner=(row, column))

    def placed(self) -> Puzzle:
        if self.home and self.home[0] == self.corner:
            return self.home[1]
        return edits.paste(self.beneath, self.patch, self.corner)


class Selecting(Gesture):
    def __init__(self, start: Cell, select: Callable[[Selection, Puzzle], None]) -> None:
        self._start, self._select = start, select

    def press(self, now: Snapshot, cell: Cell) -> Snapshot:
        return self.enter(now, cell, cell)

    def enter(self, now: Snapshot, left: Cell, cell: Cell) -> Snapshot:
        self._select(Selection.between(now.puzzle, self._start, cell), now.puzzle)
        return now


class Moving(Gesture):
    def __init__(
        self,
        origin: Snapshot,
        selection: Selection,
        grip: Cell,
        select: Callable[[Selection, Puzzle], None],
    ) -> None:
        self._origin, self._selection, self._grip, self._select = origin, selection, grip, select

    def enter(self, now: Snapshot, left: Cell, cell: Cell) -> Snapshot:
        row, column = self._selection.corner
        moved = self._selection.moved_to(
            (row + cell[0] - self._grip[0], column + cell[1] - self._grip[1])
        )
        puzzle = moved.placed()
        self._select(moved, puzzle)
        return self._origin.with_puzzle(puzzle)
