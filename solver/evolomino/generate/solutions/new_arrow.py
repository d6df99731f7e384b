"""One new arrow for a group of squares that has none.

The group becomes a block. Copies of it are then added, a square larger towards the head and a
square smaller towards the tail, for as long as they take in other squares that wait for an arrow.
"""

from collections.abc import Iterator
from functools import partial
from itertools import islice
from random import Random
from typing import NamedTuple

from evolomino.generate.solutions.canvas import Canvas, PlacedArrow, random_cell
from evolomino.geometry.bitboard import indices, mask_of, shifted, union
from evolomino.geometry.copies import shifts_into
from evolomino.geometry.ways import shortest_way

# In steps from one anchor to the next. Longer gaps reach more squares, with arrows that ramble.
_LONGEST_GAP = 4
# Blocks that the setter drew cannot be moved closer, so their arrow has to go further.
_LONGEST_EXACT_GAP = 9

# Sketching stops when this many arrows are found, or after this many tries. More finds better
# arrows in tight places, and takes longer to give up.
_ARROWS_COMPARED = 6
_ARROWS_TRIED = 24
# With no square to add, tries differ only in which end they extend first.
_EXACT_ARROWS_TRIED = 2
# The best places for the next block may be out of the arrow's reach. Each costs a search for a way.
_PLACES_TRIED = 6

# Larger first blocks join more givens, and their copies are harder to place.
_MOST_SQUARES_ADDED = 3
# That an added square is one which joins another waiting given, so that fewer arrows are needed.
_CHANCE_TO_JOIN = 0.7
# Beyond these an arrow takes over the board, and its blocks need heaps of givens.
_LARGEST_FIRST_BLOCK = 24
_MOST_BLOCKS = 12

# An arrow or a block gains 1 for each waiting square that it takes in. Against that stand:
# each other square, which is cheap unless it alters what the setter drew;
_COST_OF_A_NEW_SQUARE = 0.05
_COST_OF_A_NEW_SQUARE_WITH_DRAWN = 0.6
# each cell of a whole arrow, and each step to the next block, which keep arrows short.
_COST_OF_AN_ARROW_CELL = 0.05
_COST_OF_A_STEP = 0.15
# The most that chance adds. It varies the tries, and is too little to outweigh a waiting square.
_LUCK = 0.3


class Needs(NamedTuple):
    squares: int
    """All of these need an arrow. Those that are not on the canvas yet are *waiting*."""
    drawn: int
    """Those among them that the setter drew as blocks, which are best left as they are."""
    closed: int
    """No new arrow enters these cells."""


class _Sketch(NamedTuple):
    """An arrow in the making. With one block it has no path, as any square may be the anchor."""

    blocks: tuple[int, ...]
    path: tuple[int, ...] = ()


