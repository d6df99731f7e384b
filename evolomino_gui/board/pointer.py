"""Input on the board, read as gestures. It holds what undo does not restore: tool, cursor, drag."""

from collections.abc import Callable

from evolomino.puzzle import Cell, Marks
from evolomino_gui.board.gestures import (
    ArrowDrawing,
    Gesture,
    Marking,
    Painting,
    cells_between,
)
from evolomino_gui.board.guarding import Guarding
from evolomino_gui.board.lifting import Fit, Lifted
from evolomino_gui.board.mirroring import Mirroring, mirrored
from evolomino_gui.board.scene import Ghost
from evolomino_gui.board.selection import Moving, Selecting, Selection
from evolomino_gui.board.tools import Pen, Tool, playing_gesture, setting_gesture
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.drawing import Drawing
from evolomino_gui.workspace.sheet import Change, Sheet, Snapshot


class Pointer:
    def __init__(self, sheet: Sheet) -> None:
        self.tool = Tool.AUTO
        self.pen = Pen.MARK
        self.lifted: Lifted | None = None
        self.wants_block = False
        """Whether the next press lifts a block."""
        self.one_button = False
        self.mirrors_only_shading = False
        self.cursor: Cell = (0, 0)
        self.on_change: Callable[[], None] = lambda: None
        """Called when the cursor, the selection or the lifted block changes."""
        self.on_offer_pressed: Callable[[], None] = lambda: None
        """Called in place of a gesture that would edit an offer."""
        self.on_locked: Callable[[Cell], None] = lambda _cell: None
        """Called with a cell whose lock has stopped a change."""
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

    @property
    def ghost(self) -> tuple[Fit, Ghost] | None:
        """The lifted block where it is now held."""
        if self.lifted is None:
            return None
        fit, clash = self.lifted.tried_at(
            self._sheet.puzzle, self._sheet.marks_in_view, self.cursor
        )
        return fit, Ghost(self.lifted.copy_at(self.cursor), clash)

    def lift(self, cell: Cell | None) -> None:
        """Take a copy of the block at `cell`. If there is none, wait for a press on one."""
        self.interrupt()
        self.lifted = cell and Lifted.at(self._sheet.puzzle, self._sheet.marks_in_view, cell)
        self.wants_block = self.lifted is None
        self.cursor = cell or self.cursor
        self.on_change()

    def put_down(self) -> None:
        self.lifted = None
        self.wants_block = False
        self.on_change()

    def stamp(self) -> None:
        """Draw the lifted block, unless it clashes."""
        held = self.ghost
        if held is None:
            return
        fit, ghost = held
        if not fit.can_stamp:
            return
        now = self._sheet.now
        marks = self._sheet.marks_in_view.with_squares(ghost.cells)
        self.put_down()
        if self._sheet.shows_players_marks:
            self._sheet.apply(now.with_marks(marks))
        else:
            self._draw_unless_locked(now.drawing.with_solution(marks))

    def press(
        self, cell: Cell, *, secondary: bool, tool: Tool | None = None, toward: Cell | None = None
    ) -> None:
        """`tool` stands in for the chosen one, for this gesture only."""
        if secondary and (self.lifted or self.wants_block):
            self.put_down()
        elif self.wants_block:
            self.lift(cell)
        elif self.lifted:
            self.move(cell)
            self.stamp()
        else:
            self._begin(
                cell, self._gesture_at(cell, tool or self.tool, toward, secondary=secondary)
            )

    def grab(self) -> None:
        """Start a keyboard drag at the cursor: draw an arrow, select, or spread a mark."""
        if not self.lifted and not self.wants_block:
            self._begin(self.cursor, self._keyboard_gesture(self.cursor))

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

    def drop(self) -> None:
        """End the drag of a mouse, pen or finger. A block that it carried is stamped."""
        self.stamp()
        self.release()

    def interrupt(self) -> None:
        self._gesture = None
        self._sheet.settle()

    def abandon(self) -> None:
        """Take back the gesture that is under way."""
        self._gesture = None
        self._sheet.revert()

    def clear(self) -> None:
        """Empty the selection, or else the cell under the cursor."""
        now = self._sheet.now
        cell = {self.cursor}
        if self._sheet.mode == Mode.PLAY:
            marks = now.attempt.marks.without(cell)
            notes = marks.notes.within(lambda other: other != self.cursor)
            self._sheet.apply(now.with_marks(marks.with_notes(notes)))
        elif self.selection:
            self._sheet.draw(self.selection.beneath)
        else:
            erased = now.drawing.erased(cell)
            self._draw_unless_locked(
                mirrored(now.drawing, erased, shading_only=self.mirrors_only_shading)
            )

    def place(self, selection: Selection) -> None:
        """Put a moved or pasted patch on the board as one step, and keep it selected."""
        self._sheet.draw(selection.placed())
        self.select(selection)

    def _draw_unless_locked(self, drawing: Drawing) -> None:
        if broken := self._sheet.now.drawing.locks_broken_by(drawing):
            self.on_locked(min(broken))
        else:
            self._sheet.draw(drawing)

    def _begin(self, cell: Cell, gesture: Gesture) -> None:
        self.interrupt()
        if self._sheet.mode == Mode.EDIT and self._sheet.offer:
            self.on_offer_pressed()
            return
        if self._sheet.mode == Mode.EDIT and not isinstance(gesture, Selecting | Moving):
            gesture = Mirroring(gesture, shading_only=self.mirrors_only_shading)
        gesture = Guarding(gesture, self.on_locked)
        self.cursor = cell
        self._gesture = gesture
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
            self.lifted = None
            self.wants_block = False
            self.cursor = self._on_board(self.cursor)

    def _on_board(self, cell: Cell) -> Cell:
        puzzle = self._sheet.puzzle
        return max(0, min(cell[0], puzzle.rows - 1)), max(0, min(cell[1], puzzle.columns - 1))

    def _keyboard_gesture(self, cell: Cell) -> Gesture:
        """Unlike a click, it spreads what the cell already holds."""
        marks = self._sheet.marks_in_view
        marking: Marking = Marks.with_dots if cell in marks.dots else Marks.with_squares
        if self._sheet.mode == Mode.EDIT:
            if self.tool == Tool.AUTO:
                return ArrowDrawing(cell, lambda puzzle, _cell: puzzle)
            if self.tool == Tool.SOLUTION and self._sheet.shows_players_marks:
                return Painting.of_marks(marking)
            if self.tool == Tool.SOLUTION:
                return Painting.of_solution(marking)
            return self._gesture_at(cell, self.tool, toward=None, secondary=False)
        if self.pen == Pen.BORDER:
            now = self._sheet.now
            return playing_gesture(now, self.pen, cell, toward=None, secondary=False, cycle=True)
        if self.pen == Pen.COLOUR:
            return Painting.in_colour(dict(marks.notes.colours).get(cell, 1))
        return Painting.of_marks(marking)

    def _gesture_at(
        self, cell: Cell, tool: Tool, toward: Cell | None, *, secondary: bool
    ) -> Gesture:
        now = self._sheet.now
        cycle = self.one_button
        if self._sheet.mode == Mode.PLAY:
            return playing_gesture(now, self.pen, cell, toward, secondary=secondary, cycle=cycle)
        if tool == Tool.SOLUTION and self._sheet.shows_players_marks:
            return playing_gesture(now, Pen.MARK, cell, toward, secondary=secondary, cycle=cycle)
        if tool != Tool.SELECT:
            return setting_gesture(now, tool, cell, secondary=secondary, cycle=cycle)
        if self.selection and cell in self.selection and not secondary:
            return Moving(now, self.selection, cell, self.select)
        return Selecting(cell, self.select)
