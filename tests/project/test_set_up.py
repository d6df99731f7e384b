"""The scripts that run before anything is installed."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from build_scripts import system_libraries

SCRIPTS = Path(system_libraries.__file__).parent
LACKING = {"libEGL.so.1"}

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="these steps are for Linux")


def test_the_set_up_script_needs_only_the_standard_library():
    pytest.importorskip("venv", reason="this Python has no venv")
    command = [sys.executable, "-I", "-S", SCRIPTS / "dev.py", "--help"]
    assert "run the tests" in subprocess.check_output(command, text=True)


def test_the_check_of_system_libraries_needs_only_the_standard_library():
    command = [sys.executable, "-E", "-S", "-c", "import build_scripts.system_libraries"]
    assert subprocess.call(command, cwd=SCRIPTS.parent) == 0


@pytest.fixture
def commands_run(monkeypatch):
    """A Debian system on which commands are noted, not run."""
    noted = []
    monkeypatch.setattr(shutil, "which", lambda name: name == "apt-get")
    monkeypatch.setattr(subprocess, "call", lambda command, env: noted.append(command) or 0)
    return noted


@on_linux
def test_root_gets_the_missing_libraries_installed(commands_run, monkeypatch):
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    assert system_libraries.provide(LACKING)
    assert " ".join(commands_run[-1]) == "apt-get install -y --no-install-recommends libegl1"


@on_linux
def test_other_users_get_the_one_command_to_run(commands_run, monkeypatch, capsys):
    monkeypatch.setattr(os, "geteuid", lambda: 1000)
    assert not system_libraries.provide(LACKING)
    assert not commands_run
    assert "sudo apt-get install -y --no-install-recommends libegl1\n" in capsys.readouterr().err


@on_linux
def test_the_desktop_entry_starts_the_copy_that_installed_it(tmp_path):
    bundle = tmp_path / "my games"
    shutil.copytree(SCRIPTS / "frozen", bundle / "share")
    (bundle / "share" / "evolomino.svg").touch()
    script = shutil.copy(SCRIPTS / "frozen" / "install-desktop-entry.sh", bundle)
    subprocess.run([script], env=os.environ | {"XDG_DATA_HOME": str(tmp_path)}, check=True)
    entry = (tmp_path / "applications" / "evolomino.desktop").read_text(encoding="utf-8")
    assert [line for line in entry.splitlines() if line.startswith("Exec=")] == [
        f'Exec="{bundle}/evolomino-gui" %F'
    ]
    assert (tmp_path / "mime" / "packages" / "evolomino.xml").is_file()
