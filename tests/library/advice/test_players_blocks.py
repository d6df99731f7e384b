import pytest

from evolomino import Marks
from evolomino.advice.players_blocks import known_added_squares
from tests.boards import arrow, board, cells


@pytest.mark.parametrize(("dots", "added"), [("", ""), ("/.+.+..//", ""), ("/.+/+", "/....o")])
def test_the_added_square_is_marked_only_once_it_is_known(dots, added):
    puzzle = board("o..o../o..oo./......", arrow(0, 0, "RRR"), arrow(2, 3, "RR"))
    assert known_added_squares(puzzle, Marks(dots=cells(dots, "+"))) == cells(added)
