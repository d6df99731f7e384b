"""The files opened and saved of late."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QMenu

from evolomino.language import _
from evolomino_gui.frame.commands import Menu, Section
from evolomino_gui.frame.settings import RECENT_FILES, PathList
from evolomino_gui.shell import Shell

_MOST = 10


class RecentFiles:
    def __init__(self, shell: Shell) -> None:
        self.on_chosen: Callable[[Path], None] = lambda path: None
        self._files = PathList(shell.settings, RECENT_FILES, _MOST)
        self.menu = QMenu(shell.window)
        self.menu.aboutToShow.connect(lambda: self._fill())
        shell.commands.add(
            Section(Menu.FILE, 2),
            "recent",
            _("Open &Recent"),
            lambda: None,
            enabled=lambda: self._files.paths,
        )
        shell.commands["recent"].setMenu(self.menu)

    def add(self, path: Path) -> None:
        self._files.add(path)

    def _fill(self) -> None:
        self.menu.clear()
        for path in self._files.paths:
            text = f"{path.name}  –  {path.parent}".replace("&", "&&").replace("\t", " ")
            self.menu.addAction(text).triggered.connect(lambda *, path=path: self.on_chosen(path))
        self.menu.addSeparator()
        self.menu.addAction(_("Clear List")).triggered.connect(lambda: self._files.clear())
