"""The one painter of boards, for the screen, images and print."""

from dataclasses import replace

from PySide6.QtCore import QRect
from PySide6.QtGui import QPainter

from evolomino.puzzle import Cells
from evolomino_gui.board.brush import Brush
from evolomino_gui.board.content import Content
from evolomino_gui.board.grid import SMALLEST_CELL, Grid
from evolomino_gui.board.highlights import Highlights
from evolomino_gui.board.palette import DARK, LIGHT, Palette
from evolomino_gui.board.scene import Scene

# In cells. More shows more of the surroundings, and makes the part itself smaller.
_RIM_OF_A_PART = 0.4
# In pixels. A tiny part is not blown up, so that it is still known for a piece of the board.
_LARGEST_CELL_OF_A_PART = 26


def paint_board(
    painter: QPainter, scene: Scene, grid: Grid, palette: Palette, area: QRect | None = None
) -> None:
    """Draws from the painter's origin, in its units. `area` is the part that needs drawing."""
    painter.save()
    brush = Brush(painter, grid, area)
    content = Content(brush, scene, _suited_to(scene, palette))
    content.paint()
    highlights = Highlights(brush, content)
    for overlay in scene.overlays:
        highlights.paint_overlay(overlay)
    highlights.paint_hand()
    painter.restore()


def paint_centred(painter: QPainter, scene: Scene, box: QRect, palette: Palette) -> None:
    grid = Grid.fitting(scene.puzzle.rows, scene.puzzle.columns, box.width(), box.height())
    painter.save()
    # Cells are at least two pixels wide, so a large board in a tiny box is scaled down instead.
    scale = min(1, box.width() / grid.width, box.height() / grid.height)
    painter.translate(
        box.x() + (box.width() - grid.width * scale) // 2,
        box.y() + (box.height() - grid.height * scale) // 2,
    )
    painter.scale(scale, scale)
    paint_board(painter, scene, grid, palette)
    painter.restore()


def paint_part(painter: QPainter, scene: Scene, part: Cells, box: QRect, palette: Palette) -> None:
    """Only the rectangle around these cells, with a little of what lies beyond."""
    puzzle = scene.puzzle
    # A shape that sticks far out of the board is cut at one cell beyond the frame.
    rows = [min(max(row, -1), puzzle.rows) for row, _column in part]
    columns = [min(max(column, -1), puzzle.columns) for _row, column in part]
    height = max(rows) - min(rows) + 1 + 2 * _RIM_OF_A_PART
    width = max(columns) - min(columns) + 1 + 2 * _RIM_OF_A_PART
    fitting = min(box.width() / width, box.height() / height)
    grid = Grid(
        puzzle.rows, puzzle.columns, max(SMALLEST_CELL, min(int(fitting), _LARGEST_CELL_OF_A_PART))
    )
    rim = grid.part(_RIM_OF_A_PART)
    area = grid.box((min(rows), min(columns))).united(grid.box((max(rows), max(columns))))
    area.adjust(-rim, -rim, rim, rim)
    painter.save()
    painter.translate(box.center() - area.center())
    painter.setClipRect(area)
    paint_board(painter, scene, grid, palette, area)
    painter.restore()


def _suited_to(scene: Scene, palette: Palette) -> Palette:
    """Blended with a picture, the board takes its kind of ink: white and black would cancel out."""
    for overlay in scene.overlays:
        if overlay.backdrop:
            return replace(DARK if overlay.backdrop.is_dark else LIGHT, joined=palette.joined)
    return palette
