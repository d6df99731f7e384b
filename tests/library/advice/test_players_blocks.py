import pytest

from evolomino import Marks, check
from evolomino.advice.players_blocks import cells_at_fault, known_added_squares
from tests.boards import arrow, board, cells


def test_only_the_clashing_anchors_are_at_fault():
    puzzle = board("o.o/ooo", arrow(0, 0, "RR"))
    assert cells_at_fault(puzzle, check(puzzle, ())[0]) == cells("o.o")


def test_only_the_square_that_cannot_be_copied_is_at_fault():
    puzzle = board("o..o/o#.o/o##o/oo#o/###o", arrow(0, 0, "RRR"))
    (violation,) = check(puzzle, ())
    assert cells_at_fault(puzzle, violation) == {(3, 1)}


@pytest.mark.parametrize(("dots", "added"), [("", ""), ("/.+.+..//", ""), ("/.+/+", "/....o")])
def test_the_added_square_is_marked_only_once_it_is_known(dots, added):
    puzzle = board("o..o../o..oo./......", arrow(0, 0, "RRR"), arrow(2, 3, "RR"))
    assert known_added_squares(puzzle, Marks(dots=cells(dots, "+"))) == cells(added)
