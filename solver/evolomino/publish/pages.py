"""Which boards go on which page of a booklet, where, and how large. Lengths are in any one unit."""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

# Rows that fill less of a page's height lose in proportion, even if their boards are larger.
_LEAST_FILLED = 0.75
# In gaps. Rows move apart to fill a page, but no further than this, or they would look unrelated.
_MOST_ADDED_SPACE = 2


class Captions(NamedTuple):
    """The heights of the text at a board."""

    above: int
    below: int


class Figure(NamedTuple):
    """A board with its captions. Its sides are in cells, and include the frame."""

    columns: float
    rows: float
    captions: Callable[[int], Captions]
    """When they are set to the given width."""
    narrowest_captions: int = 0


class Place(NamedTuple):
    left: int
    width: int
    """Of the column, which the board is centred in."""
    top: int
    """Of the board. Its upper caption ends here."""
    cell: int


class PageFormat(NamedTuple):
    """The room on a page, and what may go there."""

    width: int
    height: int
    gap: int
    most_boards: int
    least_cell: int
    """Only a board that cannot have this even on a page of its own gets less."""
    largest_cell: int

    def cell_alone(self, figure: Figure) -> int:
        """The side of its cells on a page of its own."""
        height = self.height - sum(figure.captions(self.width))
        cell = min(self.width / figure.columns, height / figure.rows, self.largest_cell)
        return max(int(cell), 1)


def paginated(figures: Sequence[Figure], form: PageFormat, first_height: int) -> list[list[Place]]:
    """For each page, the places of the next few figures.

    The first page has only `first_height` left, and may get none.
    """

    def height_of(page: int) -> int:
        return first_height if page == 0 else form.height

    def fits(page: int, start: int, end: int) -> bool:
        return bool(_grids(figures[start:end], form, height_of(page)))

    # Page n has the figures from starts[n] up to starts[n + 1].
    starts = [0]
    while (start := starts[-1]) < len(figures):
        page = len(starts) - 1
        end = start if page == 0 else start + 1
        while end < min(start + form.most_boards, len(figures)) and fits(page, start, end + 1):
            end += 1
        starts.append(end)
    _even_out(starts, fits)
    return [
        _places(figures[start:end], form, height_of(page))
        for page, (start, end) in enumerate(pairwise(starts))
    ]


def _even_out(starts: list[int], fits: Callable[[int, int, int], bool]) -> None:
    """Hand boards on to a page that has far fewer than the one before it."""
    for page in reversed(range(1, len(starts) - 1)):
        before = starts[page - 1]
        end = starts[page + 1]
        while (start := starts[page]) - before > end - start + 1:
            if not (fits(page, start - 1, end) and fits(page - 1, before, start - 1)):
                break
            starts[page] -= 1


class _Row:
    """Figures side by side, in columns of one width, with the tops of their boards in line."""

    def __init__(self, figures: Sequence[Figure], columns: int, form: PageFormat) -> None:
        self.figures = figures
        self.width = (form.width + form.gap) // columns - form.gap
        self._form = form
        self._largest_cells = [
            max(min(int(self.width / each.columns), form.cell_alone(each)), 1) for each in figures
        ]

    @property
    def is_wide_enough(self) -> bool:
        return all(
            cell >= min(self._form.least_cell, self._form.cell_alone(figure))
            and self.width >= figure.narrowest_captions
            for figure, cell in zip(self.figures, self._largest_cells, strict=True)
        )

    @property
    def above(self) -> int:
        return max(figure.captions(self.width).above for figure in self.figures)

    def cells(self, wanted: int) -> list[int]:
        return [min(wanted, largest) for largest in self._largest_cells]

    def height(self, wanted_cell: int) -> int:
        return self.above + max(
            int(cell * figure.rows) + figure.captions(self.width).below
            for figure, cell in zip(self.figures, self.cells(wanted_cell), strict=True)
        )


def _rows(figures: Sequence[Figure], most_columns: int, form: PageFormat) -> list[_Row]:
    """A row has fewer columns where a board needs more width."""
    rows = []
    while figures:
        for columns in range(most_columns, 0, -1):
            row = _Row(figures[:columns], columns, form)
            if row.is_wide_enough:
                break
        rows.append(row)
        figures = figures[len(row.figures) :]
    return rows


def _height(rows: Sequence[_Row], wanted_cell: int, form: PageFormat) -> int:
    return sum(row.height(wanted_cell) for row in rows) + form.gap * (len(rows) - 1)


def _grids(figures: Sequence[Figure], form: PageFormat, height: int) -> list[list[_Row]]:
    """The ways to set them in rows that leave every cell large enough."""
    narrowest = min(
        max(figure.narrowest_captions, figure.columns * form.least_cell) for figure in figures
    )
    most_columns = min(int((form.width + form.gap) / (narrowest + form.gap)), len(figures))
    grids = (_rows(figures, columns, form) for columns in range(1, max(most_columns, 1) + 1))
    return [rows for rows in grids if _height(rows, form.least_cell, form) <= height]


def _places(figures: Sequence[Figure], form: PageFormat, height: int) -> list[Place]:
    """In the grid that leaves the largest cells and fills the page. Each row is centred."""
    if not figures:
        return []

    def wanted_cell(rows: Sequence[_Row]) -> int:
        sizes = range(form.least_cell, form.largest_cell + 1)
        fitting = bisect_right(sizes, height, key=lambda cell: _height(rows, cell, form))
        return sizes[max(fitting - 1, 0)]

    def merit(rows: Sequence[_Row]) -> float:
        wanted = wanted_cell(rows)
        filled = _height(rows, wanted, form) / height
        return min(min(row.cells(wanted)) for row in rows) * min(filled / _LEAST_FILLED, 1)

    # On paper too small for even its captions, a board still gets its page.
    rows = max(_grids(figures, form, height), key=merit, default=_rows(figures, 1, form))
    wanted = wanted_cell(rows)
    spare = max(height - _height(rows, wanted, form), 0)
    added = min(spare // (len(rows) + 1), _MOST_ADDED_SPACE * form.gap)
    places = []
    top = added
    for row in rows:
        step = row.width + form.gap
        left = (form.width + form.gap - len(row.figures) * step) // 2
        for column, cell in enumerate(row.cells(wanted)):
            places.append(Place(left + column * step, row.width, top + row.above, cell))
        top += row.height(wanted) + form.gap + added
    return places
