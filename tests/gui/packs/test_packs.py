import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QListWidget

from evolomino import Entry, Marks, Pack, edits, read, write
from evolomino.formats import write_link
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, LOOSE
from tests.gui.user import CTRL, LEFT

BROKEN = edits.add_givens(EXAMPLE, {(1, 0)})


@pytest.fixture
def setter(user):
    user.new_pack(A=EXAMPLE, B=LOOSE, C=BROKEN)
    return user


def puzzles_in(path):
    return [entry.puzzle for entry in read(path.read_bytes()).entries]


def status(user, row):
    return user.cards.model().index(row).data(Qt.ItemDataRole.AccessibleTextRole)


def test_a_pack_is_gathered_arranged_and_exported_verified(user, tmp_path):
    user.open(EXAMPLE, title="First")
    user.click((4, 0))
    user.keys("Ctrl+Shift+P")
    user.paste(f"Loose {write_link(LOOSE)}\nAgain {write_link(EXAMPLE)}")
    with user.answering({"Width": 5, "Height": 5, "How many": 2}):
        user.press("Add Random")
    user.keys("Del", "Del", "Del", "Ctrl+Z", "Left", "Ctrl+Left")
    with user.answering({"Title": "Renamed"}):
        user.keys("Ctrl+Return")
    with user.answering(user.sharing("user", "Save File"), tmp_path / "set.evopack"):
        user.press("Share")
    user.sees("Puzzle 1 (Renamed) has several solutions")
    entries = read((tmp_path / "set.evopack").read_bytes()).entries
    assert [entry.title for entry in entries] == ["Renamed", "First", "Again"]
    assert not any(entry.marks or entry.solution for entry in entries)


def test_cards_are_numbered_and_get_their_verdict_and_grade(setter):
    setter.sees("1 with exactly one solution")
    setter.settle()
    assert status(setter, 0).startswith("1. A, 5×5, Unique · ")
    assert status(setter, 1) == "2. B, 5×5, Multiple solutions"
    assert status(setter, 2) == "3. C, 5×5, No solution"


def test_a_puzzle_is_edited_in_place_and_save_saves_the_pack(setter, tmp_path):
    setter.double_click_card(0)
    setter.click((1, 4))
    with setter.answering(tmp_path / "set"):
        setter.keys("Ctrl+S")
    assert puzzles_in(tmp_path / "set.evopack") == [LOOSE, LOOSE, BROKEN]
    assert setter.tabs == ["No. 1: Must grow", "set"]
    setter.press("Next Puzzle")
    assert setter.document.entry.title == "B"
    setter.press("Back to the Pack")
    setter.wait(lambda: "Multiple" in status(setter, 0))


def test_an_edit_that_is_undone_among_the_cards_is_shown_and_can_be_redone(setter, tmp_path):
    setter.double_click_card(0)
    setter.click((1, 4))
    with setter.answering(tmp_path / "set"):
        setter.keys("Ctrl+S")
    setter.keys("Shift+F3", "Ctrl+Z")
    assert (setter.puzzle, setter.tabs[1]) == (EXAMPLE, "● set")
    with setter.answering("Cancel"):
        setter.keys("Ctrl+W")
    setter.keys("Ctrl+Y")
    assert (setter.puzzle, setter.tabs[1]) == (LOOSE, "set")


@pytest.mark.parametrize("keys", [(), ("Shift+F3",)])
def test_export_has_the_edit_that_is_on_screen(setter, tmp_path, keys):
    setter.double_click_card(1)
    setter.click((1, 4))
    setter.keys(*keys)
    with setter.answering(setter.sharing("user", "Save File"), tmp_path / "out"):
        setter.menu("share")
    assert puzzles_in(tmp_path / "out.evopack") == [EXAMPLE, EXAMPLE, BROKEN]


def test_an_edit_stays_with_its_puzzle_when_the_cards_are_reordered(setter):
    setter.double_click_card(0)
    setter.click((0, 0))
    setter.keys("Shift+F3", "Ctrl+Right", "Ctrl+Right", "Return")
    setter.click((0, 2))
    puzzles = [entry.puzzle for entry in setter.document.content.entries]
    assert puzzles == [LOOSE, BROKEN, edits.add_givens(EXAMPLE, {(0, 0), (0, 2)})]


@pytest.mark.parametrize(
    ("selected", "onto", "side", "order"),
    [
        ([0], 2, 1, "BCA"),
        ([0], 2, -1, "BAC"),
        ([2], 0, -1, "CAB"),
        ([0, 2], 1, -1, "ACB"),
        ([1], 1, 1, "ABC"),
    ],
)
def test_cards_reorder_by_drag_in_one_step(setter, selected, onto, side, order):
    viewport, target = setter.cards.viewport(), setter.card(onto).center() + QPoint(40 * side, 0)
    setter.click_card(selected[0])
    for row in selected[1:]:
        setter.click_card(row, CTRL)
    QTest.mousePress(viewport, LEFT, pos=setter.card(selected[0]).center())
    QTest.mouseMove(viewport, target)
    QTest.mouseRelease(viewport, LEFT, pos=target)
    assert "".join(setter.titles) == order
    assert [setter.titles[row] for row in setter.cards.rows] == ["ABC"[row] for row in selected]
    setter.keys("Ctrl+Z")
    assert "".join(setter.titles) == ("ABC" if order != "ABC" else "")


