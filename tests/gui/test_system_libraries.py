"""A start on a Linux system that lacks one of Qt's libraries."""

import ctypes
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QLibraryInfo

from evolomino.formats import write_link
from evolomino_gui import start, system_libraries
from tests.boards import EXAMPLE

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux lacks such libraries")

PLUGINS = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.PluginsPath))
LIBRARIES = Path(QLibraryInfo.path(QLibraryInfo.LibraryPath.LibrariesPath))
NOT_FOUND = "{}: cannot open shared object file: No such file or directory"
READELF = shutil.which("readelf")


@pytest.fixture
def programs(tmp_path, monkeypatch):
    """Gives the system these programs and no others. Each only notes its arguments."""
    monkeypatch.setenv("PATH", str(tmp_path))

    def add(*names):
        for name in names:
            (tmp_path / name).write_text('#!/bin/sh\necho "$@" > "$0.noted"\n')
            (tmp_path / name).chmod(0o755)

    return add


@pytest.fixture
def plugins(tmp_path, monkeypatch):
    """Qt's plugins, where that for X11 asks for a library that does not exist."""
    folder = tmp_path / "platforms"
    folder.mkdir()
    sound = (PLUGINS / "platforms" / "libqoffscreen.so").read_bytes()
    (folder / "libqwayland.so").write_bytes(sound)
    (folder / "libqxcb.so").write_bytes(sound.replace(b"libGL.so.1", b"libZZ.so.1"))
    monkeypatch.setattr(QLibraryInfo, "path", lambda _kind: str(tmp_path))
    return tmp_path


def test_the_window_names_what_its_plugin_lacks(qapp, plugins, programs, monkeypatch, capsys):
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.setattr(sys, "argv", ["evolomino-gui"])
    assert start.main() == 1
    assert "libZZ.so.1" in capsys.readouterr().err


def test_a_wayland_desktop_starts_without_the_libraries_for_x11(qapp, plugins, monkeypatch):
    monkeypatch.delenv("QT_QPA_PLATFORM", raising=False)
    monkeypatch.setenv("WAYLAND_DISPLAY", "wayland-0")
    assert not system_libraries.missing_for_plugins(plugins, system_libraries.platforms_in_turn())


@pytest.mark.parametrize(
    ("installer", "ending"),
    [
        ("apt-get", "recommends libxcb-icccm4 libxcb-util1"),
        ("dnf", "sudo dnf install -y xcb-util xcb-util-wm"),
        ("pacman", "noconfirm xcb-util xcb-util-wm"),
        ("emerge", "package manager, then try again."),
    ],
)
def test_all_that_is_missing_is_named_at_once_and_nothing_else(
    installer, ending, programs, monkeypatch
):
    blamed = {"libxcb-icccm.so.4": "libxcb-icccm.so.4", "libxcb-image.so.0": "libxcb-util.so.1"}

    def load(library):
        if library in blamed:
            raise OSError(NOT_FOUND.format(blamed[library]))

    programs(installer)
    monkeypatch.setattr(ctypes, "CDLL", load)
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    advice = system_libraries.advice(system_libraries.missing("xcb"))
    assert "lacks: libxcb-icccm.so.4, libxcb-util.so.1.\n" in advice
    assert advice.rstrip().endswith(ending)


@pytest.mark.parametrize(
    ("arguments", "status"),
    [(["evolomino_gui"], 1), (["evolomino", "convert", write_link(EXAMPLE), "--to=svg"], 2)],
)
def test_both_programs_give_the_command_if_qt_cannot_be_imported(
    arguments, status, programs, tmp_path, qtbot
):
    programs("apt-get", "zenity")
    (tmp_path / "PySide6.py").write_text(f"raise ImportError({NOT_FOUND.format('libEGL.so.1')!r})")
    ended = subprocess.run(
        [sys.executable, "-m", *arguments], cwd=tmp_path, capture_output=True, text=True
    )
    assert ended.returncode == status and "Traceback" not in ended.stderr
    assert "libEGL.so.1" in ended.stderr and re.search("apt-get install .* libegl1", ended.stderr)
    if arguments == ["evolomino_gui"]:
        box = tmp_path / "zenity.noted"
        qtbot.waitUntil(lambda: box.exists() and "libegl1" in box.read_text())


@pytest.mark.skipif(not READELF, reason="needs binutils")
def test_every_library_that_qt_links_to_has_a_package(programs):
    files = [LIBRARIES / f"libQt6{name}.so.6" for name in ("Core", "DBus", "Gui", "XcbQpa")]
    files += PLUGINS.glob("platforms/libq[xw]*.so")
    listing = subprocess.check_output([READELF, "--dynamic", *files], text=True)
    needed = set(re.findall(r"NEEDED.*\[(lib.*)\]", listing))
    # Qt's wheel has these, or Python needs them too.
    at_hand = re.compile(r"lib(Qt6|icu|stdc\+\+|gcc_s|(c|m|z|dl|rt|pthread)\.)")
    programs("apt-get")
    assert "libxcb-icccm.so.4" in needed
    for library in needed:
        assert at_hand.match(library) or system_libraries.install_command([library]), library
