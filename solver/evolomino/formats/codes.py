"""The cell codes of the paper's benchmark: the rows and columns, then a number for each cell.

2 3
17 1 5      a given on an arrow that runs right, then turns down
13 0 4      a shaded cell, an empty one, and the arrow's head
"""

import re

from evolomino.entry import Entry
from evolomino.errors import FormatError, InvalidPuzzleError
from evolomino.formats.directions import arrows_from, beside, directions_of
from evolomino.formats.link import empty_board
from evolomino.formats.reading import Format, Reading, quoted, title_in
from evolomino.language import _
from evolomino.puzzle import MAX_SIDE, Cell, Puzzle, cell_name, cell_names

HEADER = re.compile(
    r"^[^\S\n]*\d+[\s,;]{1,99}\d+(?:[^\S\n]|[,;\d])*$(?=[\s,;]*(?:\d|\Z))", re.MULTILINE
)

_SHADED = 13
_GIVEN = 16  # Added to the code of the cell.
# The direction of travel into the cell and out of it, for the codes from 1 to 12.
_PIECES = dict(
    enumerate(["RR", "LL", "UU", "DD", "RD", "RU", "LD", "LU", "UL", "UR", "DL", "DR"], 1)
)
_CODES = {piece: code for code, piece in _PIECES.items()}
_VALID = {str(code + given) for code in range(_SHADED) for given in (0, _GIVEN)} | {str(_SHADED)}
_SEPARATORS = re.compile(r"[\s,;]+")


def write_codes(puzzle: Puzzle) -> str:
    pieces: dict[Cell, str] = {}
    for arrow in puzzle.arrows:
        steps = directions_of(arrow)
        travel = steps[0] + steps + steps[-1]
        pieces |= {cell: travel[place : place + 2] for place, cell in enumerate(arrow)}
    for *_rest, head in puzzle.arrows:
        if onward := _next_cell(pieces, head):
            message = _("Cell codes cannot hold two arrow ends that meet in one line, at {cells}.")
            raise FormatError(message.format(cells=cell_names([head, onward])))

    def code(cell: Cell) -> int:
        if cell in puzzle.shaded:
            return _SHADED
        piece = _CODES[pieces[cell]] if cell in pieces else 0
        return piece + _GIVEN if cell in puzzle.givens else piece

    rows = (
        " ".join(str(code((row, column))) for column in range(puzzle.columns))
        for row in range(puzzle.rows)
    )
    return "\n".join([f"{puzzle.rows} {puzzle.columns}", *rows]) + "\n"


def read_codes(above: str, text: str) -> Reading:
    """`text` starts with the size, and `above` may hold a title."""
    body = text.rstrip("` \t\n").strip()
    # The size, the largest board, and one more to show that there are too many.
    most_splits = 2 + MAX_SIDE**2 + 1
    rows, columns, *tokens = _SEPARATORS.split(body.rstrip(",;"), maxsplit=most_splits)
    board = empty_board(rows, columns)
    _check_layout(board, body, len(tokens))
    codes = {}
    for cell, token in zip(board.cells(), tokens, strict=True):
        digits = token.lstrip("0") or "0"
        if digits not in _VALID:
            message = _("{text} is not a cell code, at {cell}.")
            raise FormatError(message.format(text=quoted(token), cell=cell_name(cell)))
        codes[cell] = int(digits)
    pieces = {
        cell: _PIECES[code % _GIVEN] for cell, code in codes.items() if code % _GIVEN in _PIECES
    }
    steps = []
    for cell in pieces:
        if onward := _next_cell(pieces, cell):
            steps.append((cell, onward))
    puzzle = Puzzle(
        board.rows,
        board.columns,
        arrows_from(steps),
        frozenset(cell for cell, code in codes.items() if code == _SHADED),
        frozenset(cell for cell, code in codes.items() if code >= _GIVEN),
    )
    if loose := sorted(pieces.keys() - puzzle.arrow_at.keys()):
        message = _("An arrow has fewer than two cells at {cells}.")
        raise InvalidPuzzleError(message.format(cells=cell_names(loose)))
    return Reading(Format.CODES, [Entry(puzzle, title=title_in(above))])


def _check_layout(board: Puzzle, body: str, count: int) -> None:
    wanted = board.rows * board.columns
    if count != wanted:
        message = _(
            "The cell codes are damaged or cut off: {rows} rows of {columns} need {wanted} codes, "
            "and there are {count}."
        )
        raise FormatError(
            message.format(rows=board.rows, columns=board.columns, wanted=wanted, count=count)
        )
    numbers_by_line = (re.findall(r"\d+", line) for line in body.split("\n"))
    widths = [len(numbers) for numbers in numbers_by_line if numbers]
    transposed = widths[-board.columns :] == [board.rows] * board.columns
    if transposed and board.rows != board.columns and min(board.rows, board.columns) > 1:
        raise FormatError(_("The size must give the rows first, then the columns."))
    lines = widths[-board.rows :]
    if sum(lines) == wanted and len(lines) == board.rows and len(set(lines)) > 1:
        row = next(row for row, width in enumerate(lines) if width != board.columns)
        message = _("Row {number} of the cell codes has {found} codes, not {wanted}.")
        raise FormatError(message.format(number=row + 1, found=lines[row], wanted=board.columns))


def _next_cell(pieces: dict[Cell, str], cell: Cell) -> Cell | None:
    leaving = pieces[cell][1]
    onward = beside(cell, leaving)
    return onward if pieces.get(onward, "").startswith(leaving) else None
