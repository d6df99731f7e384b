# One folder with two programs. Run it through `dev.py bundle`, which first draws the icon.
import re
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_dynamic_libs, copy_metadata

HERE = Path(SPECPATH)
ROOT = HERE.parents[1]
sys.path.insert(0, str(ROOT))
from build_scripts import desktop

ICON = {"win32": "evolomino.ico", "darwin": "evolomino.icns"}.get(sys.platform)

UNUSED_MODULES = [
    "pandas", "matplotlib", "tkinter", "setuptools", "PIL", "IPython", "rich", "pytest", "playwright", "ssl", "yaml",
    "PySide6.QtNetwork", "PySide6.QtDBus", "PySide6.QtOpenGL", "PySide6.QtTest",
    # This would bring OpenSSL. Without it, hashlib uses Python's own SHA-256.
    "_hashlib",
]  # fmt: skip
UNUSED_FILES = re.compile(
    r"Qt6?(Quick|Qml|Pdf|VirtualKeyboard|EglFS|EglFs)|opengl32sw|\.po$"
    r"|plugins/(egldeviceintegrations|generic|tls|networkinformation)/"
    r"|Qt6Network\.dll|plugins/platforms/.*(direct2d|eglfs|linuxfb|minimal|vkkhr|vnc)"
    r"|plugins/imageformats/(?!.*svg)|qgtk3|qtvirtualkeyboard"
    r"|translations/qt(?!base_ja)[^/]*\.qm"
    # OpenCV's video on Windows, its data for finding faces, and its type stubs.
    r"|opencv_videoio_ffmpeg|^cv2/data/.*\.xml$|\.pyi$"
    # What only the GTK theme needs.
    r"|^lib(gtk|gdk|atk|atspi|cairo|pango|pixman|epoxy|harfbuzz|graphite|fribidi|thai|datrie)"
)

analysis = Analysis(
    [str(HERE / "launcher.py")],
    pathex=[str(ROOT), str(ROOT / "solver"), str(ROOT / "resources")],
    # Windows loads OR-Tools' libraries by path, where no analysis sees them.
    binaries=collect_dynamic_libs("ortools") if sys.platform == "win32" else [],
    datas=collect_data_files("evolomino_resources") + copy_metadata("evolomino"),
    hiddenimports=["evolomino_gui.sharing.headless"],
    excludes=UNUSED_MODULES,
    # Loose modules are shared by both programs, and pack smaller than a compressed archive.
    noarchive=True,
)


def used(entries):
    kept = [each for each in entries if not UNUSED_FILES.search(Path(each[0]).as_posix())]
    # This file of an editable install names the folder that it was built in.
    return [each for each in kept if not each[0].endswith("direct_url.json")]


def version_details(name):
    from PyInstaller.utils.win32 import versioninfo as info

    numbers = (*map(int, desktop.version().split(".")), 0)
    texts = {
        "ProductName": desktop.NAME,
        "FileDescription": desktop.NAME,
        "ProductVersion": desktop.version(),
        "FileVersion": desktop.version(),
        "OriginalFilename": f"{name}.exe",
    }
    table = info.StringTable("040904B0", [info.StringStruct(*each) for each in texts.items()])
    language = info.VarFileInfo([info.VarStruct("Translation", [0x409, 1200])])
    return info.VSVersionInfo(
        info.FixedFileInfo(numbers, numbers), [info.StringFileInfo([table]), language]
    )


archive = PYZ(analysis.pure)
programs = [
    EXE(
        archive,
        analysis.scripts,
        exclude_binaries=True,
        name=name,
        console=console,
        icon=ICON and str(ROOT / "build" / ICON),
        version=version_details(name) if sys.platform == "win32" else None,
    )
    for name, console in (("evolomino", True), ("evolomino-gui", False))
]
folder = COLLECT(*programs, used(analysis.binaries), used(analysis.datas), name="evolomino")
if sys.platform == "darwin":
    BUNDLE(
        folder,
        name=f"{desktop.NAME}.app",
        icon=str(ROOT / "build" / ICON),
        bundle_identifier=desktop.IDENTIFIER,
        info_plist=desktop.info_plist(),
    )
