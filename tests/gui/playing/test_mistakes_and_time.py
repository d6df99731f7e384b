from types import SimpleNamespace

import pytest

from evolomino import Marks
from evolomino_gui.workspace import stopwatch
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION

GO_BACK = "Go Back to Before the Mistake"
ANSWER = sorted(EXAMPLE_SOLUTION - EXAMPLE.givens)
WRONG = sorted(set(EXAMPLE.cells()) - EXAMPLE_SOLUTION - EXAMPLE.clues)


def test_going_back_passes_every_mistake_and_is_one_step(user, start):
    user.open(EXAMPLE)
    # The first mistake is mended only after the second is made.
    user.click(ANSWER[0], WRONG[0], ANSWER[1], WRONG[1], WRONG[0], ANSWER[2])
    user.kill()
    user = start()
    before = user.marks
    user.keys("H")
    user.press("Show Me Where")
    user.press(GO_BACK)
    user.sees("Every mark is right again, 5 moves back")
    assert user.marks == Marks({ANSWER[0]})
    user.keys("Ctrl+Z")
    assert user.marks == before


def test_check_offers_to_go_back_and_that_counts_as_help(user):
    user.open(EXAMPLE)
    user.click((4, 0), (4, 1), (4, 2))
    user.keys("C")
    user.press(GO_BACK)
    user.sees("2 moves back")
    assert (user.marks, user.sheet.game.hinted) == (Marks({(4, 0)}), True)


def test_a_mistake_from_before_the_history_is_said_to_be_so(user):
    user.open(EXAMPLE, marks=Marks({WRONG[0]}))
    user.click(ANSWER[0])
    user.keys("Shift+C")
    user.press(GO_BACK)
    user.sees("The mistake is older")
    assert user.marks == Marks({WRONG[0], ANSWER[0]})


@pytest.mark.parametrize("look", ["reveal and undo", "a picture"])
def test_a_look_at_the_solution_costs_the_best_time_for_good(user, start, look):
    user.open(EXAMPLE)
    if look == "a picture":
        with user.answering(user.sharing("Show a picture", "Copy Picture", Show="The solution")):
            user.keys("Ctrl+E")
    else:
        user.menu("reveal")
        user.sees("You revealed the solution")
        user.keys("Esc", "Ctrl+Z")
    user.kill()
    user = start()
    user.menu("restart")
    user.click(*ANSWER)
    user.sees("You have seen this puzzle's solution")
    progress = user.workspace.progress.of(EXAMPLE)
    assert (progress.solved, progress.best) == (True, None)


def test_the_timer_rests_while_the_window_is_minimised(user):
    clock = user.sheet.game.clock
    user.wait(lambda: clock.running)
    user.window.showMinimized()
    user.wait(lambda: not clock.running)
    user.window.showNormal()
    user.wait(lambda: clock.running)


def test_the_timer_rests_while_the_computer_sleeps(monkeypatch):
    system = SimpleNamespace(now=0.0, monotonic=lambda: system.now)
    monkeypatch.setattr(stopwatch, "time", system)
    watch = stopwatch.Stopwatch(10)
    readings = []
    for gap in (0.25, 2, 3600, 0.25):
        watch.set_running(True)
        system.now += gap
        readings.append(watch.seconds)
    assert readings == [10.25, 12.25, 12.25, 12.5]
