"""Reading and writing files: bounded in size, whole or not at all, with plain errors."""

import errno
import os
import re
import secrets
import shutil
from contextlib import suppress
from pathlib import Path

from evolomino.errors import StorageError
from evolomino.formats.limits import MAX_BYTES
from evolomino.language import _


def read_bytes(path: Path) -> bytes:
    """The file's content, up to one byte past the limit."""
    try:
        with path.open("rb") as file:
            return file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        message = _("Cannot read {path}: {cause}.")
        raise StorageError(message.format(path=path, cause=cause_of(error))) from error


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
        raise StorageError(message.format(path=path, cause=cause_of(error))) from error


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
        temporary.replace(path)
    finally:
        with suppress(OSError):
            temporary.unlink()


def cause_of(error: Exception) -> str:
    if not isinstance(error, OSError):
        return _("the name is not a valid path")
    causes: dict[int | None, str] = {
        errno.ENOENT: _("there is no such file or folder"),
        errno.EISDIR: _("it is a folder"),
        errno.EACCES: _("it is read-only, or you lack permission"),
        errno.EROFS: _("the disk is read-only"),
        errno.ENOSPC: _("the disk is full"),
    }
    return causes.get(error.errno, error.strerror or str(error))


def safe_file_name(title: str, fallback: str) -> str:
    """A title as a file name that is valid on every system, and stays in its folder."""
    name = re.sub(r'[\0-\x1f\x7f<>:"/\\|?*]+', " ", title)[:60].strip(" .~")
    is_device = re.fullmatch(r"(?i)(con|prn|aux|nul|com\d|lpt\d) *(\..*)?", name)
    return fallback if is_device or not name else name
