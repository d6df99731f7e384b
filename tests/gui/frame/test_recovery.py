import errno
import json
import math
import os
import random
import re
import shutil
import subprocess
import sys
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path

import pytest
from PySide6.QtWidgets import QApplication

from evolomino import Entry, Marks, read, write
from evolomino.formats import files
from evolomino_gui.frame import settings
from evolomino_gui.frame.crashes import CrashReporter
from tests.boards import EXAMPLE, LOOSE
from tests.gui.user import CTRL

SAMPLES = Path(__file__).parents[2] / "samples"


@pytest.mark.parametrize("end", [lambda user: user.window.close(), lambda user: user.kill()])
def test_progress_and_trials_come_back(user, start, end):
    user.open(EXAMPLE)
    user.click((4, 0))
    user.keys("T")
    user.click((0, 0))
    end(user)
    again = start()
    assert (again.puzzle, again.marks, again.board.scene.trial_levels) == (
        EXAMPLE,
        user.marks,
        {(0, 0): 1},
    )
    again.open(LOOSE)
    again.open(EXAMPLE)
    assert again.marks == user.marks


@pytest.mark.parametrize("end", [lambda user: user.window.close(), lambda user: user.kill()])
def test_every_tab_comes_back_as_it_was(user, start, tmp_path, end):
    user.new_pack(A=EXAMPLE, B=EXAMPLE)
    user.double_click_card(1)
    user.click((1, 4))
    user.new(6, 4)
    user.click((1, 1), modifier=CTRL)
    with user.answering(tmp_path / "saved"):
        user.keys("Ctrl+S")
    user.keys("Ctrl+D", "F2")
    user.click((2, 2))
    user.click_tab(1)
    end(user)
    again = start()
    assert again.tabs == user.tabs == ["No. 1: Must grow", "● Untitled pack", "saved", "● Untitled"]
    assert (again.puzzle, again.document.place, again.document.mode) == (LOOSE, 1, "edit")
    again.click_tab(2)
    assert again.drawn.squares == {(1, 1)}
    again.click_tab(3)
    assert (again.drawn.squares, again.document.mode) == ({(2, 2)}, "play")


def test_the_work_of_two_windows_comes_back_in_one(user, start, home):
    user.open(EXAMPLE, "Shift+F2")
    user.click((1, 4))
    user.window.recovery.save_now()
    second = start()
    assert second.tabs == ["No. 1: Must grow"]
    second.keys("Ctrl+Shift+P")
    user.kill()
    second.kill()
    assert sorted(start().tabs) == ["No. 1: Must grow", "● Untitled", "● Untitled pack"]
    assert len([*home.glob("windows/*.json")]) == 1


def test_a_recovered_pack_that_undo_empties_is_filled_again_by_redo(user, start):
    user.keys("Ctrl+Shift+P")
    user.kill()
    again = start()
    again.keys("Ctrl+Z")
    assert again.titles == []
    again.keys("Ctrl+Shift+Z")
    assert (again.titles, again.document.unsaved) == (["No. 1: Must grow"], True)


@pytest.fixture
def locks(monkeypatch):
    """The files of the folders named here cannot be read or replaced, for so many tries."""
    tries = Counter()

    def guarded(method, place):
        def call(*arguments, **options):
            path = Path(arguments[place])
            if path.suffix == ".json" and tries[path.parent.name] > 0:
                tries[path.parent.name] -= 1
                raise PermissionError(errno.EACCES, "")
            return method(*arguments, **options)

        return call

    monkeypatch.setattr(Path, "open", guarded(Path.open, 0))
    monkeypatch.setattr(Path, "replace", guarded(Path.replace, 1))
    monkeypatch.setattr(files, "_PAUSES_WHILE_LOCKED", [0] * 5)
    return tries


def test_briefly_locked_files_are_waited_for_and_not_taken_for_damaged(user, start, home, locks):
    user.open(EXAMPLE)
    locks.update(progress=3, windows=3)
    user.click((4, 0))
    user.window.close()
    # If the autosave came first, some tries are left over.
    locks.clear()
    locks.update(progress=3, windows=3)
    again = start()
    again.wait(lambda: again.marks.squares == {(4, 0)})
    assert not [*home.glob("*/*.damaged")]


