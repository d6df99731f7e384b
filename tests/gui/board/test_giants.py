"""A board that is too large for the window: its first size, its overview, and moving about."""

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from evolomino import Puzzle
from tests.boards import EXAMPLE, arrow
from tests.gui.user import LEFT, PLAIN, SHIFT

GIANT = Puzzle(50, 64, (arrow(0, 0, "RRR"),))
LAST_CELL = (49, 63)


def turn_wheel(user, modifier):
    """One notch towards the user."""
    point = QPointF(99, 99)
    buttons, phase = Qt.MouseButton.NoButton, Qt.ScrollPhase.NoScrollPhase
    event = QWheelEvent(point, point, QPoint(), QPoint(0, -120), buttons, modifier, phase, False)
    QApplication.sendEvent(user.board.viewport(), event)


def test_a_giant_opens_large_enough_to_play_and_where_the_player_left_off(user, start):
    user.open(GIANT)
    assert user.board.cell_rect((0, 0)).width() >= 24
    assert (0, 0) in user.board.part_in_view
    assert user.board.overview.isVisible()
    user.click((0, 0))
    user.board.reveal(LAST_CELL)
    user.click(LAST_CELL)
    user.kill()
    board = start().board
    assert board.cell_rect((0, 0)).width() >= 24
    assert LAST_CELL in board.part_in_view


def test_a_board_that_is_seen_whole_has_no_overview(user):
    user.open(GIANT, "Ctrl+0")
    assert (user.board.part_in_view, user.board.overview.isVisible()) == (None, False)
    user.open(EXAMPLE)
    assert (user.board.part_in_view, user.board.overview.isVisible()) == (None, False)


def test_a_pause_hides_the_overview_too(user):
    user.open(GIANT, "F4")
    assert not user.board.overview.isVisible()
    user.keys("F4")
    assert user.board.overview.isVisible()


def test_a_drag_on_the_overview_moves_the_view_and_draws_nothing(user):
    user.open(GIANT)
    overview = user.board.overview
    QTest.mousePress(overview, LEFT, pos=overview.rect().center())
    assert user.board.middle_of_view == pytest.approx((25, 32), abs=1)
    QTest.mouseMove(overview, overview.rect().bottomRight())
    QTest.mouseRelease(overview, LEFT, pos=overview.rect().bottomRight())
    assert LAST_CELL in user.board.part_in_view
    assert not user.marks


def test_no_cell_is_stuck_under_the_overview(user):
    user.open(GIANT)
    user.board.reveal(LAST_CELL)
    assert user.board.childAt(user.point(LAST_CELL)) is user.board.viewport()


@pytest.mark.parametrize(("modifier", "moved"), [(PLAIN, (False, True)), (SHIFT, (True, False))])
def test_shift_turns_the_wheel_sideways(user, modifier, moved):
    user.open(GIANT)
    turn_wheel(user, modifier)
    assert (user.board.framing.x > 0, user.board.framing.y > 0) == moved


def test_the_first_arrow_key_leaves_the_view_where_it_is(user):
    user.open(GIANT)
    user.board.reveal(LAST_CELL)
    in_view = user.board.part_in_view
    user.keys("Left")
    assert user.board.scene.cursor in in_view == user.board.part_in_view


def test_each_giant_of_the_course_opens_zoomed_in(user):
    (giants,) = (each for each in user.workspace.library.bundled if each.name == "Giants")
    for entry in giants.pack.entries:
        user.workspace.play(entry)
        assert user.board.cell_rect((0, 0)).width() >= 24
        assert user.board.overview.isVisible()
