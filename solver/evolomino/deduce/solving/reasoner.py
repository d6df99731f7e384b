"""Solving as a person does: by the simplest way to the next square, remembering what was proved."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from evolomino.budget import Budget
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.derivation import Derivation, Used
from evolomino.deduce.solving.moves import effort_of, step_of
from evolomino.deduce.solving.what_if import Refutation, guesses, shortest_refutation
from evolomino.deduce.techniques.anchors import routine_dots
from evolomino.deduce.techniques.catalogue import SEARCH, Lead
from evolomino.deduce.techniques.finding import Evidence, Finding
from evolomino.deduce.telling.step import Step
from evolomino.geometry.bitboard import indices
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Marks, Puzzle
from evolomino.search.searching import Search

WORK_FOR_A_PATH = 200_000
_ARROWS_AT_A_GLANCE = 14
_GLANCES = (6, 11, 20)


class Move(NamedTuple):
    """A step before it is put into words."""

    finding: Finding
    position: Position
    effort: float
    refutation: Refutation | None = None
    used: Used | None = None

    @property
    def step(self) -> Step:
        step = self.refutation.step if self.refutation else step_of(self.finding, self.position)
        return replace(step, effort=round(self.effort, 2))


class Reasoner:
    def __init__(
        self,
        puzzle: Puzzle,
        marks: Marks,
        solution: Cells,
        budget: Budget,
        *,
        near: Cell | None = None,
        work: int = WORK_FOR_A_PATH,
    ) -> None:
        """`solution` agrees with `marks`. It only spares hopeless trials, and proves nothing."""
        self.position = Position.of(puzzle, marks, budget)
        self._puzzle, self._budget, self._work = puzzle, budget, work
        self._solution, self._near = self.position.board.mask(solution), near

    @property
    def squares_missing(self) -> int:
        return (self._solution & ~self.position.squares).bit_count()

    def routine_moves(self) -> list[Move]:
        moves = [Move(each, self.position, 0) for each in routine_dots(self.position)]
        if moves:
            self.position = self.position.after(move.finding for move in moves)
        return moves

    def advance(self, *, or_dots: bool = False) -> list[Move]:
        """The moves that lead to the next square, or to a "what if". None are left if it is empty.

        With `or_dots`, a dot will do when no square is forced.
        """
        return self.reason() or self.search(or_dots=or_dots)

    def reason(self) -> list[Move]:
        """The same, without any search."""
        moves, start, limit = list[Move](), self.position, self.position.setting.work + self._work
        while not (moves and (moves[-1].finding.squares or moves[-1].finding.dots)):
            if not (more := self._reason(limit)):
                # What was proved on the way has led nowhere.
                self.position = start
                return []
            moves += more
        return moves

    def _reason(self, limit: int) -> list[Move]:
        for scope in self._scopes():
            self.position = self.position.looking_at(scope)
            derivation = Derivation(self.position)
            while found := derivation.simplest_leads():
                if offers := [lead for lead in found if lead.finding.squares]:
                    return self._take_best(derivation, offers)
                derivation.take(found)
        return self._suppose(derivation, limit) if self._work else []

    def _scopes(self) -> Iterator[Sequence[int]]:
        """On a large board, people look around their last move before they look further."""
        position, size = self.position, 0
        if len(position.chains) > _ARROWS_AT_A_GLANCE and self._near:
            for reach in _GLANCES:
                scope = position.arrows_near(position.board.mask([self._near]), reach)
                if len(scope) > size:
                    size = len(scope)
                    yield scope
        yield range(len(position.chains))

    def _take_best(self, derivation: Derivation, offers: list[Lead]) -> list[Move]:
        best = min(
            offers,
            key=lambda lead: effort_of(lead.finding) + self._distance(lead.finding.squares) / 2,
        )
        proof = derivation.proof_of(best, self.position)
        # A step is harder to find when few others are on offer.
        scarcity = 1 + 1 / len({lead.finding.squares for lead in offers})
        return self._make([move_of(used, scarcity) for used in proof])

    def _suppose(self, stuck: Derivation, limit: int) -> list[Move]:
        for tried in guesses(stuck.position, self._solution, self._distance):
            if found := shortest_refutation(stuck, self.position, tried, limit):
                last = Move(found.conclusion, found.chain[0].position, 2 * found.effort, found)
                return self._make([*(move_of(used, 2) for used in found.premises), last])
        return []

    def search(self, *, or_dots: bool = False) -> list[Move]:
        board, position = self.position.board, self.position
        marks = Marks(board.cells(position.squares), board.cells(board.all & ~position.possible))
        agreed = position.open & (-1 if or_dots else self._solution)
        while agreed:
            beside = agreed & self._solution & board.border(position.squares)
            cell = min(
                (1 << n for n in indices(beside or agreed & self._solution or agreed)),
                key=self._distance,
            )
            squares, dots = cell & self._solution, cell & ~self._solution
            opposite = marks.with_dots(board.cells(squares)).with_squares(board.cells(dots))
            if (
                rival := next(Search(self._puzzle, self._budget, opposite).solutions(), None)
            ) is None:
                text = (
                    _(
                        "No short reasoning was found here. A computer search shows a square in "
                        "the "
                        "bracketed cell."
                    )
                    if squares
                    else _(
                        "No short reasoning was found here. A computer search shows that the "
                        "bracketed "
                        "cell is empty."
                    )
                )
                finding = Finding(SEARCH, cell, partial(Evidence, text, cell), squares, dots)
                return self._make([Move(finding, position, 2 * effort_of(finding))])
            agreed &= ~(board.mask(rival) ^ self._solution)
        return []

    def _make(self, moves: list[Move]) -> list[Move]:
        last = moves[-1].finding
        self.position = self.position.after(move.finding for move in moves)
        if cells := last.squares | last.dots:
            self._near = self.position.board.cell(indices(cells)[0])
        return moves

    def _distance(self, cells: int) -> int:
        if self._near is None:
            return 0
        row, column = self._near
        return min(abs(r - row) + abs(c - column) for r, c in self.position.board.cells(cells))


def move_of(used: Used, scarcity: float) -> Move:
    return Move(
        used.lead.finding, used.position, scarcity * effort_of(used.lead.finding), used=used
    )
