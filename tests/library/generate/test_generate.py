import multiprocessing
import threading
from dataclasses import replace

import pytest

from evolomino import (
    PAPER_SETTINGS,
    Entry,
    EvolominoError,
    GeneratorSettings,
    Grade,
    Puzzle,
    StoppedError,
    explain,
    generate_puzzle,
    is_solved,
    read,
    spare_clues,
    verify,
    write,
)
from evolomino.advice.making_unique import pinnable
from evolomino.budget import Budget
from evolomino.entry import Origin
from evolomino.generate.batch import generate_all
from evolomino.generate.order import Order, origin_of
from evolomino.generate.styles import Style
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
    assert not made.minimal


@pytest.mark.parametrize("grade", ["easy", "medium", "hard"])
def test_algorithm_1_delivers_the_grade_that_was_asked_for(grade):
    made = generate_puzzle(6, 6, seed=1, grade=grade, settings=PAPER_SETTINGS)
    explanation = explain(made.puzzle)
    assert verify(made.puzzle).solutions == (made.solution,)
    assert (made.grade, explanation.grade, made.rating) == (grade, grade, explanation.rating)


@pytest.mark.parametrize(
    "how", [{"symmetry": "half-turn"}, {"grade": "easy", "settings": PAPER_SETTINGS}]
)
def test_a_puzzle_that_keeps_a_spare_clue_is_not_called_minimal(how):
    made = [generate_puzzle(6, 6, seed=seed, **how) for seed in range(3)]
    with_spare_clues = [each for each in made if spare_clues(each.puzzle).each]
    assert with_spare_clues
    assert not any(each.minimal for each in with_spare_clues)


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


@pytest.fixture(scope="module")
def by_style():
    return {
        style: [generate_puzzle(9, 9, seed=seed, grade="medium", style=style) for seed in (1, 2)]
        for style in Style
    }


@pytest.mark.parametrize("style", Style)
def test_each_style_gives_a_medium_puzzle_that_needs_no_guess(by_style, style):
    made = by_style[style][0]
    path = explain(made.puzzle)
    assert (path.verdict, path.grade, path.rating) == ("unique", "medium", made.rating)
    assert not any(step.chain or step.technique == "search" for step in path.steps)


def squares_a_block(made):
    return len(made.solution) / len(made.solution.intersection(made.puzzle.arrow_at))


def most_blocks_on_an_arrow(made):
    return max(len(made.solution.intersection(arrow)) for arrow in made.puzzle.arrows)


def shaded_cells(made):
    return len(made.puzzle.shaded)


@pytest.mark.parametrize(
    ("style", "trait"),
    [("winding", squares_a_block), ("chain", most_blocks_on_an_arrow), ("maze", shaded_cells)],
)
def test_each_style_has_more_of_its_own_trait_than_any_other(by_style, style, trait):
    totals = {each: sum(map(trait, made)) for each, made in by_style.items()}
    assert totals.pop(style) > max(totals.values())


@pytest.mark.parametrize(
    ("symmetry", "image"),
    [
        ("half-turn", lambda row, column: (7 - row, 7 - column)),
        ("quarter-turn", lambda row, column: (column, 7 - row)),
        ("mirror", lambda row, column: (row, 7 - column)),
    ],
)
def test_a_symmetry_holds_for_the_shading_but_not_the_solution(symmetry, image):
    made = generate_puzzle(8, 8, seed=1, grade="easy", symmetry=symmetry)
    assert verify(made.puzzle).solutions == (made.solution,)
    assert made.puzzle.shaded
    assert {image(*cell) for cell in made.puzzle.shaded} == made.puzzle.shaded
    assert {image(*cell) for cell in made.solution} != made.solution


def test_a_quarter_turn_needs_a_square_board():
    with pytest.raises(EvolominoError, match="square board"):
        generate_puzzle(6, 8, seed=1, symmetry="quarter-turn")


def test_another_like_it_keeps_the_style_whatever_the_source_says():
    order = Order(9, 9, 4, "hard", style="maze", symmetry="half-turn")
    entry = replace(order.noted_in(Entry(Puzzle(9, 9), grade="hard")), source="a winding mirror")
    (stored,) = read(write(entry, "evolomino")).entries
    assert Order.like(stored, seed=5) == order._replace(seed=5)


@pytest.mark.parametrize(
    ("source", "origin"),
    [
        ("generator, seed 4, maze, symmetry half-turn", ("maze", "half-turn")),
        ("generator, seed 1001", ("classic", "none")),
        ("a maze, seen in a mirror", None),
    ],
)
def test_a_puzzle_stored_with_no_origin_has_it_from_the_generators_source(source, origin):
    assert origin_of(Entry(Puzzle(5, 5), source=source)) == origin


@pytest.mark.parametrize("symmetry", ["glide", "quarter-turn"])
def test_another_like_it_leaves_out_what_cannot_be_had(symmetry):
    entry = Entry(Puzzle(5, 6), grade="tough", origin=Origin("spiral", symmetry))
    assert Order.like(entry, seed=1) == Order(5, 6, 1)
