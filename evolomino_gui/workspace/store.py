"""The program's own small files, written on another thread and checked when they are read."""

import hashlib
import json
import secrets
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from threading import Lock
from typing import TypeVar

from evolomino.errors import EvolominoError, StorageError
from evolomino.formats import write_atomically, write_link
from evolomino.formats.files import read_whole
from evolomino.formats.json_text import Record, field, parse_leading
from evolomino.formats.native import check_version
from evolomino.language import _
from evolomino.puzzle import Puzzle

Value = TypeVar("Value")
Tell = Callable[[str], None]

# How much of a hash names a puzzle. What is stored is found by it, so it can never change.
_NAME_LENGTH = 32


class Store:
    def __init__(self, folder: Path, on_trouble: Tell, on_remark: Tell) -> None:
        """Both may be called on any thread."""
        self.folder = folder
        self.on_trouble = on_trouble
        self._on_remark = on_remark
        self._newer: set[Path] = set()
        """The files that a newer version has written. They are never written or moved."""
        self._writer = ThreadPoolExecutor(1, "autosave")
        self._lock = Lock()
        self._unwritten: dict[Path, Callable[[], bytes]] = {}
        self._is_due = False
        """Whether the writer has been asked to run, and has not yet begun."""
        self._is_failing = False
        """Whether the last round of writes failed. The user is told only of the first."""

    def read(
        self, path: Path, newest: int, parse: Callable[[Record], Value], *, patient: bool = False
    ) -> Value | None:
        """None if there is no such file, or it is a newer version's. A damaged one is set aside.

        Raises StorageError if the system will not read it now, which says nothing of its health.
        """
        try:
            data = read_whole(path, patient=patient)
        except StorageError as error:
            if isinstance(error.__cause__, FileNotFoundError | NotADirectoryError):
                return None
            raise
        try:
            content = parse_leading(data.decode())[0]
            version = field(content, "version", int)
            if version > newest:
                self._leave_alone(path)
                return None
            check_version(version, newest)
            return parse(content)
        except (UnicodeError, EvolominoError) as error:
            message = _(
                "Evolomino could not read some of your stored work, and has kept the file as "
                "{path}. {cause}"
            )
            cause = str(error) if isinstance(error, EvolominoError) else ""
            self.on_trouble(message.format(path=set_aside(path), cause=cause))
            return None

    def write(self, path: Path, content: Callable[[], Record]) -> None:
        """`content` runs later, on another thread, unless a newer write overtakes it."""
        self.write_bytes(path, lambda: json.dumps(content()).encode())

    def write_bytes(self, path: Path, content: Callable[[], bytes]) -> None:
        with self._lock:
            self._unwritten[path] = content
        self.retry()

    def waiting_for(self, path: Path) -> Callable[[], bytes] | None:
        """What is still to be written there."""
        return self._unwritten.get(path)

    def retry(self) -> None:
        """A write that failed is tried again with each later one, and at each call of this."""
        with self._lock:
            if self._unwritten and not self._is_due:
                self._is_due = True
                self._writer.submit(self._write_all)

    def is_unwritten(self, path: Path) -> bool:
        """Whether the file lacks what was last given to `write` for it, if anything was."""
        return path in self._unwritten or path in self._newer

    def flush(self) -> bool:
        """Wait for the writes, and tell whether all of them have succeeded."""
        self.retry()
        self._writer.submit(lambda: None).result()
        return not self._unwritten

    def _leave_alone(self, path: Path) -> None:
        with self._lock:
            is_first = not self._newer
            self._newer.add(path)
        if is_first:
            self._on_remark(newer_files_are_left())

    def _write_all(self) -> None:
        with self._lock:
            self._is_due = False
            waiting = dict(self._unwritten)
        failure = None
        for path, content in waiting.items():
            with suppress(OSError):
                path.parent.mkdir(parents=True, exist_ok=True)
            try:
                # Making the content may read the file, and so find that it is newer.
                data = content()
                if path not in self._newer:
                    write_atomically(path, data)
            except StorageError as error:
                failure = error
                continue
            with self._lock:
                if self._unwritten[path] is content:
                    del self._unwritten[path]
        if failure and not self._is_failing:
            self.on_trouble(cannot_keep(failure))
        self._is_failing = failure is not None


def name_of(puzzle: Puzzle) -> str:
    return hashlib.sha256(write_link(puzzle).encode()).hexdigest()[:_NAME_LENGTH]


def cannot_keep(cause: StorageError) -> str:
    message = _("Evolomino cannot save your work automatically. Use Save As to keep it. {cause}")
    return message.format(cause=cause)


def newer_files_are_left() -> str:
    return _(
        "A newer version of Evolomino stored some of your tabs, games or settings. This version "
        "leaves those files as they are, and does not save changes to them. Use the newer version "
        "to go on with that work."
    )


def set_aside(path: Path) -> Path:
    aside = path.with_name(f"{path.name}.{secrets.token_hex(3)}.damaged")
    try:
        return path.rename(aside)
    except OSError:
        return path
