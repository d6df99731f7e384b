"""Commands in the menus, on keys and on the toolbar."""

import pytest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QMenu,
    QToolBar,
    QToolButton,
)


def test_each_command_is_bound_and_in_a_menu_and_no_key_is_taken_twice(user):
    assert not user.window.commands.unbound
    menus = user.window.commands.by_menu.values()
    actions = [action for listed in menus for action in listed]
    assert all(
        any(isinstance(each, QMenu) for each in action.associatedObjects()) for action in actions
    )
    for key in ("F2", "Shift+F2", "F3", "Ctrl+Shift+N"):
        user.keys(key)
        keys = [
            each.toString()
            for action in actions
            if action.isEnabled()
            for each in action.shortcuts()
        ]
        assert len(keys) == len(set(keys))
    with user.answering("Close"):
        user.menu("shortcuts")


@pytest.mark.parametrize("width", [1280, 960])
def test_the_toolbar_shows_all_of_a_modes_buttons_and_no_others(user, width):
    user.window.resize(width, 720)
    for key, wanted, unwanted in (("F2", "Hint", "Solve"), ("Shift+F2", "Solve", "Hint")):
        user.keys(key)
        QApplication.processEvents()
        buttons = user.window.findChild(QToolBar).findChildren(QAbstractButton)
        shown = {button.accessibleName() for button in buttons if button.isVisible()}
        assert {wanted, "Rules"} <= shown
        assert unwanted not in shown


def test_toolbar_buttons_are_as_enabled_as_their_commands(user):
    user.keys("F3", "F2")
    buttons = [each for each in user.window.findChildren(QToolButton) if each.defaultAction()]
    assert all(each.isEnabled() == each.defaultAction().isEnabled() for each in buttons)
