"""Ink that is no part of Evolomino: another puzzle's numbers, a pencil stroke, a pointer."""

import numpy as np

from evolomino.scanning.cells.ink import PLACES, RADII, Ink, between
from evolomino.scanning.cells.squares import Squares
from evolomino.scanning.cells.strokes import Strokes
from evolomino.scanning.images import Array

# In cells from the centre. Nearer in may be a dot, and farther out the blur of the grid's lines.
_REACH = 0.33
_LOOKED_AT = between(0.13, _REACH, RADII)
# In cells. A shaft, with its blur, keeps within this of the line through the centres.
_SHAFT = 0.12
# Ink counts at this share of a shaft's darkness, and a cell is strange if it covers this share.
_DARK = 0.5
_MOST_LEFT_OVER = 0.04
# Colour is a player's or a program's: a cursor, a note or a warning.
_MOST_COLOUR = 0.12
# The darkness of a fill that is too pale to be sure of as shading, and too dark to be paper.
_PALE_GREY = 0.17
# Shading is strange where a few of its pixels are this much lighter than most.
_LIGHT_PERCENTILE = 6
_WHITE_ON_SHADING = 0.35


def find_strange(ink: Ink, is_filled: Array, squares: Squares, strokes: Strokes) -> Array:
    """The cells with ink that nothing explains."""
    is_grey = abs(ink.colour).max(axis=4) < _MOST_COLOUR
    left = (ink.darkness - squares.ink > _DARK * strokes.shaft) & is_grey
    left &= _LOOKED_AT
    steps_into = np.zeros(is_filled.shape, int)
    for before, cell in strokes.heads:
        left[cell] &= ~_shaft_towards(before[0] - cell[0], before[1] - cell[1])
        steps_into[cell] += 1
    is_marked = left.sum(axis=(2, 3)) > _MOST_LEFT_OVER * _LOOKED_AT.sum()
    lightest, usual = np.percentile(
        ink.darkness[:, :, RADII < _REACH], (_LIGHT_PERCENTILE, 50), axis=2
    )
    is_pale_grey = (lightest > _PALE_GREY) & is_grey.all(axis=(2, 3))
    # An arrow's end may have a head, and tracing judges that. A square's sides are never even.
    is_explained = (steps_into == 1) | (squares.givens > 0) | squares.drawn
    has_white = (usual - lightest > _WHITE_ON_SHADING) & (usual > _WHITE_ON_SHADING)
    return np.asarray(np.where(is_filled, has_white, (is_marked | is_pale_grey) & ~is_explained))


def _shaft_towards(down: int, right: int) -> Array:
    y, x = np.meshgrid(PLACES, PLACES, indexing="ij")
    return np.asarray((y * down + x * right > 0) & (abs(y * right + x * down) < _SHAFT))
