import multiprocessing
import threading
from dataclasses import replace

import pytest

from evolomino import (
    PAPER_SETTINGS,
    EvolominoError,
    GeneratorSettings,
    Grade,
    StoppedError,
    explain,
    generate_puzzle,
    is_solved,
    spare_clues,
    verify,
)
from evolomino.advice.making_unique import pinnable
from evolomino.budget import Budget
from evolomino.generate.batch import Order, generate_all
from evolomino.language import Language, use_language
from evolomino_resources import TRANSLATIONS
from tests.boards import arrow, board, cells


@pytest.mark.parametrize("settings", [GeneratorSettings(), PAPER_SETTINGS])
@pytest.mark.parametrize("size", [(1, 4), (2, 3), (5, 5), (4, 9), (9, 6)])
def test_a_generated_puzzle_is_unique_and_minimal(size, settings):
    made = generate_puzzle(*size, seed=3, settings=settings)
    assert (made.puzzle.rows, made.puzzle.columns) == size
    assert verify(made.puzzle).solutions == (made.solution,)
    assert made.minimal
    assert not spare_clues(made.puzzle).each


@pytest.mark.parametrize("grade", Grade)
def test_the_grade_that_was_asked_for_is_delivered(grade):
    made = generate_puzzle(7, 7, seed=1, grade=grade)
    explanation = explain(made.puzzle)
    assert made.grade == explanation.grade == grade
    assert not (made.minimal and spare_clues(made.puzzle).each)


def test_a_seed_gives_the_same_puzzle_alone_and_in_a_batch():
    batch = [outcome.result for outcome in generate_all([Order(6, 6, seed) for seed in range(3)])]
    assert batch == [generate_puzzle(6, 6, seed=seed) for seed in range(3)]
    assert len({made.puzzle for made in batch}) == 3


def test_a_batch_can_be_cancelled_and_leaves_no_worker():
    cancel = threading.Event()
    batch = generate_all([Order(5, 5, 1), Order(60, 60, 1)], cancel=cancel)
    assert next(batch).result.unique
    workers = multiprocessing.active_children()
    cancel.set()
    with pytest.raises(StoppedError):
        next(batch)
    assert workers
    assert not any(worker.is_alive() for worker in workers)


def test_a_batch_ends_when_a_worker_is_killed():
    batch = generate_all([Order(5, 5, 1), Order(60, 60, 1), Order(60, 60, 2)])
    next(batch)
    multiprocessing.active_children()[0].kill()
    assert [outcome.result for outcome in batch] == ["failed", "failed"]


def test_a_batch_refuses_in_the_users_language():
    use_language(Language("ja", TRANSLATIONS))
    try:
        troubles = [each.trouble for each in generate_all([Order(2, 2, 1), Order(2, 2, 2)])]
    finally:
        use_language(None)
    assert troubles[1].startswith("シード 2: ")
    assert "small" not in troubles[1]


def test_quick_carving_is_solvable_and_makes_no_claim():
    made = generate_puzzle(15, 15, seed=1, settings=replace(PAPER_SETTINGS, unique=False))
    assert is_solved(made.puzzle, made.solution)
    assert (made.unique, made.minimal, made.grade) == (False, False, None)


def test_a_spare_square_on_an_arrow_joins_the_solution_before_carving():
    arrows = board("...../...../.....", arrow(0, 0, "RRRR"))
    assert pinnable(arrows, cells("..o.o/..o.o/....o"), Budget()) == cells("o.o.o/..o.o/....o")


@pytest.mark.parametrize(
    ("size", "grade", "message"),
    [
        ((2, 2), None, "too small"),
        ((1, 3), None, "too small"),
        ((1, 4), "expert", "larger board"),
        ((5, 5), "tough", "no grade"),
    ],
)
def test_an_impossible_order_is_refused(size, grade, message):
    with pytest.raises(EvolominoError, match=message):
        generate_puzzle(*size, seed=1, grade=grade)


def test_bad_settings_are_refused():
    with pytest.raises(EvolominoError, match="arrow_goes_on"):
        GeneratorSettings(arrow_goes_on=2)


def test_generation_reports_progress_and_can_be_cancelled():
    cancel = threading.Event()
    with pytest.raises(StoppedError):
        generate_puzzle(
            9, 9, seed=1, cancel=cancel, progress=lambda share: share > 0.3 and cancel.set()
        )


@pytest.mark.parametrize("style", ["classic", "winding", "chain", "maze"])
def test_each_style_gives_a_medium_puzzle_that_needs_no_guess(style):
    made = generate_puzzle(8, 8, seed=1, grade="medium", style=style)
    path = explain(made.puzzle)
    assert (path.verdict, path.grade, path.rating) == ("unique", "medium", made.rating)
    assert not any(step.chain or step.technique == "search" for step in path.steps)


@pytest.mark.parametrize(("symmetry", "flips_rows"), [("half-turn", True), ("mirror", False)])
def test_a_symmetry_holds_for_the_shading_but_not_the_solution(symmetry, flips_rows):
    made = generate_puzzle(8, 8, seed=1, grade="easy", symmetry=symmetry)

    def image(cells):
        return {(7 - row if flips_rows else row, 7 - column) for row, column in cells}

    assert made.puzzle.shaded and image(made.puzzle.shaded) == made.puzzle.shaded
    assert image(made.solution) != made.solution


def test_a_source_names_the_style_for_another_like_it():
    source = Order(9, 9, 4, style="maze", symmetry="half-turn").source
    assert Order(5, 5, 1).styled_like(source)[-2:] == ("maze", "half-turn")
    assert Order(5, 5, 1).styled_like("generator, seed 4")[-2:] == (None, "none")
