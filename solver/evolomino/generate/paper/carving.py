"""Algorithm 1, CarveToUnique: clue every cell, then take away each clue that can go.

A clue goes if the puzzle is proved to stay unique and, when a grade is asked for, if that grade's
techniques can deduce its cell again. One that is kept for the grade's sake, or because its solve
ran out of effort, leaves the puzzle unique but not known to be minimal.
"""

from collections.abc import Callable
from random import Random

from evolomino.advice.making_unique import with_clues
from evolomino.advice.removable_clues import is_spare
from evolomino.budget import Budget
from evolomino.deduce import Grade, yields_to
from evolomino.edits import remove_clues
from evolomino.generate.paper.settings import GeneratorSettings
from evolomino.puzzle import Cell, Cells, Puzzle


def carve(
    arrows: Puzzle,
    solution: Cells,
    grade: Grade | None,
    settings: GeneratorSettings,
    random: Random,
    budget: Budget,
    report: Callable[[float], None],
) -> tuple[Puzzle, bool]:
    """A unique puzzle within reach of `grade`, and whether each clue is proved to be needed."""
    puzzle = with_clues(arrows, solution, arrows.cells())
    minimal = True

    def turn(clue: Cell) -> float:
        delay = settings.shading_first if clue in solution else 0
        return random.random() + delay

    clues = sorted(sorted(puzzle.clues), key=turn)
    for done, clue in enumerate(clues):
        report(done / len(clues))
        spare = is_spare(puzzle, solution, clue, budget, settings.effort)
        if spare is False:
            continue
        carved = remove_clues(puzzle, {clue})
        # Techniques that win back the clue itself can go on from there as they did before.
        if spare and (
            grade is None or grade == Grade.EXPERT or yields_to(carved, solution, grade, budget)
        ):
            puzzle = carved
        else:
            minimal = False
    return puzzle, minimal


def carve_quickly(
    arrows: Puzzle, solution: Cells, settings: GeneratorSettings, random: Random
) -> Puzzle:
    """The paper's carving for large boards: random clues, with no thought for uniqueness."""
    cells = []
    for cell in arrows.cells():
        share = settings.quick_givens if cell in solution else settings.quick_shading
        if random.random() < share:
            cells.append(cell)
    return with_clues(arrows, solution, cells)
