"""Checking a puzzle against its picture, and keeping the picture with its tab."""

import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QTransform
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialogButtonBox, QListWidget, QScrollArea, QSlider

from evolomino import Entry, Marks, Trouble, edits, scan_picture, write
from evolomino_gui.setting.tracing.outline_editor import OutlineEditor
from evolomino_gui.workspace import tracing
from evolomino_gui.workspace.workspace import View
from tests.boards import EXAMPLE, LOOSE
from tests.gui.setting.pictures import CELL, MARGIN, PLAYED, backdrop, drawn, paste
from tests.gui.user import CTRL, LEFT, RIGHT, SHIFT

MISSED_GIVEN = (1, 4)
SOUND_CELL = (3, 2)
SAMPLE = Path(__file__).parents[2] / "samples" / "version-2-pictures" / "home"


def marked(user):
    return frozenset().union(*(each.focus for each in user.board.scene.overlays))


def black_in_picture(user):
    """The cells of the board that a shaded cell of the picture lies under."""
    smoothly = Qt.TransformationMode.SmoothTransformation
    means = backdrop(user).image.scaled(user.puzzle.columns, user.puzzle.rows, mode=smoothly)
    colours = {cell: means.pixelColor(cell[1], cell[0]) for cell in user.puzzle.cells()}
    return {cell for cell, colour in colours.items() if colour.alpha() and colour.value() < 110}


@pytest.fixture
def misreading(monkeypatch):
    """Changes what the first look at a picture finds, as a poor photo would."""

    def misread(**changes):
        def scan(content, *, outline, **limits):
            found = scan_picture(content, outline=outline, **limits)
            return found if outline else replace(found, **changes)

        monkeypatch.setattr(tracing, "scan_picture", scan)

    return misread


@pytest.fixture
def unsure(user, misreading):
    """A user whose picture has two cells in doubt, of which one is misread."""
    misreading(
        puzzle=edits.remove_clues(EXAMPLE, {MISSED_GIVEN}),
        doubts=frozenset({MISSED_GIVEN, SOUND_CELL}),
    )
    paste(user, drawn())
    return user


def test_doubts_clear_one_by_one_and_lead_to_a_real_game(unsure):
    user = unsure
    user.sees("2 cells to check")
    assert user.workspace.view == View.EDIT
    assert (marked(user), user.drawn) == ({MISSED_GIVEN, SOUND_CELL}, PLAYED)
    cursors = []
    for _press in range(3):
        cursors.append(user.board.scene.cursor)
        user.keys("N")
    assert cursors == [MISSED_GIVEN, SOUND_CELL, MISSED_GIVEN]
    user.keys("Return")
    assert (marked(user), user.board.scene.cursor) == ({MISSED_GIVEN}, MISSED_GIVEN)
    user.keys("Ctrl+Z")
    assert marked(user) == {MISSED_GIVEN, SOUND_CELL}
    user.keys("Ctrl+Y", "Space")
    user.sees("Ready to play")
    user.settle()
    assert not any(each.ghosts for each in user.board.scene.overlays)
    user.press("Play (F2)")
    assert (user.puzzle, user.marks) == (EXAMPLE, PLAYED)
    assert "Test play" not in user.text()
    user.click((0, 3))
    assert user.workspace.progress.of(EXAMPLE).attempt.marks == PLAYED.with_squares({(0, 3)})


def test_marks_outlast_corrections_and_play_warns_until_all_is_checked(unsure):
    user = unsure
    user.click((0, 4), modifier=CTRL)
    user.keys("F2")
    user.sees("may be misread")
    user.click((0, 3))
    user.press("Compare with the Picture")
    user.click(MISSED_GIVEN, (4, 0), (4, 0))
    user.click((0, 1), (0, 1), button=RIGHT)
    user.keys("Ctrl+Z", "Ctrl+Z", "Ctrl+A", "Return", "F2")
    assert (user.puzzle, user.marks) == (EXAMPLE, PLAYED.with_squares({(0, 3), (0, 4)}))
    assert "may be misread" not in user.text()
    assert not user.document.is_draft


def test_the_picture_its_doubts_and_its_marks_move_with_the_board(unsure):
    user = unsure
    moves = ["Ctrl+]", "Alt+Shift+Down", "Ctrl+M", "Alt+Shift+Right", "Ctrl+[", "Ctrl+Shift+M"]
    seen = []
    for keys in (*moves, "Alt+Shift+Up"):
        seen.append((backdrop(user).image, marked(user), user.drawn))
        user.keys(keys)
        assert black_in_picture(user) == user.puzzle.shaded
    for before in reversed(seen):
        user.keys("Ctrl+Z")
        assert (backdrop(user).image, marked(user), user.drawn) == before
    user.keys("Ctrl+M")
    assert (marked(user), user.drawn) == ({(1, 0), (3, 2)}, Marks({(0, 3), (1, 3)}))
    mirrored = seen[0][0].transformed(QTransform.fromScale(-1, 1))
    assert backdrop(user).image == mirrored


def test_the_picture_fades_and_the_card_fits_the_panel(unsure):
    user = unsure
    box = user.board.cell_rect(MISSED_GIVEN)
    fader = user.window.side.findChild(QSlider)
    looks = []
    for key in (Qt.Key.Key_Home, Qt.Key.Key_End):
        QTest.keyClick(fader, key)
        looks.append(user.board.viewport().grab(box).toImage())
    assert backdrop(user).opacity == 1
    assert looks[0] != looks[1]
    assert not user.window.side.findChild(QScrollArea).verticalScrollBar().maximum()


