from functools import partial

import pytest
from hypothesis import assume, given, settings

from evolomino import (
    EvolominoError,
    StoppedError,
    check,
    count,
    edits,
    find_conflict,
    forced_cells,
    is_solved,
    make_unique,
    spare_clues,
    verify,
)
from evolomino.puzzle import Puzzle
from tests.boards import (
    EXAMPLE,
    EXAMPLE_SOLUTION,
    LOOSE,
    arrow,
    board,
    brute_force,
    cells,
    puzzles,
    solvable_puzzles,
    subsets,
)


@given(puzzles())
def test_forced_cells_are_those_that_all_solutions_share(puzzle):
    solutions, forced = brute_force(puzzle), forced_cells(puzzle)
    if not solutions:
        assert forced is None
        return
    assert forced.complete
    assert forced.squares == frozenset.intersection(*solutions)
    assert forced.dots == set(puzzle.cells()) - frozenset.union(*solutions)


def test_a_partial_result_names_only_what_is_proved():
    puzzle = Puzzle(30, 30, (arrow(4, 2, "RR"),))
    forced = forced_cells(puzzle, time_limit=1.5)
    solutions = count(puzzle, 20).solutions
    assert forced.squares == {(4, 2), (4, 4)}
    assert not any(forced.dots & solution for solution in solutions)


@pytest.mark.parametrize(
    ("puzzle", "words", "clues"),
    [
        (board("..../....", arrow(0, 0, "R")), "too short", "...."),
        (board("...#o/o...#", arrow(0, 0, "RR")), "No arrow can reach", "...oo/....o"),
        (board("o.o./ooo.", arrow(0, 0, "RR")), "more than one square on an arrow", "o.o./ooo."),
    ],
)
def test_plain_causes_get_plain_words(puzzle, words, clues):
    conflict = find_conflict(puzzle)
    assert words in conflict.message
    assert conflict.clues == cells(clues)


def test_a_conflict_leaves_out_what_plays_no_part():
    puzzle = board("...#..../..##..../........", arrow(0, 0, "RR"), arrow(0, 5, "DD"))
    conflict = find_conflict(edits.shade(puzzle, {(2, 0)}))
    assert (conflict.arrows, conflict.clues) == ((arrow(0, 0, "RR"),), {(0, 3), (1, 2)})


@given(puzzles(max_cells=10))
def test_a_conflict_really_conflicts(puzzle):
    conflict = find_conflict(puzzle)
    assert (conflict is None) == bool(brute_force(puzzle))
    if conflict:
        reduced = edits.remove_clues(puzzle, puzzle.clues - conflict.clues)
        kept = {cell for each in conflict.arrows for cell in each}
        for squares in subsets(reduced):
            assert any("anchor" in v.rule or v.cells & kept for v in check(reduced, squares))


@settings(max_examples=30)
@given(solvable_puzzles())
def test_suggested_clues_make_it_unique_and_none_of_them_is_spare(case):
    puzzle, solution = case
    try:
        pinned = make_unique(puzzle, solution)
    except EvolominoError:
        assert any(
            is_solved(puzzle, solution | {cell}) for cell in puzzle.arrow_at.keys() - solution
        )
        return
    assert verify(pinned).solutions == (solution,)
    assert (pinned.arrows, pinned.clues >= puzzle.clues) == (puzzle.arrows, True)
    assert not spare_clues(pinned).each - puzzle.clues


def test_a_solution_that_no_clue_can_single_out_is_refused_with_the_cell():
    with pytest.raises(EvolominoError, match="row 1, column 1"):
        make_unique(board("...../...../.....", arrow(0, 0, "RRRR")), cells("..o.o/..o.o/....o"))
    with pytest.raises(EvolominoError, match="not a solution"):
        make_unique(EXAMPLE, set())


@settings(max_examples=30)
@given(solvable_puzzles())
def test_spare_clues_are_exactly_those_that_can_go(case):
    puzzle, _solution = case
    assume(verify(puzzle).verdict == "unique")
    spare = spare_clues(puzzle)
    for clue in puzzle.clues:
        assert (verify(edits.remove_clues(puzzle, {clue})).verdict == "unique") == (
            clue in spare.each
        )
    carved = edits.remove_clues(puzzle, spare.together)
    assert verify(carved).verdict == "unique"
    assert not spare_clues(carved).each


def test_only_a_unique_puzzle_can_be_asked_for_spare_clues():
    with pytest.raises(EvolominoError, match="exactly one solution"):
        spare_clues(LOOSE)


@pytest.mark.parametrize(
    "ask",
    [forced_cells, find_conflict, spare_clues, partial(make_unique, solution=EXAMPLE_SOLUTION)],
)
def test_running_out_of_time_never_looks_like_an_answer(ask):
    with pytest.raises(StoppedError) as stop:
        ask(EXAMPLE, time_limit=0)
    assert stop.value.reason == "time"
