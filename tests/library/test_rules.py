import pytest
from hypothesis import given
from hypothesis import strategies as st

from evolomino import check, is_solved
from evolomino.rules import Rule
from tests.boards import (
    EXAMPLE,
    EXAMPLE_SOLUTION,
    arrow,
    board,
    cells,
    solvable_puzzles,
    some_marks,
)

ROW = arrow(0, 0, "RRRR")


def judge(picture, *arrows):
    """Squares are `o` and dots `+`, on an otherwise empty board."""
    empty = board(picture.replace("o", ".").replace("+", "."), *arrows)
    return check(empty, cells(picture), cells(picture, "+"))


def test_the_papers_example_is_solved_by_its_solution_and_by_nothing_near_it():
    assert check(EXAMPLE, EXAMPLE_SOLUTION) == ()
    for cell in set(EXAMPLE.cells()) - EXAMPLE.givens:
        assert not is_solved(EXAMPLE, EXAMPLE_SOLUTION ^ {cell})


@pytest.mark.parametrize(
    ("picture", "rule", "broken"),
    [
        ("oo.../.....", Rule.SEVERAL_ANCHORS, True),
        ("...../....o", Rule.NO_ANCHOR, False),
        ("....+/...+o", Rule.NO_ANCHOR, True),
        ("o..../.....", Rule.TWO_BLOCKS, False),
        ("o.+++/.....", Rule.TWO_BLOCKS, True),
        ("o...o/.....", Rule.GROWTH, False),
        ("o...o/....+", Rule.GROWTH, True),
        ("o+o++/+.ooo", Rule.GROWTH, True),
        ("o...o/+..oo", Rule.GROWTH, False),
    ],
)
def test_broken_is_told_from_unfinished(picture, rule, broken):
    first = judge(picture, ROW)[0]
    assert (first.rule, first.broken) == (rule, broken)


def test_a_turned_shape_is_no_step():
    (violation,) = judge("o..ooo/o.....", arrow(0, 0, "RRR"))
    assert "not turn or flip" in violation.message


def test_a_wrong_size_is_said_in_numbers_with_both_blocks():
    (violation,) = judge("o...o./oo.ooo/....o.", ROW)
    assert "has 5 squares, but needs exactly one more" in violation.message
    assert "the block before, which has 3" in violation.message
    assert (len(violation.cells), len(violation.related)) == (5, 3)


def test_a_square_in_a_shaded_cell_is_a_violation():
    assert check(EXAMPLE, EXAMPLE_SOLUTION | {(4, 4)})[0].rule == Rule.WHITE_CELLS


@given(solvable_puzzles(), st.data())
def test_a_part_of_a_solution_is_never_called_broken(case, data):
    marks = some_marks(data.draw, *case)
    assert not [each for each in check(case[0], marks.squares, marks.dots) if each.broken]
