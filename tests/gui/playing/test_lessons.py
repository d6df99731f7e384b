from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox, QLabel

from evolomino.deduce import SEARCH
from evolomino.deduce.solving import hints
from evolomino.deduce.solving.examples import example_of
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from tests.boards import EXAMPLE


def test_a_hint_opens_its_own_lesson_and_the_others_follow(user):
    seen = []

    def read_each(dialog):
        chosen = dialog.findChild(QComboBox)
        seen.append(chosen.currentText())
        QTest.keyClick(chosen, Qt.Key.Key_Home)
        for technique in TECHNIQUES.values():
            shown = [label.text() for label in dialog.findChildren(QLabel)]
            seen.append(technique.lesson.idea() in shown)
            QTest.keyClick(chosen, Qt.Key.Key_Down)
        dialog.accept()

    user.open(EXAMPLE, "H")
    user.press("Show Why")
    with user.answering(read_each):
        user.press("Lesson")
    assert seen[1:] == [True] * len(TECHNIQUES)
    user.sees(seen[0].split(" · ")[0])


def test_each_technique_has_a_picture_in_the_manual(request):
    docs = Path(request.config.rootpath, "docs")
    manual = (docs / "techniques.md").read_text(encoding="utf-8")
    pictures = [f"images/techniques/{key}.png" for key in TECHNIQUES]
    lacking = [each for each in pictures if each not in manual or not (docs / each).exists()]
    assert not lacking, "Run `dev.py pictures techniques`."


def test_a_what_if_keeps_its_supposition_in_view_until_the_failure(user):
    puzzle, marks, _step = example_of(TECHNIQUES["what-if"])
    user.open(puzzle, "H", marks=marks)
    user.press("Show Why")
    while "?" not in user.overlay.tags.values():
        user.press("Next")
    while "Failure:" not in user.text():
        user.press("Next")
        assert "?" in user.overlay.tags.values()
        assert "Suppose: the cell" in user.text()
    assert user.marks == marks


def test_a_wrong_mark_gets_its_reason_and_can_be_removed(user):
    user.open(EXAMPLE)
    user.click((4, 1))
    user.keys("H")
    user.press("Show Me Where")
    user.press("Show Why")
    assert user.overlay.tags == {(4, 1): "?"}
    user.press("Next")
    user.sees("Failure:")
    assert any(ghost.clash for ghost in user.overlay.tried)
    user.press("Remove")
    assert not user.marks


def test_look_harder_finds_the_what_if_that_a_quick_hint_gave_up_on(user, monkeypatch):
    monkeypatch.setattr(hints, "_WORK_FOR_A_HINT", 0)
    puzzle, marks, what_if = example_of(TECHNIQUES["what-if"])
    user.open(puzzle, "H", marks=marks)
    user.sees(f"Hint: {SEARCH.name()}")
    user.press("Look Harder")
    user.sees(f"Hint: {what_if.name}")
    assert [choice.text for choice in user.window.inspector.answer.choices] == ["Show Why"]
    user.press("Show Why")
    user.press("Next")
    user.sees("Suppose: the cell")
    assert user.marks == marks
