"""Whatever people bring: files, links and text, by dialog, paste, drop or argument."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, QMimeData, QObject
from PySide6.QtGui import QDropEvent, QGuiApplication, QKeySequence

from evolomino.formats import Format, Reading
from evolomino.language import _
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.dialogs.prompts import choose_files
from evolomino_gui.frame.files import Files
from evolomino_gui.frame.recent import RecentFiles
from evolomino_gui.playing.library_page import Library
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.inputs import Source, read_sources
from evolomino_gui.workspace.saved_file import Origin, written_at


def sources_in(data: QMimeData) -> list[Source]:
    files: list[Source] = [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]
    addresses = "\n".join(bytes(url.toEncoded().data()).decode() for url in data.urls())
    # A dragged link's text is often only its caption, and its address may be re-encoded.
    texts = [text for text in (data.text(), addresses) if "/" in text] or [data.text()]
    return files or [texts[0]]


class Opening(QObject):
    def __init__(self, shell: Shell, files: Files, library: Library, recent: RecentFiles) -> None:
        super().__init__(shell)
        self.add_to_pack: Callable[[Reading], None] = lambda reading: None
        """Takes what arrives while the pack editor is in view."""
        self._shell, self._files, self._library, self._recent = shell, files, library, recent
        self._lane, self._adding_lane = shell.jobs.lane(), shell.jobs.lane()
        self._to_add: list[Source] = []
        recent.on_chosen = lambda path: self.open([path])
        shell.commands.add(
            Section(Menu.FILE, 1),
            "open",
            _("&Open…"),
            self._choose,
            QKeySequence.StandardKey.Open,
            icon="open",
            toolbar=2,
        )
        shell.window.setAcceptDrops(True)
        shell.window.installEventFilter(self)

    def open(self, sources: Sequence[Source]) -> None:
        self._lane.start(lambda _job: read_sources(sources), lambda found: self._show(*found))

    def bring(self, sources: Sequence[Source]) -> None:
        """Open them, or add them to the pack if that is what is being edited."""
        if self._shell.place == Place.PACK:
            # A new job drops the one before, so it takes over that one's sources.
            self._to_add = waiting = [*self._to_add, *sources]
            self._adding_lane.start(lambda _job: read_sources(waiting)[0], self._add)
        else:
            self.open(sources)

    def paste(self) -> None:
        data = QGuiApplication.clipboard().mimeData()
        self.bring(sources_in(data) if data else [""])

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent):
            return False
        if event.mimeData().hasUrls() or event.mimeData().hasText():
            event.acceptProposedAction()
            if event.type() == QEvent.Type.Drop:
                self.bring(sources_in(event.mimeData()))
        return True

    def _choose(self) -> None:
        if paths := choose_files(self._shell.window, self._shell.settings):
            self.open(paths)

    def _add(self, reading: Reading) -> None:
        self._to_add = []
        self.add_to_pack(reading)
        self._report(reading)

    def _show(self, reading: Reading, origin: Origin | None) -> None:
        entries = reading.pack.entries
        if (len(reading.items) > 1 and entries) or reading.format == Format.EVOPACK:
            self._library.show_pack(reading.pack, origin)
        elif entries:
            # Save writes only our own format, so it must not aim at a file of another.
            own = origin if reading.format == Format.EVOLOMINO else None
            playable = entries[0].puzzle.arrows and not self._files.is_draft(own)
            mode = Mode.PLAY if playable else Mode.EDIT
            if not self._files.open_entry(entries[0], mode, own, marked_at=written_at(origin)):
                return
        if origin and entries:
            self._recent.add(origin.path)
        self._report(reading)

    def _report(self, reading: Reading) -> None:
        errors = [str(error) for error in reading.errors[:7]]
        if errors and len(reading.errors) == len(reading.items):
            self._shell.notices.error("\n".join(errors))
        elif errors or reading.warnings:
            self._shell.notices.warning(*errors, *reading.warnings)
