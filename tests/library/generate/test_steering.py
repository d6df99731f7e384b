"""What may be added, locked cells and patterns, styles, and drawn chains."""

from dataclasses import replace
from itertools import product
from random import Random

import pytest

from evolomino import (
    EvolominoError,
    Marks,
    ObstacleError,
    Puzzle,
    Theme,
    finish_draft,
    generate_puzzle,
    make_unique,
    reclue,
    verify,
)
from evolomino.budget import Budget
from evolomino.generate.solutions.drawn_chains import ChainRouter, growing_chains
from evolomino.geometry.bitboard import Bitboard, indices, union
from tests.boards import arrow, board, cells

RING = cells("/..oooo/..o..o/..o..o/..oooo")


def around(group):
    steps = list(product((-1, 0, 1), repeat=2))
    return {(row + down, column + right) for row, column in group for down, right in steps}


def chains_of(found):
    grid = Bitboard(found.puzzle.rows, found.puzzle.columns)
    squares = grid.mask(found.solution)
    return [
        grid.cells(grid.flood(grid.mask(each) & squares, squares)) for each in found.puzzle.arrows
    ]


@pytest.fixture(scope="module")
def made():
    return generate_puzzle(8, 8, seed=3, grade="medium")


@pytest.mark.parametrize(("adds", "barred"), [("givens", "shaded"), ("shading", "givens")])
def test_only_the_chosen_kind_of_clue_is_added(made, adds, barred):
    theme = Theme(adds=adds)
    found = finish_draft(Puzzle(6, 6), theme=theme)
    assert not getattr(found.puzzle, barred)
    assert verify(found.puzzle).solutions == (found.solution,)
    for aim in ("easier", "harder"):
        other = reclue(made.puzzle, aim, theme=theme).puzzle
        assert getattr(other, barred) <= getattr(made.puzzle, barred)


def test_an_unknown_kind_of_clue_or_style_is_refused():
    with pytest.raises(EvolominoError, match="dots"):
        Theme(adds="dots")
    with pytest.raises(EvolominoError, match="baroque"):
        finish_draft(Puzzle(6, 6), style="baroque")


@pytest.mark.parametrize(
    ("solution", "theme", "words"),
    [
        ("o.o./o.oo", Theme(adds="shading"), "needs a given"),
        ("o.o./o.oo", Theme(clear={(1, 0), (1, 2), (1, 3)}), "needs a given"),
        ("o.oo/....", Theme(adds="givens"), "allow no shading"),
        ("o.oo/....", Theme(clear={(1, 0), (1, 2), (1, 3)}), "allow no shading"),
    ],
)
def test_make_unique_says_which_clue_it_may_not_add(solution, theme, words):
    draft = board("..../....", arrow(0, 0, "RR"))
    assert verify(make_unique(draft, cells(solution))).verdict == "unique"
    with pytest.raises(ObstacleError, match=words):
        make_unique(draft, cells(solution), theme=theme)


@pytest.mark.parametrize("seed", range(3))
def test_a_locked_empty_cell_gets_no_clue_arrow_or_square(seed):
    draft = Puzzle(7, 7, (arrow(0, 0, "RRR"),))
    clear = cells("/.o/..ooo/..ooo")
    found = finish_draft(draft, seed=seed, theme=Theme(clear=clear))
    assert clear.isdisjoint(found.solution.union(found.puzzle.clues, found.puzzle.arrow_at))


def test_a_cell_with_no_clue_among_the_locked_clues_is_ignored():
    draft = Puzzle(6, 6)
    assert finish_draft(draft, theme=Theme(locked=set(draft.cells()))) == finish_draft(draft)


@pytest.mark.parametrize("seed", range(3))
def test_a_board_whose_shading_is_a_locked_pattern_gets_only_givens(seed):
    draft = Puzzle(8, 8, shaded=RING)
    found = finish_draft(draft, grade="medium", seed=seed, theme=Theme(locked=RING))
    assert (found.puzzle.shaded, found.grade) == (RING, "medium")


@pytest.mark.parametrize("kind", ["shaded", "givens"])
def test_no_clue_of_its_kind_touches_a_locked_pattern(kind):
    pattern = cells("//..o/...o/....o")
    draft = replace(Puzzle(8, 8), **{kind: pattern})
    theme = Theme(locked=pattern)
    found = finish_draft(draft, theme=theme, style="maze").puzzle
    for puzzle in (found, reclue(found, "easier", theme=theme).puzzle):
        assert getattr(puzzle, kind) & around(pattern) == pattern
        assert getattr(puzzle, kind) > pattern


def test_a_draft_is_finished_in_its_style():
    chain, maze, winding = (
        finish_draft(Puzzle(9, 9), grade="easy", style=name)
        for name in ("chain", "maze", "winding")
    )
    assert max(len(chain.solution.intersection(each)) for each in chain.puzzle.arrows) >= 5
    assert len(maze.puzzle.shaded) > len(winding.puzzle.shaded)
    assert len(winding.puzzle.arrows) < len(maze.puzzle.arrows)


@pytest.mark.parametrize("seed", range(3))
def test_no_chain_is_a_filler_of_one_square_and_two(seed):
    assert min(map(len, chains_of(finish_draft(Puzzle(8, 8), seed=seed)))) > 3


@pytest.mark.parametrize("seed", range(4))
def test_a_drawn_chain_goes_on_one_arrow(seed):
    drawn = cells("/o.o..o/..o..oo///.......o/.......oo/........o")
    found = finish_draft(Puzzle(9, 9), Marks(drawn), seed=seed)
    assert any(drawn <= chain for chain in chains_of(found))
    assert not found.split_chain


def test_an_offer_says_when_it_splits_a_drawn_chain():
    wall = frozenset((3, column) for column in range(7))
    drawn = cells("/.o.o/...o///.o/.oo")
    found = finish_draft(Puzzle(8, 7, shaded=wall), Marks(drawn))
    assert drawn <= found.solution
    assert found.split_chain


def can_be_joined(grid, blocks, passable, tip):
    """By trying every path."""
    if not blocks:
        return True
    beside = grid.border(tip)
    return any(
        can_be_joined(grid, blocks[1:], passable, 1 << cell) for cell in indices(beside & blocks[0])
    ) or any(
        can_be_joined(grid, blocks, passable & ~(1 << cell), 1 << cell)
        for cell in indices(beside & passable)
    )


def test_an_arrow_is_found_through_a_chain_wherever_there_is_one():
    grid, random = Bitboard(6, 6), Random(1)
    squares = grid.mask(cells("....o./.o..oo/.....o/...o../o..o../oo...."))
    (blocks,) = growing_chains(grid, squares)
    assert union(blocks) == squares
    outcomes = set()
    for _board in range(150):
        passable = grid.all & ~squares
        for cell in random.sample(indices(passable), 5):
            passable &= ~(1 << cell)
        found = ChainRouter(grid, 0, random, Budget()).arrow_through(blocks, passable)
        assert (found is not None) == can_be_joined(grid, blocks[1:], passable, blocks[0])
        outcomes.add(found is None)
    assert outcomes == {True, False}
