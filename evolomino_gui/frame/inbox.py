"""Files that are opened while a window runs: from a second start, or from macOS as an event.

A second start leaves a note in the data folder. Whoever renames or deletes it first has it, so it
is opened exactly once, and no socket is needed.
"""

import ctypes
import json
import secrets
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication, QWidget

from evolomino.errors import EvolominoError
from evolomino.formats import write_atomically
from evolomino_gui.frame.locks import Lock
from evolomino_gui.frame.recovery import Slot
from evolomino_gui.workspace.inputs import Input

# How often a window looks for notes. More often opens a file sooner, and wakes an idle machine.
_POLL_MILLISECONDS = 250
# How long a second start waits for its note to be taken, before it opens a window of its own.
# Less would give up on a busy window, and more would keep the user waiting on a hung one.
_PATIENCE_SECONDS = 4.0
_SECONDS_BETWEEN_LOOKS = 0.05
# The same patience, for another start that is still opening its window.
_MILLISECONDS_TO_START = 15_000
_ANY_PROCESS = -1


@contextmanager
def starting_alone(home: Path) -> Iterator[None]:
    """Explorer starts a program for each selected file. The later ones must find the first."""
    lock = Lock(home / "starting.lock")
    lock.take(_MILLISECONDS_TO_START)
    try:
        yield
    finally:
        lock.release()


def handed_over(home: Path, inputs: Sequence[Input]) -> bool:
    """Offer the inputs to a running window, and tell whether it took them."""
    if not inputs or any(isinstance(each, bytes) for each in inputs) or not Slot.any_alive(home):
        return False
    # Each input is noted as whether it is a file, and its path or text.
    record = [
        [True, str(each.absolute())] if isinstance(each, Path) else [False, str(each)]
        for each in inputs
    ]
    note = home / "inbox" / f"{secrets.token_hex(8)}.json"
    if sys.platform == "win32":
        ctypes.windll.user32.AllowSetForegroundWindow(_ANY_PROCESS)
    try:
        note.parent.mkdir(exist_ok=True)
        write_atomically(note, json.dumps(record).encode())
        deadline = time.monotonic() + _PATIENCE_SECONDS
        while note.exists() and time.monotonic() < deadline:
            time.sleep(_SECONDS_BETWEEN_LOOKS)
        note.unlink()
    except FileNotFoundError:
        return True
    except (OSError, EvolominoError):
        return False
    return False


class Inbox(QObject):
    def __init__(
        self, window: QWidget, home: Path, take: Callable[[Sequence[Input]], None]
    ) -> None:
        super().__init__(window)
        self._window = window
        self._folder = home / "inbox"
        self._take = take
        self._waiting: list[Input] = []
        timer = QTimer(self, interval=_POLL_MILLISECONDS)
        timer.timeout.connect(self._look)
        timer.start()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self._waiting.append(Path(event.file()) if event.file() else event.url().toString())
            self._come_forward()
        return isinstance(event, QFileOpenEvent)

    def _look(self) -> None:
        if not self._window.isVisible():
            return
        for note in sorted(self._folder.glob("*.json")):
            # A note that a virus scanner holds is still there at the next look.
            with suppress(OSError, ValueError, TypeError):
                record = json.loads(note.read_text(encoding="utf-8"))
                taken = note.rename(note.with_suffix(".taken"))
                self._waiting += [Path(name) if is_file else str(name) for is_file, name in record]
                self._come_forward()
                taken.unlink()
        # A dialog may be about the tab that is in view, so that must stay.
        if self._waiting and not QApplication.activeModalWidget():
            inputs = self._waiting
            self._waiting = []
            self._take(inputs)

    def _come_forward(self) -> None:
        self._window.setWindowState(self._window.windowState() & ~Qt.WindowState.WindowMinimized)
        self._window.raise_()
        self._window.activateWindow()
