"""Symmetric drawing: whatever a gesture changes is changed in its images too."""

from itertools import pairwise

from evolomino import edits
from evolomino.puzzle import Cell, Cells, Puzzle
from evolomino.theme import Symmetry
from evolomino_gui.board.gestures import Gesture
from evolomino_gui.workspace.drawing import Drawing
from evolomino_gui.workspace.sheet import Snapshot

Step = tuple[Cell, Cell]


class Mirroring(Gesture):
    def __init__(self, gesture: Gesture, *, shading_only: bool) -> None:
        self._gesture = gesture
        self._shading_only = shading_only

    def press(self, now: Snapshot, cell: Cell) -> Snapshot:
        return self._mirrored(now, self._gesture.press(now, cell))

    def enter(self, now: Snapshot, left: Cell, cell: Cell) -> Snapshot:
        return self._mirrored(now, self._gesture.enter(now, left, cell))

    def release(self, now: Snapshot) -> Snapshot:
        return self._mirrored(now, self._gesture.release(now))

    def take_back(self) -> None:
        self._gesture.take_back()

    def _mirrored(self, before: Snapshot, after: Snapshot) -> Snapshot:
        return after.with_drawing(
            mirrored(before.drawing, after.drawing, shading_only=self._shading_only)
        )


def mirrored(before: Drawing, after: Drawing, *, shading_only: bool) -> Drawing:
    symmetry = after.theme.symmetry
    old = before.puzzle
    new = after.puzzle
    if symmetry == Symmetry.NONE:
        return after

    def images(cells: Cells) -> Cells:
        return symmetry.completed(cells, new.rows, new.columns)

    puzzle = edits.remove_clues(new, images(old.shaded - new.shaded) & new.shaded)
    puzzle = edits.shade(puzzle, images(new.shaded - old.shaded))
    if not shading_only:
        puzzle = edits.remove_clues(puzzle, images(old.givens - new.givens) & puzzle.givens)
        puzzle = edits.add_givens(puzzle, images(new.givens - old.givens))
        puzzle = _with_mirrored_steps(puzzle, symmetry, _steps(old), _steps(new))
    locked, were_locked = after.theme.locks, before.theme.locks
    locked = (locked - images(were_locked - locked)) | images(locked - were_locked)
    # A given that goes leaves its square only where the setter took it away.
    marks = after.solution.without(puzzle.clues)
    # A clue that goes takes its lock with it.
    return Drawing(puzzle, marks, after.theme).with_locked(locked - (new.clues - puzzle.clues))


def _steps(puzzle: Puzzle) -> set[Step]:
    return {step for arrow in puzzle.arrows for step in pairwise(arrow)}


def _with_mirrored_steps(
    puzzle: Puzzle, symmetry: Symmetry, old: set[Step], new: set[Step]
) -> Puzzle:
    """Where an arrow meets its own image, what the setter drew wins."""
    own = {frozenset(step) for step in old ^ new}
    for steps, edit in ((old - new, edits.remove_step), (new - old, edits.add_step)):
        for step in sorted(steps):
            starts, ends = (symmetry.images(cell, puzzle.rows, puzzle.columns) for cell in step)
            for image in zip(starts, ends, strict=True):
                if frozenset(image) not in own:
                    puzzle = edit(puzzle, *image)
    return puzzle
