"""Questions, file choosers and progress: every modal window goes through here."""

import re
from collections.abc import Callable
from enum import Enum, auto
from functools import partial
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QMessageBox,
    QProgressBar,
    QVBoxLayout,
    QWidget,
)

from evolomino.language import _
from evolomino_gui.frame.jobs import Job, Lane
from evolomino_gui.frame.settings import FOLDER, Settings
from evolomino_gui.frame.widgets import Paragraph

Value = TypeVar("Value")
Progress = Callable[[float], None]

# Qt's bar counts in whole steps. These are finer than its pixels.
_PROGRESS_STEPS = 1000
_PUZZLE_FILES = "*.evolomino *.evopack *.txt *.pzprv3 *.html *.svg *.url *.webloc"
# Cameras write capitals, and some Linux dialogs tell them from small letters.
_PICTURE_FILES = "*.png *.jpg *.JPG *.jpeg *.webp"
_SUFFIX = re.compile(r"\.[A-Za-z][A-Za-z0-9]{1,9}")


class Reply(Enum):
    YES = auto()
    NO = auto()
    INSTEAD = auto()
    CANCEL = auto()


def run(dialog: QDialog) -> bool:
    """Whether it was accepted. It can be read until control is back in the event loop."""
    accepted = bool(dialog.exec())
    dialog.deleteLater()
    return accepted


def message_box(parent: QWidget | None, text: str, icon: QMessageBox.Icon) -> QMessageBox:
    box = QMessageBox(icon, _("Evolomino"), "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box


def ask(parent: QWidget, question: str, yes: str, no: str, *, instead: str = "") -> Reply:
    """`yes` is the safe answer, `no` gives something up, and `instead` is a likelier third way."""
    box = message_box(parent, question, QMessageBox.Icon.Question)
    third = box.addButton(instead, QMessageBox.ButtonRole.AcceptRole) if instead else None
    safe = box.addButton(yes, QMessageBox.ButtonRole.AcceptRole)
    lossy = box.addButton(no, QMessageBox.ButtonRole.DestructiveRole)
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(third or safe)
    run(box)
    if third and box.clickedButton() is third:
        return Reply.INSTEAD
    if box.clickedButton() is safe:
        return Reply.YES
    return Reply.NO if box.clickedButton() is lossy else Reply.CANCEL


def choose_files(parent: QWidget, settings: Settings) -> list[Path]:
    dialog = QFileDialog(parent, _("Open"), settings.get(FOLDER) or str(Path.home()))
    kinds = {
        _("Puzzles, packs and pictures"): f"{_PUZZLE_FILES} {_PICTURE_FILES}",
        _("Pictures"): _PICTURE_FILES,
        _("All files"): "*",
    }
    dialog.setNameFilters([f"{name} ({patterns})" for name, patterns in kinds.items()])
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
    return _chosen(dialog, settings)


def choose_path(
    parent: QWidget, settings: Settings, name: str, suffix: str, kind: str
) -> Path | None:
    """A file to write. It may exist: `Targets` asks about that, knowing what the file holds."""
    dialog = QFileDialog(parent, _("Save"), settings.get(FOLDER) or str(Path.home()))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)
    dialog.setNameFilter(f"{kind} (*.{suffix})")
    dialog.selectFile(f"{name}.{suffix}")
    typed = next(iter(_chosen(dialog, settings)), None)
    if typed is None or _SUFFIX.fullmatch(typed.suffix):
        return typed
    # Qt's own default suffix would take the ".2" of "v1.2" for one.
    return typed.with_name(f"{typed.name.rstrip('.')}.{suffix}")


def _chosen(dialog: QFileDialog, settings: Settings) -> list[Path]:
    paths = [Path(name) for name in dialog.selectedFiles()] if run(dialog) else []
    if paths:
        settings.set(FOLDER, str(paths[0].parent))
    return paths


def with_progress(
    parent: QWidget,
    lane: Lane,
    text: str,
    work: Callable[[Job, Progress], Value],
    done: Callable[[Value], None],
    failed: Callable[[str], None],
) -> None:
    """Run `work` in the background, behind a progress bar with Cancel."""
    # QProgressDialog would run the event loop from inside each report.
    dialog = QDialog(parent)
    bar = QProgressBar(maximum=_PROGRESS_STEPS)
    dialog.setWindowTitle(_("Evolomino"))
    dialog.setMinimumWidth(380)
    bar.setAccessibleName(_("Progress"))
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, dialog)
    layout = QVBoxLayout(dialog)
    for part in (Paragraph(text), bar, buttons):
        layout.addWidget(part)
    buttons.rejected.connect(dialog.reject)
    dialog.rejected.connect(lambda: lane.cancel())
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()

    def reporting(job: Job) -> Value:
        return work(
            job, lambda share: job.post(partial(bar.setValue, int(share * _PROGRESS_STEPS)))
        )

    def finish(then: Callable[..., None], outcome: object) -> None:
        dialog.accept()
        then(outcome)

    lane.start(reporting, partial(finish, done), partial(finish, failed))
