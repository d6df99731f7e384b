"""Nothing jumps, and nothing is clipped or out of sight."""

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtWidgets import QApplication, QPushButton, QToolButton

from evolomino import Grade, Marks, Puzzle
from evolomino.language import _
from evolomino_gui.frame.translation import install_language
from tests.boards import EXAMPLE, arrow

VIEWS = ("F2", "Shift+F2", "F3", "Ctrl+Shift+N")


def shown(user, kind):
    for _layout_pass in range(4):
        QApplication.processEvents()
    return [each for each in user.window.findChildren(kind) if each.isVisible()]


def place_of(user, kind, text):
    (button,) = (each for each in shown(user, kind) if each.text() == text)
    return button.mapTo(user.window, QPoint())


@pytest.mark.parametrize("width", [1280, 1024, 850])
def test_the_view_buttons_stay_in_one_place(user, width):
    user.window.resize(width, 600)
    places = set()
    for key in VIEWS:
        user.keys(key)
        places.add((place_of(user, QToolButton, "Play"), place_of(user, QToolButton, "Edit")))
    assert len(places) == 1


def test_next_stays_put_as_the_text_changes(user):
    user.keys("F1")
    user.open(EXAMPLE, "Shift+F9")
    places = set()
    for _page in range(12):
        user.press("Next")
        places.add(place_of(user, QPushButton, "Next").y())
    assert len(places) == 1


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("size", [(1024, 600), (683, 400)])
def test_no_button_is_clipped_in_a_small_window(qapp, start, language, size):
    install_language(qapp, language)
    try:
        user = start()
        user.window.resize(*size)
        for key in VIEWS:
            user.keys(key)
            user.settle()
            for button in shown(user, QPushButton):
                assert button.width() >= button.sizeHint().width(), button.text()
            assert (user.window.width(), user.window.height()) == size
    finally:
        install_language(qapp, "en")


def test_the_packs_card_does_not_stretch_when_the_rules_are_closed(user):
    user.keys("F3")
    before = place_of(user, QPushButton, "Play Selected")
    user.keys("F1")
    assert abs(place_of(user, QPushButton, "Play Selected").y() - before.y()) < 3


def test_on_a_giant_with_the_panel_folded_a_fault_comes_into_view(user):
    giant = Puzzle(64, 50, (arrow(62, 44, "RRRR"),))
    user.open(giant, "F10", *["Ctrl+="] * 6, marks=Marks({(62, 47), (62, 48)}))
    user.board.reveal((0, 0))
    user.keys("C")
    user.sees("2 squares on arrows")
    assert not user.window.side.isVisible()
    point = user.point((62, 48))
    assert user.board.childAt(point) is user.board.viewport()


@pytest.mark.parametrize("language", ["en", "ja"])
def test_an_offers_tile_has_room_for_both_lines_of_its_caption(qapp, start, language):
    install_language(qapp, language)
    try:
        row = start().window.offers.row
        caption = row.fontMetrics().size(0, f"60. {Grade.EXPERT.label}\n{_('Older draft')}")
    finally:
        install_language(qapp, "en")
    frame = 8
    assert caption.width() + frame <= row.tile_size.width()
    assert row.iconSize().height() + caption.height() + frame <= row.tile_size.height()
