"""Whether a grid ends on all four sides, or is cut off."""

from typing import NamedTuple

import cv2
import numpy as np

from evolomino.scanning.grid.mesh import Mesh
from evolomino.scanning.images import Array, Pyramid

# The pixels to a cell at which the frame is measured.
_SIDE = 32
# In pixels, to each side of a line: all of its ink lies within the first, and a line that goes on
# past the frame shows between the first and the second.
_BAND = 4
_BEYOND = 9
# A side with less than this share of the frame's ink is an inner line. Blur takes away less.
_LEAST_WEIGHT = 0.42
# A window's grey beside the board is not the frame's ink. Anything darker cannot be told from it.
_DARKEST_BACKGROUND = 0.35
# Of a side's edges, the lighter ones are those with no shading or given beside them.
_LIGHTER_EDGES = 20
# A line goes on if it keeps this share of its ink, and a side is open if so many of its lines do.
_STUB = 0.4
_MOST_STUBS = 0.5
# A share of the paper's brightness. A stub that is fainter may be grain.
_GRAIN = 0.06
# In cells. A corner may be out of the picture by this much, which hides nothing in its cell.
_OVERHANG = 0.2


class _Side(NamedTuple):
    weight: float
    is_open: bool


def is_whole(picture: Pyramid, mesh: Mesh) -> bool:
    slack = _OVERHANG * mesh.pitch
    size = np.array((picture.width, picture.height))
    if (mesh.nodes < -slack).any() or (mesh.nodes > size + slack).any():
        return False
    board = mesh.straighten(picture, _SIDE, _SIDE // 2).astype(np.float32)
    places = mesh.places(picture, 0, _SIDE, _SIDE // 2)
    in_view = ((places > -1) & (places < size)).all(axis=2)
    paper = cv2.dilate(board, np.ones((2 * _SIDE, 2 * _SIDE), np.uint8))
    ink = (1 - board / np.maximum(paper, 1)) * in_view
    sides = [_top_side(np.rot90(ink, turns)) for turns in range(4)]
    if any(side.is_open for side in sides):
        return False
    weights = sorted(side.weight for side in sides)
    # The second boldest stands for the frame, since the boldest may be a row of shading.
    return weights[0] >= _LEAST_WEIGHT * weights[-2]


def _top_side(ink: Array) -> _Side:
    """`ink` has a margin of half a cell."""
    line = _SIDE // 2
    along = ink[:, line:-line].reshape(len(ink), -1, _SIDE)[..., _BAND:-_BAND].mean(axis=2)
    background = along[line - _BEYOND : line - _BAND].min(axis=0).clip(max=_DARKEST_BACKGROUND)
    weights = (along[line - _BAND : line + _BAND] - background).clip(min=0).sum(axis=0)
    stubs = _line_ink(ink[line - _BEYOND : line - _BAND])
    lines = _line_ink(ink[line + _BAND : line + _SIDE])
    going_on = stubs > max(_STUB * np.median(lines), _GRAIN) if len(lines) else lines
    is_open = going_on.sum() > _MOST_STUBS * len(stubs)
    return _Side(float(np.percentile(weights, _LIGHTER_EDGES)), is_open)


def _line_ink(strip: Array) -> Array:
    """For each inner line that runs down through the strip, how much it stands out."""
    across = strip.mean(axis=0).reshape(-1, _SIDE)[1:-1]
    line = across[:, _SIDE // 2 - _BAND : _SIDE // 2 + _BAND]
    return np.asarray(line.max(axis=1) - line.min(axis=1))
