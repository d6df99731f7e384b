"""The toolbar. It shows the buttons of the current view, with as many labels as fit."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QToolBar, QToolButton

from evolomino.language import _
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.layout import TOOLBAR
from evolomino_gui.frame.widgets import tool_button
from evolomino_gui.workspace.workspace import View

# In pixels. The last two allow for the toolbar's padding and spacing in `theme`.
_ICON_SIDE = 20
_ROOM_AT_THE_ENDS = 24
_SPACING = 2

_ICON_ONLY = Qt.ToolButtonStyle.ToolButtonIconOnly
_WITH_LABEL = Qt.ToolButtonStyle.ToolButtonTextBesideIcon


class Toolbar(QToolBar):
    def __init__(self, commands: Commands) -> None:
        super().__init__(_("Tools"))
        self.setMovable(False)
        self.setIconSize(QSize(_ICON_SIDE, _ICON_SIDE))
        self.toggleViewAction().setVisible(False)
        self._view: View | None = None
        self._holders: list[tuple[QAction, View]] = []
        self._labelled: list[QToolButton] = []
        self._steady: list[QToolButton] = []
        """These keep or lose their labels in all views at once, so that they never move."""
        for number, group in enumerate(TOOLBAR):
            if number:
                self._holders.append((self.addSeparator(), group.views))
            for name in group.names.split():
                # A widget of its own can be hidden here while its menu entry stays.
                button = tool_button(commands[name], _ICON_SIDE)
                self._holders.append((self.addWidget(button), group.views))
                if group.labelled and group.views == View.ANY:
                    self._steady.append(button)
                elif group.labelled:
                    self._labelled.append(button)

    def show_view(self, view: View) -> None:
        if view == self._view:
            return
        self._view = view
        for holder, views in self._holders:
            holder.setVisible(view in views)
        # Showing a holder enables its button, whatever the button's own action says.
        for button in self.findChildren(QToolButton):
            if action := button.defaultAction():
                button.setEnabled(action.isEnabled())
        self.fit()

    def fit(self) -> None:
        """Drop labels, the last first, until every button fits in the window."""
        width = self.window().width()
        _set_style(self._labelled, _ICON_ONLY)
        _set_style(self._steady, _WITH_LABEL)
        if max(map(self._needed_width, View)) > width:
            _set_style(self._steady, _ICON_ONLY)
        _set_style(self._labelled, _WITH_LABEL)
        for button in reversed(self._labelled):
            if self._view and self._needed_width(self._view) > width:
                button.setToolButtonStyle(_ICON_ONLY)

    def _needed_width(self, view: View) -> int:
        """The toolbar's own size hint lags behind while any button is pushed out of sight."""
        shown = (holder for holder, views in self._holders if view in views)
        widths = (self.widgetForAction(each).sizeHint().width() + _SPACING for each in shown)
        return _ROOM_AT_THE_ENDS + sum(widths)


def _set_style(buttons: list[QToolButton], style: Qt.ToolButtonStyle) -> None:
    for button in buttons:
        button.setToolButtonStyle(style)
