"""Files, links and text, read into puzzles. A bad one becomes an error within the reading."""

import math
import time
from pathlib import Path
from threading import Event
from typing import NamedTuple

from evolomino.entry import Entry
from evolomino.errors import EvolominoError
from evolomino.formats import Format, Reading, is_text_argument, read_bytes, scan
from evolomino.formats.reading import located
from evolomino.scanning import needs_scanning
from evolomino_gui.workspace.saved_file import SavedFile, written_at
from evolomino_gui.workspace.tracing import Scanned

Input = Path | str | bytes


class Opened(NamedTuple):
    reading: Reading
    path: Path | None = None
    file: SavedFile | None = None
    """Set only if Save may write there: the file is in our format, and all of it was read."""
    scanned: Scanned | None = None
    """Set if the puzzle was read from a picture's pixels."""

    @property
    def is_pack(self) -> bool:
        return self.reading.format == Format.EVOPACK or len(self.reading.items) > 1

    @property
    def failed(self) -> bool:
        return bool(self.reading.items) and not self.reading.pack.entries

    @property
    def is_sure(self) -> bool:
        return self.scanned is None or self.scanned.scan.sure

    @property
    def marked_at(self) -> float:
        """When any marks in it were made. What is pasted counts as brand new."""
        if self.path:
            return written_at(self.path)
        return time.time() if self.is_pack else math.inf


def input_of(argument: str) -> Input:
    return argument if is_text_argument(argument) else Path(argument)


def read_input(given: Input, cancel: Event | None = None, *, scanning: bool = False) -> Opened:
    """Unless it is `scanning`, a picture is read only if it carries our data."""
    if scanning and isinstance(given, bytes) and needs_scanning(given):
        return _read_picture(given, cancel)
    if not isinstance(given, Path):
        return Opened(_parsed(given, cancel))
    try:
        content = read_bytes(given)
    except EvolominoError as error:
        return Opened(Reading(Format.LINK, [error]))
    if scanning and needs_scanning(content):
        return _read_picture(content, cancel, given.absolute())
    reading = _parsed(content, cancel, given.name)
    is_ours = reading.format == Format.EVOPACK or (
        reading.format == Format.EVOLOMINO and len(reading.items) == 1
    )
    is_whole = not (reading.errors or reading.is_carried)
    file = SavedFile.of(given, content) if is_ours and is_whole else None
    return Opened(reading, given.absolute(), file)


def _read_picture(content: bytes, cancel: Event | None, path: Path | None = None) -> Opened:
    try:
        scanned = Scanned.of(content, cancel)
    except EvolominoError as error:
        return Opened(Reading(Format.LINK, [located(error, path.name) if path else error]))
    return Opened(Reading(Format.LINK, [Entry(scanned.puzzle)]), path, scanned=scanned)


def _parsed(content: str | bytes, cancel: Event | None, name: str = "") -> Reading:
    try:
        return scan(content, cancel=cancel)
    except EvolominoError as error:
        return Reading(Format.LINK, [located(error, name) if name else error])
