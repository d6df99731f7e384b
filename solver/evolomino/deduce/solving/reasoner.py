"""Solving as a person does: by the simplest way to the next square, remembering what was proved."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from evolomino.budget import Budget
from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.solving.derivation import Derivation, Used
from evolomino.deduce.solving.steps import conclusion_of, evidence_of, names_for, step_of
from evolomino.deduce.solving.what_if import Refutation, guesses, shortest_refutation
from evolomino.deduce.techniques.anchors import routine_dots
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.techniques.last_resorts import SEARCH
from evolomino.deduce.techniques.leads import DIRECT_GRADES, Lead, leads, simplest_leads
from evolomino.deduce.telling.evidence import Evidence, first_that_fits, said
from evolomino.deduce.telling.names import Names
from evolomino.deduce.telling.step import Step
from evolomino.geometry.bitboard import first_index, indices
from evolomino.language import _
from evolomino.puzzle import Cell, Cells, Marks, Puzzle
from evolomino.search.searching import Search

WORK_FOR_A_PATH = 200_000
"""Spent on looking for one "what if". More finds a few that are otherwise left to search."""

# With more arrows than this, people look around their last move before they look further: first
# this many steps away, and then this many. It also keeps a giant's steps quick.
_ARROWS_AT_A_GLANCE = 14
_STEPS_OF_EACH_GLANCE = (6, 11, 20)
# The blocks of an arrow this near to an area often reach into it.
_STEPS_INTO_AN_AREA = 3
# What it costs the reader to move their eyes by one cell. More keeps steps closer together.
_EFFORT_A_CELL_AWAY = 0.5


class Move(NamedTuple):
    """A step before it is put into words."""

    finding: Finding
    position: Position
    effort: float
    refutation: Refutation | None = None
    """That of a "what if"."""
    used: Used | None = None
    """That of a direct technique."""

    @classmethod
    def of(cls, used: Used, scarcity: float = 1) -> "Move":
        return cls(used.finding, used.position, scarcity * used.finding.effort, used=used)

    def step(self, names: Names | None = None) -> Step:
        """Steps that are read together share their `names`."""
        names = names or names_for(self.position)
        if self.refutation:
            step = self.refutation.step(names)
        else:
            step = step_of(self.finding, self.position, names)
        return replace(step, effort=round(self.effort, 2))


def told_together(moves: Sequence[Move]) -> Step:
    """The last move's step. The others are its premises, and its summary takes in the last."""
    *earlier, last = moves
    names = names_for(last.position)
    # It is told first as well, so that what it speaks of gets the first letters.
    alone = last.step(names)
    if not earlier:
        return alone
    premises = tuple(move.step(names) for move in earlier)
    step = replace(last.step(names), premises=premises)
    gives_its_ground = step.text != alone.text
    # After a premise, its "otherwise" would seem to be about that.
    if step.chain or premises[-1].chain or gives_its_ground or names.supposes_a_block:
        return step
    premise = evidence_of(earlier[-1].finding, names)
    own = evidence_of(last.finding, names)
    conclusion = conclusion_of(last.finding)
    summary = first_that_fits(
        *(said(conclusion, wording, own.reason) for wording in premise.wordings),
        step.summary,
    )
    borrowed = premises[-1].names
    if step.ghosts or any(name.room for name in step.names):
        # The premise's rooms would lie over them.
        borrowed = tuple(
            name._replace(room=frozenset()) if name.cells else name for name in borrowed
        )
    by_letter = {name.letter: name for name in (*borrowed, *step.names)}
    return replace(step, summary=summary, names=tuple(by_letter.values()))


