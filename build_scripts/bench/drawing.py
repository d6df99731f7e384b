"""Draws a board in the styles of print and of other programs, with none of our painter's code."""

from dataclasses import dataclass
from itertools import pairwise
from random import Random

import cv2
import numpy as np

from evolomino.puzzle import Arrow, Cell, Cells, Puzzle
from evolomino.scanning.images import Array, scaled

Colour = tuple[int, int, int]
"""Blue, green and red."""

MARGIN = 1
"""The cells of paper around a board."""
# Shapes are drawn on whole pixels of a cell of this many, and then reduced to the size asked for.
_FINE = 100


def grey(level: int) -> Colour:
    return level, level, level


@dataclass(frozen=True)
class Style:
    """Lengths are shares of a cell's side. The defaults are those of a magazine."""

    paper: Colour = (255, 255, 255)
    ink: Colour = (25, 25, 25)
    grid: Colour = (25, 25, 25)
    shading: Colour = (30, 30, 30)
    arrow: Colour = (25, 25, 25)
    player: Colour = (0, 160, 0)
    given_fill: Colour | None = None
    line: float = 0.02
    frame: float = 0.08
    dashes: int = 0
    """To a cell. With none, the lines are solid."""
    square: float = 0.68
    outline: float = 0.04
    shaft: float = 0.04
    head_length: float = 0.32
    head_width: float = 0.26
    tip: float = 0.2
    """How far the head reaches past the centre of its cell."""
    is_head_open: bool = False


STYLES = {
    "magazine": Style(),
    "dashed": Style(dashes=5, is_head_open=True, head_width=0.32, square=0.6, tip=0.12),
    "screen": Style(grid=grey(150), frame=0.1, shaft=0.06, head_length=0.4, head_width=0.38),
    "grey arrows": Style(arrow=grey(170), square=0.78, shaft=0.08, is_head_open=True, tip=0.05),
    "grey shading": Style(shading=grey(130), grid=grey(110), given_fill=grey(215), tip=0.38),
    "no frame": Style(frame=0.02, square=0.56, head_length=0.26, tip=0.0),
    "blue ink": Style(
        paper=(215, 240, 250),
        ink=(90, 40, 20),
        grid=(150, 120, 110),
        shading=(90, 40, 20),
        arrow=(90, 40, 20),
        player=(30, 30, 220),
    ),
    "night": Style(
        paper=grey(20),
        ink=grey(235),
        grid=grey(90),
        shading=grey(170),
        arrow=grey(235),
        player=(255, 170, 80),
    ),
}


def any_print(random: Random) -> Style:
    """A style that some publisher might have."""
    ink = grey(random.randint(10, 60))
    square = random.uniform(0.55, 0.78)
    return Style(
        ink=ink,
        grid=random.choice((ink, grey(120))),
        shading=ink,
        arrow=ink,
        line=random.uniform(0.015, 0.035),
        frame=random.uniform(0.06, 0.12),
        dashes=random.choice((0, 0, 4, 5, 7)),
        square=square,
        outline=random.uniform(0.03, 0.06),
        shaft=random.uniform(0.03, 0.065),
        head_length=random.uniform(0.25, 0.38),
        head_width=random.uniform(0.24, 0.38),
        tip=random.uniform(0.05, 0.3),
        is_head_open=random.random() < 0.4,
    )


def draw(puzzle: Puzzle, style: Style, cell: float, squares: Cells = frozenset()) -> Array:
    """The board with a margin, at `cell` pixels to a cell. `squares` are a player's."""
    size = (puzzle.rows + 2 * MARGIN) * _FINE, (puzzle.columns + 2 * MARGIN) * _FINE
    image = np.full((*size, 3), style.paper, np.uint8)
    _draw_lines(image, puzzle, style)
    for each in puzzle.shaded:
        _box(image, _centre(each) - 0.5, _centre(each) + 0.5, style.shading)
    far = np.array((puzzle.columns, puzzle.rows))
    _outline(image, np.zeros(2), far, style.frame, style.ink)
    half = style.square / 2
    for each in puzzle.givens | squares:
        start, end = _centre(each) - half, _centre(each) + half
        if style.given_fill and each in puzzle.givens:
            _box(image, start, end, style.given_fill)
        colour = style.ink if each in puzzle.givens else style.player
        _outline(image, start, end, style.outline, colour)
    for arrow in puzzle.arrows:
        _draw_arrow(image, arrow, style)
    return scaled(image, cell / _FINE)


def write_in(image: Array, cell: float, texts: dict[Cell, str]) -> None:
    """Writes in the cells of a drawn board, as another kind of puzzle does."""
    for (row, column), text in texts.items():
        place = round((MARGIN + column + 0.28) * cell), round((MARGIN + row + 0.75) * cell)
        weight = max(1, round(cell / 20))
        cv2.putText(image, text, place, cv2.FONT_HERSHEY_SIMPLEX, cell / 44, grey(25), weight)


def _draw_lines(image: Array, puzzle: Puzzle, style: Style) -> None:
    dashes = style.dashes or 1
    reach = (0.27 if style.dashes else 0.5) / dashes
    for axis, (lines, length) in enumerate(
        ((puzzle.columns, puzzle.rows), (puzzle.rows, puzzle.columns))
    ):
        half = np.roll((style.line / 2, reach), axis)
        for line in range(1, lines):
            for dash in range(length * dashes):
                middle = np.roll((line, (dash + 0.5) / dashes), axis)
                _box(image, middle - half, middle + half, style.grid)


def _draw_arrow(image: Array, arrow: Arrow, style: Style) -> None:
    points = [_centre(cell) for cell in arrow]
    along = points[-1] - points[-2]
    tip = points[-1] + along * style.tip
    base = tip - along * style.head_length
    spread = along[::-1] * style.head_width / 2
    points[-1] = tip if style.is_head_open else base
    for start, end in pairwise(points):
        low, high = np.minimum(start, end), np.maximum(start, end)
        _box(image, low - style.shaft / 2, high + style.shaft / 2, style.arrow)
    head = _pixels(np.array((base + spread, tip, base - spread)))
    if style.is_head_open:
        cv2.polylines(image, [head], False, style.arrow, round(style.shaft * _FINE) - 1)
    else:
        cv2.fillPoly(image, [head], style.arrow)


def _outline(image: Array, start: Array, end: Array, weight: float, colour: Colour) -> None:
    for first, second in ((start, end), (end, start)):
        for corner in ((first[0], second[1]), (second[0], first[1])):
            low, high = np.minimum(first, corner), np.maximum(first, corner)
            _box(image, low - weight / 2, high + weight / 2, colour)


def _box(image: Array, start: Array, end: Array, colour: Colour) -> None:
    (left, top), (right, bottom) = _pixels(start), _pixels(end)
    image[top:bottom, left:right] = colour


def _centre(cell: Cell) -> Array:
    return np.asarray(np.add(cell[::-1], 0.5))


def _pixels(points: Array) -> Array:
    return np.asarray(np.round((points + MARGIN) * _FINE), np.int32)
