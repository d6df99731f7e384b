"""One cell and its neighbours, side by side: as the picture has them, and as the board does."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from evolomino.language import _
from evolomino.puzzle import Cell, Puzzle
from evolomino_gui.board.grid import Grid
from evolomino_gui.board.painter import paint_board
from evolomino_gui.board.palette import Palette
from evolomino_gui.board.scene import Backdrop, Overlay, Scene
from evolomino_gui.frame.widgets import height_of_lines

# In pixels. Two panes of three cells fit the narrowest panel.
_CELL = 42
_CELLS_ACROSS = 3
_PANE = _CELL * _CELLS_ACROSS
_GAP = 4


class CloseUp(QWidget):
    def __init__(self, colours: Callable[[], Palette]) -> None:
        super().__init__()
        self._cell: Cell = (0, 0)
        self._colours = colours
        self._scene = Scene(Puzzle(1, 1))
        self._backdrop = Backdrop(QImage())
        self.setAccessibleName(_("Close-up"))
        self.setFixedHeight(_PANE + _GAP + height_of_lines(self, 1))

    def show_cell(self, cell: Cell, scene: Scene, backdrop: Backdrop) -> None:
        self._cell = cell
        self._scene = scene
        self._backdrop = backdrop
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        panes = {
            _("Picture"): self._backdrop._replace(opacity=1),
            _("Board"): self._backdrop._replace(opacity=0),
        }
        half = self.width() // 2
        with QPainter(self) as painter:
            painter.setPen(QColor(self._colours().muted))
            for place, (caption, backdrop) in enumerate(panes.items()):
                column = QRect(place * half, 0, half, self.height())
                painter.drawText(
                    column,
                    Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom,
                    caption,
                )
                self._paint_pane(painter, column.x() + (half - _PANE) // 2, backdrop)

    def _paint_pane(self, painter: QPainter, left: int, backdrop: Backdrop) -> None:
        ratio = self.devicePixelRatioF()
        puzzle = self._scene.puzzle
        grid = Grid(puzzle.rows, puzzle.columns, int(_CELL * ratio))
        area = grid.box(self._cell).adjusted(-grid.cell, -grid.cell, grid.cell, grid.cell)
        painter.save()
        painter.scale(1 / ratio, 1 / ratio)
        painter.translate(QPoint(int(left * ratio), 0) - area.topLeft())
        painter.setClipRect(area)
        painter.fillRect(area, QColor(self._colours().desk))
        overlay = Overlay(bracketed=frozenset({self._cell}), backdrop=backdrop)
        scene = Scene(puzzle, self._scene.marks, overlays=(overlay,))
        # A picture has separate squares, and these are easier to compare with it than blocks.
        paint_board(painter, scene, grid, replace(self._colours(), joined=False), area)
        painter.restore()
