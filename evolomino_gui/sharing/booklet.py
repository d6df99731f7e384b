"""Puzzles on paper: the rules, the puzzles, and their solutions at the back."""

import math
from collections.abc import Callable, Iterator, Sequence

from PySide6.QtCore import QMarginsF, QRect
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from evolomino.deduce import grade_label
from evolomino.entry import Entry, Pack
from evolomino.errors import StorageError
from evolomino.formats import write_link
from evolomino.language import _
from evolomino.publish.layout import Layout, Paper, Showing
from evolomino.publish.pages import Numbered, Page, paginated
from evolomino.publish.rule_sheet import rules, rules_example
from evolomino_gui.board.painter import paint_centred
from evolomino_gui.board.palette import PRINT, SPARING
from evolomino_gui.board.scene import Scene
from evolomino_gui.sharing.images import open_buffer, scene_of
from evolomino_gui.sharing.typesetting import LINE, Align, QrCode, Typesetter, qr_code, side_of
from evolomino_gui.workspace.captions import byline, joined, one_line

# A page is this many units wide on any device, so that every printer lays it out alike.
_WIDTH = 7200
# In millimetres. The foot's is the narrowest, as the page number already leaves room there.
_MARGINS = QMarginsF(16, 16, 16, 12)

# Each of these takes its room from the boards.
_GAP = 300
_FOOT = 1600
_EXAMPLE = 2300
_FOOTER = 3 * LINE
_LONGEST_DESCRIPTION = 9 * LINE
_LONGEST_RULE = 6 * LINE
# What a puzzle's title, notes and code are expected to take, when the grid is chosen.
_USUAL_CAPTIONS = 8 * LINE
_MOST_SHARE_FOR_NOTES = 1 / 4
# Each of these takes its room from a title.
_PAGE_NUMBER_WIDTH = 600
_LONGEST_GRADE = 16  # In characters.

# A grid that fills less of the page's height loses in proportion, even if its boards are larger.
_LEAST_FILLED = 0.9
# Larger cells would fill the page with a tiny board, and are no easier to write in.
_LARGEST_CELL = 1100
# Under a narrower board the texts stick out, so that the title and the link still fit.
_LEAST_CAPTION_WIDTH = 2800

# Sizes of type, in lines.
_HEADING_SIZE = 2.1
_AUTHOR_SIZE = 1.1
_SECTION_SIZE = 1.05
_TITLE_SIZE = 0.95
_TEXT_SIZE = 0.9
_RULE_SIZE = 0.85
_NOTE_SIZE = 0.8
_SMALL_PRINT_SIZE = 0.75


