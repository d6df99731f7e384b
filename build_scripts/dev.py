"""Sets the project up and runs it. It needs only Python 3.11 to 3.14.

run [INPUT...]  open the window
test [ARGS]     run the tests; further arguments go to pytest
lint            ruff, oxlint, strict mypy, and the direction of imports
bench [ARGS]    the benchmark; see bench --help
bundle          build the standalone programs under dist/, and test them
installer       make the setup program from the Windows bundle in dist/
course ARGS     sort and grade the library's course again, or generate packs like it
pictures [ARGS] make the manual's pictures again; `pictures techniques` makes only theirs
translate       update and compile the translations
cli ARGS        the evolomino command
"""

# So that an old Python gets as far as being told that it is too old.
from __future__ import annotations

import hashlib
import os
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
CONSTRAINTS = ROOT / "build_scripts" / "constraints.txt"

# Each line is Python's arguments, or a program of the environment. The user's own end the last.
COMMANDS = {
    "run": [["-m", "evolomino_gui"]],
    "cli": [["-m", "evolomino"]],
    "test": [["-m", "pytest", "--numprocesses=auto", "--maxprocesses=4"]],
    "lint": [
        ["-m", "ruff", "check"],
        ["-m", "ruff", "format", "--check"],
        ["oxlint", "--deny-warnings", "resources/evolomino_resources/web"],
        ["-m", "mypy"],
        ["-c", "from importlinter.cli import lint_imports_command; lint_imports_command()"],
    ],
    "bench": [["-m", "build_scripts.bench"]],
    "bundle": [["-m", "build_scripts.bundle"]],
    "installer": [["-m", "build_scripts.installer"]],
    "course": [["-m", "build_scripts.course"]],
    "pictures": [["-m", "build_scripts.pictures"]],
    "translate": [["-m", "build_scripts.translate"]],
}
FOR_USERS = ("run", "cli")
# These take the user's own paths, so they stay in the user's folder.
IN_PLACE = ("run", "cli", "bench")


def unsuitable(release: tuple[int, ...], machine: str) -> str:
    """Why OR-Tools cannot be installed for this Python, if it cannot."""
    if not (3, 11) <= release <= (3, 14):
        return "Evolomino needs Python 3.11 to 3.14, and this is {}.{}.".format(*release)
    if machine in ("win32", "win-arm64"):
        return "On Windows, Evolomino needs the Python for x86-64. It runs on ARM computers too."
    return ""


def main(arguments: list[str]) -> int:
    if trouble := unsuitable(sys.version_info[:2], sysconfig.get_platform()):
        sys.exit(trouble)
    if not arguments or arguments[0] not in COMMANDS:
        print(__doc__)
        return 0 if arguments[:1] in (["-h"], ["--help"]) else 2
    command = arguments[0]
    if command == "installer":
        return subprocess.call([sys.executable, *COMMANDS[command][0]], cwd=ROOT)
    if command in ("run", "test", "bench", "bundle"):
        platform = "xcb" if command in ("run", "bundle") else "offscreen"
        check = [sys.executable, "-m", "build_scripts.system_libraries", platform]
        if subprocess.call(check, cwd=ROOT):
            return 1
    install("" if command in FOR_USERS else "[dev]")
    *earlier, last = COMMANDS[command]
    folder = None if command in IN_PLACE else ROOT
    for line in [*earlier, last + arguments[1:]]:
        if line[0].startswith("-"):
            status = subprocess.call([PYTHON, *line], cwd=folder)
        else:
            status = subprocess.call([PYTHON.parent / line[0], *line[1:]], cwd=folder)
        if status:
            return status
    return 0


def environment_is_of_this_python() -> bool:
    if Path(sys.prefix).resolve() == ENVIRONMENT.resolve():
        return True
    probe = [str(PYTHON), "-c", "import pip, sys; print(sys.version)"]
    try:
        version = subprocess.check_output(probe, text=True, stderr=subprocess.DEVNULL)
    except (OSError, subprocess.CalledProcessError):
        return False
    return version.strip() == sys.version


def install(extras: str) -> None:
    """Make the virtual environment, unless it is there and up to date."""
    inputs = (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes() + bytes(ROOT)
    digest = hashlib.sha256(inputs).hexdigest()
    stamp = ENVIRONMENT / "installed.txt"
    if (
        PYTHON.exists()
        and stamp.exists()
        and stamp.read_text() in (digest + extras, digest + "[dev]")
    ):
        return
    print("Installing the dependencies into .venv. This is needed only once.", file=sys.stderr)
    # An environment with no stamp is the user's own, or one whose install failed, perhaps because
    # of its Python. It is kept only if it has the Python that is running now.
    is_sound = (PYTHON.exists() and stamp.exists()) or environment_is_of_this_python()
    stamp.unlink(missing_ok=True)
    try:
        if not is_sound:
            venv.create(ENVIRONMENT, with_pip=True, clear=True, symlinks=os.name != "nt")
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"Cannot make a virtual environment: {error}\nOn Debian, install python3-venv.")
    pip = [
        str(PYTHON),
        "-m",
        "pip",
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "--editable",
        f".{extras}",
    ]
    if subprocess.call([*pip, "--constraint", str(CONSTRAINTS)], cwd=ROOT, stdout=sys.stderr):
        print(
            "The tested versions do not install here. Trying the nearest that do.", file=sys.stderr
        )
        if subprocess.call(pip, cwd=ROOT, stdout=sys.stderr):
            sys.exit("The dependencies could not be installed; pip's messages are above.")
    stamp.write_text(digest + extras)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
