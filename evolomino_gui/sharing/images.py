"""One board as an image, whose file carries the puzzle too."""

from dataclasses import replace
from typing import NamedTuple

from PySide6.QtCore import QBuffer, QIODevice, QPoint, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QFont, QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from evolomino.entry import Entry
from evolomino.errors import EvolominoError
from evolomino.formats.carriers import into_png, into_svg
from evolomino.formats.native import write_compactly
from evolomino.language import _
from evolomino.publish.layout import Layout, Showing
from evolomino.publish.verifying import for_players
from evolomino.puzzle import NO_MARKS, Marks, Puzzle
from evolomino_gui.board.grid import FRAME_ROOM, Grid
from evolomino_gui.board.painter import paint_centred
from evolomino_gui.board.palette import LIGHT, SPARING
from evolomino_gui.board.scene import Scene
from evolomino_gui.workspace.captions import one_line

# A share of the image's longer side. It sets the board off from a page, and leaves smaller cells.
_MARGIN = 0.02
_SVG_DOTS_AN_INCH = 96  # As in CSS, so that a browser shows it at its size in pixels.

# An answer key's letter and triangle share one cell, and these are shares of its side.
_LETTER_SIZE = 0.5
_LETTER_SETBACK = 0.2
_TRIANGLE_START = 0.1
_TRIANGLE_LENGTH = 0.24
_TRIANGLE_SPREAD = 0.17


class Frame(NamedTuple):
    size: QSize
    board: QRect


def scene_of(entry: Entry, showing: Showing) -> Scene:
    if showing != Showing.SOLUTION:
        return Scene(entry.puzzle, entry.marks if showing == Showing.POSITION else NO_MARKS)
    if entry.solution is None:
        raise EvolominoError(_("There is no solution to show."))
    return Scene(entry.puzzle, Marks(entry.solution - entry.puzzle.givens))


def image_of(entry: Entry, layout: Layout) -> QImage:
    image = QImage(frame_of(entry.puzzle, layout).size, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        _paint(painter, entry, layout)
    return image


def png_of(entry: Entry, layout: Layout) -> bytes:
    buffer = open_buffer()
    image_of(entry, layout).save(buffer, "PNG")  # type: ignore[call-overload]
    return into_png(bytes(buffer.data().data()), _carried(entry, layout.showing))


def svg_of(entry: Entry, layout: Layout) -> bytes:
    size = frame_of(entry.puzzle, layout).size
    buffer = open_buffer()
    generator = QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(_SVG_DOTS_AN_INCH)
    generator.setSize(size)
    generator.setViewBox(QRect(0, 0, size.width(), size.height()))
    generator.setTitle(one_line(entry.title) or "Evolomino")
    generator.setDescription(one_line(entry.author))
    with QPainter(generator) as painter:
        _paint(painter, entry, layout)
    return into_svg(bytes(buffer.data().data()), _carried(entry, layout.showing))


def _carried(entry: Entry, showing: Showing) -> str:
    """A picture holds no more of the answer than it shows."""
    bare = for_players(entry, entry.solution if showing == Showing.SOLUTION else None)
    return write_compactly(
        replace(bare, marks=entry.marks) if showing == Showing.POSITION else bare
    )


def _paint(painter: QPainter, entry: Entry, layout: Layout) -> None:
    (size, box) = frame_of(entry.puzzle, layout)
    puzzle = entry.puzzle
    painter.fillRect(QRect(QPoint(), size), Qt.GlobalColor.white)
    paint_centred(
        painter, scene_of(entry, layout.showing), box, SPARING if layout.saves_ink else LIGHT
    )
    grid = Grid.fitting(puzzle.rows, puzzle.columns, box.width(), box.height())
    corner = box.topLeft() + QPoint(box.width() - grid.width, box.height() - grid.height) / 2
    for letter, cell in layout.key.starts().items():
        _paint_pointer(painter, letter, QRectF(grid.box(cell).translated(corner)), down=cell[0] < 0)


def _paint_pointer(painter: QPainter, letter: str, cell: QRectF, *, down: bool) -> None:
    """A letter, and a triangle that points along its line."""
    side = cell.width()
    along = QPointF(0, side) if down else QPointF(side, 0)
    across = QPointF(along.y(), along.x()) * _TRIANGLE_SPREAD
    base = cell.center() + along * _TRIANGLE_START
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(Qt.GlobalColor.black)
    painter.drawPolygon([base + across, base - across, base + along * _TRIANGLE_LENGTH])
    font = QFont()
    font.setPixelSize(max(round(side * _LETTER_SIZE), 1))
    font.setBold(True)
    painter.setFont(font)
    painter.setPen(Qt.GlobalColor.black)
    painter.drawText(
        cell.translated(along * -_LETTER_SETBACK), Qt.AlignmentFlag.AlignCenter, letter
    )


def frame_of(puzzle: Puzzle, layout: Layout) -> Frame:
    """The image's size, whose longer side is the layout's, and the board's place in it."""
    margin = round(layout.pixels * _MARGIN)
    # An answer key's letters take a column on the left, or a row on top.
    left = 1 if layout.key.rows else 0
    top = 1 if layout.key.columns else 0
    most_cells = max(puzzle.rows + top, puzzle.columns + left)
    cell = (layout.pixels - 2 * margin) / (most_cells + FRAME_ROOM)
    width = max(1, round(cell * (puzzle.columns + FRAME_ROOM)))
    height = max(1, round(cell * (puzzle.rows + FRAME_ROOM)))
    box = QRect(margin + int(cell * left), margin + int(cell * top), width, height)
    return Frame(QSize(box.x() + width + margin, box.y() + height + margin), box)


def open_buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer
