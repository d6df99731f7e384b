import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QFocusEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from evolomino import Puzzle
from tests.boards import EXAMPLE, arrow, board
from tests.gui.user import RIGHT, SHIFT

BLANK = "...../...../....."
ROW = arrow(1, 1, "RR")


@pytest.mark.parametrize(
    ("before", "stroke", "after"),
    [
        ([], [(0, 0), (0, 4)], [arrow(0, 0, "RRRR")]),
        ([], [(0, 0), (0, 3), (0, 1), (1, 1)], [arrow(0, 0, "RD")]),
        ([ROW], [(1, 3), (2, 3)], [arrow(1, 1, "RRD")]),
        ([ROW], [(1, 1), (0, 1), (0, 0)], [arrow(0, 0, "RDRR")]),
        ([ROW], [(1, 3), (1, 2)], [arrow(1, 1, "R")]),
        ([ROW], [(1, 1), (1, 2)], [arrow(1, 2, "R")]),
        ([ROW], [(0, 1), (1, 1)], [arrow(0, 1, "DRR")]),
        ([arrow(1, 0, "RRRR")], [(1, 1), (1, 3)], [arrow(1, 0, "R"), arrow(1, 3, "R")]),
        ([ROW], [(0, 1), (0, 2), (2, 2), (2, 3)], [ROW, arrow(0, 1, "R")]),
        ([], [(0, 0), (0, 1), (1, 1), (1, 0), (0, 0)], [arrow(0, 0, "RDL")]),
    ],
    ids=["fast", "retrace", "head", "tail", "shorten", "trim", "join", "erase", "cross", "loop"],
)
def test_an_arrow_stroke_is_one_step(user, before, stroke, after):
    user.open(board(BLANK, *before), "Shift+F2")
    user.drag(*stroke)
    assert user.puzzle == board(BLANK, *after)
    user.keys("Ctrl+Z")
    assert user.puzzle == board(BLANK, *before)
    assert not user.window.commands["undo"].isEnabled()
    user.keys("Ctrl+Y")
    assert user.puzzle == board(BLANK, *after)


def test_a_stroke_that_changes_nothing_is_no_step(user):
    user.open(board("..#.."), "Shift+F2")
    user.drag((0, 1), (0, 4))
    user.drag((0, 0), (0, 1), (0, 0))
    assert user.puzzle == board("..#..")
    assert not user.workspace.can_undo


def test_losing_focus_ends_the_drag(user):
    user.open(board(BLANK), "Shift+F2")
    user.drag((0, 0), (0, 2), release=False)
    QApplication.sendEvent(user.board, QFocusEvent(QEvent.Type.FocusOut))
    QTest.mouseMove(user.board.viewport(), user.point((0, 4)))
    QTest.mouseRelease(user.board.viewport(), Qt.MouseButton.LeftButton)
    assert user.puzzle.arrows == (arrow(0, 0, "RR"),)


def test_the_explicit_tools_paint_by_drag(user):
    user.open(board(BLANK, ROW), "Shift+F2", "3")
    user.drag((0, 0), (0, 4))
    user.keys("4")
    user.drag((2, 0), (2, 4))
    user.keys("5")
    user.drag((0, 3), (2, 3))
    user.keys("2")
    user.click((1, 1))
    assert user.puzzle == board("###.#/...../ooo.o", arrow(1, 2, "L"))


def test_shift_swaps_the_buttons_and_one_button_cycles(user):
    user.open(board("..."), "Shift+F2")
    user.click((0, 0), modifier=SHIFT)
    user.click((0, 1), button=RIGHT, modifier=SHIFT)
    assert user.puzzle == board("#o.")
    user.menu("one_button")
    user.click((0, 0), (0, 1), (0, 2))
    assert user.puzzle == board(".#o")
    user.click((0, 0), (0, 1), (0, 2), button=RIGHT)
    assert user.puzzle == board("#o.")


def test_the_keyboard_draws_arrows_and_clues(user):
    user.open(board(BLANK), "Shift+F2")
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Right, Qt.Key.Key_Down):
        QTest.keyClick(user.board, key, SHIFT)
    user.keys("Space", "Down", "X")
    assert user.puzzle == board("...../..o../..#..", arrow(0, 0, "RRD"))
    assert user.board.accessibleDescription() == "row 3, column 3: shaded"


def test_a_turn_keeps_the_arrows_direction_through_undo_and_redo(user):
    user.open(board("o../...", arrow(0, 0, "RR")), "Shift+F2", "Ctrl+]", "Ctrl+Z", "Ctrl+Y")
    assert user.puzzle == board(".o/../..", arrow(0, 1, "DD"))
    user.keys("Ctrl+M")
    with user.answering({"Top": -1, "Left": 1}):
        user.keys("Ctrl+R")
    assert user.puzzle == board(".../...", arrow(0, 1, "D"))
    with user.answering({"Top": -1, "Bottom": -1}):
        user.keys("Ctrl+R")
    user.sees("at least one row")


def test_a_selection_moves_without_harming_what_it_passes_over(user):
    user.open(board("o..#./...../.....", arrow(0, 0, "R")), "Shift+F2", "6")
    user.drag((0, 0), (0, 1))
    user.drag((0, 0), (0, 3))
    user.drag((0, 3), (1, 3))
    assert user.puzzle == board("...#./...o./.....", arrow(1, 3, "R"))
    user.keys("Ctrl+C")
    user.click((2, 0))
    user.keys("Ctrl+V", "Ctrl+Right")
    assert user.puzzle == board("...#./...o./.o...", arrow(1, 3, "R"), arrow(2, 1, "R"))
    user.drag((0, 3), (1, 4))
    user.keys("Del")
    assert user.puzzle == board("...../...../.o...", arrow(2, 1, "R"))


def test_typing_a_title_is_one_step_and_stays_plain_text(user):
    user.open(EXAMPLE, "Shift+F2")
    field = user.field("title")
    field.setFocus()
    QTest.keyClicks(field, "<b>r1 [*]</b>")
    assert (user.puzzle, user.window.board_page.title.text()) == (EXAMPLE, "<b>r1 [*]</b>")
    assert user.window.isWindowModified()
    user.press("Undo")
    assert (field.text(), user.window.isWindowModified()) == ("", False)


def test_clicks_land_on_their_cells_when_zoomed_and_scrolled(user):
    user.open(Puzzle(30, 40), "Shift+F2", *["Ctrl+="] * 5)
    user.board.reveal((29, 39))
    assert user.board.viewport().rect().contains(user.point((29, 39)))
    user.click((29, 39))
    user.keys("Ctrl+0")
    user.click((0, 0))
    assert user.puzzle.givens == {(0, 0), (29, 39)}


def test_a_selection_moved_away_and_back_cuts_no_arrow(user):
    puzzle = board(BLANK, arrow(1, 0, "RRRR"))
    user.open(puzzle, "Shift+F2", "6")
    user.drag((1, 1), (1, 3))
    user.keys("Ctrl+Up")
    assert user.puzzle.arrows == (arrow(0, 1, "RR"),)
    user.keys("Ctrl+Down")
    assert user.puzzle == puzzle


def test_a_typed_title_has_a_limit_and_a_longer_one_from_a_file_stays_whole(user):
    user.new(3, 3)
    user.field("title").insert("a" * 300)
    assert user.field("title").text() == "a" * 200
    title = "😀" * 20_000
    user.open(EXAMPLE, "Shift+F2", title=title)
    assert user.field("title").text() == title
