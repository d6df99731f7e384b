from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtTest import QTest

from evolomino import Entry, Marks, read, write
from evolomino.formats import write_link
from tests.boards import EXAMPLE, LOOSE
from tests.gui.user import LEFT


def test_each_tab_has_its_own_history_and_unsaved_mark(user):
    user.open(EXAMPLE, "Shift+F2", title="One & all")
    user.click((1, 4))
    user.keys("Ctrl+D")
    user.click((0, 0))
    assert user.tabs == ["No. 1: Must grow", "● One && all", "● One && all (copy)"]
    user.click_tab(1)
    user.keys("Ctrl+Z")
    assert (user.puzzle, user.tabs[1], user.window.isWindowModified()) == (
        EXAMPLE,
        "One && all",
        False,
    )
    user.keys("Ctrl+Tab")
    assert user.puzzle.givens == LOOSE.givens | {(0, 0)}


def test_a_sketch_in_play_outlasts_a_paste_and_the_next_empty_board(user, tmp_path):
    user.new(10, 10)
    user.keys("F2")
    user.drag((1, 1), (1, 3))
    sketch = user.marks
    user.paste(write_link(EXAMPLE))
    user.new(10, 10)
    user.keys("F2")
    assert not user.marks
    user.click((5, 5))
    user.click_tab(1)
    assert (user.marks, user.tabs[1]) == (sketch, "● Untitled")
    with user.answering("Save", tmp_path / "sketch"):
        user.keys("Ctrl+W")
    assert read((tmp_path / "sketch.evolomino").read_bytes()).entries[0].drawn == sketch


def test_each_dropped_file_gets_a_tab_and_none_gets_two(user, tmp_path):
    for name, puzzle in (("a", EXAMPLE), ("b", LOOSE)):
        (tmp_path / f"{name}.evolomino").write_text(write(Entry(puzzle), "evolomino"))
    urls = [QUrl.fromLocalFile(path) for path in sorted(tmp_path.glob("*.evolomino"))]
    user.drop(urls=urls)
    user.drop(urls=urls[:1])
    assert (user.tabs, user.puzzle) == (["No. 1: Must grow", "a", "b"], EXAMPLE)


def test_the_librarys_puzzles_share_a_tab_until_one_is_edited(user):
    user.keys("Ctrl+PgDown")
    assert user.tabs == ["No. 2: One way out"]
    user.keys("Shift+F2", "Ctrl+]", "F3", "Return")
    assert user.tabs == ["● No. 2: One way out", "No. 1: Must grow"]


def test_tabs_close_reorder_and_duplicate_by_mouse(user):
    user.new_pack(A=EXAMPLE)
    user.click_tab(0)
    user.open(LOOSE, title="Last")
    bar = user.window.tabs.bar
    start = bar.tabRect(2).topLeft() + QPoint(12, 12)
    QTest.mousePress(bar, LEFT, pos=start)
    for x in range(start.x(), -40, -10):
        QTest.mouseMove(bar, QPoint(x, start.y()))
    QTest.mouseRelease(bar, LEFT, pos=QPoint(0, start.y()))
    assert [each.title for each in user.workspace.documents] == [
        "Last",
        "No. 1: Must grow",
        "Untitled pack",
    ]
    user.context_menu(bar, bar.tabRect(2).center(), "Duplicate")
    assert (user.tabs[-1], user.titles) == ("● Untitled pack 2", ["A"])
    user.click_tab(1, Qt.MouseButton.MiddleButton)
    QTest.mouseClick(bar.tabButton(0, bar.ButtonPosition.RightSide), LEFT)
    assert user.tabs == ["● Untitled pack", "● Untitled pack 2"]


def test_saving_over_another_tabs_file_makes_that_tab_unsaved(user, tmp_path):
    for answers in ([tmp_path / "a"], [tmp_path / "a", "Replace"]):
        user.keys("Ctrl+D", "Ctrl+]")
        with user.answering(*answers):
            user.keys("Ctrl+S")
    assert [each.unsaved for each in user.workspace.documents] == [False, True, False]


def test_two_tabs_of_one_puzzle_share_its_progress(user):
    user.open(EXAMPLE, title="One")
    user.click((4, 0))
    user.open(EXAMPLE, title="Two")
    user.click((0, 1))
    user.click_tab(1)
    assert user.marks == Marks({(4, 0), (0, 1)})


def test_each_tab_keeps_its_zoom(user):
    user.keys("Ctrl+=", "Ctrl+=")
    zoomed = user.board.framing
    user.open(EXAMPLE)
    assert user.board.framing != zoomed
    user.click_tab(0)
    assert user.board.framing == zoomed


def test_closed_tabs_come_back_in_turn_with_their_work_history_and_place(user):
    assert not user.window.commands["reopen_tab"].isEnabled()
    user.open(EXAMPLE, "Shift+F2", title="Draft")
    user.click((1, 4))
    user.new_pack(A=EXAMPLE, B=LOOSE)
    user.double_click_card(1)
    before = user.tabs
    for place in (1, 1):
        with user.answering("Discard"):
            user.click_tab(place, Qt.MouseButton.MiddleButton)
    user.keys("Ctrl+W")
    assert user.tabs == []
    user.keys("Ctrl+Shift+T", "Ctrl+Shift+T")
    assert user.sheet.entry.title == "B"
    bar = user.window.tabs.bar
    user.context_menu(bar, bar.tabRect(0).center(), "Reopen Closed Tab")
    assert (user.tabs, bar.currentIndex(), user.puzzle) == (before, 1, LOOSE)
    user.keys("Ctrl+Z", "Ctrl+Shift+T")
    assert (user.puzzle, len(user.tabs)) == (EXAMPLE, 3)


def test_a_reopened_tab_is_unsaved_if_its_file_has_gone_since(user, tmp_path):
    user.open(EXAMPLE, "Ctrl+D")
    with user.answering(path := tmp_path / "a.evolomino"):
        user.keys("Ctrl+S")
    user.keys("Ctrl+W", "Ctrl+Shift+T")
    assert user.tabs[-1] == "a"
    user.keys("Ctrl+W")
    path.unlink()
    user.keys("Ctrl+Shift+T")
    assert user.tabs[-1] == "● a"


def test_new_tabs_have_different_names_and_keep_them(user, start):
    user.new(5, 5)
    user.new(5, 5)
    user.keys("Ctrl+W")
    user.paste(write_link(EXAMPLE))
    user.keys("Ctrl+Shift+T", "Ctrl+Shift+N", "Ctrl+Shift+N")
    names = ["Untitled", "Untitled 2", "Untitled 3", "Untitled pack", "Untitled pack 2"]
    assert user.tabs[1:] == names
    user.kill()
    assert start().tabs[1:] == names


def test_copies_of_one_puzzle_have_different_titles(user):
    user.open(EXAMPLE, title="A")
    for _copy in range(3):
        user.click_tab(1)
        user.keys("Ctrl+D")
    assert user.tabs[2:] == ["● A (copy)", "● A (copy 2)", "● A (copy 3)"]
