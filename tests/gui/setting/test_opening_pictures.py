"""Opening pictures: the ways in, and what the window says of each."""

from dataclasses import replace

from PySide6.QtCore import QMimeData, QRect, Qt, QUrl
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QApplication

from evolomino import Entry, Marks, scan_picture, write
from evolomino.puzzle import Puzzle
from evolomino_gui.board.palette import DARK
from evolomino_gui.workspace import tracing
from evolomino_gui.workspace.workspace import View
from tests.boards import EXAMPLE, LOOSE
from tests.gui.setting.pictures import CELL, MARGIN, PLAYED, backdrop, drawn, paste, saved


def test_a_sure_picture_opens_to_play_however_it_comes(start, tmp_path):
    user = start(saved(drawn(), tmp_path / "argument.png"))
    user.drop(urls=[QUrl.fromLocalFile(saved(drawn(), tmp_path / "dropped.jpg"))])
    with user.answering(saved(drawn(), tmp_path / "chosen.webp")):
        user.keys("Ctrl+O")
    user.drop(image=drawn(palette=DARK))
    assert user.tabs == ["argument", "dropped", "chosen", "Picture"]
    for place in range(4):
        user.click_tab(place)
        assert (user.workspace.view, user.puzzle, user.marks) == (View.PLAY, EXAMPLE, PLAYED)
        assert backdrop(user) is None
    user.press("Compare with the Picture")
    user.sees("Ready to play")
    assert backdrop(user).is_dark


def test_a_pasted_link_comes_before_its_picture_and_an_address_after(user):
    for text, puzzle in ((write(LOOSE, "link"), LOOSE), ("https://example.com/a.png", EXAMPLE)):
        data = QMimeData()
        data.setText(text)
        data.setImageData(drawn())
        QApplication.clipboard().setMimeData(data)
        user.keys("Ctrl+V")
        user.settle()
        assert user.puzzle == puzzle


def test_each_trouble_has_its_own_message(user, tmp_path):
    blank = drawn()
    blank.fill(Qt.GlobalColor.white)
    pictures = {
        "No grid was found": blank,
        "The board is cut off": drawn().copy(
            QRect(0, 0, 999, MARGIN + CELL * 9 // 2) & blank.rect()
        ),
        "another kind of puzzle": drawn(Puzzle(6, 6, shaded={(1, 1), (4, 2)}), Marks()),
        "several solutions": drawn(
            replace(EXAMPLE, shaded=frozenset(), givens=frozenset()), Marks()
        ),
    }
    for message, picture in pictures.items():
        paste(user, picture)
        user.sees(message)
        assert user.workspace.view == View.EDIT
    user.press("Play Anyway")
    user.sees("may be misread")
    user.keys("Shift+F2")
    user.menu("clear_board")
    user.sees("Draw over the picture")
    tabs = user.tabs
    damaged = saved(drawn(), tmp_path / "damaged.png")
    damaged.write_bytes(damaged.read_bytes()[:200])
    user.drop(urls=[QUrl.fromLocalFile(damaged)])
    user.sees("damaged.png: ")
    assert user.tabs == tabs


def test_of_several_boards_one_is_read_and_can_be_played_with_no_warning(user):
    one = drawn()
    page = QImage(2 * one.width(), one.height(), one.format())
    with QPainter(page) as painter:
        painter.drawImage(0, 0, one)
        painter.drawImage(one.width(), 0, one)
    paste(user, page)
    user.sees("The picture has several boards")
    assert (user.workspace.view, user.puzzle) == (View.EDIT, EXAMPLE)
    user.press("Play", user.window.side)
    user.sees("Read from a picture")
    user.settle()
    assert (user.workspace.view, user.marks) == (View.PLAY, PLAYED)
    assert "may be misread" not in user.text()


def test_only_a_sure_picture_becomes_a_card(user, tmp_path):
    user.keys("Ctrl+Shift+N")
    pack = user.document
    loose = drawn(replace(EXAMPLE, shaded=frozenset(), givens=frozenset()), Marks())
    paths = saved(drawn(), tmp_path / "sure.png"), saved(loose, tmp_path / "unsure.png")
    user.drop(urls=map(QUrl.fromLocalFile, paths))
    user.sees("Not added to the pack")
    assert pack.content.entries == (Entry(EXAMPLE),)
    assert (user.document.title, user.workspace.view) == ("unsure", View.EDIT)


def test_reading_can_be_cancelled_and_the_window_works_meanwhile(user, monkeypatch):
    def slow_scan(content, *, cancel, **others):
        assert cancel.wait(10)
        return scan_picture(content, cancel=cancel, **others)

    monkeypatch.setattr(tracing, "scan_picture", slow_scan)
    user.open(EXAMPLE)
    tabs = user.tabs
    QApplication.clipboard().setImage(drawn())
    user.keys("Ctrl+V")
    user.click((0, 1))
    user.press("Cancel")
    user.settle()
    assert (user.tabs, user.marks.squares) == (tabs, {(0, 1)})
