"""Refill Selection: redraw a region and the chains that it cuts, and keep the rest.

A chain is taken out whole, with its arrow and givens, so that no stump is left. What remains is a
draft, which is finished within the cells that were cleared.
"""

from collections.abc import Iterable
from dataclasses import replace
from random import Random
from threading import Event

from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.edits import add_givens
from evolomino.errors import EvolominoError, ObstacleError
from evolomino.generate.finish import finished
from evolomino.generate.props import props_for_the_rest
from evolomino.generate.results import Proposal, grade_named, style_named
from evolomino.generate.solutions.commission import Commission
from evolomino.geometry.bitboard import Bitboard
from evolomino.language import _
from evolomino.puzzle import NO_MARKS, Cell, Cells, Marks, Puzzle, as_cells, cell_names
from evolomino.rules import is_solved
from evolomino.search.searching import Search
from evolomino.theme import NO_THEME, Adds, Symmetry, Theme


def refill_reach(
    puzzle: Puzzle, drawn: Marks, region: Cells, budget: Budget | None = None
) -> Cells:
    """All the cells that a refill may change: the region, and each chain with a cell in it.

    It answers at once if `drawn.squares` is a whole solution. Otherwise it has to search for one,
    which is work for the background, and raises StoppedError if the budget ends.
    """
    drawn = drawn.fitted_to(puzzle)
    solution = _solution_of(puzzle, drawn, budget or Budget())
    return _reach(puzzle, solution or drawn.squares, region)


def _reach(puzzle: Puzzle, known_squares: Cells, region: Cells) -> Cells:
    board = Bitboard(puzzle.rows, puzzle.columns)
    squares = board.mask(puzzle.givens | known_squares)
    selected = board.mask(cell for cell in region if cell in puzzle)
    reach = selected
    for arrow in map(board.mask, puzzle.arrows):
        chain = arrow | board.flood(arrow & squares, squares)
        if chain & selected:
            reach |= chain
    return board.cells(reach)


def refill(
    puzzle: Puzzle,
    region: Iterable[Cell],
    drawn: Marks = NO_MARKS,
    *,
    grade: str | None = None,
    seed: int = 0,
    theme: Theme = NO_THEME,
    style: str | None = None,
    time_limit: float | None = None,
    cancel: Event | None = None,
) -> Proposal:
    """A unique puzzle with other chains in the region. Locked clues stay.

    Raises ObstacleError if none is found, and StoppedError if cancelled or out of time.
    """
    selected = as_cells(region)
    _check_region(puzzle, selected)
    puzzle.check_holds(drawn.squares, drawn.dots)
    theme.symmetry.check_suits(puzzle.rows, puzzle.columns)
    theme = theme.fitted_to(puzzle)
    wanted, known_style = grade_named(grade), style_named(style)
    budget = Budget(time_limit, cancel)
    drawn = drawn.fitted_to(puzzle)
    solution = _solution_of(puzzle, drawn, budget)
    if solution is not None:
        drawn = Marks(solution, frozenset(puzzle.cells()) - solution)
    reach = _reach(puzzle, drawn.squares, selected)
    kept = drawn.without(reach)
    if solution is None:
        draft = _cleared(puzzle, reach, theme)
    else:
        draft = _cleared_but_for_props(puzzle, solution, reach, theme, wanted, budget)
        # A chain that stays must not grow into the reach.
        board = Bitboard(puzzle.rows, puzzle.columns)
        kept = kept.with_dots(board.cells(board.border(board.mask(kept.squares))) - kept.squares)

    def is_new(other: Puzzle, other_solution: Cells) -> bool:
        is_filled = other.arrows != draft.arrows
        return is_filled and (other.arrows != puzzle.arrows or other_solution != solution)

    commission = Commission(draft, kept.fitted_to(draft), theme, known_style, reach, wanted)
    try:
        return finished(commission, Random(f"refill {seed}"), budget, is_new)
    except ObstacleError as obstacle:
        if solution is None or obstacle.cells - reach:
            # It names a place outside, which tells the setter what else to select.
            raise
        message = _(
            "The search found no other arrows and blocks that fit here. Select a larger area."
        )
        raise ObstacleError(message, reach) from obstacle


def _check_region(puzzle: Puzzle, region: Cells) -> None:
    if not region:
        raise EvolominoError(_("No cells are selected. Select the part to draw again."))
    if outside := [cell for cell in region if cell not in puzzle]:
        message = _(
            "The region runs off this {width}x{height} board at {cell}. Choose a smaller region."
        )
        size = {"width": puzzle.columns, "height": puzzle.rows}
        raise EvolominoError(message.format(cell=cell_names([min(outside)]), **size))


def _solution_of(puzzle: Puzzle, drawn: Marks, budget: Budget) -> Cells | None:
    """One that agrees with `drawn`. None for a draft that has none."""
    if is_solved(puzzle, drawn.squares):
        return puzzle.givens | drawn.squares
    return next(Search(puzzle, budget, drawn).solutions(), None)


def _cleared(puzzle: Puzzle, reach: Cells, theme: Theme) -> Puzzle:
    """Shading stays if one of its images must, or if none could be added in its place."""
    free = reach - theme.locked
    shaded = puzzle.shaded
    if theme.adds != Adds.GIVENS:
        shaded &= theme.symmetry.completed(shaded - free, puzzle.rows, puzzle.columns)
    arrows = tuple(arrow for arrow in puzzle.arrows if not reach.issuperset(arrow))
    return replace(puzzle, arrows=arrows, shaded=shaded, givens=puzzle.givens - free)


def _cleared_but_for_props(
    puzzle: Puzzle,
    solution: Cells,
    reach: Cells,
    theme: Theme,
    wanted: Grade | None,
    budget: Budget,
) -> Puzzle:
    closed = theme.closed(puzzle)
    # With a symmetry, a new chain may come to lie on the image of any cell that needs shading.
    fenced = reach - closed.to_shading if theme.symmetry == Symmetry.NONE else frozenset()
    grade = wanted if wanted in (Grade.EASY, Grade.MEDIUM) else Grade.HARD
    props = props_for_the_rest(puzzle, solution, reach, fenced, grade, budget)
    draft = _cleared(puzzle, reach, replace(theme, locked=theme.locked | props))
    return add_givens(draft, (props & solution) - closed.to_givens)