def test_a_move_is_kept_if_a_lock_hides_only_progress_that_was_seen_before(user, start, locks):
    user.open(EXAMPLE)
    user.workspace.progress.refresh()
    locks.update(progress=5)
    user.click((4, 0))
    user.window.close()
    locks.clear()
    assert start().marks.squares == {(4, 0)}


def test_a_move_does_not_replace_progress_that_a_lock_has_hidden(user, start, locks):
    user.open(EXAMPLE)
    user.click((4, 0))
    user.window.close()
    locks["progress"] = math.inf
    again = start()
    again.click((0, 0))
    again.sees("cannot save your work automatically")
    locks.clear()
    again.wait(lambda: again.marks.squares == {(4, 0)})
    again.keys("Ctrl+Z")
    assert again.marks.squares == {(0, 0)}


def test_tabs_that_stay_locked_come_back_at_a_later_start(user, start, locks):
    user.keys("Ctrl+D")
    user.window.close()
    locks["windows"] = 6
    second = start()
    second.sees("at a later start")
    second.window.close()
    assert "● No. 1: Must grow (copy)" in start().tabs


def test_quitting_asks_only_if_unsaved_work_could_not_be_kept(user, start, locks):
    user.keys("Ctrl+D")
    locks["windows"] = math.inf
    with user.answering("Cancel"):
        assert not user.window.close()
    locks.clear()
    assert user.window.close()
    assert start().tabs == ["No. 1: Must grow", "● No. 1: Must grow (copy)"]


@pytest.mark.parametrize(
    "junk", [b"", b"\xff\x00[[=", b'{"version": 1, "puzzle": 3}', b'{"version": 0}']
)
def test_damaged_files_do_not_block_the_start_and_are_kept(user, start, home, junk):
    user.click(min(set(user.puzzle.cells()) - user.puzzle.clues))
    user.window.close()
    for path in [*home.glob("*/*.json"), home / "settings.ini"]:
        path.write_bytes(junk)
    again = start()
    again.sees("could not read")
    assert [path.read_bytes() for path in home.glob("*/*.damaged")] == [junk, junk]


def test_a_home_that_cannot_be_written_is_reported_and_the_program_works(start, home):
    home.write_text("a file in the folder's place")
    user = start()
    user.sees("cannot save your work automatically")
    user.open(EXAMPLE)
    user.click((0, 0))
    user.sees("cannot save your work automatically")
    assert user.marks.squares == {(0, 0)}


def test_preferences_and_layout_are_remembered(user, start):
    user.menu("live_check")
    user.window.resize(700, 500)
    user.window.close()
    again = start()
    assert (again.window.commands["live_check"].isChecked(), again.window.height()) == (True, 500)


def test_stored_work_of_version_1_opens_whole(start, home):
    shutil.copytree(SAMPLES / "version-1" / "home", home)
    user = start()
    assert (user.tabs, user.puzzle) == (["● Draft", "● Set"], EXAMPLE)
    assert user.drawn.squares == {(4, 0), (0, 1)}
    user.click_tab(1)
    assert user.document.entry.puzzle == LOOSE
    user.keys("F3")
    user.choose_pack("Recently played")
    user.press("Play Selected")
    assert (user.marks.squares, user.board.scene.trial_levels) == ({(4, 0), (0, 1)}, {(0, 1): 1})
    assert user.workspace.progress.of(EXAMPLE).best == 61.5
    assert (
        user.window.settings.get(settings.THEME),
        user.window.settings.get(settings.AUTHOR),
    ) == (
        "dark",
        "作者, A",
    )


def test_stored_progress_keeps_its_origin_for_another_like_it(start, home):
    shutil.copytree(SAMPLES / "version-1" / "progress-with-origin", home / "progress")
    (path,) = home.glob("progress/*.json")
    user = start()
    user.keys("F3")
    user.choose_pack("Recently played")
    user.press("Play Selected")
    assert (user.puzzle, user.marks.squares) == (EXAMPLE, {(0, 1)})
    assert user.document.entry.origin == ("maze", "half-turn")
    assert user.window.commands["another"].isEnabled()
    user.click((0, 1))
    user.kill()
    stored = json.loads(path.read_text())
    assert "o" not in "".join(stored["marks"])
    assert stored["origin"] == {"style": "maze", "symmetry": "half-turn"}