def page_layout(paper: Paper) -> QPageLayout:
    size = QPageSize.PageSizeId.A4 if paper == Paper.A4 else QPageSize.PageSizeId.Letter
    return QPageLayout(
        QPageSize(size), QPageLayout.Orientation.Portrait, _MARGINS, QPageLayout.Unit.Millimeter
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
        raise StorageError(_("The printer did not start. Check the printer, or save a PDF."))
    with painter:
        scale = device.width() / _WIDTH
        painter.scale(scale, scale)
        booklet = _Booklet(painter, int(device.height() / scale), pack, layout)
        pages = paginated(pack.entries, layout.per_page, with_solutions=layout.solutions_at_back)
        ranges = device.pageRanges()
        wanted = [n for n in range(1, len(pages) + 1) if ranges.isEmpty() or ranges.contains(n)]
        for done, number in enumerate(wanted):
            progress(done / len(wanted))
            if done:
                device.newPage()
            booklet.paint(pages[number - 1], number)


def _heading(pack: Pack) -> str:
    only = pack.entries[0].title if len(pack.entries) == 1 else ""
    return one_line(pack.title or only) or _("Evolomino")


def _slots(area: QRect, count: int, caption: int) -> Iterator[QRect]:
    """The grid that leaves the largest boards and fills the page, with its last row centred."""

    def side(columns: int) -> float:
        rows = math.ceil(count / columns)
        board = min(area.width() / columns, area.height() / rows - caption)
        return board * min(rows * (board + caption) / (_LEAST_FILLED * area.height()), 1)

    columns = max(range(1, count + 1), key=side)
    across = (area.width() + _GAP) // columns
    down = (area.height() + _GAP) // math.ceil(count / columns)
    for place in range(count):
        row, column = divmod(place, columns)
        indent = max(columns - (count - row * columns), 0) * across // 2
        yield QRect(
            area.x() + indent + column * across, area.y() + row * down, across - _GAP, down - _GAP
        )


class _Booklet:
    def __init__(self, painter: QPainter, height: int, pack: Pack, layout: Layout) -> None:
        self._painter = painter
        self._pack = pack
        self._text = Typesetter(painter)
        self._palette = SPARING if layout.saves_ink else PRINT
        self._bottom = height - _FOOTER

    def paint(self, page: Page, number: int) -> None:
        top = self._paint_head() if number == 1 else 0
        area = QRect(0, top, _WIDTH, self._bottom - top)
        self._painter.save()
        is_sideways = page.is_sideways and number > 1
        if is_sideways:
            self._painter.translate(0, self._bottom)
            self._painter.rotate(-90)
            area = area.transposed()
        if page.puzzles and page.solutions:
            area.setBottom(self._bottom - _FOOT - _GAP)
            self._paint_upside_down(page.solutions)
        if page.puzzles:
            self._paint_puzzles(area, page.puzzles, is_sideways=is_sideways)
        else:
            self._paint_solutions(area, page.solutions)
        self._painter.restore()
        self._paint_footer(number)

    def _paint_footer(self, number: int) -> None:
        box = QRect(0, self._bottom + _FOOTER // 2, _WIDTH, _FOOTER // 2)
        names = _("Evolomino")
        if _heading(self._pack) != names:
            names = joined(names, _heading(self._pack))
        self._text.line(box.adjusted(0, 0, -_PAGE_NUMBER_WIDTH, 0), names, _SMALL_PRINT_SIZE)
        self._text.line(box, str(number), _SMALL_PRINT_SIZE, Align.AlignRight)

    def _paint_head(self) -> int:
        """The title, and the rules beside their picture. Returns where they end."""
        pack = self._pack
        text = self._text
        text.line(QRect(0, 0, _WIDTH, 3 * LINE), _heading(pack), _HEADING_SIZE, bold=True)
        top = 3 * LINE
        author = pack.author
        if not author and len(pack.entries) == 1:
            author = pack.entries[0].author
        if author:
            text.line(QRect(0, top, _WIDTH, 2 * LINE), byline(author), _AUTHOR_SIZE)
            top += 2 * LINE
        box = QRect(0, top, _WIDTH, _LONGEST_DESCRIPTION)
        top = text.paragraph(box, pack.description, _TEXT_SIZE) + LINE // 2
        text.line(
            QRect(0, top, _WIDTH, 2 * LINE), _("Rules of Evolomino"), _SECTION_SIZE, bold=True
        )
        top += 2 * LINE
        puzzle, marks = rules_example()
        example = QRect(_WIDTH - _EXAMPLE, top, _EXAMPLE, _EXAMPLE * puzzle.rows // puzzle.columns)
        paint_centred(self._painter, Scene(puzzle, marks), example, self._palette)
        for number, rule in enumerate(rules(), 1):
            box = QRect(2 * LINE, top, _WIDTH - _EXAMPLE - _GAP - 2 * LINE, _LONGEST_RULE)
            text.paragraph(box.translated(-2 * LINE, 0), f"{number}.", _RULE_SIZE)
            top = text.paragraph(box, rule, _RULE_SIZE) + LINE // 6
        return max(top, example.bottom()) + _GAP

    def _paint_puzzles(
        self, area: QRect, puzzles: Sequence[Numbered], *, is_sideways: bool
    ) -> None:
        codes = [qr_code(write_link(entry.puzzle)) for _number, entry in puzzles]
        slots = list(_slots(area, len(puzzles), _USUAL_CAPTIONS))
        if is_sideways:
            # Beside a giant, its code takes less from the board than below it.
            self._text.qr(area.right() - side_of(codes[0]), 2 * LINE, codes[0])
            slots = [area.adjusted(0, 0, -side_of(codes[0]) - _GAP, 0)]
            codes = [[]]
        # The same room for all, so that the boards line up.
        below = 0
        most_notes = int(slots[0].height() * _MOST_SHARE_FOR_NOTES)
        for (_number, entry), code in zip(puzzles, codes, strict=True):
            notes = self._text.height_of(
                entry.notes, _NOTE_SIZE, slots[0].width() - side_of(code) - LINE
            )
            below = max(below, side_of(code), min(notes, most_notes) + 2 * LINE)
        for slot, (number, entry), code in zip(slots, puzzles, codes, strict=True):
            self._paint_puzzle(slot, number, entry, code, below)

    def _paint_puzzle(
        self, slot: QRect, number: int, entry: Entry, code: QrCode, below: int
    ) -> None:
        """Its title above it. Below are its notes and link, and their QR code."""
        text = self._text
        link = write_link(entry.puzzle)
        notes = below - 2 * LINE
        board = self._paint_board(
            slot.adjusted(0, 2 * LINE, 0, -below - LINE), entry, Showing.PUZZLE
        )
        width = slot.width()
        if not entry.notes:
            width = min(width, max(board.width(), _LEAST_CAPTION_WIDTH))
        left, top = slot.center().x() - width // 2, board.bottom() + LINE
        caption = QRect(left, board.top() - 2 * LINE, width, 2 * LINE)
        grade = one_line(grade_label(entry.grade))[:_LONGEST_GRADE]
        taken = text.line(caption, grade, _TEXT_SIZE, Align.AlignRight)
        if len(self._pack.entries) > 1 or self._pack.title:
            text.line(
                caption.adjusted(0, 0, -taken - LINE, 0),
                f"{number}.  {entry.title}",
                _TITLE_SIZE,
                bold=True,
            )
        text.qr(left + width - side_of(code), top, code)
        beside = width - side_of(code) - LINE
        if len(self._pack.entries) > 1 and entry.author not in ("", self._pack.author):
            text.line(QRect(left, top, beside, LINE), byline(entry.author), _NOTE_SIZE)
            top += LINE
        top = text.paragraph(QRect(left, top, beside, notes), entry.notes, _NOTE_SIZE)
        text.link(QRect(left, top, beside, LINE), _("Play it on puzz.link"), link, _NOTE_SIZE)

    def _paint_upside_down(self, solved: Sequence[Numbered]) -> None:
        self._painter.save()
        self._painter.translate(_WIDTH, self._bottom)
        self._painter.rotate(180)
        self._paint_solutions(QRect(0, 0, _WIDTH, _FOOT), solved)
        self._painter.restore()

    def _paint_solutions(self, area: QRect, solved: Sequence[Numbered]) -> None:
        self._text.line(
            QRect(0, area.top(), _WIDTH, 2 * LINE), _("Solutions"), _SECTION_SIZE, bold=True
        )
        slots = _slots(area.adjusted(0, 2 * LINE, 0, 0), len(solved), LINE)
        for slot, (number, entry) in zip(slots, solved, strict=True):
            board = self._paint_board(slot.adjusted(0, LINE, 0, 0), entry, Showing.SOLUTION)
            if len(self._pack.entries) > 1:
                caption = QRect(board.x(), board.top() - LINE, slot.right() - board.x(), LINE)
                self._text.line(caption, f"{number}.  {entry.title}", _SMALL_PRINT_SIZE, bold=True)

    def _paint_board(self, area: QRect, entry: Entry, showing: Showing) -> QRect:
        puzzle = entry.puzzle
        cell = min(area.width() / puzzle.columns, area.height() / puzzle.rows, _LARGEST_CELL)
        board = QRect(0, 0, round(cell * puzzle.columns), round(cell * puzzle.rows))
        board.moveCenter(area.center())
        paint_centred(self._painter, scene_of(entry, showing), board, self._palette)
        return board
