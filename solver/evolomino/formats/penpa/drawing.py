"""Which of the things drawn are shading, givens and arrows. Anything else is refused by name.

Malformed JSON raises whatever it trips over, which the reader calls damage.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from enum import Enum, auto
from itertools import product
from typing import Any

from evolomino.errors import FormatError
from evolomino.formats.penpa.grid import Grid
from evolomino.formats.reading import quoted
from evolomino.language import _
from evolomino.puzzle import Arrow, Cell, Puzzle, cell_name


class _Look(Enum):
    """What a cell has in it that could be a clue."""

    BLACK = auto()
    DARK_GREY = auto()
    GREY = auto()
    LIGHT_GREY = auto()
    NO_BOX = auto()
    OPEN_SQUARE = auto()
    BLACK_SQUARE = auto()
    """Smaller than its cell."""


_SHADES = (_Look.BLACK, _Look.DARK_GREY, _Look.GREY, _Look.LIGHT_GREY, _Look.NO_BOX)

# These numbers and names are Penpa+'s own.
BLACK = 4
LIGHT_GREY = 3
GIVEN = (1, "square_L")
_SURFACES = {BLACK: _Look.BLACK, 1: _Look.DARK_GREY, 8: _Look.GREY, LIGHT_GREY: _Look.LIGHT_GREY}
_SMALL_SQUARES = ("square_L", "square_M", "square_S")
_WHITE_OR_GREY_STYLES = (1, 3, 4, 5, 6, 8, 9, 10, 13)
_SYMBOLS = {
    (2, "square_LL"): _Look.BLACK,
    (3, "square_LL"): _Look.LIGHT_GREY,
    **dict.fromkeys(product([2], _SMALL_SQUARES), _Look.BLACK_SQUARE),
    **dict.fromkeys(product(_WHITE_OR_GREY_STYLES, _SMALL_SQUARES), _Look.OPEN_SQUARE),
    **dict.fromkeys(product([3], ("ox_B", "ox_E", "ox_G")), _Look.OPEN_SQUARE),
}
_ARROW_LAYERS = ("direction", "arrows")
_HISTORY = ("command_undo", "command_redo", "command_replay")

# More of them would bury the advice at the end of the message.
_MOST_THINGS_NAMED = 5


def puzzle_from(
    grid: Grid, layers: Mapping[str, Any], colours: Mapping[str, Any], warn: Callable[[str], None]
) -> Puzzle:
    """`colours` has the same layers, with the custom colour of whatever has one."""
    drawing = _Drawing(grid)
    for layer, point, content in things_in(layers):
        is_recoloured = layer in ("surface", "symbol") and colours.get(layer, {}).get(point)
        if is_recoloured:
            drawing.note_unknown(_("a custom colour"), point)
        else:
            drawing.take(layer, point, content)
    return drawing.puzzle(warn)


def things_in(layers: Mapping[str, Any]) -> Iterator[tuple[str, str, Any]]:
    """The layer, first point and content of each. What was rubbed out leaves empty ones behind."""
    for layer, things in layers.items():
        if layer in _HISTORY or not things:
            continue
        if isinstance(things, list):
            yield from ((layer, str(path[0]), path) for path in things if path)
            continue
        for point, content in things.items():
            is_blank_text = layer in ("number", "numberS") and content and content[0] == ""
            if content and not is_blank_text:
                yield layer, point, content


def refusal(*things: str) -> FormatError:
    message = _(
        "This Penpa+ link shows more than shading, givens and arrows: {things}. "
        "Remove or redraw that in Penpa+, and make a new link."
    )
    return FormatError(message.format(things=_(", ").join(things)))


class _Drawing:
    def __init__(self, grid: Grid) -> None:
        self._grid = grid
        self._arrows: list[Arrow] = []
        self._cells = defaultdict[_Look, set[Cell]](set)
        every_cell = product(range(grid.rows), range(grid.columns))
        self._cells[_Look.NO_BOX] = set(every_cell).difference(grid.cells.values())
        self._unknown: dict[str, Cell | None] = {}
        """Each kind of thing, and where the first of them is."""

    def take(self, layer: str, point: str, content: Any) -> None:
        if layer == "surface":
            self._take_surface(point, content if isinstance(content, list) else [content])
        elif layer == "symbol":
            self._take_symbol(point, *content[:2])
        elif layer in _ARROW_LAYERS:
            self._take_arrow(point, content)
        else:
            self.note_unknown(_name_of_layer(layer), point)

    def note_unknown(self, name: str, point: str) -> None:
        if name not in self._unknown:
            number = re.match("[0-9]+", point)
            self._unknown[name] = self._grid.cell_near(int(number[0])) if number else None

    def puzzle(self, warn: Callable[[str], None]) -> Puzzle:
        givens = self._cells[_Look.OPEN_SQUARE]
        self._sort_out_light_grey()
        shades = [look for look in _SHADES if self._cells[look]]
        shaded = set[Cell]().union(*(self._cells[look] for look in shades))
        if len(shades) > 1:
            warn(_("The Penpa+ link shades cells in several ways. All were read as shading."))
        # They can only be told from the kind of clue that is drawn in no other way.
        if black := self._cells[_Look.BLACK_SQUARE]:
            if givens and not shaded:
                shaded = black
                warn(_("The small black squares of the Penpa+ link were read as shading."))
            elif shaded and not givens:
                givens = black
                warn(_("The small black squares of the Penpa+ link were read as givens."))
            else:
                self._unknown[_("a black square that may be shading or a given")] = min(black)
        if self._unknown:
            things = [_placed(name, cell) for name, cell in self._unknown.items()]
            raise refusal(*things[:_MOST_THINGS_NAMED])
        grid = self._grid
        return Puzzle(
            grid.rows, grid.columns, tuple(self._arrows), frozenset(shaded), frozenset(givens)
        )

    def _sort_out_light_grey(self) -> None:
        """We put it under givens, so it is shading only where it has no other use."""
        cells = self._cells
        light = cells[_Look.LIGHT_GREY]
        covered = cells[_Look.OPEN_SQUARE].union(cells[_Look.BLACK_SQUARE], cells[_Look.BLACK])
        bare = light - covered
        has_darker = cells[_Look.BLACK] or cells[_Look.DARK_GREY] or cells[_Look.GREY]
        if bare and (bare != light or has_darker):
            self._unknown[_("a light grey cell that may be shading or a given")] = min(bare)
        cells[_Look.LIGHT_GREY] = bare

    def _take_surface(self, point: str, colours: list[int]) -> None:
        if len(colours) > 1:
            self.note_unknown(_("a cell of several colours"), point)
        elif colours[0] in _SURFACES:
            self._take_clue(point, _SURFACES[colours[0]])
        else:
            self.note_unknown(_("a cell that is neither black nor grey"), point)

    def _take_symbol(self, point: str, style: object, shape: str) -> None:
        # A symbol that is made of parts has a list of them for its style.
        look = _SYMBOLS.get((style, shape)) if isinstance(style, int) else None
        if look:
            self._take_clue(point, look)
        else:
            self.note_unknown(_("the shape {name}").format(name=quoted(shape)), point)

    def _take_clue(self, point: str, look: _Look) -> None:
        if point.isdecimal() and int(point) in self._grid.cells:
            self._cells[look].add(self._grid.cells[int(point)])
        else:
            self.note_unknown(_("shading or a square that is in no cell of the board"), point)

    def _take_arrow(self, point: str, path: list[int]) -> None:
        cells = self._grid.cells
        if all(int(number) in cells for number in path):
            self._arrows.append(tuple(cells[int(number)] for number in path))
        else:
            self.note_unknown(_("an arrow that leaves the cells of the board"), point)


def _placed(thing: str, cell: Cell | None) -> str:
    if cell is None:
        return thing
    return _("{thing} (at {cell})").format(thing=thing, cell=cell_name(cell))


def _name_of_layer(layer: str) -> str:
    """After the tools of Penpa+ that draw in it."""
    match layer:
        case "number" | "numberS":
            return _("a number or a text")
        case "line" | "freeline":
            return _("a line")
        case "lineE" | "freelineE" | "deletelineE":
            return _("a drawn or erased edge")
        case "wall":
            return _("a wall")
        case "cage" | "killercages":
            return _("a cage")
        case "thermo" | "nobulbthermo":
            return _("a thermometer")
        case "squareframe":
            return _("a rectangle")
        case "polygon":
            return _("a polygon")
    return _("the layer {name}").format(name=quoted(layer))
