"""Filling empty space as a setter does: a block, its copy close by, a short arrow to join them."""

from functools import partial
from itertools import islice
from random import Random

from evolomino.budget import Budget
from evolomino.generate.solutions.canvas import Canvas, PlacedArrow, PlacedBlock, random_cell
from evolomino.generate.solutions.larger_blocks import fatten_blocks
from evolomino.generate.styles import Recipe
from evolomino.geometry.bitboard import first_bit, indices, last_index, shifted, union
from evolomino.geometry.copies import shifts_into
from evolomino.geometry.ways import way_through

# Trying more packs the board more tightly, and takes longer in proportion.
_ARROWS_COMPARED = 7
_PLACES_TRIED_FOR_A_COPY = 5
_LONG_ARROWS_TRIED = 60
# With more blocks, the one long arrow would leave no room for any other.
_MOST_BLOCKS_ON_A_LONG_ARROW = 9

# In squares. A higher cost gives shorter arrows, with their blocks closer together.
_COST_OF_AN_ARROW_CELL = 0.3
# In cells of room. It keeps a tiny arrow from winning just because it uses so little.
_ROOM_CHARGED_TO_ANY_ARROW = 2
# The most that chance adds to an arrow's worth. More varies the board, and packs it less well.
_LUCK_OF_AN_ARROW = 0.1

# For each end of an arrow. More hides the anchors better, and spends more cells on arrows.
_CHANCE_OF_A_BARE_END = 0.25
# That a new square may complete a 2x2. Thick blocks add variety, but need more givens.
_CHANCE_TO_THICKEN = 0.12
# That a new square goes on an end of its block. More gives snakes, and less gives branches.
_CHANCE_TO_WIND = 0.75


def fill_space(canvas: Canvas, recipe: Recipe, random: Random, budget: Budget) -> None:
    """Fill the board from one corner, so that each arrow is fitted against those before it."""
    board = canvas.board
    maker = _ArrowMaker(canvas, recipe, random)
    if recipe.one_long_chain and (longest := maker.long_arrow()):
        canvas.add(longest)
    from_the_bottom = random.random() < 1 / 2
    untried = canvas.vacant
    while untried:
        budget.check()
        corner = 1 << last_index(untried) if from_the_bottom else first_bit(untried)
        if best := maker.best_arrow_from(board.around(corner) & canvas.vacant):
            canvas.add(maker.with_bare_ends(best) if recipe.bare_ends else best)
        untried &= canvas.vacant & ~corner
    fatten_blocks(canvas, random, most=recipe.fattening, slim=True)


