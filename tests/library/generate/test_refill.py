from dataclasses import replace
from itertools import product

import pytest

from evolomino import (
    EvolominoError,
    Marks,
    ObstacleError,
    Puzzle,
    Theme,
    generate_puzzle,
    refill,
    verify,
)
from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.generate.props import props_for_the_rest
from evolomino.generate.refill import refill_reach
from tests.boards import arrow, board, cells


@pytest.fixture(scope="module")
def made():
    return generate_puzzle(10, 10, seed=4, grade="easy", symmetry="half-turn")


def square_of(top, left, side=4):
    return frozenset(product(range(top, top + side), range(left, left + side)))


def test_the_reach_is_the_region_and_each_chain_that_it_cuts():
    puzzle = Puzzle(5, 4, (arrow(0, 0, "RR"), arrow(3, 0, "RR")))
    solution = Marks(cells("o.o./..o./..../o.oo"))
    assert refill_reach(puzzle, solution, cells("/..oo")) == cells("ooo./..oo")
    assert refill_reach(puzzle, solution, cells("//o")) == cells("//o")


@pytest.mark.parametrize(("seed", "corner"), list(enumerate([(0, 0), (3, 3), (6, 1), (0, 6)])))
def test_a_refill_redraws_whole_chains_and_nothing_beyond_its_reach(made, seed, corner):
    old, region = made.puzzle, square_of(*corner)
    found = refill(old, region, seed=seed)
    new, reach = found.puzzle, refill_reach(old, Marks(made.solution), region)
    assert reach == refill_reach(old, Marks(), region)
    assert verify(new).solutions == (found.solution,)
    assert found.solution != made.solution
    changed = (new.givens ^ old.givens) | (new.shaded ^ old.shaded)
    assert changed.union(found.solution ^ made.solution, *{*new.arrows} ^ {*old.arrows}) <= reach


def test_a_refill_keeps_the_theme(made):
    region = square_of(3, 3, 6)
    locked = {min(made.puzzle.givens & region)}
    theme = Theme("half-turn", locked)
    found = refill(made.puzzle, region, theme=theme).puzzle
    assert locked <= found.givens
    assert theme.symmetry.completed(found.shaded, 10, 10) == found.shaded
    assert (
        refill(made.puzzle, region, theme=Theme(adds="givens")).puzzle.shaded == made.puzzle.shaded
    )


def test_a_square_on_which_the_rest_leans_is_found():
    # Only the lower chain keeps the upper one's domino from pointing down.
    puzzle = board("o.../##.#/o.oo", arrow(0, 0, "RR"), arrow(2, 0, "RR"))
    solution = cells("o.oo/..../o.oo")
    assert verify(puzzle).solutions == (solution,)
    reach = cells("//oooo")
    assert props_for_the_rest(puzzle, solution, reach, reach, Grade.HARD, Budget()) == {(2, 2)}


def test_a_refill_that_cannot_be_done_says_why(made):
    empty = min(set(made.puzzle.cells()) - made.solution - set(made.puzzle.arrow_at))
    with pytest.raises(ObstacleError, match="larger area"):
        refill(made.puzzle, {empty}, style="chain")
    loose = replace(made.puzzle, givens=frozenset(), shaded=frozenset())
    with pytest.raises(ObstacleError, match="more than one solution outside"):
        refill(loose, square_of(0, 0), Marks(made.solution))
    with pytest.raises(EvolominoError, match="runs off this 10x10 board at row 9, column 11"):
        refill(made.puzzle, square_of(8, 8))
    with pytest.raises(EvolominoError, match="No cells"):
        refill(made.puzzle, ())


def test_a_part_of_an_empty_board_is_filled():
    region = square_of(1, 1, 5)
    found = refill(Puzzle(8, 8), region)
    assert set() < found.solution.union(found.puzzle.clues, found.puzzle.arrow_at) <= region


def test_chains_outside_may_wait_for_the_clues_of_the_new_ones():
    puzzle = generate_puzzle(12, 12, seed=0, grade="medium").puzzle
    regions = [square_of(top, left) for top, left in product((2, 6), repeat=2)]
    assert {refill(puzzle, region, grade="medium").grade for region in regions} == {"medium"}


def test_a_square_without_which_the_rest_is_harder_stays():
    puzzle = generate_puzzle(10, 10, seed=5, grade="medium").puzzle
    assert refill(puzzle, square_of(0, 6), grade="medium").grade == "medium"
