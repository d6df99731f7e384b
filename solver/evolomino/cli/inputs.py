"""From the arguments to puzzles and seeds. A bad INPUT is reported, and the rest go on."""

import secrets
import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from evolomino.cli.output import Status, complain, short_names, warn
from evolomino.entry import Entry, Pack
from evolomino.errors import EvolominoError, FormatError
from evolomino.formats import Format, Reading, is_text_argument, read_bytes, scan
from evolomino.formats.files import within_limit
from evolomino.scanning import needs_scanning, scan_picture

# A link is cut to this many characters, to leave room for the answer on its line.
_LONGEST_LABEL = 70
# In JSON, an input's warnings are repeated for each of its puzzles, so a damaged pack needs a cap.
_MOST_WARNINGS = 10
# Enough that two runs all but never meet, and short enough to type again.
_RANDOM_SEEDS = 10**9


class Item(NamedTuple):
    argument: str
    place: int
    """The place among its argument's puzzles, from 0."""
    label: str
    content: Entry | EvolominoError
    warnings: list[str]
    """About its whole argument."""


def content_of(argument: str) -> bytes:
    """The bytes of a file, or of standard input."""
    if argument == "-":
        return within_limit(sys.stdin.buffer) if sys.stdin else b""
    return read_bytes(Path(argument))


def _read(argument: str) -> Reading:
    if is_text_argument(argument):
        return scan(argument)
    content = content_of(argument)
    if not needs_scanning(content):
        return scan(content)
    seen = scan_picture(content)
    if seen.puzzle is None or seen.verdict is None:
        raise FormatError(seen.message)
    reading = Reading(Format.LINK, [Entry(seen.puzzle, marks=seen.marks)])
    if not seen.sure:
        cells = f" Cells to check: {short_names(seen.doubts)}" if seen.doubts else ""
        reading.warn(f"The picture may be misread. {seen.message}{cells}")
    return reading


def readings(arguments: Sequence[str]) -> Iterator[tuple[str, Reading]]:
    for argument in arguments:
        try:
            reading = _read(argument)
        except EvolominoError as error:
            reading = Reading(Format.LINK, [error])
        if not reading.items:
            reading.add(EvolominoError("The pack holds no puzzle."))
        for warning in reading.warnings:
            warn(f"{_short(argument)}: {warning}")
        for refusal in reading.errors:
            complain(f"{_short(argument)}: {refusal}")
        yield argument, reading


def items(arguments: Sequence[str]) -> list[Item]:
    found = []
    for argument, reading in readings(arguments):
        for index, content in enumerate(reading.items):
            label = _short(argument) + (f" #{index + 1}" if len(reading.items) > 1 else "")
            if isinstance(content, Entry) and content.title:
                label += f" ({content.title})"
            found.append(Item(argument, index, label, content, reading.warnings[:_MOST_WARNINGS]))
    return found


def gathered(arguments: Sequence[str]) -> tuple[Pack, Status]:
    """Every puzzle that reads, as one pack. A single input keeps its own title and author."""
    found = [reading for _argument, reading in readings(arguments)]
    entries = tuple(entry for reading in found for entry in reading.pack.entries)
    status = Status.BAD_INPUT if any(reading.errors for reading in found) else Status.YES
    return replace(found[0].cover if len(found) == 1 else Pack(), entries=entries), status


def seed_of(options: Namespace) -> int:
    return secrets.randbelow(_RANDOM_SEEDS) if options.seed is None else int(options.seed)


def _short(argument: str) -> str:
    line = " ".join(argument.split())
    is_long_link = len(line) > _LONGEST_LABEL and ("?" in line or "\n" in argument)
    return line[: _LONGEST_LABEL - len("...")] + "..." if is_long_link else line
