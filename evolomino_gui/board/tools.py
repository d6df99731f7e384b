"""What a press does, by the tool in hand and by what is in the cell."""

from enum import StrEnum
from functools import partial

from evolomino import edits
from evolomino.puzzle import NO_COLOUR, NOTE_COLOURS, Cell, Marks, Puzzle
from evolomino_gui.board.gestures import (
    ArrowDrawing,
    BorderNoting,
    Edit,
    Gesture,
    Marking,
    Painting,
)
from evolomino_gui.workspace.sheet import Snapshot


class Tool(StrEnum):
    """The setter's."""

    AUTO = "auto"
    ARROW = "arrow"
    SHADE = "shade"
    GIVEN = "given"
    ERASE = "erase"
    SELECT = "select"
    SOLUTION = "solution"
    LOCK = "lock"


class Pen(StrEnum):
    """The player's."""

    MARK = "mark"
    BORDER = "border"
    COLOUR = "colour"


def playing_gesture(
    now: Snapshot, pen: Pen, cell: Cell, toward: Cell | None, *, secondary: bool, cycle: bool
) -> Gesture:
    """`toward` is the neighbour whose border is nearest to the press."""
    marks = now.attempt.marks
    if pen == Pen.BORDER:
        nearest = None
        if toward and toward in now.puzzle:
            nearest = min(cell, toward), max(cell, toward)
        return BorderNoting(nearest, partial(_next_border, own=not secondary, cycle=cycle))
    if pen == Pen.COLOUR:
        colour = dict(marks.notes.colours).get(cell, NO_COLOUR)
        return Painting.in_colour(NO_COLOUR if secondary or colour == NOTE_COLOURS else colour + 1)
    return Painting.of_marks(_next_mark(marks, cell, secondary=secondary, cycle=cycle))


def setting_gesture(
    now: Snapshot, tool: Tool, cell: Cell, *, secondary: bool, cycle: bool
) -> Gesture:
    puzzle = now.puzzle
    if tool == Tool.SOLUTION:
        marking = _next_mark(now.drawing.solution, cell, secondary=secondary, cycle=cycle)
        return Painting.of_solution(marking)
    if tool == Tool.LOCK:
        return Painting.of_locks(locking=not secondary and cell not in now.drawing.theme.locks)
    if tool == Tool.ERASE or (secondary and tool != Tool.AUTO):
        return Painting.eraser()
    if tool == Tool.GIVEN:
        return Painting.of_clues(_toggle_given(puzzle, cell))
    if secondary and cycle:
        return Painting.of_clues(_previous_clue(puzzle, cell))
    if tool == Tool.SHADE or secondary:
        return Painting.of_clues(_toggle_shading(puzzle, cell))
    if tool == Tool.ARROW:
        return ArrowDrawing(cell, edits.reverse_arrow)
    click = _next_clue if cycle else _toggle_given
    return ArrowDrawing(cell, lambda puzzle, cell: click(puzzle, cell)(puzzle, {cell}))


def _next_border(noted: bool | None, *, own: bool, cycle: bool) -> bool | None:
    """A note says whether two cells share a block. `own` is the note that this button makes."""
    if noted == own:
        return not own if cycle else None
    return None if cycle and noted is not None else own


def _next_mark(marks: Marks, cell: Cell, *, secondary: bool, cycle: bool) -> Marking:
    """A button draws its own mark or clears it. With `cycle`, the other mark comes between."""
    first: Marking = Marks.with_dots if secondary else Marks.with_squares
    second: Marking = Marks.with_squares if secondary else Marks.with_dots
    own, other = (marks.dots, marks.squares) if secondary else (marks.squares, marks.dots)
    if cell in own:
        return second if cycle else Marks.without
    return Marks.without if cycle and cell in other else first


def _toggle_given(puzzle: Puzzle, cell: Cell) -> Edit:
    if cell in puzzle.givens:
        return lambda puzzle, cells: edits.remove_clues(puzzle, puzzle.givens & cells)
    return edits.add_givens


def _toggle_shading(puzzle: Puzzle, cell: Cell) -> Edit:
    if cell in puzzle.shaded:
        return lambda puzzle, cells: edits.remove_clues(puzzle, puzzle.shaded & cells)
    return edits.shade


def _next_clue(puzzle: Puzzle, cell: Cell) -> Edit:
    if cell not in puzzle.clues:
        return edits.add_givens
    # Cycling past a given must not cut the arrow under it.
    if cell in puzzle.givens and cell not in puzzle.arrow_at:
        return edits.shade
    return edits.remove_clues


def _previous_clue(puzzle: Puzzle, cell: Cell) -> Edit:
    if cell in puzzle.givens:
        return edits.remove_clues
    return edits.add_givens if cell in puzzle.shaded or cell in puzzle.arrow_at else edits.shade
