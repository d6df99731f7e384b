"""Gathers the licence notices of everything that the standalone build contains."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from importlib.metadata import Distribution, distribution
from pathlib import Path

_WITH_OWN_TEXT = (
    "numpy",
    "opencv-python-headless",
    "ortools",
    "protobuf",
    "psutil",
    "segno",
    "tqdm",
)
_PACKAGES = ("PySide6_Essentials", "shiboken6", *_WITH_OWN_TEXT, "pyinstaller")
_LICENCE_FILE = re.compile(r"(?i)licen[cs]e|copying|notice")
# Qt's wheels hold only its commercial notice, and that of OR-Tools none for what it brings.
TEXTS = Path(__file__).with_name("licences")
_NEEDED = ("LGPL-3", "GPL-3", "LGPL-2.1", "Apache-2.0", "MPL-2.0", "EPL-2.0", "HiGHS", "ICU", "RE2")

_INTRODUCTION = """\
Evolomino's standalone build contains the software below. The licence texts are in this folder.

Qt and Qt for Python are used under the GNU LGPL version 3. They are shared libraries in
the PySide6 folder, which you may replace. Their source is at https://download.qt.io/, and the
licence is at https://www.gnu.org/licenses/lgpl-3.0.html. Qt brings ICU.

OR-Tools (Apache 2.0, https://github.com/google/or-tools) brings Abseil and SCIP (Apache 2.0),
Protocol Buffers and RE2 (BSD 3-Clause), COIN-OR Cbc, Cgl, Clp, Osi and CoinUtils (EPL 2.0, source
at https://github.com/coin-or), HiGHS (MIT), Eigen (MPL 2.0), zlib and bzip2.

OpenCV (Apache 2.0, https://github.com/opencv/opencv) brings the libraries that its folder lists.
On Linux and macOS they include FFmpeg (LGPL 2.1, source at https://ffmpeg.org/), as shared
libraries which you may replace.
"""


def write_notices(bundle: Path) -> None:
    folder = bundle / "licences"
    folder.mkdir()
    lines = [_INTRODUCTION, f"Python {platform.python_version()}: PSF licence"]
    for python in (sysconfig.get_path("stdlib"), sysconfig.get_config_var("installed_base")):
        _copy(Path(python, "LICENSE.txt"), folder / "Python" / "LICENSE.txt")
    lines += [_package_notice(distribution(name), folder) for name in _PACKAGES]
    for name in _NEEDED:
        _copy(TEXTS / f"{name}.txt", folder / f"{name}.txt")
    for package in _system_packages(bundle):
        _copy(Path("/usr/share/doc", package, "copyright"), folder / "system" / f"{package}.txt")
        lines.append(f"{package}: see system/{package}.txt")
    (folder / "README.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
    check_notices(bundle)


def check_notices(bundle: Path) -> None:
    wanted = [*(f"{name}.txt" for name in _NEEDED), "Python/LICENSE.txt", *_WITH_OWN_TEXT]
    if missing := [name for name in wanted if not (bundle / "licences" / name).exists()]:
        sys.exit(f"The build lacks the licence of: {', '.join(missing)}.")


def _package_notice(package: Distribution, folder: Path) -> str:
    for file in package.files or ():
        if _LICENCE_FILE.search(str(file)) and file.suffix not in (".py", ".pyc"):
            _copy(Path(file.locate()), folder / package.name / "-".join(file.parts[1:]))
    licences = package.metadata.get_all("License-Expression") or package.metadata.get_all("License")
    licence = licences[0].splitlines()[0] if licences else "see its folder"
    return f"{package.name} {package.version}: {licence}"


def _system_packages(bundle: Path) -> list[str]:
    """The Debian packages whose libraries PyInstaller took along."""
    if not shutil.which("dpkg-query"):
        return []
    patterns = [
        f"*/{file.name}"
        for file in (bundle / "_internal").glob("lib*.so*")
        if not file.is_symlink()
    ]
    found = subprocess.run(
        ["dpkg-query", "--search", *patterns], capture_output=True, text=True, check=False
    )
    return sorted({line.partition(":")[0] for line in found.stdout.splitlines()})


def _copy(source: Path, target: Path) -> None:
    if source.is_file():
        target.parent.mkdir(exist_ok=True)
        shutil.copyfile(source, target)
