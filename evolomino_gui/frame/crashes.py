"""The last line of defence: log an unexpected exception, save the work, and say so."""

import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from types import TracebackType

from PySide6.QtWidgets import QMessageBox

from evolomino.language import _
from evolomino_gui.frame.dialogs.prompts import message_box

# In bytes: hundreds of reports, and still small enough to send. One older log is kept.
_LARGEST_LOG = 1024 * 1024


class CrashReporter:
    def __init__(self, log: Path, save_work: Callable[[], bool]) -> None:
        self._log = log
        self._save_work = save_work
        self._box: QMessageBox | None = None

    def __call__(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        report = "".join(traceback.format_exception(kind, error, trace))
        self._write_log(report)
        saved = False
        with suppress(Exception):
            saved = self._save_work()
        # A fault in painting would otherwise open dialogs without end.
        if self._box and self._box.isVisible():
            return
        work = (
            _("Your work is safe, and comes back if you restart Evolomino.")
            if saved
            else _("Evolomino could not save your work. Use Save As now.")
        )
        text = _("Something unexpected went wrong. {work}\n\nThe details are in {path}.")
        self._box = message_box(
            None, text.format(work=work, path=self._log), QMessageBox.Icon.Critical
        )
        self._box.setDetailedText(report)
        self._box.setModal(True)
        self._box.show()

    def _write_log(self, report: str) -> None:
        with suppress(OSError):
            if self._log.exists() and self._log.stat().st_size > _LARGEST_LOG:
                self._log.replace(self._log.with_suffix(".old"))
            with self._log.open("a", encoding="utf-8", errors="replace") as log:
                print(time.strftime("%Y-%m-%d %H:%M:%S"), report, sep="\n", file=log)
