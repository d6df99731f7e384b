"""Grows a mesh from one cell, by a row or a column on each side at a time.

Each step follows the lines found so far, so the mesh bends with the page. A whole row votes on
whether the grid goes on, so dashes, shading and a stray mark do not stop it.
"""

import numpy as np

from evolomino.budget import Budget
from evolomino.puzzle import MAX_SIDE
from evolomino.scanning.grid.bending import flattened, snapped
from evolomino.scanning.grid.edges import TINTED, Edges, fit_of, measure
from evolomino.scanning.grid.mesh import Mesh
from evolomino.scanning.images import Array, Pyramid

# Of the edges in a new row that nothing covers, so many must be seen. Print beside a board, such
# as a title, gives some by chance.
_LEAST_SEEN = 0.66
# The darkness of shading. A shadow beside the board is as dark as a block, so blocks excuse only
# a part of a row.
_SHADED = 0.4
_LEAST_UNSHADED = 0.4
# In cells. An edge counts only if it is this near to where the others put it.
_IN_LINE = 0.09
# In pixels. Smaller cells cannot be read, and a mesh that shrinks so far has lost its lines.
_SMALLEST_PITCH = 6
# A square seen from the side: the ratio of its sides, and the degrees by which it leans.
_MOST_STRETCH = 1.8
_MOST_SLANT = 30
_ROUGH_ROUNDS = 3


def grown(picture: Pyramid, seed: Mesh, budget: Budget) -> Mesh:
    mesh = snapped(seed, *measure(picture, seed, rough=True))
    is_settled = False
    while is_regular(mesh):
        budget.check()
        larger = _with_more(picture, mesh)
        if larger is not None and is_regular(larger):
            mesh = larger
            is_settled = False
        elif is_settled or mesh.cells == 1:
            break
        else:
            mesh = settled(picture, mesh)
            is_settled = True
    return mesh


def fitted(picture: Pyramid, rough: Mesh) -> Mesh:
    """A mesh with the right rows and columns, drawn onto its lines from some way off."""
    flat = bent = rough
    for _round in range(_ROUGH_ROUNDS):
        flat = flattened(snapped(flat, *measure(picture, flat, rough=True)))
        bent = snapped(bent, *measure(picture, bent, rough=True))
    return _best(picture, settled(picture, flat), settled(picture, bent))


def settled(picture: Pyramid, mesh: Mesh) -> Mesh:
    """A part of a mesh may have slipped onto the sides of squares, so a flat one is tried too."""

    def nearer(mesh: Mesh) -> Mesh:
        return snapped(mesh, *measure(picture, mesh))

    flat = flattened(nearer(flattened(mesh)))
    return _best(picture, flat, nearer(flat), nearer(mesh))


def _best(picture: Pyramid, *meshes: Mesh) -> Mesh:
    return max(meshes, key=lambda mesh: fit_of(picture, mesh).closeness)


def is_regular(mesh: Mesh) -> bool:
    """Whether its cells could be the squares of one grid. In clutter, a mesh soon loses shape."""
    down, right = np.gradient(mesh.nodes, axis=(0, 1))
    heights, widths = np.linalg.norm(down, axis=2), np.linalg.norm(right, axis=2)
    if min(heights.min(), widths.min()) < _SMALLEST_PITCH:
        return False
    stretches = np.maximum(heights / widths, widths / heights)
    corners = (_bearings(down) - _bearings(right)) % 360
    return bool(stretches.max() < _MOST_STRETCH and abs(corners - 90).max() < _MOST_SLANT)


def _bearings(steps: Array) -> Array:
    """In degrees, clockwise from the right."""
    return np.asarray(np.degrees(np.arctan2(steps[..., 1], steps[..., 0])))


def _with_more(picture: Pyramid, mesh: Mesh) -> Mesh | None:
    """With a row or column added on each side where the grid goes on, if there is one."""
    wider = mesh.widened()
    down, across = measure(picture, wider, rim=1)
    top, bottom = _goes_on(picture, wider.nodes, down, across)
    left, right = _goes_on(picture, wider.nodes.swapaxes(0, 1), across, down)
    if not (top or bottom or left or right):
        return None
    rows = slice(0 if top else 1, None if bottom else -1)
    columns = slice(0 if left else 1, None if right else -1)
    return snapped(Mesh(wider.nodes[rows, columns]), down[rows, columns], across[columns, rows])


def _goes_on(picture: Pyramid, nodes: Array, down: Edges, across: Edges) -> list[bool]:
    """Whether the first row of a widened mesh belongs to the grid, and whether the last does."""
    if len(nodes) - 1 > MAX_SIDE + 1:
        return [False, False]
    inner = slice(1, -1)
    return [
        _is_in_view(picture, nodes[end]) and _is_row(down[end, inner], across[inner, end])
        for end in (0, -1)
    ]


def _is_in_view(picture: Pyramid, line: Array) -> bool:
    """Whether its middle is in the picture, or as near as a frame that the picture ends on."""
    slack = _IN_LINE * np.linalg.norm(line[1] - line[0])
    x, y = line.mean(axis=0)
    return bool(-slack < x < picture.width + slack and -slack < y < picture.height + slack)


def _is_row(dividers: Edges, far_side: Edges) -> bool:
    dividing = dividers.seen & (abs(dividers.offset) < _IN_LINE)
    # The far side may be off as a whole, where the page curls away.
    drift = np.median(far_side.offset[far_side.seen]) if far_side.seen.any() else 0
    closing = far_side.seen & (abs(far_side.offset - drift) < _IN_LINE)
    return dividing.sum() >= 2 and _mostly(dividing, dividers) and _mostly(closing, far_side)


def _mostly(seen: Array, edges: Edges) -> bool:
    may_show = seen | (edges.cover < TINTED)
    unshaded = seen | (edges.cover < _SHADED)
    return bool(seen.sum() >= max(_LEAST_SEEN * may_show.sum(), _LEAST_UNSHADED * unshaded.sum()))
