"""The numbers of the rows and columns, beside the board."""

from collections.abc import Callable

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter

from evolomino.puzzle import Cell, Puzzle
from evolomino_gui.board.palette import Palette

# In logical pixels.
RULER_WIDTH = 20
_FONT_SIZE = 11
_NUMBER_BOX = QSize(30, 16)
# Numbers that would stand closer than this run together, so only every second or fifth is shown.
_NUMBER_SPACING = 17
_NUMBERING_STEPS = (1, 2, 5, 10)


def paint_rulers(
    painter: QPainter,
    puzzle: Puzzle,
    cell_rect: Callable[[Cell], QRect],
    frame: int,
    colours: Palette,
    area: QRect,
) -> None:
    """They stay in view while the board scrolls.

    `frame` is the width of the board's frame, and `area` the part that needs drawing.
    """
    first = cell_rect((0, 0))
    view = painter.window()
    top = QRect(0, max(first.top() - frame - RULER_WIDTH, 0), view.width(), RULER_WIDTH - 1)
    left = QRect(max(first.left() - frame - RULER_WIDTH - 2, 0), 0, RULER_WIDTH + 1, view.height())
    wide_enough = (n for n in _NUMBERING_STEPS if n * first.width() >= _NUMBER_SPACING)
    every = next(wide_enough, _NUMBERING_STEPS[-1])
    font = painter.font()
    font.setPixelSize(_FONT_SIZE)
    painter.setFont(font)
    painter.setPen(QColor(colours.muted))
    for ruler, count in ((top, puzzle.columns), (left, puzzle.rows)):
        if not ruler.intersects(area):
            continue
        if (ruler.top() if ruler is top else ruler.left()) == 0:
            painter.fillRect(ruler, QColor(colours.desk))
        for number in range(every, count + 1, every):
            centre = cell_rect((number - 1, number - 1)).center()
            if ruler is top:
                centre.setY(ruler.center().y())
            else:
                centre.setX(ruler.center().x())
            box = QRect(QPoint(), _NUMBER_BOX)
            box.moveCenter(centre)
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, str(number))
