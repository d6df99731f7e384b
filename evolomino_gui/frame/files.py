"""Commands on whole documents: undo, duplicate, save and close."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from evolomino.errors import EvolominoError
from evolomino.formats import safe_file_name
from evolomino.language import _
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.dialogs.prompts import Reply, ask
from evolomino_gui.frame.jobs import wait_for
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.offer_question import settle_offer
from evolomino_gui.frame.own_files import OwnFiles
from evolomino_gui.frame.settings import RECENT_FILES, PathList, Settings
from evolomino_gui.frame.targets import Addition, Targets
from evolomino_gui.workspace import new_documents
from evolomino_gui.workspace.document import Document
from evolomino_gui.workspace.inputs import Opened
from evolomino_gui.workspace.workspace import View, Workspace


class Files:
    def __init__(
        self,
        window: QWidget,
        workspace: Workspace,
        commands: Commands,
        notices: Notices,
        settings: Settings,
    ) -> None:
        self._window = window
        self._workspace = workspace
        self._notices = notices
        self._settings = settings
        self._targets = Targets(window, workspace, settings)
        for name, run in (
            ("save", self.save),
            ("save_as", self.save_as),
            ("close_tab", self.close),
        ):
            commands.bind(name, partial(self._on_current, run), View.DOCUMENT)
        commands.bind("duplicate", self._duplicate, View.BOARD)
        commands.bind("undo", workspace.undo, enabled=lambda: workspace.can_undo)
        commands.bind("redo", workspace.redo, enabled=lambda: workspace.can_redo)
        workspace.subscribe(self._show_title)

    def close(self, document: Document) -> None:
        if self._may_drop_test(document) and self._may_discard(document):
            self._workspace.close(document)

    def close_unsaved(self) -> bool:
        """Have each unsaved tab saved or discarded. False if the user cancels."""
        for document in [each for each in self._workspace.documents if each.unsaved]:
            if not self._may_discard(document):
                return False
            if document.unsaved:
                self._workspace.close(document)
        return True

    def _may_drop_test(self, document: Document) -> bool:
        self._workspace.sheet.settle()
        if not document.has_only_test_marks:
            return True
        self._workspace.show(document)
        question = _("The marks of your test play are not saved. Keep them as your solution?")
        reply = ask(self._window, question, _("Keep"), _("Discard"))
        if reply == Reply.YES:
            self._workspace.keep_test_marks(document)
        return reply != Reply.CANCEL

    def _may_discard(self, document: Document) -> bool:
        self._workspace.sheet.settle()
        if document.unsaved:
            question = _('Save the changes to "{title}"?')
        elif document.file and not document.file.is_intact():
            question = _(
                'Another program changed or removed the file of "{title}". Save this copy?'
            )
        else:
            return True
        self._workspace.show(document)
        reply = ask(self._window, question.format(title=document.title), _("Save"), _("Discard"))
        return self.save(document) if reply == Reply.YES else reply == Reply.NO

    def save(self, document: Document) -> bool:
        if not settle_offer(self._window, self._workspace, document):
            return False
        if document.file is None:
            return self.save_as(document)
        if document.file.is_at_risk():
            question = _("{path} has changed since you opened it.")
            question = question.format(path=document.file.path)
            question = "\n".join([question, *self._targets.losses_in(document.file.path, document)])
            reply = ask(self._window, question, _("Save As…"), _("Overwrite"))
            if reply != Reply.NO:
                return reply == Reply.YES and self.save_as(document)
        return self._write(document, document.file.path)

    def save_as(self, document: Document) -> bool:
        if not settle_offer(self._window, self._workspace, document):
            return False
        name = document.file.path.stem if document.file else file_name_for(document.title)
        target = self._targets.for_saving(document, name)
        if isinstance(target, Addition):
            return self._add_to_pack(target)
        return target is not None and self._write(document, target)

    def _add_to_pack(self, addition: Addition) -> bool:
        """As a step in the pack's own tab. Other unsaved changes there are not saved unasked."""
        pack = self._show_pack(addition.pack)
        has_other_changes = pack.unsaved
        try:
            self._workspace.add_to_pack(pack, addition.entries)
        except EvolominoError as error:
            self._notices.error(str(error))
            return False
        heading = _('Added to "{title}"').format(title=pack.title)
        if has_other_changes:
            text = _("The pack has other unsaved changes too. Save it when you are ready.")
            self._notices.post(heading, text)
        elif self.save(pack):
            self._notices.done(heading, _("The pack is saved."))
        else:
            return False
        return True

    def _show_pack(self, opened: Opened) -> Document:
        """In the tab that has this version of the file, or else in a new one."""
        for tab in self._workspace.by_last_visit:
            if tab.file and opened.file and tab.file.is_same_as(opened.file):
                self._workspace.show(tab)
                return tab
        # With the user's puzzle in it, anyone's pack is the user's draft.
        pack = new_documents.from_input(opened, draft=True)
        self._workspace.open(pack)
        return pack

    def _write(self, document: Document, path: Path) -> bool:
        try:
            self._workspace.save(document, path, wait_for)
        except EvolominoError as error:
            self._notices.error(_("{cause} Your work is still here.").format(cause=error))
            return False
        PathList(self._settings, RECENT_FILES).add(path)
        if document.is_draft and document.file:
            OwnFiles(self._settings).add(document.file)
        else:
            OwnFiles(self._settings).remove(path)
        self._notices.done(_("Saved"), path.name)
        return True

    def _on_current(self, run: Callable[[Document], object]) -> None:
        if self._workspace.current:
            run(self._workspace.current)

    def _duplicate(self) -> None:
        sheet = self._workspace.sheet
        sheet.settle()
        self._workspace.duplicate(sheet.work_in_view)

    def _show_title(self) -> None:
        document = self._workspace.current
        name = _("Library") if document is None else document.title
        name = document.file.path.name if document and document.file else name
        # Qt takes "[*]" in a title for its own mark of unsaved work.
        name = name.replace("[*]", "[ * ]")
        self._window.setWindowTitle(f"{name}[*] – " + _("Evolomino"))
        self._window.setWindowModified(bool(document and document.unsaved))


def file_name_for(title: str) -> str:
    return safe_file_name(title, "evolomino")
