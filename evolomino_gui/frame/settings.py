"""Preferences. Each is one entry in a file that several windows can share."""

import json
import os
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any, Generic, NamedTuple, TypeVar

from PySide6.QtCore import QObject, QSettings, QStandardPaths, Signal

from evolomino.deduce import Grade
from evolomino.generate.styles import Style
from evolomino.language import _
from evolomino.publish.layout import Paper
from evolomino.search import Backend, Model
from evolomino_gui.frame.locks import Lock
from evolomino_gui.workspace.store import newer_files_are_left, set_aside

VERSION = 1

Value = TypeVar("Value", bool, int, str)


class Setting(NamedTuple, Generic[Value]):
    key: str
    default: Value
    allowed: Collection[Value] | None = None


_FILE_VERSION = Setting("version", 1)
THEME = Setting("theme", "system", ("system", "light", "dark"))
LANGUAGE = Setting("language", "system", ("system", "en", "ja"))
ONE_BUTTON = Setting("one_button", default=False)
LIVE_CHECK = Setting("live_check", default=False)
SHOW_TIMER = Setting("show_timer", default=True)
SHOW_RULES = Setting("show_rules", default=True)
SHOW_SIZES = Setting("show_sizes", default=False)
CLASSIC_TILES = Setting("classic_tiles", default=False)
SHOW_NUMBERS = Setting("show_numbers", default=False)
SHOW_PANEL = Setting("show_panel", default=True)
MARK_ADDED = Setting("mark_added", default=False)
LIVE_ANALYSIS = Setting("live_analysis", default=True)
SHOW_FORCED = Setting("show_forced", default=True)
AIM = Setting("aim", "medium", tuple(map(str, Grade)))
FINISH_STYLE = Setting("finish_style", "classic", tuple(map(str, Style)))
MIRROR_ONLY_SHADING = Setting("mirror_only_shading", default=False)
MODEL = Setting("model", "compact", tuple(map(str, Model)))
BACKEND = Setting("backend", "cp-sat", tuple(map(str, Backend)))
TIME_LIMIT = Setting("time_limit", 60, range(1, 3601))
SOLUTION_LIMIT = Setting("solution_limit", 100, range(2, 1001))
# It is empty until the user has printed, and the country decides.
PAPER = Setting("paper", "", tuple(map(str, Paper)))
AUTHOR = Setting("author", "")
FOLDER = Setting("folder", "")
RECENT_FILES = Setting("recent_files", "")
LIBRARY_FILES = Setting("library_files", "")
DRAFT_FILES = Setting("draft_files", "")
DRAFT_DIGESTS = Setting("draft_digests", "")
GEOMETRY = Setting("geometry", "")
SPLITTER = Setting("splitter", "")

# The first two fit a menu and a list. A draft that is forgotten opens in Play, so many are kept.
_MOST_PATHS = {RECENT_FILES: 10, LIBRARY_FILES: 30, DRAFT_FILES: 1000}


def home_folder() -> Path:
    """Where settings, progress, recovery files and the log are kept."""
    standard = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(os.environ.get("EVOLOMINO_HOME") or Path(standard, "Evolomino"))


class Settings(QObject):
    changed = Signal()

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.trouble = ""
        """Why the stored settings could not be used, if they could not."""
        path = folder / "settings.ini"
        # QSettings would wait half a minute for a lock that a crash has left empty.
        Lock(folder / "settings.ini.lock").remove_if_abandoned()
        self._unstored: dict[str, str] = {}
        """Changes that last only for this run, because the file is a newer version's."""
        self._file = QSettings(str(path), QSettings.Format.IniFormat)
        self._file.allKeys()
        if self._is_newer():
            self.trouble = newer_files_are_left()
        elif self._file.status() == QSettings.Status.FormatError:
            message = _(
                "The settings were damaged, so some are back at their defaults. See {path}."
            )
            self.trouble = message.format(path=set_aside(path))

    def get(self, setting: Setting[Value]) -> Value:
        text = self._unstored.get(setting.key) or str(self._file.value(setting.key))
        try:
            value = json.loads(text)
        except (ValueError, RecursionError):
            return setting.default
        if type(value) is type(setting.default) and (
            setting.allowed is None or value in setting.allowed
        ):
            return value
        return setting.default

    def set(self, setting: Setting[Value], value: Value) -> None:
        if value == self.get(setting):
            return
        # A window of a newer version may have taken the file over since it was read.
        self.sync()
        if self._is_newer():
            self._unstored[setting.key] = json.dumps(value)
        else:
            self._file.setValue(setting.key, json.dumps(value))
        self.changed.emit()

    def watch(self, owner: QObject, listener: Callable[[], None], *settings: Setting[Any]) -> None:
        """Call `listener` whenever one of the settings changes, for as long as `owner` lives."""
        _Watcher(self, lambda: [self.get(each) for each in settings], listener, owner)

    def time_limit(self) -> float:
        return self.get(TIME_LIMIT)

    def sync(self) -> None:
        self._file.sync()

    def _is_newer(self) -> bool:
        return self.get(_FILE_VERSION) > VERSION


class PathList:
    """A setting that holds paths, the newest first."""

    def __init__(self, settings: Settings, setting: Setting[str]) -> None:
        self._settings = settings
        self._setting = setting
        self._most = _MOST_PATHS[setting]

    def __contains__(self, path: Path) -> bool:
        return path.absolute() in self.paths

    @property
    def paths(self) -> list[Path]:
        return [Path(name) for name in self._settings.get(self._setting).split("\0") if name]

    def add(self, path: Path) -> None:
        # Another window may have added to the list.
        self._settings.sync()
        self._store(list(dict.fromkeys([path.absolute(), *self.paths])))

    def remove(self, path: Path) -> None:
        self._settings.sync()
        self._store([each for each in self.paths if each != path.absolute()])

    def clear(self) -> None:
        self._store([])

    def _store(self, paths: list[Path]) -> None:
        self._settings.set(self._setting, "\0".join(map(str, paths[: self._most])))
        self._settings.sync()


class _Watcher(QObject):
    def __init__(
        self,
        settings: Settings,
        read: Callable[[], object],
        listener: Callable[[], None],
        owner: QObject,
    ) -> None:
        super().__init__(owner)
        self._read = read
        self._listener = listener
        self._seen = read()
        settings.changed.connect(self._look)

    def _look(self) -> None:
        before = self._seen
        self._seen = self._read()
        if self._seen != before:
            self._listener()
