import random
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pytest
from PySide6.QtWidgets import QApplication

from evolomino import Entry, read, write
from evolomino_gui.app import save_work
from evolomino_gui.frame import settings
from evolomino_gui.frame.crashes import CrashReporter
from tests.boards import EXAMPLE, LOOSE

SAMPLE_HOME = Path(__file__).parents[2] / "samples" / "version-1" / "home"


@pytest.mark.parametrize("end", [lambda user: user.window.close(), lambda user: user.kill()])
def test_progress_and_trials_come_back(user, start, end):
    user.open(EXAMPLE)
    user.click((4, 0))
    user.keys("T")
    user.click((0, 0))
    end(user)
    (again,) = start()
    assert (again.puzzle, again.marks, again.board.scene.trial_levels) == (
        EXAMPLE,
        user.marks,
        {(0, 0): 1},
    )
    again.open(LOOSE)
    again.open(EXAMPLE)
    assert again.marks == user.marks


def test_two_windows_keep_their_own_unsaved_puzzles_and_packs(user, start):
    user.open(EXAMPLE, "Shift+F2")
    user.click((1, 4))
    user.window.recovery.save()
    user.shell.store.flush()
    (second,) = start()
    assert second.puzzle != LOOSE
    second.keys("Ctrl+Shift+P")
    user.kill()
    second.kill()
    windows = [each.window for each in start()]
    assert sorted((each.files.unsaved, len(each.pack_editor.pack.entries)) for each in windows) == [
        (False, 1),
        (True, 0),
    ]
    assert LOOSE in [each.shell.document.puzzle for each in windows]


def test_undo_cannot_empty_a_recovered_pack(user, start):
    user.keys("Ctrl+Shift+P")
    user.kill()
    (again,) = start()
    again.keys("Ctrl+Z")
    assert again.window.pack_editor.unsaved


@pytest.mark.parametrize(
    "junk", [b"", b"\xff\x00[[=", b'{"version": 1, "puzzle": 3}', b'{"version": 99}']
)
def test_damaged_files_do_not_block_the_start_and_are_kept(user, start, home, junk):
    user.click(min(set(user.puzzle.cells()) - user.puzzle.clues))
    user.window.close()
    for path in [*home.glob("*/*.json"), home / "settings.ini"]:
        path.write_bytes(junk)
    (again,) = start()
    again.sees("could not be read")
    assert [path.read_bytes() for path in home.glob("*/*.damaged")] == [junk, junk]


def test_a_home_that_cannot_be_written_is_reported_and_the_program_works(start, home):
    home.write_text("a file in the folder's place")
    (user,) = start()
    user.open(EXAMPLE)
    user.click((0, 0))
    user.sees("cannot be saved automatically")
    assert user.marks.squares == {(0, 0)}


def test_preferences_and_layout_are_remembered(user, start):
    user.menu("live_check")
    user.window.resize(700, 500)
    user.window.close()
    (again,) = start()
    assert (again.shell.commands["live_check"].isChecked(), again.window.height()) == (True, 500)


def test_stored_work_of_version_1_opens_whole(start, home):
    shutil.copytree(SAMPLE_HOME, home)
    (user,) = start()
    assert (user.puzzle, user.document.entry.title, user.window.files.unsaved) == (
        EXAMPLE,
        "Draft",
        True,
    )
    assert (user.marks.squares, user.document.now.attempt.trial_levels()) == (
        {(4, 0), (0, 1)},
        {(0, 1): 1},
    )
    assert (user.shell.progress.of(EXAMPLE).best, user.window.pack_editor.pack.title) == (
        61.5,
        "Set",
    )
    assert (user.shell.settings.get(settings.THEME), user.shell.settings.get(settings.AUTHOR)) == (
        "dark",
        "作者, A",
    )


def test_an_unexpected_exception_is_logged_and_shown_with_the_work_saved(user, home):
    user.open(EXAMPLE, "Shift+F2", title="Precious")
    report = CrashReporter(home / "log", lambda: save_work([user.window]))
    report(KeyError, KeyError("oops"), None)
    box = QApplication.activeModalWidget()
    assert "Your work has been saved" in box.text()
    assert "oops" in (home / "log").read_text()
    assert "Precious" in user.window.recovery.slot.path.read_text()
    box.close()


# The real program, made to retitle its puzzle without end, and to save every other version.
BUSY_PROGRAM = """
import itertools, sys
from dataclasses import replace
from PySide6.QtCore import QTimer
from evolomino_gui import app

def keep_busy(window, _pdf):
    document, numbers = window.shell.document, itertools.count(1)
    def step():
        if window.files.origin:
            number = next(numbers)
            design = replace(document.now.design, title=str(number))
            document.apply(replace(document.now, design=design))
            if number % 2:
                window.files.save()
    timer = QTimer(window)
    timer.timeout.connect(step)
    timer.start(0)

app.run_self_test = keep_busy
app.main([sys.argv[1], "--self-test", "unused"])
"""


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
                lambda: any(each.stat().st_size > 200_000 for each in home.glob("windows/*.json")),
                timeout=60_000,
            )
            time.sleep(random.Random(seed).random() / 2)
        finally:
            process.kill()
    (saved,) = read(path.read_bytes()).entries
    assert (saved.puzzle, len(saved.notes)) == (EXAMPLE, 200_000)
    (user,) = start()
    assert (user.puzzle, user.document.entry.notes) == (EXAMPLE, saved.notes)
    assert int(user.document.entry.title) > 0
