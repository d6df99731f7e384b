from random import Random

import pytest

from evolomino import Grade, edits, generate_puzzle, read, verify
from evolomino.budget import Budget
from evolomino.deduce.techniques.last_resorts import WHAT_IF
from evolomino.generate.clues.choosing import ClueChooser
from evolomino.generate.clues.clue import CluePlaces
from evolomino.generate.clues.judging import MOST_WHAT_IFS, fair_path
from evolomino.theme import Symmetry
from evolomino_resources import PACKS


@pytest.mark.parametrize("seed", range(6))
def test_the_chosen_clues_leave_just_the_one_solution(seed):
    made = generate_puzzle(6, 6, seed=seed, grade="easy")
    arrows = edits.remove_clues(made.puzzle, made.puzzle.clues)
    places = CluePlaces(arrows, made.solution, Symmetry.NONE)
    chooser = ClueChooser(places, Grade.MEDIUM, Random(seed), Budget())
    assert verify(chooser.puzzle_with(chooser.enough())).solutions == (made.solution,)


def test_a_path_with_one_what_if_too_many_is_not_fair():
    def moves(puzzle, what_ifs):
        (solution,) = verify(puzzle).solutions
        return fair_path(puzzle, solution, Budget(), what_ifs=what_ifs).moves

    experts = read((PACKS / "course" / "expert.evopack").read_text(encoding="utf-8")).entries
    for entry in experts:
        path = moves(entry.puzzle, MOST_WHAT_IFS) or ()
        needed = sum(move.technique == WHAT_IF for move in path)
        # With none allowed, none is even looked for, so that would not test the count.
        if needed >= 2:
            assert moves(entry.puzzle, needed)
            assert moves(entry.puzzle, needed - 1) is None
            return
    pytest.fail("No puzzle of the pack has a fair path with two what-ifs.")
