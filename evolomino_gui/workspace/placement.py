"""How a straightened picture lies under a board that may be turned, mirrored and resized.

The picture is cut into strips one cell wide, and each stays with its row or column.
"""

from dataclasses import dataclass
from typing import NamedTuple

from evolomino.edits import Reshape
from evolomino.puzzle import Cell

BARE = -1
"""In place of a strip, for a row or column that was added."""

# Lines before the board, which no reshaping deletes. Where they go shows how it turns the board.
_FAR = -2
_NEAR = -1


class Strips(NamedTuple):
    numbers: tuple[int, ...]
    """For each row of the board, or each column, the strip that lies under it."""
    is_reversed: bool = False


@dataclass(frozen=True)
class Placement:
    rows: Strips
    columns: Strips
    is_transposed: bool = False
    """Whether the picture's columns lie under the board's rows."""

    @classmethod
    def plain(cls, rows: int, columns: int) -> "Placement":
        return cls(Strips(tuple(range(rows))), Strips(tuple(range(columns))))

    @property
    def size(self) -> tuple[int, int]:
        """The board's rows and columns."""
        return len(self.rows.numbers), len(self.columns.numbers)

    def reshaped(self, reshape: Reshape) -> "Placement":
        def row_goes_to(row: int) -> Cell:
            return reshape.move((row, _FAR))

        def column_goes_to(column: int) -> Cell:
            return reshape.move((_FAR, column))

        rows = [row_goes_to(row) for row in range(_FAR, len(self.rows.numbers))]
        columns = [column_goes_to(column) for column in range(_FAR, len(self.columns.numbers))]
        is_quarter_turn = row_goes_to(_FAR)[0] == row_goes_to(_NEAR)[0]
        if is_quarter_turn:
            return Placement(
                _moved(self.columns, [row for row, _column in columns], reshape.rows),
                _moved(self.rows, [column for _row, column in rows], reshape.columns),
                not self.is_transposed,
            )
        return Placement(
            _moved(self.rows, [row for row, _column in rows], reshape.rows),
            _moved(self.columns, [column for _row, column in columns], reshape.columns),
            self.is_transposed,
        )


def _moved(strips: Strips, places: list[int], count: int) -> Strips:
    """`places` has the new place of the two lines before the board, and then of each line."""
    far, near, *on_board = places
    strip_at = dict(zip(on_board, strips.numbers, strict=True))
    numbers = tuple(strip_at.get(place, BARE) for place in range(count))
    turns_round = near < far
    return Strips(numbers, strips.is_reversed != turns_round)
