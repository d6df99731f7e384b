"""Large shapes with four straight sides, each divided as its lines suggest.

A frame that stands free gives the whole board at once, even with lines too faint to follow.
"""

from collections.abc import Iterator
from itertools import product

import cv2
import numpy as np

from evolomino.puzzle import MAX_SIDE
from evolomino.scanning.grid.mesh import Mesh, clockwise
from evolomino.scanning.images import WHITE, Array, Pyramid, square

# In pixels. The picture is halved until it is smaller than the first. Ink is then darker than the
# paper within the second by so many grey levels, and a frame is longer than the last.
_SEARCHED_SIDE = 1400
_SURROUNDINGS = 31
_CONTRAST = 12
_SHORTEST_SIDE = 40
# A share of the way round. A curled page takes a side this far from straight.
_SAG = 0.015
_MOST_SHAPES = 6

# In pixels: the side of the square on which lines are counted, and the least for a cell there.
_COUNTED_SIDE = 600
_SMALLEST_CELL = 6
_LINE_WIDTH = 9
# In pixels. Dashes are smeared over the first, and a line may be the second off its place.
_SMEAR = 25
_PLAY = 2
# The ratio of a cell's sides, seen from an angle.
_MOST_STRETCH = 1.35


def framed_grids(picture: Pyramid) -> Iterator[Mesh]:
    halvings = (max(picture.width, picture.height) // _SEARCHED_SIDE).bit_length()
    paper = cv2.adaptiveThreshold(
        picture.level(halvings),
        WHITE,
        cv2.ADAPTIVE_THRESH_MEAN_C,
        cv2.THRESH_BINARY,
        _SURROUNDINGS,
        _CONTRAST,
    )
    outlines, nesting = cv2.findContours(WHITE - paper, cv2.RETR_CCOMP, cv2.CHAIN_APPROX_SIMPLE)
    shapes = []
    for outline, (*_others, parent) in zip(outlines, nesting[0] if outlines else (), strict=True):
        if parent < 0 and cv2.contourArea(outline) > _SHORTEST_SIDE**2:
            corners = cv2.approxPolyDP(outline, _SAG * cv2.arcLength(outline, True), True)
            if len(corners) == 4 and cv2.isContourConvex(corners):
                shapes.append(corners.reshape(4, 2))
    for corners in sorted(shapes, key=cv2.contourArea, reverse=True)[:_MOST_SHAPES]:
        if mesh := _divided(picture, picture.from_level(clockwise(corners), halvings)):
            yield mesh


def _divided(picture: Pyramid, corners: Array) -> Mesh | None:
    """With the rows and columns that match the most lines, and make cells that are near square."""
    parts = _COUNTED_SIDE // _SMALLEST_CELL
    inside = Mesh.between(corners, parts, parts).straighten(picture, _SMALLEST_CELL)
    top, right, bottom, left = np.linalg.norm(corners - np.roll(corners, -1, axis=0), axis=1)
    shape = (left + right) / (top + bottom)
    by_rows, by_columns = _matches(cv2.transpose(inside)), _matches(inside)
    sizes = [
        (rows, columns)
        for rows, columns in product(by_rows, by_columns)
        if 1 / _MOST_STRETCH < shape * columns / rows < _MOST_STRETCH
    ]
    best = max(sizes, key=lambda size: by_rows[size[0]] + by_columns[size[1]], default=None)
    return best and Mesh.between(corners, *best)


def _matches(inside: Array) -> dict[int, float]:
    """For each number of columns, how far its lines stand out from chance."""
    smeared = cv2.blur(inside.astype(np.float32), (1, _SMEAR))
    lines = cv2.morphologyEx(smeared, cv2.MORPH_BLACKHAT, square(_LINE_WIDTH)[:1])
    borders = cv2.morphologyEx(smeared, cv2.MORPH_GRADIENT, square(3)[:1])
    nearby = cv2.dilate(np.maximum(lines, borders), square(2 * _PLAY + 1)[:1])
    # By the logarithm, a faint line that runs all the way outweighs a bold arrow that does not.
    profile = np.log1p(nearby).mean(axis=0)
    profile -= profile.mean()
    matches = {1: 0.0}
    for columns in range(2, MAX_SIDE + 1):
        places = np.arange(1, columns) * len(profile) // columns
        matches[columns] = float(profile[places].sum() / np.sqrt(len(places)))
    return matches
