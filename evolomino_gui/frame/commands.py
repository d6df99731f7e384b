"""What the user can ask for. Each command has a menu entry, and knows when it applies."""

import html
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, Flag, auto
from itertools import groupby

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QToolButton

from evolomino.language import _
from evolomino_gui.frame.theme import icon as themed_icon

Keys = str | QKeySequence.StandardKey


class Place(Flag):
    PLAY = auto()
    EDIT = auto()
    LIBRARY = auto()
    PACK = auto()
    BOARD = PLAY | EDIT
    ANYWHERE = PLAY | EDIT | LIBRARY | PACK


class Menu(Enum):
    FILE = auto()
    EDIT = auto()
    BOARD = auto()
    PLAY = auto()
    ANALYSE = auto()
    PACK = auto()
    VIEW = auto()
    HELP = auto()

    @property
    def title(self) -> str:
        titles = (
            _("&File"),
            _("&Edit"),
            _("&Board"),
            _("&Play"),
            _("&Analyse"),
            _("Pac&k"),
            _("&View"),
            _("&Help"),
        )
        return titles[self.value - 1]


@dataclass(frozen=True)
class Section:
    """A run of entries in a menu. Sections stand in the order of their numbers."""

    menu: Menu
    number: int
    place: Place = Place.ANYWHERE


@dataclass(frozen=True)
class _Command:
    section: Section
    action: QAction
    icon: str
    enabled: Callable[[], object]
    checked: Callable[[], bool] | None


@dataclass(frozen=True)
class _Button:
    action: QAction
    rank: int
    place: Place
    labelled: bool


def plain_title(text: str) -> str:
    """A menu's text without its mnemonic and ellipsis."""
    return re.sub(r"\(&\w\)|&|…", "", text)


def tool_button(action: QAction, icon_side: int) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setDefaultAction(action)
    button.setIconSize(QSize(icon_side, icon_side))
    button.setAccessibleName(action.iconText())
    button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return button


class Commands:
    def __init__(self, window: QMainWindow, after_each: Callable[[], None]) -> None:
        self._window, self._after_each = window, after_each
        self._commands: dict[str, _Command] = {}
        self._toolbar = window.addToolBar(_("Tools"))
        self._toolbar_items: list[tuple[QAction, list[_Button]]] = []
        self._buttons: list[_Button] = []
        self._labelled: list[QToolButton] = []

    def __getitem__(self, name: str) -> QAction:
        return self._commands[name].action

    def add(
        self,
        section: Section,
        name: str,
        text: str,
        run: Callable[[], object],
        *keys: Keys,
        icon: str = "",
        toolbar: int = 0,
        labelled: bool = False,
        enabled: Callable[[], object] = lambda: True,
        checked: Callable[[], bool] | None = None,
    ) -> None:
        """`toolbar` ranks the button, with a line at each ten. `labelled` shows its text."""
        action = QAction(text, self._window)
        action.setObjectName(name)
        action.setCheckable(checked is not None)
        action.setShortcuts(_sequences(keys))
        shortcut = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        action.setIconText(plain_title(text))
        action.setToolTip(plain_title(text) + (f" ({html.escape(shortcut)})" if shortcut else ""))
        action.triggered.connect(lambda: self._run(run))
        self._commands[name] = _Command(section, action, icon, enabled, checked)
        if toolbar:
            self.add_button(name, toolbar, section.place, labelled=labelled)

    def add_button(self, name: str, rank: int, place: Place, *, labelled: bool) -> None:
        self._buttons.append(_Button(self[name], rank, place, labelled))

    def by_menu(self) -> dict[Menu, list[QAction]]:
        return {menu: [command.action for command in self._in(menu)] for menu in Menu}

    def build(self) -> None:
        """Lay out the menus and the toolbar, once every feature has added its commands."""
        for menu in Menu:
            widget = QMenu(menu.title, self._window)
            self._window.menuBar().addMenu(widget)
            for _number, commands in groupby(self._in(menu), lambda each: each.section.number):
                widget.addSeparator()
                widget.addActions([command.action for command in commands])
        self._build_toolbar()

    def refresh(self, place: Place) -> None:
        for command in self._commands.values():
            command.action.setEnabled(place in command.section.place and bool(command.enabled()))
            if command.checked:
                command.action.setChecked(command.checked())
        wanted = [
            any(place in each.place for each in buttons) for _item, buttons in self._toolbar_items
        ]
        if wanted != [holder.isVisible() for holder, _buttons in self._toolbar_items]:
            for (holder, _buttons), visible in zip(self._toolbar_items, wanted, strict=True):
                holder.setVisible(visible)
            # Showing a holder enables its button, whatever the button's own action says.
            for button in self._toolbar.findChildren(QToolButton):
                if action := button.defaultAction():
                    button.setEnabled(action.isEnabled())
            self.fit_toolbar()

    def fit_toolbar(self) -> None:
        """Drop labels, the last first, until every button fits in the window."""
        for widget in self._labelled:
            widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        for widget in reversed(self._labelled):
            if self._toolbar_width() > self._window.width():
                widget.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)

    def _toolbar_width(self) -> int:
        """Its own size hint lags behind while any button is pushed out of sight."""
        shown = (holder for holder, _buttons in self._toolbar_items if holder.isVisible())
        return 24 + sum(
            self._toolbar.widgetForAction(each).sizeHint().width() + 2 for each in shown
        )

    def paint_icons(self, colour: str) -> None:
        for command in self._commands.values():
            if command.icon:
                command.action.setIcon(themed_icon(command.icon, colour))
                command.action.setIconVisibleInMenu(command.checked is None)

    def _run(self, run: Callable[[], object]) -> None:
        run()
        self._after_each()

    def _in(self, menu: Menu) -> list[_Command]:
        commands = (command for command in self._commands.values() if command.section.menu == menu)
        return sorted(commands, key=lambda command: command.section.number)

    def _build_toolbar(self) -> None:
        toolbar = self._toolbar
        toolbar.setMovable(False)
        toolbar.setIconSize(QSize(20, 20))
        toolbar.toggleViewAction().setVisible(False)
        ordered = sorted(self._buttons, key=lambda button: button.rank)
        for number, grouped in groupby(ordered, lambda button: button.rank // 10):
            buttons = list(grouped)
            if number:
                self._toolbar_items.append((toolbar.addSeparator(), buttons))
            for button in buttons:
                # A widget of its own can be hidden here while its menu entry stays.
                widget = tool_button(button.action, toolbar.iconSize().width())
                if button.labelled:
                    self._labelled.append(widget)
                self._toolbar_items.append((toolbar.addWidget(widget), [button]))


def _sequences(keys: Sequence[Keys]) -> list[QKeySequence]:
    found: list[QKeySequence] = []
    for key in keys:
        sequences = [QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key)
        found += [sequence for sequence in sequences if sequence not in found]
    return found
