"""Pictures for the command line, which finds `render` through an entry point.

Qt is imported only then, so that a failure to load it can be explained.
"""

import sys
from collections.abc import Callable
from functools import cache

from evolomino.entry import Pack
from evolomino.errors import EvolominoError
from evolomino.publish.layout import Layout
from evolomino_gui.system_libraries import advice, missing_after

_PLATFORM = "offscreen"


def render(pack: Pack, kind: str, layout: Layout, warn: Callable[[str], None]) -> bytes:
    try:
        _application()
        from evolomino_gui.sharing.booklet import pdf_of
        from evolomino_gui.sharing.images import png_of, svg_of
    except ImportError as error:
        if absent := missing_after(error, _PLATFORM):
            raise EvolominoError(advice(absent)) from None
        raise EvolominoError(f"Pictures need Qt, which could not be loaded: {error}") from None
    if kind == "pdf":
        return pdf_of(pack, layout, warn=warn)
    if kind == "svg":
        return svg_of(pack.entries[0], layout)
    return png_of(pack.entries[0], layout)


@cache
def _application() -> object:
    from PySide6.QtGui import QGuiApplication

    # Windows and macOS need no display, and have no fonts offscreen.
    platform = [] if sys.platform in ("win32", "darwin") else ["-platform", _PLATFORM]
    return QGuiApplication.instance() or QGuiApplication(["evolomino", *platform])
