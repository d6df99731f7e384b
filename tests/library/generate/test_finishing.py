from dataclasses import replace
from threading import Event

import pytest

from evolomino import (
    Grade,
    Marks,
    ObstacleError,
    Puzzle,
    StoppedError,
    Theme,
    explain,
    finish_draft,
    generate_puzzle,
    reclue,
    verify,
)
from tests.boards import EXAMPLE, LOOSE, PINWHEEL, WAITING, arrow, board, cells


@pytest.fixture(scope="module")
def made():
    return generate_puzzle(8, 8, seed=2, grade="medium", symmetry="half-turn")


def assert_finishes(draft, found):
    puzzle, path = found.puzzle, explain(found.puzzle)
    assert set(draft.arrows) <= set(puzzle.arrows)
    assert draft.givens <= puzzle.givens and draft.shaded <= puzzle.shaded
    assert verify(puzzle).solutions == (found.solution,)
    assert (path.grade, path.rating, path.level) == (found.grade, found.rating, found.level)


@pytest.mark.parametrize("draft", [Puzzle(6, 6), WAITING, PINWHEEL, LOOSE, EXAMPLE])
def test_a_finished_draft_keeps_every_clue_and_arrow(draft):
    assert_finishes(draft, finish_draft(draft))


@pytest.mark.parametrize("grade", Grade)
def test_a_draft_is_finished_in_the_chosen_grade(made, grade):
    draft = replace(
        made.puzzle, arrows=made.puzzle.arrows[:1], givens=frozenset([min(made.puzzle.givens)])
    )
    found = finish_draft(draft, grade=grade, seed=1, theme=Theme("half-turn"))
    assert_finishes(draft, found)
    assert found.grade == grade
    assert {(7 - row, 7 - column) for row, column in found.puzzle.shaded} == found.puzzle.shaded


def test_a_seed_repeats_and_another_seed_differs():
    first, again, other = (finish_draft(WAITING, seed=seed) for seed in (1, 1, 2))
    assert first == again != other


def test_drawn_blocks_alone_get_their_arrows_and_no_other_square(made):
    drawn = Marks(made.solution, set(made.puzzle.cells()) - made.solution)
    found = finish_draft(Puzzle(8, 8), drawn)
    assert verify(found.puzzle).solutions == (made.solution,)


def test_the_solution_layer_is_kept():
    drawn = Marks(cells("oo..../o...../....../....o."), cells("...o../....../o....."))
    found = finish_draft(Puzzle(7, 7), drawn)
    assert drawn.squares <= found.solution and drawn.dots.isdisjoint(found.solution)


def test_only_the_selection_is_filled():
    draft = board("o.o.../#.o.../######/....../....../......", arrow(0, 0, "RR"))
    draft = replace(draft, shaded=draft.shaded | {(0, 3), (1, 1), (1, 3)})
    lower = {cell for cell in draft.cells() if cell[0] > 2}
    found = finish_draft(draft, within=lower).puzzle
    assert set() < found.clues.union(found.arrow_at) - draft.clues - set(draft.arrow_at) <= lower


@pytest.mark.parametrize(
    ("draft", "how", "words", "cell"),
    [
        (board("oo./...", arrow(0, 0, "RR")), {}, "more than one square on an arrow", (0, 1)),
        (board("...#o./...#..", arrow(0, 0, "RR")), {}, "no arrow for the square", (0, 4)),
        (
            WAITING,
            {"within": cells("//." + "/ooooo" * 2)},
            "inside the selection can decide",
            (1, 0),
        ),
        (WAITING, {"within": cells("ooooo/ooooo")}, "outside the selection", (4, 4)),
    ],
)
def test_a_failure_says_what_is_in_the_way(draft, how, words, cell):
    with pytest.raises(ObstacleError, match=words) as refusal:
        finish_draft(draft, **how)
    assert cell in refusal.value.cells


@pytest.mark.parametrize("aim", ["easier", "harder", "easy", "hard"])
def test_reclue_keeps_the_arrows_the_solution_and_the_theme(made, aim):
    theme = Theme("half-turn", {min(made.puzzle.givens), min(made.puzzle.shaded)})
    found = reclue(made.puzzle, aim, theme=theme)
    assert_finishes(Puzzle(8, 8, made.puzzle.arrows), found)
    assert (found.puzzle.arrows, found.solution) == (made.puzzle.arrows, made.solution)
    assert theme.locked <= found.puzzle.clues
    assert theme.symmetry.completed(found.puzzle.shaded, 8, 8) == found.puzzle.shaded
    assert (found.rating < made.rating) if aim.startswith("eas") else (found.rating > made.rating)
    assert aim.endswith("er") or found.grade == aim


def test_reclue_needs_a_unique_puzzle():
    with pytest.raises(ObstacleError, match="unique"):
        reclue(LOOSE, "easy")


@pytest.mark.parametrize(
    "work", [finish_draft, lambda puzzle, **how: reclue(puzzle, "hard", **how)]
)
def test_both_can_be_cancelled(made, work):
    (cancel := Event()).set()
    with pytest.raises(StoppedError):
        work(made.puzzle, cancel=cancel)
