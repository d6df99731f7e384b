"""Givens, and a player's squares and dots, in whichever way the board draws them."""

from typing import NamedTuple

import numpy as np

from evolomino.scanning.cells.blocks import are_joined, find_blocks
from evolomino.scanning.cells.ink import RADII, SIDE, Ink, between, strength
from evolomino.scanning.cells.spokes import CLEAR_OF_SHAFTS, spokes_of
from evolomino.scanning.cells.tiles import find_tiles
from evolomino.scanning.images import Array

# In cells from the centre: where a dot or an arrow is, and what it is compared with.
_CENTRE = RADII < 0.06
_AROUND_CENTRE = between(0.15, 0.2, RADII)
# How much more colour a player's dot has there, and how much more darkness an arrow.
_DOT_COLOUR = 0.15
_ARROW_DARKNESS = 0.08


class Squares(NamedTuple):
    givens: Array
    """A belief for each cell."""
    drawn: Array
    """The cells with a player's square, unless it is a given."""
    dots: Array
    ink: Array
    """For each pixel of each cell, the darkness that a square there accounts for."""


def find_squares(ink: Ink, is_open: Array) -> Squares:
    spokes = spokes_of(ink, is_open)
    if are_joined(spokes):
        givens, drawn = find_blocks(spokes)
    else:
        is_crossed = _at_centre(ink.darkness) > _ARROW_DARKNESS
        givens, drawn = find_tiles(spokes, is_crossed)
    has_square = drawn | (givens > 0)
    dots = is_open & ~has_square & (strength(_at_centre(ink.colour)) > _DOT_COLOUR)
    by_pixel = spokes.darkness[..., (np.maximum(RADII, CLEAR_OF_SHAFTS) * SIDE).astype(int)]
    return Squares(givens, drawn, dots, by_pixel.clip(min=0) * has_square[..., None, None])


def _at_centre(cells: Array) -> Array:
    """What each cell has at its centre, beyond what it has around that."""
    around = np.median(cells[:, :, _AROUND_CENTRE], axis=2)
    return np.asarray(cells[:, :, _CENTRE].mean(axis=2) - around)