class ArrowSketcher:
    """It serves for the canvas as it stands, and does not change it."""

    def __init__(self, canvas: Canvas, needs: Needs, random: Random, *, exact: bool) -> None:
        """An `exact` arrow joins waiting squares as they are, and adds none."""
        self._canvas = canvas
        self._board = canvas.board
        self._needs = needs
        self._waiting = needs.squares & ~canvas.squares
        self._random = random
        self._exact = exact
        self._longest_gap = _LONGEST_EXACT_GAP if exact else _LONGEST_GAP

    def arrow_for(self, group: int) -> PlacedArrow | None:
        """The best of a few arrows that take in this connected group of waiting squares."""
        sketches = []
        for attempt in range(_EXACT_ARROWS_TRIED if self._exact else _ARROWS_TRIED):
            # A block that the setter drew grows only after a fair trial as it is.
            stays = self._exact or (group & self._needs.drawn and attempt < _ARROWS_COMPARED)
            sketch = self._sketch(group if stays else self._enlarged(group))
            if sketch.path:
                sketches.append(sketch)
            if len(sketches) == _ARROWS_COMPARED:
                break
        if not sketches:
            return None

        def worth(sketch: _Sketch) -> float:
            return self._worth(union(sketch.blocks)) - _COST_OF_AN_ARROW_CELL * len(sketch.path)

        best = max(sketches, key=worth)
        return PlacedArrow.through(best.path, best.blocks)

    def _worth(self, squares: int) -> float:
        taken_in = (squares & self._waiting).bit_count()
        new = squares.bit_count() - taken_in
        has_drawn = squares & self._needs.drawn
        cost = _COST_OF_A_NEW_SQUARE_WITH_DRAWN if has_drawn else _COST_OF_A_NEW_SQUARE
        return taken_in - cost * new + _LUCK * self._random.random()

    def _enlarged(self, block: int) -> int:
        """With up to a few more squares, and any waiting squares that those touch."""
        board, random = self._board, self._random
        vacant = self._canvas.vacant
        for _square in range(random.randint(0, _MOST_SQUARES_ADDED)):
            options = board.border(block) & vacant & ~block
            joining = options & board.border(self._waiting & ~block & ~self._needs.drawn)
            if joining and random.random() < _CHANCE_TO_JOIN:
                options = joining
            if options:
                larger = board.flood(block | (1 << random_cell(random, options)), self._waiting)
                if larger.bit_count() <= _LARGEST_FIRST_BLOCK:
                    block = larger
        return block

    def _sketch(self, block: int) -> _Sketch:
        """As far as it goes at one end, and then at the other."""
        sketch = _Sketch((block,))
        for at_head in self._random.sample((True, False), 2):
            while len(sketch.blocks) < _MOST_BLOCKS:
                longer = self._extended(sketch, at_head)
                if longer is None:
                    break
                sketch = longer
        return sketch

    def _extended(self, sketch: _Sketch, at_head: bool) -> _Sketch | None:
        """With one more block at this end, if it needs one or that takes in a waiting square."""
        board, gap = self._board, self._longest_gap
        squares = union(sketch.blocks)
        on_path = mask_of(sketch.path)
        vacant = self._canvas.vacant & ~board.grown(squares) & ~on_path
        passable = self._canvas.passable & ~(self._waiting | squares | on_path)
        end = -1 if at_head else 0
        tip = 1 << sketch.path[end] if sketch.path else squares
        in_reach = board.border(board.spread(tip, passable, gap - 1)) & vacant
        room = vacant & self._waiting if self._exact else vacant
        copies = self._larger_copies if at_head else self._smaller_copies
        blocks = list(copies(sketch.blocks[end], room, in_reach))
        if sketch.path:
            blocks = [block for block in blocks if block & self._waiting]
        rings = list(islice(board.rings(tip, passable), gap))

        def worth(block: int) -> float:
            beside = board.border(block)
            steps = next((number for number, ring in enumerate(rings) if ring & beside), gap)
            return self._worth(block) - _COST_OF_A_STEP * steps

        for block in sorted(blocks, key=worth, reverse=True)[:_PLACES_TRIED]:
            if way := self._way(tip, block, passable):
                if at_head:
                    return _Sketch((*sketch.blocks, block), (*sketch.path[:-1], *way))
                return _Sketch((block, *sketch.blocks), (*reversed(way), *sketch.path[1:]))
        return None

    def _larger_copies(self, block: int, room: int, in_reach: int) -> Iterator[int]:
        """Blocks that could follow this one."""
        board, waiting = self._board, self._waiting
        for shift in shifts_into(block, room, meeting=board.grown(in_reach)):
            copy = shifted(block, shift)
            # Any waiting squares that the copy touches are part of its block.
            added = board.flood(copy, waiting) & ~copy
            if not added:
                options = board.border(copy) & room & ~copy & ~board.grown(waiting & ~copy)
                if not copy & in_reach:
                    # The new square must then be the anchor.
                    options &= in_reach
                if options:
                    added = 1 << random_cell(self._random, options)
            if added.bit_count() == 1 and added & room:
                yield copy | added

    def _smaller_copies(self, block: int, room: int, in_reach: int) -> Iterator[int]:
        """Blocks that could come before this one."""
        board = self._board
        for cell in indices(block):
            shape = block & ~(1 << cell)
            if not (shape and board.is_connected(shape)):
                continue
            for shift in shifts_into(shape, room, meeting=in_reach):
                copy = shifted(shape, shift)
                if not board.border(copy) & self._waiting & ~copy:
                    yield copy

    def _way(self, tip: int, block: int, passable: int) -> list[int]:
        """A shortest one from a cell of `tip` to one of the block, with both its ends."""
        closed = self._needs.closed
        return shortest_way(
            self._board,
            tip & ~closed,
            block & ~closed,
            passable & ~block,
            partial(random_cell, self._random),
            most_steps=self._longest_gap,
        )
