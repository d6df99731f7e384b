"""Grows a mesh from one cell, by a row or a column on each side at a time.

Each step follows the lines found so far, so the mesh bends with the page. A whole row votes on
whether the grid goes on, so dashes, shading and a stray mark do not stop it.
"""

import numpy as np

from evolomino.budget import Budget
from evolomino.puzzle import MAX_SIDE
from evolomino.scanning.grid.edges import Edges, measure, snapped
from evolomino.scanning.grid.mesh import Mesh
from evolomino.scanning.images import Array, Pyramid

# Of the edges in a new row that nothing covers, so many must be seen. Print beside a board, such
# as a title, gives some by chance.
_LEAST_SEEN = 0.66
# In cells. An edge counts only if it is this near to where the others put it.
_IN_LINE = 0.09
# In pixels. Smaller cells cannot be read, and a mesh that shrinks so far has lost its lines.
_SMALLEST_PITCH = 6
_SETTLING_ROUNDS = 2


def grown(picture: Pyramid, seed: Mesh, budget: Budget) -> Mesh:
    mesh = settled(picture, seed, rounds=1)
    is_settled = False
    while mesh.pitch >= _SMALLEST_PITCH:
        budget.check()
        larger = _with_more(picture, mesh)
        if larger is not None:
            mesh = larger
            is_settled = False
        elif is_settled or mesh.rows == mesh.columns == 1:
            break
        else:
            # The last row may not lie well enough yet to point at the next.
            mesh = settled(picture, mesh)
            is_settled = True
    return mesh


def settled(picture: Pyramid, mesh: Mesh, rounds: int = _SETTLING_ROUNDS) -> Mesh:
    for _round in range(rounds):
        mesh = snapped(mesh, *measure(picture, mesh))
    return mesh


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
    return bool(seen.sum() >= _LEAST_SEEN * (seen | ~edges.covered).sum())
