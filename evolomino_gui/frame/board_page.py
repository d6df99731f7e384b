"""The board with its title above it."""

from PySide6.QtWidgets import QFrame, QHBoxLayout, QVBoxLayout, QWidget

from evolomino.deduce import grade_label
from evolomino.entry import Entry
from evolomino.language import _
from evolomino_gui.frame.widgets import ElidedLabel, emphasised
from evolomino_gui.sharing.images import one_line


def title_of(entry: Entry) -> str:
    return one_line(entry.title) or _("Untitled")


def facts_of(entry: Entry) -> str:
    size = f"{entry.puzzle.columns}×{entry.puzzle.rows}"
    return " · ".join(filter(None, [size, one_line(grade_label(entry.grade))]))


class BoardPage(QWidget):
    def __init__(self, board: QWidget) -> None:
        super().__init__()
        self.title, self._facts = ElidedLabel(), ElidedLabel()
        self.title.setFont(emphasised(self.font(), 1.3))
        self._facts.setObjectName("muted")
        strip = QFrame()
        strip.setObjectName("header")
        # A fixed height keeps the board from jumping as things come and go here.
        strip.setFixedHeight(self.fontMetrics().height() * 2 + 6)
        self._row = QHBoxLayout(strip)
        self._row.setContentsMargins(16, 8, 16, 0)
        self._row.setSpacing(12)
        self._row.addWidget(self.title)
        self._row.addWidget(self._facts)
        self._row.addStretch(1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(strip)
        layout.addWidget(board, 1)

    def add_indicator(self, widget: QWidget) -> None:
        self._row.addWidget(widget)

    def describe(self, entry: Entry) -> None:
        byline = entry.author and _("by {author}").format(author=one_line(entry.author))
        self.title.setText(title_of(entry))
        self._facts.setText(" · ".join(filter(None, [facts_of(entry), byline])))
