"""A selected rectangle of the board, and the gestures that make and move it."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from evolomino import edits
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Puzzle
from evolomino_gui.board.gestures import Gesture
from evolomino_gui.workspace.drawing import Drawing
from evolomino_gui.workspace.sheet import Snapshot


@dataclass(frozen=True)
class Selection:
    corner: Cell
    patch: Drawing
    beneath: Drawing
    """The board without the patch, so that moving it across other things does not harm them."""
    home: tuple[Cell, Drawing] | None = None
    """Where it was lifted from, and the board then. Back there, no arrow is cut."""

    @classmethod
    def between(cls, drawing: Drawing, first: Cell, second: Cell) -> "Selection":
        (top, bottom), (left, right) = (sorted(pair) for pair in zip(first, second, strict=True))
        rows, columns = bottom - top + 1, right - left + 1
        beneath = drawing.pasted(Drawing(Puzzle(rows, columns)), (top, left))
        return cls(
            (top, left),
            drawing.reshaped(edits.window((top, left), rows, columns)),
            beneath,
            ((top, left), drawing),
        )

    @property
    def far_corner(self) -> Cell:
        top, left = self.corner
        return top + self.patch.puzzle.rows - 1, left + self.patch.puzzle.columns - 1

    def __contains__(self, cell: Cell) -> bool:
        return (cell[0] - self.corner[0], cell[1] - self.corner[1]) in self.patch.puzzle

    def moved_to(self, corner: Cell) -> "Selection":
        """As near to `corner` as keeps the patch on the board."""
        row = max(0, min(corner[0], self.beneath.puzzle.rows - self.patch.puzzle.rows))
        column = max(0, min(corner[1], self.beneath.puzzle.columns - self.patch.puzzle.columns))
        return replace(self, corner=(row, column))

    @property
    def cells(self) -> Cells:
        return edits.placement(self.beneath.puzzle, self.corner).cells(self.patch.puzzle.cells())

    def reshaped(self, reshape: edits.Reshape) -> "Selection":
        """Turned or mirrored about its middle."""
        patch = self.patch.puzzle
        board = self.beneath.puzzle
        if reshape.rows > board.rows or reshape.columns > board.columns:
            raise EvolominoError(
                _("The board has no room to turn this selection. Select a smaller part.")
            )
        # Rounded towards zero, so that a turn and its opposite come back to the same place.
        down = int((patch.rows - reshape.rows) / 2)
        right = int((patch.columns - reshape.columns) / 2)
        turned = Selection(self.corner, self.patch.reshaped(reshape), self.beneath)
        return turned.moved_to((self.corner[0] + down, self.corner[1] + right))

    def placed(self) -> Drawing:
        if self.home:
            corner, board = self.home
            if corner == self.corner:
                return board
        return self.beneath.pasted(self.patch, self.corner)


class Selecting(Gesture):
    def __init__(self, start: Cell, select: Callable[[Selection, Drawing], None]) -> None:
        self._start = start
        self._select = select

    def press(self, now: Snapshot, cell: Cell) -> Snapshot:
        return self.enter(now, cell, cell)

    def enter(self, now: Snapshot, left: Cell, cell: Cell) -> Snapshot:
        self._select(Selection.between(now.drawing, self._start, cell), now.drawing)
        return now


class Moving(Gesture):
    def __init__(
        self,
        before: Snapshot,
        selection: Selection,
        grip: Cell,
        select: Callable[[Selection, Drawing], None],
    ) -> None:
        self._before = before
        self._selection = selection
        self._grip = grip
        self._place = selection
        self._last_place = selection
        self._select = select

    def enter(self, now: Snapshot, left: Cell, cell: Cell) -> Snapshot:
        row, column = self._selection.corner
        moved = self._selection.moved_to(
            (row + cell[0] - self._grip[0], column + cell[1] - self._grip[1])
        )
        self._last_place = self._place
        return self._before.with_drawing(self._go_to(moved))

    def locks_broken(self, before: Snapshot, after: Snapshot) -> Cells:
        """The patch takes its own locks along, and may not cover any other."""
        return self._selection.beneath.theme.locks & self._place.cells

    def take_back(self) -> None:
        self._go_to(self._last_place)

    def _go_to(self, place: Selection) -> Drawing:
        self._place = place
        drawing = place.placed()
        self._select(place, drawing)
        return drawing
