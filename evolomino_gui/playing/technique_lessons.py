"""A tiny lesson for each technique. It opens beside the game, and leaves the hint as it is."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox

from evolomino.deduce.solving.examples import LESSONS
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.language import _
from evolomino_gui.board.scene import Scene
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.dialogs.form import Form
from evolomino_gui.frame.picture import Picture
from evolomino_gui.frame.step_pages import StepPage, step_pages
from evolomino_gui.frame.widgets import Buttons, Choice, Paragraph


def lesson_scenes(technique: str) -> list[tuple[StepPage, Scene]]:
    puzzle, marks, step = LESSONS[technique].example(technique)
    pages = step_pages(step, puzzle, marks)
    return [(page, Scene(puzzle, marks, overlays=(page.overlay,))) for page in pages]


def show_lesson(board: BoardView, technique: str | None) -> None:
    _LessonDialog(board, technique).confirmed()


class _LessonDialog(Form):
    def __init__(self, board: BoardView, technique: str | None) -> None:
        super().__init__(board.window(), _("Solving Techniques"), cancellable=False)
        self.setMinimumWidth(520)
        names = {
            key: f"{TECHNIQUES[key].name()} · {TECHNIQUES[key].grade.label}" for key in LESSONS
        }
        self._chosen: QComboBox = self.choice(_("Technique"), names, technique or "")
        self._idea, self._text, self._buttons = Paragraph(), Paragraph(muted=True), Buttons()
        height = max(110, min(230, board.window().height() - 330))
        self._picture = Picture(board.scene, _("Example"), lambda: board.colours, height)
        for part, lines in (
            (self._idea, 3),
            (self._picture, 0),
            (self._buttons, 0),
            (self._text, 7),
        ):
            self.add(part.accessibleName(), part, labelled=False)
            if isinstance(part, Paragraph):
                part.setAlignment(Qt.AlignmentFlag.AlignTop)
                part.setMinimumHeight(lines * self.fontMetrics().height())
        self._chosen.currentIndexChanged.connect(lambda: self._turn_to(0))
        self._turn_to(0)

    def _turn_to(self, number: int) -> None:
        technique = self._chosen.currentData()
        scenes = lesson_scenes(technique)
        page, self._picture.scene = scenes[number]
        self._picture.update()
        self._idea.setText(LESSONS[technique].idea())
        self._text.setText(page.text)
        self._buttons.offer(
            [
                Choice(_("Previous"), partial(self._turn_to, number - 1), number > 0),
                Choice(_("Next"), partial(self._turn_to, number + 1), number < len(scenes) - 1),
            ]
        )
