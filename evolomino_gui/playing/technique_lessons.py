"""A tiny lesson for each technique. It opens beside the game, and leaves the hint as it is."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFrame, QGridLayout, QScrollArea, QWidget

from evolomino.deduce.solving.examples import example_of
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.language import _
from evolomino_gui.board.scene import Overlay
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.dialogs.form import Form
from evolomino_gui.frame.picture import Picture
from evolomino_gui.frame.steps.pages import StepPage, whole_pages
from evolomino_gui.frame.steps.view import StepView
from evolomino_gui.frame.widgets import Buttons, Paragraph, height_of_lines, previous_and_next

# In pixels. The dialog keeps its size, so that nothing moves from lesson to lesson.
_PICTURE_SIDE = 280
_WORDS_WIDTH = 330
_BODY_HEIGHT = 380
_LINES_OF_IDEA = 3


def lesson_pages(technique: str) -> list[StepPage]:
    puzzle, marks, step = example_of(TECHNIQUES[technique])
    return whole_pages(step, puzzle, marks)


def show_lesson(board: BoardView, technique: str | None) -> None:
    _LessonDialog(board, technique).confirmed()


class _LessonDialog(Form):
    def __init__(self, board: BoardView, technique: str | None) -> None:
        super().__init__(board.window(), _("Solving Techniques"), cancellable=False)
        names = {key: f"{each.name()} · {each.grade.label}" for key, each in TECHNIQUES.items()}
        self._chosen: QComboBox = self.choice(_("Technique"), names, technique or "")
        self._idea = Paragraph()
        self._buttons = Buttons()
        self._picture = Picture(board.scene, _("Example"), lambda: board.colours, _PICTURE_SIDE)
        self._step = StepView(lambda: board.colours)
        self._picture.setFixedWidth(_PICTURE_SIDE)
        self._idea.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._idea.setMinimumHeight(height_of_lines(self, _LINES_OF_IDEA))
        self.add("", self._idea, labelled=False)
        self.add(_("Example"), self._body(), labelled=False)
        self._step.overlay_wanted.connect(self._show_overlay)
        self._chosen.currentIndexChanged.connect(lambda: self._turn_to(0))
        self._turn_to(0)

    def _body(self) -> QWidget:
        words = QScrollArea(widgetResizable=True)
        words.setWidget(self._step)
        words.setFrameShape(QFrame.Shape.NoFrame)
        words.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        words.setMinimumSize(_WORDS_WIDTH, _BODY_HEIGHT)
        words.setAccessibleName(_("Example"))
        body = QWidget()
        grid = QGridLayout(body)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self._picture, 0, 0)
        grid.addWidget(self._buttons, 1, 0, Qt.AlignmentFlag.AlignTop)
        grid.addWidget(words, 0, 1, 2, 1)
        return body

    def _show_overlay(self, overlay: Overlay) -> None:
        self._picture.scene = replace(self._picture.scene, overlays=(overlay,))
        self._picture.update()

    def _turn_to(self, number: int) -> None:
        technique = self._chosen.currentData()
        pages = lesson_pages(technique)
        self._picture.scene = pages[number].scene
        self._picture.update()
        self._idea.setText(TECHNIQUES[technique].lesson.idea())
        self._step.show_page(pages[number])
        turns = previous_and_next(self._turn_to, number, len(pages))
        self._buttons.offer(turns if len(pages) > 1 else [])