class _ArrowMaker:
    """It proposes arrows that fit the canvas, and does not add them."""

    def __init__(self, canvas: Canvas, recipe: Recipe, random: Random) -> None:
        self._canvas = canvas
        self._board = canvas.board
        self._recipe = recipe
        self._random = random

    def best_arrow_from(self, starts: int) -> PlacedArrow | None:
        """The best of a few whose first block has one of these cells."""
        random, recipe = self._random, self._recipe
        rated = []
        for attempt in range(_ARROWS_COMPARED):
            start = random_cell(random, starts)
            # One try has the smallest block, which may fit where no other does.
            size = random.choice(recipe.first_sizes[:1] if attempt == 0 else recipe.first_sizes)
            if arrow := self._arrow(start, size, random.choice(recipe.block_counts)):
                rated.append((self._worth(arrow), arrow))
        if not rated:
            return None
        _worth, best = max(rated, key=lambda pair: pair[0])
        return best

    def long_arrow(self) -> PlacedArrow | None:
        """The one with the most blocks among many tries, and then the shortest."""
        starts = indices(self._canvas.vacant)
        if not starts:
            return None
        arrows = []
        for _try in range(_LONG_ARROWS_TRIED):
            start = self._random.choice(starts)
            if arrow := self._arrow(start, first_size=1, most_blocks=_MOST_BLOCKS_ON_A_LONG_ARROW):
                arrows.append(arrow)
        return max(arrows, key=lambda arrow: (len(arrow.blocks), -len(arrow.path)), default=None)

    def with_bare_ends(self, arrow: PlacedArrow) -> PlacedArrow:
        """An arrow that always ended in blocks would give its first and last anchors away."""
        if (head := self._cell_beyond(arrow.path[-1], arrow)) is not None:
            arrow = PlacedArrow((*arrow.path, head), arrow.blocks)
        if (tail := self._cell_beyond(arrow.path[0], arrow)) is not None:
            blocks = tuple(block._replace(place=block.place + 1) for block in arrow.blocks)
            arrow = PlacedArrow((tail, *arrow.path), blocks)
        return arrow

    def _cell_beyond(self, end: int, arrow: PlacedArrow) -> int | None:
        """Now and then, a cell by which to lengthen the arrow at this end."""
        passable = self._canvas.passable & ~arrow.squares & ~arrow.on_path
        options = self._board.border(1 << end) & passable
        if options and self._random.random() < _CHANCE_OF_A_BARE_END:
            return random_cell(self._random, options)
        return None

    def _worth(self, arrow: PlacedArrow) -> float:
        """Squares for the room that is used up, and not too much arrow."""
        gain = arrow.squares.bit_count() - _COST_OF_AN_ARROW_CELL * len(arrow.path)
        used = (self._board.grown(arrow.squares) | arrow.on_path) & self._canvas.vacant
        luck = _LUCK_OF_AN_ARROW * self._random.random()
        return gain / (used.bit_count() + _ROOM_CHARGED_TO_ANY_ARROW) + luck

    def _arrow(self, start: int, first_size: int, most_blocks: int) -> PlacedArrow | None:
        """Its first block grows from the cell `start`. None if not even two blocks fit."""
        board = self._board
        vacant = self._canvas.vacant
        first = 1 << start
        while first.bit_count() < first_size and (square := self._new_square(first, vacant)):
            first |= square
        passable = self._canvas.passable & ~first
        anchors = first & board.border(passable)
        if not anchors:
            return None
        tail = random_cell(self._random, anchors)
        arrow = PlacedArrow((tail,), (PlacedBlock(first, place=0, shift=0),))
        while len(arrow.blocks) < most_blocks:
            vacant &= ~board.grown(arrow.blocks[-1].cells)
            longer = self._with_next_block(arrow, vacant, passable)
            if longer is None:
                break
            arrow = longer
            vacant &= ~arrow.on_path
            passable &= ~arrow.on_path & ~arrow.blocks[-1].cells
        return arrow if len(arrow.blocks) > 1 else None

    def _new_square(self, block: int, vacant: int) -> int:
        """As a mask, or 0 if none fits. Blocks wind more than they branch, and are seldom thick."""
        board, random = self._board, self._random

        def thickens(square: int) -> bool:
            return bool(board.two_by_twos((block | square) & board.around(square)))

        def is_at_an_end(square: int) -> bool:
            touched = board.border(square) & block
            return (board.border(touched) & block).bit_count() <= 1

        options = [1 << cell for cell in indices(board.border(block) & vacant & ~block)]
        if random.random() > _CHANCE_TO_THICKEN:
            options = [square for square in options if not thickens(square)]
        at_ends = [square for square in options if is_at_an_end(square)]
        if at_ends and random.random() < _CHANCE_TO_WIND:
            options = at_ends
        return random.choice(options) if options else 0

    def _with_next_block(
        self, arrow: PlacedArrow, vacant: int, passable: int
    ) -> PlacedArrow | None:
        """Copy the last block close by, add a square to it, and lead the arrow there."""
        board = self._board
        last = arrow.blocks[-1].cells
        head = arrow.path[-1]
        in_reach = board.spread(1 << head, passable, self._recipe.longest_gap) & vacant
        shifts = shifts_into(last, vacant, meeting=board.grown(in_reach))
        for shift in self._random.sample(shifts, min(len(shifts), _PLACES_TRIED_FOR_A_COPY)):
            copy = shifted(last, shift)
            # If the copy is just out of reach, the new square must be the anchor.
            square = self._new_square(copy, vacant if copy & in_reach else in_reach)
            if square and (way := self._way(head, copy | square, passable)):
                path = (*arrow.path, *way)
                block = PlacedBlock(copy | square, place=len(path) - 1, shift=shift)
                return PlacedArrow(path, (*arrow.blocks, block))
        return None

    def _way(self, head: int, block: int, passable: int) -> list[int]:
        """The cells after `head` on a shortest way to a random one of the block's squares."""
        board = self._board
        rings = list(islice(board.rings(1 << head, passable & ~block), self._recipe.longest_gap))
        anchors = board.border(union(rings)) & block
        if not anchors:
            return []
        any_of = partial(random_cell, self._random)
        anchor = any_of(anchors)
        beside = board.border(1 << anchor)
        steps = next(number for number, ring in enumerate(rings) if ring & beside)
        return [*way_through(board, rings[1 : steps + 1], beside, any_of), anchor]
