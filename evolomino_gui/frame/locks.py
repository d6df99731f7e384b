"""Lock files that count only while a running process holds them.

Qt judges a lock by the computer and process that its file names, so an empty file, one from
another computer, or one whose process number is in use again would look held for good. The
system's own lock on the open file cannot outlive its process, so that decides here.
"""

import stat
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QLockFile


class Lock:
    def __init__(self, path: Path) -> None:
        self._path = path
        self._file = QLockFile(str(path))
        # Age says nothing, since a window may stay open for weeks.
        self._file.setStaleLockTime(0)

    def take(self, patience_milliseconds: int = 0) -> bool:
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
        except OSError:
            return False
        self.remove_if_abandoned()
        return self._file.tryLock(patience_milliseconds)

    def remove_if_abandoned(self) -> None:
        with suppress(OSError):
            # A backup may have restored it read-only.
            self._path.chmod(self._path.stat().st_mode | stat.S_IWUSR)
            # Qt removes it only if the system says that no process holds it.
            self._file.removeStaleLockFile()

    def renew(self) -> None:
        """Put the file back if something has deleted it while it was held."""
        with suppress(OSError):
            if self._file.isLocked() and not self._path.exists():
                # Qt cannot let go of a lock without removing a file.
                self._path.touch()
                self.release()
                self.take()

    def release(self) -> None:
        self._file.unlock()
