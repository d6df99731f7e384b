import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from evolomino import Entry, Pack, read, write
from tests.boards import EXAMPLE, LOOSE
from tests.gui.user import CTRL

PACK = write(Pack([Entry(EXAMPLE, "A"), Entry(EXAMPLE, "B")]), "evopack")


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "set.evopack"
    path.write_text(PACK)
    return path


def titles_in(path):
    return [entry.title for entry in read(path.read_bytes()).entries]


def question_after(user, key, *answers):
    """The text and the buttons of the question that follows, which is then cancelled."""
    seen = []

    def look(box):
        seen.extend([box.text(), {each.text() for each in box.buttons()}])
        user.press("Cancel", box)

    with user.answering(*answers, look):
        user.keys(key)
    return seen


def test_saving_a_puzzle_onto_a_pack_adds_it_unless_told_otherwise(user, path):
    user.open(LOOSE, title="New")
    text, _buttons = question_after(user, "Ctrl+Shift+S", path)
    assert text == "set.evopack is a pack of 2 puzzles.\nReplacing the file would lose 2 puzzles."
    assert path.read_text() == PACK
    with user.answering(path, lambda box: QTest.keyClick(box, Qt.Key.Key_Return)):
        user.keys("Ctrl+Shift+S")
    assert (titles_in(path), user.tabs[1:]) == (["A", "B", "New"], ["New", "set"])
    user.keys("Ctrl+Z")
    assert user.titles == ["A", "B"]


def test_an_open_pack_takes_the_puzzle_and_its_other_changes_are_not_saved_unasked(start, path):
    user = start(path)
    user.keys("Shift+F2")
    user.click_card(0)
    user.keys("Del", "F3")
    user.open(LOOSE, title="New")
    text, _buttons = question_after(user, "Ctrl+S", path)
    assert 'open in the tab "set"' in text
    with user.answering(path, "Add to That Pack"):
        user.keys("Ctrl+S")
    user.sees("other unsaved changes")
    assert (user.tabs, user.titles, path.read_text()) == (["● set", "New"], ["B", "New"], PACK)


def test_a_tab_that_is_closing_can_be_saved_into_a_pack(user, path):
    user.open(LOOSE, "Shift+F2", title="New")
    user.click((4, 0), modifier=CTRL)
    with user.answering("Save", path, "Add to That Pack"):
        user.keys("Ctrl+W")
    assert user.tabs[1:] == ["set"]
    assert read(path.read_bytes()).entries[2].drawn.squares == {(4, 0)}


@pytest.mark.parametrize(
    ("reply", "titles"), [("Add to That Pack", ["A", "B", "C"]), ("Replace", ["A", "C"])]
)
def test_a_pack_saved_onto_another_adds_only_what_is_new(user, path, reply, titles):
    user.new_pack(A=EXAMPLE, C=LOOSE)
    with user.answering(path, reply):
        user.keys("Ctrl+S")
    assert titles_in(path) == titles


@pytest.mark.parametrize(
    ("name", "content", "warning"),
    [
        ("letter.txt", "Dear solver", "not in the .evolomino format"),
        ("one.evolomino", write(Entry(EXAMPLE), "evolomino"), "would lose 1 puzzle."),
        ("cut.evopack", PACK[:-20], "cannot read the file"),
        ("hurt.evopack", PACK.replace("4,0 RR", "4,0 RX", 1), "would lose 2 puzzles."),
        ("links.txt", write(read(PACK), "link"), "would lose 2 puzzles."),
    ],
    ids=["letter", "puzzle", "unreadable pack", "damaged pack", "links"],
)
def test_a_file_that_cannot_take_the_puzzle_is_described(user, tmp_path, name, content, warning):
    (path := tmp_path / name).write_text(content)
    user.open(LOOSE)
    text, buttons = question_after(user, "Ctrl+S", path)
    assert warning in text
    assert (buttons, path.read_text()) == ({"Choose Another Name", "Replace", "Cancel"}, content)


def test_an_export_says_what_it_would_lose(user, tmp_path):
    user.new_pack(A=EXAMPLE, B=LOOSE)
    user.double_click_card(1)
    user.click((4, 0), modifier=CTRL)
    with user.answering(path := tmp_path / "set.evopack"):
        user.keys("Ctrl+S")
    user.open(EXAMPLE)
    text, _buttons = question_after(user, "Ctrl+E", user.sharing("user", "Save File"), path)
    assert text.split("\n") == [
        "set.evopack is a pack of 2 puzzles.",
        "Replacing the file would lose 1 puzzle.",
        "The file holds a setter's drawn solutions, which this export leaves out.",
        'The file is open in the tab "set".',
    ]
    assert titles_in(path) == ["A", "B"]


def test_save_says_what_another_program_has_put_in_its_file(start, path):
    user = start(path)
    path.write_text(write(Pack([Entry(EXAMPLE), Entry(LOOSE), Entry(LOOSE)]), "evopack"))
    text, _buttons = question_after(user, "Ctrl+S")
    assert text.endswith("would lose 2 puzzles.")
