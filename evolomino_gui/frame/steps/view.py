"""The widget that shows a page's words, its cases side by side, and its legend."""

import html
import re
from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QEnterEvent
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from evolomino_gui.board.palette import Palette
from evolomino_gui.board.scene import Overlay, Scene
from evolomino_gui.frame.picture import Picture
from evolomino_gui.frame.steps.legend import Symbol, legend_of
from evolomino_gui.frame.steps.pages import CasePicture, StepPage
from evolomino_gui.frame.steps.picturing import LETTER
from evolomino_gui.frame.widgets import Paragraph

# In pixels. Larger is clearer, and pushes the legend out of the panel sooner.
_CASE_HEIGHT = 104
_SYMBOL_SIDE = 24
_CASES_A_ROW = 2
# The words are what the player reads first, so they are a little larger than the rest.
_WORDS_SCALE = 1.15


class _CaseTile(QWidget):
    def __init__(
        self,
        case: CasePicture,
        scene: Scene,
        colours: Callable[[], Palette],
        hovered: Callable[[Overlay | None], None],
    ) -> None:
        super().__init__()
        self._overlay = case.overlay
        self._hovered = hovered
        picture = Picture(
            replace(scene, overlays=(case.overlay,)), case.caption, colours, _CASE_HEIGHT
        )
        picture.part = case.part
        caption = Paragraph(f"✗ {case.caption}" if case.fails else case.caption)
        caption.setAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(picture)
        column.addWidget(caption, 1)

    def enterEvent(self, event: QEnterEvent) -> None:
        self._hovered(self._overlay)

    def leaveEvent(self, event: QEvent) -> None:
        self._hovered(None)


class StepView(QWidget):
    overlay_wanted = Signal(object)
    """The overlay of the case under the mouse, or else that of the page."""

    def __init__(self, colours: Callable[[], Palette]) -> None:
        super().__init__()
        self._colours = colours
        self._page: StepPage | None = None
        self._supposing = Paragraph(muted=True)
        self.words = QLabel(wordWrap=True)
        self._cases = QGridLayout()
        self._legend = QGridLayout()
        # Rich text is safe here: a step's words never hold a user's text, and are escaped too.
        self.words.setTextFormat(Qt.TextFormat.RichText)
        self.words.setMinimumWidth(1)
        self._legend.setVerticalSpacing(2)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 4, 0, 0)
        column.setSpacing(8)
        column.addWidget(self._supposing)
        column.addWidget(self.words)
        column.addLayout(self._cases)
        column.addLayout(self._legend)
        column.addStretch(1)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self._page:
            self.words.setText(self._with_badges(self._page.text))
        super().changeEvent(event)

    def show_page(self, page: StepPage) -> None:
        self._page = page
        self._supposing.say(page.supposing)
        self.words.setText(self._with_badges(page.text))
        self.words.setAccessibleName(page.spoken)
        _empty(self._cases)
        for number, case in enumerate(page.cases):
            tile = _CaseTile(case, page.scene, self._colours, self._hover)
            self._cases.addWidget(tile, *divmod(number, _CASES_A_ROW))
        _empty(self._legend)
        for row, symbol in enumerate(legend_of(page)):
            self._legend.addWidget(_legend_line(symbol, self._colours), row, 0)

    def _hover(self, overlay: Overlay | None) -> None:
        if self._page and self.isVisible():
            self.overlay_wanted.emit(overlay or self._page.overlay)

    def _with_badges(self, text: str) -> str:
        """Each letter looks as it does on the board."""
        colours = self._colours()

        def badge(letter: re.Match[str]) -> str:
            style = f"background: {colours.of_letter(letter[0]).edge}; color: {colours.paper}"
            return f'<b style="{style}">&nbsp;{letter[0]}&nbsp;</b>'

        size = self.font().pointSizeF() * _WORDS_SCALE
        words = LETTER.sub(badge, html.escape(text, quote=False))
        return f'<div style="font-size: {size:.1f}pt">{words}</div>'


def _legend_line(symbol: Symbol, colours: Callable[[], Palette]) -> QWidget:
    line = QWidget()
    row = QHBoxLayout(line)
    row.setContentsMargins(0, 0, 0, 0)
    row.addWidget(symbol_picture(symbol, colours))
    row.addWidget(Paragraph(symbol.meaning, muted=True), 1)
    return line


def symbol_picture(symbol: Symbol, colours: Callable[[], Palette]) -> Picture:
    picture = Picture(symbol.picture, symbol.meaning, colours, _SYMBOL_SIDE)
    picture.setFixedWidth(_SYMBOL_SIDE * symbol.picture.puzzle.columns)
    return picture


def _empty(grid: QGridLayout) -> None:
    while item := grid.takeAt(0):
        if widget := item.widget():
            widget.hide()
            widget.deleteLater()
