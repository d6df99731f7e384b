"""The files that ship with the program: icons, puzzle packs, translations and the web page."""

from pathlib import Path

ICONS = Path(__file__).with_name("icons")
PACKS = Path(__file__).with_name("packs")
KEY_TECHNIQUES = PACKS / "key-techniques.json"
TRANSLATIONS = Path(__file__).with_name("translations")
WEB = Path(__file__).with_name("web")
