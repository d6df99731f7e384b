import pytest

from evolomino import edits
from evolomino.budget import Reason, StoppedError
from evolomino_gui.frame import settings
from evolomino_gui.setting import conflicts
from tests.boards import EXAMPLE, LOOSE

WITH_SPARE_CLUES = edits.add_givens(EXAMPLE, {(4, 0), (4, 2)})
PLAY, EDIT = "F2", "Shift+F2"


@pytest.fixture
def hurried(user, monkeypatch):
    """A user whose time limit has run out before any work begins."""
    user.window.settings.set(settings.LIVE_ANALYSIS, False)
    monkeypatch.setattr(settings.Settings, "time_limit", lambda self: 0.0)
    return user


@pytest.mark.parametrize(
    ("command", "puzzle", "mode", "answer"),
    [
        ("hint", EXAMPLE, PLAY, "Look at the yellow area"),
        ("review", EXAMPLE, PLAY, "Yes, all right so far"),
        ("reveal", EXAMPLE, PLAY, "You revealed the solution"),
        ("solve", EXAMPLE, EDIT, "A solution"),
        ("verify", EXAMPLE, EDIT, "exactly one solution"),
        ("browse", LOOSE, EDIT, "Solution 1 of"),
        ("conflict", EXAMPLE, EDIT, "A solution exists"),
        ("path", EXAMPLE, EDIT, "This puzzle is"),
        ("spare", WITH_SPARE_CLUES, EDIT, "Offer 1"),
        ("make_unique", LOOSE, EDIT, "Offer 1"),
        ("harder", WITH_SPARE_CLUES, EDIT, "Offer 1"),
        ("finish", LOOSE, EDIT, "Offer 1"),
    ],
)
def test_keep_trying_answers_the_question_that_ran_out_of_time(
    hurried, command, puzzle, mode, answer
):
    hurried.open(puzzle, mode)
    hurried.menu(command)
    hurried.sees("The time limit ran out. The question is still open.")
    assert answer not in hurried.text()
    hurried.press("Keep Trying")
    hurried.sees(answer)


def test_keep_trying_lifts_the_limit_for_one_question_only(hurried):
    hurried.open(LOOSE, EDIT, "Shift+F8")
    hurried.press("Keep Trying")
    hurried.sees("Offer 1")
    hurried.keys("Esc", "F6")
    hurried.sees("The time limit ran out")


def test_more_time_is_not_offered_for_a_lack_of_memory(user, monkeypatch):
    def run_out_of_memory(puzzle, **limits):
        raise StoppedError(Reason.MEMORY)

    monkeypatch.setattr(conflicts, "find_conflict", run_out_of_memory)
    user.open(EXAMPLE)
    user.menu("conflict")
    user.sees("too many possibilities. The question is still open")
    assert not user.window.inspector.answer.choices
