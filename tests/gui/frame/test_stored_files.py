"""Locks in any state, and files from a newer version."""

import json
import os

import pytest
from PySide6.QtCore import QLockFile

from evolomino_gui.frame import recovery
from evolomino_gui.frame.locks import Lock
from evolomino_gui.frame.recovery import Slot
from evolomino_gui.frame.settings import LIVE_CHECK
from tests.boards import EXAMPLE, LOOSE

COPY = "● No. 1: Must grow (copy)"
NEWER = "A newer version of Evolomino"


@pytest.fixture(params=["empty", "another computer", "a reused process number"])
def dead_lock(request, tmp_path):
    """What a lock file that no process holds may have in it."""
    lock = QLockFile(str(tmp_path / "own.lock"))
    lock.lock()
    own = (tmp_path / "own.lock").read_bytes()
    lock.unlock()
    return {
        "empty": b"",
        "another computer": b"4242\nevolomino-gui\nlaptop\n0123abcd\n4567\n",
        "a reused process number": own,
    }[request.param]


def test_a_lock_that_nobody_holds_is_taken_at_once(tmp_path, dead_lock):
    path = tmp_path / "a.lock"
    path.write_bytes(dead_lock)
    os.utime(path, (2**32, 2**32))
    path.chmod(0o444)
    lock = Lock(path)
    assert lock.take()
    assert not Lock(path).take()
    lock.release()


def test_tabs_come_back_once_whatever_their_lock_says(user, start, home, dead_lock):
    user.keys("Ctrl+D")
    user.kill()
    lock = user.window.recovery.slot.path.with_suffix(".lock")
    lock.write_bytes(dead_lock)
    assert not Slot.any_alive(home)
    for path in (lock, home / "settings.ini.lock"):
        path.write_bytes(dead_lock)
    assert COPY in start().tabs
    assert not (home / "settings.ini.lock").exists()
    assert COPY not in start().tabs


def test_a_living_window_keeps_its_tabs_whatever_becomes_of_its_lock(start, monkeypatch):
    monkeypatch.setattr(recovery, "_RETRY_MILLISECONDS", 10)
    user = start()
    user.keys("Ctrl+D")
    user.window.recovery.save_now()
    lock = user.window.recovery.slot.path.with_suffix(".lock")
    try:
        lock.unlink()
    except PermissionError:
        pytest.skip("this system lets nobody change a lock that is held")
    user.wait(lock.exists)
    lock.write_bytes(b"999999999\ngone\n\n")
    assert COPY not in start().tabs


def make_newer(home):
    """The stored files, and what each holds once a newer version has written it."""
    newer = {
        path: json.dumps(json.loads(path.read_text()) | {"version": 99}).encode()
        for path in home.glob("*/*.json")
    }
    newer[home / "settings.ini"] = b"[General]\nversion=99\nfuture = 1\n[not an ini line\n"
    for path, data in newer.items():
        path.write_bytes(data)
    return newer


def test_a_newer_versions_files_are_left_as_they_are_with_one_message(user, start, home):
    for puzzle in (LOOSE, EXAMPLE):
        user.open(puzzle)
        user.click((4, 0))
    user.window.close()
    newer = make_newer(home)
    again = start()
    again.sees(NEWER)
    again.keys("Esc", "F3")
    again.open(EXAMPLE)
    again.click((0, 0))
    again.menu("live_check")
    again.keys("Ctrl+W")
    again.open(EXAMPLE)
    assert again.marks.squares == {(0, 0)}
    assert again.window.settings.get(LIVE_CHECK)
    assert NEWER not in again.text()
    assert again.window.close()
    assert {path: path.read_bytes() for path in newer} == newer
    assert not [*home.rglob("*.damaged")]


def test_files_that_a_newer_window_writes_meanwhile_are_left_too(user, home):
    user.open(EXAMPLE)
    user.click((4, 0))
    user.window.recovery.save_now()
    newer = make_newer(home)
    del newer[user.window.recovery.slot.path]
    user.click((0, 0))
    user.menu("live_check")
    user.sees(NEWER)
    user.window.close()
    assert {path: path.read_bytes() for path in newer} == newer
