"""pzprv3, the file format of puzz.link, in its many-line, one-line and link forms.

After a header come the rows and columns, then grids of clues, horizontal steps, vertical steps and
marks.
"""

import json
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice
from typing import Any
from urllib.parse import unquote

from evolomino.entry import Detail, Entry, details_from
from evolomino.errors import EvolominoError, FormatError
from evolomino.formats.directions import Move, arrows_from, beside, steps_of
from evolomino.formats.json_text import parse_leading, record, text_field
from evolomino.formats.limits import JSON_STRING, MAX_PUZZLES, Allowance, check_puzzle_count
from evolomino.formats.link import check_genre, empty_board
from evolomino.formats.reading import Format, Reading, located, quoted, title_in
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Marks, Puzzle

HEADER = re.compile(
    r"(?<![\w.])pzprv3(?:\.[0-9]{1,3})?(?=[^\S\n]*\n\s*[\w-]+\s+\d|/\w|%2f|\s*\Z|\s+evolo?mino)",
    re.IGNORECASE,
)

# What pzprjs calls each detail. It has no title, and passes over keys that it does not know.
_METADATA_KEYS = {
    Detail.TITLE: "title",
    Detail.AUTHOR: "author",
    Detail.SOURCE: "source",
    Detail.GRADE: "hard",
    Detail.NOTES: "comment",
}
_SECTION = re.compile(r"(?:^|(?<=[\s/]))(info|history):\s*(?=\{)", re.IGNORECASE)
_LINE = re.compile(r"[^\n/]+")
_Grid = dict[Cell, str]
# How an arrow crosses the border to the right of a cell, or below it.
_BACKWARD = "1"
_FORWARD = "2"


def write_pzprv3(entry: Entry) -> str:
    puzzle = entry.puzzle
    steps = steps_of(puzzle)
    rows, columns = puzzle.rows, puzzle.columns

    def grid(height: int, width: int, tokens: _Grid, blank: str) -> Iterator[str]:
        for row in range(height):
            yield "".join(tokens.get((row, column), blank) + " " for column in range(width))

    def borders(direction: str) -> _Grid:
        backward = {end: _BACKWARD for start, end in steps if start == beside(end, direction)}
        forward = {start: _FORWARD for start, end in steps if end == beside(start, direction)}
        return backward | forward

    clues = dict.fromkeys(puzzle.shaded, "#") | dict.fromkeys(puzzle.givens, "0")
    marks = dict.fromkeys(entry.marks.squares, "0") | dict.fromkeys(entry.marks.dots, "+")
    lines = [
        *("pzprv3", "evolmino", str(rows), str(columns)),
        *grid(rows, columns, clues, "."),
        *grid(rows, columns - 1, borders("R"), "0"),
        *grid(rows - 1, columns, borders("D"), "0"),
        *grid(rows, columns, marks, "."),
    ]
    metadata = [
        f'"{key}":{_escaped(entry.detail(detail))}'
        for detail, key in _METADATA_KEYS.items()
        if entry.detail(detail)
    ]
    if metadata:
        lines.append('info:{"metadata":{' + ",".join(metadata) + "}}")
    return "\n".join(lines) + "\n"


def _escaped(text: str) -> str:
    """pzprjs turns slashes into line breaks and counts braces, even inside strings."""
    literal = json.dumps(text, ensure_ascii=False)
    return re.sub("[/{}]|(?i:p(?=zprv3))", lambda found: f"\\u{ord(found[0]):04x}", literal)


def read_pzprv3(text: str, allowance: Allowance) -> Reading:
    reading = Reading(Format.PZPRV3, allowance=allowance)
    headers = list(islice(HEADER.finditer(text), MAX_PUZZLES + 1))
    check_puzzle_count(len(headers))
    ends = [header.start() for header in headers[1:]] + [len(text)]
    for number, (header, end) in enumerate(zip(headers, ends, strict=True), 1):
        # Among several puzzles, a message names the puzzle and counts lines from its header.
        first_line = 1
        if len(headers) == 1:
            first_line += text.count("\n", 0, header.start())
        try:
            entry = read_after_header(text[header.end() : end], first_line, reading.warn)
        except EvolominoError as error:
            place = _("Puzzle {number}").format(number=number)
            reading.add(located(error, place) if len(headers) > 1 else error)
            continue
        above = text[: header.start()] if number == 1 else ""
        if above.endswith("\n") and not entry.title:
            entry = replace(entry, title=title_in(above))
        reading.add(entry)
    return reading


def has_many_lines(text: str) -> bool:
    """Whether a puzzle stands in the text as a file holds it, not in the one-line form."""
    return any(not text.startswith(("/", "%"), found.end()) for found in HEADER.finditer(text))


def other_text(text: str) -> str:
    """The text without the headers and metadata, so that a link left in it is another puzzle."""
    if section := _SECTION.search(text):
        text = text[: section.start()] + JSON_STRING.sub("", text[section.start() :])
    return HEADER.sub("", text)


