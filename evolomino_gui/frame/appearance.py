"""Colours, zoom, preferences and the Help menu's reference pages."""

from dataclasses import replace
from functools import partial
from importlib.metadata import version

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication, QMessageBox, QToolButton, QWidget

from evolomino.language import _
from evolomino_gui.board.view import BoardView
from evolomino_gui.board.zooming import ZOOM_STEP
from evolomino_gui.frame import theme
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.dialogs.preferences import edit_preferences
from evolomino_gui.frame.dialogs.prompts import message_box, run
from evolomino_gui.frame.dialogs.shortcuts import show_shortcuts
from evolomino_gui.frame.settings import CLASSIC_TILES, SHOW_NUMBERS, SHOW_PANEL, THEME, Settings
from evolomino_gui.workspace.workspace import View


class Appearance(QObject):
    def __init__(
        self, window: QWidget, commands: Commands, board: BoardView, settings: Settings
    ) -> None:
        super().__init__(window)
        self._window = window
        self._commands = commands
        self._board = board
        self._settings = settings
        commands.bind("zoom_in", partial(board.zoom, ZOOM_STEP), View.BOARD)
        commands.bind("zoom_out", partial(board.zoom, 1 / ZOOM_STEP), View.BOARD)
        commands.bind("fit", board.fit, View.BOARD)
        commands.bind("preferences", partial(edit_preferences, window, settings))
        commands.bind("shortcuts", partial(show_shortcuts, window, commands.by_menu))
        commands.bind("about", self._about)
        commands.bind_switch(CLASSIC_TILES)
        commands.bind_switch(SHOW_NUMBERS)
        commands.bind_switch(SHOW_PANEL, View.BOARD)
        settings.watch(self, self.paint, THEME, CLASSIC_TILES, SHOW_NUMBERS)
        QApplication.styleHints().colorSchemeChanged.connect(self.paint)

    def paint(self) -> None:
        colours = theme.colours_for(self._settings.get(THEME))
        QApplication.setPalette(theme.widget_palette(colours))
        self._window.setStyleSheet(theme.style_sheet(colours))
        self._commands.paint_icons(colours.ink)
        self._board.set_colours(replace(colours, joined=not self._settings.get(CLASSIC_TILES)))
        self._board.set_numbered(self._settings.get(SHOW_NUMBERS))
        # Qt's own arrows are black in any palette.
        for button in self._window.findChildren(QToolButton, "qt_toolbar_ext_button"):
            button.setIcon(theme.icon("more", colours.ink))
        self._window.update()

    def _about(self) -> None:
        text = _(
            "Evolomino {version}\n\n"
            "An editor and player for the Nikoli puzzle Evolomino. The reference model and the "
            "generator follow the paper by Andrei V. Nikolaev and Yuri A. Myasnikov "
            "(arXiv 2603.09483).\n\nBuilt with Qt for Python and Google OR-Tools."
        )
        run(
            message_box(
                self._window,
                text.format(version=version("evolomino")),
                QMessageBox.Icon.Information,
            )
        )