def _scarcity(offers: int) -> float:
    """A step is harder to find when few others are on offer: up to twice as hard."""
    return 1 + 1 / offers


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
        """`solution` agrees with `marks`. It only spares hopeless trials, and proves nothing.

        `work` is what each look for a "what if" may take. With 0 it supposes nothing.
        """
        self.position = Position.of(puzzle, marks, budget)
        self._board = self.position.board
        self._puzzle = puzzle
        self.solution = self._board.mask(solution)
        self._budget = budget
        self._near = near
        self._work = work

    @property
    def squares_missing(self) -> int:
        return (self.solution & ~self.position.squares).bit_count()

    def routine_moves(self) -> list[Move]:
        moves = [Move(each, self.position, effort=0) for each in routine_dots(self.position)]
        if moves:
            self.position = self.position.after(move.finding for move in moves)
        return moves

    def advance(self, *, or_dots: bool = False) -> list[Move]:
        """Make the moves that lead to the next square, or to the conclusion of a "what if".

        An empty list means that nothing more is forced. With `or_dots`, the search may give a dot
        when no square is forced.
        """
        return self.reason() or self.search(or_dots=or_dots)

    def advance_within(self, area: int) -> list[Move]:
        """Make the moves that lead to a square, by direct techniques that mark only in `area`.

        An empty list means that there are none.
        """
        start = self.position.looking_at(self.position.arrows_near(area, _STEPS_INTO_AN_AREA))
        derivation = Derivation(start)
        while found := _simplest_leads_within(derivation.position, area):
            if offers := [lead for lead in found if lead.finding.squares]:
                self.position = start
                return self._take_best(derivation, offers)
            derivation.take(found)
        return []

    def reason(self) -> list[Move]:
        """As `advance`, without any search."""
        start = self.position
        work_limit = start.tables.work + self._work
        moves: list[Move] = []
        # A "what if" about an owner places no mark, so more must follow it.
        while not moves or not moves[-1].finding.marks:
            more = self._reason(work_limit)
            if not more:
                # What was proved on the way has led nowhere.
                self.position = start
                return []
            moves += more
        return moves

    def search(self, *, or_dots: bool = False) -> list[Move]:
        """Take the solver's word for one cell that every solution shares."""
        board = self._board
        position = self.position
        marks = Marks(board.cells(position.squares), board.cells(board.all & ~position.possible))
        # The open cells on which no solution has yet been seen to differ.
        agreed = position.open if or_dots else position.open & self.solution
        while agreed:
            cell = self._likeliest(agreed)
            if cell & self.solution:
                opposite = marks.with_dots(board.cells(cell))
            else:
                opposite = marks.with_squares(board.cells(cell))
            rival = next(Search(self._puzzle, self._budget, opposite).solutions(), None)
            if rival is None:
                finding = _by_search(cell, is_square=bool(cell & self.solution))
                return self._make([Move(finding, position, _scarcity(1) * finding.effort)])
            agreed &= ~(board.mask(rival) ^ self.solution)
        return []

    def _likeliest(self, cells: int) -> int:
        """The cell of most use to the player: a square if there is one, beside others, and near."""
        squares = cells & self.solution
        beside_others = squares & self._board.border(self.position.squares)
        choice = beside_others or squares or cells
        return min((1 << cell for cell in indices(choice)), key=self.distance)

    def _reason(self, work_limit: int) -> list[Move]:
        for scope, grade in self._looks():
            self.position = self.position.looking_at(scope)
            derivation = Derivation(self.position)
            while found := simplest_leads(derivation.position, grade):
                if offers := [lead for lead in found if lead.finding.squares]:
                    return self._take_best(derivation, offers)
                derivation.take(found)
        # The last look was at the whole board.
        return self._suppose(derivation, work_limit) if self._work else []

    def _looks(self) -> Iterator[tuple[Sequence[int], Grade]]:
        """Where to look, and how hard. People look around for an easy step before a hard one."""
        for grade in (Grade.MEDIUM, Grade.HARD):
            for scope in self._glances():
                yield scope, grade
        yield range(len(self.position.chains)), Grade.HARD

    def _glances(self) -> Iterator[Sequence[int]]:
        """Ever more of the arrows around the last move."""
        position = self.position
        if len(position.chains) > _ARROWS_AT_A_GLANCE and self._near:
            looked_at = 0
            for steps in _STEPS_OF_EACH_GLANCE:
                scope = position.arrows_near(self._board.mask([self._near]), steps)
                if len(scope) > looked_at:
                    looked_at = len(scope)
                    yield scope

    def _take_best(self, derivation: Derivation, offers: list[Lead]) -> list[Move]:
        def trouble(lead: Lead) -> float:
            return lead.finding.effort + _EFFORT_A_CELL_AWAY * self.distance(lead.finding.squares)

        proof = derivation.proof_of(min(offers, key=trouble), self.position)
        scarcity = _scarcity(len({lead.finding.squares for lead in offers}))
        return self._make([Move.of(used, scarcity) for used in proof])

    def _suppose(self, stuck: Derivation, work_limit: int) -> list[Move]:
        scarcity = _scarcity(1)
        for tried in guesses(stuck.position, self.solution, self.distance):
            if found := shortest_refutation(stuck, self.position, tried, work_limit):
                premises = [Move.of(used, scarcity) for used in found.premises]
                last = Move(found.conclusion, found.position, scarcity * found.effort, found)
                return self._make([*premises, last])
        return []

    def _make(self, moves: list[Move]) -> list[Move]:
        self.position = self.position.after(move.finding for move in moves)
        if marked := moves[-1].finding.marks:
            self._near = self._board.cell(first_index(marked))
        return moves

    def distance(self, cells: int) -> int:
        """From the last move to the nearest of `cells`."""
        if self._near is None:
            return 0
        near_row, near_column = self._near
        return min(
            abs(row - near_row) + abs(column - near_column)
            for row, column in self._board.cells(cells)
        )


def _simplest_leads_within(position: Position, area: int) -> list[Lead]:
    for grade in DIRECT_GRADES:
        if found := [lead for lead in leads(position, grade) if not lead.finding.marks & ~area]:
            return found
    return []


def _by_search(cell: int, *, is_square: bool) -> Finding:
    def show(names: Names) -> Evidence:
        return Evidence(_("only a computer search shows this: no short reason was found."), cell)

    if is_square:
        return Finding(SEARCH, cell, show, squares=cell)
    return Finding(SEARCH, cell, show, dots=cell)
