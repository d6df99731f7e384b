"""The edges between cells: where each line really is, and whether it is there at all.

Edges that run down are measured. For those that run across, the board is transposed first.
"""

from dataclasses import dataclass
from typing import NamedTuple

import cv2
import numpy as np

from evolomino.scanning.grid.mesh import Mesh
from evolomino.scanning.images import Array, Pyramid

# The pixels to a cell at which lines are measured, and how far each is from the line, in cells.
_SIDE = 32
_OFFSETS = (np.arange(_SIDE) + 0.5) / _SIDE - 0.5

# In pixels. A line is compared with the paper this far to each side, which is short of a given.
_FLANK = 2
_LEFT = (np.arange(_SIDE) - _FLANK).clip(min=0)
_RIGHT = (np.arange(_SIDE) + _FLANK).clip(max=_SIDE - 1)
# In pixels. The ends of an edge are left out, since other lines cross it there.
_END = 3
# Paper is the lightest within so many cells, which outreaches most shading and few shadows.
_PAPER_REACH = 5
# A share of the paper's brightness. Anything fainter is grain.
_FAINTEST = 0.012
# A line counts if it has this share of the strength of the board's fainter lines.
_SHARE_OF_USUAL = 0.35
_FAINTER_LINES = 0.3
# Dashes fall unevenly, but each half of an edge has this share of the line.
_WEAKER_HALF = 0.3
# In cells. A line is looked for about this far from where it is expected.
_REACH = 0.12
_FINE_REACH = 0.07
_NEAR = abs(_OFFSETS) < _REACH
# In cells. The gaps beside a line, which are lines in negative, are farther from it than this.
_ON_LINE = 0.04
_ON_BORDER = 0.08
# A row of clutter has edges by chance, but fewer than this many for each that it lacks.
_COST_OF_MISSING = 2

TINTED = 0.08
"""The darkness of the palest block."""


@dataclass(frozen=True)
class Edges:
    """Each array has a row for each row of cells, and a column for each line."""

    offset: Array
    """How far to the right the line was found, in cells."""
    seen: Array
    is_line: Array
    """Whether it is darker than both sides. The border of shading is placed less exactly."""
    cover: Array
    """How dark it is on both sides. Shading and blocks may hide the line."""

    def __getitem__(self, part: tuple[slice | int, slice | int]) -> "Edges":
        return Edges(self.offset[part], self.seen[part], self.is_line[part], self.cover[part])


class Fit(NamedTuple):
    """Counts of a mesh's edges."""

    lines: int
    """Dark lines, just where the mesh has them."""
    found: int
    """Those, and the borders of shading."""
    missing: int
    """Neither found nor hidden."""
    closeness: float
    """The lines again, each counting for less the farther off it is."""

    @property
    def share(self) -> float:
        return self.found / max(self.found + self.missing, 1)

    @property
    def score(self) -> int:
        """It grows with a row of the board, and falls with a row of clutter."""
        return self.lines - _COST_OF_MISSING * self.missing


def measure(
    picture: Pyramid, mesh: Mesh, *, rough: bool = False, rim: int = 0
) -> tuple[Edges, Edges]:
    """The edges down and those across.

    Lines are looked for farther off if the mesh is `rough`, and in its outer `rim` cells, which may
    not be part of the grid.
    """
    board = mesh.straighten(picture, _SIDE, _SIDE // 2)
    down, across = _darkness(board), _darkness(cv2.transpose(board))
    known = slice(rim, -rim or None)
    ridges = [_ridges(each[:, known, known].mean(axis=0)) for each in (down, across)]
    strengths = np.concatenate([each[..., _NEAR].max(axis=2).ravel() for each in ridges])
    found = strengths[strengths > _FAINTEST]
    usual = np.sort(found)[int(len(found) * _FAINTER_LINES)] if found.size else _FAINTEST
    least = max(_FAINTEST, _SHARE_OF_USUAL * usual)

    def edges(darkness: Array) -> Edges:
        reach = np.full((darkness.shape[2], 1), _REACH)
        reach[known] = _REACH if rough else _FINE_REACH
        return _edges(darkness, least, reach)

    return edges(down), edges(across)


def fit_of(picture: Pyramid, mesh: Mesh) -> Fit:
    counts = []
    closeness = 0.0
    for edges in measure(picture, mesh):
        is_line = edges.is_line & (abs(edges.offset) < _ON_LINE)
        is_found = is_line | (edges.seen & ~edges.is_line & (abs(edges.offset) < _ON_BORDER))
        is_missing = ~is_found & (edges.cover < TINTED)
        counts.append((is_line.sum(), is_found.sum(), is_missing.sum()))
        closeness += float((1 - (edges.offset[is_line] / _ON_LINE) ** 2).sum())
    lines, found, missing = np.sum(counts, axis=0).tolist()
    return Fit(lines, found, missing, closeness)


def _darkness(board: Array) -> Array:
    """For each half of each edge, how much darker than paper it is at `_OFFSETS`."""
    rows = board[_SIDE // 2 : -_SIDE // 2].reshape(-1, _SIDE, board.shape[1] // _SIDE, _SIDE)
    halves = rows[:, _END : _SIDE // 2], rows[:, _SIDE // 2 : -_END]
    tones = np.stack([half.mean(axis=1, dtype=np.float32) for half in halves])
    paper = cv2.dilate(tones.max(axis=(0, 3)), np.ones((_PAPER_REACH, _PAPER_REACH), np.uint8))
    return np.asarray(1 - tones / np.maximum(paper, 1)[..., None])


def _ridges(darkness: Array) -> Array:
    """High on a line, and half as high just within the border of shading."""
    return np.asarray(np.maximum(darkness - (darkness[..., _LEFT] + darkness[..., _RIGHT]) / 2, 0))


def _edges(halves: Array, least: float, reach: Array) -> Edges:
    darkness = halves.mean(axis=0)
    ridges = _ridges(darkness)
    is_peak = np.zeros(ridges.shape, bool)
    is_peak[..., 1:-1] = ridges[..., 1:-1] >= np.maximum(ridges[..., :-2], ridges[..., 2:])
    # A faint line where it is expected counts for more than the bold side of a given beside it.
    appeal = ridges / (ridges + least) * np.exp(-((_OFFSETS / reach) ** 2) / 2)
    best = np.argmax(appeal * is_peak, axis=2).clip(_FLANK + 1, _SIDE - _FLANK - 2)
    row, line = np.indices(best.shape)

    def at(values: Array, shift: int = 0) -> Array:
        return np.asarray(values[..., row, line, best + shift])

    before, strength, after = at(ridges, -1), at(ridges), at(ridges, 1)
    offset = _OFFSETS[best] + (after - before) / (before + strength + after + _FAINTEST) / _SIDE
    # A line runs the whole length of its edge, and a letter does not.
    in_halves = _ridges(halves)
    weaker_half = np.max([at(in_halves, shift) for shift in (-1, 0, 1)], axis=0).min(axis=0)
    seen = (strength > least) & (weaker_half > _WEAKER_HALF * strength) & (abs(offset) < 2 * _REACH)
    beside = range(1, _FLANK + 2)
    left, right = (np.min([at(darkness, way * by) for by in beside], axis=0) for way in (-1, 1))
    is_line = seen & (at(darkness) - np.maximum(left, right) > strength / 2)
    return Edges(offset, seen, is_line, darkness[..., _NEAR].min(axis=2))
