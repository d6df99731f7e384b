"""A tiny lesson for each technique. It opens beside the game, and leaves the hint as it is."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from evolomino.deduce.solving.examples import example_of
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.language import _
from evolomino_gui.board.scene import Scene
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.dialogs.form import Form
from evolomino_gui.frame.picture import Picture
from evolomino_gui.frame.step_pages import StepPage, step_pages
from evolomino_gui.frame.widgets import Buttons, Paragraph, previous_and_next

# In pixels. The picture takes what the window's height leaves, within these bounds.
_SHORTEST_PICTURE = 110
_TALLEST_PICTURE = 230
_HEIGHT_OF_THE_REST = 330
# Room is kept for this many lines, so that the buttons stay put from page to page.
_LINES_OF_IDEA = 3
_LINES_OF_TEXT = 7


def lesson_scenes(technique: str) -> list[tuple[StepPage, Scene]]:
    puzzle, marks, step = example_of(TECHNIQUES[technique])
    pages = step_pages(step, puzzle, marks)
    return [(page, Scene(puzzle, marks, overlays=(page.overlay,))) for page in pages]


def show_lesson(board: BoardView, technique: str | None) -> None:
    _LessonDialog(board, technique).confirmed()


class _LessonDialog(Form):
    def __init__(self, board: BoardView, technique: str | None) -> None:
        super().__init__(board.window(), _("Solving Techniques"), cancellable=False)
        self.setMinimumWidth(520)
        names = {key: f"{each.name()} · {each.grade.label}" for key, each in TECHNIQUES.items()}
        self._chosen: QComboBox = self.choice(_("Technique"), names, technique or "")
        self._idea = Paragraph()
        self._text = Paragraph(muted=True)
        self._buttons = Buttons()
        room = board.window().height() - _HEIGHT_OF_THE_REST
        height = max(_SHORTEST_PICTURE, min(_TALLEST_PICTURE, room))
        self._picture = Picture(board.scene, _("Example"), lambda: board.colours, height)
        for part in (self._idea, self._picture, self._buttons, self._text):
            self.add(part.accessibleName(), part, labelled=False)
        for paragraph, lines in ((self._idea, _LINES_OF_IDEA), (self._text, _LINES_OF_TEXT)):
            paragraph.setAlignment(Qt.AlignmentFlag.AlignTop)
            paragraph.setMinimumHeight(lines * self.fontMetrics().height())
        self._chosen.currentIndexChanged.connect(lambda: self._turn_to(0))
        self._turn_to(0)

    def _turn_to(self, number: int) -> None:
        technique = self._chosen.currentData()
        scenes = lesson_scenes(technique)
        page, self._picture.scene = scenes[number]
        self._picture.update()
        self._idea.setText(TECHNIQUES[technique].lesson.idea())
        self._text.setText(page.text)
        self._buttons.offer(previous_and_next(self._turn_to, number, len(scenes)))
