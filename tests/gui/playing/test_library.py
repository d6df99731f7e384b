"""Stored games find their place in the library, whatever they were called then."""

from dataclasses import replace

import pytest

from evolomino import Entry, Pack, verify
from evolomino_gui.workspace import library
from evolomino_gui.workspace.library import Library, ListedPack
from tests.boards import EXAMPLE, LOOSE


@pytest.fixture
def earlier_release(start, monkeypatch):
    """Its user has begun No. 1, which is No. 2 of today's course."""
    today = library._entries

    def in_the_old_order(name):
        entries = today(name)
        return (replace(entries[1], title="", grade="hard"), entries[0], *entries[2:])

    with monkeypatch.context() as patch:
        patch.setattr(library, "_entries", in_the_old_order)
        user = start()
    user.keys("F3", "Return")
    user.click(min(verify(user.puzzle).solutions[0] - user.puzzle.givens))
    assert user.tabs[-1] == "No. 1"
    return user


@pytest.mark.parametrize("way_back", ["its tab", "recently played"])
def test_a_stored_game_follows_the_course_when_that_is_sorted(earlier_release, start, way_back):
    marks = earlier_release.marks
    earlier_release.kill()
    user = start()
    second, third = user.workspace.library.bundled[0].pack.entries[1:3]
    if way_back == "recently played":
        user.keys("Ctrl+W", "F3")
        user.choose_pack("Recently played")
        user.press("Play Selected")
    assert (user.document.entry, user.tabs[-1], user.marks) == (second, second.title, marks)
    user.menu("next_puzzle")
    assert user.document.entry == third


def test_a_puzzle_of_the_course_keeps_the_title_that_the_user_gave_it(user, start):
    user.keys("F3", "Return", "Shift+F2")
    user.document.edit(replace(user.document.entry, title="Mine"))
    user.kill()
    assert start().document.entry.title == "Mine"


def test_a_puzzle_is_followed_under_any_title():
    shelf = Library()
    first, second = shelf.bundled[0].pack.entries[:2]
    assert shelf.following(replace(first, title="No. 99")) == (shelf.bundled[0], second)
    assert shelf.following(Entry(LOOSE, first.title)) is None


def test_the_title_chooses_between_copies_of_a_puzzle(tmp_path):
    shelf = Library()
    copied = shelf.bundled[0].pack.entries[0].puzzle
    entries = [Entry(copied, "A"), Entry(LOOSE, "B"), Entry(copied, "C"), Entry(EXAMPLE, "D")]
    shelf.opened[tmp_path] = ListedPack("Copies", Pack(entries), tmp_path)
    assert [shelf.following(each)[1] for each in entries[:-1]] == entries[1:]
