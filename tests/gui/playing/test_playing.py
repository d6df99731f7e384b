import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from evolomino import Marks, verify
from evolomino.rules import BlockMap
from evolomino_gui.workspace.lessons import lessons
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, arrow, board, cells
from tests.gui.user import RIGHT

ANSWER = EXAMPLE_SOLUTION - EXAMPLE.givens


def test_the_first_cell_decides_what_a_drag_paints(user):
    user.open(EXAMPLE)
    user.drag((1, 0), (1, 4))
    user.drag((0, 2), (2, 2), button=RIGHT)
    assert user.marks == Marks(cells("/oo"), cells("..o/..o/..o"))
    user.drag((1, 1), (1, 2))
    assert user.marks == Marks(cells("/o"), cells("..o//..o"))


def test_the_second_of_two_quick_clicks_counts(user):
    user.open(EXAMPLE)
    user.click((0, 0))
    QTest.mouseDClick(user.board.viewport(), Qt.MouseButton.LeftButton, pos=user.point((0, 0)))
    assert not user.marks


def test_the_keyboard_plays(user):
    user.open(EXAMPLE, "Space", "Right", "X", "Down", "Z", "Del")
    assert user.marks == Marks(cells("o"), cells(".o"))


def test_check_highlights_the_block_and_names_the_rule(user):
    user.open(EXAMPLE)
    user.press("Check")
    user.sees("No rule is broken")
    assert not user.board.scene.overlays
    user.press("Show What Is Left")
    user.sees("Still to do (1 of ")
    user.click((4, 0), (4, 1), (3, 1))
    user.press("Check")
    user.sees("This block has 2 squares on arrows")
    assert user.overlay.faults == {(4, 0), (4, 1), (3, 1)}
    user.click((4, 1))
    assert not user.board.scene.overlays


@pytest.mark.parametrize("command", ["check", "live_check"])
def test_a_wrong_size_points_at_both_blocks_and_singles_out_no_square(user, command):
    user.open(board("o.../##../.#o./....", arrow(3, 2, "UUU")))
    user.click((0, 1), (0, 2), (0, 3), (2, 3))
    user.menu(command)
    user.sees("This block has 4 squares")
    assert (user.overlay.faults, user.overlay.related) == (cells("oooo"), cells("//..oo"))


def test_live_checking_is_a_switch_and_spares_what_is_only_unfinished(user):
    user.open(EXAMPLE)
    user.click((4, 0), (4, 1))
    user.settle()
    assert not user.board.scene.overlays
    user.menu("live_check")
    user.sees("A rule is broken")
    user.click((4, 1))
    user.settle()
    assert not (user.overlay.faults or user.overlay.faulty_arrows)


def test_the_aids(user):
    user.open(EXAMPLE, marks=Marks(ANSWER))
    for aid in ("show_sizes", "mark_added"):
        user.menu(aid)
    user.settle()
    assert sorted(user.overlay.numbers.values()) == [1, 1, 1, 2, 2, 2, 3]
    # Either square of a domino may be the new one.
    assert user.overlay.added == {(0, 3)}


def test_trials_nest_and_accepting_can_be_undone(user):
    user.open(EXAMPLE, "T")
    user.click((0, 0))
    user.keys("T")
    user.click((0, 2))
    assert user.board.scene.trial_levels == {(0, 0): 1, (0, 2): 2}
    user.press("Reject Trial")
    assert user.marks.squares == {(0, 0)}
    user.press("Accept Trial")
    assert (user.marks.squares, user.board.scene.trial_levels) == ({(0, 0)}, {})
    user.keys("Ctrl+Z")
    assert user.board.scene.trial_levels == {(0, 0): 1}


def test_a_mistake_is_shown_only_on_request(user):
    user.open(EXAMPLE)
    user.click((4, 0))
    user.press("Am I Right So Far?")
    user.sees("Yes, all right so far")
    user.click((3, 0))
    user.keys("H")
    user.sees("Something is wrong")
    assert not user.board.scene.overlays
    user.press("Show Me Where")
    assert user.overlay.mistakes == {(3, 0)}


def test_reveal_and_restart_can_be_undone_and_reveal_sets_no_best_time(user):
    user.open(EXAMPLE)
    user.click((0, 0))
    user.menu("reveal")
    user.sees("You revealed the solution")
    assert user.workspace.progress.of(EXAMPLE).best is None
    user.menu("restart")
    assert not user.marks
    user.keys("Ctrl+Z", "Ctrl+Z")
    assert user.marks.squares == {(0, 0)}


def test_pausing_stops_the_clock_and_hides_the_board(user):
    user.open(EXAMPLE, "F4", "Space")
    assert (user.sheet.game.clock.running, user.board.covered, bool(user.marks)) == (
        False,
        True,
        False,
    )
    user.click((0, 0))
    assert (user.sheet.game.clock.running, user.board.covered, bool(user.marks)) == (
        True,
        False,
        False,
    )
    user.menu("show_timer")
    assert "0:0" not in user.text()


