"""Puzzles as a grid of thumbnails. Only those in view are ever drawn or looked up."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import (
    QAbstractListModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    QRect,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPen, QPixmap, QPixmapCache
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from evolomino.entry import Entry
from evolomino_gui.board.palette import Palette
from evolomino_gui.board.scene import Scene
from evolomino_gui.frame.board_page import facts_of, title_of
from evolomino_gui.frame.widgets import emphasised
from evolomino_gui.sharing.images import paint_centred

Index = QModelIndex | QPersistentModelIndex
Status = Callable[[Entry], tuple[Scene, str]]
"""What a thumbnail shows, and the line below it."""

_THUMBNAIL, _PADDING = 138, 11


class _Entries(QAbstractListModel):
    def __init__(self, parent: QObject, status: Status) -> None:
        super().__init__(parent)
        self.entries: Sequence[Entry] = ()
        self.status = status

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return len(self.entries)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role == Qt.ItemDataRole.DisplayRole:
            return title_of(self.entries[index.row()])
        if role == Qt.ItemDataRole.AccessibleTextRole:
            entry = self.entries[index.row()]
            return f"{title_of(entry)}, {facts_of(entry)}, {self.status(entry)[1]}"
        return None


class _Tile(QStyledItemDelegate):
    def __init__(self, parent: QObject, model: _Entries, colours: Callable[[], Palette]) -> None:
        super().__init__(parent)
        self._model, self._colours = model, colours

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        side = _THUMBNAIL + 2 * _PADDING
        return QSize(side, side + 3 * option.fontMetrics.height() + 4)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        entry, colours, box = self._model.entries[index.row()], self._colours(), option.rect
        scene, status = self._model.status(entry)
        selected = bool(option.state & QStyle.StateFlag.State_Selected)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(QColor(colours.player if selected else colours.rule), 1 + selected))
        painter.setBrush(QColor(colours.panel))
        painter.drawRoundedRect(box.adjusted(1, 1, -1, -1), 8, 8)
        thumbnail = _thumbnail(scene, colours, painter.device().devicePixelRatioF())
        painter.drawPixmap(box.x() + _PADDING, box.y() + _PADDING, thumbnail)
        line = QRect(
            box.x() + 8,
            box.y() + _THUMBNAIL + _PADDING + 6,
            box.width() - 16,
            option.fontMetrics.height(),
        )
        for text, font, colour in (
            (title_of(entry), emphasised(option.font), colours.ink),
            (facts_of(entry), option.font, colours.muted),
            (status, option.font, colours.success if scene.solved else colours.muted),
        ):
            painter.setFont(font)
            painter.setPen(QColor(colour))
            shown = painter.fontMetrics().elidedText(
                text, Qt.TextElideMode.ElideMiddle, line.width()
            )
            painter.drawText(line, Qt.AlignmentFlag.AlignCenter, shown)
            line.translate(0, line.height() + 1)
        painter.restore()


def _thumbnail(scene: Scene, colours: Palette, ratio: float) -> QPixmap:
    key = f"thumbnail {hash((scene.puzzle, scene.marks, scene.solved, colours))} {ratio}"
    pixmap = QPixmap()
    if not QPixmapCache.find(key, pixmap):
        pixmap = QPixmap(round(_THUMBNAIL * ratio), round(_THUMBNAIL * ratio))
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            paint_centred(painter, scene, pixmap.rect(), colours)
        pixmap.setDevicePixelRatio(ratio)
        QPixmapCache.insert(key, pixmap)
    return pixmap


class Shelf(QListView):
    chosen = Signal(int)

    def __init__(self, name: str, status: Status, colours: Callable[[], Palette]) -> None:
        super().__init__()
        self._entries = _Entries(self, status)
        self.setObjectName("shelf")
        self.setAccessibleName(name)
        self.setViewMode(QListView.ViewMode.IconMode)
        self.setMovement(QListView.Movement.Static)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setUniformItemSizes(True)
        self.setSpacing(6)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setModel(self._entries)
        self.setItemDelegate(_Tile(self, self._entries, colours))
        self.doubleClicked.connect(lambda index: self.chosen.emit(index.row()))

    @property
    def row(self) -> int | None:
        index = self.currentIndex()
        return index.row() if index.isValid() else None

    def stock(self, entries: Sequence[Entry], row: int = 0) -> None:
        if entries is not self._entries.entries:
            self._entries.beginResetModel()
            self._entries.entries = entries
            self._entries.endResetModel()
        self.setCurrentIndex(self._entries.index(min(row, len(entries) - 1)))
        self.viewport().update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.row is not None:
            self.chosen.emit(self.row)
        else:
            super().keyPressEvent(event)

    def updateGeometries(self) -> None:
        super().updateGeometries()
        # Qt would scroll a whole tile at each notch of the wheel.
        self.verticalScrollBar().setSingleStep(24)
