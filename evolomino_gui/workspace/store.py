"""The program's own small files, written behind the window's back and never trusted on reading."""

import json
import secrets
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from evolomino.errors import EvolominoError, StorageError
from evolomino.formats import write_atomically
from evolomino.formats.json_text import Record, field, parse_leading
from evolomino.formats.native import check_version
from evolomino.language import _

Value = TypeVar("Value")

VERSION = 1


class Store:
    def __init__(self, folder: Path, on_trouble: Callable[[str], None]) -> None:
        """`on_trouble` may be called on any thread."""
        self.folder = folder
        self._on_trouble = on_trouble
        self._writer = ThreadPoolExecutor(1, "autosave")
        self._waiting: dict[Path, Callable[[], Record]] = {}
        self._failing = False

    def read(self, path: Path, parse: Callable[[Record], Value]) -> Value | None:
        """None if there is no such file. A damaged one is set aside, out of harm's way."""
        try:
            content = parse_leading(path.read_text(encoding="utf-8"))[0]
            check_version(field(content, "version", int), VERSION)
            return parse(content)
        except (FileNotFoundError, NotADirectoryError):
            return None
        except (OSError, UnicodeError, EvolominoError) as error:
            message = _(
                "Automatically saved work could not be read, and is kept as {path}. {cause}"
            )
            cause = str(error) if isinstance(error, EvolominoError) else ""
            self._on_trouble(message.format(path=set_aside(path), cause=cause))
            return None

    def write(self, path: Path, content: Callable[[], Record]) -> None:
        """`content` runs later, on another thread, unless a newer write overtakes it."""
        self._waiting[path] = content
        self._writer.submit(self._write_now, path)

    def flush(self) -> bool:
        """Wait for the writes, and tell whether the last one succeeded."""
        self._writer.submit(lambda: None).result()
        return not self._failing

    def _write_now(self, path: Path) -> None:
        if (content := self._waiting.pop(path, None)) is None:
            return
        with suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
        try:
            write_atomically(path, json.dumps({"version": VERSION, **content()}).encode())
        except StorageError as error:
            if not self._failing:
                message = _(
                    "Your work cannot be saved automatically. Use Save As to keep it. {cause}"
                )
                self._on_trouble(message.format(cause=error))
            self._failing = True
        else:
            self._failing = False


def set_aside(path: Path) -> Path:
    aside = path.with_name(f"{path.name}.{secrets.token_hex(3)}.damaged")
    try:
        return path.rename(aside)
    except OSError:
        return path
