"""Links between cells, and arrowheads."""

from typing import NamedTuple

import numpy as np

from evolomino.puzzle import Border, Cell
from evolomino.scanning.cells.ink import PLACES, SIDE, Ink, between, cells_where, ramp
from evolomino.scanning.cells.squares import Squares
from evolomino.scanning.images import Array

# Across a link, in cells: where its shaft is, and where the ground beside it is.
_SHAFT = between(-0.06, 0.06)
_BESIDE = between(0.08, 0.24)
# Along a link, in cells from the line that it crosses. The shaft must show in each stretch: two
# heads that face each other leave the middle one empty. Dots and other shafts lie farther out.
_STRETCHES = (between(-0.3, -0.06), between(-0.1, 0.1), between(0.06, 0.3))
# Where other ink leaves less than this share of a stretch free, what shows is not scaled up.
_LEAST_FREE = 0.3
# A flaw in a shaft is shorter than this many pixels, or keeps its darkness to within this ratio.
_GAP = 3
_UNEVEN = 1.5
# The darkness of a shaft. Grain, and print that shows through the page, give less.
_FAINTEST_SHAFT = 0.07
# Shares of the board's usual link.
_NOT_LINKED = 0.25
_LINKED = 0.5

# In cells from the centre of an arrow's last cell: where a head can be, and a dot cannot.
_HEAD_ALONG = between(-0.38, 0.38)
_BARB = between(0.06, 0.17)
_HEAD_GROUND = between(0.15, 0.26)
_DOT = np.hypot.outer(PLACES, PLACES) < 0.13


class Strokes(NamedTuple):
    links: dict[Border, float]
    """Beliefs."""
    heads: dict[tuple[Cell, Cell], float]
    shaft: float
    """The darkness of the usual shaft."""


def find_strokes(ink: Ink, is_open: Array, squares: Squares) -> Strokes:
    rightward = _shafts(ink.darkness) * (is_open[:, :-1] & is_open[:, 1:])
    downward = _shafts(ink.darkness.transpose(1, 0, 3, 2)).T * (is_open[:-1] & is_open[1:])
    shafts = np.concatenate([rightward.ravel(), downward.ravel()])
    plain = shafts[shafts > max(_FAINTEST_SHAFT, shafts.max(initial=0) / 2)]
    usual = float(np.median(plain)) if plain.size else 1.0
    links = {}
    for (down, right), darkness in (((0, 1), rightward), ((1, 0), downward)):
        beliefs = ramp(darkness / usual, _NOT_LINKED, _LINKED)
        for row, column in cells_where(beliefs > 0):
            links[(row, column), (row + down, column + right)] = float(beliefs[row, column])
    steps = [step for link in links for step in (link, link[::-1])]
    heads = {step: _head(ink, squares, *step) / usual for step in steps}
    return Strokes(links, heads, usual)


def _shafts(darkness: Array) -> Array:
    """For each cell and the one to its right, the darkness of a shaft from centre to centre."""
    half = SIDE // 2
    spans = np.concatenate([darkness[:, :-1, :, half:], darkness[:, 1:, :, :half]], axis=3)
    ground = _ground(spans, _BESIDE)
    middle = spans[:, :, _SHAFT].max(axis=2)
    shaft = np.maximum(middle - ground, 0)
    # A shaft cannot show where it crosses a line or a square's side.
    stretches = [
        shaft[..., part].mean(axis=2) / np.maximum(1 - ground[..., part].mean(axis=2), _LEAST_FREE)
        for part in _STRETCHES
    ]
    # Dots, dashes and numbers in a row leave gaps, and a shaft leaves none.
    palest = np.sort(middle[..., np.any(_STRETCHES, axis=0)], axis=2)[..., _GAP]
    return np.asarray(np.minimum(np.min(stretches, axis=0), _UNEVEN * palest))


def _ground(darkness: Array, beside: Array) -> Array:
    """At each place along a level shaft, the darkness that it lies on."""
    above = darkness[..., beside[::-1], :].min(axis=-2)
    below = darkness[..., beside, :].min(axis=-2)
    return np.asarray(np.maximum(above, below))


def _head(ink: Ink, squares: Squares, before: Cell, cell: Cell) -> float:
    """The ink on both sides of the shaft's line in the cell, as a share of where a head can be."""
    darkness = (ink.darkness[cell] - squares.ink[cell]) / np.maximum(
        1 - squares.ink[cell], _LEAST_FREE
    )
    if squares.dots[cell]:
        darkness = darkness * ~_DOT
    if before[1] == cell[1]:
        darkness = darkness.T
    strokes = np.maximum(darkness - _ground(darkness, _HEAD_GROUND).clip(0), 0)
    barbs = np.minimum(strokes[_BARB], strokes[::-1][_BARB])
    return float(barbs[:, _HEAD_ALONG].mean())
