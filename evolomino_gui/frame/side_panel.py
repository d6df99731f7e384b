"""The column of cards beside the board."""

from bisect import bisect
from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QScrollArea, QVBoxLayout, QWidget

from evolomino.language import _
from evolomino_gui.frame.commands import Place
from evolomino_gui.frame.notices import Notices


class SidePanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.notices = Notices()
        self._cards: list[tuple[QWidget, Place, Callable[[], object]]] = []
        self._ranks: list[int] = []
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
        layout.addWidget(self.notices)
        self.setMinimumWidth(300)
        self.setAccessibleName(_("Side panel"))

    def add(
        self, card: QWidget, place: Place, *, rank: int, when: Callable[[], object] = lambda: True
    ) -> None:
        position = bisect(self._ranks, rank)
        self._ranks.insert(position, rank)
        self._column.insertWidget(position, card)
        self._cards.append((card, place, when))

    def refresh(self, place: Place) -> None:
        for card, belongs, when in self._cards:
            card.setVisible(place in belongs and bool(when()))
