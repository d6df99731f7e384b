from collections import Counter
from dataclasses import replace
from itertools import combinations, groupby, product

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QColor, QImage, QPainter, qGray
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from evolomino import Marks, Puzzle, verify
from evolomino.rules import BlockMap
from evolomino_gui.board.colouring import colouring
from evolomino_gui.board.grid import Grid
from evolomino_gui.board.painter import paint_board
from evolomino_gui.board.palette import DARK, LIGHT, PRINT
from evolomino_gui.board.scene import Overlay, Scene
from evolomino_gui.workspace.library import Library
from tests.boards import EXAMPLE, arrow, board

JOINED = replace(LIGHT, joined=True)


def painted(scene, cell, palette=LIGHT):
    grid = Grid(scene.puzzle.rows, scene.puzzle.columns, cell)
    image = QImage(grid.width, grid.height, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        paint_board(painter, scene, grid, palette)
    return image


def contrast(*colours):
    def luminance(colour):
        linear = [
            c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4
            for c in QColor(colour).getRgbF()[:3]
        ]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05

    return max(map(luminance, colours)) / min(map(luminance, colours))


@pytest.mark.parametrize("palette", [LIGHT, DARK])
def test_contrast(palette):
    marks = (
        palette.player,
        palette.trial,
        palette.solver,
        palette.fault,
        palette.mistake,
        palette.related,
    )
    grounds = (
        palette.paper,
        palette.focus_wash,
        palette.open_wash,
        palette.fault_wash,
    )
    assert min(contrast(mark, ground) for mark in marks for ground in grounds) >= 3
    assert contrast(palette.shading_lines or palette.paper, palette.shaded) >= 3
    assert (
        min(contrast(palette.ink, fill) for fill in (palette.given_fill, palette.player_fill)) >= 3
    )
    for tint in (palette.stray, *palette.blocks):
        assert contrast(tint.edge, palette.paper) >= 3
        assert min(contrast(palette.ink, fill) for fill in (tint.fill, tint.given)) >= 3
    texts = (palette.ink, palette.muted, palette.success, palette.fault, palette.related)
    assert (
        min(contrast(text, ground) for text in texts for ground in (palette.paper, palette.panel))
        >= 4.5
    )


@pytest.mark.parametrize("palette", [LIGHT, DARK, JOINED, replace(DARK, joined=True)])
def test_the_kinds_of_square_differ_in_greyscale(qapp, palette):
    blank, cell = Puzzle(1, 1), frozenset({(0, 0)})
    scenes = [
        Scene(Puzzle(1, 1, givens=cell)),
        Scene(blank, Marks(cell)),
        Scene(blank, Marks(cell), {(0, 0): 1}),
        Scene(blank, overlays=(Overlay(Marks(cell)),)),
        Scene(blank, Marks(cell), overlays=(Overlay(faults=cell),)),
        Scene(blank, Marks(cell), overlays=(Overlay(mistakes=cell),)),
    ]
    grey = QImage.Format.Format_Grayscale8
    images = [painted(scene, 40, palette).convertToFormat(grey) for scene in scenes]
    places = list(product(range(images[0].width()), range(images[0].height())))
    greys = [[qGray(image.pixel(x, y)) for x, y in places] for image in images]
    for first, second in combinations(greys, 2):
        assert sum(abs(a - b) > 40 for a, b in zip(first, second, strict=True)) > 100


@pytest.mark.parametrize("palette", [LIGHT, DARK])
@pytest.mark.parametrize("cell", [5, 10, 28, 90])
def test_shading_is_darker_than_an_empty_cell_in_either_palette(qapp, palette, cell):
    image = painted(Scene(board(".../.#./...")), cell, palette)
    inside = image.copy(Grid(3, 3, cell).box((1, 1)))
    average = inside.scaled(1, 1, mode=Qt.TransformationMode.SmoothTransformation)
    assert qGray(average.pixel(0, 0)) < qGray(QColor(palette.paper).rgb())


def colours_in(image):
    places = product(range(image.width()), range(image.height()))
    return {image.pixelColor(x, y).name() for x, y in places}


@pytest.mark.parametrize("palette", [LIGHT, DARK])
@pytest.mark.parametrize("picture", [".", "#"])
def test_the_cursor_shows_on_any_cell_and_has_no_blocks_colour(qapp, palette, picture):
    image = painted(Scene(board(picture), cursor=(0, 0)), 60, palette)
    seen = colours_in(image.copy(Grid(1, 1, 60).box((0, 0))))
    assert {palette.ink, palette.paper} <= seen
    assert seen.isdisjoint(tint.edge for tint in (palette.stray, *palette.blocks))


@pytest.mark.parametrize("palette", [LIGHT, JOINED, replace(DARK, joined=True)])
@pytest.mark.parametrize("cell", [12, 20, 28, 45, 60, 120])
def test_the_cursor_hides_nothing_of_a_square_under_it_or_beside_it(qapp, palette, cell):
    empty = Scene(Puzzle(1, 3))
    squares = replace(empty, marks=Marks({(0, 0), (0, 2)}))
    bare, plain = (painted(scene, cell, palette) for scene in (empty, squares))
    spots = product(range(bare.width()), range(bare.height()))
    of_squares = [spot for spot in spots if bare.pixel(*spot) != plain.pixel(*spot)]
    for cursor in ((0, 0), (0, 1)):
        ringed = painted(replace(squares, cursor=cursor), cell, palette)
        assert ringed != plain
        assert all(ringed.pixel(*spot) == plain.pixel(*spot) for spot in of_squares)


def test_a_wrong_dot_is_still_marked_under_the_cursor(qapp):
    wrong = frozenset({(0, 0)})
    overlays = (Overlay(mistakes=wrong),)
    scene = Scene(Puzzle(1, 1), Marks(dots=wrong), overlays=overlays, cursor=(0, 0))
    image = painted(scene, 60)
    across_the_middle = image.copy(0, image.height() // 2, image.width(), 1)
    assert LIGHT.mistake in colours_in(across_the_middle)


@pytest.mark.parametrize("palette", [LIGHT, JOINED])
def test_a_fault_puts_nothing_on_a_square_or_a_given(qapp, palette):
    plain = Scene(board("o."), Marks({(0, 1)}))
    faulty = replace(plain, overlays=(Overlay(faults=plain.squares),))
    before, after = (painted(scene, 60, palette) for scene in (plain, faulty))
    assert before != after
    for cell in plain.squares:
        middle = Grid(1, 2, 60).box(cell, inset=15)
        assert before.copy(middle) == after.copy(middle)


@pytest.mark.parametrize("cell", [25, 37, 47, 94])
def test_grid_lines_are_all_equally_thick(qapp, cell):
    image = painted(Scene(Puzzle(1, 9)), cell)
    runs = groupby(image.pixelColor(x, cell // 2).name() for x in range(image.width()))
    counts = Counter((colour, len(list(run))) for colour, run in runs)
    assert sorted(counts.values()) == [2, 8, 9]


@pytest.mark.parametrize(("palette", "is_joined"), [(JOINED, True), (LIGHT, False), (PRINT, False)])
def test_a_block_is_one_shape_except_in_classic_tiles_and_print(qapp, palette, is_joined):
    image = painted(Scene(board("o."), Marks({(0, 1)})), 40, palette)
    assert (image.pixelColor(image.width() // 2 + 2, 20).name() != palette.paper) == is_joined


def test_an_arrows_blocks_share_a_colour_that_no_neighbour_has():
    for entry in (entry for listed in Library().bundled for entry in listed.pack.entries[-4:]):
        puzzle, (solution,) = entry.puzzle, verify(entry.puzzle).solutions
        block_map, found = BlockMap(puzzle, solution), colouring(puzzle, solution)
        owners = {
            c: n for n, a in enumerate(puzzle.arrows) for b in block_map.blocks_along(a) for c in b
        }
        for (row, column), owner in owners.items():
            assert (row, column) in found.squares[found.of_arrows[owner]]
            near = {owners.get((row + r, column + c)) for r, c in ((0, 2), (2, 0), (1, 1), (1, -1))}
            assert found.of_arrows[owner] not in {found.of_arrows[n] for n in near - {owner, None}}


@pytest.mark.parametrize("palette", [LIGHT, JOINED])
def test_a_dot_on_an_arrowhead_stays_in_the_centre(qapp, palette):
    image = painted(Scene(board("...", arrow(0, 0, "RR")), Marks(dots={(0, 2)})), 60, palette)
    assert image.pixelColor(Grid(1, 3, 60).box((0, 2)).center()).name() == palette.player


def test_an_arrowhead_is_wider_than_its_shaft_in_a_tiny_cell(qapp):
    image = painted(Scene(board("..../..../....", arrow(1, 0, "RR"))), 9, JOINED)
    heights = [sum(qGray(image.pixel(x, y)) < 110 for y in range(9, 21)) for x in range(8, 30)]
    assert max(heights) >= 5


def test_the_status_bar_follows_the_mouse_and_numbers_are_a_switch(user):
    user.open(EXAMPLE)
    QTest.mouseMove(user.window.windowHandle(), user.board.mapTo(user.window, user.point((1, 3))))
    user.sees("row 2, column 4: shaded")
    before = user.board.grab().toImage()
    user.menu("show_numbers")
    QApplication.processEvents()
    assert user.board.grab().toImage() != before
    user.click((4, 0))
    assert user.marks.squares == {(4, 0)}


def test_the_status_bar_forgets_the_last_board(user):
    user.open(EXAMPLE)
    user.click((4, 0))
    user.keys("Right")
    user.sees("row 5, column 2")
    QApplication.sendEvent(user.board.viewport(), QEvent(QEvent.Type.Leave))
    user.open(Puzzle(6, 6))
    assert "row 5" not in user.text()
