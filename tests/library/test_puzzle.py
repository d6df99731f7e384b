import json

import pytest
from hypothesis import given

from evolomino import (
    Entry,
    EvolominoError,
    Marks,
    Pack,
    Puzzle,
    edits,
    forced_cells,
    hint,
    is_solved,
)
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, arrow, board, puzzles


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((0, 5), "at least one row"),
        ((101, 5), "size limit"),
        ((2, 2, [arrow(0, 0, "RR")]), "outside the board at row 1, column 3"),
        ((2, 2, [((0, 0),)]), "fewer than two cells"),
        ((2, 2, [((0, 0), (1, 1))]), "jumps between row 1, column 1; row 2, column 2"),
        ((2, 2, [arrow(0, 0, "RDLU")]), "crosses itself or another at row 1, column 1"),
        ((2, 2, [arrow(0, 0, "R")], {(0, 1)}), "shaded cell at row 1, column 2"),
        ((2, 2, [], {(0, 0)}, {(0, 0)}), "holds a given"),
    ],
)
def test_a_malformed_board_is_refused_with_its_cells(arguments, message):
    with pytest.raises(EvolominoError, match=message):
        Puzzle(*arguments)


def test_the_order_of_arrows_does_not_matter():
    first, second = arrow(0, 0, "R"), arrow(1, 0, "R")
    assert {board("../..", first, second)} == {board("../..", second, first)}


def test_shading_cuts_an_arrow_and_drops_a_single_cell():
    cut = edits.shade(board("o....", arrow(0, 0, "RRRR")), {(0, 1)})
    assert cut == board("o#...", arrow(0, 2, "RR"))


def test_a_step_joins_a_head_to_a_tail_but_never_branches_or_loops():
    two = board("..../....", arrow(0, 0, "R"), arrow(0, 2, "R"))
    assert edits.add_step(two, (0, 1), (0, 2)).arrows == (arrow(0, 0, "RRR"),)
    assert edits.add_step(two, (0, 0), (1, 0)) == two
    hook = board("../..", arrow(0, 0, "RDL"))
    assert edits.add_step(hook, (1, 0), (0, 0)) == hook


@pytest.mark.parametrize(
    "reshape", [edits.turn_left, edits.turn_right, edits.mirror_left_right, edits.mirror_top_bottom]
)
def test_a_turned_or_mirrored_solution_solves_the_turned_puzzle(reshape):
    wide = edits.resize(EXAMPLE, right=2).puzzle(EXAMPLE)
    change = reshape(wide)
    assert change.puzzle(wide) != wide
    assert is_solved(change.puzzle(wide), change.cells(EXAMPLE_SOLUTION))


@given(puzzles(max_cells=40, max_side=8))
def test_reshapes_undo_each_other(puzzle):
    turned = edits.turn_right(puzzle).puzzle(puzzle)
    assert edits.turn_left(turned).puzzle(turned) == puzzle
    grown = edits.resize(puzzle, top=1, left=2, bottom=3).puzzle(puzzle)
    assert edits.window((1, 2), puzzle.rows, puzzle.columns).puzzle(grown) == puzzle


def test_pasting_replaces_a_rectangle_and_cuts_the_arrows_across_its_edge():
    pasted = edits.paste(board("...../#####", arrow(0, 0, "RRRR")), board("o/."), (0, 2))
    assert pasted == board("..o../##.##", arrow(0, 0, "R"), arrow(0, 3, "R"))


def test_cells_may_come_as_the_lists_that_json_gives():
    def listed(value):
        return json.loads(json.dumps(sorted(value)))

    puzzle = Puzzle(5, 5, *map(listed, (EXAMPLE.arrows, EXAMPLE.shaded, EXAMPLE.givens)))
    assert puzzle == EXAMPLE
    assert is_solved(puzzle, listed(EXAMPLE_SOLUTION))
    assert {Marks([[0, 1]])} == {Marks(frozenset({(0, 1)}))}
    assert Pack([Entry(puzzle)]) == Pack((Entry(EXAMPLE),))


@pytest.mark.parametrize(
    "marks", [Marks({(-1, -1)}), Marks(dots={(0, 10)}), Marks({(0, 0)}, {(0, 0)})]
)
@pytest.mark.parametrize(
    "use", [forced_cells, hint, lambda puzzle, marks: Entry(puzzle, marks=marks)]
)
def test_marks_that_cannot_be_drawn_are_refused(use, marks):
    with pytest.raises(EvolominoError, match="row"):
        use(EXAMPLE, marks)
