"""Turns the Windows bundle in dist/ into one setup program there. It needs only NSIS."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from build_scripts.desktop import ROOT, version
from build_scripts.notices import check_notices

LARGEST = 60_000_000
"""In bytes. A higher limit leaves room to grow, and lets an unused library slip in unnoticed."""


def build(dist: Path) -> Path:
    bundle = dist / "evolomino"
    setup = dist / f"evolomino-{version()}-windows-setup.exe"
    if not (bundle / "evolomino-gui.exe").is_file():
        sys.exit(f"There is no Windows bundle in {bundle}. Run `dev.py bundle` on Windows first.")
    check_notices(bundle)
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    if not (makensis := shutil.which("makensis") or shutil.which("makensis", path=usual)):
        sys.exit("NSIS is not installed. On Debian, it is the package nsis.")
    kilobytes = sum(file.stat().st_size for file in bundle.rglob("*")) // 1024
    values = {"VERSION": version(), "BUNDLE": bundle, "SETUP": setup, "KILOBYTES": kilobytes}
    script = ROOT / "build_scripts" / "frozen" / "evolomino.nsi"
    defines = [f"-D{name}={value}" for name, value in values.items()]
    if subprocess.call([makensis, "-V2", "-INPUTCHARSET", "UTF8", *defines, str(script)]):
        sys.exit("NSIS could not make the installer; its messages are above.")
    if setup.stat().st_size > LARGEST:
        sys.exit(
            f"{setup} is over {LARGEST // 10**6} MB. Something unused has got into the bundle."
        )
    return setup


if __name__ == "__main__":
    made = build(ROOT / "dist")
    print(f"{made}: {made.stat().st_size / 1e6:.0f} MB")
