from itertools import pairwise

from hypothesis import given
from hypothesis import strategies as st

from evolomino import Marks
from evolomino.budget import Budget
from evolomino.search.fitting.domain import Domain
from evolomino.search.fitting.pruning import prune
from tests.boards import solvable_puzzles


@given(solvable_puzzles(), st.sampled_from([5, 20, 80, 1000]))
def test_at_any_limit_an_arrow_is_left_out_or_keeps_the_fits_of_a_solution(case, limit):
    domain = Domain(case[0], Budget(), Marks())
    solution = domain.board.mask(case[1])
    left_out = prune(domain, limit)
    assert not domain.squares & ~solution
    assert not solution & ~domain.possible
    for arrow in set(domain.arrows) - set(left_out):
        anchors = [cell for cell in arrow if solution >> cell & 1]
        for source, target in pairwise(anchors):
            before = domain.board.flood(1 << source, solution)
            after = domain.board.flood(1 << target, solution)
            assert any(
                not before & ~fit.before and not after & ~fit.after
                for fit in domain.fits[arrow]
                if (fit.source, fit.target) == (source, target)
            )