def read_after_header(text: str, first_line: int, warn: Callable[[str], None]) -> Entry:
    if text.startswith(("/", "%")):
        address = text.split(maxsplit=1)[0]
        if "%" in address:
            text = unquote(address)
    section = _SECTION.search(text)
    lines = _Lines(text[: section.start()] if section else text, first_line)
    check_genre(" ".join(lines.take()))
    board = empty_board(lines.number(), lines.number())
    rows, columns = board.rows, board.columns
    clues = lines.grid(rows, columns, ".#0")
    borders = {"R": lines.grid(rows, columns - 1, "012"), "D": lines.grid(rows - 1, columns, "012")}
    arrows = arrows_from(_steps_across(borders))
    puzzle = Puzzle(rows, columns, arrows, _cells(clues, "#"), _cells(clues, "0"))
    marks = lines.grid(rows, columns, ".0+") if lines.at_marks(rows, columns) else {}
    if lines.at_grid():
        raise lines.error(_("There are more rows than the board's size allows."))
    return Entry(
        puzzle,
        marks=Marks(_cells(marks, "0"), _cells(marks, "+")).fitted_to(puzzle),
        **_read_metadata(text, warn),
    )


def _steps_across(borders: dict[str, _Grid]) -> Iterator[Move]:
    for direction, grid in borders.items():
        for cell, token in grid.items():
            if token == _FORWARD:
                yield cell, beside(cell, direction)
            else:
                yield beside(cell, direction), cell


def _cells(grid: _Grid, token: str) -> Cells:
    return frozenset(cell for cell, found in grid.items() if found == token)


def _read_metadata(text: str, warn: Callable[[str], None]) -> dict[str, Any]:
    info = next((found for found in _SECTION.finditer(text) if found[1].lower() == "info"), None)
    if info is None:
        return {}
    # In the one-line form, the slashes outside strings are line breaks.
    unfolded = re.sub(
        f"({JSON_STRING.pattern})|/", lambda found: found[1] or "\n", text[info.end() :]
    )
    try:
        content, _rest = parse_leading(unfolded)
        metadata = record(content.get("metadata", {}))
        return details_from(lambda detail: text_field(metadata, _METADATA_KEYS[detail]))
    except FormatError:
        warn(_("The author and comment in the file are damaged, and were left out."))
        return {}


class _Lines:
    """The lines that hold tokens, one at a time, with the number of the last for messages."""

    def __init__(self, text: str, first_line: int) -> None:
        self._text = text
        self._first_line = first_line
        self._lines = (line for line in _LINE.finditer(text) if not line[0].isspace())
        self._next = next(self._lines, None)
        self._offset = 0

    def take(self) -> list[str]:
        if self._next is None:
            raise FormatError(_("The pzprv3 text is cut off."))
        line = self._next[0]
        self._offset = self._next.start()
        self._next = next(self._lines, None)
        return unicodedata.normalize("NFKC", line).split()

    def at_grid(self) -> bool:
        return self._next is not None and bool(
            re.match(r"\s*(?:[.0+#12](\s+\S(\s|$)|\s*$)|\d+\s+\d+\s*$)", self._next[0])
        )

    def at_marks(self, height: int, width: int) -> bool:
        """Whether the grid of marks comes next, even if its first row is damaged."""
        if self._next is None or self._next[0].strip().lower().startswith("trialdata"):
            return False
        ahead = (line[0].split() for line in _LINE.finditer(self._text, self._next.start()))
        for tokens in islice(filter(None, ahead), height):
            row = "".join(tokens)
            mark_count = sum(map(row.count, ".0+"))
            if len(row) == width and mark_count > width / 2:
                return True
        return self.at_grid()

    def number(self) -> str:
        text = " ".join(self.take())
        if not (text.isascii() and text.isdigit()):
            raise self.error(
                _("This line must give the board's size, not {text}.").format(text=quoted(text))
            )
        return text

    def grid(self, height: int, width: int, tokens: str) -> _Grid:
        """The cells whose token is not the blank one, which comes first in `tokens`."""
        if width == 0:
            # A board of one column has no borders between columns, and no lines for them.
            return {}
        grid = {}
        for row in range(height):
            line = self.take()
            if len(line) != width:
                message = _("The row is damaged or cut off: it has {found} entries, not {wanted}.")
                raise self.error(message.format(found=len(line), wanted=width))
            for column, token in enumerate(line):
                if len(token) > 1 or token not in tokens:
                    message = _("Entry {number}, {text}, cannot occur here.")
                    raise self.error(message.format(number=column + 1, text=quoted(token)))
                if token != tokens[0]:
                    grid[row, column] = token
        return grid

    def error(self, message: str) -> EvolominoError:
        before = self._text[: self._offset]
        number = self._first_line + before.count("\n") + before.count("/")
        return located(FormatError(message), _("Line {number}").format(number=number))
