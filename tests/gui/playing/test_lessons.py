from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox, QLabel

from evolomino.deduce.techniques.catalogue import TECHNIQUES
from tests.boards import arrow, board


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

    user.open(board("..../....", arrow(0, 0, "RR")), "H")
    user.press("Show Me")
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
