"""Algorithm 1, TryAddArrow and PlaceBlocks: fill an empty board with a solution.

A cell is an index and a set of cells is a mask, as `Bitboard` numbers them.
"""

from collections.abc import Iterator
from random import Random

from evolomino.budget import Budget
from evolomino.generate.paper.settings import GeneratorSettings
from evolomino.generate.solutions.canvas import Canvas, PlacedArrow, PlacedBlock, random_cell
from evolomino.geometry.bitboard import Bitboard, indices, mask_of, shifted, union

# Backtracking is exponential, and a fresh arrow is cheaper than a stubborn one.
_PLACEMENTS_AN_ARROW = 400
# The setting `tries` is for this many cells. Even a tiny board gets this share of them.
_CELLS_OF_THE_TRIES = 100
_LEAST_SHARE_OF_TRIES = 0.1
# After this share of the tries has failed, arrows no longer need an extra block. Holding out for
# longer gives more long arrows, and leaves fewer tries to fill the board.
_SHARE_OF_TRIES_FOR_LONG_CHAINS = 0.25
# Anchors side by side would join their blocks.
_LEAST_STEPS_BETWEEN_ANCHORS = 2

_Blocks = tuple[PlacedBlock, ...]


def plant(board: Bitboard, settings: GeneratorSettings, random: Random, budget: Budget) -> Canvas:
    canvas = Canvas(board)
    area = board.rows * board.columns
    tries = settings.tries * max(area / _CELLS_OF_THE_TRIES, _LEAST_SHARE_OF_TRIES)
    failures = 0
    while (
        canvas.share(canvas.on_arrows) < settings.arrow_fill
        and canvas.share(canvas.squares) < settings.square_fill
        and failures < tries
        and canvas.vacant
    ):
        budget.check()
        fewest_blocks = settings.fewest_blocks
        is_early = canvas.share(board.all & ~canvas.vacant) < settings.long_chain_share
        if is_early and failures < _SHARE_OF_TRIES_FOR_LONG_CHAINS * tries:
            fewest_blocks += 1
        # Nothing touches the canvas until an arrow is whole, so to backtrack is just to try again.
        if arrow := _try_arrow(canvas, fewest_blocks, settings, random):
            canvas.add(_trimmed(arrow, settings.bare_end))
        else:
            failures += 1
    return canvas


def _try_arrow(
    canvas: Canvas, fewest_blocks: int, settings: GeneratorSettings, random: Random
) -> PlacedArrow | None:
    path = _random_walk(canvas, settings, random)
    cells_for_the_blocks = 1 + _LEAST_STEPS_BETWEEN_ANCHORS * (fewest_blocks - 1)
    if len(path) < max(settings.shortest_arrow, cells_for_the_blocks):
        return None
    blocks = _BlockPlacer(canvas, path, fewest_blocks, settings, random).place(())
    return PlacedArrow(path, blocks) if blocks else None


def _trimmed(arrow: PlacedArrow, bare_end: int) -> PlacedArrow:
    """With at most `bare_end` cells before its first anchor, and after its last."""
    start = max(arrow.blocks[0].place - bare_end, 0)
    end = arrow.blocks[-1].place + bare_end
    blocks = tuple(block._replace(place=block.place - start) for block in arrow.blocks)
    return PlacedArrow(arrow.path[start : end + 1], blocks)


def _random_walk(canvas: Canvas, settings: GeneratorSettings, random: Random) -> tuple[int, ...]:
    stride = canvas.board.stride
    passable = canvas.passable
    turn = settings.arrow_turns
    straight = 1 - 2 * turn
    path = [random_cell(random, canvas.vacant)]
    heading = None
    while len(path) == 1 or random.random() < settings.arrow_goes_on:
        head = 1 << path[-1]
        passable &= ~head
        steps = [step for step in (-stride, -1, 1, stride) if shifted(head, step) & passable]
        weights = [straight if heading in (None, step) else turn for step in steps]
        if not any(weights):
            break
        (heading,) = random.choices(steps, weights)
        path.append(path[-1] + heading)
    return tuple(path)


class _BlockPlacer:
    def __init__(
        self,
        canvas: Canvas,
        path: tuple[int, ...],
        fewest_blocks: int,
        settings: GeneratorSettings,
        random: Random,
    ) -> None:
        self._board = canvas.board
        self._vacant = canvas.vacant
        self._path = path
        self._on_path = mask_of(path)
        self._fewest_blocks = fewest_blocks
        self._settings = settings
        self._random = random
        self._placements_left = _PLACEMENTS_AN_ARROW

    def place(self, blocks: _Blocks) -> _Blocks | None:
        """`blocks` and the ones after them, or None if too few fit."""
        are_enough = len(blocks) >= self._fewest_blocks
        if are_enough and self._random.random() < self._settings.chain_stops:
            return blocks
        vacant = self._vacant & ~self._board.grown(union(block.cells for block in blocks))
        first_place = blocks[-1].place + _LEAST_STEPS_BETWEEN_ANCHORS if blocks else 0
        for place in self._weighted_places(first_place, vacant):
            room = (vacant & ~self._on_path) | (1 << self._path[place])
            if blocks:
                options = self._evolutions(blocks[-1], place, room)
            else:
                options = iter([self._first_block(place, room)])
            for block in options:
                if all_blocks := self.place((*blocks, block)):
                    return all_blocks
        return blocks if are_enough else None

    def _weighted_places(self, first: int, vacant: int) -> list[int]:
        """Efraimidis and Spirakis's weighted order, which favours the start of the arrow."""
        keys = {}
        for place in range(first, len(self._path)):
            if vacant & (1 << self._path[place]):
                weight = (len(self._path) - place) ** self._settings.anchor_bias
                keys[place] = self._random.random() ** (1 / weight)
        return sorted(keys, key=lambda place: keys[place], reverse=True)

    def _first_block(self, place: int, room: int) -> PlacedBlock:
        cells = 1 << self._path[place]
        while self._random.random() < self._settings.first_block_grows:
            options = self._board.border(cells) & room & ~cells
            if not options:
                break
            cells |= 1 << random_cell(self._random, options)
        return PlacedBlock(cells, place, shift=0)

    def _evolutions(self, last: PlacedBlock, place: int, room: int) -> Iterator[PlacedBlock]:
        """Each shape one square larger than `last`, aligned in each way that fits the room."""
        anchor = self._path[place]
        stride = self._board.stride
        cells = indices(last.cells)
        # The pivot is the cell that lands on the anchor: a square of the copy, or the added one.
        pivots = sorted({cell + step for cell in cells for step in (0, -stride, -1, 1, stride)})
        self._random.shuffle(pivots)
        for pivot in pivots:
            self._placements_left -= 1
            if self._placements_left < 0:
                return
            shift = anchor - pivot
            copy = shifted(last.cells, shift)
            if (copy & room).bit_count() < len(cells):
                continue
            options = self._board.border(copy) & room & ~copy
            if not copy & (1 << anchor):
                options &= 1 << anchor
            additions = indices(options)
            self._random.shuffle(additions)
            for added in additions:
                yield PlacedBlock(copy | (1 << added), place, shift)
