"""The pictures that tabs were read from. Each is one file, named after its content."""

import hashlib
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from evolomino.errors import StorageError
from evolomino.formats import read_bytes
from evolomino_gui.workspace.store import Store

# How much of a hash names a picture.
_NAME_LENGTH = 32
NAME_PATTERN = f"[0-9a-f]{{{_NAME_LENGTH}}}"


class Album:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._folder = store.folder / "pictures"

    def keep(self, content: bytes) -> str:
        """Returns its name."""
        name = hashlib.sha256(content).hexdigest()[:_NAME_LENGTH]
        if self.read(name) != content:
            self._store.write_bytes(self._folder / name, lambda: content)
        return name

    def read(self, name: str) -> bytes:
        """Nothing, if the picture is lost. Any thread may call this."""
        path = self._folder / name
        if waiting := self._store.waiting_for(path):
            return waiting()
        try:
            return read_bytes(path)
        except StorageError:
            return b""

    def sweep(self, sessions: Iterable[Path]) -> None:
        """Delete the pictures that none of these files names. Closed tabs lose theirs.

        A file is searched as plain bytes, so that a damaged or a newer one keeps its pictures too.
        """
        with suppress(OSError):
            pictures = list(self._folder.iterdir())
            stored = b"".join(path.read_bytes() for path in sessions) if pictures else b""
            for picture in pictures:
                if picture.name.encode() not in stored:
                    picture.unlink()
