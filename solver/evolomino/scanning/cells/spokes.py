"""Outlines around a cell's centre. They are measured along eight spokes, which pass any arrow:

. | . | .
- . . . -
. . + . .
- . . . -
. | . | .
"""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from evolomino.scanning.cells.ink import PLACES, SIDE, Ink, between
from evolomino.scanning.images import Array

OUTWARD = PLACES[SIDE // 2 :]
"""How far each place on a spoke is from the centre, in cells."""
ANY_OUTLINE = between(0.2, 0.42, OUTWARD)
"""The places where the outline of a square can be."""
CLEAR_OF_SHAFTS = 0.17
"""From this far out, no spoke meets an arrow's shaft."""
FAINTEST_OUTLINE = 0.25
"""An outline's darkness, summed across it. Grain and the ripples of a JPEG give less."""
FAINTEST_RISE = 0.08
"""The same for its darkest place."""

# In cells from the line through the centre: clear of a shaft, and within the smallest square.
_SPOKE = between(0.08, 0.2)
# In pixels. An outline is darker than somewhere within the first on each side of it, and its ink
# is summed over the second, so that blur does not lessen it.
_FLANK = 6
_BREADTH = 3
# In pixels. A square may be this far off the centre of its cell.
_PLAY = 2
# So many of a board's open cells are empty, even when it is solved.
_EMPTY_PERCENTILE = 20


@dataclass(frozen=True)
class Spokes:
    """Each array is indexed by a cell's row and column, and by a place in `OUTWARD`."""

    each: Array
    """The darkness beyond that of an empty cell, with an axis for the spokes before the last."""
    darkness: Array
    """What most spokes have."""
    colour: Array
    """With the two axes of `Ink.colour`."""
    outline: Array
    """The weight of a line that goes all the way round, and is darker than both its sides."""
    side: Array
    """The weight of one that runs along at least one side."""
    rise: Array
    """How much darker it is all round than farther in, as where a line has run into the frame."""


def spokes_of(ink: Ink, is_open: Array) -> Spokes:
    spokes = _along_spokes(ink.darkness) * is_open[..., None, None]
    crossings = _nearby(_crossings(spokes))
    side = np.minimum(crossings[:, :, ::2], crossings[:, :, 1::2]).max(axis=2)
    if is_open.any():
        empty = np.percentile(np.median(spokes[is_open], axis=1), _EMPTY_PERCENTILE, axis=0)
        spokes = (spokes - empty) * is_open[..., None, None]
    rises = _nearby(spokes - np.minimum.accumulate(spokes, axis=3).clip(min=0))
    colour = np.median(_along_spokes(ink.colour), axis=2) * is_open[..., None, None]
    return Spokes(
        spokes, np.median(spokes, axis=2), colour, all_round(crossings), side, all_round(rises)
    )


def all_round(spokes: Array) -> Array:
    """The least on any spoke but two, which a head may have spoilt."""
    return np.sort(spokes, axis=2)[:, :, 2]


def _nearby(values: Array) -> Array:
    return np.asarray(_windows(values, _PLAY).max(axis=-1))


def _along_spokes(cells: Array) -> Array:
    """For each cell, the values along each spoke. The two that cross one side are together."""
    spokes = []
    for turns in range(4):
        half = np.rot90(cells, turns, axes=(2, 3))[:, :, :, SIDE // 2 :]
        spokes += [half[:, :, beside].mean(axis=2) for beside in (_SPOKE, _SPOKE[::-1])]
    return np.stack(spokes, axis=2)


def _crossings(darkness: Array) -> Array:
    """At each place along a spoke, the weight of the line that crosses there."""
    around = _windows(darkness, _FLANK)
    ground = np.maximum(around[..., :_FLANK].min(axis=-1), around[..., -_FLANK:].min(axis=-1))
    line = np.minimum(_windows(darkness, _BREADTH), darkness[..., None]) - ground[..., None]
    is_peak = darkness >= _windows(darkness, 1).max(axis=-1)
    return np.asarray(line.clip(min=0).sum(axis=-1) * is_peak)


def _windows(values: Array, reach: int) -> Array:
    padded = np.pad(values, [(0, 0)] * (values.ndim - 1) + [(reach, reach)], "edge")
    return sliding_window_view(padded, 2 * reach + 1, axis=-1)
