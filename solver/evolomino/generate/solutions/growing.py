"""A solution as a setter draws it: a block, its copy close by, and a short arrow to join them.

Cells and sets of cells are integers, as `Bitboard` numbers them.
"""

from itertools import islice
from random import Random

from evolomino.budget import Budget
from evolomino.generate.solutions.fattening import fatten_blocks
from evolomino.generate.solutions.planting import Block, Chain, Planting
from evolomino.generate.solutions.walls import around, has_heap
from evolomino.generate.styles import Recipe
from evolomino.geometry.bitboard import indices, shifted
from evolomino.geometry.copies import shifts_into
from evolomino.geometry.ways import way_through

_CHAINS_COMPARED = 7
_PLACES_TRIED = 5
_LONG_CHAINS_TRIED, _LONGEST_CHAIN = 60, 9
_BARE_END_CHANCE = 0.25
_THICK_CHANCE = 0.12


def grow_solution(planting: Planting, recipe: Recipe, random: Random, budget: Budget) -> None:
    """Fill the board from one corner, so that each arrow is fitted against those before it."""
    board, grower = planting.board, _Grower(planting, recipe, random)
    if recipe.one_long_chain and (longest := grower.long_chain()):
        planting.commit(longest)
    untried, from_the_end = board.all, random.random() < 0.5
    while untried := untried & planting.vacant:
        budget.check()
        corner = 1 << untried.bit_length() - 1 if from_the_end else untried & -untried
        starts = indices(around(board, corner) & planting.vacant)
        chains = (
            grower.chain(
                random.choice(starts),
                random.choice(recipe.first_sizes[: 1 if n == 0 else None]),
                random.choice(recipe.blocks),
            )
            for n in range(_CHAINS_COMPARED)
        )
        if best := max(filter(None, chains), key=grower.worth, default=None):
            planting.commit(grower.with_bare_ends(best))
        untried &= ~corner
    fatten_blocks(planting, random, most=recipe.fattening, slim=True)


class _Grower:
    def __init__(self, planting: Planting, recipe: Recipe, random: Random) -> None:
        self._planting, self._board, self._recipe, self._random = (
            planting,
            planting.board,
            recipe,
            random,
        )

    def worth(self, chain: Chain) -> float:
        """Squares for the room that is used up, and not too much arrow."""
        squares = sum(block.cells for block in chain.blocks)
        path = sum(1 << cell for cell in chain.path)
        used = (self._board.grown(squares) | path) & self._planting.vacant
        return (squares.bit_count() - 0.3 * len(chain.path)) / (
            used.bit_count() + 2
        ) + 0.1 * self._random.random()

    def long_chain(self) -> Chain | None:
        starts = indices(self._planting.vacant)
        tries = (
            self.chain(self._random.choice(starts), 1, _LONGEST_CHAIN)
            for _try in range(_LONG_CHAINS_TRIED)
        )
        return max(
            filter(None, tries), key=lambda each: (len(each.blocks), -len(each.path)), default=None
        )

    def chain(self, start: int, first_size: int, count: int) -> Chain | None:
        """Of up to `count` blocks. None if not even two fit."""
        board, planting, vacant = self._board, self._planting, self._planting.vacant
        cells = 1 << start
        while cells.bit_count() < first_size and (more := self._one_more(cells, vacant)):
            cells |= more
        free = board.all & ~planting.walls & ~planting.on_arrows & ~planting.squares & ~cells
        if not (anchors := indices(cells & board.border(free))):
            return None
        chain = Chain((self._random.choice(anchors),), (Block(cells, 0, 0),))
        while len(chain.blocks) < count:
            vacant &= ~board.grown(chain.blocks[-1].cells)
            if (longer := self._extended(chain, vacant, free)) is None:
                break
            chain, path = longer, sum(1 << cell for cell in longer.path)
            vacant, free = vacant & ~path, free & ~path & ~chain.blocks[-1].cells
        return chain if len(chain.blocks) > 1 else None

    def with_bare_ends(self, chain: Chain) -> Chain:
        """An arrow that always ended in blocks would give its first and last anchors away."""
        planting = self._planting
        free = self._board.all & ~planting.walls & ~planting.on_arrows & ~planting.squares
        free &= ~sum(block.cells for block in chain.blocks)
        for end in (-1, 0):
            options = (
                self._board.border(1 << chain.path[end])
                & free
                & ~sum(1 << cell for cell in chain.path)
            )
            if options and self._random.random() < _BARE_END_CHANCE:
                cell = self._random.choice(indices(options))
                blocks = tuple(
                    block._replace(place=block.place + 1 + end) for block in chain.blocks
                )
                chain = Chain((*chain.path, cell) if end else (cell, *chain.path), blocks)
        return chain

    def _one_more(self, cells: int, vacant: int) -> int:
        """A square to add. Blocks wind more than they branch, and are seldom thick."""
        board, random = self._board, self._random
        options = [1 << cell for cell in indices(board.border(cells) & vacant & ~cells)]
        if random.random() > _THICK_CHANCE:
            options = [
                bit for bit in options if not has_heap(board, (cells | bit) & around(board, bit))
            ]
        at_ends = [
            bit
            for bit in options
            if (board.border(board.border(bit) & cells) & cells).bit_count() < 2
        ]
        options = at_ends if at_ends and random.random() < 0.75 else options
        return random.choice(options) if options else 0

    def _extended(self, chain: Chain, vacant: int, free: int) -> Chain | None:
        board, last, tip = self._board, chain.blocks[-1].cells, chain.path[-1]
        near = board.spread(1 << tip, free, self._recipe.longest_gap) & vacant
        shifts = shifts_into(last, vacant, meeting=board.grown(near))
        for shift in self._random.sample(shifts, min(len(shifts), _PLACES_TRIED)):
            copy = shifted(last, shift)
            added = self._one_more(copy, vacant if copy & near else near)
            if added and (way := self._way(tip, copy | added, free)):
                path = (*chain.path, *way)
                return Chain(path, (*chain.blocks, Block(copy | added, len(path) - 1, shift)))
        return None

    def _way(self, tip: int, block: int, free: int) -> list[int]:
        """A shortest way from the arrow's tip to one of the block's squares."""
        board = self._board
        rings = list(islice(board.rings(1 << tip, free & ~block), self._recipe.longest_gap))
        if not (ends := indices(board.border(sum(rings)) & block)):
            return []
        end = self._random.choice(ends)
        beside = board.border(1 << end)
        steps = next(n for n, ring in enumerate(rings) if ring & beside)
        return [*way_through(board, rings[1 : steps + 1], beside, self._any_of), end]

    def _any_of(self, cells: int) -> int:
        return self._random.choice(indices(cells))
