"""Which files the user saved as a setter. Any other opens as a puzzle to solve, unspoiled."""

import hashlib
import os
from pathlib import Path
from typing import NamedTuple

from evolomino_gui.frame.settings import DRAFT_DIGESTS, DRAFT_FILES, PathList, Settings
from evolomino_gui.workspace.saved_file import SavedFile

# Hashes are cut short, since a thousand of them share one setting. At these lengths a chance
# match is still out of the question. Stored keys are found by their length, so it cannot change.
_DIGEST_LENGTH = 16
_KEY_LENGTH = 12
# Besides each file's latest content. An earlier one may live on as a moved file or a backup.
_MOST_EARLIER_VERSIONS = 1000


class _Version(NamedTuple):
    """What was saved at one path."""

    key: str
    digest: str


class OwnFiles:
    """A file is known by its content, wherever it is moved. The first release kept only paths."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._paths = PathList(settings, DRAFT_FILES)

    def __contains__(self, file: SavedFile) -> bool:
        self._settings.sync()
        versions = self._versions()
        if any(each.digest == file.digest[:_DIGEST_LENGTH] for each in versions):
            return True
        key = _key(file.path)
        return file.path in self._paths and all(each.key != key for each in versions)

    def add(self, file: SavedFile) -> None:
        self._paths.add(file.path)
        new = _Version(_key(file.path), file.digest[:_DIGEST_LENGTH])
        versions = [*(each for each in self._versions() if each != new), new]
        listed = set(map(_key, self._paths.paths))
        latest = {each.key: each for each in versions if each.key in listed}
        earlier = [each for each in versions if latest.get(each.key) != each]
        kept = [*earlier[-_MOST_EARLIER_VERSIONS:], *latest.values()]
        self._settings.set(DRAFT_DIGESTS, " ".join(f"{key}:{digest}" for key, digest in kept))
        self._settings.sync()

    def remove(self, path: Path) -> None:
        self._paths.remove(path)

    def _versions(self) -> list[_Version]:
        """Of those at one path, the latest comes last."""
        pairs = (word.partition(":") for word in self._settings.get(DRAFT_DIGESTS).split())
        return [_Version(key, digest) for key, _colon, digest in pairs]


def _key(path: Path) -> str:
    return hashlib.sha256(os.fsencode(path)).hexdigest()[:_KEY_LENGTH]
