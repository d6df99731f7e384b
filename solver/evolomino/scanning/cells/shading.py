"""Filled and hatched cells."""

from typing import NamedTuple

import cv2
import numpy as np

from evolomino.scanning.cells.ink import (
    RADII,
    SIDE,
    between,
    by_cell,
    filled_in,
    insides,
    lower_group,
    ramp,
)
from evolomino.scanning.images import Array, grey_of, scaled, square

# A cell's tone is the second percentile of its pixels, which a white number does not reach, or its
# rim if that is lighter, as around a given. Shading is flat: the first percentile differs from its
# tone by less than this share of the paper.
_TONE_PERCENTILES = (25, 55)
_RIM = between(0.38, 0.45, RADII)
_MOST_UNEVEN = 0.12
# In cells. A dark patch wider than this is taken for a shadow, unless it is darker than any is.
_WIDEST_SHADING = 7
_DEEPEST_SHADOW = 0.4
# A shadow's edge is gentle. With lines of this many pixels closed over, and this many samples to a
# cell, the logarithm of its brightness changes by less than this from sample to sample.
_BROADEST_LINE = 13
_COARSE = 8
_STEEPEST_SHADOW = 0.2
# Shares of the paper's brightness: black print, a dark theme's grey, and the palest shading.
_DARKEST_SHADING = 0.2
_USUAL_GREY = 0.6
_LIGHTEST_SHADING = 0.72
# Shares of the way from paper to the board's darkest shading, in ratios of brightness.
_NOT_SHADED = 0.42
_SHADED = 0.62
# Shares of the paper's brightness. A second tone this much lighter than shading is a player's.
_OTHER_TONE = 0.15

# Hatching is looked for clear of the lines, in the changes over a diagonal step of so many pixels.
_HATCHED_PART = between(-0.38, 0.38)
_STEP = 4
# In pixels. The slanting dots of a printed grey are finer than this.
_HALFTONE = 5
# Changes of darkness up to this are grain, or the edge of a shadow.
_GRAIN = 0.035
# The share of all change that goes one way.
_NOT_HATCHED = 0.4
_HATCHED = 0.6
# The strokes' colour, for each part of their darkness. Coloured hatching is a player's trial.
_GREY = 0.5
_COLOURED = 0.8


class Fills(NamedTuple):
    shaded: Array
    """A belief for each cell."""
    painted: Array
    """The cells that a player has filled with a lighter tone, as is done in Penpa+."""


def find_fills(board: Array) -> Fills:
    grey = np.maximum(grey_of(board), 1)
    cells = by_cell(grey)
    darker, usual = np.percentile(insides(cells), _TONE_PERCENTILES, axis=2)
    tones = np.maximum(usual, np.median(cells[:, :, _RIM], axis=2))
    hatched = _hatching(board / tones.repeat(SIDE, 0).repeat(SIDE, 1)[..., None].astype(np.float32))
    paper = filled_in(tones, _is_paper(grey, tones, hatched > 0))[..., 0]
    shares = tones / paper
    is_flat = (tones - darker) / paper < _MOST_UNEVEN
    depth = _depth(shares)
    solid = np.where(is_flat, ramp(depth, _NOT_SHADED, _SHADED), ramp(depth, _SHADED, 1))
    solid *= shares < _LIGHTEST_SHADING
    if (hatched == 1).sum() > (solid == 1).sum():
        return Fills(hatched, np.zeros_like(is_flat))
    painted = lower_group(1 - shares, is_flat & (solid > 0), _OTHER_TONE)
    return Fills(np.maximum(solid * ~painted, hatched), painted)


def _is_paper(grey: Array, tones: Array, is_hatched: Array) -> Array:
    """The cells that are as light as those around, and those that only a shadow sets apart."""
    tones = filled_in(tones, ~is_hatched)[..., 0]
    lightest = cv2.morphologyEx(tones, cv2.MORPH_CLOSE, square(_WIDEST_SHADING))
    shares = tones / np.maximum(lightest, _DEEPEST_SHADOW * tones.max())
    is_light = _depth(shares) < _NOT_SHADED
    without_lines = cv2.morphologyEx(grey, cv2.MORPH_CLOSE, square(_BROADEST_LINE))
    coarse = np.log(scaled(without_lines, _COARSE / SIDE).astype(np.float32))
    is_gentle = cv2.morphologyEx(coarse, cv2.MORPH_GRADIENT, square(3)) < _STEEPEST_SHADOW
    _count, labels = cv2.connectedComponents(is_gentle.astype(np.uint8), connectivity=4)
    areas = labels[_COARSE // 2 :: _COARSE, _COARSE // 2 :: _COARSE]
    in_shadow = np.isin(areas, areas[is_light]) & (areas > 0) & (shares > _DEEPEST_SHADOW)
    return np.asarray((is_light | in_shadow) & ~is_hatched)


def _depth(shares: Array) -> Array:
    darkest = np.clip(shares.min(), _DARKEST_SHADING, _USUAL_GREY)
    return np.asarray(np.log(shares) / np.log(darkest))


def _hatching(board: Array) -> Array:
    """A belief for each cell. All else in a cell is level, upright, or slants both ways alike."""
    cells = by_cell(cv2.blur(board, (_HALFTONE, _HALFTONE)))
    middles = cells[:, :, _HATCHED_PART][:, :, :, _HATCHED_PART]
    blue, green, red = np.moveaxis(middles, 4, 0)
    rising = green[..., _STEP:, :-_STEP] - green[..., :-_STEP, _STEP:]
    falling = green[..., _STEP:, _STEP:] - green[..., :-_STEP, :-_STEP]
    one_way, other_way = (each.var(axis=(2, 3)) for each in (rising, falling))
    slant = abs(one_way - other_way) / (one_way + other_way + _GRAIN**2)
    colour = (red - blue).std(axis=(2, 3)) / (green.std(axis=(2, 3)) + _GRAIN)
    return np.asarray(ramp(slant, _NOT_HATCHED, _HATCHED) * ramp(colour, _COLOURED, _GREY))
