"""The solving path: a map of the whole, and a list of its steps under a plot of their effort."""

from dataclasses import replace
from functools import partial
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QListWidget, QVBoxLayout, QWidget

from evolomino.deduce import Explanation, Step, explain
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cell, Marks
from evolomino.search import Verdict
from evolomino_gui.board.scene import Fall, Overlay
from evolomino_gui.frame.answers import no_solution
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import Answer, Inspector
from evolomino_gui.frame.steps.pages import StepPage, whole_pages
from evolomino_gui.frame.widgets import Choice
from evolomino_gui.setting.effort_plot import EffortPlot
from evolomino_gui.setting.gauge import Gauge
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.workspace import View, Workspace

# More rows of steps would push the step's own text out of the panel.
_ROWS_IN_VIEW = 6
# The map's strongest colour stands for at least this effort, so that an easy path looks easy.
_LEAST_HARD_EFFORT = 8
# A colour's strength is its share of the effort to this power. Below 1, middling steps stay
# visible beside a very hard one, at the cost of some contrast among the hardest.
_STRENGTH_POWER = 0.7


class _Decided(NamedTuple):
    """How the path decides one cell."""

    step_number: int
    effort: float
    is_square: bool


class SolvingPath(QWidget):
    """Row 0 is the map, and each other row a step."""

    def __init__(self, workspace: Workspace, commands: Commands, inspector: Inspector) -> None:
        super().__init__(inspector)
        self._workspace = workspace
        self._sheet = workspace.sheet
        self._inspector = inspector
        self._path = Explanation(Verdict.UNDECIDED, (), None)
        self._steps: list[Step] = []
        self._marks: list[Marks] = []
        self._row = 0
        self._page = 0
        self._plot = EffortPlot()
        self._gauge = Gauge()
        self._list = QListWidget()
        self._list.setAccessibleName(_("Steps"))
        self._list.setFixedHeight(self.fontMetrics().height() * _ROWS_IN_VIEW + 8)
        self._list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._list.currentRowChanged.connect(self._show)
        self._plot.chosen.connect(lambda number: self._show(number + 1))
        for key, turn in (("Left", -1), ("Right", 1)):
            shortcut = QShortcut(QKeySequence(key), self._list, partial(self._turn, turn))
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._gauge)
        column.addWidget(self._plot)
        column.addWidget(self._list)
        self.hide()
        commands.bind("path", self._ask, View.BOARD)

    def _ask(self) -> None:
        self._workspace.set_mode(Mode.EDIT)
        puzzle = self._sheet.puzzle
        self._inspector.ask(
            _("Solving as a person would"),
            lambda job: explain(puzzle, time_limit=job.time_limit, cancel=job.cancel),
            self._take,
        )

    def _take(self, path: Explanation) -> None:
        self._path = path
        self._steps = [step for step in path.steps if not step.routine]
        if path.verdict == Verdict.NONE:
            self._inspector.present(no_solution())
            return
        self._sheet.peek()
        self._gauge.show_level(path.grade, path.level)
        self._marks = list(
            accumulate(self._steps, lambda marks, step: step.applied_to(marks), initial=NO_MARKS)
        )
        with QSignalBlocker(self._list):
            self._list.clear()
            self._list.addItem(_("Map of the whole path"))
            self._list.addItems([f"{n}. {step.name}" for n, step in enumerate(self._steps, 1)])
        self._show(0)
        self._list.setFocus()

    def _pages(self, row: int) -> int:
        return len(self._pages_of(row)) if row else 1

    def _pages_of(self, row: int) -> list[StepPage]:
        return whole_pages(self._steps[row - 1], self._sheet.puzzle, self._marks[row - 1])

    def _turn(self, by: int) -> None:
        if 0 <= self._page + by < self._pages(self._row):
            self._show(self._row, self._page + by)
        elif 0 <= (row := self._row + by) <= len(self._steps):
            self._show(row, 0 if by > 0 else self._pages(row) - 1)

    def _show(self, row: int, page: int = 0) -> None:
        self._row = row
        self._page = page
        efforts = [step.effort for step in self._steps]
        with QSignalBlocker(self._list):
            self._list.setCurrentRow(row)
        self._plot.show_efforts(efforts, row - 1 if row else None)
        answer = self._step(row, page) if row else self._map()
        is_last = row == len(efforts)
        has_next = not is_last or page + 1 < self._pages(row)
        choices = [
            Choice(_("Previous"), partial(self._turn, -1), enabled=row > 0),
            Choice(_("Next"), partial(self._turn, 1), enabled=has_next),
            Choice(
                _("Hardest Step"),
                lambda: self._show(efforts.index(max(efforts)) + 1),
                enabled=bool(efforts),
            ),
        ]
        self._inspector.present(replace(answer, choices=[*choices, *answer.choices], panel=self))

    def _step(self, row: int, number: int) -> Answer:
        pages = self._pages_of(row)
        title = _("Step {number} of {count}").format(number=row, count=len(self._steps))
        if number:
            title = _("Step {number}: why, part {part} of {parts}").format(
                number=row, part=number, parts=len(pages) - 1
            )
        return Answer.of_page(title, pages[number])

    def _map(self) -> Answer:
        path = self._path
        if path.reason:
            answer = self._inspector.undecided(path.reason)
        elif path.grade:
            answer = Answer(_("This puzzle is {grade}").format(grade=path.grade.label))
        else:
            answer = Answer(
                _("Multiple solutions"), _("The path ends where nothing more is forced.")
            )
        legend = _(
            "A cell has the colour of its step in the plot. The stronger it is, the more effort "
            "it took."
        )
        return replace(answer, text=f"{answer.text} {legend}".strip(), overlay=self._falls())

    def _falls(self) -> Overlay:
        decided = _decided_cells(self._path)
        most = max([_LEAST_HARD_EFFORT, *(each.effort for each in decided.values())])
        falls = {
            cell: Fall(
                when=max(each.step_number - 1, 0) / max(len(self._steps), 1),
                effort=(each.effort / most) ** _STRENGTH_POWER,
                is_square=each.is_square,
            )
            for cell, each in decided.items()
        }
        numbers = {cell: each.step_number for cell, each in decided.items() if each.effort}
        return Overlay(falls=falls, numbers=numbers, marks=NO_MARKS)


def _decided_cells(path: Explanation) -> dict[Cell, _Decided]:
    """A cell's effort is that of its step, and of the steps before it that placed nothing.

    A routine step has no number of its own, and its cells cost nothing.
    """
    decided: dict[Cell, _Decided] = {}
    number = 0
    uncharged = 0.0
    for step in path.steps:
        uncharged += step.effort
        cells = step.squares | step.dots
        effort = 0.0
        if not step.routine:
            number += 1
            if cells:
                effort = uncharged
                uncharged = 0.0
        for cell in cells:
            decided[cell] = _Decided(number, effort, is_square=cell in step.squares)
    return decided
