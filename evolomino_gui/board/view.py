"""The board that people use: it shows the sheet, and passes mouse and keys to the pointer."""

from weakref import WeakKeyDictionary

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import (
    QEventPoint,
    QFocusEvent,
    QInputDevice,
    QKeyEvent,
    QMouseEvent,
    QNativeGestureEvent,
    QTouchEvent,
)

from evolomino.language import _
from evolomino.puzzle import Cell
from evolomino_gui.board.canvas import BoardCanvas, Framing
from evolomino_gui.board.keys import key_of
from evolomino_gui.board.pointer import Pointer
from evolomino_gui.board.scene import Overlay, Scene
from evolomino_gui.board.speech import announce, describe_cell
from evolomino_gui.board.tools import Tool
from evolomino_gui.board.touch import Touch
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.document import Document, Mode
from evolomino_gui.workspace.game import Game
from evolomino_gui.workspace.sheet import Change, Sheet

Key = Qt.Key
Button = Qt.MouseButton
Modifier = Qt.KeyboardModifier
Device = QInputDevice.DeviceType

_PINCH = Qt.NativeGestureType.ZoomNativeGesture
_STEPS: dict[int, tuple[int, int]] = {
    Key.Key_Up: (-1, 0),
    Key.Key_Down: (1, 0),
    Key.Key_Left: (0, -1),
    Key.Key_Right: (0, 1),
}
_PRIMARY_KEYS = (Key.Key_Space, Key.Key_Z)
_SECONDARY_KEYS = (Key.Key_X, Key.Key_Period)


