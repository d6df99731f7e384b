"""What Windows and macOS are told of the program: its name, version and file types."""

import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
NAME = "Evolomino"
IDENTIFIER = "org.evolomino.Evolomino"
FILE_TYPES = {"evolomino": "Evolomino puzzle", "evopack": "Evolomino pack"}
OLDEST_MACOS = "14.4"
"""What the Qt in constraints.txt needs. An older Mac then says so, where the app would crash."""


def version() -> str:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    return str(project["project"]["version"])


def info_plist() -> dict[str, object]:
    return {
        "CFBundleExecutable": "evolomino-gui",
        "CFBundleShortVersionString": version(),
        "CFBundleVersion": version(),
        "CFBundleLocalizations": ["en", "ja"],
        "LSApplicationCategoryType": "public.app-category.puzzle-games",
        "LSMinimumSystemVersion": OLDEST_MACOS,
        # PyInstaller would hide the app from the Dock, as it holds a console program too.
        "LSBackgroundOnly": False,
        "NSHighResolutionCapable": True,
        "CFBundleDocumentTypes": [
            {
                "CFBundleTypeName": name,
                "CFBundleTypeRole": "Editor",
                "CFBundleTypeIconFile": "evolomino.icns",
                "LSHandlerRank": "Owner",
                "LSItemContentTypes": [f"{IDENTIFIER}.{suffix}"],
            }
            for suffix, name in FILE_TYPES.items()
        ],
        "UTExportedTypeDeclarations": [
            {
                "UTTypeIdentifier": f"{IDENTIFIER}.{suffix}",
                "UTTypeDescription": name,
                "UTTypeConformsTo": ["public.json"],
                "UTTypeTagSpecification": {"public.filename-extension": [suffix]},
            }
            for suffix, name in FILE_TYPES.items()
        ],
    }
