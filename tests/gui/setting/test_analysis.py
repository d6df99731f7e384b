import threading

import pytest
from PySide6.QtWidgets import QApplication

from evolomino import Marks, count, forced_cells, generate_puzzle, verify
from evolomino_gui.frame import settings
from evolomino_gui.setting import live
from evolomino_gui.workspace.document import Mode
from tests.boards import ENDLESS, EXAMPLE, EXAMPLE_SOLUTION, LOOSE, arrow, board
from tests.gui.user import RIGHT


def searches():
    return [thread for thread in threading.enumerate() if thread.name == "job"]


def test_the_solution_is_an_overlay_that_leaves_the_marks_alone(user):
    user.open(EXAMPLE)
    user.click((0, 0))
    user.keys("F5")
    user.sees("A solution")
    user.click((3, 0))
    assert (user.overlay.ghosts.squares, user.marks.squares) == (EXAMPLE_SOLUTION, {(0, 0), (3, 0)})


def test_multiple_shows_both_solutions_and_where_they_differ(user):
    user.open(LOOSE, "F6")
    user.sees("Multiple solutions")
    first = user.overlay.ghosts.squares
    user.press("Next")
    assert user.overlay.bracketed == first ^ user.overlay.ghosts.squares != set()


@pytest.mark.parametrize("model", ["compact", "paper"])
def test_a_long_job_can_be_cancelled_or_dropped_or_closed_on(user, model):
    user.window.settings.set(settings.LIVE_ANALYSIS, False)
    user.window.settings.set(settings.MODEL, model)
    user.open(ENDLESS, "Shift+F2", "F6")
    user.sees("Working for")
    user.press("Cancel")
    user.settle()
    user.keys("F6")
    user.click((30, 30))
    user.settle()
    assert not user.window.inspector.active
    user.keys("Ctrl+Z", "F6")
    assert user.window.close()
    assert not searches()


def test_the_preferences_choose_the_model_and_a_timeout_offers_to_go_on(user):
    form = {
        "Method for Solve and Verify": "From the research paper (slow)",
        "Solver for the paper's method": "CBC",
    }
    with user.answering(form):
        user.menu("preferences")
    user.open(EXAMPLE, "F6")
    user.sees("exactly one solution")
    with user.answering({"Time limit, in seconds": 1}):
        user.menu("preferences")
    user.open(ENDLESS, "F6")
    user.press("Keep Trying")
    user.sees("Working for")


def test_the_badge_follows_each_edit_and_never_shows_a_stale_result(user):
    user.open(EXAMPLE, "Shift+F2")
    user.sees("Unique · ")
    user.click((1, 4))
    assert (user.window.live.badge.text(), user.board.scene.overlays) == ("Checking…", ())
    user.wait(lambda: "can still be either" in user.window.live.text.toolTip())
    user.settle()
    assert user.overlay.ghosts.squares | LOOSE.givens == forced_cells(LOOSE).squares
    user.click((1, 0))
    user.sees("These givens make a block with more than one square on an arrow")
    assert user.faults == {(1, 0), (2, 0)}
    user.menu("live_analysis")
    assert not (user.window.live.badge.isVisible() or user.faults)


def test_an_undecided_badge_offers_to_keep_trying(user, monkeypatch):
    monkeypatch.setattr(live, "_SECONDS_A_STAGE", 0.05)
    user.open(ENDLESS, "Shift+F2")
    user.press("Keep Trying")
    assert user.window.live.badge.text() == "Checking…"


def test_a_burst_of_jobs_leaves_one_running(user):
    user.open(ENDLESS, "Shift+F2")
    user.window.settings.set(settings.LIVE_ANALYSIS, False)
    user.settle()
    for _edit in range(100):
        user.click((30, 30))
        user.keys("F6")
        assert len(searches()) <= 2  # The other may be the one that loads OR-Tools.


def test_browse_pick_preview_and_apply_as_one_step(user):
    user.open(LOOSE, "Shift+F2", "F7")
    user.sees(f"Solution 1 of {count(LOOSE).count}")
    user.press("Next")
    picked = user.overlay.ghosts.squares
    user.press("Make This the Only Solution")
    user.sees("Offer 1, not your draft")
    assert user.document.entry.puzzle == LOOSE
    user.press("Apply")
    assert verify(user.puzzle).solutions == (picked,)
    user.keys("Ctrl+Z")
    assert user.puzzle == LOOSE


def test_a_solution_drawn_in_play_mode_can_be_made_the_only_one(user):
    user.open(LOOSE, "F8", marks=Marks(EXAMPLE_SOLUTION - LOOSE.givens))
    user.press("Apply")
    assert verify(user.puzzle).solutions == (EXAMPLE_SOLUTION,)


def test_browsing_stops_at_the_limit_and_says_so(user):
    user.open(board("/".join(["......"] * 6), arrow(0, 0, "RRRRR")), "F7")
    user.sees("Solution 1 of at least 100")


def test_a_random_puzzle_has_the_size_grade_and_seed_asked_for(user):
    form = {"Width": 6, "Height": 5, "Difficulty": "Medium", "Seed": 4, "Then": "Edit the puzzle"}
    with user.answering(form):
        user.keys("Ctrl+G")
    assert user.puzzle == generate_puzzle(5, 6, seed=4, grade="medium").puzzle
    user.sees("Unique · Medium")
    with user.answering({"Width": 2, "Height": 2}):
        user.keys("Ctrl+G")
    user.sees("too small")


def test_generating_can_be_cancelled(user):
    before = user.puzzle
    with user.answering({"Width": 60, "Height": 60}):
        user.keys("Ctrl+G")
        user.press("Cancel", QApplication.activeModalWidget())
    assert user.puzzle == before


# The lower arrow has no room for a block of two. The upper arrow and the given are innocent.
CRAMPED = board("o..../...../#####/...#.", arrow(0, 0, "RRR"), arrow(3, 0, "RR"))


@pytest.mark.parametrize("way", ["the menu", "the answer of Solve"])
def test_why_there_is_no_solution_marks_only_the_culprits(user, way):
    user.window.settings.set(settings.LIVE_ANALYSIS, False)
    user.open(CRAMPED)
    if way == "the menu":
        user.menu("conflict")
    else:
        user.keys("F5")
        user.press("Why?")
    user.sees("no way to draw the blocks of this arrow")
    assert user.sheet.mode == Mode.EDIT
    assert user.overlay.faulty_arrows == (arrow(3, 0, "RR"),)
    assert user.faults == {(2, 2), (3, 3)}
    user.click((3, 3), button=RIGHT)
    assert not user.faults
    user.menu("conflict")
    user.sees("A solution exists")
