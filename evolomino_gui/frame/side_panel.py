"""The column of cards beside the board. It can be folded away.

In Edit, every card has a fixed size, and one that comes and goes takes the place of others. So
nothing moves under the setter's hand.
"""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, QRect, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QAbstractSpinBox, QComboBox, QFrame, QScrollArea, QVBoxLayout, QWidget

from evolomino.language import _
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.layout import CARDS, DISPLACED_IN_EDIT, URGENT_CARDS
from evolomino_gui.frame.notices import Notices
from evolomino_gui.frame.settings import SHOW_PANEL, Settings
from evolomino_gui.workspace.workspace import View, Workspace

# In pixels. Wider cards wrap their text less, and take more from the board.
_FLOATING_WIDTH = 320
_NARROWEST = 330
_GAP = 8


class _Column(QScrollArea):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent, widgetResizable=True)
        self.inside = QWidget()
        self.setWidget(self.inside)
        self.cards = QVBoxLayout(self.inside)
        self.cards.setContentsMargins(0, 0, 0, 0)
        self.cards.setSpacing(_GAP)
        self.cards.addStretch(1)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def append(self, card: QWidget) -> None:
        self.cards.removeWidget(card)
        self.cards.insertWidget(self.cards.count() - 1, card)


class _DockedColumn(_Column):
    """The scroll bar's room is always kept, so the cards keep their width as it comes and goes."""

    def __init__(self) -> None:
        super().__init__()
        self.bar_width = self.verticalScrollBar().sizeHint().width()

    def resizeEvent(self, event: QResizeEvent) -> None:
        # The width must not follow the bar: text that fits only without it would flip it for ever.
        self.inside.setMaximumWidth(max(self.width() - self.bar_width, 0))
        super().resizeEvent(event)


class _WheelPasser(QObject):
    """A field under the pointer leaves the wheel to the panel, and keeps its value."""

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.Wheel:
            return False
        event.ignore()
        return True


class SidePanel(QWidget):
    def __init__(
        self, workspace: Workspace, notices: Notices, board: BoardView, settings: Settings
    ) -> None:
        super().__init__()
        self._workspace = workspace
        self._notices = notices
        self._board = board
        self._settings = settings
        self._cards: dict[str, tuple[QWidget, Callable[[], object]]] = {}
        self._is_folded: bool | None = None
        self._wheel_passer = _WheelPasser(self)
        self._column = _DockedColumn()
        self._floating = _Column(board)
        self._floating.setObjectName("floating")
        self._floating.inside.installEventFilter(self)
        board.installEventFilter(self)
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(_GAP, _GAP, 0, _GAP)
        self._layout.addWidget(self._column, 1)
        self._foot = QVBoxLayout()
        self._foot.setContentsMargins(0, 0, self._column.bar_width, 0)
        self._layout.addLayout(self._foot)
        self.setMinimumWidth(_NARROWEST)
        self.setAccessibleName(_("Side panel"))
        notices.changed.connect(self._place_floating)

    def add(self, name: str, card: QWidget, when: Callable[[], object] = lambda: True) -> None:
        """`layout.CARDS` gives its place and its views."""
        self._cards[name] = card, when
        for field in card.findChildren(QWidget):
            if isinstance(field, QComboBox | QAbstractSpinBox):
                field.installEventFilter(self._wheel_passer)

    def refresh(self) -> None:
        view = self._workspace.view
        has_new_top = False
        # The other views cannot do without it.
        folded = view in View.BOARD and not self._settings.get(SHOW_PANEL)
        if folded != self._is_folded:
            self._arrange(folded=folded)
        wanted = self._wanted_in(view)
        for name, (card, _when) in self._cards.items():
            if name in wanted and card.isHidden() and name in URGENT_CARDS:
                has_new_top = True
            card.setVisible(name in wanted)
        if has_new_top:
            self._column.verticalScrollBar().setValue(0)
        self._place_floating()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        trigger = QEvent.Type.Resize if watched is self._board else QEvent.Type.LayoutRequest
        if event.type() == trigger:
            self._place_floating()
        return False

    def _wanted_in(self, view: View) -> set[str]:
        names = {
            name for name, (_card, when) in self._cards.items() if view in CARDS[name] and when()
        }
        if view == View.EDIT:
            for name, displaced in DISPLACED_IN_EDIT.items():
                if name in names:
                    names.difference_update(displaced)
        return names

    def _arrange(self, *, folded: bool) -> None:
        self._is_folded = folded
        for name in CARDS:
            column = self._floating if folded and name in URGENT_CARDS else self._column
            column.append(self._cards[name][0])
        was_hidden = self._notices.isHidden()
        if folded:
            self._floating.append(self._notices)
        else:
            self._foot.addWidget(self._notices)
        self._notices.setHidden(was_hidden)
        self.setVisible(not folded)

    def _place_floating(self) -> None:
        """Floating cards leave the board where it is, and keep clear of what they point at."""
        cards = (
            self._notices,
            *(self._cards[name][0] for name in URGENT_CARDS if name in self._cards),
        )
        is_needed = bool(self._is_folded) and not all(card.isHidden() for card in cards)
        if is_needed:
            view = self._board.viewport().rect()
            layout = self._floating.cards
            height = min(layout.totalHeightForWidth(_FLOATING_WIDTH), view.height() - 2 * _GAP)
            box = QRect(view.right() - _FLOATING_WIDTH - _GAP, _GAP, _FLOATING_WIDTH, height)
            cells = frozenset().union(*(each.pointed_at for each in self._board.scene.overlays))
            if cells:
                pointed = self._board.box_around(cells)
                if box.intersects(pointed) and pointed.center().x() > view.center().x():
                    box.moveLeft(_GAP)
            self._floating.setGeometry(box)
        self._floating.setVisible(is_needed)
