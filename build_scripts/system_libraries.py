"""Finds the system libraries that Qt lacks on Linux, and installs them or says how to."""

import ctypes
import os
import shutil
import subprocess
import sys
from pathlib import Path

INSTALLERS = {
    "apt-get": ["apt-get", "install", "-y", "--no-install-recommends"],
    "dnf": ["dnf", "install", "-y"],
    "pacman": ["pacman", "-S", "--needed", "--noconfirm"],
}
# Each library's package, for each installer in the order above.
ALWAYS = {
    "libEGL.so.1": ("libegl1", "libglvnd-egl", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd-glx", "libglvnd"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2", "glib2"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon", "libxkbcommon"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig", "fontconfig"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs", "dbus"),
}
FOR_A_DISPLAY = {
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11", "libxkbcommon-x11"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms", "xcb-util-keysyms"),
    "libxcb-render-util.so.0": (
        "libxcb-render-util0",
        "xcb-util-renderutil",
        "xcb-util-renderutil",
    ),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb", "libxcb"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb", "libxcb"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb", "libxcb"),
    "libX11-xcb.so.1": ("libx11-xcb1", "libX11-xcb", "libx11"),
}
FONT = ("fonts-dejavu-core", "dejavu-sans-fonts", "ttf-dejavu")


def missing(*, display: bool) -> dict[str, tuple[str, str, str]]:
    wanted = ALWAYS | FOR_A_DISPLAY if display else ALWAYS
    absent = {library: packages for library, packages in wanted.items() if not _loads(library)}
    if not any(Path("/usr/share/fonts").rglob("*.[ot]t[fc]")):
        absent["a font"] = FONT
    return absent


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def provide(absent: dict[str, tuple[str, str, str]]) -> bool:
    """Whether it is worth going on."""
    print(f"Qt needs what this system lacks: {', '.join(absent)}.", file=sys.stderr)
    installer = next((name for name in INSTALLERS if shutil.which(name)), None)
    if installer is None:
        print("If the program does not start, install these first.", file=sys.stderr)
        return True
    column = list(INSTALLERS).index(installer)
    command = INSTALLERS[installer] + sorted({packages[column] for packages in absent.values()})
    if os.geteuid() != 0:
        print(f"Run this, then try again:\n\n    sudo {' '.join(command)}\n", file=sys.stderr)
        return False
    environment = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    if installer == "apt-get":
        subprocess.call(["apt-get", "update", "-qq"], env=environment)
    return subprocess.call(command, env=environment) == 0


if __name__ == "__main__" and sys.platform == "linux":
    lacking = missing(display="--no-display" not in sys.argv)
    sys.exit(0 if not lacking or provide(lacking) else 1)
