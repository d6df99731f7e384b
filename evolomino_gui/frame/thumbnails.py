"""Puzzles as a grid of numbered cards. Only those in view are ever drawn or looked up."""

import html
from collections.abc import Callable, Sequence
from typing import NamedTuple

from PySide6.QtCore import (
    QAbstractListModel,
    QItemSelectionModel,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    QRect,
    QSize,
    Qt,
    Signal,
)
from PySide6.QtGui import (
    QColor,
    QFont,
    QKeyEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPixmap,
    QPixmapCache,
)
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from evolomino.entry import Entry
from evolomino.language import _
from evolomino_gui.board.painter import paint_centred
from evolomino_gui.board.palette import Palette
from evolomino_gui.board.scene import Scene
from evolomino_gui.frame.widgets import Tone, emphasised
from evolomino_gui.frame.wrapping import wrapped
from evolomino_gui.workspace.captions import facts_of, title_of
from evolomino_gui.workspace.progress import ProgressBook
from evolomino_gui.workspace.stopwatch import clock_text

Index = QModelIndex | QPersistentModelIndex

# In pixels. A larger thumbnail shows more of a giant, and fewer cards fit in a row.
_THUMBNAIL = 138
_PADDING = 11
_TEXT_WIDTH = 148
_GAP_ABOVE_TEXT = 6
_LEADING = 1
# Qt would scroll a whole card at each step of the wheel.
_SCROLL_STEP = 24
# A title takes up to this many lines. A reason has one more, and any that the title leaves.
_LINES_OF_A_TITLE = 2
_LINES_OF_FACTS_AND_STATUS = 2


class Face(NamedTuple):
    """What a card shows, besides its number and title."""

    scene: Scene
    facts: str
    status: str
    tone: Tone = Tone.PLAIN
    reason: str = ""
    """Why one might choose the puzzle."""


def progress_face(book: ProgressBook, entry: Entry) -> Face:
    progress = book.of(entry.puzzle)
    puzzle = entry.puzzle
    facts = facts_of(entry)
    marks = progress.attempt.marks
    if progress.best is not None:
        status = _("Solved in {time}").format(time=clock_text(progress.best))
        return Face(Scene(puzzle, marks, solved=True), facts, status, Tone.GOOD)
    if progress.solved:
        return Face(Scene(puzzle, marks), facts, _("Solved with hints"), Tone.INFO)
    if progress.attempt.revealed:
        return Face(Scene(puzzle), facts, _("Revealed"))
    if marks:
        status = _("In progress, {time}").format(time=clock_text(progress.seconds))
        return Face(Scene(puzzle, marks), facts, status)
    return Face(Scene(puzzle), facts, _("Not started"))


class _Entries(QAbstractListModel):
    def __init__(self, parent: QObject, face: Callable[[Entry], Face]) -> None:
        super().__init__(parent)
        self.entries: Sequence[Entry] = ()
        self.face = face
        self.is_numbered = True

    def caption(self, row: int) -> str:
        title = title_of(self.entries[row])
        return f"{row + 1}. {title}" if self.is_numbered else title

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return len(self.entries)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if role == Qt.ItemDataRole.DisplayRole:
            return title_of(self.entries[index.row()])
        if role == Qt.ItemDataRole.AccessibleTextRole:
            entry = self.entries[index.row()]
            face = self.face(entry)
            parts = self.caption(index.row()), face.reason, face.facts, face.status
            return ", ".join(filter(None, parts))
        if role == Qt.ItemDataRole.ToolTipRole:
            return f"<qt>{html.escape(self.caption(index.row()))}</qt>"
        return None


class _Line(NamedTuple):
    text: str
    font: QFont
    colour: str


