"""Picks the rows and columns of an answer key, and shows its code."""

import re

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QMouseEvent, QPixmap
from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QLabel, QLineEdit, QPushButton, QWidget

from evolomino.entry import Entry
from evolomino.language import _
from evolomino.publish.answer_key import MOST_LINES, AnswerKey
from evolomino.publish.layout import Layout
from evolomino.publish.verifying import only_solution
from evolomino.puzzle import Cells
from evolomino_gui.frame.jobs import Lane
from evolomino_gui.frame.widgets import Paragraph
from evolomino_gui.sharing.images import frame_of, image_of

# In pixels. A larger picture makes a line easier to click, and leaves the fields less room.
_PREVIEW = 250


class KeyPicker(QWidget):
    def __init__(self, entry: Entry, lane: Lane, limit: float | None) -> None:
        super().__init__()
        self._entry = entry
        self._lane = lane
        self._limit = limit
        self._solution: Cells | None = None
        self._picture = QLabel()
        self._instruction = Paragraph()
        self._code = QLineEdit(readOnly=True)
        self._picture.setFixedSize(_PREVIEW, _PREVIEW)
        self._picture.setAlignment(Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignLeft)
        rows_at_thirds = {entry.puzzle.rows // 3, entry.puzzle.rows * 2 // 3}
        self._rows = QLineEdit(_text_of(rows_at_thirds))
        self._columns = QLineEdit()
        self._copy = QPushButton(_("Copy Instruction and Code"), autoDefault=False)
        self._copy.clicked.connect(self._copy_text)
        form = QFormLayout()
        for label, field in (
            (_("Rows"), self._rows),
            (_("Columns"), self._columns),
            (_("Code"), self._code),
        ):
            field.setAccessibleName(label)
            form.addRow(label, field)
        form.addRow(self._instruction)
        form.addRow(self._copy)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._picture, 0, Qt.AlignmentFlag.AlignTop)
        layout.addLayout(form, 1)
        for field in (self._rows, self._columns):
            field.textChanged.connect(self._show)
        self._trouble = ""

    @property
    def key(self) -> AnswerKey:
        puzzle = self._entry.puzzle
        rows = _lines(self._rows.text(), puzzle.rows)[:MOST_LINES]
        return AnswerKey(
            rows, _lines(self._columns.text(), puzzle.columns)[: MOST_LINES - len(rows)]
        )

    def start(self) -> None:
        self._show()
        if self._solution is None:
            puzzle = self._entry.puzzle
            limit = self._limit
            self._lane.start(
                lambda job: only_solution(puzzle, limit, job.cancel), self._take, self._fail
            )

    def mousePressEvent(self, event: QMouseEvent) -> None:
        puzzle = self._entry.puzzle
        point = self._picture.mapFromParent(event.position().toPoint())
        box = frame_of(puzzle, Layout(pixels=_PREVIEW, key=self.key)).board
        if not box.contains(point):
            return
        if event.button() == Qt.MouseButton.RightButton:
            column = (point.x() - box.x()) * puzzle.columns // box.width()
            self._columns.setText(_text_of(set(self.key.columns) ^ {column}))
        else:
            row = (point.y() - box.y()) * puzzle.rows // box.height()
            self._rows.setText(_text_of(set(self.key.rows) ^ {row}))

    def _take(self, solution: Cells) -> None:
        self._solution = solution
        self._show()

    def _fail(self, message: str) -> None:
        self._trouble = message
        self._show()

    def _show(self) -> None:
        key = self.key
        ratio = self.devicePixelRatioF()
        image = image_of(self._entry, Layout(pixels=round(_PREVIEW * ratio), key=key))
        image.setDevicePixelRatio(ratio)
        self._picture.setPixmap(QPixmap.fromImage(image))
        self._code.setText(key.code(self._entry.puzzle, self._solution) if self._solution else "")
        self._instruction.say(
            self._trouble or (key.instruction() if key else _("Pick a row or a column."))
        )
        self._copy.setEnabled(bool(self._code.text()))

    def _copy_text(self) -> None:
        QGuiApplication.clipboard().setText(f"{self.key.instruction()}\n{self._code.text()}")


def _text_of(lines: set[int]) -> str:
    return ", ".join(str(line + 1) for line in sorted(lines))


def _lines(text: str, count: int) -> tuple[int, ...]:
    """Those that `text` names and the board has. People count from 1, and the result from 0."""
    named = {int(number) - 1 for number in re.findall(r"\d{1,3}", text)}
    return tuple(line for line in range(count) if line in named)
