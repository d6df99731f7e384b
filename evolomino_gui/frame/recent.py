"""The files opened and saved of late."""

from PySide6.QtWidgets import QMenu, QWidget

from evolomino.language import _
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.opening import Opening
from evolomino_gui.frame.settings import RECENT_FILES, PathList, Settings


class RecentFiles(QMenu):
    def __init__(
        self, window: QWidget, commands: Commands, settings: Settings, opening: Opening
    ) -> None:
        super().__init__(window)
        self._files = PathList(settings, RECENT_FILES)
        self._opening = opening
        self.aboutToShow.connect(self._fill)
        commands.bind("recent", lambda: None, enabled=lambda: self._files.paths)
        commands["recent"].setMenu(self)

    def _fill(self) -> None:
        self.clear()
        for path in self._files.paths:
            text = f"{path.name}  –  {path.parent}".replace("&", "&&").replace("\t", " ")
            self.addAction(text).triggered.connect(lambda *, path=path: self._opening.open([path]))
        self.addSeparator()
        self.addAction(_("Clear List")).triggered.connect(lambda: self._files.clear())
