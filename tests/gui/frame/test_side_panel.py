"""Edit's panel holds still, fits a small screen, and leaves the wheel to scrolling."""

import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QApplication,
    QComboBox,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QScrollArea,
    QSplitter,
)

from evolomino import Marks, explain, read, write
from evolomino_gui.frame.settings import FINISH_STYLE
from evolomino_gui.frame.translation import install_language
from evolomino_gui.frame.widgets import Remark
from tests.boards import EXAMPLE, LOOSE, WAITING, arrow, board

# A screen of 1366x768, less a task bar and the window's title.
SMALL_SCREEN = 1366, 697
DRAFTS = (
    (board("..../...."), Marks()),
    (WAITING, Marks({(2, 2)})),
    (LOOSE, Marks({(4, 0), (4, 1)})),
    (board("o..../...../#####/...#.", arrow(0, 0, "RRR"), arrow(3, 0, "RR")), Marks()),
    (board("....../......", arrow(0, 0, "RRRR")), Marks({(0, 0), (1, 0), (0, 3), (1, 3)})),
    (EXAMPLE, Marks()),
)


def shown(user, *kinds):
    for _layout_pass in range(4):
        QApplication.processEvents()
    side = user.window.side
    return [each for kind in kinds for each in side.findChildren(kind) if each.isVisible()]


def places(user):
    return {
        each: QRect(each.mapTo(user.window, QPoint()), each.size())
        for each in shown(user, QComboBox, QLineEdit, QPlainTextEdit, QPushButton)
    }


def scroll_bar(user):
    return user.window.side.findChild(QScrollArea).verticalScrollBar()


@pytest.fixture(params=["en", "ja"])
def setter(qapp, start, request):
    install_language(qapp, request.param)
    user = start()
    user.window.resize(*SMALL_SCREEN)
    user.window.findChild(QSplitter).setSizes([SMALL_SCREEN[0], 1])
    yield user
    install_language(qapp, "en")


def test_nothing_moves_or_is_cut_off_whatever_the_analysis_says(setter):
    first_places = {}
    texts = set()
    for puzzle, drawn in DRAFTS:
        setter.open(puzzle, "Ctrl+D", "Shift+F2", drawn=drawn)
        for wait in (lambda: None, lambda: setter.wait(lambda: setter.window.live.verdict)):
            wait()
            for widget, place in places(setter).items():
                assert first_places.setdefault(widget, place) == place
        setter.settle()
        assert scroll_bar(setter).maximum() == 0
        for remark in shown(setter, Remark):
            assert remark.fitted_text() == remark.text()
        for button in shown(setter, QPushButton):
            assert button.width() >= button.sizeHint().width(), button.text()
        texts.add(setter.window.live.text.text())
    assert len(texts) >= 5


@pytest.mark.parametrize("key", ["F6", "F7", "Shift+F9", "G", "F1", "Ctrl+L"])
def test_an_answer_or_a_notice_moves_nothing(user, key):
    user.window.resize(*SMALL_SCREEN)
    user.open(EXAMPLE, "Shift+F2")
    user.sees("Unique · ")
    before = places(user)
    text = user.text()
    user.keys(key)
    user.settle()
    assert user.text() != text
    during = places(user)
    assert all(during[widget] == before[widget] for widget in during.keys() & before.keys())
    user.keys("F1" if key == "F1" else "Esc")
    assert places(user) == before


def test_the_rules_show_in_edit_only_when_asked_for(user):
    user.sees("marks the new square")
    user.keys("Shift+F2")
    assert "marks the new square" not in user.text()
    user.keys("F1")
    user.sees("marks the new square")


@pytest.mark.parametrize("name", ["Symmetry", "Add", "Style", "Grade"])
def test_the_wheel_scrolls_the_panel_and_changes_no_field(user, name):
    user.window.resize(1024, 480)
    user.open(EXAMPLE, "Shift+F2")
    places(user)
    field = user.combo(name)
    before = field.currentText()
    point = field.mapTo(user.window, field.rect().center())
    QTest.wheelEvent(user.window.windowHandle(), point, QPoint(0, -120))
    user.wait(lambda: scroll_bar(user).value() > 0)
    assert field.currentText() == before


def test_add_belongs_to_the_drawing_and_style_to_the_user(user):
    user.new(5, 5)
    user.choose("Add", "Givens only")
    user.choose("Style", "One long chain")
    assert read(write(user.document.entry, "evolomino")).entries[0].theme.adds == "givens"
    assert user.window.settings.get(FINISH_STYLE) == "chain"
    user.keys("Ctrl+Z")
    assert user.combo("Add").currentText() == "Givens and shading"
    assert user.combo("Style").currentText() == "One long chain"


def test_a_unique_puzzle_leads_to_the_chosen_grade_or_else_to_fewer_clues(user):
    user.open(EXAMPLE, "Ctrl+D", "Shift+F2")
    user.sees("Unique · ")
    user.choose("Grade", explain(EXAMPLE).grade.label)
    assert "Fewer Clues" in [button.text() for button in shown(user, QPushButton)]
    user.choose("Grade", "Medium")
    user.press("Make It Medium")
    user.wait(lambda: user.sheet.offer)


def test_the_status_bar_says_how_to_use_the_tool(user):
    user.keys("Shift+F2", "8")
    user.sees("a locked empty cell stays empty")
    user.keys("F2")
    assert "stays empty" not in user.text()


def test_a_remark_that_is_too_long_ends_in_an_ellipsis_and_is_whole_in_its_tooltip(qtbot):
    remark = Remark(2)
    qtbot.addWidget(remark)
    remark.setFixedWidth(120)
    remark.say("<b> word" * 30)
    assert remark.fitted_text().endswith("…")
    assert remark.toolTip().count("&lt;b&gt; word") == 30


def test_cards_keep_their_width_at_heights_where_they_only_just_fit(user):
    user.keys("H")
    user.settle()
    column = user.window.side.findChild(QScrollArea)
    shown(user)
    just_fitting = (
        user.window.height()
        - column.height()
        + column.widget().layout().heightForWidth(column.widget().width())
    )
    seen = set()
    for height in range(just_fitting - 20, just_fitting + 20, 5):
        user.window.resize(1280, height)
        shown(user)
        seen.add((column.widget().width(), scroll_bar(user).isVisible()))
    width = column.width() - scroll_bar(user).sizeHint().width()
    assert seen == {(width, False), (width, True)}
