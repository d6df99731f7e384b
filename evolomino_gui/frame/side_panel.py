"""The column of cards beside the board."""

from collections.abc import Callable
from itertools import takewhile

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QScrollArea, QVBoxLayout, QWidget

from evolomino.language import _
from evolomino_gui.frame.layout import CARDS
from evolomino_gui.frame.notices import Notices
from evolomino_gui.workspace.workspace import Workspace


class SidePanel(QWidget):
    def __init__(self, workspace: Workspace, notices: Notices) -> None:
        super().__init__()
        self._workspace = workspace
        self._cards: dict[str, tuple[QWidget, Callable[[], object]]] = {}
        column = QWidget()
        self._column = QVBoxLayout(column)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(8)
        self._column.addStretch()
        scroller = QScrollArea(widgetResizable=True)
        scroller.setWidget(column)
        scroller.setFrameShape(QFrame.Shape.NoFrame)
        scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(8, 8, 8, 8)
        layout.addWidget(scroller, 1)
        layout.addWidget(notices)
        self.setMinimumWidth(300)
        self.setAccessibleName(_("Side panel"))

    def add(self, name: str, card: QWidget, when: Callable[[], object] = lambda: True) -> None:
        """`layout.CARDS` gives its place and its views."""
        above = takewhile(name.__ne__, CARDS)
        self._column.insertWidget(sum(each in self._cards for each in above), card)
        self._cards[name] = card, when

    def refresh(self) -> None:
        for name, (card, when) in self._cards.items():
            card.setVisible(self._workspace.view in CARDS[name] and bool(when()))