def test_the_picture_is_stored_once_and_kept_only_while_a_tab_needs_it(unsure, start, home):
    user = unsure
    user.keys("Ctrl+]", "Return")
    user.window.recovery.save_now()
    files = {path: path.stat().st_mtime_ns for path in (home / "pictures").iterdir()}
    look = backdrop(user).image, marked(user), user.drawn
    with user.answering("Discard"):
        user.keys("Ctrl+W")
    assert backdrop(user) is None
    start().window.close()
    user.keys("Ctrl+Shift+T")
    assert (backdrop(user).image, marked(user), user.drawn) == look
    user.window.close()

    user = start()
    assert (backdrop(user).image, marked(user), user.drawn) == look
    user.keys("Ctrl+Z", "Ctrl+Z")
    assert marked(user) == {MISSED_GIVEN, SOUND_CELL}
    assert black_in_picture(user) == EXAMPLE.shaded
    assert files == {path: path.stat().st_mtime_ns for path in files}
    with user.answering("Discard"):
        user.keys("Ctrl+W")
    user.window.close()
    assert not any((home / "pictures").iterdir())


def test_a_saved_file_has_the_marks_and_nothing_of_the_picture(unsure, start, tmp_path):
    user = unsure
    user.keys("Space")
    path = tmp_path / "read.evolomino"
    with user.answering(path):
        user.keys("Ctrl+S")
    assert path.read_text() == write(Entry(EXAMPLE, marks=PLAYED), "evolomino")
    user.window.close()
    user = start()
    assert (marked(user), user.drawn) == ({SOUND_CELL}, PLAYED)


def test_removing_the_picture_keeps_the_game_and_can_be_undone(unsure, start):
    user = unsure
    user.keys("Space")
    user.press("Remove Picture")
    user.sees("Design")
    assert backdrop(user) is None
    user.window.close()
    user = start()
    user.keys("F2")
    assert (user.marks, user.sheet.game.is_test) == (PLAYED, False)
    user.keys("Shift+F2", "Ctrl+Z")
    assert marked(user) == {SOUND_CELL}


def test_corners_set_by_mouse_and_keys_are_read_as_one_step(user, misreading):
    misreading(puzzle=None, marks=Marks(), outline=None, straightened=b"", trouble=Trouble.NO_GRID)
    picture = drawn()
    paste(user, picture)
    frame = picture.rect().adjusted(MARGIN, MARGIN, -MARGIN, -MARGIN)

    def set_corners(dialog):
        editor = dialog.findChild(OutlineEditor)
        box = editor.picture_box

        def drag(handle, to):
            spot = box.topLeft() + QPointF(to) * box.width() / picture.width()
            QTest.mousePress(editor, LEFT, pos=handle.geometry().center())
            QTest.mouseMove(editor, spot.toPoint())
            QTest.mouseRelease(editor, LEFT, pos=spot.toPoint())

        first, *others = editor.handles
        drag(first, picture.rect().bottomRight())
        assert "do not enclose a board" in user.text()
        assert not dialog.findChild(QDialogButtonBox).buttons()[0].isEnabled()
        drag(first, frame.topLeft())
        drag(others[0], frame.topRight())
        drag(others[1], frame.bottomRight())
        drag(others[2], frame.bottomLeft() + QPoint(CELL, 0))
        while others[2].geometry().center().x() > first.geometry().center().x():
            QTest.keyClick(dialog.focusWidget(), Qt.Key.Key_Left, SHIFT)
        user._fill(dialog, {"Width": 5, "Height": 5})
        user.window.opening.open([write(LOOSE, "link")])
        user.wait(lambda: user.puzzle == LOOSE)
        user.press("Read Again", dialog)

    with user.answering(set_corners):
        user.press("Set Corners")
    user.sees("Ready to play")
    assert (user.puzzle, user.drawn) == (EXAMPLE, PLAYED)
    user.keys("Ctrl+Z")
    user.sees("No grid was found")


def test_doubts_come_before_the_card_of_several_boards(user, misreading):
    misreading(trouble=Trouble.SEVERAL_BOARDS, doubts=frozenset({SOUND_CELL}))
    paste(user, drawn())
    user.sees("1 cell to check")
    user.sees(Trouble.SEVERAL_BOARDS.sentence)
    user.keys("Return")
    user.sees("If you meant another, set the corners")


def test_a_tab_with_doubts_is_not_ticked_for_a_pack(unsure):
    def look(dialog):
        tab = dialog.findChild(QListWidget).item(1)
        assert tab.text() == "Picture · 5×5 · may be misread"
        assert tab.checkState() == Qt.CheckState.Unchecked
        dialog.reject()

    with unsure.answering(look):
        unsure.menu("add_tabs")


def test_a_stored_tab_opens_with_its_picture_or_whole_without_it(start, tmp_path):
    user = start(home=shutil.copytree(SAMPLE, tmp_path / "whole"))
    puzzle = user.puzzle
    assert (black_in_picture(user), len(marked(user))) == (puzzle.shaded, 1)

    lost = shutil.copytree(SAMPLE, tmp_path / "lost", ignore=shutil.ignore_patterns("pictures"))
    user = start(home=lost)
    user.sees("could not be loaded")
    assert (user.puzzle, backdrop(user)) == (puzzle, None)

    damaged = shutil.copytree(SAMPLE, tmp_path / "damaged")
    (path,) = (damaged / "windows").iterdir()
    session = json.loads(path.read_text())
    session["tabs"][0]["tracing"]["upright"] = "../settings.ini"
    path.write_text(json.dumps(session))
    user = start(home=damaged)
    assert (user.puzzle, user.document.tracing) == (puzzle, None)
