"""A new puzzle in one of our styles: draw a solution, clue it, tune it, and confirm it.

Some solutions cannot be clued with symmetric shading, and on a large board nearly all.
"""

from collections.abc import Callable, Iterator
from random import Random

from evolomino.advice.removable_clues import are_spare
from evolomino.budget import Budget
from evolomino.deduce import Grade, grade_of
from evolomino.edits import remove_clues
from evolomino.generate.clues.choosing import ClueChooser
from evolomino.generate.clues.clue import Clue, CluePlaces
from evolomino.generate.clues.giants import chooser_for
from evolomino.generate.clues.judging import shortfall_in_grade_and_flow
from evolomino.generate.clues.tuning import EFFORT_OF_A_SOLVE, Tuner
from evolomino.generate.results import Generated, confirm
from evolomino.generate.solutions.appeal import appeal
from evolomino.generate.solutions.arrows_for_space import fill_space
from evolomino.generate.solutions.canvas import Canvas
from evolomino.generate.solutions.larger_blocks import leave_no_room_to_grow
from evolomino.generate.solutions.walls import build_walls
from evolomino.generate.styles import Recipe
from evolomino.geometry.bitboard import Bitboard
from evolomino.puzzle import Cell, Cells, Puzzle
from evolomino.theme import Symmetry

# A narrower board is cramped: it may hold no puzzle of the grade at all.
_SMALLEST_ROOMY_SIDE = 5

# Solutions are drawn until they add up to this many cells, and the best is clued. More gives better
# looking puzzles, and takes longer.
_CELLS_COMPARED = 1200
_MOST_COMPARED = 12
# A cramped board has so few solutions that the best of many would be the same every time.
_MOST_COMPARED_IF_CRAMPED = 2

# Arrows cover no more of people's puzzles. The share beyond it is taken from the appeal, by this
# weight, which is more than the squares that those arrows bring can make up for.
_MOST_ARROW_SHARE = 0.31
_PENALTY_FOR_CROWDING = 3
# In the style of one long chain, each of its blocks is worth a tenth of the board in squares.
_BONUS_FOR_A_BLOCK_OF_THE_CHAIN = 0.1

# When to give up. Work is counted, not timed, so that a seed gives the same on every machine. A
# roomy board is all but sure to succeed, and a cramped one should be refused soon.
_MOST_WORK_A_CELL = 2500
_MOST_WORK_IF_CRAMPED = 30_000
# Few solutions of a small board make an Expert puzzle, so it gets the work of this many cells.
_FEWEST_CELLS_COUNTED = 200
# What drawing a solution is counted as, so that the limit also ends a run of useless ones.
_WORK_OF_A_SOLUTION = 10
_CELLS_DRAWN_FOR_ONE_WORK = 2


