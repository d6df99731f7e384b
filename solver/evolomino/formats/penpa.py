"""Penpa+ links. It knows no rules, so a link carries the answer that it checks against.

Penpa+ numbers the cells in reading order, on a board with a margin of two cells all round.
On a board of 2 rows and 3 columns, a row has 7 numbers and the cells are:

    16 17 18
    23 24 25
"""

import base64
import binascii
import html
import json
import re
import zlib
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any
from urllib.parse import unquote

from evolomino.entry import Entry
from evolomino.errors import EvolominoError, FormatError
from evolomino.formats.limits import Allowance, check_nesting
from evolomino.formats.link import empty_board
from evolomino.formats.reading import Format, Reading, located, quoted
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Puzzle

PREFIX = "https://swaroopg92.github.io/penpa-edit/#m=solve"
LINK = re.compile(r"[#?]m=(?:solve|edit)&(?:amp;)?p=([\w+/=%]*)", re.ASCII)

# These values are Penpa+'s own.
_MARGIN = 2
_CELL_PIXELS = 38
_BLACK = 4
_LIGHT_GREY = 3
_GIVEN = [1, "square_L", 1]
# The line of the text that has the clues, and the places of the fields in its first line.
_CLUES_LINE = 3
_GRID_TYPE = 0
_WIDTH = 1
_HEIGHT = 2
_TITLE = 15
_AUTHOR = 16
_RULES = 18

# What a link may unpack to. More admits larger drawings, and lets a short link take more memory.
_MOST_BYTES = 2 * 1024 * 1024
_EMPTY_OBJECTS = "number numberS freeline freelineE line lineE wall cage deletelineE"
_EMPTY_LISTS = "thermo arrows squareframe polygon killercages nobulbthermo"
# Penpa+ shortens common keys to "z" and one character. These are the ones that we look at.
_SHORTENED = {"Z": "z", "O": "null", "S": '"surface"', "Y": '"symbol"', "D": '"direction"'}


def write_penpa(entry: Entry, solution: Cells, rules: str) -> str:
    """`solution` must be the only one. `rules` must name the genre, by which the link is known."""
    puzzle = entry.puzzle
    cells = _numbers(puzzle, puzzle.cells())
    lines = [
        _header(entry, rules),
        _json([0, 0, 0, 0]),
        '["1","2","1"]~"combi"~["blpo",""]',
        _json(_clues(puzzle)),
        "",
        _json([cells[0], *(after - before for before, after in pairwise(cells))]),
        "[]",
        _json({"sol_surface": True}),
        '"x"',
        '"x"',
        _json([3, 2, 3]),
    ]
    # It compares the answer as text, with the numbers sorted as strings.
    answer = [sorted(map(str, _numbers(puzzle, solution - puzzle.givens))), [], [], [], [], []]
    text = "\n".join(lines).replace("z", "zZ")
    return f"{PREFIX}&p={_packed(text)}&a={_packed(_json(answer))}"


