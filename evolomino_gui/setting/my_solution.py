"""The setter's own solution: how it stands against the rules and against the puzzle."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QObject

from evolomino.language import _, ngettext
from evolomino.puzzle import NO_MARKS, Cells, Marks, Puzzle
from evolomino.rules import Rule, check
from evolomino_gui.board.scene import Overlay
from evolomino_gui.board.view import BoardView
from evolomino_gui.frame.answers import fault_overlay
from evolomino_gui.frame.commands import Commands
from evolomino_gui.frame.inspector import ABOUT_DRAWING, Inspector
from evolomino_gui.frame.jobs import Lane
from evolomino_gui.frame.side_panel import SidePanel
from evolomino_gui.frame.widgets import (
    Buttons,
    Card,
    Choice,
    Paragraph,
    Tone,
    set_tone,
)
from evolomino_gui.setting.live import LiveAnalysis
from evolomino_gui.workspace.document import Mode
from evolomino_gui.workspace.sheet import Change, Sheet
from evolomino_gui.workspace.workspace import View


class Appraisal(NamedTuple):
    text: str
    overlay: Overlay
    tone: Tone = Tone.PLAIN


def appraise(puzzle: Puzzle, drawn: Marks, only_solution: Cells | None = None) -> Appraisal:
    violations = check(puzzle, drawn.squares, drawn.dots)
    # A block with no arrow is no fault in a draft: its arrow may be still to come.
    broken = [each for each in violations if each.broken and each.rule != Rule.NO_ANCHOR]
    if broken:
        # What the clues break by themselves is for the analysis to tell.
        of_clues = check(puzzle, ())
        broken = [each for each in broken if each not in of_clues]
    overlay = fault_overlay(puzzle, broken)
    texts = [each.message for each in broken[:1]]
    if only_solution and (wrong := (drawn.squares - only_solution) | (drawn.dots & only_solution)):
        overlay = replace(overlay, mistakes=wrong)
        text = ngettext(
            "It differs from the puzzle's one solution in {count} cell.",
            "It differs from the puzzle's one solution in {count} cells.",
            len(wrong),
        )
        texts.append(text.format(count=len(wrong)))
    if texts:
        return Appraisal(" ".join(texts), overlay, Tone.BAD)
    if not violations:
        text = _("It is the puzzle's one solution.") if only_solution else _("It obeys every rule.")
        return Appraisal(text, overlay, Tone.GOOD)
    # The setter's own squares come before givens that they have not got to yet.
    first = min(
        violations,
        key=lambda each: (each.rule != Rule.GROWTH, each.cells.isdisjoint(drawn.squares)),
    )
    text = _("It is not finished. Outlined: {reason}").format(reason=first.message)
    return Appraisal(text, Overlay(related=first.cells))


class MySolution(QObject):
    def __init__(
        self,
        sheet: Sheet,
        commands: Commands,
        side: SidePanel,
        board: BoardView,
        inspector: Inspector,
        live: LiveAnalysis,
        lane: Lane,
    ) -> None:
        super().__init__(side)
        self._sheet = sheet
        self._commands = commands
        self._board = board
        self._inspector = inspector
        self._live = live
        self._lane = lane
        self._overlay: Overlay | None = None
        self._text = Paragraph()
        self._buttons = Buttons()
        self._card = Card(_("My solution"), self._text, self._buttons)
        side.add("my_solution", self._card)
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
        adopt = [self._commands.choice("adopt_marks")] if self._can_adopt() else []
        if sheet.concealed and (only or sheet.now.drawing.solution):
            text = _("The solution is hidden, in case you mean to solve this puzzle.")
            choices = [Choice(_("Show Solution"), sheet.disclose)]
        else:
            text = _("Draw the solution that you want, and then the clues that force it.")
            choices = [Choice(_("Draw It"), self._commands["tool_solution"].trigger)]
        self._show(Appraisal(text, Overlay()), *choices, *adopt)

    def _show(self, appraisal: Appraisal, *choices: Choice) -> None:
        self._overlay = appraisal.overlay if appraisal.overlay != Overlay() else None
        self._text.say(appraisal.text)
        self._buttons.offer(choices)
        set_tone(self._card, appraisal.tone)
        self._paint()

    def _paint(self) -> None:
        self._board.set_overlay(self, None if self._inspector.active else self._overlay)
