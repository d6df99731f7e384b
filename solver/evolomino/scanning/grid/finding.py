"""Grows a grid from each promising seed, and picks the board among them."""

import math
from itertools import islice
from typing import NamedTuple

import cv2
import numpy as np

from evolomino.budget import Budget
from evolomino.errors import EvolominoError
from evolomino.language import _
from evolomino.puzzle import check_size
from evolomino.scanning.grid.edges import Fit, fit_of
from evolomino.scanning.grid.frame import is_whole
from evolomino.scanning.grid.growing import fitted, grown, is_regular
from evolomino.scanning.grid.mesh import Mesh
from evolomino.scanning.grid.quadrangles import framed_grids
from evolomino.scanning.grid.seeds import seeds_in
from evolomino.scanning.images import WHITE, Array, Pyramid, square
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
# Shares of the edges. A pattern has fewer than the first by chance, and a clean board has more
# than the second.
_LEAST_FOUND = 0.65
_CONVINCING_FOUND = 0.93
# In cells: between the sides of squares and the arrows. There, a grid has at most this share of
# its lines.
_OFF_THE_LINES = 0.35
_MOST_BY_CHANCE = 0.5
# In cells. A smaller piece of grid is more often a toolbar than a board that is cut off.
_SMALLEST_PART = 14
# What a cut-off grid's area counts for: less than a whole neighbour, more than a small example.
_CUT_OFF_WORTH = 0.2
# A second whole board with this share of the first one's worth could be the one that was meant.
_RIVAL = 0.8
# The pixels to a cell at which ink is told from paper.
_INK_SIDE = 24
# In pixels. Corners that leave less to a cell cannot have been meant.
_SMALLEST_PITCH = 2


class Board(NamedTuple):
    mesh: Mesh
    is_dark: bool
    """Whether its lines are lighter than its paper."""
    fit: Fit
    trouble: Trouble | None = None


def find_board(grey: Array, budget: Budget) -> Board | None:
    boards = _one_in_each_place(_grids(_both_ways(grey), budget))
    if not boards:
        return None
    best, *others = sorted(boards, key=lambda board: -_worth(board, grey))
    if best.trouble and best.mesh.cells < _SMALLEST_PART:
        return None
    if not best.trouble and others and _worth(others[0], grey) > _RIVAL * _worth(best, grey):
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
    is_dark = not _has_dark_ink(pictures[False], flat)
    mesh = fitted(pictures[is_dark], flat)
    if not is_regular(mesh):
        mesh = flat
    return Board(mesh, is_dark, fit_of(pictures[is_dark], mesh))


def _both_ways(grey: Array) -> dict[bool, Pyramid]:
    """By whether the board is taken to be dark."""
    return {False: Pyramid(grey), True: Pyramid(WHITE - grey)}


def _has_dark_ink(picture: Pyramid, mesh: Mesh) -> bool:
    """Whether most of the board is nearer to the lightest tone around it than to the darkest."""
    board = mesh.straighten(picture, _INK_SIDE).astype(np.float32)
    lightest, darkest = (spread(board, square(_INK_SIDE + 1)) for spread in (cv2.dilate, cv2.erode))
    return bool(((board - darkest) / (lightest - darkest + 1)).mean() > 1 / 2)


def _grids(pictures: dict[bool, Pyramid], budget: Budget) -> list[Board]:
    boards: list[Board] = []
    for is_dark, picture in pictures.items():
        for mesh in filter(is_regular, framed_grids(picture)):
            budget.check()
            if not _is_needless(mesh, boards) and _has_dark_ink(picture, mesh):
                boards += _if_grid(picture, fitted(picture, mesh), is_dark)
    middle = np.array((picture.width, picture.height)) / 2
    if any(
        _is_convincing(each) and not each.trouble and each.mesh.covers(middle) for each in boards
    ):
        return boards
    seeds = []
    for is_dark, picture in pictures.items():
        budget.check()
        seeds += [(company, mesh, is_dark) for company, mesh in seeds_in(picture)]
    seeds.sort(key=lambda seed: -(seed[0] + _ALONE) * seed[1].pitch)
    needed = (seed for seed in seeds if not _is_needless(seed[1], boards))
    for _company, mesh, is_dark in islice(needed, _MOST_SEEDS):
        boards += _if_grid(pictures[is_dark], grown(pictures[is_dark], mesh, budget), is_dark)
    return boards


def _if_grid(picture: Pyramid, mesh: Mesh, is_dark: bool) -> list[Board]:
    """The mesh as a board, if it lies on a grid."""
    if mesh.cells < _FEWEST_CELLS or not is_regular(mesh) or not _has_dark_ink(picture, mesh):
        return []
    fit = fit_of(picture, mesh)
    if fit.share < _LEAST_FOUND:
        return []
    # A fine pattern has lines wherever a mesh is laid.
    if fit_of(picture, mesh.shifted(_OFF_THE_LINES)).lines > _MOST_BY_CHANCE * fit.lines:
        return []
    return [Board(mesh, is_dark, fit, None if is_whole(picture, mesh) else Trouble.CUT_OFF)]


def _is_needless(seed: Mesh, boards: list[Board]) -> bool:
    """Whether it would grow into a grid that is known, or into a pattern far finer than a board."""
    grown_already = 0
    for board in boards:
        ratio = seed.pitch / board.mesh.pitch
        if ratio < _FAR_FINER and _is_convincing(board):
            return True
        if 1 / _SAME_PITCH < ratio < _SAME_PITCH and board.mesh.covers(seed.centre):
            grown_already += _TRIES if _is_convincing(board) and not board.trouble else 1
    return grown_already >= _TRIES


def _is_convincing(board: Board) -> bool:
    return board.mesh.cells >= _CONVINCING_CELLS and board.fit.share > _CONVINCING_FOUND


def _one_in_each_place(boards: list[Board]) -> list[Board]:
    """Of two grids in one place, one is a part of the other or takes several cells for one."""
    whole = [board.mesh for board in boards if not board.trouble]
    kept: list[Board] = []
    for board in sorted(boards, key=lambda board: -board.fit.score):
        mesh = board.mesh
        is_part = board.trouble and any(
            _overlap(mesh, each) and each.cells >= mesh.cells for each in whole
        )
        if not is_part and not any(_overlap(mesh, better.mesh) for better in kept):
            kept.append(board)
    return kept


def _overlap(mesh: Mesh, other: Mesh) -> bool:
    return mesh.covers(other.centre) or other.covers(mesh.centre)


def _worth(board: Board, grey: Array) -> float:
    """A photographer puts the board in the middle, whole and large."""
    cells = board.mesh.cells
    off_centre = math.dist(board.mesh.centre / grey.shape[::-1], (0.5, 0.5))
    worth = board.mesh.area * cells / (cells + _CONVINCING_CELLS) * (1 - off_centre)
    return worth * _CUT_OFF_WORTH if board.trouble else worth
