"""The row of small boards under the board: the draft, and then each offer with its grade."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QIcon, QWheelEvent
from PySide6.QtWidgets import (
    QApplication,
    QFrame,
    QGridLayout,
    QListView,
    QListWidget,
    QListWidgetItem,
    QPushButton,
)

from evolomino.language import _, ngettext
from evolomino.puzzle import NO_MARKS
from evolomino_gui.board.palette import Palette
from evolomino_gui.board.scene import Scene
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.pages import Page
from evolomino_gui.frame.thumbnails import thumbnail
from evolomino_gui.frame.widgets import Paragraph, close_button, height_of_lines
from evolomino_gui.setting.offers.making import OfferMaker
from evolomino_gui.setting.offers.words import doing, name_of, standing_of
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.drawing import Drawing
from evolomino_gui.workspace.offers import Order, Shelf
from evolomino_gui.workspace.workspace import View, Workspace

# In pixels. Larger boards are easier to compare, and take height from the real one.
_BOARD_SIDE = 76
# The draft and the offers of one run fit side by side in a window of the first size.
_TILE_WIDTH = 98
_TILE_MARGIN = 12
_STATUS_WIDTH = 140
# A tile's caption: the number and grade, and a word on its standing.
_LINES_A_TILE = 2


class _Tile(NamedTuple):
    scene: Scene
    caption: str
    spoken: str


class _Row(QListWidget):
    def __init__(self) -> None:
        super().__init__()
        height = _BOARD_SIDE + height_of_lines(self, _LINES_A_TILE) + _TILE_MARGIN
        self.tile_size = QSize(_TILE_WIDTH, height)
        self.setObjectName("offers")
        self.setAccessibleName(_("Offers"))
        self.setViewMode(QListView.ViewMode.IconMode)
        self.setMovement(QListView.Movement.Static)
        self.setWrapping(False)
        self.setIconSize(QSize(_BOARD_SIDE, _BOARD_SIDE))
        self.setFixedHeight(height + self.horizontalScrollBar().sizeHint().height())
        self.setHorizontalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        # A click leaves the keyboard with the board.
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)

    def bring_newest_into_view(self) -> None:
        """As far as the chosen one stays in view, and never from under the mouse."""
        if not self.underMouse():
            self.scrollToItem(self.item(self.count() - 1))
            self.scrollTo(self.currentIndex())

    def wheelEvent(self, event: QWheelEvent) -> None:
        QApplication.sendEvent(self.horizontalScrollBar(), event)


class OfferStrip(QFrame):
    def __init__(
        self,
        workspace: Workspace,
        commands: Commands,
        page: Page,
        maker: OfferMaker,
        colours: Callable[[], Palette],
    ) -> None:
        super().__init__()
        self._workspace = workspace
        self._sheet = workspace.sheet
        self._maker = maker
        self._colours = colours
        self._tiles: list[_Tile] = []
        self.row = _Row()
        self._status = Paragraph(muted=True)
        self._button = QPushButton()
        self.setObjectName("strip")
        self._status.setFixedWidth(_STATUS_WIDTH)
        self._status.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        grid = QGridLayout(self)
        grid.setContentsMargins(8, 6, 8, 4)
        grid.addWidget(self.row, 0, 0, 2, 1)
        grid.addWidget(self._status, 0, 1)
        grid.addWidget(
            close_button(self._toggle, _("Hide Offers")), 0, 2, Qt.AlignmentFlag.AlignTop
        )
        grid.addWidget(self._button, 1, 1, 1, 2)
        page.add_footer(self)
        self.hide()
        commands.bind(
            "show_offers",
            self._toggle,
            View.BOARD,
            enabled=lambda: self._shelf.offers or self._shelf.is_open,
            checked=lambda: self._shelf.is_open,
        )
        self.row.currentRowChanged.connect(self._choose)
        self._button.clicked.connect(self._stop_or_make_more)
        workspace.subscribe(self._follow)
        maker.changed.connect(self._follow)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._tiles = []
            self._follow()
        super().changeEvent(event)

    @property
    def _shelf(self) -> Shelf:
        return self._sheet.document.shelf

    def _toggle(self) -> None:
        shelf = self._shelf
        if shelf.is_open and self._maker.is_making_for(shelf):
            self._maker.stop()
        self._workspace.open_shelf(shelf, is_open=not shelf.is_open)

    def _choose(self, row: int) -> None:
        self._workspace.show_offer(self._shelf.offers[row - 1] if row > 0 else None)

    def _last_order(self) -> Order | None:
        """The one to make more of, unless the draft has changed since."""
        current = (each for each in reversed(self._shelf.offers) if each.is_for(self._sheet.draft))
        return next((each.order for each in current), None)

    def _stop_or_make_more(self) -> None:
        if self._maker.is_making_for(self._shelf):
            self._maker.stop()
        elif order := self._last_order():
            self._maker.start(self._shelf, order, shows_first=False)

    def _follow(self) -> None:
        shelf = self._shelf
        run = self._maker.run if self._maker.is_making_for(shelf) else None
        is_wanted = shelf.is_open and bool(shelf.offers or run)
        self.setVisible(is_wanted)
        if not is_wanted:
            return
        order = self._last_order()
        if run:
            self._status.setText(doing(run.order.brief.task))
        elif order is None:
            self._status.setText(_("These offers are for an older version of your draft."))
        elif order == self._maker.exhausted:
            self._status.setText(_("The search found no other offer."))
        else:
            count = len(shelf.offers)
            self._status.setText(ngettext("{n} offer", "{n} offers", count).format(n=count))
        self._button.setText(_("Stop") if run else _("More Offers"))
        self._button.setEnabled(bool(run or order))
        self.row.blockSignals(True)
        count_before = self.row.count()
        self._show_tiles(self._new_tiles())
        row = shelf.offers.index(shelf.shown) + 1 if shelf.shown else 0
        if row != self.row.currentRow():
            self.row.setCurrentRow(row)
        self.row.blockSignals(False)
        if self.row.count() > count_before:
            self.row.bring_newest_into_view()

    def _new_tiles(self) -> list[_Tile]:
        draft = self._sheet.draft
        tiles = [_Tile(self._scene_of(draft), _("Your draft"), _("Your draft"))]
        for offer in self._shelf.offers:
            grade = offer.proposal.grade.label
            standing = standing_of(offer, draft)
            caption = f"{offer.number}. {grade}\n{standing}".strip()
            spoken = f"{name_of(offer)}, {grade} {standing}".strip()
            tiles.append(_Tile(self._scene_of(offer.drawing), caption, spoken))
        return tiles

    def _scene_of(self, drawing: Drawing) -> Scene:
        """A test play is not spoilt by its solution."""
        is_hidden = self._sheet.mode == Mode.PLAY or self._sheet.concealed
        return Scene(drawing.puzzle, NO_MARKS if is_hidden else drawing.solution)

    def _show_tiles(self, tiles: list[_Tile]) -> None:
        while self.row.count() > len(tiles):
            self.row.takeItem(self.row.count() - 1)
        while self.row.count() < len(tiles):
            self.row.addItem(QListWidgetItem())
        for place, tile in enumerate(tiles):
            if place < len(self._tiles) and tile == self._tiles[place]:
                continue
            picture = thumbnail(tile.scene, self._colours(), self.devicePixelRatioF(), _BOARD_SIDE)
            icon = QIcon(picture)
            # Qt would tint the board that is chosen.
            icon.addPixmap(picture, QIcon.Mode.Selected)
            item = self.row.item(place)
            item.setIcon(icon)
            item.setText(tile.caption)
            item.setSizeHint(self.row.tile_size)
            item.setData(Qt.ItemDataRole.AccessibleTextRole, tile.spoken)
        self._tiles = tiles
