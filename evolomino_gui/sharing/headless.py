"""Pictures for the command line, which finds `render` through an entry point."""

import sys
from functools import cache

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QGuiApplication

from evolomino.entry import Pack
from evolomino.publish.layout import Layout
from evolomino_gui.sharing.booklet import pdf_of
from evolomino_gui.sharing.images import png_of, svg_of


def render(pack: Pack, kind: str, layout: Layout) -> bytes:
    _application()
    if kind == "pdf":
        return pdf_of(pack, layout)
    if kind == "svg":
        return svg_of(pack.entries[0], layout)
    return png_of(pack.entries[0], layout)


@cache
def _application() -> QCoreApplication:
    # Windows and macOS need no display, and have no fonts offscreen.
    platform = [] if sys.platform in ("win32", "darwin") else ["-platform", "offscreen"]
    return QGuiApplication.instance() or QGuiApplication(["evolomino", *platform])