def test_the_context_menu_acts_on_the_card_under_it(setter):
    def choose(row, text):
        QTest.mouseClick(
            setter.cards.viewport(), Qt.MouseButton.RightButton, pos=setter.card(row).center()
        )
        setter.context_menu(setter.cards.viewport(), setter.card(row).center(), text)

    choose(0, "Duplicate")
    choose(2, "Delete")
    assert setter.titles == ["A", "A (copy)", "C"]
    choose(2, "Open a Copy in a New Tab")
    assert (setter.tabs[-1], setter.puzzle) == ("● C (copy)", BROKEN)


def test_cards_move_whole_between_packs_and_as_bare_links_elsewhere(setter):
    setter.double_click_card(1)
    setter.click((1, 4), modifier=CTRL)
    setter.keys("Shift+F3", "Ctrl+X", "Ctrl+Shift+N", "Ctrl+V")
    setter.settle()
    assert setter.document.content.entries == (Entry(LOOSE, "B", drawn=Marks({(1, 4)})),)
    assert QApplication.clipboard().text().strip() == write_link(LOOSE)


def test_a_paste_reaches_its_pack_even_if_the_user_has_moved_on(user):
    user.keys("Ctrl+Shift+N")
    pack = user.document
    for text in (f"{write_link(EXAMPLE)}\n" * 500, write_link(LOOSE)):
        QApplication.clipboard().setText(text)
        user.keys("Ctrl+V")
    user.click_tab(0)
    user.settle()
    assert (len(pack.content.entries), user.document.entry.title) == (501, "No. 1: Must grow")


def test_a_sketch_in_test_play_stays_with_its_blank_card(setter):
    with setter.answering({}):
        setter.press("Add Blank")
    setter.keys("F2")
    setter.click((1, 1))
    setter.keys("Shift+F3", "Return")
    assert setter.drawn.squares == {(1, 1)}


def test_an_export_leaves_out_what_was_drawn_and_is_no_save(setter, tmp_path):
    setter.double_click_card(1)
    setter.click(*EXAMPLE_SOLUTION - LOOSE.givens, modifier=CTRL)
    path = tmp_path / "set.evopack"
    with setter.answering(path):
        setter.keys("Ctrl+S", "Shift+F3")
    sharing = setter.sharing("user", "Save File", Include_the_solutions=True)
    with setter.answering(sharing, tmp_path / "set", "Replace"):
        setter.press("Share")
    entry = read(path.read_bytes()).entries[1]
    assert (entry.drawn, entry.solution, setter.tabs[1]) == (Marks(), EXAMPLE_SOLUTION, "● set")


def test_someone_elses_pack_opens_to_play_and_its_file_is_left_alone(start, tmp_path):
    path = tmp_path / "set.evopack"
    entries = Entry(LOOSE), Entry(EXAMPLE, drawn=Marks(EXAMPLE_SOLUTION))
    path.write_text(text := write(Pack(entries, "<i>Set"), "evopack"))
    user = start(path)
    user.keys("Right", "Return")
    assert not user.drawn
    user.click((4, 0))
    user.keys("Shift+F3")
    assert (user.tabs, "In progress" in status(user, 1)) == (["<i>Set"], True)
    assert (user.window.close(), path.read_text()) == (True, text)


def test_an_opened_pack_stays_in_the_library_until_it_is_removed(start, tmp_path):
    path = tmp_path / "set.evopack"
    path.write_text(write(Pack((Entry(EXAMPLE),), "Gift"), "evopack"))
    first = start(path)
    first.keys("Ctrl+W")
    first.window.close()
    user = start()
    user.choose_pack("Gift")
    user.press("Edit This Pack")
    user.sees("1 with exactly one solution")
    assert user.document.file.path == path
    user.keys("F3")
    user.choose_pack("Gift")
    user.menu("forget_pack")
    user.keys("F2", "F3")
    user.settle()
    assert (user.window.findChild(QListWidget).count(), path.exists()) == (8, True)


def test_save_never_drops_the_puzzles_of_a_pack_that_could_not_be_read(start, tmp_path):
    path = tmp_path / "set.evopack"
    text = write(Pack((Entry(EXAMPLE), Entry(LOOSE))), "evopack").replace("4,0 RR", "4,0 RX", 1)
    path.write_text(text)
    user = start(path)
    user.sees("Puzzle 1")
    with user.answering(tmp_path / "rest"):
        user.keys("Ctrl+S")
    assert (path.read_text(), puzzles_in(tmp_path / "rest.evopack")) == (text, [LOOSE])
