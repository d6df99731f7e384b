"""The library opens on what to do next, and its cards help to choose."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QFontMetrics

from evolomino import Entry, verify, write
from evolomino.entry import Origin
from evolomino_gui.frame.translation import install_language
from evolomino_gui.frame.wrapping import wrapped
from evolomino_gui.workspace import library
from evolomino_gui.workspace.library import Library
from evolomino_gui.workspace.reasons import reason_to_choose
from tests.boards import EXAMPLE


def chapter(user, number=0):
    return user.workspace.library.bundled[number].pack.entries


def play(user, entry, *, to_the_end):
    user.workspace.play(entry)
    squares = sorted(verify(entry.puzzle).solutions[0] - entry.puzzle.givens)
    user.click(*squares if to_the_end else squares[:1])
    user.settle()


def on_the_cards(user):
    model = user.window.library_page.cards.model()
    return [model.index(row).data() for row in range(model.rowCount())]


def test_it_opens_on_the_unfinished_games_and_the_next_puzzle(user, start):
    first, second, third, *_rest, last = chapter(user)
    play(user, first, to_the_end=True)
    play(user, last, to_the_end=False)
    play(user, second, to_the_end=False)
    user.kill()
    user = start()
    user.keys("F3")
    user.sees("Your unfinished games")
    assert on_the_cards(user) == [second.title, last.title, third.title]
    user.keys("Return")
    assert (user.document.entry, bool(user.marks)) == (second, True)
    user.click(*verify(second.puzzle).solutions[0] - second.puzzle.givens - user.marks.squares)
    user.settle()
    user.keys("F3")
    card = user.window.library_page.cards.currentIndex()
    assert "Next in the course" in card.data(Qt.ItemDataRole.AccessibleTextRole)
    user.keys("Return")
    assert user.document.entry == third


def test_the_course_goes_on_from_the_last_solve_and_then_to_what_was_skipped(user):
    medium = chapter(user, 1)
    play(user, medium[0], to_the_end=True)
    user.keys("F3")
    assert on_the_cards(user) == [medium[1].title]
    last = chapter(user, -2)[-1]
    user.workspace.play(last)
    user.workspace.progress.record(last, user.sheet.game, finished=True)
    user.keys("F3")
    assert on_the_cards(user) == [chapter(user)[0].title]


def test_a_game_stays_however_many_are_played_after_it(user, monkeypatch):
    monkeypatch.setattr(library, "_MOST_RECENT", 1)
    first, second, third = chapter(user)[:3]
    play(user, first, to_the_end=False)
    play(user, second, to_the_end=True)
    user.workspace.store.flush()
    user.keys("F3")
    user.settle()
    assert on_the_cards(user) == [third.title, first.title]


def test_a_game_is_listed_by_its_file_and_goes_on_in_its_own_tab(start, tmp_path):
    path = tmp_path / "from Ann.evolomino"
    path.write_text(write(EXAMPLE, "evolomino"))
    user = start(path)
    user.settle()
    user.click((0, 0))
    tab, titles = user.document, user.titles
    user.keys("Shift+F2", "F3")
    assert on_the_cards(user)[0] == "from Ann"
    user.keys("Return")
    assert (user.document, user.titles, user.marks.squares) == (tab, titles, {(0, 0)})
    user.keys("Ctrl+W", "F3", "Return")
    assert (user.document.title, user.marks.squares) == ("from Ann", {(0, 0)})


def test_a_pack_opens_on_its_first_puzzle_that_is_not_solved(user):
    play(user, chapter(user)[0], to_the_end=True)
    user.keys("F3")
    user.choose_pack("Easy")
    user.press("Play Selected")
    assert user.document.entry == chapter(user)[1]


def test_first_collection_says_what_it_is(user):
    user.keys("F3")
    user.choose_pack("First collection")
    user.sees("no part of the course")


def test_each_bundled_puzzle_has_a_reason_and_a_strangers_only_its_style():
    shelf = Library()
    entries = [entry for listed in shelf.bundled for entry in listed.pack.entries]
    kinds = {shelf.reason_to_choose(entry).partition(":")[0] for entry in entries}
    assert kinds == {"New technique", "Technique", "Style"}
    assert reason_to_choose(Entry(EXAMPLE, origin=Origin("maze", "none"))) == "Style: Maze of walls"
    assert reason_to_choose(Entry(EXAMPLE, origin=Origin("unheard-of", "none"))) == ""


@pytest.mark.parametrize("language", ["en", "ja"])
def test_no_bundled_card_is_clipped(qapp, start, language):
    install_language(qapp, language)
    try:
        user = start()
        user.keys("F3")
        cards = user.window.library_page.cards
        for listed in user.workspace.library.bundled:
            cards.show_entries(listed.pack.entries, 0, numbered=False)
            for row in range(len(listed.pack.entries)):
                lines = cards.itemDelegate().lines_of(row, cards.font())
                assert not [line.text for line in lines if "…" in line.text]
    finally:
        install_language(qapp, "en")


@pytest.mark.parametrize("text", ["No. 3: Copy the shape again", "x" * 99, "🧩" * 99, "a b " * 30])
def test_any_title_is_wrapped_to_the_width(qapp, text):
    lines = wrapped(text, qapp.font(), 100, most_lines=2)
    assert len(lines) == 2
    assert text.startswith(lines[0])
    assert max(map(QFontMetrics(qapp.font()).horizontalAdvance, lines)) <= 100
