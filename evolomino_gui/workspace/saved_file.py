"""A document's file, with enough of it remembered to tell when others have changed it."""

import hashlib
import os
from dataclasses import dataclass, field
from pathlib import Path

from evolomino.errors import StorageError
from evolomino.formats import read_bytes


@dataclass(frozen=True)
class SavedFile:
    """A file, and its content when we last read or wrote it."""

    path: Path
    digest: str
    dated: float = field(default=-1.0, compare=False)

    @classmethod
    def of(cls, path: Path, content: bytes) -> "SavedFile":
        return cls(path.absolute(), hashlib.sha256(content).hexdigest(), written_at(path))

    def seems_intact(self) -> bool:
        """Quick, since a file whose date is the same is not read."""
        return written_at(self.path) == self.dated or self.is_intact()

    def is_at(self, path: Path) -> bool:
        return _real_name(path) == _real_name(self.path)

    def is_same_as(self, other: "SavedFile") -> bool:
        """Unlike `==`, this sees through links."""
        return self.digest == other.digest and self.is_at(other.path)

    def is_at_risk(self) -> bool:
        """Whether writing here would overwrite what another program has put there."""
        return self.exists() and not self.is_intact()

    def exists(self) -> bool:
        return os.path.exists(self.path)  # noqa: PTH110 (it never raises)

    def is_intact(self) -> bool:
        try:
            return SavedFile.of(self.path, read_bytes(self.path)) == self
        except StorageError:
            return False


def _real_name(path: Path) -> str:
    return os.path.normcase(os.path.realpath(path))


def written_at(path: Path) -> float:
    try:
        return path.stat().st_mtime
    except OSError:
        return 0.0
