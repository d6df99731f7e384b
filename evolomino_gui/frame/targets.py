"""Where a save or an export goes. No file is replaced before the user is told what it holds."""

import os
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtWidgets import QWidget

from evolomino.entry import Entry, Pack
from evolomino.language import _
from evolomino_gui.frame.dialogs.prompts import Reply, ask, choose_path
from evolomino_gui.frame.jobs import wait_for
from evolomino_gui.frame.settings import Settings
from evolomino_gui.workspace.document import Document
from evolomino_gui.workspace.drawing import as_draft
from evolomino_gui.workspace.inputs import Opened
from evolomino_gui.workspace.occupant import Occupant
from evolomino_gui.workspace.workspace import Workspace


class Addition(NamedTuple):
    """The user would rather add these puzzles to the pack than replace it."""

    pack: Opened
    entries: list[Entry]


class Targets:
    def __init__(self, window: QWidget, workspace: Workspace, settings: Settings) -> None:
        self._window = window
        self._workspace = workspace
        self._settings = settings

    def for_saving(self, document: Document, name: str) -> Path | Addition | None:
        """None if the user cancels."""
        kind = _("Evolomino pack") if document.is_pack else _("Evolomino puzzle")
        self._workspace.sheet.settle()
        while path := choose_path(self._window, self._settings, name, document.format, kind):
            if (occupant := _occupant_of(path)) is None:
                return path
            addition = _addition(document, occupant)
            warnings = occupant.losses(document.work, document.format)
            warnings += self._tabs_at(path, besides=document)
            reply = self._ask(occupant, warnings, offers_adding=addition is not None)
            if reply != Reply.YES:
                return {Reply.NO: path, Reply.INSTEAD: addition}.get(reply)
            name = path.stem
        return None

    def for_export(self, content: Pack, name: str, suffix: str) -> Path | None:
        """None if the user cancels."""
        while path := choose_path(self._window, self._settings, name, suffix, suffix.upper()):
            if (occupant := _occupant_of(path)) is None:
                return path
            warnings = occupant.losses(content, suffix)
            if occupant.has_drawn_solutions:
                warnings.append(
                    _("The file holds a setter's drawn solutions, which this export leaves out.")
                )
            reply = self._ask(occupant, warnings + self._tabs_at(path))
            if reply != Reply.YES:
                return path if reply == Reply.NO else None
            name = path.stem
        return None

    def losses_in(self, path: Path, document: Document) -> list[str]:
        """What saving `document` would destroy, for a question that is asked elsewhere."""
        occupant = _occupant_of(path)
        losses = occupant.losses(document.work, document.format) if occupant else []
        return losses + self._tabs_at(path, besides=document)

    def _tabs_at(self, path: Path, besides: Document | None = None) -> list[str]:
        return [
            _('The file is open in the tab "{title}".').format(title=tab.title)
            for tab in self._workspace.documents
            if tab is not besides and tab.file and tab.file.is_at(path)
        ]

    def _ask(
        self, occupant: Occupant, warnings: list[str], *, offers_adding: bool = False
    ) -> Reply:
        question = "\n".join([occupant.introduction, *warnings])
        instead = _("Add to That Pack") if offers_adding else ""
        return ask(self._window, question, _("Choose Another Name"), _("Replace"), instead=instead)


def _occupant_of(path: Path) -> Occupant | None:
    return wait_for(partial(Occupant.at, path)) if os.path.lexists(path) else None


def _addition(document: Document, occupant: Occupant) -> Addition | None:
    is_its_own_file = document.file and document.file.is_at(occupant.path)
    if is_its_own_file or not occupant.takes_puzzles:
        return None
    held = set(map(as_draft, occupant.entries))
    new = [entry for entry in document.work.entries if as_draft(entry) not in held]
    return Addition(occupant.opened, new) if new else None
