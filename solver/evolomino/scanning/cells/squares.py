"""Givens, and a player's squares and dots.

A square is looked for along eight spokes from the cell's centre, which pass beside any arrow:

        . | . | .
        - . . . -
        . . + . .
        - . . . -
        . | . | .

It is drawn in one of two ways. As a tile, a given is the boldest black outline, and a player's
square is coloured or lighter. In our own window, blocks are joined shapes, and a given is a second
outline inside one.
"""

from typing import NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from evolomino.scanning.cells.ink import PLACES, RADII, SIDE, Ink, between, lower_group, ramp
from evolomino.scanning.images import Array

# Lengths are in cells, from the centre. Darkness and colour run from 0 to 1.
_OUTWARD = PLACES[SIDE // 2 :]
_SPOKE = between(0.08, 0.2)
_ANY_OUTLINE = between(0.2, 0.43, _OUTWARD)
_INNER_OUTLINE = between(0.2, 0.28, _OUTWARD)
_OUTER_OUTLINE = between(0.32, 0.42, _OUTWARD)
_FILL = between(0.2, 0.28, _OUTWARD)
_RIM = between(0.44, 0.47, _OUTWARD)
_CLEAR_OF_HEAD = 0.17
_DOT = 0.06
_AROUND_DOT = between(0.15, 0.2, RADII)
# In pixels. An outline is darker than somewhere within the first on each side of it, and its ink
# is summed over the second, so that blur does not lessen it.
_FLANK = 6
_BREADTH = 3
# So many of a board's open cells are empty, even when it is solved.
_EMPTY_PERCENTILE = 20

# The darkness of an outline, summed across it. Grain and the ripples of a JPEG give less.
_FAINTEST_OUTLINE = 0.3
# Shares of the board's usual given.
_NOT_GIVEN = 0.3
_GIVEN = 0.6
_LIGHTER_OUTLINE = 0.25
# A tint shows at this darkness or colour, and an outline is coloured at this ratio to its darkness.
_FAINTEST_FILL = 0.05
_FAINTEST_COLOUR = 0.06
_COLOURED = 0.3
_DOT_COLOUR = 0.2


class Squares(NamedTuple):
    givens: Array
    """A belief for each cell."""
    drawn: Array
    """The cells with a player's square."""
    dots: Array
    outlines: Array
    """For each cell and each of `RADII`, the darkness that goes all the way round."""


def find_squares(ink: Ink, is_open: Array) -> Squares:
    spokes = _spokes(ink.darkness)
    around = _all_round(spokes)
    empty = np.percentile(around[is_open], _EMPTY_PERCENTILE, axis=0) if is_open.any() else 0
    outlines = _outlines(around - empty) * is_open[..., None]
    colours = _all_round(_spokes(ink.colour))
    sides = _outlines(spokes.reshape(*is_open.shape, 4, 2, -1).min(axis=3))
    has_side = sides[..., _OUTER_OUTLINE].max(axis=(2, 3)) > _FAINTEST_OUTLINE
    is_tinted = ((around - empty)[..., _FILL].min(axis=2) > _FAINTEST_FILL) | (
        colours[..., _FILL].min(axis=2) > _FAINTEST_COLOUR
    )
    in_block = is_open & is_tinted & has_side
    inner = outlines[..., _INNER_OUTLINE].max(axis=2)
    if (in_block & (inner > _FAINTEST_OUTLINE)).any():
        givens = _beliefs(inner)
        drawn = in_block
    else:
        givens, drawn = _tiles(outlines, colours, around - empty)
        drawn |= in_block
    drawn |= is_open & is_tinted & _surrounded(drawn | (givens > 0))
    dots = is_open & ~drawn & (givens == 0) & _has_dot(ink)
    by_pixel = around[..., (np.maximum(RADII, _CLEAR_OF_HEAD) * SIDE).astype(int)]
    return Squares(givens, drawn & (givens < 1), dots, by_pixel)


def _tiles(outlines: Array, colours: Array, darkness: Array) -> tuple[Array, Array]:
    """Beliefs in givens, and the cells with a player's square."""
    weights = outlines[..., _ANY_OUTLINE].max(axis=2)
    # A wash over the whole cell is not the square's own colour.
    colour = colours[..., _ANY_OUTLINE].max(axis=2) - colours[..., _RIM].min(axis=2)
    is_coloured = colour > np.maximum(
        _FAINTEST_COLOUR, _COLOURED * darkness[..., _ANY_OUTLINE].max(axis=2)
    )
    is_outlined = weights > _FAINTEST_OUTLINE
    black = is_outlined & ~is_coloured
    is_lighter = lower_group(weights, black, _LIGHTER_OUTLINE * weights[black].max(initial=0))
    drawn = is_lighter | (is_coloured & (weights > _FAINTEST_OUTLINE / 2))
    return _beliefs(weights * ~drawn), drawn


def _beliefs(weights: Array) -> Array:
    plain = weights[weights > max(_FAINTEST_OUTLINE, weights.max() / 2)]
    usual = np.median(plain) if plain.size else 2 * _FAINTEST_OUTLINE
    return ramp(weights / usual, _NOT_GIVEN, _GIVEN)


def _spokes(cells: Array) -> Array:
    """For each cell, the values along each spoke from the centre. Each side's two are together."""
    spokes = []
    for turns in range(4):
        half = np.rot90(cells, turns, axes=(2, 3))[..., SIDE // 2 :]
        spokes += [half[:, :, beside].mean(axis=2) for beside in (_SPOKE, _SPOKE[::-1])]
    return np.stack(spokes, axis=2)


def _all_round(spokes: Array) -> Array:
    """The least on any spoke, but for one, which a flaw in the print may have broken."""
    return np.sort(spokes, axis=2)[:, :, 1]


def _outlines(darkness: Array) -> Array:
    """At each place along a spoke, the weight of the outline that crosses there."""
    padded = np.pad(darkness, [(0, 0)] * (darkness.ndim - 1) + [(_FLANK, _FLANK)], "edge")
    windows = sliding_window_view(padded, 2 * _FLANK + 1, axis=-1)
    ground = np.maximum(windows[..., :_FLANK].min(axis=-1), windows[..., -_FLANK:].min(axis=-1))
    line = windows[..., _FLANK - _BREADTH : _FLANK + _BREADTH + 1]
    is_peak = darkness >= line[..., _BREADTH - 1 : _BREADTH + 2].max(axis=-1)
    return np.asarray(np.maximum(line - ground[..., None], 0).sum(axis=-1) * is_peak)


def _surrounded(squares: Array) -> Array:
    """A cell deep in a joined block has no side of its own."""
    padded = np.pad(squares, 1)
    return np.asarray(padded[:-2, 1:-1] & padded[2:, 1:-1] & padded[1:-1, :-2] & padded[1:-1, 2:])


def _has_dot(ink: Ink) -> Array:
    centre = ink.colour[:, :, RADII < _DOT].mean(axis=2)
    return np.asarray(centre - ink.colour[:, :, _AROUND_DOT].mean(axis=2) > _DOT_COLOUR)
