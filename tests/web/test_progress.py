"""Times and solves, and what the browser keeps of them."""

import json
from dataclasses import dataclass, replace
from pathlib import Path
from random import Random

import pytest

from evolomino import Entry, Pack, read, web_page
from evolomino_gui.workspace.stopwatch import clock_text
from tests.boards import EXAMPLE, arrow, board, cells

SAMPLES = Path(__file__).parents[1] / "samples"
AFTER_A_LOOK = "Solved. The time does not count, because the solution was shown."

# Each board lacks one square, in its first cell. "square" and "dot" are keys pressed there.
PLAY_EACH = """(sequences) => sequences.map((actions, place) => {
    show(`#${place + 1}`);
    return actions.map((action) => {
        const key = {square: " ", dot: "x"}[action];
        if (key) part("board").dispatchEvent(new KeyboardEvent("keydown", {key}));
        else if (action === "wait") spend(3);
        else part(action).click();
        return [marks()[0], part("time").textContent, part("message").textContent];
    });
})"""
WEIGHTS = {"square": 6, "dot": 1, "wait": 6, "undo": 5, "redo": 3, "restart": 3, "reveal": 1}


@dataclass(frozen=True)
class Step:
    mark: str = "."
    run: int = 0
    is_revealed: bool = False
    time: int | None = None


class Model:
    def __init__(self):
        self.past = []
        self.now = Step()
        self.future = []
        self.seconds_by_run = [0]
        self.solves = []
        self.has_looked = False

    def act(self, action):
        now = self.now
        if action == "wait" and now.mark != "o":
            self.seconds_by_run[now.run] += 3
        elif action in ("square", "dot"):
            self._draw({"square": "o", "dot": "+"}[action])
        elif action == "undo" and self.past:
            self.future.append(now)
            self.now = self.past.pop()
        elif action == "redo" and self.future:
            self.past.append(now)
            self.now = self.future.pop()
        elif action == "restart" and now.mark == "o":
            self.seconds_by_run.append(0)
            self._step(Step(run=len(self.seconds_by_run) - 1))
        elif action == "restart" and (now.mark != "." or now.is_revealed):
            self._step(Step(run=now.run))
        elif action == "reveal":
            self.has_looked = True
            if now.mark != "o":
                self._step(Step("o", now.run, is_revealed=True))
        return [self.now.mark, clock_text(self._seconds()), self._message()]

    def reload(self):
        self.seconds_by_run[self.now.run] = self._seconds()
        self.past.clear()
        self.future.clear()

    def standing(self):
        if times := [each for each in self.solves if each is not None]:
            return f"Solved in {clock_text(min(times))}"
        if self.solves:
            return "Solved"
        return "" if self.now.mark == "." else "In progress"

    def _draw(self, mark):
        self._step(replace(self.now, mark="." if mark == self.now.mark else mark, time=None))
        if self.now.mark == "o" and not self.now.is_revealed:
            self.now = replace(self.now, time=None if self.has_looked else self._seconds())
            self.solves.append(self.now.time)

    def _step(self, step):
        self.past.append(self.now)
        self.now = step
        self.future.clear()

    def _seconds(self):
        return self.seconds_by_run[self.now.run] if self.now.time is None else self.now.time

    def _message(self):
        if self.now.mark != "o":
            return ""
        if self.now.is_revealed:
            return "This is the solution."
        return AFTER_A_LOOK if self.now.time is None else f"Solved in {clock_text(self.now.time)}"


def one_square_short(width):
    return Entry(board("..oo" + "." * width, arrow(0, 0, "RR")), solution=cells("o.oo"))


def test_times_and_solves_follow_the_model_through_random_actions_and_reloads(player):
    random = Random(1)
    models = [Model() for _ in range(20)]
    player.open(Pack(tuple(map(one_square_short, range(len(models))))), solutions=True)
    standings = set()
    for _ in range(3):
        sequences = [random.choices([*WEIGHTS], [*WEIGHTS.values()], k=15) for _ in models]
        seen = player.run(PLAY_EACH, sequences)
        for model, actions, after_each in zip(models, sequences, seen, strict=True):
            assert after_each == [model.act(action) for action in actions], actions
            model.reload()
        player.reload()
        assert player.texts(".standing") == [model.standing() for model in models]
        standings |= {model.standing() for model in models}
    assert {"Solved", "Solved in 0:03"} < standings


def test_a_look_at_the_solution_is_no_solve_and_costs_the_time_whatever_follows(player):
    player.open(Pack((one_square_short(0), one_square_short(1))), solutions=True)
    player.follow("#cards a")
    for button in ("#reveal", "#restart", "#undo"):
        player.click(button)
    assert player.text("#message") == "This is the solution."
    player.follow("#back")
    assert "0 of 2 solved" in player.text("#facts")
    player.follow("#cards a")
    player.click("#undo")
    player.reload()
    player.draw((0, 0))
    assert player.text("#message") == AFTER_A_LOOK


def test_the_timer_can_be_hidden_and_runs_on_but_not_while_the_device_sleeps(player):
    player.open(EXAMPLE)
    player.click("#timer")
    player.spend(7)
    player.run("() => sleep(3600)")
    player.reload()
    assert player.text("#timer") == ""
    player.click("#timer")
    assert player.text("#timer") == "0:07"


def test_the_timer_runs_in_real_time(player):
    player.open_html(web_page(EXAMPLE))
    player.wait_until(lambda: player.text("#timer") != "0:00")


def test_a_look_in_another_tab_costs_the_time_here(in_chromium):
    player = in_chromium()
    player.open(one_square_short(0), solutions=True)
    other = player.browser.page.context.new_page()
    other.goto(player.browser.page.url)
    other.click("#reveal")
    player.wait_until(lambda: player.marks[0] == "o")
    other.click("#undo")
    player.wait_until(lambda: player.marks[0] == ".")
    player.draw((0, 0))
    assert player.text("#message") == AFTER_A_LOOK


@pytest.mark.parametrize(
    ("sample", "after_a_restart"),
    [("local-storage.json", "Solved"), ("local-storage-with-times.json", "Solved in 0:40")],
)
def test_stored_progress_opens(player, sample, after_a_restart):
    """The same games, as two releases kept them. The first lost a solve's time at Restart."""
    folder = SAMPLES / "version-1" / "web"
    stored = json.loads((folder / sample).read_text())
    player.open(read((folder / "page.html").read_bytes()), solutions=True)
    player.run("(stored) => void Object.assign(localStorage, stored)", stored)
    player.reload()
    assert player.texts(".standing")[:4] == [
        "Solved in 1:23",
        "In progress",
        "In progress",
        after_a_restart,
    ]
    assert "0:00" not in player.texts(".standing")[4]
    assert player.run("() => getComputedStyle(document.body).colorScheme") == "dark"
    player.follow("#cards li:nth-child(2) a")
    assert (player.marks, player.text("#timer")) == (".+o.....", "1:15:00")
    player.follow("#next")
    assert player.text("#message") == "This is the solution."


def test_damaged_progress_is_a_fresh_start(player):
    player.open(EXAMPLE)
    player.spend(1)
    for damage in ("{", '{"marks": "o", "seconds": "soon", "time": [], "best": -1}'):
        player.run("(text) => localStorage.setItem(localStorage.key(0), text)", damage)
        player.reload()
        assert (set(player.marks), player.text("#timer")) == ({"."}, "0:00")
