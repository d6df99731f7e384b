"""Grows a grid from each promising seed, and picks the board among them."""

import math
from typing import NamedTuple

import cv2
import numpy as np

from evolomino.budget import Budget
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import check_size
from evolomino.scanning.grid.edges import lines_on
from evolomino.scanning.grid.frame import is_whole
from evolomino.scanning.grid.growing import grown, settled
from evolomino.scanning.grid.mesh import Mesh
from evolomino.scanning.grid.seeds import seeds_in
from evolomino.scanning.images import WHITE, Array, Pyramid
from evolomino.scanning.results import Outline, Trouble

# More seeds find a board among more clutter, and take longer to say that there is none.
_MOST_SEEDS = 60
# Large seeds with much company go first. One with none counts as having this much.
_ALONE = 0.3
# A grid that is not whole is grown from so many seeds, in case it lost its way.
_TRIES = 3
# Ratios of cells' sides: those that may be one grid's, and those of a pattern behind a board.
_SAME_PITCH = 1.7
_FAR_FINER = 0.25
# The smallest puzzle has three cells in a row.
_FEWEST_CELLS = 3
# A grid of few cells may be a row of buttons or a window. One of this many counts half its area.
_CONVINCING_CELLS = 12
# What a cut-off grid's area counts for: less than a whole neighbour, more than a small example.
_CUT_OFF_WORTH = 0.2
# A second whole board with this share of the first one's worth could be the one that was meant.
_RIVAL = 0.8
# In pixels. Corners that leave less to a cell cannot have been meant.
_SMALLEST_PITCH = 2
_ROUNDS_FROM_CORNERS = 4


class Board(NamedTuple):
    mesh: Mesh
    is_dark: bool
    """Whether its lines are lighter than its paper."""
    trouble: Trouble | None = None


def find_board(grey: Array, budget: Budget) -> Board | None:
    pictures = _both_ways(grey)
    boards = _grids(pictures, budget)
    boards = [board for board in boards if not any(_hides(other, board) for other in boards)]
    if not boards:
        return None
    best, *others = sorted(boards, key=lambda board: -_worth(board, grey))
    rivals = [other for other in others if not best.mesh.covers(_centre(other.mesh))]
    if not best.trouble and rivals and _worth(rivals[0], grey) > _RIVAL * _worth(best, grey):
        return best._replace(trouble=Trouble.SEVERAL_BOARDS)
    return best


def board_at(grey: Array, outline: Outline) -> Board:
    """The board whose corners and size the user gave."""
    check_size(outline.rows, outline.columns)
    corners = np.array(outline.corners, np.float32).reshape(-1, 2) * grey.shape[::-1]
    corners = corners.astype(np.float32)
    least_area = outline.rows * outline.columns * _SMALLEST_PITCH**2
    if not (
        len(corners) == 4
        and np.isfinite(corners).all()
        and cv2.isContourConvex(corners)
        and cv2.contourArea(corners) >= least_area
    ):
        raise EvolominoError(
            _("The four corners do not enclose a board. Put one on each corner of the grid.")
        )
    if cv2.contourArea(corners, oriented=True) < 0:
        corners = corners[[0, 3, 2, 1]]
    flat = Mesh.between(corners, outline.rows, outline.columns)
    pictures = _both_ways(grey)
    boards = [
        Board(settled(picture, flat, _ROUNDS_FROM_CORNERS), is_dark)
        for is_dark, picture in pictures.items()
    ]
    return max(boards, key=lambda board: lines_on(pictures[board.is_dark], board.mesh))


def _both_ways(grey: Array) -> dict[bool, Pyramid]:
    """By whether the board is taken to be dark."""
    return {False: Pyramid(grey), True: Pyramid(WHITE - grey)}


def _grids(pictures: dict[bool, Pyramid], budget: Budget) -> list[Board]:
    seeds = []
    for is_dark, picture in pictures.items():
        budget.check()
        seeds += [(company, Board(mesh, is_dark)) for company, mesh in seeds_in(picture)]
    seeds.sort(key=lambda seed: -(seed[0] + _ALONE) * seed[1].mesh.pitch)
    boards: list[Board] = []
    tries = 0
    for _company, seed in seeds:
        if _is_needless(seed.mesh, boards):
            continue
        picture = pictures[seed.is_dark]
        mesh = grown(picture, seed.mesh, budget)
        if _cells(mesh) >= _FEWEST_CELLS:
            is_dark = max(pictures, key=lambda way: lines_on(pictures[way], mesh))
            if is_dark == seed.is_dark:
                trouble = None if is_whole(picture, mesh) else Trouble.CUT_OFF
                boards.append(Board(mesh, is_dark, trouble))
        tries += 1
        if tries == _MOST_SEEDS:
            break
    return boards


def _is_needless(seed: Mesh, boards: list[Board]) -> bool:
    """Whether it would grow into a grid that is known, or into a pattern far finer than a board."""
    grown_already = 0
    for mesh, _is_dark, trouble in boards:
        is_convincing = _cells(mesh) >= _CONVINCING_CELLS
        ratio = seed.pitch / mesh.pitch
        if is_convincing and ratio < _FAR_FINER:
            return True
        if 1 / _SAME_PITCH < ratio < _SAME_PITCH and mesh.covers(_centre(seed)):
            grown_already += _TRIES if is_convincing and not trouble else 1
    return grown_already >= _TRIES


def _hides(board: Board, other: Board) -> bool:
    """Whether the other is a part of the board, or takes several of its cells for one."""
    return _cells(board.mesh) > _cells(other.mesh) and board.mesh.covers(_centre(other.mesh))


def _worth(board: Board, grey: Array) -> float:
    """A photographer puts the board in the middle, whole and large."""
    cells = _cells(board.mesh)
    off_centre = math.dist(_centre(board.mesh) / grey.shape[::-1], (0.5, 0.5))
    worth = board.mesh.area * cells / (cells + _CONVINCING_CELLS) * (1 - off_centre)
    return worth * _CUT_OFF_WORTH if board.trouble else worth


def _cells(mesh: Mesh) -> int:
    return mesh.rows * mesh.columns


def _centre(mesh: Mesh) -> Array:
    return np.asarray(mesh.corners.mean(axis=0))
