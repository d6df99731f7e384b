"""The paper, and painting a booklet's pages on a PDF or a printer."""

from collections.abc import Callable

from PySide6.QtCore import QMarginsF, QSize, QSizeF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter

from evolomino.entry import Pack
from evolomino.errors import EvolominoError, StorageError
from evolomino.language import _
from evolomino.publish.layout import Layout, Paper
from evolomino_gui.sharing.booklet.composing import composed, heading_of
from evolomino_gui.sharing.booklet.typesetting import MM
from evolomino_gui.sharing.images import open_buffer
from evolomino_gui.workspace.captions import one_line

_MILLIMETRES_AN_INCH = 25.4
# In millimetres. The foot's is the narrowest, as the page number already leaves room there.
_MARGINS = QMarginsF(16, 16, 16, 12)
# With these, A5 holds two 10x10 puzzles side by side.
_NARROW_MARGINS = QMarginsF(10, 10, 10, 8)
_SHEETS = {
    Paper.A4: (QPageSize(QPageSize.PageSizeId.A4), _MARGINS),
    Paper.LETTER: (QPageSize(QPageSize.PageSizeId.Letter), _MARGINS),
    Paper.A5: (QPageSize(QPageSize.PageSizeId.A5), _NARROW_MARGINS),
    Paper.B5: (QPageSize(QPageSize.PageSizeId.B5), _MARGINS),
    Paper.JIS_B5: (QPageSize(QPageSize.PageSizeId.JisB5), _MARGINS),
    Paper.SIX_BY_NINE: (QPageSize(QSizeF(6, 9), QPageSize.Unit.Inch), _NARROW_MARGINS),
}
# Of the progress bar. Working out the QR codes takes about as long as painting.
_SHARE_OF_COMPOSING = 0.5


def page_layout(paper: Paper) -> QPageLayout:
    size, margins = _SHEETS[paper]
    return QPageLayout(size, QPageLayout.Orientation.Portrait, margins, QPageLayout.Unit.Millimeter)


def pdf_of(
    pack: Pack,
    layout: Layout,
    progress: Callable[[float], None] = lambda share: None,
    warn: Callable[[str], None] = lambda warning: None,
) -> bytes:
    buffer = open_buffer()
    writer = QPdfWriter(buffer)
    writer.setPageLayout(page_layout(layout.paper))
    writer.setTitle(one_line(heading_of(pack)))
    writer.setCreator("Evolomino")
    paint_booklet(writer, pack, layout, progress, warn)
    return bytes(buffer.data().data())


def paint_booklet(
    device: QPagedPaintDevice,
    pack: Pack,
    layout: Layout,
    progress: Callable[[float], None] = lambda share: None,
    warn: Callable[[str], None] = lambda warning: None,
) -> None:
    """On the device's own paper, which the user may have changed in the print dialog."""
    scale = device.logicalDpiX() / _MILLIMETRES_AN_INCH / MM
    size = QSize(int(device.width() / scale), int(device.height() / scale))
    pages = composed(pack, layout, size, lambda share: progress(share * _SHARE_OF_COMPOSING), warn)
    ranges = device.pageRanges()
    wanted = [page for n, page in enumerate(pages, 1) if ranges.isEmpty() or ranges.contains(n)]
    # Once a painter has begun, a sheet comes out.
    if not wanted:
        message = _("Nothing was printed, as the booklet ends on page {last}. Choose other pages.")
        raise EvolominoError(message.format(last=len(pages)))
    painter = QPainter()
    if not painter.begin(device):
        raise StorageError(_("The printer did not start. Check the printer, or save a PDF."))
    with painter:
        painter.scale(scale, scale)
        for done, page in enumerate(wanted):
            progress(_SHARE_OF_COMPOSING + (1 - _SHARE_OF_COMPOSING) * done / len(wanted))
            if done:
                device.newPage()
            page.paint(painter)
