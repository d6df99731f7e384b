"""The straightened board, as darkness and colour with the light evened out."""

from dataclasses import dataclass

import cv2
import numpy as np

from evolomino.puzzle import Cells
from evolomino.scanning.images import Array, grey_of

SIDE = 48
"""The pixels to a cell."""
PLACES = (np.arange(SIDE) + 0.5) / SIDE - 0.5
"""How far each row or column of a cell's pixels is from its centre, in cells."""
RADII = np.maximum.outer(abs(PLACES), abs(PLACES))
"""For each pixel of a cell, half the side of the centred square that it lies on."""
FAINTEST_COLOUR = 0.06
"""The strength at which a tint shows. Lamps and cameras give less."""

# In cells. Farther out, the grid's lines and the next cell show.
_INSIDE = 0.45
# Even a cell with a square and a head in it has paper in its lightest pixels.
_PAPER_PERCENTILE = 96
# In cells. The paper's hue changes slowly, so it is taken from many, most of which are untinted.
_HUE_REACH = 5
# In pixels. This much blur evens out grain and the dots of a printed grey, and keeps thin lines.
_GRAIN = 0.7


@dataclass(frozen=True)
class Ink:
    """Each array is indexed by a cell's row and column, and then by those of a pixel in it."""

    darkness: Array
    """From 0 for paper to 1 for black."""
    colour: Array
    """With a last axis for how much bluer, and how much redder, than the board's own ink."""

    def without_paint(self, is_painted: Array) -> "Ink":
        """An arrow may be lighter than the paint under it, so any difference from that is ink."""
        darkness = self.darkness.copy()
        painted = darkness[is_painted]
        darkness[is_painted] = abs(
            painted - np.median(insides(darkness), axis=2)[is_painted][:, None, None]
        )
        return Ink(darkness, self.colour)


def ink_of(board: Array, is_filled: Array) -> Ink:
    cells = by_cell(board)
    lightest = np.percentile(cells[:, :, ::2, ::2], _PAPER_PERCENTILE, axis=(2, 3))
    paper = np.maximum(filled_in(lightest, ~is_filled), 1)
    brightness = grey_of(paper)[..., None]
    hue = cv2.medianBlur(paper / brightness, _HUE_REACH)
    light = cv2.resize(hue * brightness, None, fx=SIDE, fy=SIDE, interpolation=cv2.INTER_LINEAR)
    even = board / np.maximum(light, 1)
    blue, green, red = cv2.split(even)
    darkness = 1 - cv2.GaussianBlur(grey_of(even), (0, 0), _GRAIN)
    colour = np.dstack([_beyond_ink(each - green, darkness) for each in (blue, red)])
    return Ink(by_cell(darkness), by_cell(colour))


def _beyond_ink(colour: Array, darkness: Array) -> Array:
    """Less the colour of the ink itself, as the lines have it."""
    along_lines = by_cell(darkness)[:, :, RADII > _INSIDE].sum()
    hue = by_cell(colour)[:, :, RADII > _INSIDE].sum() / max(along_lines, 1)
    return np.asarray(colour - hue * darkness)


def by_cell(board: Array) -> Array:
    rows, columns = board.shape[0] // SIDE, board.shape[1] // SIDE
    return board.reshape(rows, SIDE, columns, SIDE, *board.shape[2:]).swapaxes(1, 2)


def insides(cells: Array) -> Array:
    """For each cell, an even sample of the pixels that are clear of its lines."""
    return np.asarray(cells[:, :, ::2, ::2][:, :, RADII[::2, ::2] < _INSIDE])


def filled_in(values: Array, known: Array) -> Array:
    """Each cell that is not known takes the mean of its nearest known ones."""
    values = np.atleast_3d(values).astype(np.float32)
    while known.any() and not known.all():
        weight = cv2.blur(known.astype(np.float32), (3, 3))
        total = np.atleast_3d(cv2.blur(values * known[..., None], (3, 3)))
        reached = (weight > np.finfo(np.float32).eps) & ~known
        values[reached] = total[reached] / weight[reached, None]
        known = known | reached
    return values


def between(low: float, high: float, places: Array = PLACES) -> Array:
    return (low <= places) & (places <= high)


def ramp(values: Array, no: float, yes: float) -> Array:
    """Beliefs: 0 up to `no`, and 1 from `yes` on."""
    return np.clip((values - no) / (yes - no), 0, 1)


def strength(colours: Array) -> Array:
    return np.asarray(np.linalg.norm(colours, axis=-1))


def lower_group(values: Array, among: Array, least_gap: float) -> Array:
    """If the values fall into two groups with a gap wider than either, the cells of the lower."""
    ordered = np.sort(values[among])
    if len(ordered) > 1:
        last = int(np.argmax(np.diff(ordered)))
        gap = ordered[last + 1] - ordered[last]
        if gap > max(least_gap, np.ptp(ordered[: last + 1]), np.ptp(ordered[last + 1 :])):
            return np.asarray(among & (values <= ordered[last]))
    return np.zeros_like(among)


def cells_where(chosen: Array) -> Cells:
    return frozenset((row, column) for row, column in np.argwhere(chosen).tolist())
