"""Keys, names for screen readers, contrast, crisp lines, and translation."""

import re
import string

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QLabel,
    QMenu,
    QToolBar,
    QToolButton,
    QWidget,
)

from build_scripts import translate
from evolomino import check
from evolomino_gui.frame.translation import install_language
from tests.boards import EXAMPLE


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


def test_widgets_have_names_and_labels_hold_plain_text(user):
    user.open(EXAMPLE, title="<b>x", notes="<b>x")
    for key in ("F2", "Shift+F2", "F3", "Ctrl+Shift+N"):
        user.keys(key)
        for widget in filter(QWidget.isVisible, user.window.findChildren(QWidget)):
            if widget.focusPolicy() & Qt.FocusPolicy.TabFocus and not widget.focusProxy():
                assert widget.accessibleName() or (
                    isinstance(widget, QAbstractButton) and widget.text()
                ), widget
            if isinstance(widget, QLabel) and "<b>" in widget.text():
                assert widget.textFormat() == Qt.TextFormat.PlainText


def fields(text):
    return {name for _text, name, _format, _conversion in string.Formatter().parse(text) if name}


def test_each_translation_is_complete_and_compiled():
    (wanted, catalogues) = translate.source_messages(), translate.catalogues()
    assert catalogues
    for path, catalogue in catalogues.items():
        assert {message.id for message in catalogue} == {message.id for message in wanted}
        for message in filter(lambda message: message.id, catalogue):
            english, translated = (
                (message.id[1], message.string[0])
                if message.pluralizable
                else (message.id, message.string)
            )
            assert translated
            assert fields(translated) == fields(english), english
        assert path.with_suffix(".mo").read_bytes() == translate.compiled(catalogue)


def test_the_window_speaks_japanese(qapp, start):
    install_language(qapp, "ja")
    try:
        user = start()
        texts = [
            action.iconText()
            for listed in user.window.commands.by_menu.values()
            for action in listed
        ]
        for text in (*texts, check(EXAMPLE, ())[0].message, user.window.windowTitle()):
            assert not re.search("[a-z]{4}", text), text
    finally:
        install_language(qapp, "en")
