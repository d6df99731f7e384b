"""The open puzzle's file: new, save, and what happens to unsaved work."""

import math
from pathlib import Path

from PySide6.QtGui import QKeySequence

from evolomino.entry import Entry
from evolomino.errors import EvolominoError
from evolomino.formats import Format, safe_file_name, write, write_atomically
from evolomino.language import _
from evolomino_gui.commands import Menu, Place, Section
from evolomino_gui.dialogs.boards import ask_size
from evolomino_gui.dialogs.prompts import Reply, ask, choose_target
from evolomino_gui.features.recent import RecentFiles
from evolomino_gui.panels.header import title_of
from evolomino_gui.settings import AUTHOR
from evolomino_gui.shell import Shell
from evolomino_gui.state.attempt import Attempt
from evolomino_gui.state.document import Change, Mode, design_of
from evolomino_gui.state.origin import Origin

Keys = QKeySequence.StandardKey


class Files:
    def __init__(self, shell: Shell, recent: RecentFiles) -> None:
        self.origin: Origin | None = None
        self.saved: Entry | None = shell.document.now.design
        """The design as it was opened or last saved. None if it has never been safe anywhere."""
        self._shell, self._recent = shell, recent
        add, saving = shell.commands.add, Section(Menu.FILE, 3, Place.BOARD)
        add(
            Section(Menu.FILE, 0),
            "new",
            _("&New Puzzle…"),
            self._new,
            Keys.New,
            icon="new",
            toolbar=1,
        )
        add(saving, "save", _("&Save"), self.save, Keys.Save, icon="save", toolbar=3)
        add(saving, "save_as", _("Save &As…"), self.save_as, "Ctrl+Shift+S")
        shell.document.subscribe(self._follow)

    @property
    def unsaved(self) -> bool:
        return self._shell.document.now.design != self.saved

    def open_entry(
        self, entry: Entry, mode: Mode, origin: Origin | None = None, *, fresh: bool = False
    ) -> bool:
        """Put a puzzle on the board, once the user has said what to do with unsaved work."""
        if not self.may_discard():
            return False
        self.load(entry, mode, origin, fresh=fresh)
        return True

    def load(self, entry: Entry, mode: Mode, origin: Origin | None, *, fresh: bool = False) -> None:
        """Unless `fresh`, stored progress comes back. Undo has the file's marks, if they differ."""
        shell = self._shell
        shell.leaving_puzzle.emit()
        shell.progress.refresh()
        stored = shell.progress.of(entry.puzzle)
        runs = [(Attempt(entry.marks), entry.seconds)] if entry.marks else []
        if stored.saved_at and not fresh:
            in_file_is_newer = (
                stored.attempt.marks != entry.marks and _written_at(origin) > stored.saved_at
            )
            runs.insert(0 if in_file_is_newer else len(runs), (stored.attempt, stored.seconds))
        self.origin, self.saved = origin, design_of(entry)
        shell.notices.dismiss()
        shell.document.load(
            entry, mode, [attempt for attempt, _seconds in runs], runs[-1][1] if runs else 0
        )
        shell.show_board()

    def mark_unsaved(self) -> None:
        self.saved = None
        self._follow(Change.DETAILS)

    def may_discard(self) -> bool:
        self._shell.pointer.interrupt()
        if self.unsaved:
            question = _('Save the changes to "{title}"?')
        elif self.origin and not self.origin.is_intact():
            question = _(
                'The file of "{title}" was changed or removed by another program. Save this copy?'
            )
        else:
            return True
        title = title_of(self._shell.document.now.design)
        reply = ask(self._shell.window, question.format(title=title), _("Save"), _("Discard"))
        return self.save() if reply == Reply.YES else reply == Reply.NO

    def save(self) -> bool:
        if self.origin is None:
            return self.save_as()
        if self.origin.is_at_risk():
            question = _("Another program has changed {path} since it was opened.")
            reply = ask(
                self._shell.window,
                question.format(path=self.origin.path),
                _("Save As…"),
                _("Overwrite"),
            )
            if reply != Reply.NO:
                return reply == Reply.YES and self.save_as()
        return self._write(self.origin.path)

    def save_as(self) -> bool:
        shell = self._shell
        name = self.origin.path.stem if self.origin else file_name_for(shell.document.entry.title)
        path = choose_target(
            shell.window, shell.settings, name, {"evolomino": _("Evolomino puzzle")}
        )
        return path is not None and self._write(path)

    def _write(self, path: Path) -> bool:
        shell = self._shell
        shell.pointer.interrupt()
        try:
            content = write(shell.document.entry, Format.EVOLOMINO).encode()
            write_atomically(path, content)
        except EvolominoError as error:
            shell.notices.error(_("{cause} Your work is still here.").format(cause=error))
            return False
        self.origin, self.saved = Origin.of(path, content), shell.document.now.design
        self._recent.add(path)
        self._follow(Change.DETAILS)
        shell.notices.done(_("Saved"), path.name)
        shell.work_changed.emit()
        return True

    def _new(self) -> None:
        shell = self._shell
        if puzzle := ask_size(shell.window, shell.document.puzzle):
            self.open_entry(Entry(puzzle, author=shell.settings.get(AUTHOR)), Mode.EDIT, fresh=True)

    def _follow(self, change: Change) -> None:
        if Change.DETAILS in change:
            design = self._shell.document.now.design
            self._shell.header.describe(design)
            name = self.origin.path.name if self.origin else title_of(design)
            # Qt takes "[*]" in a title for its own mark of unsaved work.
            self._shell.window.setWindowTitle(
                f"{name.replace('[*]', '[ * ]')}[*] – {_('Evolomino')}"
            )
            self._shell.window.setWindowModified(self.unsaved)


def file_name_for(title: str) -> str:
    return safe_file_name(title, "evolomino")


def _written_at(origin: Origin | None) -> float:
    """When the marks in a file were written. Pasted ones count as brand new."""
    try:
        return origin.path.stat().st_mtime if origin else math.inf
    except OSError:
        return 0.0