class Designer:
    """Its methods return None if the board seems to hold no such puzzle."""

    def __init__(
        self,
        board: Bitboard,
        recipe: Recipe,
        symmetry: Symmetry,
        random: Random,
        budget: Budget,
        report: Callable[[float], None],
    ) -> None:
        self._board = board
        self._area = board.rows * board.columns
        self._is_roomy = min(board.rows, board.columns) >= _SMALLEST_ROOMY_SIDE
        self._recipe = recipe
        self._symmetry = symmetry
        self._random = random
        self._budget = budget
        self._report = report
        self._work = 0

    def graded(self, grade: Grade, seed: int) -> Generated | None:
        # An Expert puzzle is a Hard one with clues taken away.
        clued_for = Grade.HARD if grade == Grade.EXPERT else grade
        for chooser, clues in self._clued_solutions(clued_for):
            tuner = Tuner(chooser, grade, shortfall_in_grade_and_flow, self._random, self._budget)
            tuned = tuner.tuned(clues)
            self._work += tuner.work
            if tuned and not tuned.shortfall:
                puzzle, solution = tuned.puzzle, chooser.places.solution
                confirm(puzzle, solution, self._budget)
                return Generated(
                    puzzle, solution, seed, grade, unique=True, minimal=False, _rating=tuned.rating
                )
        return None

    def minimal(self, seed: int) -> Generated | None:
        """With as few clues as the exact solver allows, at whatever grade that gives."""
        first = next(self._clued_solutions(Grade.HARD), None)
        if first is None:
            return None
        chooser, clues = first
        solution = chooser.places.solution
        puzzle, is_minimal = self._without_spare_clues(chooser.puzzle_with(clues), solution)
        confirm(puzzle, solution, self._budget)
        grade = grade_of(puzzle, solution, self._budget)
        return Generated(puzzle, solution, seed, grade, unique=True, minimal=is_minimal)

    def _without_spare_clues(self, puzzle: Puzzle, solution: Cells) -> tuple[Puzzle, bool]:
        """With whether each clue that is left is proved to be needed."""

        def givens_first(cell: Cell) -> tuple[bool, float]:
            return cell not in solution, self._random.random()

        cells = sorted(sorted(puzzle.clues), key=givens_first)
        is_minimal = True
        for done, cell in enumerate(cells):
            self._report(done / len(cells))
            if cell not in puzzle.clues:
                continue
            group = frozenset([cell])
            if cell in puzzle.shaded:
                group = self._symmetry.completed(group, puzzle.rows, puzzle.columns)
            spare = are_spare(puzzle, solution, group, self._budget, EFFORT_OF_A_SOLVE)
            if spare:
                puzzle = remove_clues(puzzle, group)
            elif spare is None or len(group) > 1:
                # The solve was undecided, or the symmetry may keep a cell that is not needed.
                is_minimal = False
        return puzzle, is_minimal

    def _clued_solutions(self, grade: Grade) -> Iterator[tuple[ClueChooser, list[Clue]]]:
        """New solutions with clues enough for this grade's techniques, until the work runs out."""
        cells = max(self._area, _FEWEST_CELLS_COUNTED)
        most_work = _MOST_WORK_A_CELL * cells if self._is_roomy else _MOST_WORK_IF_CRAMPED
        while self._work < most_work:
            arrows, solution = self._best_solution()
            if not arrows.arrows:
                continue
            places = CluePlaces(arrows, solution, self._symmetry)
            chooser = chooser_for(places, grade, self._random, self._budget)
            clues = chooser.enough(report=self._report)
            if clues is not None:
                yield chooser, clues
            self._work += chooser.work

    def _best_solution(self) -> tuple[Puzzle, Cells]:
        most = _MOST_COMPARED if self._is_roomy else _MOST_COMPARED_IF_CRAMPED
        count = max(1, min(_CELLS_COMPARED // self._area, most))
        self._work += count * (_WORK_OF_A_SOLUTION + self._area // _CELLS_DRAWN_FOR_ONE_WORK)
        canvases = [self._new_solution() for _each in range(count)]
        return max(canvases, key=self._appeal).result()

    def _new_solution(self) -> Canvas:
        board, recipe, random = self._board, self._recipe, self._random
        walls = build_walls(board, recipe.wall_share, self._symmetry, random, board.all)
        canvas = Canvas(board, walls)
        fill_space(canvas, recipe, random, self._budget)
        if self._symmetry != Symmetry.NONE:
            leave_no_room_to_grow(canvas, random)
        return canvas

    def _appeal(self, canvas: Canvas) -> float:
        if self._recipe.one_long_chain:
            most_blocks = max((len(arrow.blocks) for arrow in canvas.arrows), default=0)
            return appeal(canvas) + _BONUS_FOR_A_BLOCK_OF_THE_CHAIN * most_blocks
        crowding = max(canvas.share(canvas.on_arrows) - _MOST_ARROW_SHARE, 0)
        return appeal(canvas) - _PENALTY_FOR_CROWDING * crowding
