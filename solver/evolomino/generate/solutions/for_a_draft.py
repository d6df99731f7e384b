"""A whole solution for a draft: blocks for its arrows, arrows for its squares, and the rest."""

from dataclasses import replace
from random import Random

from evolomino.budget import Budget
from evolomino.errors import ObstacleError
from evolomino.generate.solutions.appeal import appeal
from evolomino.generate.solutions.arrows_for_space import fill_space
from evolomino.generate.solutions.arrows_for_squares import add_arrows_for_squares
from evolomino.generate.solutions.blocks_for_arrows import BlocksForArrows
from evolomino.generate.solutions.canvas import Canvas, PlacedArrow
from evolomino.generate.solutions.commission import Commission
from evolomino.generate.solutions.larger_blocks import fatten_blocks, leave_no_room_to_grow
from evolomino.generate.solutions.new_arrow import Needs
from evolomino.generate.solutions.walls import build_walls
from evolomino.generate.styles import Style
from evolomino.language import _
from evolomino.puzzle import Cells, Puzzle, cell_names
from evolomino.theme import Symmetry

_RECIPE = Style.CLASSIC.recipe

# Solutions are drawn until they add up to this many cells, and the best is taken. More gives better
# ones, and each costs a search.
_CELLS_COMPARED = 500
_MOST_COMPARED = 6

# A flaw is a 2x2, or a square of a block beyond this size. Both need heaps of givens.
_LARGEST_PLEASANT_BLOCK = 9
# A square added to a block that the setter drew is worse, and counts as this many.
_FLAWS_OF_AN_ALTERED_BLOCK = 3
# Taken from the appeal, for the flaws as a share of the cells. A flaw weighs as an idle cell does.
_PENALTY_FOR_FLAWS = 2
# Added for each square of the average block, if large ones are wanted. It outweighs small flaws.
_BONUS_FOR_BLOCK_SIZE = 0.1


class DraftSolutions:
    """Solutions for one draft. Each try learns from the last which squares gave trouble."""

    def __init__(self, commission: Commission, random: Random, budget: Budget) -> None:
        self._commission = commission
        self._board = board = commission.board
        self._random = random
        self._budget = budget
        self._blocks_for_arrows = BlocksForArrows(commission, random, budget)
        self._outside = board.all & ~board.mask(commission.within)
        self._stranded = 0

    def next_solution(self) -> tuple[Puzzle, Cells]:
        """The draft with its new arrows and walls, and the solution. It is the best of a few.

        Raises ObstacleError if they all fail, and HopelessError if every later try would too.
        """
        board, draft = self._board, self._commission.puzzle
        count = max(1, min(_CELLS_COMPARED // board.all.bit_count(), _MOST_COMPARED))
        canvases = []
        obstacles = []
        for _try in range(count):
            try:
                canvases.append(self._drawn_in_full())
            except ObstacleError as obstacle:
                obstacles.append(obstacle)
        if not canvases:
            raise obstacles[-1]
        best = max(canvases, key=self._worth)
        # The cells outside the selection were walls only to keep the drawing out.
        best.walls = (best.walls & ~self._outside) | board.mask(draft.shaded)
        puzzle, solution = best.result()
        return replace(puzzle, givens=draft.givens), solution

    def _drawn_in_full(self) -> Canvas:
        commission, board = self._commission, self._board
        closed = self._outside & ~commission.squares
        canvas = Canvas(board, walls=board.mask(commission.puzzle.shaded) | closed)
        canvas.dots = board.mask(commission.drawn.dots)
        self._add_drawn_arrows(canvas)
        self._add_arrows_for_squares(canvas)
        self._fill_the_rest(canvas)
        return canvas

    def _add_drawn_arrows(self, canvas: Canvas) -> None:
        board = self._board
        squares = self._blocks_for_arrows.next_squares(self._stranded)
        for arrow in self._commission.puzzle.arrows:
            path = [board.index(cell) for cell in arrow]
            anchors = [1 << cell for cell in path if squares & (1 << cell)]
            blocks = [board.flood(anchor, squares) for anchor in anchors]
            canvas.add(PlacedArrow.through(path, blocks))

    def _add_arrows_for_squares(self, canvas: Canvas) -> None:
        """Raises ObstacleError if any are left stranded."""
        commission = self._commission
        needs = Needs(commission.squares, commission.drawn_blocks, closed=self._outside)
        self._stranded = add_arrows_for_squares(canvas, needs, self._random, self._budget)
        if outside := self._board.cells(self._stranded & self._outside):
            raise ObstacleError(_("Squares outside the selection still need an arrow."), outside)
        if cells := self._board.cells(self._stranded):
            message = _("No arrow with two blocks was found that takes in the square at {cell}.")
            raise ObstacleError(message.format(cell=cell_names([min(cells)])), cells)

    def _fill_the_rest(self, canvas: Canvas) -> None:
        """As for a new puzzle, except that the setter's blocks may not grow."""
        commission, board, random = self._commission, self._board, self._random
        canvas.dots |= board.border(commission.drawn_blocks) & ~canvas.squares
        fatten_blocks(canvas, random, most=_RECIPE.fattening, slim=True)
        wall_share = _RECIPE.wall_share - canvas.share(board.mask(commission.puzzle.shaded))
        canvas.walls |= build_walls(board, wall_share, commission.symmetry, random, canvas.vacant)
        fill_space(canvas, _RECIPE, random, self._budget)
        if commission.symmetry != Symmetry.NONE:
            leave_no_room_to_grow(canvas, random)

    def _worth(self, canvas: Canvas) -> float:
        board, squares = self._board, canvas.squares
        drawn = self._commission.drawn_blocks
        sizes = [block.bit_count() for block in board.components(squares)]
        flaws = sum(max(size - _LARGEST_PLEASANT_BLOCK, 0) for size in sizes)
        flaws += board.two_by_twos(squares).bit_count()
        flaws += _FLAWS_OF_AN_ALTERED_BLOCK * (squares & board.border(drawn) & ~drawn).bit_count()
        worth = appeal(canvas)
        if self._commission.wants_large_blocks and sizes:
            worth += _BONUS_FOR_BLOCK_SIZE * squares.bit_count() / len(sizes)
        return worth - _PENALTY_FOR_FLAWS * flaws / board.all.bit_count()
