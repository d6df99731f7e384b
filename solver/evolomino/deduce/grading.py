"""How far each grade's techniques get, for the generator. It keeps no steps, and so is quick."""

from evolomino.budget import Budget
from evolomino.deduce.step import Grade
from evolomino.deduce.techniques import findings
from evolomino.deduce.view import View
from evolomino.deduce.what_if import ROUNDS, Trial, busy_cells
from evolomino.geometry.bitboard import indices
from evolomino.puzzle import NO_MARKS, Cell, Cells, Puzzle


def grade_of(puzzle: Puzzle, solution: Cells, budget: Budget) -> Grade:
    """The lowest grade whose techniques draw every square of a unique puzzle."""
    view = View.of(puzzle, NO_MARKS, budget)
    squares = view.board.mask(solution)
    for grade in (Grade.EASY, Grade.MEDIUM, Grade.HARD):
        view = _advanced(view, squares, grade, squares)
        if view.squares == squares:
            return grade
    return Grade.EXPERT


def yields_to(puzzle: Puzzle, solution: Cells, grade: Grade, cell: Cell, budget: Budget) -> bool:
    """Whether the techniques up to `grade` decide `cell`."""
    view = View.of(puzzle, NO_MARKS, budget)
    goal = view.board.mask([cell])
    return not _advanced(view, view.board.mask(solution), grade, goal).open & goal


def _advanced(view: View, solution: int, grade: Grade, goal: int) -> View:
    """The position once `goal` is decided, or the techniques are stuck."""
    tried = 0
    progress_since_tried = False
    while (view := _exhausted(view, grade, goal)).open & goal and grade in ROUNDS:
        untried = busy_cells(view) & ~tried
        if not untried:
            if not progress_since_tried:
                break
            tried, progress_since_tried = 0, False
            continue
        rings = view.board.rings(goal & view.open, view.board.all)
        for cell in (1 << index for ring in rings for index in indices(ring & untried)):
            tried |= cell
            # A true supposition breaks no rule, so skipping it saves time and changes nothing.
            if Trial(view, cell & ~solution, cell & solution).fails_within(ROUNDS[grade]):
                view, progress_since_tried = view.after(cell & solution, cell & ~solution), True
                break
    return view


def _exhausted(view: View, grade: Grade, goal: int) -> View:
    """Apply the direct techniques in batches, the dear ones only when the cheap ones are stuck."""
    while view.open & goal:
        squares = dots = 0
        batch_grade = None
        for technique, finding in findings(view, grade):
            if batch_grade not in (None, technique.grade):
                break
            batch_grade = technique.grade
            squares, dots = squares | finding.squares, dots | finding.dots
        if batch_grade is None:
            break
        view = view.after(squares, dots)
    return view
