"""Edits. Each takes a puzzle and returns a new, well-formed one."""

from collections.abc import Callable, Iterable, Set
from dataclasses import dataclass, replace
from itertools import groupby, pairwise, product

from evolomino.puzzle import Arrow, Cell, Cells, Marks, Puzzle, adjacent

_NOWHERE = -1, -1
"""Where a cell goes when its row or column is deleted."""


def add_givens(puzzle: Puzzle, cells: Set[Cell]) -> Puzzle:
    return replace(puzzle, givens=puzzle.givens | cells, shaded=puzzle.shaded - cells)


def shade(puzzle: Puzzle, cells: Set[Cell]) -> Puzzle:
    """Shade cells, cutting the arrows that pass through them."""
    return replace(erase(puzzle, cells), shaded=puzzle.shaded | cells)


def remove_clues(puzzle: Puzzle, cells: Set[Cell]) -> Puzzle:
    return replace(puzzle, givens=puzzle.givens - cells, shaded=puzzle.shaded - cells)


def erase(puzzle: Puzzle, cells: Set[Cell]) -> Puzzle:
    """Leave these cells white, with no given and no arrow."""
    arrows = _pieces(puzzle.arrows, lambda cell: cell not in cells)
    return replace(remove_clues(puzzle, cells), arrows=arrows)


def can_add_step(puzzle: Puzzle, start: Cell, end: Cell) -> bool:
    """Whether an arrow may go from `start` to `end` with no branch, loop or shaded cell."""
    if not adjacent(start, end):
        return False
    if any(cell not in puzzle or cell in puzzle.shaded for cell in (start, end)):
        return False
    before = _arrow_or_cell(puzzle, start)
    after = _arrow_or_cell(puzzle, end)
    return before != after and before[-1] == start and after[0] == end


def add_step(puzzle: Puzzle, start: Cell, end: Cell) -> Puzzle:
    """Start, extend or join arrows by one step. A step that cannot be added changes nothing."""
    if not can_add_step(puzzle, start, end):
        return puzzle
    before = _arrow_or_cell(puzzle, start)
    after = _arrow_or_cell(puzzle, end)
    others = [arrow for arrow in puzzle.arrows if arrow not in (before, after)]
    return replace(puzzle, arrows=(*others, before + after))


def has_step(puzzle: Puzzle, start: Cell, end: Cell) -> bool:
    arrow = _arrow_or_cell(puzzle, start)
    return start != arrow[-1] and arrow[arrow.index(start) + 1] == end


def remove_step(puzzle: Puzzle, first: Cell, second: Cell) -> Puzzle:
    """Cut the arrow between two cells, whichever way it runs there."""
    if not (has_step(puzzle, first, second) or has_step(puzzle, second, first)):
        return puzzle
    arrow = puzzle.arrow_at[first]
    cut = max(arrow.index(first), arrow.index(second))
    pieces = [piece for piece in (arrow[:cut], arrow[cut:]) if len(piece) > 1]
    others = [other for other in puzzle.arrows if other != arrow]
    return replace(puzzle, arrows=(*others, *pieces))


def reverse_arrow(puzzle: Puzzle, cell: Cell) -> Puzzle:
    """Swap the head and tail of the arrow through `cell`, if there is one."""
    arrows = tuple(arrow[::-1] if cell in arrow else arrow for arrow in puzzle.arrows)
    return replace(puzzle, arrows=arrows)


@dataclass(frozen=True)
class Reshape:
    """A board of a new size, and where each cell goes on it. What falls off the edge is lost."""

    rows: int
    columns: int
    move: Callable[[Cell], Cell]

    def cells(self, cells: Iterable[Cell]) -> Cells:
        return frozenset(filter(self._holds, map(self.move, cells)))

    def marks(self, marks: Marks) -> Marks:
        return Marks(self.cells(marks.squares), self.cells(marks.dots))

    def puzzle(self, puzzle: Puzzle) -> Puzzle:
        return Puzzle(
            self.rows,
            self.columns,
            self._arrows(puzzle.arrows),
            self.cells(puzzle.shaded),
            self.cells(puzzle.givens),
        )

    def _arrows(self, arrows: Iterable[Arrow]) -> tuple[Arrow, ...]:
        return _pieces((tuple(map(self.move, arrow)) for arrow in arrows), self._holds)

    def _holds(self, cell: Cell) -> bool:
        return 0 <= cell[0] < self.rows and 0 <= cell[1] < self.columns


