import pytest

from evolomino import Marks, Theme, read, write
from tests.boards import arrow, board
from tests.gui.user import CTRL, LEFT, RIGHT

DRAFT = board("#o.../...../...../.....", arrow(3, 0, "RR"))
SHADED, GIVEN, CLEAR = (0, 0), (0, 1), (0, 2)


@pytest.fixture
def setter(user):
    user.open(DRAFT, "Shift+F2", "8")
    user.drag(SHADED, CLEAR)
    return user


def theme_of(user):
    return user.document.entry.theme


def test_a_drag_locks_clues_and_empty_cells_as_one_step_and_the_file_keeps_them(setter):
    theme = Theme(locked={SHADED, GIVEN}, clear={CLEAR})
    assert read(write(setter.document.entry, "evolomino")).entries[0].theme == theme
    assert setter.board.scene.locked == theme.locks
    setter.drag(CLEAR, GIVEN)
    assert theme_of(setter).locks == {SHADED}
    setter.keys("Ctrl+Z", "Ctrl+Z")
    assert not theme_of(setter)


def test_an_arrow_or_a_square_of_the_solution_takes_no_lock(setter):
    setter.click((3, 3), modifier=CTRL)
    setter.drag((3, 4), (3, 0))
    assert theme_of(setter).clear == {CLEAR, (3, 4)}


def test_locks_are_spoken(setter):
    setter.keys("Up")
    assert setter.board.accessibleDescription().endswith("empty, locked to stay empty")
    setter.keys("Left")
    assert setter.board.accessibleDescription().endswith("given, locked")


def test_a_cell_that_is_kept_clear_is_fenced_in(setter):
    def left_edge():
        box = setter.board.cell_rect((2, 3))
        return setter.board.viewport().grab(box.adjusted(0, 8, -box.width() // 2, -8)).toImage()

    before = left_edge()
    setter.click((2, 3))
    assert left_edge() != before


def test_no_click_or_key_of_another_tool_changes_a_locked_cell(setter):
    locked = setter.document.entry
    for tool in "12345":
        setter.keys(tool)
        for cell in (SHADED, GIVEN, CLEAR):
            for button in (LEFT, RIGHT):
                setter.click(cell, button=button)
            setter.keys("Space", "X", "Delete")
            assert setter.document.entry == locked
    setter.click(CLEAR, modifier=CTRL)
    assert setter.drawn == Marks()
    setter.sees("Locked: row 1, column 3")


def test_a_painting_drag_passes_over_locks(setter):
    setter.keys("3")
    setter.drag((0, 4), SHADED)
    assert setter.puzzle == board("#o.##/...../...../.....", *DRAFT.arrows)


def test_an_arrow_stops_at_a_cell_that_is_kept_clear_and_may_cross_a_locked_given(setter):
    setter.keys("1")
    setter.drag((2, 2), CLEAR, (0, 4), CLEAR, (1, 2), (1, 1), GIVEN)
    assert set(setter.puzzle.arrows) == {*DRAFT.arrows, arrow(2, 2, "ULU")}


def test_a_lock_also_stops_the_change_whose_image_would_break_it(setter):
    setter.choose("Symmetry", "Mirror")
    setter.keys("3")
    setter.click((0, 3))
    assert setter.puzzle == DRAFT
    setter.sees("Locked: row 1, column 2")


def test_a_dragged_selection_keeps_off_locks(setter):
    setter.keys("6")
    setter.drag((3, 0), (3, 2))
    setter.drag((3, 0), (0, 0))
    assert setter.puzzle == board("#o.../...../...../.....", arrow(1, 0, "RR"))
    assert setter.window.pointer.selection.corner == (1, 0)


def test_locks_follow_a_move_a_paste_a_turn_and_a_resize(setter):
    setter.keys("6")
    setter.drag(GIVEN, CLEAR)
    setter.drag(GIVEN, (1, 1))
    setter.keys("Ctrl+C")
    setter.click((2, 3))
    setter.keys("Ctrl+V", "Esc")
    assert theme_of(setter) == Theme(locked={SHADED, (1, 1), (2, 3)}, clear={(1, 2), (2, 4)})
    setter.keys("Ctrl+]")
    assert theme_of(setter) == Theme(locked={(0, 3), (1, 2), (3, 1)}, clear={(2, 2), (4, 1)})
    with setter.answering({"Top": -3}):
        setter.keys("Ctrl+R")
    assert theme_of(setter) == Theme(locked={(0, 1)}, clear={(1, 1)})


def test_clear_board_clears_the_locks_too(setter):
    setter.menu("clear_board")
    assert not (setter.puzzle.clues or theme_of(setter))
