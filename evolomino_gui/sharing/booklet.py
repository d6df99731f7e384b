"""Puzzles on paper: the rules, the puzzles, and their solutions at the back."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QMarginsF, QRect, Qt
from PySide6.QtGui import QFont, QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from evolomino.deduce import grade_label
from evolomino.entry import Entry, Pack
from evolomino.errors import StorageError
from evolomino.language import _
from evolomino.publish.layout import Layout, Paper, Showing
from evolomino.search import solve
from evolomino_gui.board.painter import paint_centred
from evolomino_gui.board.palette import PRINT
from evolomino_gui.sharing.images import open_buffer, scene_of
from evolomino_gui.workspace.captions import one_line
from evolomino_gui.workspace.lessons import lessons, rules

Numbered = list[tuple[int, Entry]]
Align = Qt.AlignmentFlag

_COLUMNS = {1: 1, 2: 1, 4: 2, 6: 2, 12: 3}
# A page is this many units wide on any device, so that every printer lays it out alike.
_WIDTH = 7200
_LINE = 150
_GAP = 300


def page_layout(paper: Paper) -> QPageLayout:
    size = QPageSize.PageSizeId.A4 if paper == Paper.A4 else QPageSize.PageSizeId.Letter
    margins = QMarginsF(16, 16, 16, 12)
    return QPageLayout(
        QPageSize(size), QPageLayout.Orientation.Portrait, margins, QPageLayout.Unit.Millimeter
    )


def pdf_of(
    pack: Pack, layout: Layout, progress: Callable[[float], None] = lambda share: None
) -> bytes:
    buffer = open_buffer()
    writer = QPdfWriter(buffer)
    writer.setPageLayout(page_layout(layout.paper))
    writer.setTitle(_heading(pack))
    writer.setCreator("Evolomino")
    paint_booklet(writer, pack, layout, progress)
    return bytes(buffer.data().data())


def paint_booklet(
    device: QPagedPaintDevice,
    pack: Pack,
    layout: Layout,
    progress: Callable[[float], None] = lambda share: None,
) -> None:
    painter = QPainter()
    if not painter.begin(device):
        raise StorageError(_("The printer could not be started."))
    with painter:
        scale = device.width() / _WIDTH
        painter.scale(scale, scale)
        booklet = _Booklet(painter, int(device.height() / scale), pack, layout)
        pages = list(booklet.pages())
        for number, paint_page in enumerate(pages, 1):
            progress((number - 1) / len(pages))
            if number > 1:
                device.newPage()
            paint_page()
            booklet.paint_footer(number)


def _heading(pack: Pack) -> str:
    only = pack.entries[0].title if len(pack.entries) == 1 else ""
    return one_line(pack.title or only) or _("Evolomino")


class _Booklet:
    def __init__(self, painter: QPainter, height: int, pack: Pack, layout: Layout) -> None:
        self._painter, self._pack, self._layout = painter, pack, layout
        self._bottom = height - 2 * _LINE

    def pages(self) -> Iterator[Callable[[], None]]:
        numbered, per_page = list(enumerate(self._pack.entries, 1)), self._layout.per_page
        if len(numbered) == 1:
            yield partial(self._paint_sheet, numbered)
        else:
            yield self._paint_cover
            for start in range(0, len(numbered), per_page):
                yield partial(
                    self._paint_boards,
                    numbered[start : start + per_page],
                    per_page,
                    0,
                    Showing.PUZZLE,
                )
        solved = [each for each in numbered if each[1].solution and self._layout.solutions_at_back]
        per_page = 12 if per_page > 2 and len(numbered) > 6 else max(per_page, 4)
        for start in range(0, len(solved), per_page):
            yield partial(self._paint_solutions, solved[start : start + per_page], per_page)

    def paint_footer(self, number: int) -> None:
        box = QRect(0, self._bottom + _LINE // 2, _WIDTH, _LINE * 3 // 2)
        self._line(box.adjusted(0, 0, -600, 0), _heading(self._pack), 0.75, Align.AlignLeft)
        self._line(box, str(number), 0.75, Align.AlignRight)

    def _paint_sheet(self, numbered: Numbered) -> None:
        top = self._paint_rules(self._paint_title(numbered[0][1].author))
        self._paint_boards(numbered, self._layout.per_page, top + _GAP, Showing.PUZZLE)

    def _paint_cover(self) -> None:
        top = self._paint_title(self._pack.author)
        if self._pack.description:
            top = self._paragraph(top, self._pack.description[:1200], 1) + _GAP
        top = self._paint_rules(top) + _GAP
        example = lessons()[-1].entry
        example = replace(example, solution=solve(example.puzzle).solutions[0])
        side = min(2200, self._bottom - top - 2 * _LINE)
        for left, showing, caption in (
            (_WIDTH // 2 - side - _GAP, Showing.PUZZLE, _("Example")),
            (_WIDTH // 2 + _GAP, Showing.SOLUTION, _("Solution")),
        ):
            paint_centred(
                self._painter, scene_of(example, showing), QRect(left, top, side, side), PRINT
            )
            self._line(QRect(left, top + side, side, 2 * _LINE), caption, 1, Align.AlignHCenter)

    def _paint_title(self, author: str) -> int:
        self._line(
            QRect(0, 0, _WIDTH, 3 * _LINE), _heading(self._pack), 2.1, Align.AlignLeft, bold=True
        )
        if not author:
            return 4 * _LINE
        byline = _("by {author}").format(author=author)
        self._line(QRect(0, 3 * _LINE, _WIDTH, 2 * _LINE), byline, 1.1, Align.AlignLeft)
        return 6 * _LINE

    def _paint_rules(self, top: int) -> int:
        self._line(QRect(0, top, _WIDTH, 2 * _LINE), _("Rules"), 1.2, Align.AlignLeft, bold=True)
        top += 2 * _LINE
        for number, rule in enumerate(rules(), 1):
            top = self._paragraph(top, f"{number}.  {rule}", 0.95) + _LINE // 4
        return top

    def _paint_solutions(self, numbered: Numbered, per_page: int) -> None:
        self._line(QRect(0, 0, _WIDTH, 2 * _LINE), _("Solutions"), 1.5, Align.AlignLeft, bold=True)
        self._paint_boards(numbered, per_page, 3 * _LINE, Showing.SOLUTION)

    def _paint_boards(self, numbered: Numbered, per_page: int, top: int, showing: Showing) -> None:
        columns = _COLUMNS[per_page]
        across, down = (
            (_WIDTH + _GAP) // columns,
            (self._bottom - top + _GAP) // (per_page // columns),
        )
        for place, (number, entry) in enumerate(numbered):
            row, column = divmod(place, columns)
            slot = QRect(column * across, top + row * down, across - _GAP, down - _GAP)
            self._paint_board(slot, number, entry, showing)

    def _paint_board(self, slot: QRect, number: int, entry: Entry, showing: Showing) -> None:
        puzzle, caption_height = entry.puzzle, 2 * _LINE
        cell = min(
            slot.width() / puzzle.columns, (slot.height() - caption_height) / puzzle.rows, 700
        )
        width = round(cell * puzzle.columns)
        board = QRect(
            slot.center().x() - width // 2,
            slot.top() + caption_height,
            width,
            round(cell * puzzle.rows),
        )
        paint_centred(self._painter, scene_of(entry, showing), board, PRINT)
        spare = min(slot.width(), max(width, 2800))
        caption = QRect(slot.center().x() - spare // 2, slot.top(), spare, caption_height)
        if showing == Showing.PUZZLE:
            grade = one_line(grade_label(entry.grade))[:16]
            caption.setRight(
                caption.right() - self._line(caption, grade, 0.9, Align.AlignRight) - _LINE
            )
        if len(self._pack.entries) > 1:
            self._line(caption, f"{number}.  {entry.title}", 0.95, Align.AlignLeft, bold=True)

    def _line(self, box: QRect, text: str, size: float, side: Align, *, bold: bool = False) -> int:
        """Draw one line, shortened to fit, and return its width."""
        self._use_font(size, bold)
        metrics = self._painter.fontMetrics()
        text = metrics.elidedText(one_line(text), Qt.TextElideMode.ElideRight, box.width())
        self._painter.drawText(box, side | Align.AlignVCenter, text)
        return metrics.horizontalAdvance(text)

    def _paragraph(self, top: int, text: str, size: float) -> int:
        """Draw wrapped text, and return where it ends."""
        self._use_font(size, False)
        box, flags = QRect(0, top, _WIDTH, self._bottom // 3), Qt.TextFlag.TextWordWrap
        self._painter.drawText(box, flags, text)
        return min(self._painter.boundingRect(box, flags, text).bottom(), box.bottom())

    def _use_font(self, size: float, bold: bool) -> None:
        font = QFont()
        font.setPixelSize(round(_LINE * size))
        font.setBold(bold)
        self._painter.setFont(font)
        self._painter.setPen(Qt.GlobalColor.black)
