"""The crossings of a grid's lines, as points of the picture."""

import math
from dataclasses import dataclass
from functools import cached_property

import cv2
import numpy as np

from evolomino.scanning.images import Array, Pyramid

# Pixels of the picture for each one sampled. With more, a thin line could fall between samples.
_MOST_SKIPPED = 1.5


@dataclass(frozen=True, eq=False)
class Mesh:
    nodes: Array
    """For each line across and each line down, the x and y of their crossing."""

    @classmethod
    def between(cls, corners: Array, rows: int, columns: int) -> "Mesh":
        """A flat grid in perspective. The corners go clockwise from the top left."""
        flat = np.array([(0, 0), (columns, 0), (columns, rows), (0, rows)], np.float32)
        view = cv2.getPerspectiveTransform(flat, corners.astype(np.float32))
        return cls(cv2.perspectiveTransform(crossings(rows, columns), view))

    @property
    def rows(self) -> int:
        return len(self.nodes) - 1

    @property
    def columns(self) -> int:
        return len(self.nodes[0]) - 1

    @cached_property
    def corners(self) -> Array:
        return self.nodes[[0, 0, -1, -1], [0, -1, -1, 0]]

    @property
    def cells(self) -> int:
        return self.rows * self.columns

    @cached_property
    def centre(self) -> Array:
        return np.asarray(self.corners.mean(axis=0))

    @cached_property
    def area(self) -> float:
        return cv2.contourArea(self.corners.astype(np.float32))

    @cached_property
    def pitch(self) -> float:
        """The side of a cell, in pixels."""
        return math.sqrt(self.area / self.cells)

    def covers(self, point: Array) -> bool:
        return cv2.pointPolygonTest(self.corners.astype(np.float32), point.tolist(), False) >= 0

    def widened(self) -> "Mesh":
        """With one more cell on every side."""
        return Mesh(np.pad(self.nodes, ((1, 1), (1, 1), (0, 0)), "reflect", reflect_type="odd"))

    def shifted(self, share: float) -> "Mesh":
        """Moved down and to the right by a share of a cell."""
        return Mesh(self.nodes + share * sum(np.gradient(self.nodes, axis=(0, 1))))

    def straighten(self, picture: Pyramid, side: int, margin: int = 0) -> Array:
        """The board with cells of `side` pixels, and a margin of at most a cell."""
        halvings = max(0, math.ceil(math.log2(max(self.pitch, 1) / side / _MOST_SKIPPED)))
        places = self.places(picture, halvings, side, margin)
        image = picture.level(halvings)
        return cv2.remap(image, places, None, cv2.INTER_LINEAR, borderMode=cv2.BORDER_REPLICATE)

    def places(self, picture: Pyramid, halvings: int, side: int, margin: int) -> Array:
        """Where each pixel of the straightened board lies on a level of the pyramid."""
        nodes = picture.to_level(self.widened().nodes, halvings)
        places = cv2.resize(nodes, None, fx=side, fy=side, interpolation=cv2.INTER_LINEAR)
        spare = side + side // 2 - margin
        return places[spare:, spare:][
            : self.rows * side + 2 * margin, : self.columns * side + 2 * margin
        ]


def clockwise(corners: Array) -> Array:
    """From the top left."""
    x, y = (corners - corners.mean(axis=0)).T
    return np.asarray(corners[np.argsort(np.arctan2(y, x))])


def crossings(rows: int, columns: int) -> Array:
    """The nodes of a flat grid whose cells have sides of 1."""
    return np.dstack(np.meshgrid(np.arange(columns + 1.0), np.arange(rows + 1.0)))
