"""A small map of a board that overflows the window. A click or a drag on it moves the view."""

from collections.abc import Iterable

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QImage, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from evolomino.language import _
from evolomino.puzzle import Cell, Puzzle
from evolomino_gui.board.brush import see_through
from evolomino_gui.board.palette import LIGHT, Palette
from evolomino_gui.board.scene import Scene

# In pixels. A larger map is easier to aim at, and hides more of the board.
_LONGEST_SIDE = 140
_RIM = 4
_GAP = 6
_VIEW_LINE = 2
# Of 255. The clues are faint, so that the player's own squares show how far the work has come.
_CLUE_ALPHA = 70
# With more of the board in view than this, an overview would hide more than it shows.
_SHARE_THAT_NEEDS_AN_OVERVIEW = 0.75


def overview_box(puzzle: Puzzle, board: QSize, view: QRect) -> QRect | None:
    """Its place in the corner of the view, with a gap around it. None if it is not needed."""
    share = min(view.width() / board.width(), 1) * min(view.height() / board.height(), 1)
    if share > _SHARE_THAT_NEEDS_AN_OVERVIEW:
        return None
    box = QRect(QPoint(), _size_for(puzzle) + QSize(2 * _GAP, 2 * _GAP))
    box.moveBottomRight(view.bottomRight())
    return box


def _size_for(puzzle: Puzzle) -> QSize:
    cell = _cell_side(puzzle)
    return QSize(round(puzzle.columns * cell) + 2 * _RIM, round(puzzle.rows * cell) + 2 * _RIM)


def _cell_side(puzzle: Puzzle) -> float:
    return _LONGEST_SIDE / max(puzzle.rows, puzzle.columns)


class Overview(QWidget):
    aimed = Signal(QPointF)
    """The spot to put in the middle of the view, in columns and rows."""

    def __init__(self, parent: QWidget, scene: Scene) -> None:
        super().__init__(parent)
        self._scene = scene
        self._colours = LIGHT
        self._view = QRectF()
        self.setAccessibleName(_("Overview"))
        self.setToolTip(_("The whole board. Click or drag to move about."))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.hide()

    def show_board(self, scene: Scene, colours: Palette, view: QRectF, box: QRect | None) -> None:
        """`view` is the part that the window shows, in columns and rows. With no box it hides."""
        self._scene = scene
        self._colours = colours
        self._view = view
        self.resize(_size_for(scene.puzzle))
        if box:
            self.move(box.topLeft() + QPoint(_GAP, _GAP))
        self.setVisible(box is not None)
        self.update()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.aimed.emit((event.position() - QPointF(_RIM, _RIM)) / _cell_side(self._scene.puzzle))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.mousePressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        colours = self._colours
        cell = _cell_side(self._scene.puzzle)
        picture = self._picture()
        whole = QRectF(picture.rect())
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(colours.paper))
            painter.setPen(QColor(colours.muted))
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))
            painter.translate(_RIM, _RIM)
            painter.scale(cell, cell)
            painter.drawImage(whole, picture)
            pen = QPen(QColor(colours.ink), _VIEW_LINE)
            pen.setCosmetic(True)
            pen.setJoinStyle(Qt.PenJoinStyle.MiterJoin)
            painter.setPen(pen)
            painter.drawRect(self._view & whole)

    def _picture(self) -> QImage:
        """One pixel for each cell. The board's painter would fill so small a map with lines."""
        scene = self._scene
        puzzle = scene.puzzle
        colours = self._colours
        picture = QImage(puzzle.columns, puzzle.rows, QImage.Format.Format_ARGB32)
        picture.fill(Qt.GlobalColor.transparent)

        def fill(cells: Iterable[Cell], colour: QColor) -> None:
            pixel = colour.rgba()
            for row, column in filter(puzzle.__contains__, cells):
                picture.setPixel(column, row, pixel)

        fill(puzzle.clues.union(puzzle.arrow_at), see_through(colours.muted, _CLUE_ALPHA))
        fill(scene.marks.squares, QColor(colours.player))
        for overlay in scene.overlays:
            fill(overlay.focus, QColor(colours.focus))
            fill(overlay.faults.union(*overlay.faulty_arrows), QColor(colours.fault))
            fill(overlay.mistakes, QColor(colours.mistake))
        return picture
