import shutil

import pytest

from evolomino import Entry, Marks, read, verify, write
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, LOOSE, arrow, board, cells
from tests.gui.user import CTRL, RIGHT

ANSWER = EXAMPLE_SOLUTION - LOOSE.givens


@pytest.fixture
def setter(user):
    user.open(LOOSE, "Shift+F2", "7")
    user.click(*ANSWER)
    user.click((3, 0), button=RIGHT)
    user.keys("1")
    return user


def test_it_is_drawn_in_edit_and_test_play_leaves_it_alone(setter):
    setter.sees("Your solution obeys every rule")
    setter.keys("F2")
    assert not setter.drawn
    setter.click((0, 0))
    setter.keys("Shift+F2")
    assert setter.drawn == Marks(ANSWER, {(3, 0)})
    setter.keys("F2")
    assert not setter.drawn
    setter.keys("Ctrl+Z", "Ctrl+Z", "Ctrl+Z", "Ctrl+Y")
    assert (setter.document.mode, setter.document.entry.drawn.squares) == ("play", ANSWER)


def test_undo_brings_back_the_last_test(setter):
    setter.keys("F2")
    setter.click((0, 0))
    setter.keys("Shift+F2", "F2", "Ctrl+Z")
    assert setter.drawn.squares == {(0, 0)}


def test_a_draft_stays_out_of_the_players_progress(setter, home):
    setter.keys("F2")
    setter.click(*ANSWER)
    setter.sees("Solved!")
    setter.keys("F3")
    setter.workspace.store.flush()
    assert (setter.workspace.library.recent.pack.entries, [*home.glob("progress/*")]) == ((), [])


def test_a_given_that_is_taken_away_leaves_its_square(user):
    user.open(board("o..../.....", arrow(0, 0, "RRR")), "Shift+F2")
    solution = cells("o..oo/.....")
    user.click(*solution - user.puzzle.givens, modifier=CTRL)
    user.keys("F8")
    user.press("Apply")
    assert verify(user.puzzle).solutions == (solution,)
    user.click(*user.puzzle.givens)
    assert (user.puzzle.givens, user.drawn.squares) == (set(), solution)


def test_it_moves_with_selections_and_transforms(user):
    user.open(board("o../..."), "7")
    user.click((0, 1))
    user.click((1, 0), button=RIGHT)
    user.keys("6")
    user.drag((0, 0), (1, 1))
    user.keys("Ctrl+Right")
    assert (user.puzzle, user.drawn) == (board(".o./..."), Marks({(0, 2)}, {(1, 1)}))
    user.keys("Ctrl+X")
    assert not user.drawn
    user.click((0, 0))
    user.keys("Ctrl+V", "Esc", "Ctrl+]")
    assert (user.puzzle, user.drawn) == (board(".o/../.."), Marks({(1, 1)}, {(0, 0)}))
    with user.answering({"Top": 1}):
        user.keys("Ctrl+R")
    user.keys("Ctrl+M")
    assert user.drawn == Marks({(2, 0)}, {(1, 1)})


def test_cells_that_break_a_rule_or_differ_from_the_one_solution_are_shown(setter):
    setter.click((4, 1), modifier=CTRL)
    setter.sees("squares on arrows")
    assert (4, 1) in setter.faults
    setter.keys("Ctrl+Z")
    setter.click((1, 4))
    setter.sees("Your solution is the puzzle's one solution")
    setter.click((0, 1), button=RIGHT, modifier=CTRL)
    setter.sees("differs from the puzzle's one solution in 1 cell")
    assert setter.overlay.mistakes == {(0, 1)}


def test_blocks_that_wait_for_their_arrow_are_no_fault(user):
    user.new(5, 5)
    user.drag((1, 1), (1, 3), modifier=CTRL)
    user.sees("the block at row 2, column 2 still needs an arrow")
    assert not user.faults


def test_a_part_of_the_one_solution_is_not_called_unfinished(user):
    user.open(EXAMPLE, "Ctrl+D", "Shift+F2")
    user.click(min(EXAMPLE_SOLUTION - EXAMPLE.givens), modifier=CTRL)
    user.sees("Your solution is right so far")


