"""What Qt needs of a Linux system, and what to tell a user whose system lacks some of it.

It imports only the standard library, as `dev.py` asks here before anything is installed.
"""

import ctypes
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Collection
from contextlib import suppress
from pathlib import Path

_INSTALLERS = {
    "apt-get": ["apt-get", "install", "-y", "--no-install-recommends"],
    "dnf": ["dnf", "install", "-y"],
    "pacman": ["pacman", "-S", "--needed", "--noconfirm"],
}
# Each library's package, for each installer in the order above.
_ALWAYS = {
    "libEGL.so.1": ("libegl1", "libglvnd-egl", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd-glx", "libglvnd"),
    "libX11.so.6": ("libx11-6", "libX11", "libx11"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2", "glib2"),
    "libgthread-2.0.so.0": ("libglib2.0-0", "glib2", "glib2"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon", "libxkbcommon"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig", "fontconfig"),
    "libfreetype.so.6": ("libfreetype6", "freetype", "freetype2"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs", "dbus"),
    "libzstd.so.1": ("libzstd1", "libzstd", "zstd"),
}
_FOR_X11 = {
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
    "libxcb-util.so.1": ("libxcb-util1", "xcb-util", "xcb-util"),
    "libxcb.so.1": ("libxcb1", "libxcb", "libxcb"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb", "libxcb"),
    "libxcb-render.so.0": ("libxcb-render0", "libxcb", "libxcb"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb", "libxcb"),
    "libxcb-shm.so.0": ("libxcb-shm0", "libxcb", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb", "libxcb"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb", "libxcb"),
    "libX11-xcb.so.1": ("libx11-xcb1", "libX11-xcb", "libx11"),
}
_FOR_WAYLAND = {
    "libwayland-client.so.0": ("libwayland-client0", "libwayland-client", "wayland"),
    "libwayland-cursor.so.0": ("libwayland-cursor0", "libwayland-cursor", "wayland"),
}
_FOR_PLATFORM = {"xcb": _FOR_X11, "wayland": _FOR_WAYLAND}
_FONT = "a font"
_PACKAGES = {
    **_ALWAYS,
    **_FOR_X11,
    **_FOR_WAYLAND,
    _FONT: ("fonts-dejavu-core", "dejavu-sans-fonts", "ttf-dejavu"),
}

_NOT_FOUND = re.compile(r"(lib[^\s/:]+): cannot open shared object file")
# Programs that show a message without our Qt. Each takes the text as its last argument.
_MESSAGE_BOXES = (
    ["zenity", "--error", "--title=Evolomino", "--no-markup", "--text"],
    ["kdialog", "--title=Evolomino", "--error"],
    ["notify-send", "--urgency=critical", "Evolomino"],
    ["xmessage", "-center"],
)


def missing(platform: str) -> set[str]:
    """All that Qt lacks on one of its platforms, such as "xcb" or "offscreen"."""
    absent = set()
    for library in _ALWAYS | _FOR_PLATFORM.get(platform, {}):
        if error := _error_in_loading(library):
            absent.add(_library_named_in(error) or library)
    if not any(Path("/usr/share/fonts").rglob("*.[ot]t[fc]")):
        absent.add(_FONT)
    return absent


def missing_after(error: Exception, platform: str) -> set[str]:
    """Empty if the error has another cause. The loader itself names only the first library."""
    library = _library_named_in(error)
    return {library, *missing(platform)} if library else set()


def platforms_in_turn() -> list[str]:
    """Those that Qt will try for a window."""
    if chosen := os.environ.get("QT_QPA_PLATFORM"):
        return [each.partition(":")[0] for each in chosen.split(";")]
    if os.environ.get("WAYLAND_DISPLAY") or os.environ.get("XDG_SESSION_TYPE") == "wayland":
        return ["wayland", "xcb"]
    return ["xcb"]


def missing_for_plugins(plugins: Path, platforms: Collection[str]) -> set[str]:
    """Empty if one of the platforms' plugins loads. Qt would abort, and blame a fixed library."""
    absent = set[str]()
    if sys.platform == "linux":
        for platform in platforms:
            for plugin in plugins.glob(f"platforms/libq{platform}*.so"):
                error = _error_in_loading(str(plugin))
                if error is None:
                    return set()
                absent = missing_after(error, platform)
    return absent


def install_command(absent: Collection[str]) -> list[str]:
    """Empty if we know neither the system's installer nor the packages."""
    known = [_PACKAGES[name] for name in absent if name in _PACKAGES]
    for column, (installer, command) in enumerate(_INSTALLERS.items()):
        if known and shutil.which(installer):
            return command + sorted({packages[column] for packages in known})
    return []


def advice(absent: Collection[str]) -> str:
    lack = f"Evolomino needs what this system lacks: {', '.join(sorted(absent))}."
    command = install_command(absent)
    if not command:
        return f"{lack}\nInstall that with the system's package manager, then try again."
    if os.geteuid() != 0:
        command.insert(0, "sudo")
    return f"{lack}\nRun this, then try again:\n\n    {' '.join(command)}\n"


def announce(message: str) -> None:
    """On standard error, and in a box if no terminal shows that, as after a start from a menu."""
    print(message, file=sys.stderr)
    box = next((each for each in _MESSAGE_BOXES if shutil.which(each[0])), None)
    if box is None or (sys.stderr and sys.stderr.isatty()):
        return
    environment = dict(os.environ)
    if getattr(sys, "frozen", False):
        # The bundle's libraries would clash with the system's in another program.
        environment["LD_LIBRARY_PATH"] = environment.get("LD_LIBRARY_PATH_ORIG", "")
    silent = subprocess.DEVNULL
    with suppress(OSError):
        subprocess.Popen([*box, message], env=environment, stdout=silent, stderr=silent)


def _error_in_loading(library: str) -> OSError | None:
    try:
        ctypes.CDLL(library)
    except OSError as error:
        return error
    return None


def _library_named_in(error: Exception) -> str:
    # In the frozen program, the loader's words are in the error's cause.
    found = _NOT_FOUND.search(f"{error} {error.__cause__}")
    return found[1] if found else ""
