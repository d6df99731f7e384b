"""A position as the techniques see it. It holds no solution, only what is drawn so far.

Cells and sets of cells are integers, as `Bitboard` numbers them.
"""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from evolomino.budget import Budget
from evolomino.deduce.step import Grade, Step
from evolomino.geometry.bitboard import indices
from evolomino.geometry.chains import Chains
from evolomino.geometry.domain import Domain, Fit, ImpossibleError, Path
from evolomino.geometry.fits import candidate_fits, tightened
from evolomino.puzzle import Marks, Puzzle

# Nobody lists the ways to place a shape in more room than this.
_MOST_ROOM_SURVEYED = 120
_MOST_REMEMBERED = 50_000


class Finding(NamedTuple):
    """What a technique saw. One that decides no cell is a broken rule."""

    text: str
    focus: int
    related: int = 0
    squares: int = 0
    dots: int = 0


class Technique(NamedTuple):
    key: str
    name: Callable[[], str]
    grade: Grade
    find: Callable[["View"], Iterator[Finding]]


class Succession(NamedTuple):
    """Two known anchors of an arrow, with no known one between them."""

    first: int
    second: int
    direct: bool
    """Whether no block can come between them."""


class Survey(NamedTuple):
    """What all the ways to fill one arrow have in common."""

    ways: int
    squares: int
    reach: dict[int, int]


class _Memory(NamedTuple):
    """A step changes few arrows, so the views of one puzzle share what they have worked out."""

    ways: dict[object, list[Fit]]
    surveys: dict[object, Survey | None]


class View:
    def __init__(self, domain: Domain, memory: _Memory) -> None:
        self.domain, self.board, self._memory = domain, domain.board, memory
        self.squares, self.possible = domain.squares, domain.possible
        self.open = self.possible & ~self.squares
        self.reach, self.core = domain.reach, domain.core
        with suppress(ImpossibleError):
            domain.keep_blocks_apart()

    @classmethod
    def of(cls, puzzle: Puzzle, marks: Marks, budget: Budget) -> "View":
        return cls(Domain(puzzle, budget, marks), _Memory({}, {}))

    def after(self, squares: int, dots: int) -> "View":
        self.domain.budget.check()
        domain = self.domain.copy()
        domain.squares |= squares
        domain.possible &= ~dots
        return View(domain, self._memory)

    def claiming(self, anchor: int, group: int) -> "View":
        """The same position, once `group` is known to belong to the block of `anchor`."""
        domain = self.domain.copy()
        domain.core[anchor] |= group
        return View(domain, self._memory)

    def passes(self, group: int, goals: int, room: int) -> int:
        """The open cells that every way through `room` from `group` to `goals` must cross."""
        board, room = self.board, room & ~self.domain.on_arrows
        # They all lie on any one way, so a shortest one lists the suspects.
        suspects = indices(board.shortest_way(group, goals, room) & room & self.open)
        return sum(
            1 << cell
            for cell in suspects
            if not board.border(board.flood(group, room & ~(1 << cell))) & goals
        )

    def step(self, technique: Technique, finding: Finding, chain: tuple[Step, ...] = ()) -> Step:
        masks = finding.squares, finding.dots, finding.focus, finding.related
        squares, dots, focus, related = map(self.board.cells, masks)
        key, name, grade = technique.key, technique.name(), technique.grade
        return Step(key, name, grade, finding.text, squares, dots, focus, related, chain)

    def mask(self, cells: Iterable[int]) -> int:
        return sum(1 << cell for cell in cells)

    @cached_property
    def blocks(self) -> dict[int, int]:
        """The squares joined to each known anchor."""
        anchors = indices(self.squares & self.domain.on_arrows)
        return {anchor: self.board.flood(1 << anchor, self.squares) for anchor in anchors}

    @cached_property
    def strays(self) -> dict[int, list[int]]:
        """The groups of squares that are on no arrow yet, each with the anchors that reach it."""
        anchored = self.board.flood(self.squares & self.domain.on_arrows, self.squares)
        return {
            group: [anchor for anchor, room in self.reach.items() if room & group]
            for group in self.board.components(self.squares & ~anchored)
        }

    @cached_property
    def successions(self) -> list[Succession]:
        found = []
        for arrow in self.domain.arrows:
            anchors = self.domain.anchors(arrow)
            known = [place for place, anchor in enumerate(anchors) if anchor in self.blocks]
            found += [Succession(anchors[a], anchors[b], b == a + 1) for a, b in pairwise(known)]
        return found

    def exits(self, group: int) -> int:
        return self.board.border(group) & self.open

    def ways(self, first: int, second: int) -> list[Fit] | None:
        """Each way for one block to fit into the next. None if there is too much room to tell."""
        if max(self.reach[first].bit_count(), self.reach[second].bit_count()) > _MOST_ROOM_SURVEYED:
            return None
        key = self._state(first), self._state(second)
        known = self._memory.ways
        if key not in known:
            if len(known) > _MOST_REMEMBERED:
                known.clear()
                self._memory.surveys.clear()
            fits = candidate_fits(self.domain, [first, second], None)
            known[key] = [way for fit in fits if (way := tightened(self.domain, fit))]
        return known[key]

    @cached_property
    def surveys(self) -> dict[Path, Survey]:
        """A survey of each arrow that is unfinished, and tight enough to survey."""
        arrows = (arrow for arrow in self.domain.arrows if not self.domain.is_finished(arrow))
        return {arrow: survey for arrow in arrows if (survey := self.survey(arrow))}

    def survey(self, arrow: Path) -> Survey | None:
        anchors = self.domain.anchors(arrow)
        key = tuple(map(self._state, anchors))
        if key not in self._memory.surveys:
            self._memory.surveys[key] = self._new_survey(anchors)
        return self._memory.surveys[key]

    def _new_survey(self, anchors: list[int]) -> Survey | None:
        fits = []
        for place, first in enumerate(anchors):
            self.domain.budget.check()
            for second in anchors[place + 1 :]:
                if (ways := self.ways(first, second)) is None:
                    return None
                fits += ways
                if second in self.blocks:
                    break
        scratch = self.domain.copy()
        try:
            chains = Chains(scratch, anchors, fits)
        except ImpossibleError:
            return Survey(0, 0, dict.fromkeys(anchors, 0))
        chains.narrow(scratch)
        reach = {anchor: scratch.reach[anchor] for anchor in anchors}
        return Survey(len(chains.fits), scratch.squares & self.open, reach)

    def _state(self, anchor: int) -> tuple[int, int, int, int]:
        reach = self.reach[anchor]
        return anchor, reach, self.core[anchor], self.squares & reach
