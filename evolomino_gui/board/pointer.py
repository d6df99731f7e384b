"""Input on the board, read as gestures. It holds what undo does not restore: tool, cursor, drag."""

from collections.abc import Callable
from enum import StrEnum

from evolomino import edits
from evolomino.puzzle import Cell, Marks, Puzzle
from evolomino_gui.board.gestures import (
    ArrowDrawing,
    Edit,
    Gesture,
    Marking,
    Painting,
    cells_between,
)
from evolomino_gui.board.selection import Moving, Selecting, Selection
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.drawing import Drawing
from evolomino_gui.workspace.sheet import Change, Sheet, Snapshot


class Tool(StrEnum):
    AUTO = "auto"
    ARROW = "arrow"
    SHADE = "shade"
    GIVEN = "given"
    ERASE = "erase"
    SELECT = "select"
    SOLUTION = "solution"


class Pointer:
    def __init__(self, sheet: Sheet) -> None:
        self.tool = Tool.AUTO
        self.one_button = False
        self.cursor: Cell = (0, 0)
        self.on_change: Callable[[], None] = lambda: None
        """Called when the cursor or the selection changes."""
        self._sheet = sheet
        self._gesture: Gesture | None = None
        self._selected: tuple[Selection, Drawing] | None = None
        self._in_gesture_step = False
        sheet.subscribe(self._follow)

    @property
    def dragging(self) -> bool:
        return self._gesture is not None

    @property
    def selection(self) -> Selection | None:
        """It lasts until the board changes in any other way."""
        if self._selected and self._sheet.mode == Mode.EDIT:
            selection, drawing = self._selected
            return selection if drawing == self._sheet.now.drawing else None
        return None

    def select(self, selection: Selection | None, drawing: Drawing | None = None) -> None:
        self._selected = (selection, drawing or self._sheet.now.drawing) if selection else None
        self.on_change()

    def press(self, cell: Cell, *, secondary: bool, tool: Tool | None = None) -> None:
        """`tool` stands in for the chosen one, for this gesture only."""
        self._begin(cell, self._gesture_at(cell, secondary, tool or self.tool))

    def grab(self) -> None:
        """Start a keyboard drag at the cursor: draw an arrow, select, or spread a mark."""
        cell, marks = self.cursor, self._sheet.marks
        if self._sheet.mode == Mode.PLAY:
            marking: Marking = Marks.with_dots if cell in marks.dots else Marks.with_squares
            self._begin(cell, Painting.of_marks(marking))
        elif self.tool == Tool.AUTO:
            self._begin(cell, ArrowDrawing(cell, lambda puzzle, _cell: puzzle))
        elif self.tool == Tool.SOLUTION:
            marking = Marks.with_dots if cell in self._sheet.solution.dots else Marks.with_squares
            self._begin(cell, Painting.of_solution(marking))
        else:
            self.press(cell, secondary=False)

    def move(self, cell: Cell) -> None:
        """Move the cursor, and with it any drag, through every cell on the way."""
        now = self._sheet.now
        for entered in cells_between(self.cursor, self._on_board(cell)):
            if self._gesture:
                now = self._gesture.enter(now, self.cursor, entered)
            self.cursor = entered
        self._preview(now)
        self.on_change()

    def release(self) -> None:
        if self._gesture:
            self._preview(self._gesture.release(self._sheet.now))
        self.interrupt()

    def interrupt(self) -> None:
        self._gesture = None
        self._sheet.settle()

    def clear(self) -> None:
        """Empty the selection, or else the cell under the cursor."""
        now, cell = self._sheet.now, {self.cursor}
        if self._sheet.mode == Mode.PLAY:
            self._sheet.apply(now.with_marks(now.attempt.marks.without(cell)))
        elif self.selection:
            self._sheet.draw(self.selection.beneath)
        else:
            self._sheet.draw(now.drawing.erased(cell))

    def place(self, selection: Selection) -> None:
        """Put a moved or pasted patch on the board as one step, and keep it selected."""
        self._sheet.draw(selection.placed())
        self.select(selection)

    def _begin(self, cell: Cell, gesture: Gesture) -> None:
        self.interrupt()
        self.cursor, self._gesture = cell, gesture
        self._preview(gesture.press(self._sheet.now, cell))
        self.on_change()

    def _preview(self, snapshot: Snapshot) -> None:
        self._in_gesture_step = True
        try:
            self._sheet.preview(snapshot)
        finally:
            self._in_gesture_step = False

    def _follow(self, change: Change) -> None:
        if Change.LOADED in change:
            self._selected = None
        if not self._in_gesture_step:
            # Undo or another command has changed the board under the drag.
            self._gesture = None
            self.cursor = self._on_board(self.cursor)

    def _on_board(self, cell: Cell) -> Cell:
        puzzle = self._sheet.puzzle
        return max(0, min(cell[0], puzzle.rows - 1)), max(0, min(cell[1], puzzle.columns - 1))

    def _gesture_at(self, cell: Cell, secondary: bool, tool: Tool) -> Gesture:
        sheet, puzzle = self._sheet, self._sheet.puzzle
        if sheet.mode == Mode.PLAY:
            return Painting.of_marks(_next_mark(sheet.marks, cell, secondary, self.one_button))
        if tool == Tool.SOLUTION:
            return Painting.of_solution(
                _next_mark(sheet.solution, cell, secondary, self.one_button)
            )
        if tool == Tool.SELECT:
            if self.selection and cell in self.selection and not secondary:
                return Moving(sheet.now, self.selection, cell, self.select)
            return Selecting(cell, self.select)
        if tool == Tool.ERASE or (secondary and tool != Tool.AUTO):
            return Painting.eraser()
        if tool == Tool.GIVEN:
            return Painting.of_clues(_toggle_given(puzzle, cell))
        if tool == Tool.SHADE or secondary:
            return Painting.of_clues(_toggle_shading(puzzle, cell))
        if tool == Tool.ARROW:
            return ArrowDrawing(cell, edits.reverse_arrow)
        click = _next_clue if self.one_button else _toggle_given
        return ArrowDrawing(cell, lambda puzzle, cell: click(puzzle, cell)(puzzle, {cell}))


def _next_mark(marks: Marks, cell: Cell, secondary: bool, cycle: bool) -> Marking:
    first: Marking = Marks.with_dots if secondary else Marks.with_squares
    second: Marking = Marks.with_squares if secondary else Marks.with_dots
    own, other = (marks.dots, marks.squares) if secondary else (marks.squares, marks.dots)
    if cell in own:
        return second if cycle else Marks.without
    return Marks.without if cycle and cell in other else first


def _toggle_given(puzzle: Puzzle, cell: Cell) -> Edit:
    if cell in puzzle.givens:
        return lambda puzzle, cells: edits.remove_clues(puzzle, puzzle.givens & cells)
    return edits.add_givens


def _toggle_shading(puzzle: Puzzle, cell: Cell) -> Edit:
    if cell in puzzle.shaded:
        return lambda puzzle, cells: edits.remove_clues(puzzle, puzzle.shaded & cells)
    return edits.shade


def _next_clue(puzzle: Puzzle, cell: Cell) -> Edit:
    if cell not in puzzle.clues:
        return edits.add_givens
    # Cycling past a given must not cut the arrow under it.
    return (
        edits.shade if cell in puzzle.givens and cell not in puzzle.arrow_at else edits.remove_clues
    )
