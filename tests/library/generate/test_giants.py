"""Boards that are clued a region at a time. The limit is lowered, so that small ones are too."""

import gc
import weakref
from dataclasses import replace
from random import Random

import pytest

from evolomino import Grade, Marks, Theme, explain, finish_draft, generate_puzzle, verify
from evolomino.budget import Budget
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques.leads import simplest_leads
from evolomino.generate.clues import giants
from evolomino.generate.clues.clue import Clue, CluePlaces
from evolomino.generate.clues.regions import Region, tiles
from evolomino.rules import is_solved
from evolomino.theme import Closed, Symmetry
from tests.boards import EXAMPLE

ROWS = 7
COLUMNS = 30


@pytest.fixture(scope="module", autouse=True)
def small_giants():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(giants, "_MOST_CELLS_AT_ONCE", 100)
        yield


@pytest.fixture(scope="module")
def made(small_giants):
    return generate_puzzle(ROWS, COLUMNS, seed=1, grade="easy", symmetry="half-turn")


@pytest.fixture
def bare(made):
    return replace(made.puzzle, givens=frozenset(), shaded=frozenset())


def turned(cells):
    return {(ROWS - 1 - row, COLUMNS - 1 - column) for row, column in cells}


def test_a_giant_is_unique_symmetric_and_of_its_grade(made):
    assert verify(made.puzzle).solutions == (made.solution,)
    assert explain(made.puzzle).grade == Grade.EASY
    assert turned(made.puzzle.shaded) == made.puzzle.shaded


def test_each_region_is_a_smaller_puzzle_that_its_part_of_the_solution_solves(made):
    places = CluePlaces(made.puzzle, made.solution, Symmetry.NONE)
    board = places.board
    placed = Clue(board.mask(made.puzzle.givens), board.mask(made.puzzle.shaded))
    later = range(len(made.puzzle.arrows))
    every_tile = tiles(made.puzzle, later)
    assert len(every_tile) == 3
    for own in every_tile:
        later = [number for number in later if number not in own]
        region = Region(places, placed, own, later)
        small = region.places
        assert small.puzzle.columns < COLUMNS
        assert is_solved(small.puzzle, small.solution)
        assert not region.marks.dots & small.solution
        for here, there in zip(region.own, own, strict=True):
            squares = Clue(givens=small.squares_by_arrow[here])
            assert region.on_the_whole_board(squares).givens == places.squares_by_arrow[there]
    assert not later


def test_the_regions_find_most_of_the_clues(made, bare):
    places = CluePlaces(bare, made.solution, Symmetry.NONE)
    chooser = giants.chooser_for(places, Grade.MEDIUM, Random(1), Budget())
    by_region = giants.chooser_for(places, Grade.MEDIUM, Random(1), Budget())._by_region(
        lambda share: None
    )
    clues = chooser.enough()
    assert clues[: len(by_region)] == by_region
    assert len(by_region) > 0.8 * len(clues)
    assert verify(chooser.puzzle_with(clues)).solutions == (made.solution,)


def test_a_giant_with_nowhere_for_a_clue_names_an_arrow_of_the_whole_board(made, bare):
    everywhere = frozenset(bare.cells())
    places = CluePlaces(bare, made.solution, Symmetry.NONE, closed=Closed(everywhere, everywhere))
    chooser = giants.chooser_for(places, Grade.MEDIUM, Random(1), Budget())
    assert chooser.enough() is None
    assert chooser.obstacle().cells in [frozenset(arrow) for arrow in bare.arrows]


def test_a_giant_draft_keeps_its_clues_and_gets_new_ones_only_in_the_selection(made):
    middle = {(row, column) for row, column in made.puzzle.cells() if 8 <= column < COLUMNS - 8}
    draft = replace(
        made.puzzle, givens=made.puzzle.givens - middle, shaded=made.puzzle.shaded - middle
    )
    found = finish_draft(draft, Marks(made.solution), theme=Theme("half-turn"), within=middle)
    assert verify(found.puzzle).solutions == (found.solution,)
    assert found.puzzle.clues - middle == draft.clues
    assert turned(found.puzzle.shaded) == found.puzzle.shaded


def test_the_chains_of_a_board_are_freed_without_a_collection():
    gc.disable()
    try:
        position = Position.of(EXAMPLE)
        assert simplest_leads(position)
        chains = [weakref.ref(chain) for chain in position.chains]
        del position
        assert not any(chain() for chain in chains)
    finally:
        gc.enable()
