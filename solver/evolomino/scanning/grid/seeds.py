"""Square patches of paper with ink all round. Some are cells, and a grid can grow from those."""

from collections.abc import Iterator

import cv2
import numpy as np

from evolomino.scanning.grid.mesh import Mesh, clockwise
from evolomino.scanning.images import WHITE, Array, Pyramid, square

# In pixels. Each level of the pyramid is searched for patches of these sides. The ranges overlap,
# and on the smallest level that shows a cell, dashes have run together into lines.
_SMALLEST_SIDE = 6
_LARGEST_SIDE = 40
# In pixels. A picture this large is not searched at full size, where patches are mostly grain.
_LARGE_PICTURE = 1900
# In pixels: a line is thinner than the first, and broad ink is judged against the second.
_LINE_WIDTH = 5
_SURROUNDINGS = 15
_WIDEST_GAP = 4
# In grey levels. The first finds faint lines, and the second is not fooled by grain.
_CONTRASTS = (4, 14)
# In pixels, from the outermost paper of a patch to the middle of the line around it.
_TO_THE_LINE = 1.2
# How square a patch must be: the share of its box that it fills, and the ratio of its sides.
_LEAST_FILL = 0.78
_MOST_STRETCH = 1.6
# Patches are alike if their sides differ by less than this ratio, and near within so many sides.
_ALIKE = 1.15
_NEAR = 2.5
# Of each search. A pattern with more is no board, and comparing them all would be slow.
_MOST_PATCHES = 1000


def seeds_in(picture: Pyramid) -> Iterator[tuple[int, Mesh]]:
    """Meshes of one cell, each with the number of patches like it nearby."""
    halvings = 0 if max(picture.width, picture.height) < _LARGE_PICTURE else 1
    while min(picture.level(halvings).shape) > _SMALLEST_SIDE + 2:
        for paper in _papers(picture.level(halvings)):
            patches = np.array(_patches(paper))
            for company, corners in zip(_company(patches), patches, strict=True):
                nodes = picture.from_level(corners[[[0, 1], [3, 2]]], halvings)
                yield company, Mesh(nodes)
        halvings += 1


def _papers(grey: Array) -> Iterator[Array]:
    thin = cv2.morphologyEx(grey, cv2.MORPH_BLACKHAT, square(_LINE_WIDTH))
    broad = cv2.subtract(cv2.blur(grey, (_SURROUNDINGS, _SURROUNDINGS)), grey)
    ink = cv2.max(thin, broad)
    for contrast in _CONTRASTS:
        yield cv2.threshold(ink, contrast, WHITE, cv2.THRESH_BINARY_INV)[1]
    # Paper that is too narrow for a cell is the gap between two dashes.
    paper = cv2.threshold(ink, min(_CONTRASTS), WHITE, cv2.THRESH_BINARY_INV)[1]
    yield cv2.morphologyEx(paper, cv2.MORPH_OPEN, square(_WIDEST_GAP + 1))


def _patches(paper: Array) -> list[Array]:
    _count, labels, boxes, _centres = cv2.connectedComponentsWithStats(paper, connectivity=4)
    sides = boxes[:, [cv2.CC_STAT_WIDTH, cv2.CC_STAT_HEIGHT]]
    fits = (sides.min(axis=1) >= _SMALLEST_SIDE) & (sides.max(axis=1) <= _LARGEST_SIDE)
    fits &= sides.max(axis=1) <= _MOST_STRETCH * sides.min(axis=1)
    patches = []
    for label in np.flatnonzero(fits):
        left, top, width, height, _area = boxes[label]
        patch = labels[top : top + height, left : left + width] == label
        outlines, _ = cv2.findContours(
            patch.astype(np.uint8), cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE
        )
        corners = _square_around(outlines[0])
        if corners is not None:
            patches.append(corners + np.array((left, top)))
    return patches[:: 1 + len(patches) // _MOST_PATCHES]


def _square_around(outline: Array) -> Array | None:
    """Its corners, clockwise from the top left, if the outline is nearly a square."""
    centre, (width, height), angle = cv2.minAreaRect(outline)
    area = cv2.contourArea(outline)
    if min(width, height) < _SMALLEST_SIDE - 1 or area < _LEAST_FILL * width * height:
        return None
    # The box of a slanted or ragged patch is too large, so it is shrunk to the same area.
    shrink = (area / (width * height)) ** 0.5
    size = width * shrink + 2 * _TO_THE_LINE, height * shrink + 2 * _TO_THE_LINE
    return clockwise(cv2.boxPoints((centre, size, angle)))


def _company(patches: Array) -> list[int]:
    if not len(patches):
        return []
    centres = patches.mean(axis=1)
    sides = np.linalg.norm(patches[:, 2] - patches[:, 0], axis=1) / 2**0.5
    near = np.linalg.norm(centres[:, None] - centres, axis=2) < _NEAR * sides
    alike = abs(np.log(sides[:, None] / sides)) < np.log(_ALIKE)
    return list((near & alike).sum(axis=1) - 1)
