"""One board as an image."""

from PySide6.QtCore import QBuffer, QIODevice, QRect, QSize, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from evolomino.entry import Entry
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.publish.layout import Layout, Showing
from evolomino.puzzle import NO_MARKS, Marks
from evolomino_gui.board.painter import paint_centred
from evolomino_gui.board.palette import LIGHT
from evolomino_gui.board.scene import Scene
from evolomino_gui.workspace.captions import one_line

_MARGIN = 0.02


def scene_of(entry: Entry, showing: Showing) -> Scene:
    if showing != Showing.SOLUTION:
        return Scene(entry.puzzle, entry.marks if showing == Showing.POSITION else NO_MARKS)
    if entry.solution is None:
        raise EvolominoError(_("There is no solution to show."))
    return Scene(entry.puzzle, Marks(entry.solution - entry.puzzle.givens))


def image_of(entry: Entry, layout: Layout) -> QImage:
    scene = scene_of(entry, layout.showing)
    size, box = _frame(scene, layout.pixels)
    image = QImage(size, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        paint_centred(painter, scene, box, LIGHT)
    return image


def png_of(entry: Entry, layout: Layout) -> bytes:
    buffer = open_buffer()
    image_of(entry, layout).save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def svg_of(entry: Entry, layout: Layout) -> bytes:
    scene = scene_of(entry, layout.showing)
    size, box = _frame(scene, layout.pixels)
    buffer, generator = open_buffer(), QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(96)
    generator.setSize(size)
    generator.setViewBox(QRect(0, 0, size.width(), size.height()))
    generator.setTitle(one_line(entry.title) or "Evolomino")
    generator.setDescription(one_line(entry.author))
    with QPainter(generator) as painter:
        painter.fillRect(generator.viewBox(), Qt.GlobalColor.white)
        paint_centred(painter, scene, box, LIGHT)
    return bytes(buffer.data().data())


def open_buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer


def _frame(scene: Scene, pixels: int) -> tuple[QSize, QRect]:
    """The image's size, whose longer side is `pixels`, and the board's place in it."""
    margin, puzzle = round(pixels * _MARGIN), scene.puzzle
    cell = (pixels - 2 * margin) / (max(puzzle.rows, puzzle.columns) + 0.13)
    width, height = (
        max(1, round(cell * (count + 0.13))) for count in (puzzle.columns, puzzle.rows)
    )
    return QSize(width + 2 * margin, height + 2 * margin), QRect(margin, margin, width, height)
