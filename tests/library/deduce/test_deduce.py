import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from evolomino import Grade, Marks, Standing, count, explain, forced_cells, generate_puzzle, hint
from evolomino.budget import Budget
from evolomino.deduce import path, review
from evolomino.deduce.breaches import breaches
from evolomino.deduce.techniques import findings
from evolomino.deduce.view import View
from tests.boards import (
    ENDLESS,
    EXAMPLE,
    EXAMPLE_SOLUTION,
    LOOSE,
    arrow,
    board,
    cells,
    solvable_puzzles,
    some_marks,
)

RR = arrow(0, 0, "RR")


@pytest.mark.parametrize(
    ("technique", "puzzle", "decided"),
    [
        ("two-anchors", board("o../...", RR), ".+."),
        ("two-blocks", board(".../...", RR), "o.o"),
        ("one-way-out", board(".../.../##o", RR), ".../..o"),
        ("unreachable", board("...#./....#", RR), "....+"),
        ("complete-block", board("o.o/.#./###", RR), ".+./+.."),
        ("must-grow", board("o.o/#..", RR), ".../..o"),
        ("copy-shape", board("o..o./oo#../#.###", arrow(0, 0, "RRR")), "...../...oo"),
        ("only-owner", board(".../##./..o", RR), "..o"),
        ("bottleneck", board(".../.#./##./..o", RR), ".../..o/..o"),
    ],
)
def test_each_technique_sees_its_pattern(technique, puzzle, decided):
    view = View.of(puzzle, Marks(), Budget())
    steps = [view.step(*found) for found in findings(view, Grade.EXPERT)]
    wanted = (technique, cells(decided), cells(decided, "+"))
    assert wanted in [(step.technique, step.squares, step.dots) for step in steps]


@settings(max_examples=200)
@given(solvable_puzzles(), st.data())
def test_no_technique_is_ever_wrong_from_a_random_position(case, data):
    puzzle, marks = case[0], some_marks(data.draw, *case)
    forced, view = forced_cells(puzzle, marks), View.of(puzzle, marks, Budget())
    assert not list(breaches(view))
    steps = [view.step(*found) for found in findings(view, Grade.EXPERT)]
    for step in filter(None, [*steps, hint(puzzle, marks).step]):
        assert step.squares or step.dots
        assert step.squares <= forced.squares - marks.squares - puzzle.givens
        assert step.dots <= forced.dots - marks.dots - puzzle.shaded


@pytest.mark.parametrize("seed", range(8))
def test_a_path_reaches_the_solution_and_earns_the_generators_grade(seed):
    made = generate_puzzle(7, 6, seed=seed)
    explanation, marks = explain(made.puzzle), Marks()
    for step in explanation.steps:
        marks = step.applied_to(marks)
        assert not step.dots & made.solution
        if step.chain:
            assert (step.chain[0].squares, step.chain[0].dots) == (step.dots, step.squares)
            assert step.chain[-1].text.endswith("That breaks the rules.")
    assert marks.squares | made.puzzle.givens == made.solution
    assert explanation.grade == made.grade


def test_a_step_from_search_says_so(monkeypatch):
    monkeypatch.setattr(path, "findings", lambda *_: ())
    monkeypatch.setattr(path, "what_if_step", lambda _view: None)
    explanation = explain(EXAMPLE)
    assert {step.technique for step in explanation.steps} == {"search"}
    assert "computer search" in explanation.steps[0].text
    assert explanation.grade == "expert"


def test_with_several_solutions_the_path_gives_what_is_forced_and_no_grade():
    explanation, forced = explain(LOOSE), forced_cells(LOOSE)
    assert explanation.grade is None
    assert LOOSE.givens.union(*(step.squares for step in explanation.steps)) == forced.squares
    assert hint(LOOSE, Marks(forced.squares, forced.dots)).step is None


def test_a_wrong_mark_comes_before_any_hint():
    found = hint(EXAMPLE, Marks(frozenset({(4, 0), (3, 0)}), frozenset({(0, 1), (0, 0)})))
    assert (found.standing, found.step, found.mistakes) == (Standing.WRONG, None, {(3, 0), (0, 1)})


def test_every_solution_of_a_loose_puzzle_counts_as_right():
    for solution in count(LOOSE).solutions:
        assert review(LOOSE, Marks(solution - {(4, 0)})).standing == Standing.RIGHT


def test_the_other_standings():
    assert hint(EXAMPLE, Marks(EXAMPLE_SOLUTION)).standing == Standing.SOLVED
    assert hint(board("..", arrow(0, 0, "R")), Marks()).standing == Standing.UNSOLVABLE
    assert hint(ENDLESS, Marks(), time_limit=0.1).standing == Standing.UNDECIDED
