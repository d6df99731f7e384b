"""The messages are in plain words, their translations are complete, and the window uses them."""

import ast
import re
import string

from build_scripts import translate
from evolomino import check
from evolomino_gui.frame.translation import install_language
from tests.boards import EXAMPLE

REMEDY = "Run `dev.py translate`, fill in the empty messages, and run it again."


def fields(text):
    return {name for _text, name, _format, _conversion in string.Formatter().parse(text) if name}


def test_each_translation_is_complete_and_compiled():
    wanted = {message.id for message in translate.source_messages()}
    catalogues = translate.catalogues()
    assert catalogues
    for path, catalogue in catalogues.items():
        assert {message.id for message in catalogue} == wanted, REMEDY
        for message in filter(lambda message: message.id, catalogue):
            english, translated = (
                (message.id[1], message.string[0])
                if message.pluralizable
                else (message.id, message.string)
            )
            assert translated, f"{english!r} has no translation. {REMEDY}"
            assert fields(translated) == fields(english), english
        is_compiled = path.with_suffix(".mo").read_bytes() == translate.compiled(catalogue)
        assert is_compiled, REMEDY


def test_no_message_is_inside_an_f_string():
    """Python 3.11 hides such a message from the extractor, so it would stay in English."""
    hidden = [
        f"{path.name}:{text.lineno}"
        for folder in translate.SOURCES
        for path in folder.rglob("*.py")
        for text in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(text, ast.JoinedStr)
        for name in ast.walk(text)
        if isinstance(name, ast.Name) and name.id in ("_", "ngettext")
    ]
    assert hidden == []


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


def test_no_message_calls_a_thing_by_how_it_is_drawn():
    """A reader would have to look each of these up in a legend."""
    styles = re.compile(
        r"\b(highlighted|dashed|tinted|bracketed|hatched|outlined|heavy frame|ghost)", re.IGNORECASE
    )
    texts = [str(message.id) for message in translate.source_messages()]
    assert "Every rule is met." in texts
    assert [text for text in texts if styles.search(text)] == []
