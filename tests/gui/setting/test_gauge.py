"""The gauge of a puzzle's level: in the analysis, the solving path and an offer."""

import json
import re
import shutil
from pathlib import Path

import pytest
from PySide6.QtWidgets import QListWidget

from evolomino import Grade, explain, generate_puzzle
from evolomino_gui.setting.gauge import Gauge
from evolomino_gui.setting.offers import making
from tests.boards import EXAMPLE, LOOSE

SAMPLES = Path(__file__).parents[2] / "samples"


def readings(user):
    gauges = user.window.findChildren(Gauge)
    return [(each.grade, each.level) for each in gauges if each.isVisible()]


def reading_for(puzzle):
    path = explain(puzzle)
    return path.grade, path.level


@pytest.mark.parametrize("grade", ["easy", "expert"])
def test_the_analysis_shows_the_level_until_the_puzzle_changes(user, grade):
    puzzle = generate_puzzle(5, 5, seed=1, grade=grade).puzzle
    expected = reading_for(puzzle)
    user.open(puzzle, "Shift+F2")
    user.wait(lambda: readings(user) == [expected])
    assert user.window.live.text.fitted_text() == "The puzzle has exactly one solution."
    user.click(min(puzzle.givens))
    assert readings(user) == []


def test_an_empty_board_has_no_gauge(user):
    user.new(5, 5)
    user.wait(lambda: user.window.live.verdict)
    user.settle()
    assert readings(user) == []


def test_the_path_shows_the_level_in_place_of_numbers_and_none_without_a_grade(user):
    user.open(EXAMPLE, "Shift+F9")
    user.sees("This puzzle is")
    assert readings(user) == [reading_for(EXAMPLE)]
    (steps,) = (each for each in user.window.findChildren(QListWidget) if each.hasFocus())
    assert re.fullmatch(r"1\. \D+", steps.item(1).text())
    user.open(LOOSE, "Shift+F9")
    user.sees("The path ends")
    assert readings(user) == []


def test_an_offer_keeps_its_level_through_a_restart(user, start, monkeypatch):
    monkeypatch.setattr(making, "_OFFERS_A_RUN", 1)
    monkeypatch.setattr(making, "_FEWEST_AHEAD", -1)
    user.open(LOOSE, "Shift+F2", "F8")
    user.sees("This offer is")
    user.settle()
    expected = [reading_for(user.puzzle)]
    assert readings(user) == expected
    user.kill()
    user = start()
    user.click_tile(1)
    assert readings(user) == expected


@pytest.mark.parametrize("sample", ["version-2-offers", "version-2-levels"])
def test_a_stored_offer_shows_its_grade_with_or_without_a_level(start, home, sample):
    shutil.copytree(SAMPLES / sample / "home", home)
    (path,) = (home / "windows").glob("*.json")
    stored = json.loads(path.read_text())["tabs"][0]["shelves"][0]["offers"][0]
    user = start()
    user.click_tile(1)
    assert readings(user) == [(stored["grade"], stored.get("level"))]


@pytest.mark.parametrize(
    ("level", "words", "share"),
    [
        (1, "easier end of Easy", 0),
        (2.5, "middle of Medium", 0.375),
        (3.9, "harder end of Hard", 0.725),
        (5, "harder end of Expert", 1),
    ],
)
def test_the_pointer_and_the_spoken_words_follow_the_level(qtbot, level, words, share):
    gauge = Gauge()
    qtbot.addWidget(gauge)
    gauge.setFixedWidth(400)
    gauge.show_level(Grade.at(level), level)
    assert words in gauge.accessibleDescription()
    picture = gauge.grab().toImage()
    ink = gauge.palette().windowText().color()
    pointer = [x for x in range(picture.width()) if picture.pixelColor(x, 1) == ink]
    assert pointer[len(pointer) // 2] / picture.width() == pytest.approx(share, abs=0.02)
