"""A suggested change of clues, shown before it is made. It is taken whole, or a clue at a time."""

from collections.abc import Sequence
from functools import partial

from evolomino.advice.stepwise_changes import changes_between
from evolomino.language import _
from evolomino.puzzle import Cells, Marks, Puzzle
from evolomino_gui.board.scene import Ghost, Overlay
from evolomino_gui.frame.inspector import ABOUT_DRAWING, Answer, Inspector
from evolomino_gui.frame.widgets import Choice
from evolomino_gui.workspace.sheet import Sheet


class Suggesting:
    def __init__(self, sheet: Sheet, inspector: Inspector) -> None:
        self._sheet, self._inspector = sheet, inspector

    def offer(
        self, title: str, text: str, after: Puzzle, solution: Cells, more: Sequence[Choice] = ()
    ) -> None:
        drawing = self._sheet.now.drawing
        before, changes = drawing.puzzle, changes_between(drawing.puzzle, after, drawing.theme)
        added, gone = after.clues - before.clues, before.clues - after.clues
        legend = [
            _("A bracketed square is to be given.") * bool(added & solution),
            _("A hatched cell is to be shaded.") * bool(added - solution),
            _("A crossed clue goes.") * bool(gone),
        ]
        choices = [Choice(_("Apply"), partial(self.apply, after, solution))]
        if len(changes) > 1:

            def take_one() -> None:
                self.apply(changes[0].puzzle, solution)
                self.offer(title, _("This is the rest of the suggestion."), after, solution)

            choices.append(Choice(_("Take One"), take_one))
            legend.append(_("Take One makes only the highlighted change."))
        overlay = Overlay(
            tried=(Ghost(frozenset(), gone),),
            focus=changes[0].cells if len(changes) > 1 else frozenset(),
            bracketed=added,
            new_shading=added - solution,
            marks=Marks(solution),
        )
        words = " ".join(filter(None, legend))
        self._inspector.present(
            Answer(title, f"{text}\n{words}", overlay, [*choices, *more]), ABOUT_DRAWING
        )

    def apply(self, puzzle: Puzzle, solution: Cells) -> None:
        drawing = self._sheet.now.drawing
        marks = Marks(solution, drawing.solution.dots - solution)
        self._sheet.draw(drawing.with_puzzle(puzzle).with_solution(marks))
