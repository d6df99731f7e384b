"""One board with its captions: the title above it, and the notes, link and QR code below."""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple

from PySide6.QtCore import QRect
from PySide6.QtGui import QPainter

from evolomino.deduce import grade_label
from evolomino.entry import Entry, Pack
from evolomino.formats import write_link
from evolomino.language import _
from evolomino.publish.pages import Captions, Figure, Place
from evolomino_gui.board.grid import FRAME_ROOM
from evolomino_gui.board.painter import paint_centred
from evolomino_gui.board.palette import Palette
from evolomino_gui.board.scene import Scene
from evolomino_gui.sharing.booklet.typesetting import (
    GAP,
    MM,
    NOTE,
    SMALL_TITLE,
    SPACE,
    TITLE,
    Strip,
    Type,
    blank,
    lines,
    link,
    moved,
    overlaid,
    qr_code,
    qr_square,
    stacked,
)
from evolomino_gui.workspace.captions import joined

# Beside a QR code. In less, notes would have a word to a line.
_NARROWEST_NOTES = 32 * MM
_UNDER_A_TITLE = SPACE // 2

Caption = Callable[[int], list[Strip]]
"""Sets some text to the given width."""


class Board(NamedTuple):
    scene: Scene
    palette: Palette
    is_turned: bool = False
    """If so, its top is on the left."""

    @property
    def sides(self) -> tuple[float, float]:
        """Across the page and down it, in cells, with the frame."""
        columns = self.scene.puzzle.columns + FRAME_ROOM
        rows = self.scene.puzzle.rows + FRAME_ROOM
        return (rows, columns) if self.is_turned else (columns, rows)

    def width(self, cell: int) -> int:
        return int(self.sides[0] * cell)

    def strip(self, cell: int) -> Strip:
        height = int(self.sides[1] * cell)
        # One unit more makes up for the rounding, which could cost each cell a unit.
        box = QRect(0, 0, self.width(cell) + 1, height + 1)

        def paint(painter: QPainter) -> None:
            painter.save()
            if self.is_turned:
                painter.translate(0, height)
                painter.rotate(-90)
            upright = box.transposed() if self.is_turned else box
            paint_centred(painter, self.scene, upright, self.palette)
            painter.restore()

        return Strip(height, paint)


class Captioned:
    def __init__(self, board: Board, above: Caption, below: Caption, narrowest: int = 0) -> None:
        self._board = board
        self._above = above
        self._below = below
        self.figure = Figure(*board.sides, cache(self._heights), narrowest)

    def at(self, place: Place) -> Strip:
        board_width = self._board.width(place.cell)
        width = self._caption_width(board_width, place.width)
        above = stacked(self._above(width))
        board = moved(self._board.strip(place.cell), right=(width - board_width) // 2)
        whole = stacked([above, board, *self._below(width)])
        return moved(whole, place.left + (place.width - width) // 2, place.top - above.height)

    def _caption_width(self, board_width: int, column_width: int) -> int:
        """As near the board's as leaves them no taller than they were measured."""
        room = self.figure.captions(column_width)
        for width in range(max(board_width, self.figure.narrowest_captions), column_width, GAP):
            needed = self._heights(width)
            if needed.above <= room.above and needed.below <= room.below:
                return width
        return column_width

    def _heights(self, width: int) -> Captions:
        return Captions(stacked(self._above(width)).height, stacked(self._below(width)).height)


class Texts:
    """What is printed about one puzzle of a pack."""

    def __init__(self, pack: Pack, number: int, entry: Entry) -> None:
        self._notes = entry.notes
        self._address = write_link(entry.puzzle)
        self._code = qr_square(qr_code(self._address))
        self.narrowest = self._code.height + SPACE + _NARROWEST_NOTES
        # A lone puzzle's title and author head the booklet, unless its pack has its own.
        is_alone = len(pack.entries) == 1
        is_heading = is_alone and not pack.title
        self._number = "" if is_heading else f"{number}."
        self._title = "" if is_heading else f"{self._number} {entry.title}"
        is_credited = entry.author in ("", pack.author) or (is_alone and not pack.author)
        self._facts = joined(grade_label(entry.grade), "" if is_credited else credit(entry.author))

    def title(self, width: int) -> list[Strip]:
        return [*lines(self._title, TITLE, width), blank(_UNDER_A_TITLE)]

    def details(self, width: int) -> list[Strip]:
        """The grade, author, notes and link, with the QR code beside their first lines."""
        corner = self._code.height + SPACE
        rest = [
            *lines(f"{self._facts}\n{self._notes}", NOTE, width, corner=corner),
            link(_("Play it on puzz.link"), self._address, NOTE, width - corner),
        ]
        # These stay in one strip with the code, so that no page ends within it.
        first: list[Strip] = []
        while rest and sum(line.height for line in first) < self._code.height:
            first.append(rest.pop(0))
        code = moved(self._code, right=width - self._code.height)
        return [moved(overlaid(stacked(first), code), down=SPACE), *rest]

    def in_full(self, width: int) -> list[Strip]:
        """All of it, away from the board. The title's last line stays with what follows it."""
        title = lines(self._title, TITLE, width)
        first, *rest = self.details(width)
        return [*title[:-1], stacked([*title[-1:], first]), *rest]

    def brief_title(self, width: int, kind: Type = TITLE) -> list[Strip]:
        """For a title that is printed whole elsewhere: only its number, if it is over a line."""
        title = lines(self._title, kind, width)
        if len(title) > 1:
            title = lines(self._number, kind, width)
        return [*title, blank(_UNDER_A_TITLE)]


def with_all_captions(board: Board, texts: Texts) -> Captioned:
    def below(width: int) -> list[Strip]:
        return [*_remarks(board, "", width), *texts.details(width)]

    return Captioned(board, texts.title, below, texts.narrowest)


def with_brief_captions(board: Board, texts: Texts, pointer: str) -> Captioned:
    """`pointer` says where the rest is."""
    return Captioned(board, texts.brief_title, partial(_remarks, board, pointer), texts.narrowest)


def as_solution(board: Board, texts: Texts) -> Captioned:
    return Captioned(board, partial(texts.brief_title, kind=SMALL_TITLE), lambda _width: [])


def _remarks(board: Board, remark: str, width: int) -> list[Strip]:
    if board.is_turned:
        remark = _("The top of this board is on the left.") + " " + remark
    return [blank(SPACE), *lines(remark, NOTE, width)] if remark else []


def credit(author: str) -> str:
    return _("by {author}").format(author=author) if author else ""
