"""What the commands print and write, and the status that they end with."""

import errno
import json
import sys
from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from contextlib import contextmanager
from enum import IntEnum
from pathlib import Path
from typing import TypeGuard

from tqdm import tqdm

from evolomino.errors import EvolominoError
from evolomino.formats import Format, write_atomically
from evolomino.formats.directions import directions_of
from evolomino.formats.files import cause_of
from evolomino.puzzle import Cell, Puzzle

# A command that ends sooner shows no progress bar, which would only flicker.
_SECONDS_BEFORE_A_BAR = 0.3
PICTURES = ("svg", "png", "pdf")
_STEP_SYMBOLS = {"U": "^", "D": "v", "L": "<", "R": ">"}


class Status(IntEnum):
    YES = 0
    NO = 1
    BAD_INPUT = 2
    UNDECIDED = 3
    INTERRUPTED = 130
    BROKEN_PIPE = 141


class OutputError(Exception):
    """Standard output would not take what was written."""

    def __init__(self, error: OSError) -> None:
        super().__init__(cause_of(error))
        # Windows calls a closed pipe an invalid argument.
        self.is_closed_pipe = error.errno in (errno.EPIPE, errno.EINVAL)


@contextmanager
def _writing() -> Iterator[None]:
    try:
        yield
        sys.stdout.flush()
    except OSError as error:
        raise OutputError(error) from error


def say(text: str) -> None:
    with _writing():
        tqdm.write(_harmless(text), sys.stdout)


def say_json(record: Mapping[str, object]) -> None:
    say(json.dumps(record))


def is_file(path: Path | None) -> TypeGuard[Path]:
    """Whether `-o` names a file, and not standard output."""
    return path is not None and str(path) != "-"


def deliver(data: bytes, path: Path | None, kind: str) -> None:
    if is_file(path):
        write_atomically(path, data)
        suffix = path.suffix.lower().lstrip(".")
        if suffix != kind and suffix in (*Format, *PICTURES, "html"):
            warn(f"{path} is in the format {kind}, despite its name.")
    elif kind in ("png", "pdf") and sys.stdout.isatty():
        raise EvolominoError(f"A terminal cannot show a {kind}. Give -o FILE.")
    else:
        with _writing():
            sys.stdout.buffer.write(data)


def complain(message: str) -> None:
    tqdm.write(f"evolomino: {_harmless(message)}", sys.stderr)


def warn(message: str) -> None:
    complain(f"warning: {message}")


@contextmanager
def progress_bar() -> Iterator[Callable[[float], None]]:
    """Call it with the share done. It shows only on a terminal, and only after a moment."""
    shape = "{percentage:3.0f}%|{bar}| {elapsed}"
    with tqdm(
        total=1,
        disable=None,
        leave=False,
        delay=_SECONDS_BEFORE_A_BAR,
        miniters=0,
        bar_format=shape,
    ) as bar:

        def show(share: float) -> None:
            bar.update(share - bar.n)

        yield show


def short_names(cells: Iterable[Cell]) -> str:
    return " ".join(f"r{row + 1}c{column + 1}" for row, column in sorted(cells))


def drawn(
    puzzle: Puzzle, squares: Set[Cell] = frozenset(), open_cells: Set[Cell] = frozenset()
) -> str:
    """The board as text: `@` a given, `O` a square, `#` shading, and arrows between the cells."""
    # A cell is 4 characters from the next and 2 lines from the one below. Arrows show halfway.
    canvas = [[" "] * (4 * puzzle.columns - 3) for _line in range(2 * puzzle.rows - 1)]
    layers = (
        (".", puzzle.cells()),
        ("+", puzzle.arrow_at),
        ("?", open_cells),
        ("O", squares),
        ("@", puzzle.givens),
        ("#", puzzle.shaded),
    )
    for symbol, cells in layers:
        for row, column in cells:
            canvas[2 * row][4 * column] = symbol
    for arrow in puzzle.arrows:
        for start, end, direction in zip(arrow, arrow[1:], directions_of(arrow), strict=False):
            canvas[start[0] + end[0]][2 * (start[1] + end[1])] = _STEP_SYMBOLS[direction]
    return "\n".join(("  " + "".join(line)).rstrip() for line in canvas)


def _harmless(text: str) -> str:
    """A title from a file must not be able to send commands to the terminal."""
    return "".join(each if each.isprintable() or each in "\n\u3000" else "?" for each in text)
