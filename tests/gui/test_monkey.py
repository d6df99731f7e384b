"""Thousands of random gestures, keys and commands. Any exception or Qt warning fails the test."""

import random

import pytest
from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QPushButton

from evolomino_gui.workspace.workspace import View
from tests.boards import EXAMPLE

Key, Modifier, Button = Qt.Key, Qt.KeyboardModifier, Qt.MouseButton
KEYS = [
    Key.Key_Up,
    Key.Key_Down,
    Key.Key_Left,
    Key.Key_Right,
    Key.Key_Space,
    Key.Key_X,
    Key.Key_Delete,
]
MODIFIERS = [Modifier.NoModifier] * 3 + [Modifier.ShiftModifier, Modifier.ControlModifier]
BUTTONS = [Button.LeftButton] * 4 + [Button.RightButton] * 2 + [Button.MiddleButton]


def act(user, chance):
    viewport, roll = user.board.viewport(), chance.random()
    spot = user.point(
        (chance.randint(-1, user.puzzle.rows), chance.randint(-1, user.puzzle.columns))
    ) + QPoint(1, 1)
    if roll < 0.2:
        actions = [action for listed in user.window.commands.by_menu.values() for action in listed]
        chance.choice([action for action in actions if action.objectName() != "quit"]).trigger()
    elif roll < 0.25:
        buttons = [each for each in user.window.side.findChildren(QPushButton) if each.isVisible()]
        if buttons:
            QTest.mouseClick(chance.choice(buttons), Button.LeftButton)
    elif user.workspace.view not in View.BOARD:
        user.window.commands[chance.choice(["play", "edit", "next_tab"])].trigger()
    elif roll < 0.45:
        QTest.keyClick(user.board, chance.choice(KEYS), chance.choice(MODIFIERS))
    elif roll < 0.62:
        QTest.mousePress(viewport, chance.choice(BUTTONS), chance.choice(MODIFIERS), spot)
    elif roll < 0.85:
        QTest.mouseMove(viewport, spot)
    else:
        QTest.mouseRelease(viewport, chance.choice(BUTTONS), pos=spot)


@pytest.mark.parametrize("seed", [1, 2])
def test_the_monkey_breaks_nothing_and_undo_gives_the_first_board_back(user, seed):
    user.open(EXAMPLE, "Shift+F2")
    user.keys("Ctrl+D")
    # The copy is unsaved, so the prompt that the monkey declines keeps its tab open.
    document, first = user.document, user.document.content
    chance, decliner = random.Random(seed), QTimer(interval=1)
    decliner.timeout.connect(
        lambda: (dialog := QApplication.activeModalWidget()) and dialog.reject()
    )
    decliner.start()
    for count in range(2500):
        act(user, chance)
        if count % 3 == 0:
            QApplication.processEvents()
    for button in set(BUTTONS):
        QTest.mouseRelease(user.board.viewport(), button)
    # A paste that is still being read will bring its own tab to the front.
    user.settle()
    user.workspace.show(document)
    user.keys("Shift+F2")
    user.settle()
    decliner.stop()
    assert document in user.workspace.documents
    while user.workspace.can_undo:
        user.window.commands["undo"].trigger()
    assert document.content == first
