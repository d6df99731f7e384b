"""The status bar: the cell under the cursor, and the zoom."""

from PySide6.QtWidgets import QStatusBar

from evolomino.language import _
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.widgets import SMALL_ICON_SIDE, ElidedLabel, tool_button
from evolomino_gui.workspace.workspace import View, Workspace


class StatusBar(QStatusBar):
    def __init__(self, workspace: Workspace, commands: Commands, board: BoardView) -> None:
        super().__init__()
        cell = ElidedLabel()
        cell.setObjectName("muted")
        cell.setAccessibleName(_("Cell under the cursor"))
        board.described.connect(cell.setText)
        workspace.subscribe(lambda: cell.setVisible(workspace.view in View.BOARD))
        self.addWidget(cell, 1)
        self.setContentsMargins(8, 0, 0, 0)
        for name in ("zoom_out", "fit", "zoom_in"):
            self.addPermanentWidget(tool_button(commands[name], SMALL_ICON_SIDE))
