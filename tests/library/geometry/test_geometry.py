"""The bit arithmetic agrees with plain sets of cells, on random boards."""

from itertools import pairwise, product
from random import Random

from evolomino.geometry.bitboard import Bitboard, first_index, mask_of
from evolomino.geometry.copies import shifts_into
from evolomino.geometry.ways import shortest_way
from evolomino.puzzle import adjacent, neighbours

BOARD = Bitboard(5, 6)
CELLS = list(product(range(5), range(6)))


def some_cells(random, count):
    return set(random.sample(CELLS, count))


def fewest_steps(start, goal, within):
    reached = {start}
    for steps in range(len(CELLS)):
        if goal in reached:
            return steps
        reached |= {near for cell in reached for near in neighbours(cell)} & (within | {goal})
    return None


def test_every_place_for_a_copy_is_found_and_none_wraps_round_the_edge():
    random = Random(1)
    for _case in range(200):
        shape, room, meeting = (some_cells(random, count) for count in (3, 24, 8))
        expected = []
        for down, right in product(range(-4, 5), range(-5, 6)):
            copy = {(row + down, column + right) for row, column in shape}
            if copy <= room and copy & meeting:
                expected.append((down, right))
        shifts = shifts_into(BOARD.mask(shape), BOARD.mask(room), meeting=BOARD.mask(meeting))
        assert [BOARD.offset(shift) for shift in shifts] == expected


def test_a_way_is_unbroken_and_as_short_as_any():
    random = Random(2)
    for _case in range(200):
        start, goal = random.sample(CELLS, 2)
        within = some_cells(random, 20)
        masks = BOARD.mask([start]), BOARD.mask([goal]), BOARD.mask(within)
        way = [BOARD.cell(index) for index in shortest_way(BOARD, *masks, first_index)]
        steps = fewest_steps(start, goal, within)
        if steps is None:
            assert way == []
            continue
        assert (way[0], way[-1], len(way) - 1) == (start, goal, steps)
        assert set(way[1:-1]) <= within
        assert all(adjacent(*step) for step in pairwise(way))
        assert shortest_way(BOARD, *masks, first_index, most_steps=steps)
        assert not shortest_way(BOARD, *masks, first_index, most_steps=steps - 1)


def test_a_way_over_costless_cells_joins_its_ends():
    random = Random(3)
    for _case in range(200):
        cells = random.sample(CELLS, 8)
        start, goal, costless = BOARD.mask(cells[:1]), BOARD.mask(cells[1:2]), BOARD.mask(cells)
        way = mask_of(shortest_way(BOARD, start, goal, BOARD.all, first_index, costless=costless))
        assert not way & costless
        assert BOARD.flood(start, way | costless) & goal
