"""Where a shifted copy of a shape can lie.

The upright pair `o` fits the room `+` in two places. Only one of them covers the corner.

    o . + +      . . o +      . . + o
    o . + +      . . o +      . . + o

>>> from evolomino.geometry.bitboard import Bitboard
>>> board = Bitboard(2, 4)
>>> pair = board.mask([(0, 0), (1, 0)])
>>> room = board.box(top=0, bottom=1, left=2, right=3)
>>> [board.offset(shift) for shift in shifts_into(pair, room)]
[(0, 2), (0, 3)]
>>> [board.offset(shift) for shift in shifts_into(pair, room, meeting=board.mask([(1, 3)]))]
[(0, 3)]
"""

from evolomino.geometry.bitboard import first_index, indices, shifted


def landings_of(shape: int, handle: int, room: int, *, meeting: int | None = None) -> int:
    """Where the shape's cell `handle` can land, so that the whole copy lies in `room`.

    With `meeting`, the copy must also cover at least one of those cells.
    """
    cells = indices(shape)
    landings = room
    for cell in cells:
        landings &= shifted(room, handle - cell)
    if meeting is None:
        return landings
    met = 0
    for cell in cells:
        met |= shifted(meeting, handle - cell)
    return landings & met


def shifts_into(shape: int, room: int, *, meeting: int | None = None) -> list[int]:
    """The shifts that carry the shape to those landings, in reading order."""
    handle = first_index(shape)
    landings = landings_of(shape, handle, room, meeting=meeting)
    return [landing - handle for landing in indices(landings)]
