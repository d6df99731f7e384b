"""Blocks that the setter drew as a growing chain, and one arrow through all of them.

The arrow enters and leaves each block at its anchor, so a way that is shortest for one block may
shut the next one in. The search backs up when that happens.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise, product
from random import Random

from evolomino.budget import Budget
from evolomino.generate.solutions.canvas import PlacedArrow, random_cell
from evolomino.geometry.bitboard import Bitboard, indices, mask_of
from evolomino.geometry.ways import shortest_way
from evolomino.rules import added_squares

Blocks = tuple[int, ...]
"""Those of one chain, from the smallest."""

# A search backs up from at most this many ways, and then starts afresh. More of either finds an
# arrow in tighter places, and takes longer where there is none.
_WAYS_A_SEARCH = 40
_SEARCHES = 60
# The first few try the shortest ways first. The rest take them in any order, and with detours.
_SEARCHES_FOR_A_SHORT_ARROW = 3
# A way with detours avoids each cell by this chance.
_CHANCE_TO_AVOID = 0.08


def growing_chains(board: Bitboard, squares: int) -> list[Blocks]:
    """Each block is in just one, which may have no other. Nearer blocks are linked first."""
    blocks = {block: board.cells(block) for block in board.components(squares)}

    def distance(link: tuple[int, int]) -> int:
        before, after = link
        rings = enumerate(board.rings(before, board.all))
        return next(steps for steps, ring in rings if ring & after)

    links = [
        (before, after)
        for before, after in product(blocks, blocks)
        if added_squares(blocks[before], blocks[after])
    ]
    following: dict[int, int] = {}
    for before, after in sorted(links, key=distance):
        if before not in following and after not in following.values():
            following[before] = after
    chains = []
    for first in blocks:
        if first not in following.values():
            chain = [first]
            while chain[-1] in following:
                chain.append(following[chain[-1]])
            chains.append(tuple(chain))
    return chains


class ChainRouter:
    def __init__(self, board: Bitboard, closed: int, random: Random, budget: Budget) -> None:
        """No anchor may lie in the cells `closed`."""
        self._board = board
        self._closed = closed
        self._random = random
        self._budget = budget
        self._ways_left = 0
        self._takes_detours = False

    def arrow_through(self, blocks: Blocks, passable: int) -> PlacedArrow | None:
        """Between its anchors it crosses only `passable` cells. None if none is found."""
        anchors = [block & ~self._closed for block in blocks]
        for search in range(_SEARCHES):
            self._ways_left = _WAYS_A_SEARCH
            self._takes_detours = search >= _SEARCHES_FOR_A_SHORT_ARROW
            if path := self._path(anchors, passable):
                return PlacedArrow.through(path, blocks)
        return None

    def _path(self, anchors: Sequence[int], passable: int) -> list[int]:
        """Through one cell of each of these sets in turn. Empty if none is found."""
        self._budget.check()
        start, *later = anchors
        if not later:
            return indices(start)
        if not all(self._can_join(*pair, passable) for pair in pairwise(anchors)):
            return []
        ways = list(self._ways(start, later[0], passable))
        if not self._takes_detours:
            ways.sort(key=len)
        for way in ways:
            if not self._ways_left:
                break
            self._ways_left -= 1
            if rest := self._path([1 << way[-1], *later[1:]], passable & ~mask_of(way)):
                return way[:-1] + rest
        return []

    def _can_join(self, start: int, goals: int, passable: int) -> bool:
        return bool(self._board.border(self._board.flood(start, passable)) & goals)

    def _ways(self, start: int, goals: int, passable: int) -> Iterator[list[int]]:
        """A shortest one to each side of each goal, with both its ends."""
        board, random = self._board, self._random
        if self._takes_detours:
            avoided = (cell for cell in indices(passable) if random.random() < _CHANCE_TO_AVOID)
            passable &= ~mask_of(avoided)
        for goal in random.sample(indices(goals), goals.bit_count()):
            for side in indices(board.border(1 << goal) & passable):
                way = shortest_way(board, start, 1 << side, passable, partial(random_cell, random))
                if way:
                    yield [*way, goal]
