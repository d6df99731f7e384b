"""The board as a frozen value, and the words for its parts."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, pairwise, product

from evolomino.errors import InvalidPuzzleError, LimitError
from evolomino.language import _

Cell = tuple[int, int]
"""Row and column, from 0."""
Cells = frozenset[Cell]
Arrow = tuple[Cell, ...]
"""An arrow's cells, from tail to head."""

MAX_SIDE = 100
# Naming more cells would place a fault better, and bury the sentence that says what it is.
_MOST_CELLS_NAMED = 12


def neighbours(cell: Cell) -> tuple[Cell, Cell, Cell, Cell]:
    """The cells above, left, right and below, whether or not they are on the board."""
    row, column = cell
    return (row - 1, column), (row, column - 1), (row, column + 1), (row + 1, column)


def adjacent(first: Cell, second: Cell) -> bool:
    return abs(first[0] - second[0]) + abs(first[1] - second[1]) == 1


def as_cells(cells: Iterable[Sequence[int]]) -> Cells:
    """Cells in any form, such as the lists that JSON gives."""
    if isinstance(cells, frozenset):
        return cells
    return frozenset((row, column) for row, column in cells)


def _as_arrow(cells: Iterable[Sequence[int]]) -> Arrow:
    if isinstance(cells, tuple) and cells and isinstance(cells[0], tuple):
        return cells
    return tuple((row, column) for row, column in cells)


def cell_name(cell: Cell) -> str:
    return _("row {row}, column {column}").format(row=cell[0] + 1, column=cell[1] + 1)


def cell_names(cells: Iterable[Cell]) -> str:
    names = [cell_name(cell) for cell in cells]
    if len(names) > _MOST_CELLS_NAMED:
        names[_MOST_CELLS_NAMED:] = ["…"]
    return "; ".join(names)


def check_size(rows: int, columns: int) -> None:
    """Refuse a board size before anything is allocated for it."""
    if rows < 1 or columns < 1:
        message = _("A board needs at least one row and one column; this one is {width}x{height}.")
        raise InvalidPuzzleError(message.format(width=columns, height=rows))
    if rows > MAX_SIDE or columns > MAX_SIDE:
        message = _("The board is {width}x{height}, past the size limit of {limit}x{limit}.")
        raise LimitError(message.format(width=columns, height=rows, limit=MAX_SIDE))


@dataclass(frozen=True)
class Puzzle:
    """A well-formed board. Whether it can be solved, and in how many ways, is for the search."""

    rows: int
    columns: int
    arrows: tuple[Arrow, ...] = ()
    shaded: Cells = frozenset()
    givens: Cells = frozenset()

    def __post_init__(self) -> None:
        check_size(self.rows, self.columns)
        # One spelling for each board, so that equal boards compare and hash equal.
        object.__setattr__(self, "arrows", tuple(sorted(map(_as_arrow, self.arrows))))
        object.__setattr__(self, "shaded", as_cells(self.shaded))
        object.__setattr__(self, "givens", as_cells(self.givens))
        self._check_cells()
        self._check_arrows()

    def __contains__(self, cell: Cell) -> bool:
        return 0 <= cell[0] < self.rows and 0 <= cell[1] < self.columns

    def cells(self) -> Iterator[Cell]:
        """Every cell, in reading order."""
        return product(range(self.rows), range(self.columns))

    @cached_property
    def arrow_at(self) -> Mapping[Cell, Arrow]:
        return {cell: arrow for arrow in self.arrows for cell in arrow}

    @cached_property
    def clues(self) -> Cells:
        return self.shaded | self.givens

    def picture(self, squares: Set[Cell], open_cells: Set[Cell] = frozenset()) -> str:
        """Rows joined by `/`, with `o` for a square, `?` for an open cell and `.` for the rest."""
        symbols = dict.fromkeys(open_cells, "?") | dict.fromkeys(squares, "o")
        return "/".join(
            "".join(symbols.get((row, column), ".") for column in range(self.columns))
            for row in range(self.rows)
        )

    def check_holds(self, squares: Cells, dots: Cells = frozenset()) -> None:
        """Refuse marks or a solution that cannot be drawn on this board."""
        if outside := [cell for cell in squares | dots if cell not in self]:
            raise _invalid(_("A square or a dot lies outside the board at {cells}."), outside)
        if both := squares & dots:
            raise _invalid(_("A cell has both a square and a dot at {cells}."), both)

    def _check_cells(self) -> None:
        rows, columns = self.rows, self.columns
        outside = [
            (row, column)
            for cells in (self.shaded, self.givens, *self.arrows)
            for row, column in cells
            if not (0 <= row < rows and 0 <= column < columns)
        ]
        if outside:
            raise _invalid(_("A clue or an arrow lies outside the board at {cells}."), outside)
        if both := self.shaded & self.givens:
            raise _invalid(_("A shaded cell holds a given at {cells}."), both)

    def _check_arrows(self) -> None:
        for arrow in self.arrows:
            if len(arrow) < 2:
                raise _invalid(_("An arrow has fewer than two cells at {cells}."), arrow)
            if not all(map(adjacent, arrow, arrow[1:])):
                jump = next(step for step in pairwise(arrow) if not adjacent(*step))
                raise _invalid(_("An arrow jumps between {cells}."), jump)
        taken = set[Cell]().union(*self.arrows)
        if len(taken) < sum(map(len, self.arrows)):
            twice = Counter(chain(*self.arrows)) - Counter(taken)
            raise _invalid(_("An arrow crosses itself or another at {cells}."), twice)
        if crossed := taken & self.shaded:
            raise _invalid(_("An arrow crosses a shaded cell at {cells}."), crossed)


