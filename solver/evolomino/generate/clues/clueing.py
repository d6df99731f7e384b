"""Clues as a setter adds them: solve as far as it goes, then add the clue that leads furthest.

A clue that the next few make idle is taken out again. All of it happens near one arrow at a time,
so the work grows with the board's area and no faster. The techniques are sound, so clues that they
solve to the last cell leave one solution.
"""

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import replace
from random import Random
from typing import NamedTuple

from evolomino.budget import Budget
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.closure import decides, followed
from evolomino.deduce.telling.step import Grade
from evolomino.generate.solutions.walls import around, has_heap, run_from, with_image
from evolomino.geometry.bitboard import indices, union
from evolomino.puzzle import NO_MARKS, Cells, Puzzle
from evolomino.theme import Symmetry, Theme

_CLUES_IN_MIND, _EXCHANGED_WITHIN = 36, 3
_GIVENS_TRIED, _WALLS_TRIED = 2, 1


class Clue(NamedTuple):
    """A given, or a short wall."""

    givens: int = 0
    shaded: int = 0


class Clueing:
    def __init__(
        self,
        board: Puzzle,
        solution: Cells,
        grade: Grade,
        symmetry: Symmetry,
        random: Random,
        budget: Budget,
        within: Cells | None = None,
    ) -> None:
        """`board` has the arrows, and any clues that are to stay. New ones lie `within`."""
        self.stuck_at: Cells = frozenset()
        """The arrow that no clue could settle."""
        self._puzzle, self._grade, self._symmetry, self._random = board, grade, symmetry, random
        start = Position.of(board, NO_MARKS, budget)
        self._board, self._setting = start.board, start.setting
        self._solution = self._board.mask(solution)
        self._blocks = [
            self._board.flood(cells & self._solution, self._solution)
            for cells in self._setting.arrow_cells
        ]
        self._start = followed(start, grade, self._blocks, self._board.all)
        outside = self._board.all & ~self._board.mask(board.cells() if within is None else within)
        self._allowed = self._board.all & ~outside
        self._unshadable = with_image(
            self._board, outside | self._solution | self._setting.on_arrows, symmetry
        )
        self.mirrors_givens = Theme(symmetry).mirrors_givens(board)
        self._fixed = Clue(self._board.mask(board.givens), self._board.mask(board.shaded))

    @property
    def work(self) -> int:
        return self._setting.work

    def puzzle_with(self, clues: Sequence[Clue]) -> Puzzle:
        givens, shaded = map(self._board.cells, _together([self._fixed, *clues]))
        return replace(self._puzzle, givens=givens, shaded=shaded)

    def enough(
        self, clues: Sequence[Clue] = (), report: Callable[[float], None] = lambda share: None
    ) -> list[Clue] | None:
        """`clues` and enough new ones to solve the board. None if no clue can."""
        kept, recent = list(clues), deque[Clue]()
        position = base = self._with(self._start, clues)
        for done, number in enumerate(order := self._order()):
            report(done / len(order))
            while self._is_open(position, number):
                if (
                    best := self._best_clue(
                        position, number, _together([self._fixed, *kept, *recent])
                    )
                ) is None:
                    # A clue at the far end of a large block is not seen from its arrow.
                    position = followed(
                        position, self._grade, self._blocks, self._setting.arrow_cells[number]
                    )
                    if not self._is_open(position, number):
                        break
                    self.stuck_at = self._board.cells(self._setting.arrow_cells[number])
                    return None
                clue, position = best
                recent.append(clue)
                if len(recent) > _CLUES_IN_MIND:
                    base = self._judge_oldest(base, recent, kept)
        while recent:
            base = self._judge_oldest(base, recent, kept)
        return kept

    def exchanged(self, clues: Sequence[Clue], cells: int = 0) -> list[Clue] | None:
        """With others for those around `cells`, or else around one of them."""
        if not cells and clues:
            cells = union(self._random.choice(clues))
        near = self._board.spread(cells, self._board.all, _EXCHANGED_WITHIN)
        return self.enough([each for each in clues if not union(each) & near])

    def thinned(self, clues: Sequence[Clue]) -> list[Clue]:
        """Without those that the techniques can do without, in a random order."""
        base, recent, kept = (
            self._start,
            deque(self._random.sample(clues, len(clues))),
            list[Clue](),
        )
        while recent:
            base = self._judge_oldest(base, recent, kept)
        return kept

    def given_among(self, squares: int) -> Clue | None:
        """With its images, where the theme asks for them and the solution has them."""
        bits = (1 << n for n in indices(squares & self._allowed))
        return max(map(self._given, bits), key=lambda clue: clue.givens.bit_count(), default=None)

    def _given(self, bit: int) -> Clue:
        whole = with_image(self._board, bit, self._symmetry) if self.mirrors_givens else bit
        return Clue(givens=bit if whole & ~(self._solution & self._allowed) else whole)

    def _order(self) -> list[int]:
        """The arrows in a wave from a random cell."""
        row, column = (
            self._random.randrange(self._board.rows),
            self._random.randrange(self._board.columns),
        )
        tails = [arrow[0] for arrow in self._puzzle.arrows]
        # Band by band, so that on a giant each arrow is near the one before.
        band = [abs(r - row) // 8 * (1 if r >= row else -1) for r, _c in tails]
        return sorted(
            range(len(tails)),
            key=lambda n: (band[n] < 0, abs(band[n]), abs(tails[n][1] - column) * (-1) ** band[n]),
        )

    def _is_open(self, position: Position, number: int) -> bool:
        return (
            bool(self._blocks[number] & ~position.squares)
            or not position.chains[number].is_finished
        )

    def _judge_oldest(self, base: Position, recent: deque[Clue], kept: list[Clue]) -> Position:
        """Drop it if the later clues get as far without it."""
        clue = recent.popleft()
        without = base.marked(*_together(recent))
        if decides(without, self._grade, self._blocks, clue.givens | clue.shaded):
            return base
        kept.append(clue)
        return self._with(base, [clue]) if recent else base

    def _with(self, position: Position, clues: Sequence[Clue]) -> Position:
        givens, shaded = _together(clues)
        return followed(position.marked(givens, shaded), self._grade, self._blocks, givens | shaded)

    def _best_clue(
        self, position: Position, number: int, placed: Clue
    ) -> tuple[Clue, Position] | None:
        # A glance with the easy techniques is enough to choose, and costs far less.
        tried = [
            (
                clue,
                followed(
                    position.marked(*clue), Grade.EASY, self._blocks, clue.givens | clue.shaded
                ),
            )
            for clue in (
                *self._givens(position, number, placed),
                *self._walls(position, number, placed),
            )
        ]

        def worth(trial: tuple[Clue, Position]) -> float:
            clue, after = trial
            squares = (after.squares & ~position.squares & ~clue.givens).bit_count()
            lost = _room(position, number).bit_count() - _room(after, number).bit_count()
            return (squares + 0.15 * min(lost, 12) + 0.2) / (
                1 if clue.givens else 0.9 + 0.4 * clue.shaded.bit_count()
            )

        if not tried:
            return None
        clue, after = max(tried, key=worth)
        changed = after.squares ^ position.squares | after.possible ^ position.possible
        return clue, followed(after, self._grade, self._blocks, changed)

    def _givens(self, position: Position, number: int, placed: Clue) -> list[Clue]:
        """The best are far from their arrow, and from other givens."""
        board, blocks = self._board, self._blocks[number]
        beside, near = board.border(placed.givens), around(board, placed.givens)
        scores = {
            1 << cell: min(distance, 4)
            - 4 * (beside >> cell & 1)
            - (near >> cell & 1)
            + 2.5 * self._random.random()
            + 9 * (self._given(1 << cell).givens != 1 << cell)
            for distance, ring in enumerate(board.rings(blocks & self._setting.on_arrows, blocks))
            for cell in indices(ring & ~position.squares & self._allowed)
        }
        return [self._given(bit) for bit in sorted(scores, key=scores.__getitem__)[-_GIVENS_TRIED:]]

    def _walls(self, position: Position, number: int, placed: Clue) -> list[Clue]:
        """They carry on from a wall where they can, and else begin one of two cells."""
        board, random = self._board, self._random
        free = board.all & ~self._unshadable & ~placed.shaded
        useful = _room(position, number) & free & position.open
        cells = indices(useful & board.border(self._blocks[number]) or useful)
        is_needed = not self._blocks[number] & ~position.squares
        joins = around(board, placed.shaded)
        cells.sort(key=lambda cell: (joins >> cell & 1) + 1.3 * random.random(), reverse=True)
        walls = []
        for cell in cells[: _WALLS_TRIED + is_needed]:
            runs = (
                run_from(board, 1 << cell, free, 1 if joins >> cell & 1 else 2, random)
                for _try in range(4)
            )
            wall = with_image(
                board,
                max(runs, key=lambda run: (run.bit_count(), (run & useful).bit_count())),
                self._symmetry,
            )
            if is_needed or not has_heap(board, placed.shaded | wall):
                walls.append(Clue(shaded=wall))
        return walls


def _together(clues: Sequence[Clue]) -> Clue:
    return Clue(union(each.givens for each in clues), union(each.shaded for each in clues))


def _room(position: Position, number: int) -> int:
    return union(block.room for block in position.chains[number].blocks)
