"""Above a pack's puzzle: the way back to the cards, and on to its neighbours."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QWidget

from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.pages import Page
from evolomino_gui.frame.widgets import tool_button
from evolomino_gui.workspace.workspace import View, Workspace

# In pixels. Larger icons are easier to hit, and take room from the title beside them.
_ICON_SIDE = 16


class Pager(QWidget):
    def __init__(self, workspace: Workspace, commands: Commands, page: Page) -> None:
        super().__init__()
        self._workspace = workspace
        self._sheet = workspace.sheet
        commands.bind(
            "cards",
            lambda: workspace.show_cards(self._sheet.document),
            View.BOARD,
            enabled=lambda: self._sheet.document.is_pack,
        )
        for name, by in (("previous_puzzle", -1), ("next_puzzle", 1)):
            commands.bind(
                name, partial(self._turn, by), View.BOARD, enabled=partial(self._can_turn, by)
            )
        back = tool_button(commands["cards"], _ICON_SIDE)
        self._number = QLabel()
        back.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        back.setAutoRaise(False)
        self._number.setObjectName("muted")
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(4)
        for part in (
            back,
            tool_button(commands["previous_puzzle"], _ICON_SIDE),
            self._number,
            tool_button(commands["next_puzzle"], _ICON_SIDE),
        ):
            row.addWidget(part)
        page.add_before_title(self)
        workspace.subscribe(self._follow)

    def _can_turn(self, by: int) -> bool:
        document = self._sheet.document
        return document.is_pack and 0 <= document.place + by < len(document.content.entries)

    def _turn(self, by: int) -> None:
        self._workspace.show_puzzle(self._sheet.document, self._sheet.document.place + by)

    def _follow(self) -> None:
        document = self._sheet.document
        self.setVisible(document.is_pack)
        count = len(document.content.entries)
        self._number.setText(f"{document.place + 1} / {count}")
        # As wide as its longest text, so that the buttons beside it stay put.
        widest = self._number.fontMetrics().horizontalAdvance(f"{count} / {count}")
        self._number.setFixedWidth(widest + 4)
