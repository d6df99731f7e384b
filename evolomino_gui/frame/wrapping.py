"""Text that is painted by hand, broken into the few lines that it has room for."""

import re

from PySide6.QtCore import Qt
from PySide6.QtGui import QFont, QFontMetrics, QTextLayout, QTextOption

# A label and what it names, as in "No. 3: Copy the shape". Japanese has a wide colon.
_LABELLED = re.compile(r"(.+?[:\uff1a])\s*(.+)")


def wrapped(text: str, font: QFont, width: int, most_lines: int) -> list[str]:
    """A name goes under its label whole if it can. The last line is cut short if it must be."""

    def cut(line: str) -> str:
        return QFontMetrics(font).elidedText(line, Qt.TextElideMode.ElideRight, width)

    if cut(text) == text or most_lines == 1:
        return [cut(text)]
    labelled = _LABELLED.fullmatch(text)
    if labelled and all(cut(part) == part for part in labelled.groups()):
        return list(labelled.groups())
    first = _first_line(text, font, width)
    return [first.rstrip(), *wrapped(text[len(first) :], font, width, most_lines - 1)]


def _first_line(text: str, font: QFont, width: int) -> str:
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout = QTextLayout(text, font)
    layout.setTextOption(option)
    layout.beginLayout()
    line = layout.createLine()
    line.setLineWidth(width)
    layout.endLayout()
    # Qt counts text in units of UTF-16, which are two bytes each.
    return text.encode("utf-16-le")[: 2 * line.textLength()].decode("utf-16-le")
