"""Keys, names for screen readers, contrast, crisp lines, and translation."""

import re
import string
from collections import Counter
from itertools import combinations, groupby, product

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QImage, QPainter, qGray
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QLabel,
    QMenu,
    QToolBar,
    QToolButton,
    QWidget,
)

from build_scripts import translate
from evolomino import Marks, Puzzle, check
from evolomino_gui.board.painter import paint_board
from evolomino_gui.board.palette import DARK, LIGHT
from evolomino_gui.board.scene import Overlay, Scene
from evolomino_gui.board.shapes import Grid
from evolomino_gui.frame.translation import install_language
from tests.boards import EXAMPLE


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
        palette.ring,
        palette.related,
        palette.shaded,
    )
    grounds = (
        palette.paper,
        palette.focus_wash,
        palette.open_wash,
        palette.fault_wash,
        *palette.arrow_washes,
    )
    assert min(contrast(mark, ground) for mark in marks[:-1] for ground in grounds) >= 3
    assert contrast(palette.shaded, palette.paper) >= 3
    assert (
        min(contrast(palette.ink, fill) for fill in (palette.given_fill, palette.player_fill)) >= 3
    )
    texts = (palette.ink, palette.muted, palette.success, palette.fault, palette.related)
    assert (
        min(contrast(text, ground) for text in texts for ground in (palette.paper, palette.panel))
        >= 4.5
    )


@pytest.mark.parametrize("palette", [LIGHT, DARK])
def test_the_kinds_of_square_differ_in_greyscale(qapp, palette):
    blank, cell = Puzzle(1, 1), frozenset({(0, 0)})
    scenes = [
        Scene(Puzzle(1, 1, givens=cell)),
        Scene(blank, Marks(cell)),
        Scene(blank, Marks(cell), {(0, 0): 1}),
        Scene(blank, overlays=(Overlay(Marks(cell)),)),
        Scene(blank, Marks(cell), overlays=(Overlay(faults=cell),)),
    ]
    grey = QImage.Format.Format_Grayscale8
    images = [painted(scene, 40, palette).convertToFormat(grey) for scene in scenes]
    places = list(product(range(images[0].width()), range(images[0].height())))
    greys = [[qGray(image.pixel(x, y)) for x, y in places] for image in images]
    for first, second in combinations(greys, 2):
        assert sum(abs(a - b) > 40 for a, b in zip(first, second, strict=True)) > 150


@pytest.mark.parametrize("cell", [25, 37, 47, 94])
def test_grid_lines_are_all_equally_thick(qapp, cell):
    image = painted(Scene(Puzzle(1, 9)), cell)
    runs = groupby(image.pixelColor(x, cell // 2).name() for x in range(image.width()))
    counts = Counter((colour, len(list(run))) for colour, run in runs)
    assert sorted(counts.values()) == [2, 8, 9]


def test_each_command_is_bound_and_in_a_menu_and_no_key_is_taken_twice(user):
    assert not user.window.commands.unbound
    menus = user.window.commands.by_menu.values()
    actions = [action for listed in menus for action in listed]
    assert all(
        any(isinstance(each, QMenu) for each in action.associatedObjects()) for action in actions
    )
    for key in ("F2", "Shift+F2", "F3", "Ctrl+Shift+N"):
        user.keys(key)
        keys = [
            each.toString()
            for action in actions
            if action.isEnabled()
            for each in action.shortcuts()
        ]
        assert len(keys) == len(set(keys))
    with user.answering("Close"):
        user.menu("shortcuts")


@pytest.mark.parametrize("width", [1280, 960])
def test_the_toolbar_shows_all_of_a_modes_buttons_and_no_others(user, width):
    user.window.resize(width, 720)
    for key, wanted, unwanted in (("F2", "Hint", "Solve"), ("Shift+F2", "Solve", "Hint")):
        user.keys(key)
        QApplication.processEvents()
        buttons = user.window.findChild(QToolBar).findChildren(QAbstractButton)
        shown = {button.accessibleName() for button in buttons if button.isVisible()}
        assert {wanted, "Rules"} <= shown
        assert unwanted not in shown


def test_toolbar_buttons_are_as_enabled_as_their_commands(user):
    user.keys("F3", "F2")
    buttons = [each for each in user.window.findChildren(QToolButton) if each.defaultAction()]
    assert all(each.isEnabled() == each.defaultAction().isEnabled() for each in buttons)


def test_widgets_have_names_and_labels_hold_plain_text(user):
    user.open(EXAMPLE, title="<b>x", notes="<b>x")
    for key in ("F2", "Shift+F2", "F3", "Ctrl+Shift+N"):
        user.keys(key)
        for widget in filter(QWidget.isVisible, user.window.findChildren(QWidget)):
            if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and not widget.focusProxy():
                assert widget.accessibleName() or (
                    isinstance(widget, QAbstractButton) and widget.text()
                ), widget
            if isinstance(widget, QLabel) and "<b>" in widget.text():
                assert widget.textFormat() == Qt.TextFormat.PlainText


def fields(text):
    return {name for _text, name, _format, _conversion in string.Formatter().parse(text) if name}


def test_each_translation_is_complete_and_compiled():
    (wanted, catalogues) = translate.source_messages(), translate.catalogues()
    assert catalogues
    for path, catalogue in catalogues.items():
        assert {message.id for message in catalogue} == {message.id for message in wanted}
        for message in filter(lambda message: message.id, catalogue):
            english, translated = (
                (message.id[1], message.string[0])
                if message.pluralizable
                else (message.id, message.string)
            )
            assert translated
            assert fields(translated) == fields(english), english
        assert path.with_suffix(".mo").read_bytes() == translate.compiled(catalogue)


def test_the_window_speaks_japanese(qapp, start):
    install_language(qapp, "ja")
    try:
        user = start()
        texts = [
            action.iconText()
            for listed in user.window.commands.by_menu.values()
            for action in listed
        ]
        for text in (*texts, check(EXAMPLE, ())[0].message, user.window.windowTitle()):
            assert not re.search("[a-z]{4}", text), text
    finally:
        install_language(qapp, "en")
