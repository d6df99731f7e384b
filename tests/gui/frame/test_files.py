import errno
import os

import pytest
from PySide6.QtCore import QUrl
from PySide6.QtWidgets import QWidget

from evolomino import Entry, Marks, read, write
from evolomino.formats import scan, write_link
from evolomino_gui.workspace import inputs
from tests.boards import EXAMPLE, LOOSE
from tests.gui.user import COPY, MOVE, SHIFT
from tests.reference_data import needs_reference_data, rows


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "a & b.evolomino"
    path.write_text(write(Entry(EXAMPLE), "evolomino"))
    return path


@pytest.fixture
def edited(start, path):
    user = start(path)
    user.keys("Shift+F2")
    user.click((1, 4))
    return user


def stored(path):
    return read(path.read_bytes()).entries[0].puzzle


def test_closing_an_unsaved_tab_asks(edited, path):
    with edited.answering("Cancel"):
        edited.keys("Ctrl+W")
    assert (edited.puzzle, stored(path)) == (LOOSE, EXAMPLE)
    with edited.answering("Save"):
        edited.keys("Ctrl+W")
    assert (edited.tabs, stored(path)) == ([], LOOSE)


def test_discarded_work_does_not_come_back(edited, start):
    with edited.answering("Discard"):
        edited.keys("Ctrl+W")
    edited.kill()
    assert start().tabs == []


@pytest.mark.parametrize("onto", ["board", "title", "notes"])
@pytest.mark.parametrize("name", ["a & b.evolomino", "missing.evolomino"])
def test_a_dropped_file_is_never_accepted_as_a_move(edited, path, onto, name):
    widget = edited.board if onto == "board" else edited.window.findChild(QWidget, onto)
    urls = [QUrl.fromLocalFile(path.with_name(name))]
    assert edited.drop(urls=urls, on=widget, modifier=SHIFT) == COPY
    assert edited.drop(urls=urls, on=widget, actions=MOVE) is None
    assert (edited.document.entry.title, edited.document.entry.notes) == ("", "")


@pytest.mark.parametrize(
    ("answers", "written"),
    [(["Cancel"], []), (["Replace"], ["old"]), (["Choose Another Name", "v1.2"], ["v1.2"])],
)
def test_a_name_typed_without_its_suffix_overwrites_nothing_unasked(
    edited, tmp_path, answers, written
):
    (tmp_path / "old.evolomino").write_text("precious")
    with edited.answering(tmp_path / "old", *(tmp_path / a if a == "v1.2" else a for a in answers)):
        edited.keys("Ctrl+Shift+S")
    ours = [each.stem for each in tmp_path.glob("[ov]*") if each.read_text() != "precious"]
    assert ours == written


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (write_link(EXAMPLE)[:-3], "cut off"),
        ("https://puzz.link/p?yajilin/3/3/a", "yajilin"),
        ("<b>", "No puzzle"),
    ],
)
def test_bad_input_names_its_cause_and_leaves_the_puzzle(edited, text, cause):
    edited.paste(text)
    edited.sees(cause)
    assert edited.puzzle == LOOSE


def test_a_dropped_file_opens_and_joins_the_recent_ones(user, path):
    user.drop(urls=[QUrl.fromLocalFile(path)])
    assert user.puzzle == EXAMPLE
    user.drop(text="A caption", urls=[QUrl(write_link(LOOSE))])
    assert user.puzzle == LOOSE
    menu = user.window.commands["recent"].menu()
    menu.aboutToShow.emit()
    assert menu.actions()[0].text().startswith("a && b.evolomino")
    menu.actions()[0].trigger()
    user.wait(lambda: user.puzzle == EXAMPLE)


def test_save_never_overwrites_a_file_of_another_format(user, tmp_path):
    foreign = tmp_path / "foreign.txt"
    foreign.write_text(text := write(Entry(EXAMPLE), "pzprv3"))
    with user.answering(foreign):
        user.keys("Ctrl+O")
    with user.answering(tmp_path / "own"):
        user.keys("Ctrl+S")
    assert (foreign.read_text(), stored(tmp_path / "own.evolomino")) == (text, EXAMPLE)


