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
from evolomino.generate.styles import Recipe
from evolomino.language import _
from evolomino.puzzle import Cells, Puzzle, cell_names
from evolomino.theme import Adds, Symmetry

# A filler is a chain of one square and two. It takes up room, and gives the player little to do.
_SQUARES_OF_A_FILLER = 3

# Solutions are drawn until they add up to this many cells, and the best is taken. More gives better
# ones, and each costs a search.
_CELLS_COMPARED = 500
_MOST_COMPARED = 6

# A flaw is a 2x2, or a square of a block beyond this size. Both need heaps of givens.
_LARGEST_PLEASANT_BLOCK = 9
# A square added to a block that the setter drew is worse, and counts as this many.
_FLAWS_OF_AN_ALTERED_BLOCK = 3
# A filler counts as its squares twice over, as the appeal has counted them once in its favour.
_FLAWS_OF_A_FILLER = 2 * _SQUARES_OF_A_FILLER
# Taken from the appeal, for the flaws as a share of the cells. A flaw weighs as an idle cell does.
_PENALTY_FOR_FLAWS = 2
# Added for each square of the average block, if large ones are wanted. It outweighs small flaws.
_BONUS_FOR_BLOCK_SIZE = 0.1
# In the style of one long chain, each of its blocks is worth a tenth of the board in squares.
_BONUS_FOR_A_BLOCK_OF_THE_CHAIN = 0.1


