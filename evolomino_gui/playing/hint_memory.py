"""What the hints of one game have shown so far."""

from dataclasses import dataclass, field
from typing import NamedTuple

from evolomino.deduce import Step
from evolomino.puzzle import NO_MARKS, Cell, Cells, Marks, Puzzle
from evolomino.rules import BlockMap
from evolomino_gui.frame.inspector import Answer
from evolomino_gui.frame.widgets import Choice


class Stage(NamedTuple):
    """A hint on show, and what asking for a hint again does."""

    answer: Answer
    onward: Choice
    marks: Marks
    """Those that it was given for."""


@dataclass
class HintMemory:
    stage: Stage | None = None
    last_step: Step | None = None
    """The next hint does not prove its premises again."""
    owners: dict[Cell, Cells] = field(default_factory=dict)
    """By anchor, the squares that hints have shown to belong to its block."""
    _rests_on: Marks = NO_MARKS

    def note_applied(self, step: Step, marks: Marks) -> None:
        self.last_step = step
        self._rests_on = marks
        self.owners.update(step.owners)
        for each in (*step.premises, step):
            self.owners.update(each.claims)

    def follow(self, puzzle: Puzzle, marks: Marks) -> None:
        """Forget what rested on a mark that has gone, and owners that are joined by now."""
        if not (self._rests_on.squares <= marks.squares and self._rests_on.dots <= marks.dots):
            self.last_step = None
            self.owners = {}
            self._rests_on = NO_MARKS
        if self.owners:
            block_at = BlockMap(puzzle, marks.squares).block_at
            apart = {
                anchor: cells - block_at.get(anchor, cells) for anchor, cells in self.owners.items()
            }
            self.owners = {anchor: cells for anchor, cells in apart.items() if cells}
