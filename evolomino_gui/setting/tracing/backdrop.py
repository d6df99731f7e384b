"""The straightened picture, turned and cut so that it covers the board's cells."""

from itertools import product
from statistics import quantiles

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QImage, QPainter, QTransform

from evolomino_gui.board.scene import Backdrop
from evolomino_gui.workspace.album import Album
from evolomino_gui.workspace.placement import BARE, Placement, Strips
from evolomino_gui.workspace.tracing import Tracing

_TRANSPOSE = QTransform(0, 1, 1, 0, 0, 0)
_UPSIDE_DOWN = QTransform.fromScale(1, -1)
# Of 255. White paper in poor light is lighter than this, and a dark theme's paper is darker.
_DARKEST_WHITE = 70
# Enough to tell the paper's colour. An odd number keeps most of them off the grid's lines.
_SAMPLES_A_SIDE = 23


def backdrop_of(tracing: Tracing, album: Album) -> Backdrop | None:
    """With no grid it is the whole picture. None if the picture is lost."""
    outline = tracing.outline
    placement = tracing.placement
    image = QImage.fromData(album.read(tracing.straightened if outline else tracing.upright))
    if image.isNull():
        return None
    if outline is None:
        return Backdrop(_centred(image, *placement.size), _is_dark(image))
    cell = max(1, image.width() // outline.columns)
    return Backdrop(_placed(image, placement, cell), _is_dark(image))


def _is_dark(image: QImage) -> bool:
    """Up to half of a board may be shaded, so its paper is among the lighter samples."""
    samples = image.scaled(_SAMPLES_A_SIDE, _SAMPLES_A_SIDE)
    spots = product(range(_SAMPLES_A_SIDE), repeat=2)
    upper_quartile = quantiles(samples.pixelColor(x, y).lightness() for x, y in spots)[-1]
    return upper_quartile < _DARKEST_WHITE


def _placed(image: QImage, placement: Placement, cell: int) -> QImage:
    if placement.is_transposed:
        image = image.transformed(_TRANSPOSE)
    image = _with_rows(image, placement.rows, cell).transformed(_TRANSPOSE)
    return _with_rows(image, placement.columns, cell).transformed(_TRANSPOSE)


def _with_rows(image: QImage, strips: Strips, cell: int) -> QImage:
    result = _clear(QSize(image.width(), len(strips.numbers) * cell))
    with QPainter(result) as painter:
        for row, number in enumerate(strips.numbers):
            if number != BARE:
                strip = image.copy(0, number * cell, image.width(), cell)
                if strips.is_reversed:
                    strip = strip.transformed(_UPSIDE_DOWN)
                painter.drawImage(0, row * cell, strip)
    return result


def _centred(image: QImage, rows: int, columns: int) -> QImage:
    """With margins that give it the board's shape, so that it is not stretched."""
    size = QSize(columns, rows).scaled(image.size(), Qt.AspectRatioMode.KeepAspectRatio)
    result = _clear(size.expandedTo(QSize(1, 1)))
    box = QRect(QPoint(), image.size().scaled(size, Qt.AspectRatioMode.KeepAspectRatio))
    box.moveCenter(result.rect().center())
    with QPainter(result) as painter:
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawImage(box, image)
    return result


def _clear(size: QSize) -> QImage:
    image = QImage(size, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    return image