class DraftSolutions:
    """Solutions for one draft. Each try learns from the last which squares gave trouble."""

    def __init__(self, commission: Commission, random: Random, budget: Budget) -> None:
        self._commission = commission
        self._board = board = commission.board
        self._random = random
        self._budget = budget
        self._blocks_for_arrows = BlocksForArrows(commission, random, budget)
        self._recipe = _recipe_for(commission)
        self._outside = board.mask(commission.limits.clear)
        self._stranded = 0
        # With shading alone, a filler is the only chain that can be added.
        self.avoids_fillers = commission.theme.adds != Adds.SHADING

    def next_solution(self) -> tuple[Puzzle, Cells]:
        """The draft with its new arrows and walls, and the solution. It is the best of a few.

        Raises ObstacleError if they all fail, and HopelessError if every later try would too.
        """
        board, draft = self._board, self._commission.puzzle
        area = max((board.all & ~self._outside).bit_count(), 1)
        count = max(1, min(_CELLS_COMPARED // area, _MOST_COMPARED))
        canvases = []
        obstacles = []
        for _try in range(count):
            try:
                canvases.append(self._drawn_in_full())
            except ObstacleError as obstacle:
                obstacles.append(obstacle)
        if not canvases:
            raise obstacles[-1]
        best = max(canvases, key=lambda canvas: (not self._splits(canvas), self._worth(canvas)))
        # Locked cells, and those outside the selection, were walls only to keep the drawing out.
        best.walls = (best.walls & ~self._outside) | board.mask(draft.shaded)
        puzzle, solution = best.result()
        return replace(puzzle, givens=draft.givens), solution

    def _drawn_in_full(self) -> Canvas:
        commission, board = self._commission, self._board
        closed = self._outside & ~commission.squares
        canvas = Canvas(board, walls=board.mask(commission.puzzle.shaded) | closed)
        canvas.dots = board.mask(commission.marks.dots)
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
        self._stranded = add_arrows_for_squares(
            canvas, needs, commission.chains, self._random, self._budget
        )
        if outside := self._board.cells(self._stranded) - commission.within:
            message = _("Squares outside the selection still need an arrow. Select them too.")
            raise ObstacleError(message, outside)
        if cells := self._board.cells(self._stranded):
            message = _(
                "The search found no arrow for the square at {cell}. Move that square, or leave "
                "more room around it."
            )
            raise ObstacleError(message.format(cell=cell_names([min(cells)])), cells)

    def _fill_the_rest(self, canvas: Canvas) -> None:
        """As for a new puzzle, except that the setter's blocks may not grow."""
        commission, board, random = self._commission, self._board, self._random
        canvas.dots |= board.border(commission.drawn_blocks) & ~canvas.squares
        recipe, symmetry = self._recipe, commission.theme.symmetry
        fatten_blocks(canvas, random, most=recipe.fattening, slim=True)
        self._add_walls(canvas)
        self._fill_space(canvas)
        if commission.theme.adds == Adds.GIVENS or (
            symmetry != Symmetry.NONE and commission.theme.adds == Adds.BOTH
        ):
            leave_no_room_to_grow(canvas, random)

    def _add_walls(self, canvas: Canvas) -> None:
        """As many as the style still lacks where it is to draw."""
        commission, board = self._commission, self._board
        within = commission.within
        drawn_share = len(commission.puzzle.shaded & within) / max(len(within), 1)
        share = self._recipe.wall_share - drawn_share
        free = canvas.vacant & ~board.mask(commission.closed.to_shading)
        canvas.walls |= build_walls(board, share, commission.theme.symmetry, self._random, free)

    def _fill_space(self, canvas: Canvas) -> None:
        """Fillers that are to be avoided stay only if nothing else fits."""
        recipe, random = self._recipe, self._random
        # Fattening leaves the path of an arrow as it is.
        needed = canvas.on_arrows

        def remove_fillers() -> bool:
            """Returns whether there were any."""
            new = [arrow for arrow in canvas.arrows if not arrow.on_path & needed]
            fillers = list(filter(_is_filler, new))
            if len(fillers) == len(new):
                return False
            for arrow in fillers:
                canvas.remove(arrow)
            return bool(fillers)

        fill_space(canvas, recipe, random, self._budget)
        if self.avoids_fillers and remove_fillers():
            # Their room is offered to larger chains, and then to the blocks beside it.
            fill_space(canvas, recipe._replace(one_long_chain=False), random, self._budget)
            remove_fillers()
            fatten_blocks(canvas, random, most=1, slim=True)

    def _splits(self, canvas: Canvas) -> bool:
        paths = (arrow.on_path for arrow in canvas.arrows)
        return self._commission.is_chain_split(paths, canvas.squares)

    def _worth(self, canvas: Canvas) -> float:
        board, squares = self._board, canvas.squares
        drawn = self._commission.drawn_blocks
        sizes = [block.bit_count() for block in board.components(squares)]
        flaws = sum(max(size - _LARGEST_PLEASANT_BLOCK, 0) for size in sizes)
        flaws += board.two_by_twos(squares).bit_count()
        flaws += _FLAWS_OF_AN_ALTERED_BLOCK * (squares & board.border(drawn) & ~drawn).bit_count()
        if self.avoids_fillers:
            flaws += _FLAWS_OF_A_FILLER * sum(map(_is_filler, canvas.arrows))
        worth = appeal(canvas)
        if self._recipe.one_long_chain:
            most_blocks = max((len(arrow.blocks) for arrow in canvas.arrows), default=0)
            worth += _BONUS_FOR_A_BLOCK_OF_THE_CHAIN * most_blocks
        if self._commission.wants_large_blocks and sizes:
            worth += _BONUS_FOR_BLOCK_SIZE * squares.bit_count() / len(sizes)
        return worth - _PENALTY_FOR_FLAWS * flaws / board.all.bit_count()


def _recipe_for(commission: Commission) -> Recipe:
    recipe = commission.style.recipe
    if commission.theme.adds != Adds.SHADING:
        return recipe
    # Shading cannot force a square, so a chain with no given is unique only if it is the least.
    return recipe._replace(
        first_sizes=(1,),
        block_counts=(2,),
        longest_gap=2,
        fattening=0,
        one_long_chain=False,
        bare_ends=False,
    )


def _is_filler(arrow: PlacedArrow) -> bool:
    return arrow.squares.bit_count() == _SQUARES_OF_A_FILLER
