"""Algorithm 1, GenerateEvolomino: plant, carve, and try again until the grade is right."""

from collections.abc import Callable
from random import Random

from evolomino.advice.making_unique import pinnable
from evolomino.budget import Budget
from evolomino.deduce import Grade, grade_of
from evolomino.generate.paper.carving import carve, carve_quickly
from evolomino.generate.paper.planting import plant
from evolomino.generate.paper.settings import GeneratorSettings
from evolomino.generate.results import Generated
from evolomino.generate.solutions.appeal import appeal
from evolomino.generate.solutions.larger_blocks import fatten_blocks
from evolomino.geometry.bitboard import Bitboard
from evolomino.puzzle import Cells, Puzzle
from evolomino.rules import is_solved

# Attempts go on until they add up to this many cells, within these bounds. Small boards are quick
# to try and seldom hard; large ones are the reverse.
_CELLS_TRIED = 4000
_FEWEST_ATTEMPTS = 25
_MOST_ATTEMPTS = 150


def by_algorithm_1(
    board: Bitboard,
    seed: int,
    grade: Grade | None,
    settings: GeneratorSettings,
    random: Random,
    budget: Budget,
    report: Callable[[float], None],
) -> Generated | None:
    """None if no attempt gives a puzzle of the grade."""
    area = board.rows * board.columns
    for _attempt in range(max(_FEWEST_ATTEMPTS, min(_CELLS_TRIED // area, _MOST_ATTEMPTS))):
        arrows, solution = _best_planting(board, settings, random, budget)
        if not arrows.arrows:
            continue
        if not is_solved(arrows, solution):
            raise AssertionError(f"the planting broke a rule: {arrows.picture(solution)}")
        if not settings.unique:
            puzzle = carve_quickly(arrows, solution, settings, random)
            return Generated(puzzle, solution, seed, grade=None, unique=False, minimal=False)
        solution = pinnable(arrows, solution, budget)
        puzzle, minimal = carve(arrows, solution, grade, settings, random, budget, report)
        earned = grade_of(puzzle, solution, budget)
        if grade in (None, earned):
            return Generated(puzzle, solution, seed, earned, unique=True, minimal=minimal)
    return None


def _best_planting(
    board: Bitboard, settings: GeneratorSettings, random: Random, budget: Budget
) -> tuple[Puzzle, Cells]:
    canvases = []
    # A tiny board has too few solutions to be worth many plantings.
    for _planting in range(min(settings.plantings, board.rows * board.columns)):
        canvas = plant(board, settings, random, budget)
        if settings.fatten:
            fatten_blocks(canvas, random)
        canvases.append(canvas)
    return max(canvases, key=appeal).result()
