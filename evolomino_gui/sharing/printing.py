"""The print preview."""

from PySide6.QtCore import QSize
from PySide6.QtPrintSupport import QPrinter, QPrintPreviewDialog
from PySide6.QtWidgets import QWidget

from evolomino.errors import EvolominoError
from evolomino.publish.layout import Layout
from evolomino.publish.verifying import Publication
from evolomino_gui.frame.dialogs.prompts import run
from evolomino_gui.frame.notices import Notices
from evolomino_gui.sharing.booklet import page_layout, paint_booklet

MOST_PRINTED = 200
"""Qt draws a preview's pages on the GUI thread, all at once, so more would hold the window up."""

# Larger shows a page better, and hides more of the window behind it.
_PREVIEW_SIZE = QSize(900, 680)


def preview(window: QWidget, publication: Publication, layout: Layout, notices: Notices) -> None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setPageLayout(page_layout(layout.paper))

    def paint(device: QPrinter) -> None:
        warnings = list(publication.warnings)
        try:
            paint_booklet(device, publication.pack, layout, warn=warnings.append)
        except EvolominoError as error:
            notices.error(str(error))
            return
        if warnings:
            notices.warning(*warnings)

    dialog = QPrintPreviewDialog(printer, window)
    dialog.paintRequested.connect(paint)
    dialog.resize(window.size().boundedTo(_PREVIEW_SIZE))
    run(dialog)