def _invalid(message: str, cells: Iterable[Cell]) -> InvalidPuzzleError:
    return InvalidPuzzleError(message.format(cells=cell_names(sorted(cells))))


Border = tuple[Cell, Cell]
"""Two cells that share a side, in reading order."""

NOTE_COLOURS = 4
"""Each colour also flags one corner of its cell, so there are as many as corners."""
NO_COLOUR = 0


@dataclass(frozen=True)
class Notes:
    """A player's reminders, which no rule looks at."""

    borders: frozenset[tuple[Border, bool]] = frozenset()
    """Each with whether its two cells are in the same block."""
    colours: frozenset[tuple[Cell, int]] = frozenset()
    """Each with a number from 1 to `NOTE_COLOURS`."""

    def __bool__(self) -> bool:
        return bool(self.borders or self.colours)

    def with_border(self, border: Border, same_block: bool | None) -> "Notes":
        """None takes the border's note away."""
        borders = self.borders - {(border, True), (border, False)}
        if same_block is not None:
            borders |= {(border, same_block)}
        return Notes(borders, self.colours)

    def with_colour(self, cell: Cell, colour: int) -> "Notes":
        """`NO_COLOUR` takes the cell's colour away."""
        colours = frozenset((other, number) for other, number in self.colours if other != cell)
        if colour != NO_COLOUR:
            colours |= {(cell, colour)}
        return Notes(self.borders, colours)

    def within(self, keep: Callable[[Cell], bool]) -> "Notes":
        """Only the notes whose cells all pass `keep`."""
        borders = frozenset((cells, same) for cells, same in self.borders if all(map(keep, cells)))
        colours = frozenset((cell, colour) for cell, colour in self.colours if keep(cell))
        return Notes(borders, colours)


@dataclass(frozen=True)
class Marks:
    """What a player has drawn. Clues are not marks."""

    squares: Cells = frozenset()
    dots: Cells = frozenset()
    notes: Notes = field(default=Notes(), repr=False, kw_only=True)

    def __post_init__(self) -> None:
        object.__setattr__(self, "squares", as_cells(self.squares))
        object.__setattr__(self, "dots", as_cells(self.dots))

    def __bool__(self) -> bool:
        return bool(self.squares or self.dots or self.notes)

    def with_squares(self, cells: Set[Cell]) -> "Marks":
        return Marks(self.squares | cells, self.dots - cells, notes=self.notes)

    def with_dots(self, cells: Set[Cell]) -> "Marks":
        return Marks(self.squares - cells, self.dots | cells, notes=self.notes)

    def with_notes(self, notes: Notes) -> "Marks":
        return replace(self, notes=notes)

    def without(self, cells: Set[Cell]) -> "Marks":
        return Marks(self.squares - cells, self.dots - cells, notes=self.notes)

    def fitted_to(self, puzzle: Puzzle) -> "Marks":
        """Only the marks that this board has a free cell for."""
        marked = self.squares | self.dots
        kept = self.without(puzzle.clues | {cell for cell in marked if cell not in puzzle})
        return kept.with_notes(self.notes.within(puzzle.__contains__))


NO_MARKS = Marks()
