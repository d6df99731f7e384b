"""Builds the standalone programs under dist/, tests them, and packs them for download."""

import json
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import time
from importlib.metadata import version
from pathlib import Path

import PyInstaller.__main__
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from build_scripts.notices import write_notices
from evolomino_resources import ICONS

ROOT = Path(__file__).resolve().parents[1]
FROZEN = ROOT / "build_scripts" / "frozen"
BUILD = ROOT / "build"
DIST = ROOT / "dist"
APP = DIST / "Evolomino.app"
BUNDLE = APP / "Contents" / "MacOS" if sys.platform == "darwin" else DIST / "evolomino"

_ICON_SIDE = 256  # The largest that an .ico file holds.
# For each command of the smoke test. More suits a slower builder, and reports a hang later.
_SMOKE_TEST_SECONDS = 120
# On GitHub's Macs, hdiutil now and then finds the disk busy. More tries report a real fault later.
_DISK_IMAGE_TRIES = 8
_SECONDS_BETWEEN_TRIES = 10


def main() -> None:
    shutil.rmtree(DIST, ignore_errors=True)
    draw_icons()
    PyInstaller.__main__.run(
        [
            str(FROZEN / "evolomino.spec"),
            "--noconfirm",
            "--log-level=WARN",
            f"--distpath={DIST}",
            f"--workpath={BUILD}",
        ]
    )
    write_notices(APP / "Contents" / "Resources" if sys.platform == "darwin" else BUNDLE)
    if sys.platform == "linux":
        add_desktop_files()
    elif sys.platform == "win32":
        shutil.copy(BUILD / "evolomino.ico", BUNDLE)
    else:
        # The licences have changed the app since PyInstaller signed it.
        subprocess.check_call(["codesign", "--force", "--deep", "--sign", "-", APP])
    smoke_test()
    name = f"evolomino-{version('evolomino')}-{platform.system()}-{platform.machine()}".lower()
    if sys.platform == "darwin":
        print(disk_image(DIST / f"{name}.dmg"))
    elif sys.platform == "linux":
        # A zip file would lose the symbolic links among the libraries.
        print(shutil.make_archive(str(DIST / name), "gztar", DIST, BUNDLE.name))
    else:
        print(f"{BUNDLE} is ready for `dev.py installer`.")


def disk_image(path: Path) -> Path:
    with tempfile.TemporaryDirectory() as name:
        shutil.copytree(APP, Path(name, APP.name), symlinks=True)
        Path(name, "Applications").symlink_to("/Applications")
        options = ["-volname", "Evolomino", "-srcfolder", name, "-format", "UDZO"]
        for tries_left in reversed(range(_DISK_IMAGE_TRIES)):
            # A failed try may have left a file, which -ov replaces.
            if subprocess.call(["hdiutil", "create", "-ov", *options, path]) == 0:
                return path
            if tries_left:
                time.sleep(_SECONDS_BETWEEN_TRIES)
    sys.exit(f"hdiutil failed {_DISK_IMAGE_TRIES} times to make the disk image.")


def draw_icons() -> None:
    image = QImage(_ICON_SIDE, _ICON_SIDE, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICONS / "evolomino.svg")).render(painter)
    BUILD.mkdir(exist_ok=True)
    for suffix in ("ico", "icns"):
        if not image.save(str(BUILD / f"evolomino.{suffix}")):
            sys.exit(f"Qt could not write the .{suffix} icon.")


def add_desktop_files() -> None:
    (BUNDLE / "share").mkdir()
    for file in (FROZEN / "evolomino.desktop", FROZEN / "evolomino.xml", ICONS / "evolomino.svg"):
        shutil.copy(file, BUNDLE / "share")
    shutil.copy(FROZEN / "install-desktop-entry.sh", BUNDLE)


def smoke_test() -> None:
    """Run both programs from an empty folder, with no Python on the path."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        kept = ("SYSTEMROOT", "TEMP", "TMP", "DISPLAY", "XAUTHORITY")
        environment = {key: os.environ[key] for key in kept if key in os.environ}
        environment |= {
            "PATH": name,
            "HOME": name,
            "USERPROFILE": name,
            "EVOLOMINO_HOME": name,
            "LANG": "C.UTF-8",
        }
        if sys.platform == "linux" and "DISPLAY" not in environment:
            environment["QT_QPA_PLATFORM"] = "offscreen"

        def run(program: str, *arguments: str) -> str:
            command = [str(BUNDLE / program), *arguments]
            return subprocess.check_output(
                command, cwd=folder, env=environment, text=True, timeout=_SMOKE_TEST_SECONDS
            )

        run("evolomino", "generate", "--size=6x6", "--seed=1", "--count=2", "-o", "two.evopack")
        for backend in ("cp-sat", "scip", "cbc", "bop"):
            answers = run(
                "evolomino",
                "verify",
                "two.evopack",
                "--json",
                "--model=paper",
                f"--backend={backend}",
            )
            if [json.loads(line)["verdict"] for line in answers.splitlines()] != ["unique"] * 2:
                sys.exit(f"The frozen program gave a wrong verdict on {backend}.")
        run("evolomino", "convert", "two.evopack", "--to=pdf", "-o", "command.pdf")
        run("evolomino", "convert", "two.evopack", "--to=html", "-o", "page.html")
        run("evolomino", "verify", "page.html")
        run("evolomino", "convert", "two.evopack", "--to=png", "-o", "board.png")
        # As a chat service would, this drops the puzzle that the PNG carries.
        QImage(str(min(folder.glob("board*.png")))).save(str(folder / "board.jpg"))
        run("evolomino", "scan", "board.jpg")
        run("evolomino-gui", "--self-test", "window.pdf")
        for pdf in ("command.pdf", "window.pdf"):
            if not (folder / pdf).read_bytes().startswith(b"%PDF"):
                sys.exit(f"The frozen program wrote no {pdf}.")
    print("The smoke test passed.")


if __name__ == "__main__":
    main()
