"""The setter's own solution: how it stands against the rules and against the puzzle."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QHBoxLayout, QPushButton

from evolomino.language import _, ngettext
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle, cell_name
from evolomino.rules import Rule, Violation, check
from evolomino_gui.board.scene import Overlay
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.answers import fault_overlay
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import ABOUT_DRAWING, Inspector
from evolomino_gui.frame.jobs import Lane
from evolomino_gui.frame.widgets import Choice, Remark, Tone, set_tone
from evolomino_gui.setting.live import LiveAnalysis
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.sheet import Change, Sheet
from evolomino_gui.workspace.workspace import View

# The longest broken rule needs this many in the narrowest panel.
_LINES = 3


class Appraisal(NamedTuple):
    text: str
    overlay: Overlay
    tone: Tone = Tone.PLAIN
    more: str = ""
    """For the tooltip."""


def appraise(puzzle: Puzzle, drawn: Marks, only_solution: Cells | None = None) -> Appraisal:
    violations = check(puzzle, drawn.squares, drawn.dots)
    # A block with no arrow is no fault in a draft: its arrow may be still to come.
    broken = [each for each in violations if each.broken and each.rule != Rule.NO_ANCHOR]
    if broken:
        # What the clues break by themselves is for the analysis to tell.
        of_clues = check(puzzle, ())
        broken = [each for each in broken if each not in of_clues]
    overlay = fault_overlay(puzzle, broken)
    fault = broken[0].message if broken else ""
    if only_solution and (wrong := (drawn.squares - only_solution) | (drawn.dots & only_solution)):
        text = ngettext(
            "Your solution differs from the puzzle's one solution in {count} cell.",
            "Your solution differs from the puzzle's one solution in {count} cells.",
            len(wrong),
        ).format(count=len(wrong))
        return Appraisal(text, replace(overlay, mistakes=wrong), Tone.BAD, fault)
    if broken:
        return Appraisal(_("In your solution: {fault}").format(fault=fault), overlay, Tone.BAD)
    if only_solution and violations:
        return Appraisal(_("Your solution is right so far."), overlay)
    if only_solution:
        return Appraisal(_("Your solution is the puzzle's one solution."), overlay, Tone.GOOD)
    if not violations:
        return Appraisal(_("Your solution obeys every rule."), overlay, Tone.GOOD)
    # The setter's own squares come before givens that they have not got to yet.
    first = min(
        violations,
        key=lambda each: (each.rule != Rule.GROWTH, each.cells.isdisjoint(drawn.squares)),
    )
    return Appraisal(_still_to_do(first), Overlay(related=first.cells), more=first.message)


def _still_to_do(violation: Violation) -> str:
    if violation.rule == Rule.TWO_BLOCKS:
        text = _("In your solution, the arrow at {cell} still needs two blocks.")
    elif violation.rule == Rule.GROWTH:
        text = _("In your solution, the block at {cell} is not yet the one before plus a square.")
    else:
        text = _("In your solution, the block at {cell} still needs an arrow.")
    return text.format(cell=cell_name(min(violation.cells)))


class MySolution(QObject):
    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        board: BoardView,
        inspector: Inspector,
        live: LiveAnalysis,
        lane: Lane,
    ) -> None:
        super().__init__(live)
        self._sheet = sheet
        self._commands = commands
        self._board = board
        self._inspector = inspector
        self._live = live
        self._lane = lane
        self._overlay: Overlay | None = None
        self._choice: Choice | None = None
        self._text = Remark(_LINES)
        self._text.setAccessibleName(_("My solution"))
        self._button = QPushButton()
        self._button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._button.clicked.connect(lambda: self._choice and self._choice.run())
        row = QHBoxLayout()
        row.addWidget(self._text, 1)
        row.addWidget(self._button, 0, Qt.AlignmentFlag.AlignTop)
        live.card.body.addLayout(row)
        self._button.hide()
        commands.bind("adopt_marks", self._adopt, View.EDIT, enabled=self._can_adopt)
        commands.bind(
            "clear_solution",
            partial(self._draw, NO_MARKS),
            View.EDIT,
            enabled=lambda: sheet.solution,
        )
        sheet.subscribe(self._follow)
        live.decided.connect(self._review)
        inspector.changed.connect(self._paint)

    def _can_adopt(self) -> bool:
        marks = self._sheet.played_marks
        return bool(marks) and marks != self._sheet.solution

    def _adopt(self) -> None:
        self._draw(self._sheet.played_marks)

    def _draw(self, marks: Marks) -> None:
        self._sheet.draw(self._sheet.now.drawing.with_solution(marks))

    def _follow(self, change: Change) -> None:
        if change & ABOUT_DRAWING:
            self._lane.cancel()
            self._overlay = None
            self._paint()
        if Change.SETTLED in change:
            self._review()

    def _review(self) -> None:
        sheet = self._sheet
        only = self._live.only_solution
        if sheet.mode != Mode.EDIT:
            return
        if drawn := sheet.solution:
            puzzle = sheet.puzzle
            self._lane.start(lambda _job: appraise(puzzle, drawn, only), self._show)
            return
        if sheet.concealed and (only or sheet.now.drawing.solution):
            text = _("The solution is hidden, so you can still play.")
            choice = Choice(_("Show Solution"), sheet.disclose)
        elif self._can_adopt():
            text = _("You can use your marks from Play as your solution.")
            choice = Choice(_("Use Marks"), self._commands["adopt_marks"].trigger)
        else:
            text = _("You can also start from a solution: press 7 and draw its blocks.")
            choice = None
        self._show(Appraisal(text, Overlay()), choice)

    def _show(self, appraisal: Appraisal, choice: Choice | None = None) -> None:
        self._overlay = appraisal.overlay if appraisal.overlay != Overlay() else None
        self._text.say(appraisal.text, appraisal.more)
        set_tone(self._text, appraisal.tone)
        self._choice = choice
        self._button.setText(choice.text if choice else "")
        self._button.setVisible(choice is not None)
        self._paint()

    def _paint(self) -> None:
        self._board.set_overlay(self, None if self._inspector.active else self._overlay)
