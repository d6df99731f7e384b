"""Levels and grades: first of paths that are made up, and then of real ones."""

import pytest

from evolomino import GeneratorSettings, Grade, Puzzle, explain, generate_puzzle, read, reclue
from evolomino.budget import Budget
from evolomino.deduce import grade_of
from evolomino.deduce.solving.path import path_of
from evolomino.deduce.solving.rating import MoveSummary, ceiling, rated
from evolomino.deduce.solving.what_if import SHORT
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.deduce.techniques.finding import HARD_EFFORT, Finding
from evolomino.generate.clues import judging
from tests.reference_data import needs_reference_data, rows

TEN = Puzzle(10, 10)
GIANT = Puzzle(64, 50)


def step(effort, technique="size", *, places_a_mark=True, supposed_steps=0):
    return MoveSummary(TECHNIQUES[technique], 1, places_a_mark, effort, effort, supposed_steps)


def what_if(consequences):
    return step(9, "what-if", supposed_steps=consequences + 2)


def test_a_step_takes_more_effort_for_each_case_and_cell_but_not_for_open_ground():
    def effort(**seen):
        return Finding(TECHNIQUES["bottleneck"], 0, None, **seen).effort

    assert effort() < effort(cases=1) < effort(cases=2) < effort(cases=2, area=10)
    assert effort(area=100) == effort(area=1000) < HARD_EFFORT


@pytest.mark.parametrize("puzzle", [TEN, GIANT])
@pytest.mark.parametrize(
    ("moves", "grade"),
    [
        ([], "easy"),
        ([step(3)] * 4, "easy"),
        ([step(HARD_EFFORT - 0.1)], "medium"),
        ([step(HARD_EFFORT)], "hard"),
        ([step(3, places_a_mark=False), step(3)], "medium"),
        ([*[step(3, places_a_mark=False)] * 3, step(3)], "hard"),
        ([what_if(0)], "hard"),
        ([what_if(SHORT)], "hard"),
        ([what_if(0), what_if(0)], "hard"),
        ([what_if(SHORT), what_if(0)], "expert"),
        ([what_if(SHORT + 1)], "expert"),
        ([step(0, "search")], "expert"),
    ],
)
def test_the_hardest_place_sets_the_grade_of_a_short_path_at_any_size(puzzle, moves, grade):
    assert rated(puzzle, moves).grade == grade


@pytest.mark.parametrize("puzzle", [Puzzle(5, 5), TEN, GIANT])
@pytest.mark.parametrize("grade", [Grade.EASY, Grade.MEDIUM, Grade.HARD])
def test_each_grade_ends_at_the_same_level_for_all_sizes(puzzle, grade):
    moves = [step(1)] * ceiling(puzzle, grade)
    assert rated(puzzle, moves) == (len(moves), grade.level + 0.9)
    assert rated(puzzle, [*moves, step(1)]).level == grade.level + 1


def test_the_scale_runs_from_one_to_five():
    assert (rated(TEN, []).level, rated(TEN, [step(1)] * 5000).level) == (1, 5)


@pytest.mark.parametrize("seed", range(12))
def test_the_quick_grade_is_that_of_the_whole_path(seed):
    made = generate_puzzle(5, 6, seed=seed, settings=GeneratorSettings(plantings=4))
    path = explain(made.puzzle)
    assert grade_of(made.puzzle, made.solution, Budget()) == path.grade == Grade.at(path.level)
    assert made.level == path.level


@pytest.mark.parametrize("seed", [9, 11])
def test_the_generators_path_is_the_players_however_briefly_it_looks(seed, monkeypatch):
    made = generate_puzzle(5, 5, seed=seed, grade="expert")
    whole = [MoveSummary.of(move) for move in path_of(made.puzzle, made.solution, Budget())]
    for work in (*range(20, 400, 20), 100_000):
        monkeypatch.setattr(judging, "_WORK_FOR_A_WHAT_IF", work)
        moves = judging.fair_path(made.puzzle, made.solution, Budget(), what_ifs=3).moves
        assert moves in (None, whole)
    assert moves == whole


@pytest.mark.parametrize("seed", [2, 4])
def test_a_small_board_gets_an_expert_puzzle_with_a_way_in(seed):
    path = explain(generate_puzzle(6, 6, seed=seed, grade="expert").puzzle)
    first = next(each for each in path.steps if each.squares or each.chain)
    assert (path.grade, first.chain) == ("expert", ())


@pytest.mark.parametrize("grade", ["easy", "medium"])
@pytest.mark.parametrize("seed", range(3))
def test_no_step_of_a_generated_easy_or_medium_puzzle_is_much_to_read(grade, seed):
    for each in explain(generate_puzzle(10, 10, seed=seed, grade=grade).puzzle).steps:
        words = " ".join([each.text, *(case.text for case in each.cases)]).split()
        assert len(words) <= 50
        assert not each.chain


@pytest.mark.parametrize("seed", range(2))
def test_easier_and_harder_move_the_level(seed):
    made = generate_puzzle(8, 8, seed=seed, grade="medium")
    assert reclue(made.puzzle, "easier").level < made.level < reclue(made.puzzle, "harder").level


@needs_reference_data
def test_the_puzzle_that_shows_the_rules_on_puzz_link_is_not_expert():
    (link,) = (row["link"] for row in rows("public.tsv") if "evolmino/6/7/" in row["link"])
    assert explain(read(link).entries[0].puzzle).grade != "expert"
