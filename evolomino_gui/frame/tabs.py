"""The tabs, with the library in front of them, and the commands that move among the views."""

import html
from functools import partial

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QAction, QContextMenuEvent, QMouseEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QTabBar

from evolomino.language import _
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.files import Files
from evolomino_gui.frame.widgets import SMALL_ICON_SIDE, close_button, tool_button
from evolomino_gui.workspace.document import Document, Mode
from evolomino_gui.workspace.workspace import View, Workspace

UNSAVED_MARK = "● "
# In letters. Longer titles are easier to tell apart, but fewer tabs fit.
_LONGEST_TITLE = 28


class TabStrip(QFrame):
    def __init__(self, workspace: Workspace, commands: Commands, files: Files) -> None:
        super().__init__()
        self.setObjectName("tabs")
        self.bar = _TabBar(workspace, commands, files)
        self._workspace = workspace
        library = tool_button(commands["library"], SMALL_ICON_SIDE)
        library.setObjectName("library")
        library.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(0)
        row.addWidget(library)
        row.addWidget(self.bar, 1)
        for mode, views in (
            (Mode.PLAY, View.PLAY | View.PACK_PLAY),
            (Mode.EDIT, View.EDIT | View.OFFER | View.PACK_EDIT),
        ):
            commands.bind(
                mode.value,
                partial(workspace.set_mode, mode),
                enabled=lambda: workspace.documents,
                checked=partial(self._is_in, views),
            )
        commands.bind(
            "library", partial(workspace.show, None), checked=partial(self._is_in, View.LIBRARY)
        )
        commands.bind("reopen_tab", workspace.reopen, enabled=lambda: workspace.can_reopen)
        commands.bind("next_tab", partial(self._turn, 1))
        commands.bind("previous_tab", partial(self._turn, -1))

    def _is_in(self, views: View) -> bool:
        return self._workspace.view in views

    def _turn(self, by: int) -> None:
        ring = [None, *self._workspace.documents]
        self._workspace.show(ring[(ring.index(self._workspace.current) + by) % len(ring)])


class _TabBar(QTabBar):
    def __init__(self, workspace: Workspace, commands: Commands, files: Files) -> None:
        super().__init__()
        self._workspace = workspace
        self._commands = commands
        self._files = files
        self._documents: list[Document] = []
        self._menu = commands.menu_of("save save_as | close_tab reopen_tab")
        self._menu.insertAction(self._menu.actions()[0], self._duplicating())
        self.setAccessibleName(_("Open puzzles and packs"))
        self.setMovable(True)
        self.setExpanding(False)
        self.setDrawBase(False)
        self.setElideMode(Qt.TextElideMode.ElideNone)
        self.setUsesScrollButtons(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.currentChanged.connect(self._show)
        self.tabBarClicked.connect(self._show)
        self.tabMoved.connect(self._moved)
        workspace.subscribe(self._follow)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        place = self.tabAt(event.position().toPoint())
        if event.button() == Qt.MouseButton.MiddleButton and place >= 0:
            self._files.close(self._documents[place])

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if (place := self.tabAt(event.pos())) >= 0:
            self._show(place)
            self._menu.popup(event.globalPos())

    def _duplicating(self) -> QAction:
        """Unlike the command, this copies a whole pack and not its selected cards."""
        action = QAction(self._commands["duplicate"].text(), self)
        action.triggered.connect(
            lambda: self._workspace.duplicate_tab(self._documents[self.currentIndex()])
        )
        return action

    def _show(self, place: int) -> None:
        if place >= 0:
            self._workspace.show(self._documents[place])

    def _moved(self, place: int, to: int) -> None:
        self._documents.insert(to, self._documents.pop(place))
        self._workspace.move_tab(place, to)

    def _follow(self) -> None:
        documents = self._workspace.documents
        current = self._workspace.current
        with QSignalBlocker(self):
            for place in reversed(range(len(self._documents))):
                if self._documents[place] not in documents:
                    self.removeTab(place)
                    del self._documents[place]
            for place, document in enumerate(documents):
                if document not in self._documents:
                    self._add(place, document)
                self._label(place, document)
            if current:
                self.setCurrentIndex(documents.index(current))
        # A tab bar always has a current tab, which must not look it while the library is in view.
        if self.property("idle") != (current is None):
            self.setProperty("idle", current is None)
            self.style().polish(self)
            self.update()

    def _add(self, place: int, document: Document) -> None:
        self._documents.insert(place, document)
        self.insertTab(place, "")
        button = close_button(partial(self._files.close, document), _("Close Tab"))
        button.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setTabButton(place, QTabBar.ButtonPosition.RightSide, button)

    def _label(self, place: int, document: Document) -> None:
        title = document.title
        short = title[: _LONGEST_TITLE - 1] + "…" if len(title) > _LONGEST_TITLE else title
        text = short.replace("&", "&&")
        if document.unsaved:
            text = UNSAVED_MARK + text
        if text != self.tabText(place):
            self.setTabText(place, text)
        if document.is_pack:
            self.setTabIcon(place, self._commands["cards"].icon())
        lines = [title]
        if document.file:
            lines.append(str(document.file.path))
        if document.unsaved:
            lines.append(_("Not saved"))
        self.setAccessibleTabName(place, ", ".join(lines))
        self.setTabToolTip(place, "<nobr>" + "<br>".join(map(html.escape, lines)))