def test_stored_tabs_of_version_2_open_whole(start, home):
    shutil.copytree(SAMPLES / "version-2" / "home", home)
    user = start()
    assert user.tabs == ["Game", "● Set", "● Draft"]
    assert (user.puzzle, user.marks.squares, user.board.scene.trial_levels) == (
        LOOSE,
        {(0, 0), (0, 2)},
        {(0, 2): 1},
    )
    user.keys("Shift+F2")
    assert user.drawn == Marks({(1, 4)}, {(3, 0)})
    user.click_tab(1)
    assert (user.titles, user.cards.row) == (["A", "B"], 1)


def test_a_draft_saved_by_version_1_has_its_marks_as_its_solution(start, home, tmp_path):
    path = Path(shutil.copy(SAMPLES / "version-1" / "puzzle.evolomino", tmp_path))
    settings.PathList(stored := settings.Settings(home), settings.DRAFT_FILES).add(path)
    stored.sync()
    user = start(path)
    assert (user.drawn, user.document.unsaved) == (Marks({(4, 0)}, {(4, 1)}), False)


def test_a_solution_that_version_1_kept_as_progress_joins_its_draft(start, home, tmp_path):
    path = Path(shutil.copy(SAMPLES / "version-1" / "puzzle.evolomino", tmp_path))
    os.utime(path, (0, 0))
    shutil.copytree(SAMPLES / "version-1" / "home" / "progress", home / "progress")
    settings.PathList(settings.Settings(home), settings.DRAFT_FILES).add(path)
    user = start(path)
    assert (user.drawn.squares, user.document.unsaved) == ({(4, 0), (0, 1)}, True)


@pytest.mark.parametrize("theirs", ["", write(Entry(LOOSE), "evopack")])
def test_quitting_keeps_a_pack_whose_file_another_program_has_changed(
    user, start, tmp_path, theirs
):
    user.new_pack(A=EXAMPLE)
    with user.answering(path := tmp_path / "a.evopack"):
        user.keys("Ctrl+S")
    path.write_text(theirs)
    os.utime(path, (0, 0))
    user.window.close()
    again = start()
    assert (again.titles, again.document.unsaved) == (["A"], True)


def test_an_unexpected_exception_is_logged_and_shown_with_the_work_saved(user, home):
    user.open(EXAMPLE, "Shift+F2", title="Precious")
    report = CrashReporter(home / "log", user.window.recovery.save_now)
    report(KeyError, KeyError("oops"), None)
    box = QApplication.activeModalWidget()
    assert "Your work is safe" in box.text()
    assert "oops" in (home / "log").read_text()
    assert "Precious" in user.window.recovery.slot.path.read_text()
    box.close()


# The real program, made to retitle its puzzle without end, and to save every other version.
BUSY_PROGRAM = """
import itertools, sys
from PySide6.QtCore import QTimer
from evolomino.entry import Detail
from evolomino_gui import app

def keep_busy(window, _pdf):
    workspace, numbers = window.workspace, itertools.count(1)
    def step():
        if workspace.current:
            number = next(numbers)
            workspace.sheet.describe(Detail.TITLE, str(number))
            if number % 2:
                window.files.save(workspace.current)
    timer = QTimer(window)
    timer.timeout.connect(step)
    timer.start(0)

app.run_self_test = keep_busy
app.main([sys.argv[1], "--self-test", "unused"])
"""


def holds_a_new_title(path):
    with suppress(OSError):
        return re.search(rb'"title": ?"[1-9]', path.read_bytes()) is not None
    return False


@pytest.mark.parametrize("seed", range(4))
def test_a_kill_at_a_random_moment_leaves_whole_files(
    start, home, tmp_path, qtbot, monkeypatch, seed
):
    path = tmp_path / "busy.evolomino"
    path.write_text(write(Entry(EXAMPLE, "0", notes="n" * 200_000), "evolomino"))
    monkeypatch.setenv("EVOLOMINO_HOME", str(home))
    with subprocess.Popen([sys.executable, "-c", BUSY_PROGRAM, path]) as process:
        try:
            qtbot.waitUntil(
                lambda: any(map(holds_a_new_title, home.glob("windows/*.json"))),
                timeout=60_000,
            )
            time.sleep(random.Random(seed).random() / 2)
        finally:
            process.kill()
    (saved,) = read(path.read_bytes()).entries
    assert (saved.puzzle, len(saved.notes)) == (EXAMPLE, 200_000)
    user = start()
    assert (user.puzzle, user.document.entry.notes) == (EXAMPLE, saved.notes)
    assert int(user.document.entry.title) > 0
