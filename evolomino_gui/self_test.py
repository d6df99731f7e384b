"""`evolomino-gui --self-test FILE` shows that a build can open, solve, export and read pictures."""

from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from evolomino.entry import Entry
from evolomino.formats import write_atomically
from evolomino.publish.layout import Layout
from evolomino.scanning import scan_picture
from evolomino_gui.sharing.booklet import pdf_of
from evolomino_gui.sharing.images import image_of, open_buffer
from evolomino_gui.window import MainWindow

_PATIENCE_MILLISECONDS = 60_000


def run_self_test(window: MainWindow, pdf: Path) -> None:
    """Ends the event loop, with status 0 only if Solve put a solution on the board."""

    def export_if_solved() -> None:
        if any(overlay.ghosts.squares for overlay in window.board.scene.overlays):
            pack = window.workspace.pack_in_view
            write_atomically(pdf, pdf_of(pack, Layout()))
            QApplication.exit(0 if window.isVisible() and _reads_back(pack.entries[0]) else 1)

    window.inspector.changed.connect(export_if_solved)
    QTimer.singleShot(0, window, window.commands["solve"].trigger)
    QTimer.singleShot(_PATIENCE_MILLISECONDS, window, lambda: QApplication.exit(1))


def _reads_back(entry: Entry) -> bool:
    """Whether OpenCV works beside Qt and OR-Tools."""
    buffer = open_buffer()
    image_of(entry, Layout()).save(buffer, "PNG")  # type: ignore[call-overload]
    return scan_picture(bytes(buffer.data().data())).puzzle == entry.puzzle
