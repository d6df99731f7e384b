"""Our own files: `.evolomino` for one puzzle and `.evopack` for a set."""

import json
import re
from collections.abc import Mapping, Set
from contextlib import suppress
from functools import lru_cache, partial
from itertools import accumulate

from evolomino.entry import COVER, DETAILS, LONGEST_PLAY, Entry, Origin, Pack, details_from
from evolomino.errors import EvolominoError, FormatError
from evolomino.formats.decoding import well_formed
from evolomino.formats.directions import beside, directions_of
from evolomino.formats.json_text import Record, field, parse_leading, record, text_field
from evolomino.formats.limits import Allowance, check_bytes, check_puzzle_count
from evolomino.formats.reading import Format, Reading, located, quoted
from evolomino.language import _
from evolomino.puzzle import (
    MAX_SIDE,
    NO_MARKS,
    NOTE_COLOURS,
    Arrow,
    Border,
    Cell,
    Cells,
    Marks,
    Notes,
    Puzzle,
    check_size,
)
from evolomino.theme import NO_THEME, Adds, Symmetry, Theme

VERSION = 1

_ARROW = re.compile(rf"([0-9]{{1,3}}),([0-9]{{1,3}})\s+([UDLR]{{1,{MAX_SIDE**2}}})")
# No true arrow takes this many characters for each cell. Longer text is refused before it is read.
_ARROW_TEXT_A_CELL = 10
# So that on a tiny board a wrong arrow is still read, and gets its own message.
_SPARE_ARROW_TEXT = 100
# A large pack repeats its arrows. Keeping more reads it faster, and holds memory afterwards.
_ARROWS_KEPT = 8192
_SAME_BLOCK = "="
_OTHER_BLOCK = "x"
_COLOUR_SYMBOLS = "".join(str(colour) for colour in range(1, NOTE_COLOURS + 1))
# Shared, so that a large pack holds each cell once.
_CELLS = [[(row, column) for column in range(MAX_SIDE)] for row in range(MAX_SIDE)]


def write_entry(entry: Entry) -> str:
    return _document(Format.EVOLOMINO, entry_record(entry))


def write_pack(pack: Pack) -> str:
    check_puzzle_count(len(pack.entries))
    return _document(Format.EVOPACK, pack_record(pack))


def write_compactly(content: Entry | Pack) -> str:
    """On one line, to be carried inside another file."""
    if isinstance(content, Entry):
        return _document(Format.EVOLOMINO, entry_record(content), indent=None)
    return _document(Format.EVOPACK, pack_record(content), indent=None)


def _document(kind: Format, content: Record, indent: str | None = "\t") -> str:
    record = {"format": kind, "version": VERSION, **content}
    text = json.dumps(record, ensure_ascii=False, indent=indent) + "\n"
    # Never write a file that we would refuse to read.
    check_bytes(len(text.encode()))
    return text


def pack_record(pack: Pack) -> Record:
    cover = {key: getattr(pack, key) for key in COVER if getattr(pack, key)}
    return cover | {"puzzles": [entry_record(entry) for entry in pack.entries]}


def entry_record(entry: Entry) -> Record:
    puzzle = entry.puzzle
    content: dict[str, object] = {key: entry.detail(key) for key in DETAILS if entry.detail(key)}
    content |= origin_record(entry.origin)
    content["board"] = _picture(puzzle, {"#": puzzle.shaded, "o": puzzle.givens})
    content["arrows"] = [
        f"{arrow[0][0]},{arrow[0][1]} {directions_of(arrow)}" for arrow in puzzle.arrows
    ]
    if entry.solution is not None:
        content["solution"] = _picture(puzzle, {"o": entry.solution})
    if entry.drawn:
        content["drawn"] = marks_picture(puzzle, entry.drawn)
    if entry.theme.symmetry != Symmetry.NONE:
        content["symmetry"] = entry.theme.symmetry
    if entry.theme.locked:
        content["locked"] = _picture(puzzle, {"x": entry.theme.locked})
    if entry.theme.clear:
        content["clear"] = _picture(puzzle, {"x": entry.theme.clear})
    if entry.theme.adds != Adds.BOTH:
        content["adds"] = entry.theme.adds
    if entry.marks or entry.seconds:
        content["progress"] = {
            "marks": marks_picture(puzzle, entry.marks),
            **notes_record(puzzle, entry.marks.notes),
            "seconds": entry.seconds,
        }
    return content


