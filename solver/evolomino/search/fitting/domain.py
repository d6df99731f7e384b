"""What is still possible on a board. It only ever shrinks.

A block is named by its anchor. Its core is what it must hold, and its reach is what it could. On
this board the arrow runs along the top row, `o` is a given and `#` is shaded:

    o - - >      The block at the tail has the two givens as its core. The cell beside the tail
    o # . .      is on the arrow, so the block can grow only along the bottom row.
    . . # .

>>> from evolomino.puzzle import NO_MARKS
>>> arrow = ((0, 0), (0, 1), (0, 2), (0, 3))
>>> puzzle = Puzzle(3, 4, (arrow,), shaded={(1, 1), (2, 2)}, givens={(0, 0), (1, 0)})
>>> domain = Domain(puzzle, Budget(), NO_MARKS)
>>> domain.settle()
>>> for anchor, reach in domain.reach.items():
...     core, reach = domain.board.cells(domain.core[anchor]), domain.board.cells(reach)
...     print(domain.board.cell(anchor), puzzle.picture(core, reach))
(0, 0) o.../o.../??..
(0, 2) ..o./..??/...?
(0, 3) ...o/..??/...?

Here and in the modules that build on this one, a cell is its index and a set of cells is an
integer, as `Bitboard` numbers them.
"""

import copy
from collections.abc import Collection
from typing import NamedTuple, Self

from evolomino.budget import Budget
from evolomino.geometry.bitboard import Bitboard, indices
from evolomino.puzzle import Arrow, Cells, Marks, Puzzle

Path = tuple[int, ...]
"""An arrow's cells, from tail to head."""


class Fit(NamedTuple):
    """One way for the block anchored at `source` to be followed by the one at `target`."""

    source: int
    target: int
    shift: int
    before: int
    """The cells that the first block could then hold."""
    after: int
    """The cells that the second block could then hold."""


class AnchorState(NamedTuple):
    """All that the fits of a block depend on. `squares` are the known ones within its reach."""

    reach: int
    core: int
    squares: int


class ImpossibleError(Exception):
    """Pruning alone shows that there is no solution."""


class Domain:
    def __init__(
        self,
        puzzle: Puzzle,
        budget: Budget,
        marks: Marks,
        lifted: Collection[Arrow] = (),
        loose: Cells = frozenset(),
    ) -> None:
        """`lifted` arrows still anchor blocks, but need no two blocks and no growth.

        `loose` squares may wait for an arrow. No block needs to take one, unless it touches it.
        """
        self.board = board = Bitboard(puzzle.rows, puzzle.columns)
        self.budget = budget
        paths = {arrow: tuple(map(board.index, arrow)) for arrow in puzzle.arrows}
        self.arrows = [path for arrow, path in paths.items() if arrow not in lifted]
        self.lifted = [path for arrow, path in paths.items() if arrow in lifted]
        self.on_arrows = board.mask(puzzle.arrow_at)
        self.loose = board.mask(loose)
        self.squares = board.mask(puzzle.givens | marks.squares) & ~self.loose
        self.possible = board.all & ~board.mask(puzzle.shaded | marks.dots)
        # For each cell that may be an anchor: what its block could hold, and what it must.
        self.reach = dict.fromkeys(indices(self.on_arrows & self.possible), board.all)
        self.core = {anchor: 1 << anchor for anchor in self.reach}
        self.fits: dict[Path, list[Fit]] = {}
        """An arrow is missing here for as long as its fits are too many to list."""
        self.pruned_at: dict[Path, dict[int, AnchorState]] = {}
        """Each arrow's anchors as it was last pruned, to tell what is worth another look."""
        self._enclosed_at: dict[int, tuple[int, int]] = {}
        """Each anchor's last enclosure and the squares around it, to save finding it again."""

    def copy(self) -> Self:
        twin = copy.copy(self)
        twin.reach = dict(self.reach)
        twin.core = dict(self.core)
        twin.fits = dict(self.fits)
        twin.pruned_at = dict(self.pruned_at)
        twin._enclosed_at = dict(self._enclosed_at)
        return twin

    def restricted_to(self, region: Collection[Path]) -> Self:
        """A copy in which all arrows but these are lifted. It has every solution, and more."""
        twin = self.copy()
        twin.arrows = [arrow for arrow in self.arrows if arrow in region]
        twin.lifted = self.lifted + [arrow for arrow in self.arrows if arrow not in region]
        twin.fits = {arrow: fits for arrow, fits in self.fits.items() if arrow in region}
        return twin

    def anchors(self, arrow: Path) -> list[int]:
        return [cell for cell in arrow if cell in self.reach]

    def is_square(self, cell: int) -> bool:
        return bool(self.squares >> cell & 1)

    def is_finished(self, arrow: Path) -> bool:
        return all(
            self.is_square(anchor) and self.reach[anchor] == self.core[anchor]
            for anchor in self.anchors(arrow)
        )

    def settle(self) -> None:
        """Apply the rules about single blocks until they yield nothing more."""
        while True:
            self.keep_blocks_apart()
            if not self._assign_squares():
                return

    def keep_blocks_apart(self) -> None:
        """Take from each reach the cells where the block would touch a square not its own."""
        self.squares = self.board.flood(self.squares, self.loose)
        board = self.board
        squares = self.squares
        reach, core = self.reach, self.core
        # The cells in or beside a known block, and those in or beside two.
        near = near_two = 0
        for anchor in indices(squares & self.on_arrows):
            if anchor not in reach:
                raise ImpossibleError
            halo = board.grown(board.flood(core[anchor], squares))
            near_two |= near & halo
            near |= halo
        off_arrows = self.possible & ~self.on_arrows
        for anchor in list(reach):
            bit = 1 << anchor
            if squares & bit:
                core[anchor] = board.flood(core[anchor], squares)
                near_itself_only = board.grown(core[anchor]) & ~near_two
                clear = ~near | near_itself_only
            else:
                clear = ~near
            room = reach[anchor] & (off_arrows | (bit & self.possible)) & clear
            if self._enclosed_at.get(anchor) != (room, squares & board.grown(room)):
                self.budget.check()
                room = self._enclosure(bit, room)
                core[anchor] = board.flood(core[anchor], squares)
                self._enclosed_at[anchor] = room, squares & board.grown(room)
            reach[anchor] = room
            if core[anchor] & ~room:
                del reach[anchor]

    def _enclosure(self, anchor_bit: int, room: int) -> int:
        """The part of `room` joined to the anchor that touches no square outside itself."""
        while room & anchor_bit:
            joined = self.board.flood(anchor_bit, room)
            room = joined & ~self.board.border((self.squares | self.loose) & ~joined)
            if room == joined:
                return room
        return 0

    def _assign_squares(self) -> bool:
        """Give each square that only one anchor can reach to that anchor. True if any was new."""
        once = twice = 0
        for room in self.reach.values():
            twice |= once & room
            once |= room
        self.possible &= once
        if self.squares & ~once:
            raise ImpossibleError
        unshared = self.squares & ~twice
        changed = False
        for anchor, room in self.reach.items():
            if new := room & unshared & ~self.core[anchor]:
                self.core[anchor] |= new
                self.squares |= self.core[anchor]
                changed = True
        return changed
