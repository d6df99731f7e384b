import plistlib
import subprocess
import sys
from pathlib import Path

import pytest

from build_scripts import bundle, desktop, installer, notices

dev = pytest.importorskip(
    "build_scripts.dev", exc_type=ImportError, reason="this Python has no venv"
)


@pytest.mark.parametrize(
    ("release", "machine", "words"),
    [
        ((3, 10), "win-amd64", "3.10"),
        ((3, 15), "linux-x86_64", "3.15"),
        ((3, 13), "win-arm64", "x86-64"),
    ],
)
def test_a_python_with_no_or_tools_is_refused_first(release, machine, words):
    assert words in dev.unsuitable(release, machine)
    assert not dev.unsuitable((3, 14), "win-amd64")


def test_what_a_failed_install_left_is_made_anew(tmp_path, monkeypatch):
    made, statuses = [], [1, 1, 0]
    monkeypatch.setattr(dev, "ENVIRONMENT", tmp_path)
    monkeypatch.setattr(dev, "PYTHON", tmp_path)
    monkeypatch.setattr(dev.venv, "create", lambda folder, **how: made.append(how["clear"]))
    monkeypatch.setattr(subprocess, "call", lambda *command, **how: statuses.pop(0))
    with pytest.raises(SystemExit):
        dev.install("")
    dev.install("")
    dev.install("")
    assert made == [True, True]


def test_an_environment_that_the_user_made_with_this_python_is_kept(tmp_path, monkeypatch):
    (tmp_path / "mine").touch()
    monkeypatch.setattr(dev, "ENVIRONMENT", tmp_path)
    monkeypatch.setattr(dev, "PYTHON", Path(sys.executable))
    monkeypatch.setattr(subprocess, "call", lambda *command, **how: 0)
    dev.install("")
    assert (tmp_path / "mine").exists()


def test_the_licences_ship_and_the_build_fails_without_them(tmp_path, monkeypatch):
    for name in ("whole", "lacking"):
        (tmp_path / name).mkdir()
    monkeypatch.setattr(notices, "_system_packages", lambda bundle: [])
    notices.write_notices(tmp_path / "whole")
    assert "LESSER GENERAL PUBLIC" in (tmp_path / "whole" / "licences" / "LGPL-3.txt").read_text()
    monkeypatch.setattr(notices, "TEXTS", tmp_path)
    with pytest.raises(SystemExit, match="LGPL-3"):
        notices.write_notices(tmp_path / "lacking")


def test_the_installer_says_that_it_needs_a_windows_bundle(tmp_path):
    with pytest.raises(SystemExit, match="no Windows bundle"):
        installer.build(tmp_path)


def test_the_mac_app_owns_both_file_types():
    info = plistlib.loads(plistlib.dumps(desktop.info_plist()))
    declared = {
        each["UTTypeIdentifier"]: each["UTTypeTagSpecification"]["public.filename-extension"]
        for each in info["UTExportedTypeDeclarations"]
    }
    owned = [declared[each["LSItemContentTypes"][0]] for each in info["CFBundleDocumentTypes"]]
    assert owned == [["evolomino"], ["evopack"]]


def test_the_mac_app_and_the_readme_name_the_oldest_macos_of_the_pinned_qt():
    oldest = desktop.info_plist()["LSMinimumSystemVersion"]
    assert f"macOS {oldest} or later" in (desktop.ROOT / "README.md").read_text(encoding="utf-8")
    # Another Qt may need another macOS.
    assert "PySide6_Essentials==6.12." in dev.CONSTRAINTS.read_text() and oldest == "14.4"


@pytest.fixture
def hdiutil_statuses(monkeypatch, tmp_path):
    """What each call of hdiutil is to end with. Once they are used up, it fails."""
    statuses = []
    monkeypatch.setattr(bundle, "APP", tmp_path)
    monkeypatch.setattr(Path, "symlink_to", lambda link, target: None)
    monkeypatch.setattr(bundle.time, "sleep", lambda seconds: None)
    monkeypatch.setattr(subprocess, "call", lambda command: statuses.pop(0) if statuses else 1)
    return statuses


def test_the_disk_image_is_tried_again_until_it_is_made(hdiutil_statuses):
    hdiutil_statuses += [1, 1, 0, 0]
    assert bundle.disk_image(Path("a.dmg")) == Path("a.dmg")
    assert hdiutil_statuses == [0]


def test_a_disk_image_that_cannot_be_made_fails_the_build(hdiutil_statuses):
    with pytest.raises(SystemExit, match="hdiutil failed"):
        bundle.disk_image(Path("a.dmg"))