def origin_record(origin: Origin | None) -> Record:
    return {"origin": origin._asdict()} if origin else {}


def origin_from(content: Record) -> Origin | None:
    """Earlier releases ignored this key, so a file that has it for another use still opens."""
    origin = content.get("origin")
    if not isinstance(origin, dict):
        return None
    names = [origin.get(key) for key in Origin._fields]
    texts = [well_formed(name) for name in names if isinstance(name, str)]
    return Origin(*texts) if len(texts) == len(names) else None


def marks_picture(puzzle: Puzzle, marks: Marks) -> list[str]:
    return _picture(puzzle, {"o": marks.squares, "+": marks.dots})


def notes_record(puzzle: Puzzle, notes: Notes) -> Record:
    """A picture for each kind of note that is used. A border is drawn in the first of its cells."""
    pictures: dict[str, dict[str, set[Cell]]] = {}
    for (first, second), same_block in notes.borders:
        key = "right" if first[0] == second[0] else "below"
        symbol = _SAME_BLOCK if same_block else _OTHER_BLOCK
        pictures.setdefault(key, {}).setdefault(symbol, set()).add(first)
    for cell, colour in notes.colours:
        pictures.setdefault("colours", {}).setdefault(str(colour), set()).add(cell)
    return {key: _picture(puzzle, pictures[key]) for key in sorted(pictures)}


def notes_from(puzzle: Puzzle, content: Record) -> Notes:
    def read(key: str, symbols: str) -> list[Cells]:
        if content.get(key) is None:
            return [frozenset()] * len(symbols)
        return _cells_from(field(content, key, list), (puzzle.rows, puzzle.columns), key, symbols)

    borders: set[tuple[Border, bool]] = set()
    for key, direction in (("right", "R"), ("below", "D")):
        joined, parted = read(key, _SAME_BLOCK + _OTHER_BLOCK)
        borders.update(((cell, beside(cell, direction)), True) for cell in joined)
        borders.update(((cell, beside(cell, direction)), False) for cell in parted)
    coloured = enumerate(read("colours", _COLOUR_SYMBOLS), 1)
    colours = frozenset((cell, colour) for colour, cells in coloured for cell in cells)
    return Notes(frozenset(borders), colours).within(puzzle.__contains__)


def _picture(puzzle: Puzzle, symbols: Mapping[str, Set[Cell]]) -> list[str]:
    rows = [["."] * puzzle.columns for _row in range(puzzle.rows)]
    for symbol, cells in symbols.items():
        for row, column in cells:
            rows[row][column] = symbol
    return ["".join(row) for row in rows]


def read_native(text: str, allowance: Allowance) -> Reading:
    content, rest = parse_leading(text)
    if rest.strip("` \t\n"):
        raise FormatError(_("There is more text after the end of the JSON."))
    kind = field(content, "format", str).lower()
    if kind not in (Format.EVOLOMINO, Format.EVOPACK):
        message = _("The file's format is {name}, which this program does not read.")
        raise FormatError(message.format(name=quoted(kind)))
    check_version(field(content, "version", int), VERSION)
    if kind == Format.EVOLOMINO:
        return Reading(Format.EVOLOMINO, [entry_from(content)])
    return pack_from(content, allowance)


def check_version(version: int, newest: int) -> None:
    if version > newest:
        message = _(
            "The file is of version {version}, from a newer release of Evolomino. "
            "This release reads up to version {newest}."
        )
        raise FormatError(message.format(version=version, newest=newest))
    if version < 1:
        raise FormatError(_("The file's version must be 1 or more."))


def pack_from(content: Record, allowance: Allowance) -> Reading:
    puzzles = field(content, "puzzles", list)
    check_puzzle_count(len(puzzles))
    cover = Pack(entries=(), **{key: text_field(content, key) for key in COVER})
    reading = Reading(Format.EVOPACK, cover=cover, allowance=allowance)
    for number, item in enumerate(puzzles, 1):
        try:
            reading.add(entry_from(record(item)))
        except EvolominoError as error:
            reading.add(located(error, _("Puzzle {number}").format(number=number)))
    return reading


