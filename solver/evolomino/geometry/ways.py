"""The shortest way from some cells to others.

Rings spread from the start until one meets a goal. The way is then traced back, one cell from each
ring. Here `S` is the start, `G` the goal, and `#` is closed:

    S . .      0 1 2      o o o
    . # .      1 # 3      . # o
    . . G      2 3 4      . . o

>>> board = Bitboard(3, 3)
>>> start, goal, wall = (board.mask([cell]) for cell in [(0, 0), (2, 2), (1, 1)])
>>> way = shortest_way(board, start, goal, board.all & ~wall, first_index)
>>> [board.cell(index) for index in way]
[(0, 0), (0, 1), (0, 2), (1, 2), (2, 2)]

If the left column and the goal cost nothing, one cell is enough to join them:

>>> costless = board.box(top=0, bottom=2, left=0, right=0) | goal
>>> way = shortest_way(board, start, goal, board.all & ~wall, first_index, costless=costless)
>>> [board.cell(index) for index in way]
[(2, 1)]
"""

import math
from collections.abc import Callable, Sequence
from itertools import cycle

from evolomino.geometry.bitboard import Bitboard, first_index, last_index, mask_of

Choice = Callable[[int], int]
"""Given a set of cells that are equally good, the index of the one to take."""


def shortest_way(
    board: Bitboard,
    start: int,
    goals: int,
    within: int,
    choose: Choice,
    *,
    costless: int = 0,
    most_steps: float = math.inf,
) -> list[int]:
    """The cells from one of `start`, through `within`, to one of `goals`. Empty if there is no way.

    The way may also cross the cells `costless`. They count as no step, and are not listed.
    """
    within |= goals
    rings = [start & ~costless]
    reached = board.flood(start, costless)
    while not reached & goals:
        ring = board.border(reached) & within & ~reached
        if not ring or len(rings) > most_steps:
            return []
        rings.append(ring)
        reached = board.flood(reached | ring, costless)
    ends = goals & reached
    ends |= board.border(board.flood(ends & costless, costless))
    return way_through(board, rings, ends, choose, costless=costless)


def way_through(
    board: Bitboard, rings: Sequence[int], ends: int, choose: Choice, *, costless: int = 0
) -> list[int]:
    """A cell of each ring, each leading to the next, and the last among `ends`."""
    way = []
    onward = ends
    for ring in reversed(rings):
        # A way that starts among the costless cells takes nothing from the first ring.
        if options := ring & onward:
            cell = choose(options)
            way.append(cell)
            onward = board.border(board.flood(1 << cell, costless))
    way.reverse()
    return way


def staircase(board: Bitboard, start: int, goals: int, within: int) -> int:
    """The cells of a shortest way that turns often.

    A staircase can run beside a copy of itself in more directions than a line can.
    """
    choices = cycle((first_index, last_index))

    def by_turns(options: int) -> int:
        return next(choices)(options)

    return mask_of(shortest_way(board, start, goals, within, by_turns))
