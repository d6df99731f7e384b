"""Where the open puzzle or pack came from, to tell what is unsaved and what others have changed."""

import hashlib
import os
import time
from dataclasses import dataclass
from pathlib import Path

from evolomino.errors import StorageError
from evolomino.formats import read_bytes


@dataclass(frozen=True)
class Origin:
    """A file, and its content when we last read or wrote it."""

    path: Path
    digest: str

    @classmethod
    def of(cls, path: Path, content: bytes) -> "Origin":
        return cls(path.absolute(), hashlib.sha256(content).hexdigest())

    def is_at_risk(self) -> bool:
        """Whether writing here would overwrite what another program has put there."""
        return self.exists() and not self.is_intact()

    def exists(self) -> bool:
        return os.path.exists(self.path)  # noqa: PTH110 (it never raises)

    def is_intact(self) -> bool:
        try:
            return Origin.of(self.path, read_bytes(self.path)) == self
        except StorageError:
            return False


def written_at(origin: Origin | None) -> float:
    """When a file's content was written. What is pasted counts as brand new."""
    try:
        return origin.path.stat().st_mtime if origin else time.time()
    except OSError:
        return 0.0
