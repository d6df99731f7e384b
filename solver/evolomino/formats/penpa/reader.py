"""Finding Penpa+ links in a text, and reading each one's title, author and drawing."""

import html
import json
import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from evolomino.entry import Entry
from evolomino.errors import EvolominoError, FormatError
from evolomino.formats.limits import Allowance, check_nesting
from evolomino.formats.link import empty_board
from evolomino.formats.penpa.drawing import puzzle_from, refusal, things_in
from evolomino.formats.penpa.grid import Grid, View
from evolomino.formats.penpa.packing import damaged, spelt_out, unpacked
from evolomino.formats.reading import Format, Reading, located, quoted
from evolomino.language import _
from evolomino.puzzle import Puzzle

LINK = re.compile(r"[#?]m=(?:solve|edit)&(?:amp;)?p=([\w+/=%]*)", re.ASCII)

_GENRE = re.compile("evolo?mino|シンカミノ", re.IGNORECASE)
# As much as a title could have in the windows of earlier releases, whose links must open whole.
_LONGEST_FIELD = 32_767

# The lines of a link's text. Older links lack the last ones.
_HEADER = 0
_CLUES = 3
_SOLUTION = 4
_BOXES = 5
_HAS_CUSTOM_COLOURS = 13
_CUSTOM_COLOURS = 14
# The fields of its header, likewise.
_GRID_TYPE = 0
_WIDTH = 1
_HEIGHT = 2
_DEGREES = 4
_MIRRORED_ACROSS = 5
_MIRRORED_DOWN = 6
_TITLE = 15
_AUTHOR = 16
_RULES = 18
_BACKGROUND = 21

_Parts = defaultdict[int, str]


def read_penpa(text: str, allowance: Allowance) -> Reading:
    reading = Reading(Format.LINK, allowance=allowance)
    has_lines = "\n" in text.strip()
    for number, letters in _links_in(text):
        try:
            entry = _entry(spelt_out(unpacked(letters, allowance), allowance), reading)
        except EvolominoError as error:
            place = _("Line {number}").format(number=number)
            reading.add(located(error, place) if has_lines else error)
        else:
            reading.add(entry)
    return reading


def _links_in(text: str) -> Iterator[tuple[int, str]]:
    """Each with its line's number. Twice on one line, it is a link and its own label."""
    number = 1
    counted_to = 0
    seen = set()
    for link in LINK.finditer(text):
        number += text.count("\n", counted_to, link.start())
        counted_to = link.start()
        if (number, link[1]) not in seen:
            seen.add((number, link[1]))
            yield number, link[1]


def _entry(text: str, reading: Reading) -> Entry:
    lines = _parts(text, "\n", last=_CUSTOM_COLOURS)
    header = _parts(lines[_HEADER], ",", last=_BACKGROUND)
    title = _field_text(header[_TITLE], "Title:", reading)
    if header[_GRID_TYPE] != "square" or not _GENRE.search(f"{title} {header[_RULES]}"):
        message = _(
            "This is a Penpa+ link to another kind of puzzle or drawing, {title}. Evolomino reads "
            "those on a square grid whose title or rules name Evolomino."
        )
        raise FormatError(message.format(title=quoted(title or _("Untitled"))))
    try:
        puzzle = _puzzle(header, lines, reading)
    except EvolominoError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError):
        raise damaged() from None
    return Entry(puzzle, title, _field_text(header[_AUTHOR], "Author:", reading))


def _parts(text: str, separator: str, *, last: int) -> _Parts:
    """One that is missing is empty."""
    return defaultdict(str, enumerate(text.split(separator, last + 1)))


def _field_text(field: str, label: str, reading: Reading) -> str:
    text = html.unescape(field.replace("%2C", ",")).removeprefix(label).strip()
    if len(text) > _LONGEST_FIELD:
        message = _("A title or an author was cut to the limit of {limit:,} characters.")
        reading.warn(message.format(limit=_LONGEST_FIELD))
    return text[:_LONGEST_FIELD]


def _puzzle(header: _Parts, lines: _Parts, reading: Reading) -> Puzzle:
    sheet = empty_board(header[_HEIGHT], header[_WIDTH])
    grid = Grid(sheet, accumulate(_parsed(lines[_BOXES])), _view(header))
    background = header[_BACKGROUND]
    if background and _parsed(unpacked(background, reading.allowance)).get("url"):
        raise refusal(_("a background picture"))
    has_colours = lines[_HAS_CUSTOM_COLOURS] in ("1", '"true"')
    colours = _parsed(lines[_CUSTOM_COLOURS] or "{}") if has_colours else {}
    puzzle = puzzle_from(grid, _parsed(lines[_CLUES]), colours, reading.warn)
    if lines[_SOLUTION] and any(things_in(_parsed(lines[_SOLUTION]))):
        reading.warn(_("What is drawn in the Solution mode of the Penpa+ link was left out."))
    return puzzle


def _view(header: _Parts) -> View:
    quarter_turns, rest = divmod(int(header[_DEGREES]), 90)
    if rest:
        raise refusal(_("a slanted board"))
    across, down = (
        -1 if header[each] == "-1" else 1 for each in (_MIRRORED_ACROSS, _MIRRORED_DOWN)
    )
    return View(quarter_turns, across, down)


def _parsed(json_text: str) -> Any:
    check_nesting(json_text)
    return json.loads(json_text)
