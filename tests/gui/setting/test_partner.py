from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from evolomino import Theme, explain, read, write
from evolomino_gui.frame.picture import Picture
from evolomino_gui.setting.effort_plot import EffortPlot
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, PINWHEEL, WAITING, arrow, board
from tests.gui.user import LEFT, RIGHT


def test_a_draft_that_lacks_an_arrow_is_unfinished_and_nothing_is_red(user):
    user.open(WAITING, "Shift+F2")
    user.sees("1 given, at row 5, column 5, needs an arrow")
    user.settle()
    assert "no solution" in user.window.live.text.toolTip()
    assert user.window.live.badge.text() == "Unfinished"
    assert (user.overlay.focus, user.faults) == ({(4, 4)}, set())
    assert user.overlay.ghosts.squares == {(0, 0), (0, 2)}


def test_the_path_has_a_map_a_plot_and_a_list_that_keys_step_through(user):
    steps = [step for step in explain(EXAMPLE).steps if not step.routine]
    user.open(EXAMPLE, "Shift+F9")
    user.sees("This puzzle is")
    squares = {cell for cell, fall in user.overlay.falls.items() if fall.is_square}
    assert squares == EXAMPLE_SOLUTION - EXAMPLE.givens
    user.keys("Down", "Down")
    user.sees(f"Step 2 of {len(steps)}")
    user.keys("Left")
    user.sees("Step 1 of")
    user.press("Hardest Step")
    user.sees(f"Step {steps.index(max(steps, key=lambda step: step.effort)) + 1} of")
    plot = user.window.findChild(EffortPlot)
    QTest.mouseClick(plot, LEFT, pos=QPoint(plot.width() - 2, 9))
    user.sees(f"Step {len(steps)} of")
    assert not user.marks


def test_symmetric_drawing_makes_the_pinwheel_and_the_file_keeps_the_theme(user):
    user.new(7, 7)
    user.choose("Symmetry", "Quarter turn")
    user.drag((0, 0), (0, 4))
    user.click((1, 1), (3, 3), button=RIGHT)
    user.choose("Symmetry", "Quarter turn, shading only")
    user.click((2, 2), (4, 4))
    assert user.puzzle == PINWHEEL
    user.keys("8")
    user.click((1, 1))
    theme = Theme("quarter-turn", PINWHEEL.shaded - {(3, 3)})
    assert user.board.scene.locked == theme.locked
    assert read(write(user.document.entry, "evolomino")).entries[0].theme == theme
    user.keys("5")
    user.click((5, 5), (3, 3))
    assert (user.puzzle.shaded, user.board.scene.locked) == (theme.locked, theme.locked)


def test_a_quarter_turn_is_refused_on_an_oblong(user):
    user.new(7, 5)
    user.choose("Symmetry", "Quarter turn")
    user.sees("needs a square board")
    assert not user.document.entry.theme


def test_a_selection_is_turned_and_mirrored_in_place(user):
    user.open(board("#..../...../....o", arrow(1, 0, "RR")), "Shift+F2", "6")
    user.drag((0, 0), (2, 2))
    user.keys("Ctrl+]")
    assert user.puzzle == board("..#../...../....o", arrow(0, 1, "DD"))
    user.menu("mirror_top_bottom")
    assert user.puzzle == board("...../...../..#.o", arrow(2, 1, "UU"))


def test_lines_are_inserted_and_deleted_and_arrows_stretch(user):
    puzzle = board("o../.#./..o", arrow(0, 0, "DDRR"))
    user.open(puzzle, "Shift+F2", "6")
    user.click((1, 1))
    user.menu("insert_rows")
    assert user.puzzle == board("o../.../.#./..o", arrow(0, 0, "DDDRR"))
    user.menu("delete_columns")
    assert user.puzzle == board("o./../../.o", arrow(0, 0, "DDDR"))


def test_resize_shows_its_result_first(user):
    user.open(EXAMPLE, "Shift+F2")

    def answer(dialog):
        QTest.keyClicks(dialog.focusWidget(), "-1")
        assert (dialog.findChild(Picture).scene.puzzle.rows, user.puzzle) == (4, EXAMPLE)
        user.sees("cuts off")
        user.press("Cancel", dialog)

    with user.answering(answer):
        user.keys("Ctrl+R")
    assert user.puzzle == EXAMPLE
