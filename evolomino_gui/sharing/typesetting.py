"""Text, links and QR codes on a page, in the booklet's units."""

import html
from contextlib import suppress
from itertools import groupby

import segno
from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QFont, QPainter, QPainterPath, QTextDocument

from evolomino_gui.workspace.captions import one_line

Align = Qt.AlignmentFlag

LINE = 150
"""The height of a line of text, about 3.7 mm. Larger type takes its room from the boards."""
# In characters. No box on a page holds more, and measuring a longer text is slow.
_LONGEST_PARAGRAPH = 3000
# What each try keeps of a text that is too long. More fills the box better, in more tries.
_PERCENT_KEPT = 90
# One square of a QR code. About 0.4 mm, which a phone reads from an office printer's page.
_MODULE = 17
QrCode = list[list[bool]]


def qr_code(address: str) -> QrCode:
    """Empty if the address is too long for one."""
    with suppress(segno.DataOverflowError):
        return [list(map(bool, row)) for row in segno.make_qr(address, error="l").matrix]
    return []


def side_of(code: QrCode) -> int:
    return len(code) * _MODULE


class Typesetter:
    def __init__(self, painter: QPainter) -> None:
        self._painter = painter

    def line(
        self,
        box: QRect,
        text: str,
        size: float,
        side: Align = Align.AlignLeft,
        *,
        bold: bool = False,
    ) -> int:
        """Draw one line, shortened to fit, and return its width."""
        self._use_font(size, bold=bold)
        metrics = self._painter.fontMetrics()
        text = metrics.elidedText(one_line(text), Qt.TextElideMode.ElideRight, box.width())
        self._painter.drawText(box, side | Align.AlignVCenter, text)
        return metrics.horizontalAdvance(text)

    def height_of(self, text: str, size: float, width: int) -> int:
        self._use_font(size)
        if not text:
            return 0
        box = QRect(0, 0, width, 0)
        return self._painter.boundingRect(box, Qt.TextFlag.TextWordWrap, text).height()

    def paragraph(self, box: QRect, text: str, size: float) -> int:
        """Draw wrapped text, with an ellipsis if the box is too small, and return where it ends."""
        text = text[:_LONGEST_PARAGRAPH]
        while len(text) > 1 and self.height_of(text, size, box.width()) > box.height():
            text = text[: len(text) * _PERCENT_KEPT // 100 - 1].rstrip() + "…"
        height = self.height_of(text, size, box.width())
        self._painter.drawText(box, Qt.TextFlag.TextWordWrap, text)
        return box.top() + height

    def link(self, box: QRect, text: str, address: str, size: float) -> None:
        """In a PDF it can be clicked. Only a text document makes Qt write that."""
        document = QTextDocument()
        document.setDefaultFont(self._use_font(size))
        document.setDocumentMargin(0)
        document.setTextWidth(box.width())
        document.setHtml(
            f'<a href="{html.escape(address)}" style="color: black">{html.escape(text)}</a>'
        )
        self._painter.save()
        self._painter.translate(box.topLeft())
        document.drawContents(self._painter)
        self._painter.restore()

    def qr(self, left: int, top: int, code: QrCode) -> None:
        path = QPainterPath()
        for row, modules in enumerate(code):
            column = 0
            for is_dark, run in groupby(modules):
                length = len(list(run))
                if is_dark:
                    path.addRect(
                        left + column * _MODULE, top + row * _MODULE, length * _MODULE, _MODULE
                    )
                column += length
        self._painter.fillPath(path, Qt.GlobalColor.black)

    def _use_font(self, size: float, *, bold: bool = False) -> QFont:
        font = QFont()
        font.setPixelSize(round(LINE * size))
        font.setBold(bold)
        self._painter.setFont(font)
        self._painter.setPen(Qt.GlobalColor.black)
        return font
