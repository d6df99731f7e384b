"""A puzzle as a Penpa+ link, with the answer that Penpa+ checks against.

Shaded cells are black. A given is an outlined square on light grey, which the player may shade or
not.
"""

import html
import json
from itertools import pairwise

from evolomino.entry import Entry
from evolomino.formats.decoding import well_formed
from evolomino.formats.penpa.drawing import BLACK, GIVEN, LIGHT_GREY
from evolomino.formats.penpa.grid import numbers_a_layer, numbers_of
from evolomino.formats.penpa.packing import escaped, packed
from evolomino.puzzle import Cells, Puzzle

_PREFIX = "https://swaroopg92.github.io/penpa-edit/#m=solve"

# These values are Penpa+'s own.
_VERSION = [3, 2, 3]
_CELL_PIXELS = 38
_BEHIND_LINES = 1
_EMPTY_OBJECTS = "number numberS freeline freelineE line lineE wall cage deletelineE"
_EMPTY_LISTS = "thermo arrows squareframe polygon killercages nobulbthermo"
# Between the version and the tags: the tools' state, the theme, custom colours and other checks.
_UNUSED_LINES = 6
# With no tag, Penpa+ guesses one from the title: "Sudoku" gets that genre's checks, and "Star" a
# blank page. It drops tags that it does not know, and this one asks for no genre's checks.
_TAGS = ["noconflict"]


def write_penpa(entry: Entry, solution: Cells, rules: str) -> str:
    """`solution` must be the only one. `rules` must name the genre, by which the link is known."""
    puzzle = entry.puzzle
    cells = numbers_of(puzzle, puzzle.cells())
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
        _json(_VERSION),
        *[""] * _UNUSED_LINES,
        _json(_TAGS),
    ]
    # It compares the answer as text, with the numbers sorted as strings.
    answer = [sorted(map(str, numbers_of(puzzle, solution - puzzle.givens))), [], [], [], [], []]
    text = escaped("\n".join(lines))
    return f"{_PREFIX}&p={packed(text)}&a={packed(_json(answer))}"


def _header(entry: Entry, rules: str) -> str:
    width, height = entry.puzzle.columns, entry.puzzle.rows
    # The centre is a cell, or else a corner or an edge, which are numbered in later layers.
    layer = {(0, 0): 1, (1, 0): 2, (0, 1): 3, (1, 1): 0}[width % 2, height % 2]
    (centre,) = numbers_of(entry.puzzle, [((height - 1) // 2, (width - 1) // 2)])
    centre += layer * numbers_a_layer(entry.puzzle)
    canvas = (width + 1) * _CELL_PIXELS, (height + 1) * _CELL_PIXELS
    title = _field(" ".join(entry.title.split()))
    author = _field(" ".join(entry.author.split()))
    rules = _field(rules).replace("\n", "%2D").replace("&", "%2E").replace("=", "%2F")
    grid = "square", width, height, _CELL_PIXELS, 0, 1, 1, *canvas, centre, centre, 0, 0, 0, 0
    texts = f"Title: {title}", f"Author: {author}", "", rules
    return ",".join(map(str, (*grid, *texts, "OFF", "false")))


def _field(text: str) -> str:
    """Penpa+ shows it as HTML."""
    return html.escape(well_formed(text), quote=False).replace("%", "&#37;").replace(",", "%2C")


def _clues(puzzle: Puzzle) -> dict[str, object]:
    shaded = numbers_of(puzzle, sorted(puzzle.shaded))
    givens = numbers_of(puzzle, sorted(puzzle.givens))
    # With grey under a given, the check passes whether or not the player shades it.
    surface = dict.fromkeys(shaded, BLACK) | dict.fromkeys(givens, LIGHT_GREY)
    return {
        **{f"command_{name}": {"__a": []} for name in ("redo", "undo", "replay")},
        **{name: {} for name in _EMPTY_OBJECTS.split()},
        **{name: [] for name in _EMPTY_LISTS.split()},
        "surface": surface,
        "symbol": dict.fromkeys(givens, (*GIVEN, _BEHIND_LINES)),
        "direction": [numbers_of(puzzle, arrow) for arrow in puzzle.arrows],
    }


def _json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))
