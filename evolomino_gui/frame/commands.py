"""What the user can ask for. `layout` names each command, and an activity binds it."""

import html
import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from evolomino_gui.frame.layout import Command, Keys, menus
from evolomino_gui.frame.macos import own_key, own_title, role_of
from evolomino_gui.frame.settings import Setting, Settings
from evolomino_gui.frame.theme import icon
from evolomino_gui.frame.widgets import Choice
from evolomino_gui.workspace.workspace import View, Workspace


class _Binding(NamedTuple):
    run: Callable[[], object]
    views: View
    enabled: Callable[[], object]


def plain_title(text: str) -> str:
    """A menu's text without its mnemonic and ellipsis."""
    return re.sub(r"\(&\w\)|&|…", "", text)


class Commands:
    def __init__(
        self,
        window: QMainWindow,
        workspace: Workspace,
        settings: Settings,
        after_each: Callable[[], None],
    ) -> None:
        self.by_menu: dict[str, list[QAction]] = {}
        self._window = window
        self._workspace = workspace
        self._settings = settings
        self._after_each = after_each
        self._actions: dict[str, QAction] = {}
        self._icons: dict[str, str] = {}
        self._bindings = defaultdict[str, list[_Binding]](list)
        self._checks: dict[str, Callable[[], bool]] = {}
        for title, items in menus().items():
            menu = QMenu(own_title(title), window)
            window.menuBar().addMenu(menu)
            for item in items:
                if item:
                    menu.addAction(self._new_action(item))
                else:
                    menu.addSeparator()
            self.by_menu[title] = [self[item.name] for item in items if item]

    def __getitem__(self, name: str) -> QAction:
        return self._actions[name]

    @property
    def unbound(self) -> set[str]:
        return {name for name in self._actions if not self._bindings[name]}

    def bind(
        self,
        name: str,
        run: Callable[[], object],
        views: View = View.ANY,
        *,
        enabled: Callable[[], object] = lambda: True,
        checked: Callable[[], bool] | None = None,
    ) -> None:
        """Of several bindings of one command, the first that applies is used."""
        self._bindings[name].append(_Binding(run, views, enabled))
        if checked:
            self[name].setCheckable(True)
            self._checks[name] = checked

    def bind_switch(self, setting: Setting[bool], views: View = View.ANY) -> None:
        read = partial(self._settings.get, setting)
        self.bind(setting.key, lambda: self._settings.set(setting, not read()), views, checked=read)

    def choice(self, name: str) -> Choice:
        """The command as a button on a card."""
        return Choice(self[name].iconText(), self[name].trigger)

    def menu_of(self, names: str) -> QMenu:
        """A context menu, with a line at each `|`."""
        menu = QMenu(self._window)
        for name in names.split():
            if name == "|":
                menu.addSeparator()
            else:
                menu.addAction(self[name])
        return menu

    def run_key(self, key: QKeySequence) -> None:
        """For a key that Qt did not know as a shortcut."""
        enabled = filter(QAction.isEnabled, self._actions.values())
        if action := next((each for each in enabled if key in each.shortcuts()), None):
            action.trigger()

    def refresh(self) -> None:
        for name, action in self._actions.items():
            action.setEnabled(self._binding(name) is not None)
        for name, checked in self._checks.items():
            self[name].setChecked(checked())

    def paint_icons(self, colour: str) -> None:
        for name, drawing in self._icons.items():
            self[name].setIcon(icon(drawing, colour))
            self[name].setIconVisibleInMenu(name not in self._checks)

    def _new_action(self, command: Command) -> QAction:
        action = QAction(own_title(command.text), self._window)
        title = plain_title(command.text)
        action.setObjectName(command.name)
        action.setMenuRole(role_of(command.name))
        action.setShortcuts(_sequences(command.keys))
        shortcut = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setIconText(title)
        action.setToolTip(title + (f" ({html.escape(shortcut)})" if shortcut else ""))
        action.triggered.connect(lambda: self._run(command.name))
        self._actions[command.name] = action
        if command.icon:
            self._icons[command.name] = command.icon
        return action

    def _binding(self, name: str) -> _Binding | None:
        view = self._workspace.view
        return next((b for b in self._bindings[name] if view in b.views and b.enabled()), None)

    def _run(self, name: str) -> None:
        if binding := self._binding(name):
            binding.run()
        self._after_each()


def _sequences(keys: Sequence[Keys]) -> list[QKeySequence]:
    found: list[QKeySequence] = []
    for key in keys:
        sequences = (
            [QKeySequence(own_key(key))] if isinstance(key, str) else QKeySequence.keyBindings(key)
        )
        found += [sequence for sequence in sequences if sequence not in found]
    return found
