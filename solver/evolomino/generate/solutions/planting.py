"""Algorithm 1, TryAddArrow and PlaceBlocks: fill an empty board with a solution.

Cells and sets of cells are integers, as `Bitboard` numbers them.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from random import Random
from typing import NamedTuple

from evolomino.budget import Budget
from evolomino.generate.paper.settings import GeneratorSettings
from evolomino.geometry.bitboard import Bitboard, indices, shifted
from evolomino.puzzle import Cells, Puzzle

# Backtracking is exponential, and a fresh arrow is cheaper than a stubborn one.
_PLACEMENTS_AN_ARROW = 400


class Block(NamedTuple):
    cells: int
    place: int
    """Where on its arrow it is anchored."""
    shift: int
    """From the block before to its copy in this one."""


class Chain(NamedTuple):
    path: tuple[int, ...]
    blocks: tuple[Block, ...]


def chain_of(path: Sequence[int], blocks: Sequence[int]) -> Chain:
    """From an arrow and its blocks in order."""
    shifts = [0]
    for before, after in pairwise(blocks):
        # The copy starts at the later block's first square, or at its second.
        moves = (start - indices(before)[0] for start in indices(after)[:2])
        shifts.append(
            next(n for n in moves if (shifted(before, n) & after).bit_count() == before.bit_count())
        )
    places = (next(n for n, cell in enumerate(path) if block >> cell & 1) for block in blocks)
    return Chain(tuple(path), tuple(map(Block, blocks, places, shifts)))


class Planting:
    def __init__(self, rows: int, columns: int, walls: int = 0) -> None:
        self.rows, self.columns, self.walls = rows, columns, walls
        self.board = Bitboard(rows, columns)
        self.chains: list[Chain] = []
        self.squares = self.on_arrows = 0
        self.dots = 0
        """An arrow may cross these, but no new square may lie there."""

    def commit(self, chain: Chain) -> None:
        self.chains.append(chain)
        self.on_arrows |= sum(1 << cell for cell in chain.path)
        self.squares |= sum(block.cells for block in chain.blocks)

    def withdraw(self, chain: Chain) -> None:
        self.chains.remove(chain)
        self.on_arrows ^= sum(1 << cell for cell in chain.path)
        self.squares ^= sum(block.cells for block in chain.blocks)

    @property
    def vacant(self) -> int:
        """The cells where a square of a new block could go."""
        return self.board.all & ~(
            self.walls | self.dots | self.on_arrows | self.board.grown(self.squares)
        )

    def share(self, cells: int) -> float:
        return cells.bit_count() / (self.rows * self.columns)

    def result(self) -> tuple[Puzzle, Cells]:
        """The arrows with no clue but the walls, and the solution."""
        arrows = tuple(tuple(map(self.board.cell, chain.path)) for chain in self.chains)
        walls = self.board.cells(self.walls)
        return Puzzle(self.rows, self.columns, arrows, walls), self.board.cells(self.squares)


def plant(
    rows: int, columns: int, settings: GeneratorSettings, random: Random, budget: Budget
) -> Planting:
    planting, failures = Planting(rows, columns), 0
    tries = settings.tries * max(rows * columns / 100, 0.1)
    while (
        planting.share(planting.on_arrows) < settings.arrow_fill
        and planting.share(planting.squares) < settings.square_fill
        and failures < tries
        and planting.vacant
    ):
        budget.check()
        early = planting.share(~planting.vacant & planting.board.all) < settings.long_chain_share
        fewest = settings.fewest_blocks + (early and failures < tries / 4)
        path = _random_walk(planting, settings, random)
        blocks = None
        if len(path) >= max(settings.shortest_arrow, 2 * fewest - 1):
            blocks = _BlockPlacer(planting, path, fewest, settings, random).place(())
        # Nothing touches the board before a commit, so to backtrack is just to try again.
        if blocks:
            planting.commit(_trimmed(Chain(path, blocks), settings.bare_end))
        else:
            failures += 1
    return planting


def _trimmed(chain: Chain, bare_end: int) -> Chain:
    start = max(chain.blocks[0].place - bare_end, 0)
    blocks = tuple(block._replace(place=block.place - start) for block in chain.blocks)
    return Chain(chain.path[start : chain.blocks[-1].place + 1 + bare_end], blocks)


def _random_walk(
    planting: Planting, settings: GeneratorSettings, random: Random
) -> tuple[int, ...]:
    stride = planting.board.stride
    free = planting.board.all & ~planting.on_arrows & ~planting.squares
    path, heading = [random.choice(indices(planting.vacant))], 0
    while len(path) < 2 or random.random() < settings.arrow_goes_on:
        free &= ~(1 << path[-1])
        steps = [step for step in (-stride, -1, 1, stride) if shifted(1 << path[-1], step) & free]
        straight = 1 - 2 * settings.arrow_turns
        weights = [straight if heading in (0, step) else settings.arrow_turns for step in steps]
        if not any(weights):
            break
        (heading,) = random.choices(steps, weights)
        path.append(path[-1] + heading)
    return tuple(path)


class _BlockPlacer:
    def __init__(
        self,
        planting: Planting,
        path: tuple[int, ...],
        fewest: int,
        settings: GeneratorSettings,
        random: Random,
    ) -> None:
        self._board, self._vacant = planting.board, planting.vacant
        self._path, self._on_path = path, sum(1 << cell for cell in path)
        self._fewest, self._settings, self._random = fewest, settings, random
        self._placements_left = _PLACEMENTS_AN_ARROW

    def place(self, blocks: tuple[Block, ...]) -> tuple[Block, ...] | None:
        """`blocks` and the ones after them, or None if too few fit."""
        enough = len(blocks) >= self._fewest
        if enough and self._random.random() < self._settings.chain_stops:
            return blocks
        vacant = self._vacant & ~self._board.grown(sum(block.cells for block in blocks))
        for place in self._weighted_places(blocks[-1].place + 2 if blocks else 0, vacant):
            room = vacant & ~self._on_path | 1 << self._path[place]
            if blocks:
                candidates = self._evolutions(blocks[-1], place, room)
            else:
                candidates = iter([self._first_block(place, room)])
            for block in candidates:
                if chain := self.place((*blocks, block)):
                    return chain
        return blocks if enough else None

    def _weighted_places(self, first: int, vacant: int) -> list[int]:
        """Efraimidis and Spirakis's weighted order, which favours the start of the arrow."""
        length, bias = len(self._path), self._settings.anchor_bias
        keys = {
            place: self._random.random() ** (1 / (length - place) ** bias)
            for place in range(first, length)
            if vacant >> self._path[place] & 1
        }
        return sorted(keys, key=keys.__getitem__, reverse=True)

    def _first_block(self, place: int, room: int) -> Block:
        cells = 1 << self._path[place]
        while self._random.random() < self._settings.first_block_grows and (
            options := indices(self._board.border(cells) & room & ~cells)
        ):
            cells |= 1 << self._random.choice(options)
        return Block(cells, place, 0)

    def _evolutions(self, last: Block, place: int, room: int) -> Iterator[Block]:
        """Each shape one square larger than `last`, aligned in each way that fits the room."""
        anchor, stride = self._path[place], self._board.stride
        cells = indices(last.cells)
        # The anchor is a square of the copy, or is itself the added square.
        pivots = sorted({cell + step for cell in cells for step in (0, -stride, -1, 1, stride)})
        self._random.shuffle(pivots)
        for pivot in pivots:
            self._placements_left -= 1
            if self._placements_left < 0:
                return
            copy = shifted(last.cells, anchor - pivot)
            if (copy & room).bit_count() == len(cells):
                options = self._board.border(copy) & room & ~copy
                additions = indices(options if copy >> anchor & 1 else options & 1 << anchor)
                self._random.shuffle(additions)
                for added in additions:
                    yield Block(copy | 1 << added, place, anchor - pivot)