def _header(entry: Entry, rules: str) -> str:
    width, height = entry.puzzle.columns, entry.puzzle.rows
    # The centre is a cell, or else a corner or an edge, which are numbered in later layers.
    layer = {(0, 0): 1, (1, 0): 2, (0, 1): 3, (1, 1): 0}[width % 2, height % 2]
    (centre,) = _numbers(entry.puzzle, [((height - 1) // 2, (width - 1) // 2)])
    centre += layer * (width + 2 * _MARGIN) * (height + 2 * _MARGIN)
    canvas = (width + 1) * _CELL_PIXELS, (height + 1) * _CELL_PIXELS
    title = _field(" ".join(entry.title.split()))
    author = _field(" ".join(entry.author.split()))
    rules = _field(rules).replace("\n", "%2D").replace("&", "%2E").replace("=", "%2F")
    grid = "square", width, height, _CELL_PIXELS, 0, 1, 1, *canvas, centre, centre, 0, 0, 0, 0
    texts = f"Title: {title}", f"Author: {author}", "", rules
    return ",".join(map(str, (*grid, *texts, "OFF", "false")))


def _field(text: str) -> str:
    """Penpa+ shows it as HTML."""
    return html.escape(text, quote=False).replace("%", "&#37;").replace(",", "%2C")


def _clues(puzzle: Puzzle) -> dict[str, object]:
    shaded = _numbers(puzzle, sorted(puzzle.shaded))
    givens = _numbers(puzzle, sorted(puzzle.givens))
    # With grey under a given, the check passes whether or not the player shades it.
    surface = dict.fromkeys(shaded, _BLACK) | dict.fromkeys(givens, _LIGHT_GREY)
    return {
        **{f"command_{name}": {"__a": []} for name in ("redo", "undo", "replay")},
        **{name: {} for name in _EMPTY_OBJECTS.split()},
        **{name: [] for name in _EMPTY_LISTS.split()},
        "surface": surface,
        "symbol": dict.fromkeys(givens, _GIVEN),
        "direction": [_numbers(puzzle, arrow) for arrow in puzzle.arrows],
    }


def _numbers(puzzle: Puzzle, cells: Iterable[Cell]) -> list[int]:
    stride = puzzle.columns + 2 * _MARGIN
    return [(row + _MARGIN) * stride + column + _MARGIN for row, column in cells]


def _json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def _packed(text: str) -> str:
    deflated = zlib.compress(text.encode(), zlib.Z_BEST_COMPRESSION, -zlib.MAX_WBITS)
    return base64.b64encode(deflated).decode()


def read_penpa(text: str, allowance: Allowance) -> Reading:
    reading = Reading(Format.LINK, allowance=allowance)
    for number, line in enumerate(text.split("\n"), 1):
        for packed in dict.fromkeys(LINK.findall(line)):
            try:
                reading.add(_entry(_unpacked(packed, allowance)))
            except EvolominoError as error:
                place = _("Line {number}").format(number=number)
                reading.add(located(error, place) if "\n" in text.strip() else error)
    return reading


def _unpacked(packed: str, allowance: Allowance) -> list[str]:
    inflater = zlib.decompressobj(-zlib.MAX_WBITS)
    try:
        content = inflater.decompress(base64.b64decode(unquote(packed) + "=="), _MOST_BYTES)
    except (binascii.Error, zlib.error, ValueError):
        raise _damaged() from None
    allowance.spend(len(content))
    if not inflater.eof:
        raise _damaged()
    text = content.decode(errors="replace")
    return re.sub("z(.)", lambda code: _SHORTENED.get(code[1], f'"{code[0]}"'), text).split("\n")


def _damaged() -> FormatError:
    return FormatError(_("This Penpa+ link is cut off or damaged. Copy it again, to its very end."))


def _entry(lines: Sequence[str]) -> Entry:
    header = lines[0].split(",") + [""] * _RULES
    title = _field_text(header[_TITLE], "Title:")
    author = _field_text(header[_AUTHOR], "Author:")
    if header[_GRID_TYPE] != "square" or "evolomino" not in header[_RULES].lower():
        message = _(
            "This is a Penpa+ link to another kind of puzzle or drawing, {title}. Evolomino reads "
            "only the Penpa+ links that it makes."
        )
        raise FormatError(message.format(title=quoted(title or _("Untitled"))))
    try:
        check_nesting(lines[_CLUES_LINE])
        board = empty_board(header[_HEIGHT], header[_WIDTH])
        puzzle = _puzzle(board, json.loads(lines[_CLUES_LINE]))
    except EvolominoError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, OverflowError):
        raise _damaged() from None
    return Entry(puzzle, title, author)


def _field_text(field: str, label: str) -> str:
    return html.unescape(field.replace("%2C", ",")).removeprefix(label).strip()


def _puzzle(board: Puzzle, clues: Any) -> Puzzle:
    def cell(number: str | int) -> Cell:
        row, column = divmod(int(number), board.columns + 2 * _MARGIN)
        return row - _MARGIN, column - _MARGIN

    givens = frozenset(cell(number) for number, symbol in clues["symbol"].items() if symbol)
    shaded = frozenset(
        cell(number) for number, colour in clues["surface"].items() if colour == _BLACK
    )
    arrows = tuple(tuple(map(cell, path)) for path in clues["direction"] if path)
    return Puzzle(board.rows, board.columns, arrows, shaded, givens)
