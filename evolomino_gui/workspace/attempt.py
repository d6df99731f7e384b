"""A player's attempt at a puzzle: marks, and the trial levels that they are nested in."""

from dataclasses import dataclass, replace

from evolomino.formats.json_text import Record, field, record
from evolomino.formats.native import (
    marks_from,
    marks_picture,
    notes_from,
    notes_record,
    seconds_from,
)
from evolomino.puzzle import NO_MARKS, Cell, Marks, Puzzle


@dataclass(frozen=True)
class Attempt:
    marks: Marks = NO_MARKS
    trials: tuple[Marks, ...] = ()
    """The marks as they stood when each open trial began."""
    revealed: bool = False
    """Whether Reveal Solution drew the marks."""
    began: float = 0.0
    """The clock's reading at the last restart, so that undoing a restart gives the time back."""

    def marked(self, marks: Marks) -> "Attempt":
        return replace(self, marks=marks)

    def was_helped_by(self, hinted_at: float | None) -> bool:
        """Whether a hint at that reading of the clock came after the restart that began it."""
        return hinted_at is not None and hinted_at >= self.began

    def begin_trial(self) -> "Attempt":
        return replace(self, trials=(*self.trials, self.marks))

    def reject_trial(self) -> "Attempt":
        if not self.trials:
            return self
        return replace(self, marks=self.trials[-1], trials=self.trials[:-1])

    def accept_trials(self) -> "Attempt":
        return replace(self, trials=())

    def trial_levels(self) -> dict[Cell, int]:
        """For each mark made in a trial, the level of that trial, from 1."""
        return {
            cell: level
            for level, before in enumerate(self.trials, 1)
            for cell in (self.marks.squares - before.squares) | (self.marks.dots - before.dots)
        }

    def to_record(self, puzzle: Puzzle) -> Record:
        return {
            "marks": marks_picture(puzzle, self.marks),
            "trials": [marks_picture(puzzle, marks) for marks in self.trials],
            "notes": [notes_record(puzzle, each.notes) for each in (self.marks, *self.trials)],
            "revealed": self.revealed,
            "began": self.began,
        }

    @classmethod
    def from_record(cls, puzzle: Puzzle, content: Record) -> "Attempt":
        pictures = [content.get("marks"), *field(content, "trials", list, [])]
        layers = [marks_from(puzzle, each if isinstance(each, list) else []) for each in pictures]
        for level, notes in enumerate(field(content, "notes", list, [])[: len(layers)]):
            layers[level] = layers[level].with_notes(notes_from(puzzle, record(notes)))
        return cls(
            marks=layers[0],
            trials=tuple(layers[1:]),
            revealed=bool(content.get("revealed")),
            began=seconds_from(content, "began"),
        )
