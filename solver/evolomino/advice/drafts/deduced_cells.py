"""What a solver could deduce from a draft so far, in time to keep up with the setter.

Givens that wait for an arrow are set aside. That only adds solutions, so what is deduced holds.
"""

from dataclasses import replace

from evolomino.advice.forced import Forced
from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.leads import simplest_leads
from evolomino.geometry.bitboard import union
from evolomino.puzzle import NO_MARKS, Cell, Cells, Puzzle

# A glance at a board with more arrows than this takes in only those within `_STEPS_AT_A_GLANCE` of
# the last edit. Higher values deduce more in the first answer, and delay it.
_ARROWS_AT_A_GLANCE = 24
_STEPS_AT_A_GLANCE = 8


def deduced(
    puzzle: Puzzle, waiting: Cells, budget: Budget, near: Cell | None = None
) -> Forced | None:
    """The cells that the techniques decide, or None if they come to a contradiction.

    With `near`, it is only a glance: the easier techniques, around that cell.
    """
    position = Position.of(replace(puzzle, givens=puzzle.givens - waiting), NO_MARKS, budget)
    board = position.board
    grade = Grade.MEDIUM if near else Grade.HARD
    if near and len(puzzle.arrows) > _ARROWS_AT_A_GLANCE:
        position = position.looking_at(position.arrows_near(board.mask([near]), _STEPS_AT_A_GLANCE))
    while found := simplest_leads(position, grade):
        if any(lead.finding.fails for lead in found):
            return None
        position = position.after(lead.finding for lead in found)
    squares = board.cells(position.squares) | waiting
    rooms = union(block.room for block in position.blocks.values())
    return Forced(squares, board.cells(board.all & ~rooms) - squares)
