"""A draft from another computer opens as a puzzle to solve. This keeps it from looking wiped."""

from collections.abc import Iterable
from functools import partial
from weakref import WeakSet

from evolomino.language import _
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.own_files import OwnFiles
from evolomino_gui.frame.widgets import Choice
from evolomino_gui.workspace.document import Document
from evolomino_gui.workspace.workspace import Workspace


class Claiming:
    def __init__(self, workspace: Workspace, notices: Notices, own_files: OwnFiles) -> None:
        self._workspace = workspace
        self._notices = notices
        self._own_files = own_files
        self._unexplained = WeakSet[Document]()
        self._explained: Document | None = None
        self._text = ""
        workspace.subscribe(self._follow)

    def explain(self, documents: Iterable[Document]) -> None:
        """Each that hides a drawn solution says so once, when its tab is in view."""
        for document in documents:
            if not document.is_draft and any(entry.drawn for entry in document.content.entries):
                self._unexplained.add(document)
        self._follow()

    def _follow(self) -> None:
        current = self._workspace.current
        if self._explained and self._explained is not current:
            self._explained = None
            if self._notices.text.text() == self._text:
                self._notices.dismiss()
        if current and current in self._unexplained:
            self._unexplained.remove(current)
            self._explained = current
            self._text = _("If you made this puzzle, open it as your draft. If not, just play.")
            claim = Choice(_("Open as My Draft"), partial(self._claim, current))
            self._notices.post(_("The setter's solution is hidden"), self._text, claim)

    def _claim(self, document: Document) -> None:
        self._notices.dismiss()
        if document.file:
            self._own_files.add(document.file)
            # The library lists only other people's packs.
            self._workspace.library.remove(document.file.path)
        self._workspace.claim(document)