class _Card(QStyledItemDelegate):
    def __init__(
        self, parent: QObject, model: _Entries, colours: Callable[[], Palette], lines: int
    ) -> None:
        """`lines` are for the title and the reason."""
        super().__init__(parent)
        self._model = model
        self._line_count = lines
        self._colours = colours

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        side = _THUMBNAIL + 2 * _PADDING
        lines = self._line_count + _LINES_OF_FACTS_AND_STATUS
        return QSize(side, side + lines * (option.fontMetrics.height() + _LEADING))

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        entry = self._model.entries[index.row()]
        colours = self._colours()
        box = option.rect
        face = self._model.face(entry)
        selected = bool(option.state & QStyle.StateFlag.State_Selected)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if selected:
            painter.setPen(QPen(QColor(colours.player), 2))
        else:
            painter.setPen(QPen(QColor(colours.rule), 1))
        painter.setBrush(QColor(colours.panel))
        painter.drawRoundedRect(box.adjusted(1, 1, -1, -1), 8, 8)
        picture = thumbnail(face.scene, colours, painter.device().devicePixelRatioF())
        painter.drawPixmap(box.x() + _PADDING, box.y() + _PADDING, picture)
        line = QRect(
            box.x() + (box.width() - _TEXT_WIDTH) // 2,
            box.y() + _THUMBNAIL + _PADDING + _GAP_ABOVE_TEXT,
            _TEXT_WIDTH,
            option.fontMetrics.height(),
        )
        for text, font, colour in self.lines_of(index.row(), option.font):
            painter.setFont(font)
            painter.setPen(QColor(colour))
            painter.drawText(line, Qt.AlignmentFlag.AlignCenter, text)
            line.translate(0, line.height() + _LEADING)
        painter.restore()

    def lines_of(self, row: int, font: QFont) -> list[_Line]:
        """The text under the picture, as it fits."""
        face = self._model.face(self._model.entries[row])
        colours = self._colours()
        tones = {Tone.GOOD: colours.success, Tone.BAD: colours.fault, Tone.INFO: colours.related}
        lines = _lines(self._model.caption(row), emphasised(font), colours.ink, _LINES_OF_A_TITLE)
        lines += _lines(face.reason, font, colours.ink, self._line_count - len(lines))
        # Blank lines keep the facts level with those of the cards beside it.
        lines += [_Line("", font, colours.ink)] * (self._line_count - len(lines))
        lines += _lines(face.facts, font, colours.muted, 1)
        return lines + _lines(face.status, font, tones.get(face.tone, colours.muted), 1)


def _lines(text: str, font: QFont, colour: str, most: int) -> list[_Line]:
    if not text:
        return []
    return [_Line(part, font, colour) for part in wrapped(text, font, _TEXT_WIDTH, most)]


def thumbnail(scene: Scene, colours: Palette, ratio: float, side: int = _THUMBNAIL) -> QPixmap:
    key = f"thumbnail {hash((scene.puzzle, scene.marks, scene.solved, colours))} {ratio} {side}"
    pixmap = QPixmap()
    if not QPixmapCache.find(key, pixmap):
        pixmap = QPixmap(round(side * ratio), round(side * ratio))
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            paint_centred(painter, scene, pixmap.rect(), colours)
        pixmap.setDevicePixelRatio(ratio)
        QPixmapCache.insert(key, pixmap)
    return pixmap


class Thumbnails(QListView):
    chosen = Signal(int)

    def __init__(
        self,
        name: str,
        face: Callable[[Entry], Face],
        colours: Callable[[], Palette],
        *,
        has_reasons: bool = False,
    ) -> None:
        super().__init__()
        self.colours = colours
        self.when_empty = ""
        """The advice that is shown when there are no cards."""
        self._entries = _Entries(self, face)
        self.setObjectName("thumbnails")
        self.setAccessibleName(name)
        self.setViewMode(QListView.ViewMode.IconMode)
        self.setMovement(QListView.Movement.Static)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setUniformItemSizes(True)
        self.setSpacing(6)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setModel(self._entries)
        lines = _LINES_OF_A_TITLE + 1 if has_reasons else _LINES_OF_A_TITLE
        self.setItemDelegate(_Card(self, self._entries, colours, lines))
        self.doubleClicked.connect(lambda index: self.chosen.emit(index.row()))

    @property
    def row(self) -> int | None:
        index = self.currentIndex()
        return index.row() if index.isValid() else None

    def show_entries(self, entries: Sequence[Entry], row: int, *, numbered: bool = True) -> None:
        self._entries.is_numbered = numbered
        if entries is not self._entries.entries:
            scroll = self.verticalScrollBar().value()
            self._entries.beginResetModel()
            self._entries.entries = entries
            self._entries.endResetModel()
            if scroll:
                self.doItemsLayout()
                self.verticalScrollBar().setValue(scroll)
        if (row := min(row, len(entries) - 1)) != self.row:
            index = self._entries.index(row)
            self.selectionModel().setCurrentIndex(
                index, QItemSelectionModel.SelectionFlag.ClearAndSelect
            )
        self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._entries.entries:
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(self.colours().muted))
                box = self.viewport().rect().adjusted(40, 0, -40, -40)
                painter.drawText(
                    box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.when_empty
                )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.row is not None:
            self.chosen.emit(self.row)
        else:
            super().keyPressEvent(event)

    def updateGeometries(self) -> None:
        super().updateGeometries()
        self.verticalScrollBar().setSingleStep(_SCROLL_STEP)
