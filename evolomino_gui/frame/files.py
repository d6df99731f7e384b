"""The open puzzle's file: new, save, and what happens to unsaved work."""

from pathlib import Path

from PySide6.QtGui import QKeySequence

from evolomino.entry import Entry
from evolomino.errors import EvolominoError
from evolomino.formats import Format, safe_file_name, write, write_atomically
from evolomino.language import _
from evolomino_gui.frame.board_page import title_of
from evolomino_gui.frame.commands import Menu, Place, Section
from evolomino_gui.frame.dialogs.boards import ask_size
from evolomino_gui.frame.dialogs.prompts import Reply, ask, choose_target
from evolomino_gui.frame.recent import RecentFiles
from evolomino_gui.frame.settings import AUTHOR, DRAFT_FILES, PathList
from evolomino_gui.shell import Shell
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.document import Change, Mode, design_of
from evolomino_gui.workspace.saved_file import Origin

Keys = QKeySequence.StandardKey

_MOST_DRAFTS = 200


class Files:
    def __init__(self, shell: Shell, recent: RecentFiles) -> None:
        self.origin: Origin | None = None
        self.saved: Entry | None = shell.document.now.design
        """The design as it was opened or last saved. None if it has never been safe anywhere."""
        self._shell, self._recent = shell, recent
        self._drafts = PathList(shell.settings, DRAFT_FILES, _MOST_DRAFTS)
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

    def is_draft(self, origin: Origin | None) -> bool:
        """Whether the user saved this file from the editor, and so will want to go on editing."""
        return origin is not None and origin.path in self._drafts.paths

    def open_entry(
        self,
        entry: Entry,
        mode: Mode,
        origin: Origin | None = None,
        *,
        marked_at: float = 0.0,
        fresh: bool = False,
    ) -> bool:
        """Put a puzzle on the board, once the user has said what to do with unsaved work."""
        if not self.may_discard():
            return False
        self.load(entry, mode, origin, marked_at=marked_at, fresh=fresh)
        return True

    def load(
        self,
        entry: Entry,
        mode: Mode,
        origin: Origin | None,
        *,
        marked_at: float = 0.0,
        fresh: bool = False,
    ) -> None:
        """Unless `fresh`, stored progress comes back.

        If the entry has other marks, made at `marked_at`, the newer are shown. Undo has the rest.
        """
        shell = self._shell
        shell.leaving_puzzle.emit()
        shell.progress.refresh()
        stored = shell.progress.of(entry.puzzle)
        runs = [(Attempt(entry.marks), entry.seconds)] if entry.marks else []
        has_progress = stored.saved_at and not fresh
        differs = bool(entry.marks) and entry.marks != stored.attempt.marks
        overtaken = has_progress and differs and marked_at > stored.saved_at
        if has_progress:
            runs.insert(0 if overtaken else len(runs), (stored.attempt, stored.seconds))
        self.origin, self.saved = origin, design_of(entry)
        shell.notices.dismiss()
        shell.document.load(
            entry, mode, [attempt for attempt, _seconds in runs], runs[-1][1] if runs else 0
        )
        shell.show_board()
        if overtaken and stored.attempt.marks:
            shell.notices.warning(_("These marks came with the puzzle. Undo brings back your own."))

    def mark_kept(self) -> None:
        """A puzzle with no file is now in the pack, which has its own guard against loss."""
        if self.origin is None:
            self.saved = self._shell.document.now.design
            self._follow(Change.DETAILS)
            self._shell.work_changed.emit()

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
        if shell.document.mode == Mode.EDIT:
            self._drafts.add(path)
        else:
            self._drafts.remove(path.absolute())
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
