import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from evolomino import Marks, read
from evolomino.puzzle import Notes
from tests.boards import EXAMPLE, arrow, board
from tests.gui.user import CTRL, LEFT, RIGHT, SHIFT

L_BOARD = board("o....../oo..#../.......", arrow(0, 0, "RRRRRR"))


def test_a_block_is_lifted_slid_and_stamped_as_one_step(user):
    user.open(L_BOARD)
    user.drag((1, 1), (1, 6), modifier=CTRL)
    assert user.marks.squares == {(0, 5), (1, 5), (1, 6)}
    user.keys("Ctrl+Z")
    assert not (user.marks or user.workspace.can_undo or user.board.scene.lifted)


@pytest.mark.parametrize(
    ("cell", "clash", "words"),
    [
        ((1, 4), {(1, 4)}, "covers shading"),
        ((0, 4), {(-1, 3)}, "leaves the board"),
        ((2, 3), {(1, 2)}, "touches the block that you lifted"),
    ],
)
def test_a_copy_that_clashes_says_where_and_is_not_stamped(user, cell, clash, words):
    user.open(L_BOARD)
    user.drag((1, 1), cell, modifier=CTRL)
    user.sees(words)
    assert (user.board.scene.lifted.clash, user.marks) == (clash, Marks())
    user.keys("Esc")
    assert user.board.scene.lifted is None


def test_a_copy_may_not_join_two_anchors(user):
    user.open(board("o....../oo....o/.......", arrow(0, 0, "RRRRRRD")))
    user.drag((1, 1), (1, 5), modifier=CTRL)
    user.sees("two squares on arrows")
    assert user.board.scene.lifted.clash == {(0, 4), (1, 5)}


@pytest.mark.parametrize("mode", ["F2", "Shift+F2"])
def test_the_keyboard_lifts_and_stamps(user, mode):
    user.open(L_BOARD, mode, "Down", "G", "Down", *["Right"] * 3)
    user.sees("if another square joins it to an arrow")
    user.keys("Space")
    assert user.drawn.squares == {(1, 3), (2, 3), (2, 4)}


def test_the_lift_button_waits_for_a_block(user):
    user.open(L_BOARD)
    user.press("Lift a Block")
    user.sees("Click the block")
    user.click((0, 0), (0, 5))
    assert user.marks.squares == {(0, 5), (1, 5), (1, 6)}


def test_notes_are_drawn_undone_and_kept_with_the_marks(user, start, tmp_path):
    user.open(EXAMPLE, "2")
    near_the_right = user.point((0, 0)) + QPoint(user.board.cell_rect((0, 0)).width() // 3, 0)
    QTest.mouseClick(user.board.viewport(), LEFT, pos=near_the_right)
    user.drag((2, 1), (4, 1), button=RIGHT)
    user.keys("3")
    user.click((3, 3), (3, 3))
    notes = Notes(
        frozenset({(((0, 0), (0, 1)), True), (((2, 1), (3, 1)), False), (((3, 1), (4, 1)), False)}),
        frozenset({((3, 3), 2)}),
    )
    user.keys("T")
    user.click((0, 4))
    user.keys("Shift+R")
    assert user.marks.notes == notes
    user.keys("Ctrl+Z")
    assert ((0, 4), 1) in user.marks.notes.colours
    user.kill()
    again = start()
    again.keys("Shift+R")
    with again.answering(tmp_path / "a"):
        again.keys("Ctrl+S")
    assert (
        again.marks.notes
        == read((tmp_path / "a.evolomino").read_bytes()).entries[0].marks.notes
        == notes
    )


def test_the_keyboard_notes_a_border(user):
    user.open(EXAMPLE, "2")
    QTest.keyClick(user.board, Qt.Key.Key_Right, SHIFT)
    assert user.board.accessibleDescription().endswith("same block as row 1, column 1")
