"""How large the cells are shown. Sizes are in logical pixels."""

from PySide6.QtCore import QSize

# The ends of the zoom. A small board that is fitted to a large window stops short of the end.
_SMALLEST_CELL = 4
LARGEST_FITTED_CELL = 120
_LARGEST_CELL = 240
ZOOM_STEP = 1.25
"""Larger takes fewer steps to cross the range, and offers fewer sizes."""

# Cells to be played or pointed at, if smaller than the first size, are zoomed towards the second.
# Larger sizes are easier to read, and leave less of the board in view.
_SMALLEST_PLAYABLE_CELL = 20
_PLAYABLE_CELL = 28
# What is pointed at fills at most this share of the view. The rest shows its surroundings.
_POINTED_SHARE = 0.9
# A smaller change of zoom is not worth the jump of the board.
_LEAST_ZOOM_IN = 1.2
_LEAST_ZOOM_OUT = 0.9


def within_range(cell: float) -> float:
    return max(_SMALLEST_CELL, min(cell, _LARGEST_CELL))


def cell_for_play(fitted_cell: float) -> float | None:
    """None if the board can be played as it is fitted to the window."""
    return None if fitted_cell >= _SMALLEST_PLAYABLE_CELL else _PLAYABLE_CELL


def zoom_to_point_at(part: QSize, view: QSize, cell: float, *, is_zoomed: bool) -> float | None:
    """The factor that makes a part readable, as long as it fits. None if the zoom will do."""
    room = _POINTED_SHARE * min(view.width() / part.width(), view.height() / part.height())
    factor = min(room, _PLAYABLE_CELL / cell) if cell < _SMALLEST_PLAYABLE_CELL else 1
    if factor > _LEAST_ZOOM_IN:
        return factor
    return room if room < _LEAST_ZOOM_OUT and is_zoomed else None
