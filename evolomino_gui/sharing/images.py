"""One board as an image."""

from PySide6.QtCore import QBuffer, QIODevice, QRect, QSize, Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from evolomino.entry import Entry
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.publish.layout import Layout, Showing
from evolomino.puzzle import NO_MARKS, Marks
from evolomino_gui.board.painter import paint_board
from evolomino_gui.board.palette import LIGHT, Palette
from evolomino_gui.board.scene import Scene
from evolomino_gui.board.shapes import Grid

_MARGIN = 0.02


def scene_of(entry: Entry, showing: Showing) -> Scene:
    if showing != Showing.SOLUTION:
        return Scene(entry.puzzle, entry.marks if showing == Showing.POSITION else NO_MARKS)
    if entry.solution is None:
        raise EvolominoError(_("There is no solution to show."))
    return Scene(entry.puzzle, Marks(entry.solution - entry.puzzle.givens))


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


def one_line(text: str) -> str:
    """Without line breaks, or the control characters that XML cannot hold."""
    return "".join(letter for letter in " ".join(text[:500].split()) if letter.isprintable())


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
