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
    edits,
    explain,
    generate_puzzle,
    verify,
)
from evolomino.generate.proposing import Brief, Task, propose
from tests.boards import WAITING, arrow, board, cells

TIGHT = board("..../####", arrow(0, 0, "RR"))
LOOSE = board("..../....", arrow(0, 0, "RR"))


@pytest.fixture(scope="module")
def made():
    return generate_puzzle(8, 8, seed=3, grade="medium")


@pytest.fixture(scope="module")
def briefs(made):
    puzzle = made.puzzle
    bare = replace(puzzle, givens=frozenset())
    top = frozenset(cell for cell in puzzle.cells() if cell[0] < 3)
    return {
        Task.FINISH: Brief(Task.FINISH, replace(bare, arrows=puzzle.arrows[:1])),
        Task.REFILL: Brief(Task.REFILL, puzzle, region=top),
        Task.MAKE_UNIQUE: Brief(Task.MAKE_UNIQUE, bare),
        Task.SPARE: Brief(Task.SPARE, edits.add_givens(puzzle, made.solution)),
        Task.EASIER: Brief(Task.EASIER, puzzle),
        Task.HARDER: Brief(Task.HARDER, puzzle),
        Task.REGRADE: Brief(Task.REGRADE, puzzle, grade=Grade.EASY),
    }


@pytest.mark.parametrize("task", Task)
def test_each_task_gives_unique_graded_puzzles_that_differ_by_seed(briefs, task):
    brief = briefs[task]
    offers = [propose(brief, seed) for seed in range(3)]
    assert len({offer.puzzle for offer in offers} - {brief.puzzle}) > 1
    for offer in offers:
        path = explain(offer.puzzle)
        assert verify(offer.puzzle).solutions == (offer.solution,)
        assert (path.grade, path.rating) == (offer.grade, offer.rating)
        assert task in (Task.EASIER, Task.HARDER) or offer.grade == brief.grade


@pytest.mark.parametrize("task", Task)
def test_each_task_can_be_cancelled(briefs, task):
    (cancel := Event()).set()
    with pytest.raises(StoppedError):
        propose(briefs[task], 0, cancel=cancel)


@pytest.mark.parametrize("grade", [Grade.EASY, Grade.MEDIUM])
def test_make_unique_adds_only_clues_for_the_drawn_solution(made, grade):
    bare = Puzzle(8, 8, made.puzzle.arrows)
    found = propose(Brief(Task.MAKE_UNIQUE, bare, Marks(made.solution), grade=grade), 1)
    assert (found.puzzle.arrows, found.solution, found.grade) == (bare.arrows, made.solution, grade)


def test_another_seed_may_pin_another_solution_and_the_first_is_the_richest():
    brief = Brief(Task.MAKE_UNIQUE, LOOSE, grade=Grade.EASY)
    solutions = [propose(brief, seed).solution for seed in range(8)]
    assert len(set(solutions)) > 1
    assert len(solutions[0]) == max(map(len, solutions)) > min(map(len, solutions))


def test_no_spare_clue_is_left_that_the_grade_could_do_without(briefs):
    found = propose(replace(briefs[Task.SPARE], grade=Grade.EASY), 0).puzzle
    assert found.clues < briefs[Task.SPARE].puzzle.clues
    assert explain(found).grade == Grade.EASY
    for clue in found.clues:
        assert explain(edits.remove_clues(found, {clue})).grade != Grade.EASY


@pytest.mark.parametrize(
    ("brief", "words", "cell"),
    [
        (Brief(Task.MAKE_UNIQUE, Puzzle(4, 4)), "no arrow yet", None),
        (Brief(Task.MAKE_UNIQUE, WAITING), "more clues cannot help", None),
        (Brief(Task.MAKE_UNIQUE, TIGHT), "needs no more clues", None),
        (Brief(Task.MAKE_UNIQUE, LOOSE, Marks(cells("oo"))), "breaks a rule", (0, 1)),
        (Brief(Task.MAKE_UNIQUE, LOOSE, Marks(cells("/.o"), cells("/o.o"))), "Erase your", None),
        (Brief(Task.SPARE, LOOSE), "Make it unique first", None),
        (Brief(Task.SPARE, board("....", arrow(0, 0, "RR"))), "every clue that it has", None),
        (Brief(Task.SPARE, TIGHT, theme=Theme(locked=TIGHT.clues)), "unlock them", None),
        (Brief(Task.REGRADE, TIGHT, grade=Grade.EASY), "already Easy", None),
        (Brief(Task.FINISH, TIGHT, grade=Grade.EASY), "already finished", None),
        (Brief(Task.HARDER, TIGHT, theme=Theme(locked=TIGHT.clues)), "puzzle harder", None),
    ],
)
def test_where_there_is_no_offer_it_says_why(brief, words, cell):
    with pytest.raises(ObstacleError, match=words) as refusal:
        propose(brief, 0)
    assert cell is None or cell in refusal.value.cells