def entry_from(content: Record) -> Entry:
    puzzle = _puzzle_from(content)
    size = puzzle.rows, puzzle.columns
    solution = None
    drawn = NO_MARKS
    marks = NO_MARKS
    seconds = 0.0
    if content.get("solution") is not None:
        (solution,) = _cells_from(field(content, "solution", list), size, "solution", "o")
    if content.get("drawn") is not None:
        drawn = marks_from(puzzle, field(content, "drawn", list), "drawn")
    if content.get("progress") is not None:
        progress = record(content["progress"])
        marks = marks_from(puzzle, field(progress, "marks", list))
        marks = marks.with_notes(notes_from(puzzle, progress))
        seconds = seconds_from(progress, "seconds")
    return Entry(
        puzzle,
        **details_from(partial(text_field, content)),
        solution=solution,
        marks=marks,
        seconds=seconds,
        drawn=drawn,
        theme=_theme_from(content, size),
        origin=origin_from(content),
    )


def _puzzle_from(content: Record) -> Puzzle:
    board = field(content, "board", list)
    rows = len(board)
    columns = len(board[0]) if board and isinstance(board[0], str) else 0
    check_size(rows, columns)
    shaded, givens = _cells_from(board, (rows, columns), "board", "#o")
    texts = [str(text) for text in field(content, "arrows", list)]
    if sum(map(len, texts)) > _ARROW_TEXT_A_CELL * rows * columns + _SPARE_ARROW_TEXT:
        raise FormatError(_("The arrows have more cells than the board."))
    return Puzzle(rows, columns, tuple(map(_arrow_from, texts)), shaded, givens)


def _theme_from(content: Record, size: tuple[int, int]) -> Theme:
    """A name that a later release may add is no reason to refuse the puzzle."""
    name = content.get("symmetry")
    symmetry = next((each for each in Symmetry if each == name), Symmetry.NONE)
    locked = frozenset[Cell]()
    if content.get("locked") is not None:
        (locked,) = _cells_from(field(content, "locked", list), size, "locked", "x")
    adds = next((each for each in Adds if each == content.get("adds")), Adds.BOTH)
    clear = frozenset[Cell]()
    # Earlier releases ignored this key, so a file that has it for another use still opens.
    if isinstance(picture := content.get("clear"), list):
        with suppress(FormatError):
            (clear,) = _cells_from(picture, size, "clear", "x")
    # The empty theme is shared, so that a large pack holds it once.
    return Theme(symmetry, locked, adds, clear) or NO_THEME


def marks_from(puzzle: Puzzle, picture: list[object], key: str = "marks") -> Marks:
    squares, dots = _cells_from(picture, (puzzle.rows, puzzle.columns), key, "o+")
    return Marks(squares, dots).fitted_to(puzzle)


def seconds_from(content: Record, key: str) -> float:
    seconds = content.get(key, 0)
    if not isinstance(seconds, int | float) or not 0 <= seconds < LONGEST_PLAY:
        raise FormatError(_('The key "{key}" must be a number of seconds.').format(key=key))
    return float(seconds)


def _cells_from(
    picture: list[object], size: tuple[int, int], key: str, symbols: str
) -> list[Cells]:
    """For each of `symbols`, the cells that show it. `key` names the picture in messages."""
    rows, columns = size
    if len(picture) != rows:
        message = _('"{key}" has {found} rows; the board has {wanted}.')
        raise FormatError(message.format(key=key, found=len(picture), wanted=rows))
    found: dict[str, list[tuple[int, int]]] = {symbol: [] for symbol in symbols}
    for row, line in enumerate(picture):
        if not isinstance(line, str) or len(line) != columns or line.lower().strip("." + symbols):
            message = _('Row {number} of "{key}" must be {count} of the characters {symbols}')
            raise FormatError(
                message.format(number=row + 1, key=key, count=columns, symbols="." + symbols)
            )
        line = line.lower()
        for symbol in symbols:
            column = line.find(symbol)
            while column >= 0:
                found[symbol].append(_CELLS[row][column])
                column = line.find(symbol, column + 1)
    return [frozenset(cells) for cells in found.values()]


@lru_cache(maxsize=_ARROWS_KEPT)
def _arrow_from(text: str) -> Arrow:
    parts = _ARROW.fullmatch(text.upper())
    if parts is None:
        message = _('The arrow {text} must be a tail and steps, such as "4,0 RRU".')
        raise FormatError(message.format(text=quoted(text)))
    row, column, directions = parts.groups()
    return tuple(accumulate(directions, beside, initial=(int(row), int(column))))
