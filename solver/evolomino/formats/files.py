"""Reading and writing files: bounded in size, whole or not at all, with plain errors."""

import errno
import os
import re
import secrets
import shutil
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from operator import methodcaller
from pathlib import Path
from typing import BinaryIO, TypeVar

from evolomino.errors import StorageError
from evolomino.formats.limits import MAX_BYTES, MAX_PICTURE_BYTES
from evolomino.formats.pictures import kind_of
from evolomino.language import _

Value = TypeVar("Value")

# Virus scanners and sync clients hold a file for a moment after it changes. Longer pauses, which
# are in seconds, outlast more of them and delay the error for a file that is locked for good.
_PAUSES_WHILE_LOCKED = (0.02, 0.05, 0.1, 0.2, 0.4)
_WINDOWS_SHARING_ERRORS = (32, 33)  # ERROR_SHARING_VIOLATION and ERROR_LOCK_VIOLATION.

# In characters. Each may take four bytes, and a name with its suffix has only 255.
_LONGEST_FILE_NAME = 60


def read_bytes(path: Path) -> bytes:
    """The file's content, up to one byte past the limit."""
    return read_whole(path, take=within_limit)


def within_limit(file: BinaryIO) -> bytes:
    """Up to one byte past the limit, which is higher for a picture."""
    content = file.read(MAX_BYTES + 1)
    if kind_of(content):
        content += file.read(MAX_PICTURE_BYTES - MAX_BYTES)
    return content


def read_whole(
    path: Path, *, take: Callable[[BinaryIO], bytes] = methodcaller("read"), patient: bool = True
) -> bytes:
    """If `patient`, a brief lock is waited out."""

    def read() -> bytes:
        with path.open("rb") as file:
            return take(file)

    try:
        return outwaiting_locks(read) if patient else read()
    except (OSError, ValueError) as error:
        message = _("Cannot read {path}: {cause}.")
        raise StorageError(
            message.format(path=path, cause=_cause_at(path, error, os.R_OK))
        ) from error


def write_atomically(path: Path, data: bytes) -> None:
    """Whenever the program or the disk gives out, the file is the old one or the new one."""
    try:
        if path.exists() and not path.is_file():
            # A pipe or a device cannot be replaced.
            path.write_bytes(data)
        else:
            _replace(path.resolve(), data)
    except (OSError, ValueError, RuntimeError) as error:
        message = _("Cannot write {path}: {cause}.")
        raise StorageError(
            message.format(path=path, cause=_cause_at(path, error, os.W_OK))
        ) from error


def _replace(path: Path, data: bytes) -> None:
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    temporary = path.with_name(f".evolomino-{secrets.token_hex(6)}.tmp")
    try:
        with temporary.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(path, temporary)
        try:
            outwaiting_locks(lambda: temporary.replace(path))
        except PermissionError as error:
            # We may write both the file and its folder, so someone must be holding it.
            raise OSError(errno.EBUSY, error.strerror) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def outwaiting_locks(operation: Callable[[], Value]) -> Value:
    for pause in _PAUSES_WHILE_LOCKED:
        try:
            return operation()
        except OSError as error:
            if error.errno not in (errno.EACCES, errno.EBUSY):
                raise
        time.sleep(pause)
    return operation()


def _cause_at(path: Path, error: Exception, access: int) -> str:
    """Windows says "permission denied" of a folder too, and of a file that is held open."""
    if isinstance(error, PermissionError):
        with suppress(OSError):
            if path.is_dir():
                error = OSError(errno.EISDIR, "")
            elif (
                sys.platform == "win32" and error.filename == str(path) and os.access(path, access)
            ):
                # There `os.access` knows nothing of access lists, so the two cannot be told apart.
                return _("another program is using it, or you lack permission")
    return cause_of(error)


def cause_of(error: Exception) -> str:
    if not isinstance(error, OSError):
        return _("the name is not a valid path")
    causes: dict[int | None, str] = {
        errno.ENOENT: _("there is no such file or folder"),
        errno.EISDIR: _("it is a folder"),
        errno.EACCES: _("it is read-only, or you lack permission"),
        errno.EROFS: _("the disk is read-only"),
        errno.ENOSPC: _("the disk is full"),
        errno.EBUSY: _("another program is using it"),
    }
    if getattr(error, "winerror", None) in _WINDOWS_SHARING_ERRORS:
        return causes[errno.EBUSY]
    return causes.get(error.errno, error.strerror or str(error))


def safe_file_name(title: str, fallback: str) -> str:
    """A title as a file name that is valid on every system, and stays in its folder."""
    name = re.sub(r'[\0-\x1f\x7f<>:"/\\|?*]+', " ", title)[:_LONGEST_FILE_NAME].strip(" .~")
    is_device = re.fullmatch(r"(?i)(con|prn|aux|nul|com\d|lpt\d) *(\..*)?", name)
    return fallback if is_device or not name else name
