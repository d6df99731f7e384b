"""Colours, zoom, preferences and the Help menu's reference pages."""

from functools import partial
from importlib.metadata import version

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QApplication, QMessageBox

from evolomino.language import _
from evolomino_gui.board.canvas import ZOOM_STEP
from evolomino_gui.frame import theme
from evolomino_gui.frame.commands import Menu, Place, Section, tool_button
from evolomino_gui.frame.dialogs.preferences import edit_preferences
from evolomino_gui.frame.dialogs.prompts import message_box, run
from evolomino_gui.frame.dialogs.shortcuts import show_shortcuts
from evolomino_gui.frame.settings import THEME
from evolomino_gui.shell import Shell

Keys = QKeySequence.StandardKey


class Appearance(QObject):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        add, board, zoom = shell.commands.add, shell.board, Section(Menu.VIEW, 1, Place.BOARD)
        add(
            zoom,
            "zoom_in",
            _("Zoom &In"),
            partial(board.zoom, ZOOM_STEP),
            Keys.ZoomIn,
            "Ctrl+=",
            icon="zoom_in",
        )
        add(
            zoom,
            "zoom_out",
            _("Zoom &Out"),
            partial(board.zoom, 1 / ZOOM_STEP),
            Keys.ZoomOut,
            icon="zoom_out",
        )
        add(zoom, "fit", _("&Fit to Window"), board.fit, "Ctrl+0", icon="fit")
        add(Section(Menu.VIEW, 2, Place.BOARD), "dismiss", _("&Close Answer"), self._dismiss, "Esc")
        add(
            Section(Menu.EDIT, 4),
            "preferences",
            _("Pre&ferences…"),
            lambda: edit_preferences(shell.window, shell.settings),
            "Ctrl+,",
        )
        reference = Section(Menu.HELP, 1)
        add(
            reference,
            "shortcuts",
            _("&Keyboard Shortcuts"),
            lambda: show_shortcuts(shell.window, shell.commands.by_menu()),
            "Ctrl+/",
        )
        add(reference, "about", _("&About Evolomino"), self._about)
        shell.commands["preferences"].setMenuRole(QAction.MenuRole.PreferencesRole)
        for name in ("zoom_out", "fit", "zoom_in"):
            shell.window.statusBar().addPermanentWidget(tool_button(shell.commands[name], 16))
        shell.watch(self.paint, THEME)
        QApplication.styleHints().colorSchemeChanged.connect(self.paint)

    def paint(self) -> None:
        shell = self._shell
        colours = theme.colours_for(shell.settings.get(THEME))
        QApplication.setPalette(theme.widget_palette(colours))
        shell.window.setStyleSheet(theme.style_sheet(colours))
        shell.commands.paint_icons(colours.ink)
        shell.board.set_colours(colours)

    def _dismiss(self) -> None:
        self._shell.inspector.clear()
        self._shell.notices.dismiss()
        self._shell.pointer.select(None)
        self._shell.board.setFocus()

    def _about(self) -> None:
        text = _(
            "Evolomino {version}\n\n"
            "An editor and player for the Nikoli puzzle Evolomino. The reference model and the "
            "generator follow the paper by Andrei V. Nikolaev and Yuri A. Myasnikov "
            "(arXiv 2603.09483).\n\nBuilt with Qt for Python and Google OR-Tools."
        )
        run(
            message_box(
                self._shell.window,
                text.format(version=version("evolomino")),
                QMessageBox.Icon.Information,
            )
        )
