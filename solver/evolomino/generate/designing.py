"""A puzzle of a style and grade: draw a solution, clue it, and tune it."""

from collections.abc import Callable, Iterator
from random import Random
from typing import NamedTuple

from evolomino.advice.removable_clues import are_spare
from evolomino.budget import Budget
from evolomino.deduce.telling.step import Grade
from evolomino.edits import remove_clues
from evolomino.generate.clues.clueing import Clue, Clueing
from evolomino.generate.clues.tuning import EFFORT_OF_A_SOLVE, Tuner
from evolomino.generate.solutions.fattening import appeal, fatten_blocks
from evolomino.generate.solutions.growing import grow_solution
from evolomino.generate.solutions.planting import Planting
from evolomino.generate.solutions.walls import build_walls
from evolomino.generate.styles import Style
from evolomino.geometry.bitboard import Bitboard
from evolomino.puzzle import Cells, Puzzle
from evolomino.theme import Symmetry

_CELLS_PLANTED = 1200
_MOST_PLANTINGS = 12
_MOST_ARROW_SHARE = 0.31
# Work is counted, not timed, so that a seed gives the same on every machine.
_WORK_BEFORE_REFUSING, _WORK_A_CELL = 12_000, 2500
_SMALLEST_SURE_SIDE = 5


class Design(NamedTuple):
    puzzle: Puzzle
    solution: Cells
    rating: int


class Designer:
    def __init__(
        self,
        size: tuple[int, int],
        style: Style,
        symmetry: Symmetry,
        random: Random,
        budget: Budget,
        report: Callable[[float], None],
    ) -> None:
        self._size, self._area, self._style, self._symmetry = (
            size,
            size[0] * size[1],
            style,
            symmetry,
        )
        self._random, self._budget, self._report = random, budget, report
        self._work = 0

    def graded(self, grade: Grade) -> Design | None:
        """None if the board seems to hold no such puzzle."""
        for clueing, solution, clues in self._clued_solutions(
            Grade.HARD if grade == Grade.EXPERT else grade
        ):
            tuner = Tuner(clueing, solution, grade, self._random, self._budget)
            draft = tuner.tuned(clues)
            self._work += tuner.work
            if draft and not draft.shortfall:
                return Design(draft.puzzle, solution, draft.rating.effort)
        return None

    def minimal(self) -> tuple[Puzzle, Cells, bool] | None:
        """With whether each clue is proved to be needed. Symmetry may keep one that is not."""
        for clueing, solution, clues in self._clued_solutions(Grade.HARD):
            puzzle, is_minimal = clueing.puzzle_with(clues), True
            cells = sorted(
                sorted(puzzle.clues), key=lambda c: self._random.random() + (c not in solution)
            )
            for done, cell in enumerate(cells):
                self._report(done / len(cells))
                if cell in puzzle.clues:
                    pair = (
                        self._symmetry.completed([cell], *self._size)
                        if cell in puzzle.shaded
                        else {cell}
                    )
                    spare = are_spare(puzzle, solution, pair, self._budget, EFFORT_OF_A_SOLVE)
                    puzzle = remove_clues(puzzle, pair) if spare else puzzle
                    is_minimal &= bool(spare) or (spare is False and len(pair) == 1)
            return puzzle, solution, is_minimal
        return None

    def _clued_solutions(self, grade: Grade) -> Iterator[tuple[Clueing, Cells, list[Clue]]]:
        is_roomy = min(self._size) >= _SMALLEST_SURE_SIDE
        limit = _WORK_A_CELL * self._area if is_roomy else _WORK_BEFORE_REFUSING
        while self._work < limit:
            count = max(1, min(_CELLS_PLANTED // self._area, _MOST_PLANTINGS if is_roomy else 2))
            board, solution = max(
                (self._planting() for _each in range(count)), key=self._appeal
            ).result()
            self._work += count * (10 + self._area // 2)
            if board.arrows:
                clueing = Clueing(
                    board, solution, grade, self._symmetry, self._random, self._budget
                )
                if (clues := clueing.enough(report=self._report)) is not None:
                    yield clueing, solution, clues
                self._work += clueing.work

    def _planting(self) -> Planting:
        recipe = self._style.recipe
        board = Bitboard(*self._size)
        walls = build_walls(board, recipe.wall_share, self._symmetry, self._random, board.all)
        planting = Planting(*self._size, walls)
        grow_solution(planting, recipe, self._random, self._budget)
        if self._symmetry != Symmetry.NONE:
            # Symmetric shading cannot go everywhere, so no block may be left room to grow.
            fatten_blocks(planting, self._random, slim=True)
            fatten_blocks(planting, self._random)
        return planting

    def _appeal(self, planting: Planting) -> float:
        if self._style.recipe.one_long_chain:
            return appeal(planting) + 0.1 * max(
                (len(each.blocks) for each in planting.chains), default=0
            )
        crowding = max(planting.share(planting.on_arrows) - _MOST_ARROW_SHARE, 0)
        return appeal(planting) - 3 * crowding
