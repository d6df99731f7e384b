"""Whatever people bring: files, pictures, links and text, by dialog, paste, drop or argument."""

import time
from collections import deque
from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from evolomino.errors import EvolominoError
from evolomino.language import _, ngettext
from evolomino_gui.frame.claiming import Claiming
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.dialogs.prompts import choose_files
from evolomino_gui.frame.drops import Brought, Drops, as_input, inputs_in
from evolomino_gui.frame.jobs import Lane
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.own_files import OwnFiles
from evolomino_gui.frame.settings import (
    LIBRARY_FILES,
    RECENT_FILES,
    PathList,
    Settings,
)
from evolomino_gui.workspace import new_documents
from evolomino_gui.workspace.document import Document, Mode
from evolomino_gui.workspace.inputs import Opened, read_input
from evolomino_gui.workspace.tracing import Tracing
from evolomino_gui.workspace.workspace import View, Workspace

Delivery = Callable[[list[Opened]], None]

# Enough to show what is wrong with a batch, without filling the panel. It is one more than a
# warning shows, so that the warning ends in an ellipsis.
_MOST_ERRORS = 7
# Nearly everything opens sooner than this, and so with no notice that would only flicker.
_PATIENT_MILLISECONDS = 500


class Opening:
    def __init__(
        self,
        window: QWidget,
        workspace: Workspace,
        commands: Commands,
        notices: Notices,
        settings: Settings,
        lane: Lane,
    ) -> None:
        self._workspace = workspace
        self._notices = notices
        self._settings = settings
        self._lane = lane
        self._own_files = OwnFiles(settings)
        self._claiming = Claiming(workspace, notices, self._own_files)
        self._waiting = deque[tuple[Sequence[Brought], Delivery]]()
        self._patience = QTimer(window, singleShot=True, interval=_PATIENT_MILLISECONDS)
        self._patience.timeout.connect(self._offer_to_cancel)
        commands.bind("open", lambda: self.open(choose_files(window, settings)))
        commands.bind("paste", self.paste, ~View.EDIT)
        Drops(window, self.bring)

    def open(self, inputs: Sequence[Brought], mode: Mode | None = None) -> None:
        """Open each input in a tab of its own."""
        self._read(inputs, partial(self._open_tabs, mode))

    def add_to(self, pack: Document, inputs: Sequence[Brought]) -> None:
        self._read(inputs, partial(self._add_cards, pack))

    def bring(self, inputs: Sequence[Brought]) -> None:
        """Open them, or add them to the pack whose cards are being edited."""
        if self._workspace.current and self._workspace.view == View.PACK_EDIT:
            self.add_to(self._workspace.current, inputs)
        else:
            self.open(inputs)

    def paste(self) -> None:
        data = QGuiApplication.clipboard().mimeData()
        self.bring(inputs_in(data) if data else [""])

    def _read(self, inputs: Sequence[Brought], deliver: Delivery) -> None:
        """A lane drops its job for a new one, so requests wait here for their turn."""
        if inputs:
            self._waiting.append((inputs, deliver))
            if len(self._waiting) == 1:
                self._read_next()

    def _read_next(self) -> None:
        if self._waiting:
            inputs = self._waiting[0][0]
            self._lane.start(
                lambda job: [
                    read_input(as_input(each), job.cancel, scanning=True) for each in inputs
                ],
                self._deliver,
                self._fail,
            )
            self._patience.start()
        else:
            self._patience.stop()

    def _offer_to_cancel(self) -> None:
        self._notices.working(_("Opening…"), _("Evolomino is still reading."), self._cancel)

    def _cancel(self) -> None:
        """What waits for its turn is dropped too."""
        self._lane.cancel()
        self._waiting.clear()
        self._patience.stop()
        self._notices.dismiss_error()

    def _deliver(self, found: list[Opened]) -> None:
        _inputs, deliver = self._waiting.popleft()
        self._read_next()
        self._notices.dismiss_error()
        deliver([each for each in found if not each.failed])
        errors = [str(error) for each in found for error in each.reading.errors][:_MOST_ERRORS]
        warnings = [warning for each in found for warning in each.reading.warnings]
        if all(each.failed for each in found):
            self._notices.error("\n".join(errors))
        elif errors or warnings:
            self._notices.warning(*errors, *warnings)

    def _fail(self, message: str) -> None:
        self._waiting.popleft()
        self._read_next()
        self._notices.error(message)

    def _open_tabs(self, mode: Mode | None, found: list[Opened]) -> None:
        documents = [self._open_tab(mode, opened) for opened in found]
        self._claiming.explain(documents)

    def _open_tab(self, mode: Mode | None, opened: Opened) -> Document:
        is_own = bool(opened.file and opened.file in self._own_files)
        if opened.file and is_own:
            # It may have been moved here.
            self._own_files.add(opened.file)
        if opened.path:
            PathList(self._settings, RECENT_FILES).add(opened.path)
            if opened.is_pack and not is_own:
                PathList(self._settings, LIBRARY_FILES).add(opened.path)
                self._workspace.library.add(opened)
        document = self._document_of(opened, is_own=is_own)
        self._workspace.open(document)
        if mode:
            self._workspace.set_mode(mode)
        # A tab may have had the file already.
        return self._workspace.current or document

    def _document_of(self, opened: Opened, *, is_own: bool) -> Document:
        if opened.scanned is None:
            return new_documents.from_input(opened, draft=is_own)
        marked_at = min(opened.marked_at, time.time())
        tracing = Tracing.of(opened.scanned, self._workspace.album, marked_at)
        return new_documents.from_picture(opened, tracing)

    def _add_cards(self, pack: Document, found: list[Opened]) -> None:
        sure = [opened for opened in found if opened.is_sure]
        entries = [entry for opened in sure for entry in opened.reading.pack.entries]
        self._hold_back([opened for opened in found if not opened.is_sure])
        try:
            if entries and pack in self._workspace.documents:
                self._workspace.add_to_pack(pack, entries)
        except EvolominoError as error:
            self._notices.error(str(error))

    def _hold_back(self, unsure: list[Opened]) -> None:
        """A picture that may be misread gets a tab, and no card."""
        if unsure:
            self._open_tabs(None, unsure)
            text = ngettext(
                "{count} picture may be misread, so it has a tab of its own. Check it there, then "
                "use Pack > Add This Puzzle to a Pack.",
                "{count} pictures may be misread, so each has a tab of its own. Check it there, "
                "then use Pack > Add This Puzzle to a Pack.",
                len(unsure),
            )
            self._notices.post(_("Not added to the pack"), text.format(count=len(unsure)))
