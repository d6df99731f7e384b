"""Pictures of boards, and bringing them into the window."""

from dataclasses import replace

from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtWidgets import QApplication

from evolomino import Marks
from evolomino_gui.board.grid import Grid
from evolomino_gui.board.painter import paint_board
from evolomino_gui.board.palette import LIGHT
from evolomino_gui.board.scene import Scene
from tests.boards import EXAMPLE

PLAYED = Marks({(0, 1), (1, 1)})
MARGIN = 60
CELL = 48


def drawn(puzzle=EXAMPLE, marks=PLAYED, palette=LIGHT):
    grid = Grid(puzzle.rows, puzzle.columns, CELL)
    image = QImage(grid.width + 2 * MARGIN, grid.height + 2 * MARGIN, QImage.Format.Format_RGB32)
    image.fill(QColor(palette.paper))
    with QPainter(image) as painter:
        painter.translate(MARGIN, MARGIN)
        paint_board(painter, Scene(puzzle, marks), grid, replace(palette, joined=True))
    return image


def saved(image, path):
    assert image.save(str(path), quality=95)
    return path


def paste(user, image):
    QApplication.clipboard().setImage(image)
    user.keys("Ctrl+V")
    user.settle()


def backdrop(user):
    return next((each.backdrop for each in user.board.scene.overlays if each.backdrop), None)
