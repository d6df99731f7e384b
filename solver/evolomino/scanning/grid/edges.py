"""The edges between cells: where each line really is, and whether it is there at all.

Edges that run down are measured. For those that run across, the board is transposed first.
"""

from dataclasses import dataclass

import cv2
import numpy as np

from evolomino.scanning.grid.mesh import Mesh, curve_terms
from evolomino.scanning.images import Array, Pyramid

SIDE = 32
"""The pixels to a cell at which lines are measured."""
OFFSETS = (np.arange(SIDE) + 0.5) / SIDE - 0.5
"""How far each sample across an edge is from where the mesh has it, in cells."""

# In pixels. A line is compared with the paper this far to each side, which is short of a given.
_FLANK = 2
# In pixels. The ends of an edge are left out, since other lines cross it there.
_END = 3
# Paper is the lightest within so many cells, which outreaches most shading and few shadows.
_PAPER_REACH = 5
# Shares of the paper's brightness. Anything fainter than the first is grain. An edge darker than
# the second lies within shading or a block, which may hide its line.
_FAINTEST = 0.012
_COVERED = 0.1
# A line counts if it has this share of the strength of the board's fainter lines.
_SHARE_OF_USUAL = 0.35
_FAINTER_LINES = 30
# In cells. A line is looked for about this far from where it is expected.
_REACH = 0.12
# In cells. An edge this far off the curve through the others has half the say in that curve.
_STRAY = 0.035
_FITTING_ROUNDS = 3
# The weight of leaving the mesh as it is. It holds still the parts in which no line is seen.
_INERTIA = 0.02


@dataclass(frozen=True)
class Edges:
    """Each array has a row for each row of cells, and a column for each line."""

    offset: Array
    """How far to the right the line was found, in cells."""
    strength: Array
    seen: Array
    covered: Array

    def __getitem__(self, part: tuple[slice | int, slice | int]) -> "Edges":
        return Edges(self.offset[part], self.strength[part], self.seen[part], self.covered[part])


def darkness_across(picture: Pyramid, mesh: Mesh) -> tuple[Array, Array]:
    """For the edges down and those across: how much darker than paper each is at `OFFSETS`."""
    board = mesh.straighten(picture, SIDE, SIDE // 2)
    return _darkness(board), _darkness(cv2.transpose(board))


def _darkness(board: Array) -> Array:
    rows = board[SIDE // 2 : -SIDE // 2].reshape(-1, SIDE, board.shape[1] // SIDE, SIDE)
    tones = rows[:, _END:-_END].mean(axis=1, dtype=np.float32)
    paper = cv2.dilate(tones.max(axis=2), np.ones((_PAPER_REACH, _PAPER_REACH), np.uint8))
    return np.asarray(1 - tones / np.maximum(paper, 1)[..., None])


def measure(picture: Pyramid, mesh: Mesh, rim: int = 0) -> tuple[Edges, Edges]:
    """The edges down and those across. The outer `rim` cells may not be part of the grid."""
    down, across = darkness_across(picture, mesh)
    known = slice(rim, -rim or None)
    near = abs(OFFSETS) < _REACH
    strengths = [_ridges(each[known, known])[..., near].max(axis=2) for each in (down, across)]
    found = np.concatenate([each[each > _FAINTEST] for each in strengths])
    usual = float(np.percentile(found, _FAINTER_LINES)) if found.size else _FAINTEST
    least = max(_FAINTEST, _SHARE_OF_USUAL * usual)
    return _edges(down, least), _edges(across, least)


def _ridges(darkness: Array) -> Array:
    """High on a line, and half as high just within the border of shading."""
    flanks = np.roll(darkness, _FLANK, axis=2) + np.roll(darkness, -_FLANK, axis=2)
    return np.asarray(np.maximum(darkness - flanks / 2, 0))


def _edges(darkness: Array, least: float) -> Edges:
    ridges = _ridges(darkness)
    before = np.roll(ridges, 1, axis=2)
    after = np.roll(ridges, -1, axis=2)
    # A faint line where it is expected counts for more than the bold side of a given beside it.
    appeal = ridges / (ridges + least) * np.exp(-((OFFSETS / _REACH) ** 2) / 2)
    best = np.argmax(appeal * (ridges >= before) * (ridges >= after), axis=2)
    left, strength, right = (
        np.take_along_axis(each, best[..., None], axis=2)[..., 0]
        for each in (before, ridges, after)
    )
    offset = OFFSETS[best] + (right - left) / (left + strength + right + _FAINTEST) / SIDE
    seen = (strength > least) & (abs(offset) < 2 * _REACH)
    covered = darkness[..., abs(OFFSETS) < _REACH].min(axis=2) > _COVERED
    return Edges(offset, strength, seen, covered)


def snapped(mesh: Mesh, down: Edges, across: Edges) -> Mesh:
    """The mesh, moved onto the lines that were found."""
    return mesh.moved(_shifts(down), _shifts(across).T)


def _shifts(edges: Edges) -> Array:
    """How far each node should move, by a smooth surface through the offsets that agree."""
    rows, lines = edges.offset.shape
    sideways = curve_terms(np.arange(lines), lines - 1)
    terms = np.kron(curve_terms(np.arange(rows) + 0.5, rows), sideways)
    offsets = edges.offset.ravel()
    weights = edges.seen.ravel() * 1.0
    for _round in range(_FITTING_ROUNDS):
        weighted = terms.T * weights
        inertia = _INERTIA * np.eye(len(weighted))
        surface = np.linalg.solve(weighted @ terms + inertia, weighted @ offsets)
        weights = edges.seen.ravel() / (1 + ((offsets - terms @ surface) / _STRAY) ** 2)
    at_nodes = np.kron(curve_terms(np.arange(rows + 1), rows), sideways)
    return np.asarray((at_nodes @ surface).reshape(rows + 1, lines))
