"""Deep pruning and the long shots change how soon an answer comes, and never the answer."""

from dataclasses import replace
from random import Random

import pytest
from hypothesis import given, settings

from evolomino import Puzzle, count, generate_puzzle, verify
from evolomino.budget import Budget
from evolomino.puzzle import NO_MARKS
from evolomino.search import stages
from evolomino.search.compact_model import CompactModel
from evolomino.search.fitting.domain import Domain, ImpossibleError
from evolomino.search.fitting.probing import prune_deeply
from evolomino.search.fitting.pruning import prune
from tests.boards import arrow, board, brute_force, puzzles, solvable_puzzles


def pruned(puzzle):
    domain = Domain(puzzle, Budget(), NO_MARKS)
    assert prune(domain, stages.THOROUGH.largest) == []
    return domain


def cells_of_fits(domain):
    return {fit[:3]: fit.before for fits in domain.fits.values() for fit in fits}


@settings(max_examples=100)
@given(puzzles())
def test_deep_pruning_and_long_shots_find_what_brute_force_finds(puzzle):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(stages, "_WIDE_REACH", 0)
        patch.setattr(stages, "_SHARES_OF_FITS", (4, 12))
        found = count(puzzle).solutions
    assert sorted(map(sorted, found)) == sorted(map(sorted, brute_force(puzzle)))


@given(solvable_puzzles())
def test_deep_pruning_keeps_a_planted_solution(case):
    puzzle, planted = case
    domain = pruned(puzzle)
    prune_deeply(domain)
    assert domain.board.cells(domain.squares) <= planted <= domain.board.cells(domain.possible)


def test_no_solution_of_a_draft_lies_in_what_deep_pruning_drops():
    dropped = 0
    for seed in range(12):
        puzzle, random = generate_puzzle(7, 7, seed=seed, grade="easy").puzzle, Random(seed)
        draft = replace(
            puzzle,
            arrows=tuple(random.sample(puzzle.arrows, len(puzzle.arrows) - 1)),
            shaded=frozenset(sorted(puzzle.shaded)[::2]),
        )
        try:
            plain = pruned(draft)
        except ImpossibleError:
            continue
        deep = plain.copy()
        try:
            prune_deeply(deep)
        except ImpossibleError:
            assert CompactModel(plain, curls=True).solve(None) is None
            continue
        kept = cells_of_fits(deep)
        for path, fits in plain.fits.items():
            for fit in fits:
                if lost := fit.before & ~kept.get(fit[:3], 0):
                    dropped += 1
                    assert not first_block_can_hold(plain, path, fit, lost)
    assert dropped


def first_block_can_hold(domain, path, fit, cells):
    """By the whole board's model, with this fit chosen: whether it can hold one of `cells`."""
    trial = domain.copy()
    trial.fits[path] = [each for each in domain.fits[path] if each == fit or each[0] != fit.source]
    model = CompactModel(trial, curls=True)
    owns = model._owns[fit.source]
    model._formula.any_of(model._square[fit.target])
    model._formula.any_of(*[owned for cell, owned in owns.items() if cells >> cell & 1])
    return model.solve(None) is not None


def test_a_block_cannot_wind_round_to_two_shifts_from_its_own_square():
    domain = pruned(board("/".join(["." * 9] * 5), arrow(2, 0, "RR")))
    tail, two_shifts_on = domain.board.index((2, 0)), domain.board.mask([(2, 4)])
    anchor_to_anchor = (tail, tail + 2, 2)
    assert cells_of_fits(domain)[anchor_to_anchor] & two_shifts_on
    prune_deeply(domain)
    assert not cells_of_fits(domain)[anchor_to_anchor] & two_shifts_on


@pytest.mark.parametrize("given_at", [(0, 7), (7, 7), (7, 0)])
def test_a_given_behind_a_wall_gets_the_whole_boards_verdict(given_at):
    wall = {(row, 5) for row in range(4)}
    draft = Puzzle(8, 8, (arrow(1, 0, "RRR"),), shaded=wall, givens={given_at})
    is_solvable = CompactModel(pruned(draft), curls=True).solve(None) is not None
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(stages, "_WIDE_REACH", 0)
        assert bool(verify(draft).solutions) == is_solvable
