"""The status bar: the cell under the cursor, how to use the tool, and the zoom."""

from PySide6.QtWidgets import QSizePolicy, QStatusBar, QWidget

from evolomino.language import _
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.widgets import SMALL_ICON_SIDE, ElidedLabel, tool_button
from evolomino_gui.workspace.workspace import View, Workspace


class StatusBar(QStatusBar):
    def __init__(
        self, workspace: Workspace, commands: Commands, board: BoardView, advice: QWidget
    ) -> None:
        super().__init__()
        cell = ElidedLabel()
        cell.setObjectName("muted")
        cell.setAccessibleName(_("Cell under the cursor"))
        board.described.connect(cell.setText)
        workspace.subscribe(lambda: cell.setVisible(workspace.view in View.BOARD))
        workspace.subscribe(lambda: advice.setVisible(workspace.view == View.EDIT))
        # Fixed shares keep the advice in its place as the cell's words change.
        for label, share in ((cell, 1), (advice, 2)):
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            self.addWidget(label, share)
        self.setContentsMargins(8, 0, 0, 0)
        for name in ("zoom_out", "fit", "zoom_in"):
            self.addPermanentWidget(tool_button(commands[name], SMALL_ICON_SIDE))
