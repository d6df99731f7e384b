from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QListWidget

from tests.boards import EXAMPLE, LOOSE
from tests.gui.user import CTRL


def test_a_new_pack_takes_the_open_puzzles_as_one_step(user):
    user.open(EXAMPLE, title="A")
    user.open(LOOSE, "Shift+F2", title="B")
    user.click((4, 0), modifier=CTRL)
    with user.answering("Cancel"):
        user.menu("add_tabs")
    assert len(user.tabs) == 3
    with user.answering("OK"):
        user.menu("add_tabs")
    assert (user.tabs[-1], user.titles) == ("● Untitled pack", ["A", "B"])
    assert user.document.content.entries[1].drawn.squares == {(4, 0)}
    user.keys("Ctrl+Z")
    assert user.titles == []


def test_what_the_pack_holds_is_not_added_again_and_any_tab_can_be_ticked(user):
    user.open(EXAMPLE, title="A")
    user.open(LOOSE, title="B")
    user.new_pack(A=EXAMPLE)

    def tick_the_first(dialog):
        tabs = dialog.findChild(QListWidget)
        assert tabs.item(1).text() == "A · 5×5 · already in the pack"
        QTest.keyClick(tabs, Qt.Key.Key_Space)
        user.press("OK", dialog)

    with user.answering(tick_the_first):
        user.press("Add Open Tabs")
    assert user.titles == ["A", "No. 1: Must grow", "B"]
