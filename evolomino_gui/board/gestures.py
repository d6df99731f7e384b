"""Gestures: a press, the cells that the pointer enters, and a release, read as one change."""

from collections.abc import Callable, Iterator, Set
from dataclasses import replace
from enum import Enum, auto

from evolomino import edits
from evolomino.puzzle import Border, Cell, Cells, Marks, Puzzle
from evolomino_gui.workspace.sheet import Snapshot

Edit = Callable[[Puzzle, Set[Cell]], Puzzle]
Marking = Callable[[Marks, Set[Cell]], Marks]


def cells_between(start: Cell, end: Cell) -> Iterator[Cell]:
    """The cells after `start` up to `end`, side by side, along the straight line between them."""
    down, right = end[0] - start[0], end[1] - start[1]
    rows = columns = 0
    while (rows, columns) != (abs(down), abs(right)):
        # Which the line crosses first: the next border between columns, or between rows.
        column_comes_first = (columns + 0.5) * abs(down) <= (rows + 0.5) * abs(right)
        if column_comes_first and columns < abs(right):
            columns += 1
        else:
            rows += 1
        yield (
            start[0] + rows * (1 if down > 0 else -1),
            start[1] + columns * (1 if right > 0 else -1),
        )


class Gesture:
    def press(self, now: Snapshot, cell: Cell) -> Snapshot:
        return now

    def enter(self, now: Snapshot, left: Cell, cell: Cell) -> Snapshot:
        return now

    def release(self, now: Snapshot) -> Snapshot:
        """Not called when the gesture is cut short, such as by a loss of focus."""
        return now

    def locks_broken(self, before: Snapshot, after: Snapshot) -> Cells:
        """Those that stand in the way of the last step."""
        return before.drawing.locks_broken_by(after.drawing)

    def take_back(self) -> None:
        """The last step was refused."""


class Painting(Gesture):
    """Does the same to each cell."""

    def __init__(self, paint: Callable[[Snapshot, Cell], Snapshot]) -> None:
        self._paint = paint

    @classmethod
    def of_clues(cls, edit: Edit) -> "Painting":
        return cls(lambda now, cell: now.with_puzzle(edit(now.puzzle, {cell})))

    @classmethod
    def of_marks(cls, marking: Marking) -> "Painting":
        return cls(lambda now, cell: now.with_marks(marking(now.attempt.marks, {cell})))

    @classmethod
    def of_solution(cls, marking: Marking) -> "Painting":
        def paint(now: Snapshot, cell: Cell) -> Snapshot:
            marks = marking(now.drawing.solution, {cell} - now.puzzle.clues)
            return now.with_drawing(replace(now.drawing, solution=marks))

        return cls(paint)

    @classmethod
    def in_colour(cls, colour: int) -> "Painting":
        def paint(now: Snapshot, cell: Cell) -> Snapshot:
            marks = now.attempt.marks
            return now.with_marks(marks.with_notes(marks.notes.with_colour(cell, colour)))

        return cls(paint)

    @classmethod
    def of_locks(cls, *, locking: bool) -> "Painting":
        def paint(now: Snapshot, cell: Cell) -> Snapshot:
            locked = now.drawing.theme.locks
            return now.with_drawing(
                now.drawing.with_locked(locked | {cell} if locking else locked - {cell})
            )

        return cls(paint)

    @classmethod
    def eraser(cls) -> "Painting":
        return cls(lambda now, cell: now.with_drawing(now.drawing.erased({cell})))

    def press(self, now: Snapshot, cell: Cell) -> Snapshot:
        return self._paint(now, cell)

    def enter(self, now: Snapshot, left: Cell, cell: Cell) -> Snapshot:
        return self._paint(now, cell)


class BorderNoting(Gesture):
    """Notes each border that a drag crosses, or else the one nearest to a click."""

    def __init__(self, nearest: Border | None, turn: Callable[[bool | None], bool | None]) -> None:
        """`turn` says what the first border becomes. The others follow it."""
        self._nearest = nearest
        self._turn = turn
        self._is_decided = False
        self._same_block: bool | None = None

    def enter(self, now: Snapshot, left: Cell, cell: Cell) -> Snapshot:
        self._nearest = None
        return self._note(now, (min(left, cell), max(left, cell)))

    def release(self, now: Snapshot) -> Snapshot:
        return self._note(now, self._nearest) if self._nearest else now

    def _note(self, now: Snapshot, border: Border) -> Snapshot:
        marks = now.attempt.marks
        if not self._is_decided:
            self._same_block = self._turn(dict(marks.notes.borders).get(border))
            self._is_decided = True
        return now.with_marks(marks.with_notes(marks.notes.with_border(border, self._same_block)))


class _Way(Enum):
    FORWARDS = auto()
    BACKWARDS = auto()
    ERASING = auto()


class ArrowDrawing(Gesture):
    """Draws, shortens, joins or erases arrows. A click that goes nowhere does `click` instead."""

    def __init__(self, start: Cell, click: Callable[[Puzzle, Cell], Puzzle]) -> None:
        self._tip = start
        self._last_tip = start
        self._click = click
        self._way: _Way | None = None

    def enter(self, now: Snapshot, left: Cell, cell: Cell) -> Snapshot:
        puzzle = now.puzzle
        self._last_tip = self._tip
        self._way = self._way or self._way_from(puzzle, left)
        if self._way == _Way.ERASING:
            return now.with_puzzle(edits.remove_step(puzzle, left, cell))
        if left != self._tip:
            # Something stopped the arrow. It goes on when the pointer comes back to its tip.
            return now
        start, end = (left, cell) if self._way == _Way.FORWARDS else (cell, left)
        if edits.has_step(puzzle, end, start):
            drawn = edits.remove_step(puzzle, start, end)
        else:
            drawn = edits.add_step(puzzle, start, end)
        if drawn != puzzle:
            self._tip = cell
        return now.with_puzzle(drawn)

    def release(self, now: Snapshot) -> Snapshot:
        if self._way is None and self._tip in now.puzzle:
            return now.with_puzzle(self._click(now.puzzle, self._tip))
        return now

    def take_back(self) -> None:
        self._tip = self._last_tip

    @staticmethod
    def _way_from(puzzle: Puzzle, cell: Cell) -> _Way:
        arrow = puzzle.arrow_at.get(cell, (cell,))
        if cell == arrow[-1]:
            return _Way.FORWARDS
        return _Way.BACKWARDS if cell == arrow[0] else _Way.ERASING