def test_the_tutorial_teaches_each_lesson_by_doing(user):
    user.press("Tutorial")
    for number, lesson in enumerate(lessons(), 1):
        user.sees(f"Lesson {number} of")
        (solution,) = verify(user.puzzle).solutions
        user.click(*solution - user.puzzle.givens)
        user.sees(lesson.moral)
        user.keys("Return")
    assert user.window.library_page.cards.isVisible()


def test_a_finish_leads_to_the_next_puzzle_and_shows_in_the_library(user):
    user.keys("F3")
    user.choose_pack("Easy")
    user.window.library_page.cards.setFocus()
    user.keys("Right", "Return")
    assert user.document.entry.title == "No. 2: One way out"
    user.click(*verify(user.puzzle).solutions[0] - user.puzzle.givens)
    user.press("Next Puzzle")
    assert user.document.entry.title == "No. 3: Copy the shape"
    user.keys("F3")
    model = user.window.library_page.cards.model()
    assert "Solved in 0:" in model.index(1).data(Qt.ItemDataRole.AccessibleTextRole)
    user.sees("1 solved")


@pytest.mark.parametrize("between", ["nothing", "restart and undo", "a new start"])
def test_a_solve_with_hints_counts_but_sets_no_best_time(user, start, between):
    user.keys("H")
    user.settle()
    if between == "a new start":
        user.kill()
        user = start()
    elif between != "nothing":
        user.menu("restart")
        user.keys("Ctrl+Z")
    user.click(*verify(user.puzzle).solutions[0] - user.puzzle.givens)
    user.sees("does not count as a best")
    user.keys("F3")
    user.choose_pack("Easy")
    user.sees("1 solved")
    card = user.window.library_page.cards.model().index(0)
    assert "Solved with hints" in card.data(Qt.ItemDataRole.AccessibleTextRole)


def test_a_random_puzzle_ends_with_another_like_it(user):
    with user.answering({"Width": 6, "Height": 5, "Difficulty": "Easy", "Style": "Maze of walls"}):
        user.keys("Ctrl+G")
    first = user.puzzle
    user.click(*verify(first).solutions[0] - first.givens)
    user.press("Another Like This")
    user.wait(lambda: user.puzzle != first)
    assert (user.puzzle.rows, user.puzzle.columns, user.document.entry.grade) == (5, 6, "easy")
    assert user.document.entry.origin.style == "maze"


def test_a_finish_replays_the_growth_and_a_click_only_skips_it(user):
    user.open(EXAMPLE)
    user.click(*ANSWER)
    user.wait(lambda: user.board.scene.overlays)
    assert user.overlay.slides and user.drawn.squares < EXAMPLE_SOLUTION
    user.click((0, 0))
    assert (user.board.scene.overlays, user.drawn.squares) == ((), ANSWER)


def test_the_tutorial_shows_that_the_anchor_need_not_be_the_same_square():
    for lesson in lessons()[3:5]:
        puzzle = lesson.entry.puzzle
        block_map = BlockMap(puzzle, verify(puzzle).solutions[0])
        first, second = block_map.blocks_along(puzzle.arrows[0])
        (before,), (after,) = block_map.anchors[first], block_map.anchors[second]
        assert (
            not {(r + after[0] - before[0], c + after[1] - before[1]) for r, c in first} <= second
        )


def test_a_game_is_not_lost_to_a_stray_new(user):
    user.open(EXAMPLE, title="From a friend")
    user.click((4, 0))
    with user.answering({}):
        user.keys("Ctrl+N")
    user.click_tab(1)
    user.keys("Ctrl+W", "F3")
    user.choose_pack("Recently played")
    user.press("Play Selected")
    assert (user.document.entry.title, user.marks.squares) == ("From a friend", {(4, 0)})


def test_a_player_who_strays_into_the_editor_is_not_shown_the_answer(user):
    user.open(EXAMPLE, "Shift+F2")
    user.sees("Unique · ")
    assert not user.board.scene.overlays
    user.press("Show Solution")
    assert user.overlay.ghosts.squares == EXAMPLE_SOLUTION


def test_tracing_the_solvers_answer_sets_no_best_time(user):
    user.open(EXAMPLE, "F5")
    user.sees("A solution")
    user.click(*ANSWER)
    user.sees("You have seen this puzzle's solution")
    assert user.workspace.progress.of(EXAMPLE).best is None


@pytest.mark.parametrize("key", ["H", "T", "F5"])
def test_a_command_about_the_board_ends_a_pause(user, key):
    user.open(EXAMPLE, "F4", key)
    assert (user.board.covered, user.sheet.game.clock.running) == (False, True)
