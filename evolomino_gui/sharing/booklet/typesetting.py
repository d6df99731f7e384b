"""Text, links and QR codes as strips: things of a known height, which are painted later."""

import html
import re
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import partial
from itertools import groupby
from typing import NamedTuple

import segno
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QFont, QPainter, QPainterPath, QTextDocument, QTextLayout, QTextOption

MM = 40
"""The booklet's units in a millimetre, on any paper and any device."""
SPACE = 2 * MM
"""Between things that belong together."""
GAP = 6 * MM
"""Between things that do not."""

# One square of a QR code. About 0.4 mm, which a phone reads from an office printer's page.
_MODULE = 17
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x1f\x7f-\x9f]")
# Qt reads to the end of a word for each line of it, so a word longer than any line is divided.
_ENDLESS_WORD = re.compile(r"\S{500}")

QrCode = Sequence[Sequence[int]]


class Type(NamedTuple):
    millimetres: float
    bold: bool = False

    def font(self) -> QFont:
        font = QFont()
        font.setPixelSize(round(self.millimetres * MM))
        font.setBold(self.bold)
        return font


HEADING = Type(7, bold=True)
AUTHOR = Type(4)
SECTION = Type(4, bold=True)
TITLE = Type(3.5, bold=True)
TEXT = Type(3.2)
NOTE = Type(3)
SMALL_PRINT = Type(2.8)
SMALL_TITLE = Type(2.8, bold=True)


class Strip(NamedTuple):
    height: int
    paint: Callable[[QPainter], None]
    """Paints it with its top left corner at the origin."""
    is_blank: bool = False


def blank(height: int) -> Strip:
    return Strip(height, lambda painter: None, is_blank=True)


NOTHING = blank(0)


def moved(strip: Strip, right: int = 0, down: int = 0) -> Strip:
    def paint(painter: QPainter) -> None:
        painter.save()
        painter.translate(right, down)
        strip.paint(painter)
        painter.restore()

    return Strip(down + strip.height, paint)


def overlaid(*strips: Strip) -> Strip:
    def paint(painter: QPainter) -> None:
        for strip in strips:
            strip.paint(painter)

    return Strip(max((strip.height for strip in strips), default=0), paint)


def stacked(strips: Iterable[Strip]) -> Strip:
    placed = []
    top = 0
    for strip in strips:
        placed.append(moved(strip, down=top))
        top += strip.height
    return overlaid(*placed)


def lines(
    text: str,
    kind: Type,
    width: int,
    side: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft,
    *,
    corner: int = 0,
) -> list[Strip]:
    """All of the text, wrapped. A word that is longer than a line is broken.

    A square at the top right, whose side is `corner`, is left free.
    """
    option = QTextOption(side)
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    strips = []
    top = 0
    for paragraph in text.strip().splitlines():
        layout = QTextLayout(_fit_for_setting(paragraph), kind.font())
        layout.setTextOption(option)
        layout.setCacheEnabled(True)
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width - corner if top < corner else width)
            height = round(line.height())
            strips.append(Strip(height, partial(_paint_line, layout, line.lineNumber())))
            top += height
        layout.endLayout()
    return strips


def _fit_for_setting(paragraph: str) -> str:
    printable = _CONTROL_CHARACTERS.sub(" ", paragraph)
    return _ENDLESS_WORD.sub(lambda word: word[0] + "\N{ZERO WIDTH SPACE}", printable)


def _paint_line(layout: QTextLayout, number: int, painter: QPainter) -> None:
    painter.setPen(Qt.GlobalColor.black)
    layout.lineAt(number).draw(painter, QPointF())


def link(text: str, address: str, kind: Type, width: int) -> Strip:
    """In a PDF it can be clicked. Only a text document makes Qt write that."""

    def paint(painter: QPainter) -> None:
        document = QTextDocument()
        document.setDefaultFont(kind.font())
        document.setDocumentMargin(0)
        document.setTextWidth(width)
        document.setHtml(
            f'<a href="{html.escape(address)}" style="color: black">{html.escape(text)}</a>'
        )
        document.drawContents(painter)

    return Strip(stacked(lines(text, kind, width)).height, paint)


def qr_code(address: str) -> QrCode:
    """Empty if the address is too long for one."""
    with suppress(segno.DataOverflowError):
        return segno.make_qr(address, error="l").matrix
    return []


def qr_square(code: QrCode) -> Strip:
    def paint(painter: QPainter) -> None:
        path = QPainterPath()
        for row, modules in enumerate(code):
            column = 0
            for is_dark, run in groupby(modules):
                length = len(list(run))
                if is_dark:
                    path.addRect(column * _MODULE, row * _MODULE, length * _MODULE, _MODULE)
                column += length
        painter.fillPath(path, Qt.GlobalColor.black)

    return Strip(len(code) * _MODULE, paint)
