"""Each window keeps what it holds in a locked file, which the next start takes over."""

import secrets
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from evolomino.formats import Format
from evolomino.language import _
from evolomino_gui.frame.files import Files
from evolomino_gui.packs.pack_page import PackEditor
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.document import Change, design_of
from evolomino_gui.workspace.inputs import read_source
from evolomino_gui.workspace.saved_file import written_at
from evolomino_gui.workspace.session import Session

_DELAY_MILLISECONDS = 150


class Slot:
    """One window's file, and the lock that tells others that the window is alive."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = QLockFile(str(path.with_suffix(".lock")))
        # A lock is stale only when its process is gone, however old it is.
        self._lock.setStaleLockTime(0)

    @classmethod
    def new(cls, home: Path) -> "Slot":
        slot = cls(home / "windows" / f"{secrets.token_hex(8)}.json")
        with suppress(OSError):
            slot.path.parent.mkdir(parents=True, exist_ok=True)
        slot._lock.tryLock(0)
        return slot

    @classmethod
    def abandoned(cls, home: Path) -> list["Slot"]:
        """Take over the files of windows that are gone, the newest first."""
        claimed = []
        for slot in map(cls, (home / "windows").glob("*.json")):
            with suppress(OSError):
                if slot._lock.tryLock(0):
                    claimed.append((slot.path.stat().st_mtime, slot))
        return [slot for _time, slot in sorted(claimed, key=lambda each: -each[0])]

    def release(self) -> None:
        self._lock.unlock()

    def discard(self) -> None:
        with suppress(OSError):
            self.path.unlink()
        self.release()


class Recovery(QObject):
    def __init__(self, shell: Shell, files: Files, pack_editor: PackEditor, slot: Slot) -> None:
        super().__init__(shell)
        self._shell, self._files, self._pack_editor, self.slot = shell, files, pack_editor, slot
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MILLISECONDS)
        self._timer.timeout.connect(self.save)
        shell.document.subscribe(self._follow)
        shell.work_changed.connect(self._schedule)

    def restore(self, session: Session) -> None:
        if session.origin and not session.unsaved:
            self._reopen(session, session.origin.path)
        else:
            # The progress book has newer marks than this file, and their trial levels.
            has_progress = self._shell.progress.of(session.entry.puzzle).saved_at
            entry = design_of(session.entry) if has_progress else session.entry
            self._files.load(entry, session.mode, session.origin)
        if session.unsaved:
            self._files.mark_unsaved()
        if session.pack:
            self._pack_editor.restore(session.pack)
        if session.unsaved:
            self._shell.show_board()
        if session.holds_unsaved_work:
            self._shell.notices.post(
                _("Unsaved work is back"), _("The program did not close properly last time.")
            )

    def save(self) -> None:
        self._shell.store.write(self.slot.path, self._session().to_record)

    def close(self) -> None:
        """The user has saved or given up their changes, so keep only what to show next time."""
        self._timer.stop()
        session = self._session()
        if session.unsaved:
            session = replace(session, entry=self._files.saved or design_of(session.entry))
        if session.origin and not session.origin.exists():
            session = replace(session, origin=None)
        self._shell.store.write(
            self.slot.path, replace(session, unsaved=False, pack=None).to_record
        )
        self._shell.store.flush()
        self.slot.release()

    def _reopen(self, session: Session, path: Path) -> None:
        """The file has the last word. If it is gone, the copy in `session` is all that is left."""
        reading, origin = read_source(path)
        if reading.format == Format.EVOLOMINO:
            entry = reading.pack.entries[0]
            self._files.load(entry, session.mode, origin, marked_at=written_at(origin))
        else:
            self._files.load(session.entry, session.mode, session.origin)
            self._files.mark_unsaved()
            message = _("{path} no longer holds this puzzle. Save it to keep it.")
            self._shell.notices.warning(message.format(path=path))

    def _session(self) -> Session:
        document, files, editor = self._shell.document, self._files, self._pack_editor
        return Session(
            document.entry,
            document.mode,
            files.origin,
            files.unsaved,
            editor.pack if editor.unsaved else None,
        )

    def _follow(self, change: Change) -> None:
        self._schedule()

    def _schedule(self) -> None:
        # Never restarted, so that constant drawing cannot put the save off.
        if not self._timer.isActive():
            self._timer.start()
