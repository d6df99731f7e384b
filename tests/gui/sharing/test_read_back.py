"""What our own painter draws can be read from its pixels alone."""

from dataclasses import replace

import pytest
from PySide6.QtCore import QRect
from PySide6.QtGui import QColor, QImage, QPainter

from evolomino import Marks, scan_picture
from evolomino_gui.board.painter import paint_centred
from evolomino_gui.board.palette import DARK, LIGHT, PRINT, SPARING
from evolomino_gui.board.scene import Scene
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION

PALETTES = {
    "light": replace(LIGHT, joined=True),
    "dark": replace(DARK, joined=True),
    "light tiles": LIGHT,
    "dark tiles": DARK,
    "print": PRINT,
    "saving ink": SPARING,
}


@pytest.mark.parametrize("name", PALETTES)
@pytest.mark.parametrize(
    "squares", [frozenset(), EXAMPLE_SOLUTION - EXAMPLE.givens - {(2, 3)}], ids=["bare", "played"]
)
def test_a_painted_board_is_read_back(qapp, tmp_path, name, squares):
    image = QImage(300, 300, QImage.Format.Format_RGB32)
    image.fill(QColor(PALETTES[name].desk))
    with QPainter(image) as painter:
        paint_centred(
            painter, Scene(EXAMPLE, Marks(squares)), QRect(20, 20, 260, 260), PALETTES[name]
        )
    image.save(str(tmp_path / "board.png"))
    scan = scan_picture(tmp_path / "board.png")
    assert (scan.puzzle, scan.marks.squares, scan.sure) == (EXAMPLE, squares, True)
