"""The pages that fill the window, each with its title above it."""

from PySide6.QtWidgets import QFrame, QHBoxLayout, QStackedWidget, QVBoxLayout, QWidget

from evolomino.language import _
from evolomino_gui.frame.widgets import ElidedLabel, Tone, emphasised, set_tone
from evolomino_gui.workspace.captions import byline, facts_of, joined, title_of
from evolomino_gui.workspace.workspace import View, Workspace


class Page(QWidget):
    def __init__(self, body: QWidget) -> None:
        super().__init__()
        self.title = ElidedLabel()
        self._facts = ElidedLabel()
        self.title.setFont(emphasised(self.font(), 1.3))
        self._facts.setObjectName("muted")
        strip = QFrame()
        strip.setObjectName("header")
        # A fixed height keeps the board from jumping as things come and go here.
        strip.setFixedHeight(self.fontMetrics().height() * 2 + 8)
        self._row = QHBoxLayout(strip)
        self._row.setContentsMargins(16, 8, 16, 0)
        self._row.setSpacing(12)
        self._row.addWidget(self.title)
        self._row.addWidget(self._facts)
        self._row.addStretch(1)
        self._frame = QFrame()
        self._frame.setObjectName("page")
        self._header = strip
        _column(self._frame, strip, body)
        self._column = _column(self, self._frame)
        self.setFocusProxy(body)

    def add_before_title(self, widget: QWidget) -> None:
        self._row.insertWidget(0, widget)

    def add_indicator(self, widget: QWidget) -> None:
        self._row.addWidget(widget)

    def add_footer(self, widget: QWidget) -> None:
        self._column.addWidget(widget)

    def set_apart(self, is_apart: bool) -> None:
        """Frame it in colour, for what is not the user's own work."""
        for part in (self._frame, self._header):
            set_tone(part, Tone.INFO if is_apart else Tone.PLAIN)

    def describe(self, title: str, *facts: str) -> None:
        self.title.setText(title)
        self._facts.setText(joined(*facts))


def _column(parent: QWidget, *parts: QWidget) -> QVBoxLayout:
    """The last part takes the room that is left."""
    column = QVBoxLayout(parent)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(0)
    for part in parts:
        column.addWidget(part)
    column.setStretchFactor(parts[-1], 1)
    return column


class BoardPage(Page):
    def __init__(self, board: QWidget, workspace: Workspace) -> None:
        super().__init__(board)
        self._sheet = workspace.sheet
        workspace.subscribe(self._follow)

    def _follow(self) -> None:
        document = self._sheet.document
        entry = self._sheet.entry
        title = title_of(entry) if document.is_pack else document.title
        offer = self._sheet.offer
        self.set_apart(offer is not None)
        if offer:
            heading = _("Offer {number}, not your draft").format(number=offer.number)
            self.describe(heading, facts_of(entry))
        else:
            self.describe(title, facts_of(entry), byline(entry.author))


class Pages(QStackedWidget):
    def __init__(self, workspace: Workspace, pages: dict[View, Page]) -> None:
        super().__init__()
        self._workspace = workspace
        self._pages = pages
        self._shown: object = None
        for page in pages.values():
            self.addWidget(page)
        workspace.subscribe(self._follow)

    def _follow(self) -> None:
        view = self._workspace.view
        document = self._workspace.current
        place = document.place if document and view in View.BOARD else None
        shown = view, document, place
        if shown != self._shown:
            self._shown = shown
            page = next(page for views, page in self._pages.items() if view in views)
            self.setCurrentWidget(page)
            page.setFocus()
