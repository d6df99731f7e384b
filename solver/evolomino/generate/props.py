"""The cells of a part that is to be redrawn, on which the rest of the puzzle leans.

No square may lie beside a block of another arrow. So a block can rule out a cell for a chain that
stays, and without it that chain has a second solution. A *prop* is such a square, kept as a given.
It may also be a shaded cell that might not be free to shade again.
"""

from itertools import islice

from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.closure import followed
from evolomino.edits import erase
from evolomino.errors import ObstacleError
from evolomino.geometry.bitboard import Bitboard
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Marks, Puzzle, cell_names
from evolomino.search.searching import Search
from evolomino.search.shrinking import shrink


def props_for_the_rest(
    puzzle: Puzzle, solution: Cells, reach: Cells, fenced: Cells, grade: Grade, budget: Budget
) -> Cells:
    """A few cells of `reach`, with which the rest stays unique and needs no more guessing.

    The techniques up to `grade` still solve as much of it, or no refill could have that grade.
    The cells `fenced` are those of the reach that shading can keep the rest out of.
    Raises ObstacleError if the rest is not unique even now.
    """
    board = Bitboard(puzzle.rows, puzzle.columns)
    rest = erase(puzzle, reach)
    kept = board.mask(solution - reach)
    # No prop can stand in for a bare cell of an arrow, so those are left to chance.
    closed = fenced | (reach.intersection(puzzle.arrow_at) - solution)
    chains = dict(enumerate(board.flood(board.mask(arrow) & kept, kept) for arrow in rest.arrows))

    def ruled_out_by(props: list[Cell]) -> Marks:
        beside = board.cells(board.border(board.mask(solution.intersection(props))))
        return Marks(dots=closed.union(props, beside)).fitted_to(rest)

    def open_cells(props: list[Cell]) -> Cells:
        first, *others = islice(Search(rest, budget, ruled_out_by(props)).solutions(), 2)
        return first ^ others[0] if others else frozenset()

    def deduced(props: list[Cell]) -> tuple[int, int]:
        position = Position.of(rest, ruled_out_by(props), budget)
        at_the_grade = followed(position, grade, chains, board.all)
        with_no_guess = followed(at_the_grade, Grade.HARD, chains, board.all)
        return at_the_grade.squares, with_no_guess.squares

    beside_the_rest = board.grown(board.all & ~board.mask(closed | rest.shaded))
    props = sorted((solution | puzzle.shaded) & reach & board.cells(beside_the_rest))
    if cells := open_cells(props):
        message = _(
            "The puzzle has more than one solution outside the selection, at {cells}. "
            "Select those cells too, or make it unique first."
        )
        raise ObstacleError(message.format(cells=cell_names(sorted(cells))), cells)
    deduced_now = deduced(props)
    shrink(props, lambda fewer: not open_cells(fewer) and deduced(fewer) == deduced_now)
    return frozenset(props)