def test_make_it_unique_says_why_it_cannot(setter):
    setter.click((4, 1), modifier=CTRL)
    setter.keys("F8")
    setter.sees("Your solution breaks a rule")
    setter.menu("clear_solution")
    setter.click((1, 4))
    setter.click((3, 1), modifier=CTRL)
    setter.keys("F8")
    setter.sees("No solution of this puzzle agrees")
    assert setter.overlay.focus == {(3, 1)}


def test_make_it_unique_finishes_a_solution_that_is_partly_drawn(user):
    user.open(board("....../......", arrow(0, 0, "RRRR")), "Shift+F2")
    user.click((0, 0), (1, 0), modifier=CTRL)
    user.keys("F8")
    user.press("Apply")
    (solution,) = verify(user.puzzle).solutions
    assert {(0, 0), (1, 0)} <= solution == user.drawn.squares | user.puzzle.givens


def test_marks_from_play_can_become_the_solution(user):
    user.open(EXAMPLE, "Ctrl+D", "F2")
    user.click((4, 0))
    user.keys("Shift+F2")
    user.press("Use Marks")
    assert user.drawn.squares == {(4, 0)}


@pytest.mark.parametrize("tested", [False, True])
def test_a_saved_draft_opens_unspoiled_for_anyone_else(setter, start, tmp_path, tested):
    setter.click((1, 4))
    if tested:
        setter.keys("F2")
        setter.click(*ANSWER)
    with setter.answering(tmp_path / "mine"):
        setter.keys("Ctrl+S", "Ctrl+W")
    assert not read((tmp_path / "mine.evolomino").read_bytes()).entries[0].marks
    assert start(tmp_path / "mine.evolomino").drawn.dots == {(3, 0)}
    theirs = shutil.copyfile(tmp_path / "mine.evolomino", tmp_path / "theirs.evolomino")
    friend = start(theirs, home=tmp_path / "friend")
    assert (friend.puzzle, friend.document.mode, friend.drawn) == (EXAMPLE, "play", Marks())
    friend.keys("Shift+F2")
    friend.sees("Unique · ")
    assert (friend.drawn, friend.board.scene.overlays) == (Marks(), ())
    friend.press("Show Solution")
    assert friend.drawn.squares | EXAMPLE.givens == EXAMPLE_SOLUTION


@pytest.mark.parametrize("in_pack", [False, True])
def test_a_sketch_outlasts_the_first_arrow_the_next_test_and_a_turn(user, tmp_path, in_pack):
    if in_pack:
        user.new_pack(A=board("..../...."))
        user.keys("Return")
    else:
        user.new(4, 2)
    user.keys("F2")
    user.click((1, 0), (1, 1))
    with user.answering(tmp_path / "a"):
        user.keys("Ctrl+S", "Shift+F2")
    user.drag((0, 0), (0, 3))
    user.keys("F2")
    user.click((0, 3))
    user.keys("Shift+F2", "Ctrl+M", "Ctrl+S")
    assert read(user.document.file.path.read_bytes()).entries[0].drawn == Marks({(1, 2), (1, 3)})


def test_closing_asks_about_a_test_that_is_the_only_solution(user, tmp_path):
    user.open(EXAMPLE, "Ctrl+D", "F2")
    user.click((4, 0))
    with user.answering(tmp_path / "a"):
        user.keys("Ctrl+S")
    with user.answering("Keep", "Save"):
        user.keys("Ctrl+W")
    assert read((tmp_path / "a.evolomino").read_bytes()).entries[0].drawn == Marks({(4, 0)})


@pytest.mark.parametrize("keys", [(), ("Shift+F2",)])
def test_a_recipients_save_neither_solves_a_draft_nor_makes_it_theirs(
    setter, start, tmp_path, keys
):
    path = tmp_path / "a.evolomino"
    with setter.answering(path):
        setter.keys("Ctrl+S", "Ctrl+W")
    path.write_text(text := write(Entry(EXAMPLE, drawn=Marks(ANSWER)), "evolomino"))
    friend = start(path)
    assert not friend.drawn
    friend.click(*ANSWER)
    friend.keys(*keys, "Ctrl+S", "Ctrl+D")
    friend.kill()
    assert (path.read_text(), start().drawn) == (text, Marks())
