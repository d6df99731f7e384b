"""`evolomino-gui --self-test FILE` shows that a build can open, solve and export."""

from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from evolomino.formats import write_atomically
from evolomino.publish.layout import Layout
from evolomino_gui.sharing.booklet import pdf_of
from evolomino_gui.window import MainWindow

_PATIENCE_MILLISECONDS = 60_000


def run_self_test(window: MainWindow, pdf: Path) -> None:
    """Ends the event loop, with status 0 only if Solve put a solution on the board."""

    def export_if_solved() -> None:
        if any(overlay.ghosts.squares for overlay in window.board.scene.overlays):
            write_atomically(pdf, pdf_of(window.workspace.pack_in_view, Layout()))
            QApplication.exit(0 if window.isVisible() else 1)

    window.inspector.changed.connect(export_if_solved)
    QTimer.singleShot(0, window, window.commands["solve"].trigger)
    QTimer.singleShot(_PATIENCE_MILLISECONDS, window, lambda: QApplication.exit(1))
