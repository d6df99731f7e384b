from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from evolomino import read
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION
from tests.gui.user import RIGHT


def test_the_first_start_shows_a_puzzle_and_the_rules(user):
    assert user.puzzle.arrows
    assert "Each block has exactly one square on an arrow" in user.text()


def test_draw_verify_play_save_share_and_open_again(user, start, tmp_path):
    with user.answering({"Width": 5, "Height": 5}):
        user.keys("Ctrl+N")
    for arrow in EXAMPLE.arrows:
        user.drag(*arrow)
    user.click(*EXAMPLE.givens)
    user.click(*EXAMPLE.shaded, button=RIGHT)
    QTest.keyClicks(user.field("title"), "Mine")
    assert user.puzzle == EXAMPLE

    user.press("Verify")
    user.sees("The puzzle has exactly one solution")
    assert user.overlay.ghosts.squares == EXAMPLE_SOLUTION

    user.press("Play")
    assert not user.board.scene.overlays
    user.click(*EXAMPLE_SOLUTION - EXAMPLE.givens)
    user.sees("Solved!")

    user.keys("Ctrl+L")
    assert read(QApplication.clipboard().text()).entries[0].puzzle == EXAMPLE
    path = tmp_path / "私の 問題.evolomino"
    with user.answering(path):
        user.keys("Ctrl+S")
    assert user.window.close()

    again = start(path)
    assert (again.puzzle, again.document.entry.title) == (EXAMPLE, "Mine")
    assert (again.document.mode, again.document.unsaved) == ("play", False)
    again.keys("Shift+F2")
    again.press("Use Marks")
    assert again.drawn.squares | EXAMPLE.givens == EXAMPLE_SOLUTION
