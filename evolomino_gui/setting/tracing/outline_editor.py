"""A picture with a grid laid over it, whose four corners are moved by mouse or keys."""

from PySide6.QtCore import QLineF, QPoint, QPointF, QRectF, QSize, QSizeF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPolygonF,
    QResizeEvent,
    QTransform,
)
from PySide6.QtWidgets import QSizePolicy, QWidget

from evolomino.language import _
from evolomino.scanning import Outline
from evolomino_gui.board.palette import LIGHT

# In pixels. The margin leaves room for a handle on the picture's edge.
_HANDLE_RADIUS = 11
_MARGIN = _HANDLE_RADIUS + 2
_LEAST_SIZE = QSize(360, 240)
_STEP = 1
_LONG_STEP = 12
_LINE_WIDTH = 1
_FRAME_WIDTH = 2
_FOCUS_WIDTH = 4
_LOUPE_SIDE = 150
# More shows a corner's lines better, and less of what is around them.
_LOUPE_POWER = 3

# They lie on the picture, which no theme changes, and few pictures have this colour.
_COLOUR = QColor(LIGHT.mistake)
_HALO = QColor(LIGHT.paper)
_DIRECTIONS: dict[int, QPointF] = {
    Qt.Key.Key_Up: QPointF(0, -1),
    Qt.Key.Key_Down: QPointF(0, 1),
    Qt.Key.Key_Left: QPointF(-1, 0),
    Qt.Key.Key_Right: QPointF(1, 0),
}


class Handle(QWidget):
    """A corner. It is a widget so that Tab and screen readers reach it."""

    nudged = Signal(QPointF)

    def __init__(self, parent: QWidget, name: str, share: QPointF) -> None:
        super().__init__(parent)
        self.share = share
        """Its place, as shares of the picture's width and height."""
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.resize(2 * _MARGIN, 2 * _MARGIN)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() not in _DIRECTIONS:
            super().keyPressEvent(event)
            return
        is_long = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        self.nudged.emit(_DIRECTIONS[event.key()] * (_LONG_STEP if is_long else _STEP))

    def paintEvent(self, event: QPaintEvent) -> None:
        width = _FOCUS_WIDTH if self.hasFocus() else _FRAME_WIDTH
        radius = _HANDLE_RADIUS - width / 2
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for pen in (QPen(_HALO, width + _FRAME_WIDTH), QPen(_COLOUR, width)):
                painter.setPen(pen)
                painter.drawEllipse(QRectF(self.rect()).center(), radius, radius)


class OutlineEditor(QWidget):
    changed = Signal()

    def __init__(self, picture: QImage, outline: Outline) -> None:
        super().__init__()
        self._picture = picture
        self._rows = outline.rows
        self._columns = outline.columns
        self._held: Handle | None = None
        self._grip = QPointF()
        """From the mouse to the corner that it holds."""
        names = (
            _("Top left corner"),
            _("Top right corner"),
            _("Bottom right corner"),
            _("Bottom left corner"),
        )
        self.handles = [
            Handle(self, name, QPointF(*corner))
            for name, corner in zip(names, outline.corners, strict=True)
        ]
        for handle in self.handles:
            handle.nudged.connect(lambda by, moved=handle: self._put(moved, self._spot(moved) + by))
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.setMinimumSize(_LEAST_SIZE)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    @property
    def outline(self) -> Outline:
        corners = tuple((handle.share.x(), handle.share.y()) for handle in self.handles)
        return Outline(corners, self._rows, self._columns)

    @property
    def is_convex(self) -> bool:
        """Whether the frame bends the same way at every corner, as that of any board does."""
        spots = [self._spot(handle) for handle in self.handles]
        bends = []
        for place, spot in enumerate(spots):
            before = spots[place - 1] - spots[place - 2]
            after = spot - spots[place - 1]
            bends.append(before.x() * after.y() - before.y() * after.x())
        return min(bends) > 0 or max(bends) < 0

    @property
    def picture_box(self) -> QRectF:
        room = QSizeF(self.size() - QSize(2 * _MARGIN, 2 * _MARGIN))
        size = QSizeF(self._picture.size()).scaled(room, Qt.AspectRatioMode.KeepAspectRatio)
        box = QRectF(QPointF(), size)
        box.moveCenter(QRectF(self.rect()).center())
        return box

    def set_size(self, rows: int, columns: int) -> None:
        self._rows = rows
        self._columns = columns
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        """A press away from every corner brings the nearest one there."""
        mouse = event.position()
        handle = min(self.handles, key=lambda each: QLineF(self._spot(each), mouse).length())
        is_on_it = QLineF(self._spot(handle), mouse).length() <= _MARGIN
        self._held = handle
        self._grip = self._spot(handle) - mouse if is_on_it else QPointF()
        handle.setFocus()
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._held:
            self._put(self._held, event.position() + self._grip)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._held = None
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._place_handles()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            self._paint_picture(painter)
            if self._held:
                self._paint_loupe(painter, self._spot(self._held))

    def _paint_picture(self, painter: QPainter) -> None:
        painter.drawImage(self.picture_box, self._picture)
        frame = QPolygonF([self._spot(handle) for handle in self.handles])
        if self.is_convex:
            painter.setPen(_pen(_LINE_WIDTH))
            painter.drawLines(self._inner_lines(frame))
        painter.setPen(_pen(_FRAME_WIDTH))
        painter.drawPolygon(frame)

    def _inner_lines(self, frame: QPolygonF) -> list[QLineF]:
        onto_frame = QTransform()
        QTransform.squareToQuad(frame, onto_frame)
        heights = (row / self._rows for row in range(1, self._rows))
        widths = (column / self._columns for column in range(1, self._columns))
        lines = [QLineF(0, y, 1, y) for y in heights] + [QLineF(x, 0, x, 1) for x in widths]
        return [onto_frame.map(line) for line in lines]

    def _paint_loupe(self, painter: QPainter, spot: QPointF) -> None:
        """On the side that is away from the hand."""
        left = 0 if spot.x() > self.width() / 2 else self.width() - _LOUPE_SIDE
        box = QRectF(left, (self.height() - _LOUPE_SIDE) / 2, _LOUPE_SIDE, _LOUPE_SIDE)
        painter.setClipRect(box)
        painter.fillRect(box, self.palette().window())
        painter.save()
        painter.translate(box.center())
        painter.scale(_LOUPE_POWER, _LOUPE_POWER)
        painter.translate(-spot)
        self._paint_picture(painter)
        painter.restore()
        painter.setPen(QPen(self.palette().windowText(), _FRAME_WIDTH))
        painter.drawRect(box)

    def _spot(self, handle: Handle) -> QPointF:
        box = self.picture_box
        share = handle.share
        return box.topLeft() + QPointF(share.x() * box.width(), share.y() * box.height())

    def _put(self, handle: Handle, spot: QPointF) -> None:
        box = self.picture_box
        x = (spot.x() - box.left()) / box.width()
        y = (spot.y() - box.top()) / box.height()
        handle.share = QPointF(min(max(x, 0), 1), min(max(y, 0), 1))
        self._place_handles()
        self.update()
        self.changed.emit()

    def _place_handles(self) -> None:
        for handle in self.handles:
            handle.move(self._spot(handle).toPoint() - QPoint(_MARGIN, _MARGIN))


def _pen(width: int) -> QPen:
    """As wide in the loupe as outside it."""
    pen = QPen(_COLOUR, width)
    pen.setCosmetic(True)
    return pen
