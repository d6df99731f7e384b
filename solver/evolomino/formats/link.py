"""puzz.link links.

The body has three parts, in digits of base 36. This board is `j0` + `7` + `041`:

    o→. #       The clues, three cells to a digit, in base 3: 2 is a given and 1 is shaded.
      ↓         The top row is 201, which is 19, or `j`.
    . . .

The inner borders are then numbered, those between columns first:

    . 0 . 1 .   The arrows that step left or up, and then those that step right or down, are
    4   5   6   written as how many borders to skip before each one that is crossed. Here none
    . 2 . 3 .   goes back: skip 7. Borders 0 and 5 are crossed forwards: skip 0, 4, and the last 1.
"""

import math
import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice, product

from evolomino.errors import FormatError, LimitError
from evolomino.formats.directions import Move, arrows_from, steps_of
from evolomino.formats.reading import quoted
from evolomino.language import _
from evolomino.puzzle import MAX_SIDE, Cell, Puzzle, check_size

PREFIX = "https://puzz.link/p?evolmino"
GENRE = re.compile("evolo?mino(?:_edit|_play)?", re.IGNORECASE)

_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"
_LONGEST_SKIP = 35  # The digit `z`, which skips this many borders and crosses none.
_SHADED = 1
_GIVEN = 2
_CELLS_A_DIGIT = 3
_PLACE_VALUES = (9, 3, 1)
# The three cells that each digit stands for.
_TRIPLES = tuple(product((0, _SHADED, _GIVEN), repeat=_CELLS_A_DIGIT))
# A size with more digits is refused without being converted or shown.
_MOST_SIZE_DIGITS = 18
_PARTS = re.compile(
    r"(?P<variant>v:[^/]*/)?(?:[a-z]+/)?(?P<width>[0-9]*)/?(?P<height>[0-9]*)(?P<body>.*)"
)
# What may follow a link in a sentence. Anything else there is damage.
_END = re.compile(r"""$|[]/&#=,;:)>}|*_~`"'<]|\.(?!\.)|[^\0-\x7f…]""")


def write_link(puzzle: Puzzle) -> str:
    clues = _write_clues(puzzle)
    steps = steps_of(puzzle)
    backward = _write_marked(puzzle, ((end, start) for start, end in steps if end < start))
    forward = _write_marked(puzzle, ((start, end) for start, end in steps if start < end))
    return f"{PREFIX}/{puzzle.columns}/{puzzle.rows}/{clues}{backward}{forward}"


def read_link(genre: str, path: str, warn: Callable[[str], None]) -> Puzzle:
    """The puzzle of a link, given its genre and all that follows the slash after the genre."""
    check_genre(genre)
    parts = _PARTS.match(path.lower())
    assert parts, "every part of the pattern is optional"
    if not parts["width"]:
        raise FormatError(_("The link has no width and height."))
    if not parts["height"]:
        raise FormatError(_("The link has no height."))
    board = empty_board(parts["height"], parts["width"])
    if parts["variant"]:
        warn(_("The link asks for variant rules. Evolomino uses the standard rules instead."))
    body = parts["body"].removeprefix("/")
    if (_END.match(body) and not body.startswith("/")) or not body.strip("/"):
        warn(_("The link holds only an empty board."))
        return board
    digits = _digits(body)
    shaded, givens = _read_clues(board, digits)
    steps = [(second, first) for first, second in _read_marked(board, digits)]
    steps += _read_marked(board, digits)
    return Puzzle(board.rows, board.columns, arrows_from(steps), shaded, givens)


def check_genre(genre: str) -> None:
    if not GENRE.fullmatch(genre):
        raise FormatError(_("This is a {genre} puzzle, not Evolomino.").format(genre=quoted(genre)))


def empty_board(rows: str, columns: str) -> Puzzle:
    """A board of the size that two strings of digits give, however long they are."""
    if max(len(rows), len(columns)) > _MOST_SIZE_DIGITS:
        message = _("The board is past the size limit of {limit}x{limit}.")
        raise LimitError(message.format(limit=MAX_SIDE))
    check_size(int(rows), int(columns))
    return Puzzle(int(rows), int(columns))


def _digits(body: str) -> Iterator[int]:
    """The values of the body's digits. Asking for one more than there are is the error."""
    for place, letter in enumerate(body):
        if letter in _DIGITS:
            yield _DIGITS.index(letter)
        elif letter in ".…" or _END.match(body, place):
            break
        else:
            raise _impossible(letter, place)
    raise FormatError(_("The link is cut off. Copy it again, to its very end."))


def _impossible(letter: str, place: int) -> FormatError:
    message = _("The character {letter} cannot occur at position {place} of the link's body.")
    return FormatError(message.format(letter=quoted(letter), place=place + 1))


def _clue_digit_count(board: Puzzle) -> int:
    return math.ceil(board.rows * board.columns / _CELLS_A_DIGIT)


def _write_clues(puzzle: Puzzle) -> str:
    digits = [0] * _clue_digit_count(puzzle)
    for state, cells in ((_SHADED, puzzle.shaded), (_GIVEN, puzzle.givens)):
        for row, column in cells:
            place, within = divmod(row * puzzle.columns + column, _CELLS_A_DIGIT)
            digits[place] += state * _PLACE_VALUES[within]
    return "".join(_DIGITS[digit] for digit in digits)


def _read_clues(board: Puzzle, digits: Iterator[int]) -> tuple[frozenset[Cell], frozenset[Cell]]:
    clues: dict[int, list[Cell]] = {_SHADED: [], _GIVEN: []}
    count = board.rows * board.columns
    for place, digit in enumerate(islice(digits, _clue_digit_count(board))):
        if digit >= len(_TRIPLES):
            raise _impossible(_DIGITS[digit], place)
        if digit:
            for number, state in enumerate(_TRIPLES[digit], place * _CELLS_A_DIGIT):
                if state and number < count:
                    clues[state].append(divmod(number, board.columns))
    return frozenset(clues[_SHADED]), frozenset(clues[_GIVEN])


def _read_marked(board: Puzzle, digits: Iterator[int]) -> Iterator[Move]:
    count = _border_count(board)
    number = 0
    while number < count:
        skip = next(digits)
        number += skip
        if skip < _LONGEST_SKIP and number < count:
            yield _border(board, number)
            number += 1


def _write_marked(board: Puzzle, borders: Iterable[Move]) -> str:
    count = _border_count(board)
    crossed = sorted(_border_number(board, border) for border in borders)
    text = []
    passed = 0
    for number in [*crossed, count]:
        long_skips, skip = divmod(number - passed, _LONGEST_SKIP)
        text.append(_DIGITS[_LONGEST_SKIP] * long_skips)
        # The last skip only runs out the borders, and is left off if there are none.
        if skip or number < count:
            text.append(_DIGITS[skip])
        passed = number + 1
    return "".join(text)


def _border_number(board: Puzzle, border: Move) -> int:
    (row, column), (other_row, _column) = border
    if row == other_row:
        return row * (board.columns - 1) + column
    return board.rows * (board.columns - 1) + row * board.columns + column


def _border_count(board: Puzzle) -> int:
    return board.rows * (board.columns - 1) + (board.rows - 1) * board.columns


def _border(board: Puzzle, number: int) -> Move:
    """The cells on either side of an inner border, the upper or left one first."""
    side_by_side = board.rows * (board.columns - 1)
    if number < side_by_side:
        row, column = divmod(number, board.columns - 1)
        return (row, column), (row, column + 1)
    row, column = divmod(number - side_by_side, board.columns)
    return (row, column), (row + 1, column)