class BoardView(BoardCanvas):
    described = Signal(str)
    cover_clicked = Signal()
    hand_changed = Signal()
    """The lifted block has come, gone, or fits differently."""

    def __init__(self, sheet: Sheet, pointer: Pointer) -> None:
        super().__init__(Scene(sheet.puzzle))
        self._sheet = sheet
        self._pointer = pointer
        self._overlays: dict[object, Overlay] = {}
        self._solved = False
        self._cursor_shown = False
        self._drag_button = Button.NoButton
        self._pan_from = QPoint()
        self._mouse: QPointF | None = None
        """Where it is over the board. The cell there changes with the zoom and the puzzle."""
        self._hand: object = (False, None)
        self._touch = Touch(self, pointer)
        self.viewport().setMouseTracking(True)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_AcceptTouchEvents)
        self._framed = sheet.document
        self._framings = WeakKeyDictionary[Document, Framing]()
        self.setAccessibleName(_("Board"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        sheet.subscribe(self._follow)
        pointer.on_change = self._refresh

    @property
    def cell_in_focus(self) -> Cell | None:
        """The one under the mouse, unless the keyboard was used last."""
        return self._pointer.cursor if self._cursor_shown else self._hovered

    @property
    def _hovered(self) -> Cell | None:
        cell = None if self._mouse is None else self.cell_at(self._mouse)
        return cell if cell and cell in self.scene.puzzle else None

    def set_overlay(self, owner: object, overlay: Overlay | None) -> None:
        if overlay is None:
            self._overlays.pop(owner, None)
        else:
            self._overlays[owner] = overlay
        self._refresh()

    def put_cursor(self, cell: Cell) -> None:
        self._cursor_shown = True
        self._pointer.interrupt()
        self._pointer.move(cell)
        self.point_at([cell])
        announce(self, self.accessibleDescription())

    def set_solved(self, solved: bool) -> None:
        self._solved = solved
        self._refresh()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        cell = self.cell_at(event.position())
        button = event.button()
        self._cursor_shown = False
        self._mouse = event.position()
        if self.covered:
            self.cover_clicked.emit()
        elif _is_plain_pen_stroke(event):
            self._touch.follow([event.position()])
        elif button == Button.MiddleButton:
            self._pan_from = event.position().toPoint()
        elif cell not in self._sheet.puzzle:
            self._pointer.select(None)
        elif button in (Button.LeftButton, Button.RightButton):
            swapped = bool(event.modifiers() & Modifier.ShiftModifier)
            self._drag_button = button
            secondary = (button == Button.RightButton) != swapped
            pointer = self._pointer
            with_control = bool(event.modifiers() & Modifier.ControlModifier)
            if with_control and self._sheet.mode == Mode.PLAY and cell in self.scene.squares:
                pointer.lift(cell)
            else:
                tool = Tool.SOLUTION if with_control else None
                toward = self.nearest_neighbour(event.position())
                pointer.press(cell, secondary=secondary, tool=tool, toward=toward)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        # A scroll area would swallow the second of two quick clicks.
        self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        cell = self.cell_at(event.position())
        pointer = self._pointer
        hovered = self._hovered
        self._mouse = event.position()
        if self._touch.is_down and event.deviceType() == Device.Stylus:
            self._touch.follow([event.position()])
        elif event.buttons() & Button.MiddleButton:
            self.pan(self._pan_from - event.position().toPoint())
            self._pan_from = event.position().toPoint()
        elif pointer.lifted or (pointer.dragging and self._drag_button != Button.NoButton):
            if cell != pointer.cursor and (pointer.dragging or hovered != self._hovered):
                pointer.move(cell)
                self.reveal(pointer.cursor)
        elif self._hovered != hovered:
            self._describe(self._hovered)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._touch.is_down and event.deviceType() == Device.Stylus:
            self._touch.follow([])
        elif event.button() == self._drag_button:
            self.mouseMoveEvent(event)
            self._drag_button = Button.NoButton
            self._pointer.drop()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        super().scrollContentsBy(dx, dy)
        self._describe(self.cell_in_focus)

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._mouse = None
            self._describe(self.cell_in_focus)
        if isinstance(event, QTouchEvent) and event.deviceType() == Device.TouchScreen:
            self._touched(event)
            return True
        if isinstance(event, QMouseEvent) and event.deviceType() == Device.TouchScreen:
            # Windows repeats each touch as a click, which would undo it.
            return True
        if isinstance(event, QNativeGestureEvent) and event.gestureType() == _PINCH:
            self.zoom(1 + event.value(), event.position())
            return True
        return super().viewportEvent(event)

    def _touched(self, event: QTouchEvent) -> None:
        event.accept()
        self._cursor_shown = False
        if event.type() == QEvent.Type.TouchCancel:
            self._touch.cancel()
        elif not self.covered:
            down = (p for p in event.points() if p.state() != QEventPoint.State.Released)
            self._touch.follow([point.position() for point in down])
        elif event.type() == QEvent.Type.TouchEnd:
            self.cover_clicked.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = key_of(event)
        pointer = self._pointer
        if self.covered or (key not in _STEPS and event.modifiers() & Modifier.ControlModifier):
            event.ignore()
            return
        if key in _STEPS:
            if not self._cursor_shown:
                self._bring_cursor_into_view()
            self._step(_STEPS[key], event.modifiers())
        elif key in _PRIMARY_KEYS + _SECONDARY_KEYS:
            pointer.press(pointer.cursor, secondary=key in _SECONDARY_KEYS)
            pointer.release()
        elif key in (Key.Key_Return, Key.Key_Enter) and pointer.lifted:
            pointer.stamp()
        elif key in (Key.Key_Delete, Key.Key_Backspace):
            pointer.clear()
        else:
            event.ignore()
            return
        self._cursor_shown = True
        self._refresh()
        self.reveal(pointer.cursor)
        announce(self, self.accessibleDescription())

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        if event.key() == Key.Key_Shift and self._drag_button == Button.NoButton:
            self._pointer.interrupt()

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() in (Qt.FocusReason.TabFocusReason, Qt.FocusReason.BacktabFocusReason):
            self._cursor_shown = True
            self._refresh()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._drag_button = Button.NoButton
        self._pointer.interrupt()

    def _bring_cursor_into_view(self) -> None:
        """The first arrow key must not carry the view off to a cursor that nobody has seen."""
        in_view = self.part_in_view
        if in_view and self._pointer.cursor not in in_view and not self._pointer.dragging:
            self._pointer.move(self.middle_of_view)

    def _step(self, step: tuple[int, int], modifiers: Qt.KeyboardModifier) -> None:
        pointer = self._pointer
        if modifiers & Modifier.ControlModifier and (selection := pointer.selection):
            row, column = selection.corner
            if (moved := selection.moved_to((row + step[0], column + step[1]))) != selection:
                pointer.place(moved)
            return
        if not modifiers & Modifier.ShiftModifier:
            pointer.interrupt()
        elif not pointer.dragging:
            pointer.grab()
        pointer.move((pointer.cursor[0] + step[0], pointer.cursor[1] + step[1]))

    def _follow(self, change: Change) -> None:
        if Change.LOADED in change:
            self._overlays.clear()
            self._cursor_shown = False
            self._framings[self._framed] = self.framing
            self._framed = self._sheet.document
            self._refresh()
            if not self._framed.is_pack and self._framed in self._framings:
                self.set_framing(self._framings[self._framed])
            elif self._sheet.mode == Mode.PLAY:
                self.frame_for_play(_last_marked(self._sheet.game))
            else:
                self.fit()
        self._refresh()

    def _refresh(self) -> None:
        sheet = self._sheet
        pointer = self._pointer
        overlays = tuple(self._overlays.values())
        selection = pointer.selection
        instead = [overlay.marks for overlay in overlays if overlay.marks is not None]
        playing = sheet.mode == Mode.PLAY and not instead
        fit, ghost = pointer.ghost or (None, None)
        scene = Scene(
            puzzle=sheet.puzzle,
            marks=instead[0] if instead else sheet.marks_in_view,
            trial_levels=sheet.now.attempt.trial_levels() if playing else {},
            overlays=overlays,
            cursor=pointer.cursor if self._cursor_shown else None,
            selection=(selection.corner, selection.far_corner) if selection else None,
            solved=self._solved and sheet.mode == Mode.PLAY,
            lifted=ghost,
            locked=sheet.now.drawing.theme.locks if sheet.mode == Mode.EDIT else frozenset(),
        )
        self.show_scene(scene)
        self.setAccessibleDescription(describe_cell(scene, pointer.cursor))
        self._describe(self.cell_in_focus)
        if self._hand != (pointer.wants_block, fit):
            self._hand = pointer.wants_block, fit
            self.hand_changed.emit()

    def _describe(self, cell: Cell | None) -> None:
        self.described.emit(describe_cell(self.scene, cell) if cell and not self.covered else "")


def _last_marked(game: Game) -> Cell:
    """Where the player left off, or else the first cell."""
    now = game.attempt.marks
    before = next(game.history.earlier(), Attempt()).marks
    return min((now.squares ^ before.squares) | (now.dots ^ before.dots), default=(0, 0))


def _is_plain_pen_stroke(press: QMouseEvent) -> bool:
    """With a key or the barrel button held, a pen is a mouse, and has no long press."""
    is_plain = press.button() == Button.LeftButton and press.modifiers() == Modifier.NoModifier
    return is_plain and press.deviceType() == Device.Stylus
