"""Which files the user saved as a setter. Any other opens as a puzzle to solve, unspoiled."""

import hashlib
import os
from pathlib import Path

from evolomino_gui.frame.settings import DRAFT_DIGESTS, DRAFT_FILES, PathList, Settings
from evolomino_gui.workspace.saved_file import SavedFile

# Hashes are cut short, since a thousand of them share one setting. At these lengths a chance
# match is still out of the question. Stored keys are found by their length, so it cannot change.
_DIGEST_LENGTH = 16
_KEY_LENGTH = 12


class OwnFiles:
    """A file is known by its path, and by its content unless the first release saved it."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._paths = PathList(settings, DRAFT_FILES)

    def __contains__(self, file: SavedFile) -> bool:
        self._settings.sync()
        digest = self._digests().get(_key(file.path))
        return file.path in self._paths and file.digest.startswith(digest or "")

    def add(self, file: SavedFile) -> None:
        self._paths.add(file.path)
        digests = self._digests() | {_key(file.path): file.digest[:_DIGEST_LENGTH]}
        keys = [key for key in map(_key, self._paths.paths) if key in digests]
        self._settings.set(DRAFT_DIGESTS, " ".join(f"{key}:{digests[key]}" for key in keys))
        self._settings.sync()

    def remove(self, path: Path) -> None:
        self._paths.remove(path)

    def _digests(self) -> dict[str, str]:
        pairs = (word.partition(":") for word in self._settings.get(DRAFT_DIGESTS).split())
        return {key: digest for key, _colon, digest in pairs}


def _key(path: Path) -> str:
    return hashlib.sha256(os.fsencode(path)).hexdigest()[:_KEY_LENGTH]
