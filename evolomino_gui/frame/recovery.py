"""Each window keeps what it holds in a locked file, which the next start takes over."""

import secrets
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer

from evolomino.errors import StorageError
from evolomino.formats.files import outwaiting_locks
from evolomino.language import _
from evolomino_gui.frame.locks import Lock
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.settings import DRAFT_FILES, PathList, Settings
from evolomino_gui.workspace.session import VERSION, Session
from evolomino_gui.workspace.workspace import Workspace

# A crash loses at most this much work. Less would write the session at every step of a burst.
_DELAY_MILLISECONDS = 150
# How soon a failed write is tried again: a lock may be brief, but a full disk stays full.
_RETRY_MILLISECONDS = 3000


class Slot:
    """One window's file, and the lock that tells others that the window is alive."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.lock = Lock(path.with_suffix(".lock"))

    @classmethod
    def new(cls, home: Path) -> "Slot":
        slot = cls(home / "windows" / f"{secrets.token_hex(8)}.json")
        slot.lock.take()
        return slot

    @classmethod
    def abandoned(cls, home: Path) -> list["Slot"]:
        """Take over the files of windows that are gone, the oldest first."""
        claimed = []
        for slot in map(cls, (home / "windows").glob("*.json")):
            with suppress(OSError):
                if slot.lock.take():
                    claimed.append((slot.path.stat().st_mtime, slot))
        return [slot for _time, slot in sorted(claimed, key=lambda each: each[0])]

    @classmethod
    def any_alive(cls, home: Path) -> bool:
        for slot in map(cls, (home / "windows").glob("*.lock")):
            if not slot.lock.take():
                return True
            slot.release()
        return False

    def release(self) -> None:
        self.lock.release()

    def discard(self) -> None:
        with suppress(OSError):
            outwaiting_locks(self.path.unlink)
        self.release()


class Recovery(QObject):
    def __init__(
        self, parent: QObject, workspace: Workspace, notices: Notices, settings: Settings
    ) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self._store = workspace.store
        self._sweep_pictures()
        self.slot = Slot.new(workspace.store.folder)
        self._notices = notices
        self._drafts = PathList(settings, DRAFT_FILES)
        self._stored: Session | None = None
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MILLISECONDS)
        self._timer.timeout.connect(self.save)
        retrier = QTimer(self, interval=_RETRY_MILLISECONDS)
        retrier.timeout.connect(self._mend)
        retrier.start()
        workspace.subscribe(self._schedule)

    def restore(self) -> bool:
        """Bring back the tabs of every window that is gone. False if there was no such window."""
        warnings: list[str] = []
        taken = [
            slot for slot in Slot.abandoned(self._store.folder) if self._take(slot, warnings.append)
        ]
        if taken:
            self._take_over(taken)
        if warnings:
            self._notices.warning(*warnings)
        elif any(document.unsaved for document in self._workspace.documents):
            self._notices.done(
                _("Unsaved work is back"), _("A dot marks each tab that is not saved.")
            )
        return bool(taken)

    def save(self) -> None:
        if (session := Session.of(self._workspace)) != self._stored:
            self._stored = session
            self._store.write(self.slot.path, session.to_record)

    def save_now(self) -> bool:
        """Whether everything is safely on the disk."""
        self._workspace.sheet.settle()
        self._workspace.sheet.keep_progress()
        self.save()
        return self._store.flush()

    def close(self) -> None:
        self._timer.stop()
        self.save_now()
        self.slot.release()
        self._sweep_pictures()

    def _sweep_pictures(self) -> None:
        """Not while a window is alive: its closed tabs need pictures that no file names."""
        home = self._store.folder
        if not Slot.any_alive(home):
            self._workspace.album.sweep((home / "windows").glob("*.json*"))

    def _take(self, slot: Slot, warn: Callable[[str], None]) -> bool:
        parse = partial(
            Session.from_record, workspace=self._workspace, is_own=self._drafts.__contains__
        )
        try:
            session = self._store.read(slot.path, VERSION, parse, patient=True)
        except StorageError as error:
            warn(
                _("{cause} The work in that file will come back at a later start.").format(
                    cause=error
                )
            )
            session = None
        if session is None:
            slot.release()
        else:
            session.restore(self._workspace, warn)
        return session is not None

    def _take_over(self, slots: list[Slot]) -> None:
        """Go on in the newest file. The others go only once it holds their tabs too."""
        self.slot.release()
        *older, self.slot = slots
        is_safe = bool(older) and self.save_now()
        for slot in older:
            if is_safe:
                slot.discard()
            else:
                slot.release()

    def _mend(self) -> None:
        self._store.retry()
        self.slot.lock.renew()

    def _schedule(self) -> None:
        # Never restarted, so that constant drawing cannot put the save off.
        if not self._timer.isActive():
            self._timer.start()
