from dataclasses import replace
from threading import Event

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evolomino import (
    ObstacleError,
    Theme,
    check,
    edits,
    forced_cells,
    make_unique,
    spare_clues,
    survey,
    verify,
)
from evolomino.advice.drafts.live_reports import Watch
from evolomino.advice.drafts.waiting_givens import may_wait
from evolomino.advice.making_unique import pinnable, richest_solutions
from evolomino.budget import Budget
from evolomino.puzzle import Marks
from evolomino.search.searching import Search
from tests.boards import (
    ENDLESS,
    EXAMPLE,
    EXAMPLE_SOLUTION,
    PINWHEEL,
    WAITING,
    arrow,
    board,
    cells,
    puzzles,
    solvable_puzzles,
    subsets,
)


@settings(max_examples=150)
@given(puzzles(max_cells=10))
def test_the_looser_question_has_the_answers_that_the_rules_allow(puzzle):
    loose, wanted = may_wait(puzzle), set()
    for extra in subsets(puzzle):
        broken = check(puzzle, extra)
        waiting = frozenset().union(*(each.cells for each in broken))
        if all(each.rule == "no-anchor" for each in broken) and waiting <= loose:
            wanted.add(puzzle.givens.union(extra) - waiting)
    assert set(Search(puzzle, Budget(), loose=loose).solutions()) == wanted


@given(solvable_puzzles(), st.data())
def test_a_puzzle_with_arrows_taken_out_is_never_hopeless(case, data):
    kept = tuple(each for each in case[0].arrows if data.draw(st.booleans()))
    draft = replace(case[0], arrows=kept)
    found = survey(draft)
    assert not found.hopeless
    assert found.waiting <= draft.givens
    if verify(draft).verdict == "none":
        assert found.waiting
    elif found.deduced:
        forced = forced_cells(draft)
        assert found.deduced.squares <= forced.squares and found.deduced.dots <= forced.dots


def test_a_given_waits_only_where_an_arrow_could_still_come():
    assert survey(WAITING).waiting == {(4, 4)}
    assert survey(board("...#o/...##", arrow(0, 0, "RR"))).hopeless
    assert survey(board("oo./...", arrow(0, 0, "RR"))).conflict.clues == {(0, 0), (0, 1)}
    finished = survey(EXAMPLE)
    assert (finished.waiting, finished.deduced.squares) == (set(), EXAMPLE_SOLUTION)


def test_a_stopped_survey_proves_nothing():
    (cancel := Event()).set()
    found = survey(ENDLESS, cancel=cancel)
    assert (found.reason, found.hopeless) == ("cancelled", False)


@given(solvable_puzzles())
def test_each_report_holds_only_what_is_proved_and_the_last_holds_all(case):
    puzzle, forced = case[0], forced_cells(case[0])
    reports = list(Watch(puzzle, (0, 0)).reports())
    for each in reports:
        assert each.forced.squares <= forced.squares and each.forced.dots <= forced.dots
        assert each.open_cells.isdisjoint(forced.squares | forced.dots)
    assert reports[0].verdict is None and reports[-1].is_whole != bool(reports[-1].waiting)
    assert (
        reports[-1].waiting
        or reports[-1].open_cells == set(puzzle.cells()) - forced.squares - forced.dots
    )


@pytest.mark.parametrize("symmetry", ["none", "half-turn", "quarter-turn"])
def test_the_richest_solution_is_first_and_each_can_be_made_pinnable(symmetry):
    theme = Theme(symmetry)
    offered = richest_solutions(PINWHEEL, Marks(), Budget())
    assert len(offered[0]) > len(offered[-1])
    for each in offered[:3]:
        solution = pinnable(PINWHEEL, each, Budget(), theme)
        pinned = make_unique(PINWHEEL, solution, theme=theme)
        assert verify(pinned).solutions == (solution,)
        assert theme.symmetry.completed(pinned.shaded, 7, 7) == pinned.shaded


def test_a_solution_that_needs_lopsided_shading_is_refused_with_its_cells():
    # The mirror of each cell that the first two blocks could gain is a square or an arrow.
    puzzle = board("......./......./.......", arrow(0, 0, "RR"), arrow(1, 4, "RR"))
    solution = cells("o.oo.../....o.o/......o")
    assert verify(make_unique(puzzle, solution)).verdict == "unique"
    with pytest.raises(ObstacleError, match="symmetry") as refusal:
        make_unique(puzzle, solution, theme=Theme("mirror"))
    assert refusal.value.cells


def test_spare_clues_keep_locks_and_symmetry():
    full = edits.shade(edits.add_givens(EXAMPLE, EXAMPLE_SOLUTION), {(3, 0), (3, 1), (1, 3)})
    assert spare_clues(full).each >= {(4, 0), (3, 1)}
    kept = spare_clues(full, theme=Theme("half-turn", {(4, 0), (1, 3)}))
    assert kept.each and kept.each.isdisjoint({(4, 0), (1, 3), (3, 1)})