class _Splice(Reshape):
    """An arrow stretches over new lines, and closes up where it crossed lost ones."""

    def _arrows(self, arrows: Iterable[Arrow]) -> tuple[Arrow, ...]:
        pieces: list[list[Cell]] = []
        for arrow in arrows:
            piece: list[Cell] = []
            for before, cell in pairwise((_NOWHERE, *map(self.move, arrow))):
                if cell == _NOWHERE:
                    continue
                if before != _NOWHERE:
                    piece += _line(before, cell)[1:]
                elif piece and adjacent(piece[-1], cell):
                    piece.append(cell)
                else:
                    piece = [cell]
                    pieces.append(piece)
        return tuple(tuple(piece) for piece in pieces if len(piece) > 1)


def splice(puzzle: Puzzle, axis: int, place: int, count: int) -> Reshape:
    """Insert rows (`axis` is 0) or columns (1) before `place`. A negative count deletes them."""
    new_rows = count if axis == 0 else 0
    new_columns = count if axis == 1 else 0

    def move(cell: Cell) -> Cell:
        if cell[axis] < place:
            return cell
        moved = cell[0] + new_rows, cell[1] + new_columns
        return moved if moved[axis] >= place else _NOWHERE

    return _Splice(puzzle.rows + new_rows, puzzle.columns + new_columns, move)


def resize(
    puzzle: Puzzle, *, top: int = 0, bottom: int = 0, left: int = 0, right: int = 0
) -> Reshape:
    """Add rows or columns on each side, or with a negative number remove them."""
    return Reshape(puzzle.rows + top + bottom, puzzle.columns + left + right, _offset(top, left))


def turn_right(puzzle: Puzzle) -> Reshape:
    return Reshape(puzzle.columns, puzzle.rows, lambda cell: (cell[1], puzzle.rows - 1 - cell[0]))


def turn_left(puzzle: Puzzle) -> Reshape:
    last_column = puzzle.columns - 1
    return Reshape(puzzle.columns, puzzle.rows, lambda cell: (last_column - cell[1], cell[0]))


def mirror_left_right(puzzle: Puzzle) -> Reshape:
    rows, columns = puzzle.rows, puzzle.columns
    return Reshape(rows, columns, lambda cell: (cell[0], columns - 1 - cell[1]))


def mirror_top_bottom(puzzle: Puzzle) -> Reshape:
    rows, columns = puzzle.rows, puzzle.columns
    return Reshape(rows, columns, lambda cell: (rows - 1 - cell[0], cell[1]))


def window(corner: Cell, rows: int, columns: int) -> Reshape:
    """The rectangle whose top left cell is `corner`, as a board of its own."""
    return Reshape(rows, columns, _offset(-corner[0], -corner[1]))


def placement(puzzle: Puzzle, corner: Cell) -> Reshape:
    """From a patch to its place on the board, with its top left cell at `corner`."""
    return Reshape(puzzle.rows, puzzle.columns, _offset(*corner))


def paste(puzzle: Puzzle, patch: Puzzle, corner: Cell) -> Puzzle:
    """Replace the rectangle whose top left cell is `corner` with `patch`."""
    onto = placement(puzzle, corner)
    cleared = erase(puzzle, onto.cells(patch.cells()))
    placed = onto.puzzle(patch)
    return replace(
        puzzle,
        arrows=cleared.arrows + placed.arrows,
        shaded=cleared.shaded | placed.shaded,
        givens=cleared.givens | placed.givens,
    )


def _line(start: Cell, end: Cell) -> list[Cell]:
    """The cells from `start` to `end`, which share a row or a column."""
    return list(product(_from_to(start[0], end[0]), _from_to(start[1], end[1])))


def _from_to(first: int, last: int) -> range:
    step = 1 if first <= last else -1
    return range(first, last + step, step)


def _offset(down: int, right: int) -> Callable[[Cell], Cell]:
    return lambda cell: (cell[0] + down, cell[1] + right)


def _arrow_or_cell(puzzle: Puzzle, cell: Cell) -> Arrow:
    return puzzle.arrow_at.get(cell, (cell,))


def _pieces(arrows: Iterable[Arrow], keep: Callable[[Cell], bool]) -> tuple[Arrow, ...]:
    """The arrows that are left when only the cells that pass `keep` stay."""
    runs = (tuple(run) for arrow in arrows for kept, run in groupby(arrow, keep) if kept)
    return tuple(run for run in runs if len(run) > 1)
