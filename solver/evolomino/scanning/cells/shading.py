"""Filled and hatched cells."""

from typing import NamedTuple

import cv2
import numpy as np

from evolomino.scanning.cells.ink import (
    SIDE,
    Ink,
    between,
    by_cell,
    filled_in,
    insides,
    lower_group,
    ramp,
)
from evolomino.scanning.images import Array, grey_of

# A cell's tone is this percentile of its pixels: past a given's fill, short of a white number.
_TONE_PERCENTILE = 72
# In cells. A dark patch wider than this is taken for a shadow, unless it is darker than any is.
_WIDEST_SHADING = 7
_DEEPEST_SHADOW = 0.4
# Shares of the paper's brightness. Shading is between these, from print to a dark theme's grey.
_DARKEST_SHADING = 0.2
_LIGHTEST_SHADING = 0.62
# Shares of the way from paper to the board's darkest shading, in ratios of brightness.
_NOT_SHADED = 0.42
_SHADED = 0.62
# Shares of the paper's brightness. A second tone this much lighter than shading is a player's.
_OTHER_TONE = 0.15

# Hatching has a stroke in each of three slanting bands, which are this wide, in cells.
_BAND = 1 / 3
# A stroke runs the whole way across, so even its lightest part is dark.
_LIGHTEST_PART = 15
_STROKE_REACH = 0.4
_NOT_HATCHED = 0.05
_HATCHED = 0.1
_MOST_COLOUR = 0.1


class Fills(NamedTuple):
    shaded: Array
    """A belief for each cell."""
    painted: Array
    """The cells that a player has filled with a lighter tone, as is done in Penpa+."""


def find_fills(board: Array) -> Fills:
    tones = np.percentile(insides(by_cell(grey_of(board))), _TONE_PERCENTILE, axis=2)
    tones = np.maximum(tones, 1).astype(np.float32)
    window = np.ones((_WIDEST_SHADING, _WIDEST_SHADING), np.uint8)
    rough = np.maximum(
        cv2.morphologyEx(tones, cv2.MORPH_CLOSE, window), _DEEPEST_SHADOW * tones.max()
    )
    is_paper = _depth(tones / rough) < (_NOT_SHADED + _SHADED) / 2
    shares = tones / filled_in(tones, is_paper)[..., 0]
    depth = np.maximum(_depth(shares), np.minimum(_depth(tones / rough), _NOT_SHADED))
    shaded = ramp(depth, _NOT_SHADED, _SHADED)
    painted = lower_group(1 - shares, shaded > 0, _OTHER_TONE)
    return Fills(shaded * ~painted, painted)


def _depth(shares: Array) -> Array:
    darkest = np.clip(shares.min(), _DARKEST_SHADING, _LIGHTEST_SHADING)
    return np.asarray(np.log(shares) / np.log(darkest))


def find_hatching(ink: Ink) -> Array:
    """A belief for each cell. Coloured hatching is a player's trial."""
    inside = between(-_STROKE_REACH, _STROKE_REACH)
    cells = ink.darkness[:, :, inside][..., inside][..., ::-1]
    reach = round(1.5 * _BAND * SIDE)
    slants = [np.diagonal(cells, offset, 2, 3) for offset in range(-reach, reach)]
    strokes = np.stack([np.percentile(each, _LIGHTEST_PART, axis=2) for each in slants], axis=2)
    bands = strokes.reshape(*strokes.shape[:2], 3, -1)
    contrast = np.ptp(bands, axis=3).min(axis=2)
    is_grey = insides(ink.colour).mean(axis=2) < _MOST_COLOUR
    return np.asarray(ramp(contrast, _NOT_HATCHED, _HATCHED) * is_grey)
