"""A whole solution for a draft: blocks for its arrows, arrows for its squares, and the rest."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from random import Random

from evolomino.advice.drafts.waiting_givens import may_wait, outlying
from evolomino.budget import Budget
from evolomino.errors import ObstacleError
from evolomino.generate.solutions.covering import Covering
from evolomino.generate.solutions.fattening import appeal, fatten_blocks
from evolomino.generate.solutions.growing import grow_solution
from evolomino.generate.solutions.planting import Planting, chain_of
from evolomino.generate.solutions.walls import build_walls
from evolomino.generate.styles import Style
from evolomino.geometry.bitboard import Bitboard, indices, union
from evolomino.language import _
from evolomino.puzzle import Cells, Marks, Puzzle, cell_names
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.searching import Search
from evolomino.search.stages import PATIENT, QUICK, THOROUGH, Limits
from evolomino.theme import Symmetry

_RECIPE = Style.CLASSIC.recipe
_ELBOW_ROOM, _NEARBY, _CHANCE_OF_A_SQUARE = 2, 3, 0.3
_CELLS_PLANTED, _LARGEST_PLEASANT_BLOCK = 500, 9
_PLAINLY = Limits(QUICK.cuts[:1], 25_000, 6000)


@dataclass(frozen=True)
class Commission:
    puzzle: Puzzle
    drawn: Marks
    symmetry: Symmetry
    within: Cells
    """Where arrows and clues may be added."""
    is_deep: bool
    """Whether it is to be hard, for which small blocks leave too little to reason about."""

    @cached_property
    def loose(self) -> Cells:
        return may_wait(self.puzzle, self.drawn)


def only_solution(puzzle: Puzzle, budget: Budget) -> Cells | None:
    """That of a draft which is quickly seen to be unique already."""
    with suppress(OutOfEffortError):
        found = list(islice(Search(puzzle, budget, limits=_PLAINLY).solutions(), 2))
        return found[0] if len(found) == 1 else None
    return None


class Completing:
    """Each try learns from the last which squares gave trouble."""

    def __init__(self, commission: Commission, random: Random, budget: Budget) -> None:
        self._task, self._random, self._budget = commission, random, budget
        puzzle = commission.puzzle
        self._board = board = Bitboard(puzzle.rows, puzzle.columns)
        self._squares = board.mask(puzzle.givens | commission.drawn.squares)
        self._drawn = board.flood(board.mask(commission.drawn.squares), self._squares)
        self._taken = self._spared = self._stranded = 0
        """Squares that the drawn arrows must take in, must leave room for, or left stranded."""
        self._is_first = True

    def next_solution(self) -> tuple[Puzzle, Cells]:
        """The best of a few, with its board. Raises ObstacleError if they all fail."""
        found, last = [], max(_CELLS_PLANTED // self._board.all.bit_count(), 1) - 1
        for number in range(min(last, 5), -1, -1):
            try:
                found.append(self._planting())
            except ObstacleError:
                if not (number or found):
                    raise
        return self._board_of(*max(found, key=lambda each: self._worth(each[0])))

    def _worth(self, planting: Planting) -> float:
        """Huge or thick blocks need heaps of givens, and the setter's blocks should not grow."""
        squares, stride = planting.squares, self._board.stride
        sizes = [block.bit_count() for block in self._board.components(squares)]
        pairs = squares & squares >> 1
        flaws = (
            sum(max(size - _LARGEST_PLEASANT_BLOCK, 0) for size in sizes)
            + (pairs & pairs >> stride).bit_count()
        )
        flaws += 3 * (squares & self._board.border(self._drawn) & ~self._drawn).bit_count()
        depth = 0.1 * squares.bit_count() / max(len(sizes), 1) * self._task.is_deep
        return appeal(planting) + depth - 2 * flaws / self._board.all.bit_count()

    def _planting(self) -> tuple[Planting, int]:
        """With the shading that it adds. Raises ObstacleError if this try fails."""
        task, board, random = self._task, self._board, self._random
        outside = board.all & ~board.mask(task.within)
        planting = Planting(
            board.rows, board.columns, board.mask(task.puzzle.shaded) | outside & ~self._squares
        )
        planting.dots, squares = board.mask(task.drawn.dots), self._blocks_of_drawn_arrows()
        for arrow in task.puzzle.arrows:
            path = [board.index(cell) for cell in arrow]
            planting.commit(
                chain_of(path, [board.flood(1 << n, squares) for n in path if squares >> n & 1])
            )
        if stuck := Covering(
            planting, self._squares, self._drawn, outside, random, self._budget
        ).cover():
            self._stranded = stuck
            message = _("No arrow with two blocks was found that takes in the square at {cell}.")
            if stuck & outside:
                message, stuck = (
                    _("Squares outside the selection still need an arrow."),
                    stuck & outside,
                )
            cells = board.cells(stuck)
            raise ObstacleError(message.format(cell=cell_names([min(cells)])), cells)
        planting.dots |= board.border(self._drawn) & ~planting.squares
        fatten_blocks(planting, random, most=_RECIPE.fattening, slim=True)
        shaded_share = len(task.puzzle.shaded) / board.all.bit_count()
        walls = build_walls(
            board, _RECIPE.wall_share - shaded_share, task.symmetry, random, planting.vacant
        )
        planting.walls |= walls
        grow_solution(planting, _RECIPE, random, self._budget)
        if task.symmetry != Symmetry.NONE:
            fatten_blocks(planting, random, slim=True)
            fatten_blocks(planting, random)
        return planting, walls

    def _board_of(self, planting: Planting, walls: int) -> tuple[Puzzle, Cells]:
        cell = self._board.cell
        arrows = tuple(tuple(map(cell, chain.path)) for chain in planting.chains)
        shaded = self._task.puzzle.shaded | self._board.cells(walls)
        puzzle = replace(self._task.puzzle, arrows=arrows, shaded=shaded)
        return puzzle, self._board.cells(planting.squares)

    def _blocks_of_drawn_arrows(self) -> int:
        task, board, is_first = self._task, self._board, self._is_first
        self._is_first, loose = False, board.mask(task.loose)
        if not task.puzzle.arrows and loose == self._squares:
            return 0
        # A draft that is nearly a puzzle keeps its own solution.
        if (
            is_first
            and not outlying(task.puzzle)
            and (found := self._solved(loose & self._drawn, 0, _PLAINLY))
        ):
            return found
        if found := self._mended(loose) or self._solved(
            loose & ~self._taken, self._spared, PATIENT
        ):
            return found
        self._taken = self._spared = 0
        if found := self._solved(loose, 0, THOROUGH):
            return found
        raise HopelessError

    def _mended(self, loose: int) -> int:
        """The drawn arrows take in what was stranded, or else leave it more room."""
        stranded, self._stranded = self._stranded, 0
        groups = list(self._board.components(stranded))
        self._random.shuffle(groups)
        for group in dict.fromkeys([stranded, *groups] if groups else []):
            taken, spared = self._taken | group, self._spared & ~group
            changes = [(taken, spared), (taken, 0)]
            if group in groups:
                changes += [(self._taken, self._spared | group)] * (not group & self._spared) + [
                    (group, 0)
                ]
            for taken, spared in dict.fromkeys(changes):
                if found := self._solved(loose & ~taken, spared, PATIENT):
                    self._taken, self._spared = taken, spared
                    return found
        return 0

    def _solved(self, loose: int, spared: int, limits: Limits) -> int:
        """The squares on the drawn arrows. 0 if no solution is found."""
        task, board = self._task, self._board
        on_arrows = board.mask(task.puzzle.arrow_at)
        elbows = board.spread(spared, board.all, _ELBOW_ROOM) & ~self._squares & ~on_arrows
        marks = task.drawn.with_dots(board.cells(elbows))
        search = Search(task.puzzle, self._budget, marks, loose=board.cells(loose), limits=limits)
        near = indices(board.grown(on_arrows)) if not self._drawn else []
        wish = union(1 << n for n in near if self._random.random() < _CHANCE_OF_A_SQUARE)
        wish |= loose & ~self._drawn & board.spread(on_arrows, board.all, _NEARBY)
        search.preferred = wish, board.all
        with suppress(OutOfEffortError):
            return next(search.masks(), 0)
        return 0


class HopelessError(Exception):
    """The drawn arrows have no solution, so no other try can do better."""
