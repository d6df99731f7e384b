"""The pages that fill the window, each with its title above it."""

from PySide6.QtWidgets import QFrame, QHBoxLayout, QStackedWidget, QVBoxLayout, QWidget

from evolomino_gui.frame.widgets import ElidedLabel, emphasised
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
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(strip)
        layout.addWidget(body, 1)
        self.setFocusProxy(body)

    def add_before_title(self, widget: QWidget) -> None:
        self._row.insertWidget(0, widget)

    def add_indicator(self, widget: QWidget) -> None:
        self._row.addWidget(widget)

    def describe(self, title: str, *facts: str) -> None:
        self.title.setText(title)
        self._facts.setText(joined(*facts))


class BoardPage(Page):
    def __init__(self, board: QWidget, workspace: Workspace) -> None:
        super().__init__(board)
        self._sheet = workspace.sheet
        workspace.subscribe(self._follow)

    def _follow(self) -> None:
        document = self._sheet.document
        entry = self._sheet.entry
        title = title_of(entry) if document.is_pack else document.title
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
