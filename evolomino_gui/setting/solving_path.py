"""The solving path: a map of the whole, and a list of its steps under a plot of their effort."""

from dataclasses import replace
from functools import partial
from itertools import accumulate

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
from evolomino_gui.frame.step_pages import page_count, step_pages
from evolomino_gui.frame.widgets import Choice
from evolomino_gui.setting.effort_plot import EffortPlot
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.workspace import View, Workspace

_ROWS_IN_VIEW = 6
# Below this, a path's hardest step is not shown as hard.
_LEAST_HARD_EFFORT = 8


class SolvingPath(QWidget):
    """Row 0 is the map, and each other row a step."""

    def __init__(self, workspace: Workspace, commands: Commands, inspector: Inspector) -> None:
        super().__init__(inspector)
        self._workspace, self._sheet = workspace, workspace.sheet
        self._inspector = inspector
        self._path = Explanation(Verdict.UNDECIDED, (), None)
        self._steps: list[Step] = []
        self._marks: list[Marks] = []
        self._row = self._page = 0
        self._plot, self._list = EffortPlot(), QListWidget()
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
        self._path, self._steps = path, [step for step in path.steps if not step.routine]
        if path.verdict == Verdict.NONE:
            self._inspector.present(no_solution())
            return
        self._sheet.peek()
        self._marks = list(
            accumulate(self._steps, lambda marks, step: step.applied_to(marks), initial=NO_MARKS)
        )
        with QSignalBlocker(self._list):
            self._list.clear()
            self._list.addItem(_("Map of the whole path"))
            self._list.addItems(
                [f"{n}. {step.name}  ({step.effort:.1f})" for n, step in enumerate(self._steps, 1)]
            )
        self._show(0)
        self._list.setFocus()

    def _pages(self, row: int) -> int:
        return page_count(self._steps[row - 1]) if row else 1

    def _turn(self, by: int) -> None:
        if 0 <= self._page + by < self._pages(self._row):
            self._show(self._row, self._page + by)
        elif 0 <= (row := self._row + by) <= len(self._steps):
            self._show(row, 0 if by > 0 else self._pages(row) - 1)

    def _show(self, row: int, page: int = 0) -> None:
        self._row, self._page, efforts = row, page, [step.effort for step in self._steps]
        with QSignalBlocker(self._list):
            self._list.setCurrentRow(row)
        self._plot.show_efforts(efforts, row - 1 if row else None)
        answer, is_last = self._step(row, page) if row else self._map(), row == len(efforts)
        choices = [
            Choice(_("Previous"), partial(self._turn, -1), row > 0),
            Choice(_("Next"), partial(self._turn, 1), not is_last or page + 1 < self._pages(row)),
            Choice(
                _("Hardest Step"),
                lambda: self._show(efforts.index(max(efforts)) + 1),
                bool(efforts),
            ),
        ]
        self._inspector.present(replace(answer, choices=[*choices, *answer.choices], panel=self))

    def _step(self, row: int, number: int) -> Answer:
        marks = self._marks[row - 1]
        pages = step_pages(self._steps[row - 1], self._sheet.puzzle, marks)
        title = _("Step {number} of {count}").format(number=row, count=len(self._steps))
        title += f" ({number + 1}/{len(pages)})" * (len(pages) > 1)
        return Answer(title, pages[number].text, replace(pages[number].overlay, marks=marks))

    def _map(self) -> Answer:
        path = self._path
        if path.reason:
            answer = self._inspector.undecided(path.reason)
        elif path.grade:
            answer = Answer(
                _("{grade}, rating {rating}").format(grade=path.grade.label, rating=path.rating)
            )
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
        """A cell is charged with the steps that led up to it and placed nothing."""
        found, number, spent = dict[Cell, tuple[int, float, bool]](), 0, 0.0
        for step in self._path.steps:
            number, spent = number + (not step.routine), spent + step.effort
            if cells := step.squares | step.dots:
                found |= {
                    cell: (number, spent * (not step.routine), cell in step.squares)
                    for cell in cells
                }
                spent *= step.routine
        most = max([_LEAST_HARD_EFFORT, *(effort for _number, effort, _square in found.values())])
        falls = {
            cell: Fall(
                max(number - 1, 0) / max(len(self._steps), 1), (effort / most) ** 0.7, is_square
            )
            for cell, (number, effort, is_square) in found.items()
        }
        numbers = {cell: number for cell, (number, effort, _square) in found.items() if effort}
        return Overlay(falls=falls, numbers=numbers, marks=NO_MARKS)
