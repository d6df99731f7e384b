"""Moves a mesh onto the lines that were found, as far as a page can bend.

The model is a flat grid in perspective, plus a smooth bend: a polynomial of row and column.
"""

from functools import lru_cache

import cv2
import numpy as np
from numpy.polynomial.legendre import legvander

from evolomino.scanning.grid.edges import Edges
from evolomino.scanning.grid.mesh import Mesh, crossings
from evolomino.scanning.images import Array

# A freer bend follows a tighter curl, and is led astray by what is drawn beside the lines.
_DEGREE = 6
# The sag to expect, as a share of a line's length, and how much less of each higher degree.
_SAG = 0.015
_LESS_EACH_DEGREE = 0.35
# Paper curls one way at a time, so a term that bends both ways is expected to be this much less.
_BOTH_WAYS = 0.15
# In cells: how well an edge is measured. One this far off the bend has half the say in it.
_PRECISION = 0.035
_FITTING_ROUNDS = 3
# The weights of edges other than plain lines. A frame may be thickened outwards or both ways. An
# edge that was not seen only holds the mesh still.
_FRAME = 0.3
_ROUGHLY_PLACED = 0.08
_INERTIA = 0.002


def flattened(mesh: Mesh) -> Mesh:
    """The flat grid in perspective that most of the nodes agree with."""
    flat = crossings(mesh.rows, mesh.columns)
    view, _used = cv2.findHomography(flat.reshape(-1, 2), mesh.nodes.reshape(-1, 2), cv2.LMEDS)
    return mesh if view is None else Mesh(cv2.perspectiveTransform(flat, view))


def snapped(mesh: Mesh, down: Edges, across: Edges) -> Mesh:
    flat = crossings(mesh.rows, mesh.columns)
    view, _used = cv2.findHomography(flat.reshape(-1, 2), mesh.nodes.reshape(-1, 2))
    if view is None:
        return mesh
    bend = cv2.perspectiveTransform(mesh.nodes, np.linalg.pinv(view)) - flat
    better = np.dstack((_bend(bend[..., 0], down), _bend(bend[..., 1].T, across).T))
    return Mesh(cv2.perspectiveTransform(flat + better, view))


def _bend(so_far: Array, edges: Edges) -> Array:
    """How far to the right of a flat grid each node is, by the edges that agree."""
    rows, lines = edges.offset.shape
    found = ((so_far[:-1] + so_far[1:]) / 2 + edges.offset * edges.seen).ravel()
    sideways = _terms(lines - 1, at_nodes=True)
    terms = np.kron(_terms(rows, at_nodes=False), sideways)
    stiffness = np.diag((_PRECISION / _expected(rows, lines - 1).ravel()) ** 2)
    weights = np.select([edges.is_line, edges.seen], [1, _ROUGHLY_PLACED], _INERTIA)
    weights[:, [0, -1]] = np.minimum(weights[:, [0, -1]], _FRAME)
    weights = weights.ravel()
    misfit = np.zeros_like(found)
    for _round in range(_FITTING_ROUNDS):
        weighted = terms.T * (weights / (1 + (misfit / _PRECISION) ** 2))
        surface = np.linalg.solve(weighted @ terms + stiffness, weighted @ found)
        misfit = found - terms @ surface
    return np.asarray(_terms(rows, at_nodes=True) @ surface.reshape(_DEGREE + 1, -1) @ sideways.T)


@lru_cache
def _terms(cells: int, *, at_nodes: bool) -> Array:
    """The polynomial's terms along a line of so many cells: at its nodes, or between them."""
    places = np.arange(cells + 1) if at_nodes else np.arange(cells) + 0.5
    return legvander(2 * places / cells - 1, _DEGREE)


def _expected(rows: int, columns: int) -> Array:
    """The usual size of each term, in cells."""
    down, right = np.indices((_DEGREE + 1, _DEGREE + 1))
    length = np.where(down > right, rows, columns)
    sizes = _SAG * length * _LESS_EACH_DEGREE ** (down + right - 2.0)
    return np.asarray(np.where(np.minimum(down, right) > 1, _BOTH_WAYS * sizes, sizes))
