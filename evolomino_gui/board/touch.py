"""Fingers and pens: one draws, a long press is the second button, and two pinch and pan."""

from collections.abc import Sequence
from enum import Enum, auto

from PySide6.QtCore import QLineF, QObject, QPointF, QTimer

from evolomino_gui.board.canvas import BoardCanvas
from evolomino_gui.board.pointer import Pointer

# Shorter makes the second button quicker, and takes more slow taps for it.
_LONG_PRESS_MILLISECONDS = 450
# How many pixels a finger may wobble and still be holding still. More delays the start of a drag.
_SLOP = 12


class _State(Enum):
    IDLE = auto()
    WAITING = auto()
    DRAWING = auto()
    MOVING_THE_VIEW = auto()


class Touch(QObject):
    def __init__(self, canvas: BoardCanvas, pointer: Pointer) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._pointer = pointer
        self._state = _State.IDLE
        self._start = QPointF()
        self._span: QLineF | None = None
        self._hold = QTimer(self, singleShot=True, interval=_LONG_PRESS_MILLISECONDS)
        self._hold.timeout.connect(lambda: self._press(secondary=True))

    @property
    def is_down(self) -> bool:
        return self._state != _State.IDLE

    def follow(self, points: Sequence[QPointF]) -> None:
        """`points` are where the fingers that are down now lie."""
        if len(points) > 1:
            self._move_view(QLineF(points[0], points[1]))
        elif not points:
            self._lift()
        elif self._state == _State.IDLE:
            self._state = _State.WAITING
            self._start = points[0]
            self._hold.start()
        elif self._state == _State.MOVING_THE_VIEW:
            self._span = None
        else:
            if self._state == _State.WAITING and QLineF(self._start, points[0]).length() > _SLOP:
                self._press(secondary=False)
            if self._state == _State.DRAWING:
                self._pointer.move(self._canvas.cell_at(points[0]))

    def cancel(self) -> None:
        self._hold.stop()
        if self._state == _State.DRAWING:
            self._pointer.abandon()
        self._state = _State.IDLE
        self._span = None

    def _press(self, *, secondary: bool) -> None:
        self._hold.stop()
        self._state = _State.DRAWING
        cell = self._canvas.cell_at(self._start)
        if cell in self._canvas.scene.puzzle:
            toward = self._canvas.nearest_neighbour(self._start)
            self._pointer.press(cell, secondary=secondary, toward=toward)

    def _lift(self) -> None:
        if self._state == _State.WAITING:
            self._press(secondary=False)
        if self._state == _State.DRAWING:
            self._pointer.drop()
        self._state = _State.IDLE
        self._span = None

    def _move_view(self, span: QLineF) -> None:
        before = self._span
        self.cancel()
        self._state = _State.MOVING_THE_VIEW
        self._span = span
        if before and before.length() and span.length():
            self._canvas.zoom(span.length() / before.length(), before.center())
            self._canvas.pan((before.center() - span.center()).toPoint())