@pytest.mark.parametrize(
    ("code", "cause"), [(errno.ENOSPC, "disk is full"), (errno.EACCES, "read-only")]
)
def test_a_failed_save_says_why_and_loses_nothing(edited, path, monkeypatch, code, cause):
    def fail(_descriptor):
        raise OSError(code, "")

    monkeypatch.setattr(os, "fsync", fail)
    with edited.answering("Save"):
        edited.keys("Ctrl+W")
    edited.sees(cause)
    assert (edited.puzzle, stored(path), edited.window.isWindowModified()) == (LOOSE, EXAMPLE, True)


def test_another_programs_change_is_not_overwritten_unasked(edited, path, tmp_path):
    path.write_text("theirs")
    with edited.answering("Save As", tmp_path / "mine.evolomino"):
        edited.keys("Ctrl+S")
    assert (path.read_text(), stored(tmp_path / "mine.evolomino")) == ("theirs", LOOSE)


def test_a_removed_file_is_offered_for_saving_on_close(start, path):
    user = start(path)
    path.unlink()
    with user.answering("Save"):
        user.keys("Ctrl+W")
    assert stored(path) == EXAMPLE


def test_the_next_start_shows_a_file_as_it_is_now(start, path):
    start(path).window.close()
    path.write_text(write(Entry(LOOSE), "evolomino"))
    again = start()
    assert (again.puzzle, again.document.file.path) == (LOOSE, path)


@needs_reference_data
def test_every_spelling_by_paste_and_by_drop(user):
    for row in rows("spellings.jsonl"):
        for bring in (user.paste, lambda text: user.drop(text=text)):
            user.open(EXAMPLE)
            bring(row["text"])
            assert write_link(user.puzzle) == row.get("link", write_link(EXAMPLE))
            assert ("That did not work" in user.text()) == ("link" not in row)


@pytest.mark.parametrize("kind", ["pzprv3", "evolomino", "evopack"])
def test_progress_newer_than_a_files_marks_comes_back(start, tmp_path, kind):
    path = tmp_path / "begun.txt"
    path.write_text(write(Entry(EXAMPLE, marks=Marks({(4, 0)})), kind))
    os.utime(path, (0, 0))
    for cell in ((0, 1), (1, 1)):
        user = start(path)
        if kind == "evopack":
            user.press("Play Selected")
        user.click(cell)
        marks = user.marks
        user.keys("Ctrl+W")
        user.window.close()
    assert marks.squares == {(4, 0), (0, 1), (1, 1)}


def test_a_files_marks_are_still_there_after_a_restart(start, path):
    path.write_text(write(Entry(EXAMPLE, marks=Marks({(4, 0)})), "evolomino"))
    start(path).window.close()
    assert start().marks.squares == {(4, 0)}


def test_the_last_copy_of_a_removed_file_counts_as_unsaved(start, path):
    start(path).window.close()
    path.unlink()
    user = start()
    user.sees("no longer holds this puzzle")
    user.keys("Ctrl+S")
    assert read(path.read_bytes()).entries[0].puzzle == EXAMPLE


def test_a_draft_saved_from_the_editor_opens_in_the_editor(edited, start, path):
    edited.keys("Ctrl+S")
    edited.keys("Ctrl+W")
    edited.window.close()
    assert start(path).document.mode == "edit"


def test_a_notice_says_when_pasted_marks_cover_ones_own_and_only_then(user):
    user.open(EXAMPLE)
    user.click((4, 0))
    user.open(EXAMPLE)
    assert "came with the puzzle" not in user.text()
    user.open(EXAMPLE, marks=Marks({(0, 1)}))
    user.sees("came with the puzzle")
    user.keys("Ctrl+Z")
    assert user.marks.squares == {(4, 0)}


def test_a_slow_read_can_be_cancelled_and_the_next_one_opens(user, monkeypatch):
    def slow_scan(content, cancel):
        assert cancel.wait(10)
        return scan(content, cancel=cancel)

    tabs = user.titles
    with monkeypatch.context() as patch:
        patch.setattr(inputs, "scan", slow_scan)
        user.window.opening.open([write(EXAMPLE, "link")])
        user.sees("still reading")
        user.press("Cancel")
        user.settle()
    assert user.titles == tabs
    assert not user.window.notices.isVisible()
    user.paste(write(EXAMPLE, "link"))
    assert user.puzzle == EXAMPLE
