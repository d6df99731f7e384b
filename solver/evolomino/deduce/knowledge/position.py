"""A position as the techniques see it: the marks, what is proved, and the blocks that follow.

This arrow runs along the top row. `o` is a square and `#` is shaded. `a` and `b` are the rooms of
the two blocks that it can have:

    o . .        a - b
    . # .        a # b
    # # o        # # b

Block `a` is *known*: its anchor is a square. Its *core* is that one square. Block `b` is what there
would be if its anchor were a square. The square at the bottom is a *stray*: its block is not known.
No block can reach the cell `-`, since a square there would give `a` two squares on the arrow.

>>> arrow = ((0, 0), (0, 1), (0, 2))
>>> position = Position.of(Puzzle(3, 3, (arrow,), {(1, 1), (2, 0), (2, 1)}, {(0, 0), (2, 2)}))
>>> board = position.board
>>> [(block.known, sorted(board.cells(block.room))) for block in position.chains[0].blocks]
[(True, [(0, 0), (1, 0)]), (False, [(0, 2), (1, 2), (2, 2)])]
>>> [sorted(board.cells(group)) for group in position.reachers]
[[(2, 2)]]
>>> sorted(board.cells(position.open & ~position.reachable))
[(0, 1)]
"""

import copy
from collections.abc import Iterable, Sequence
from typing import Protocol

from evolomino.budget import Budget
from evolomino.deduce.knowledge.blocks import NO_FACTS, Block, Facts, FactsByAnchor
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.plains import WIDE_OPEN, Plains
from evolomino.deduce.knowledge.rooms import room_within
from evolomino.deduce.knowledge.tables import BoardTables
from evolomino.geometry.bitboard import indices, union
from evolomino.puzzle import NO_MARKS, Marks, Puzzle


class Conclusion(Protocol):
    @property
    def squares(self) -> int: ...
    @property
    def dots(self) -> int: ...
    @property
    def facts(self) -> FactsByAnchor: ...


class Position:
    """It is never changed. A later one takes over from it whatever is far from the change."""

    def __init__(self, tables: BoardTables, squares: int, possible: int) -> None:
        self.tables = tables
        self.board = tables.board
        self.squares = squares
        self.possible = possible
        """The squares, and the cells that may yet be squares."""
        self.scope: Sequence[int] = range(len(tables.arrows))
        """The arrows that the techniques look at. On a large board, nobody looks at them all."""

        # By anchor.
        self.facts: dict[int, Facts] = {}
        self.cores: dict[int, int] = {}
        """Those of the known blocks."""
        self.blocks: dict[int, Block] = {}
        self.free: dict[int, int] = {}
        """Each block's room by the marks alone: all that it can reach and keep its one anchor."""

        # By arrow.
        self.chains = [tables.chain(number, ()) for number in self.scope]
        self.reaches = [0] * len(tables.arrows)
        """The `free` cells of all its blocks."""

        self.claimed = 0
        """The cells of all `cores`."""
        self._near_a_core = 0
        self._near_two_cores = 0
        self._reachers: dict[int, list[Block]] | None = None

        self._grow_cores(squares, ())
        plains = self._new_plains()
        for number in self.scope:
            self._renew_blocks(number, tables.arrows[number], plains)
        self.reachable = union(self.reaches)
        """An open cell that is not among these is a routine dot."""

    @classmethod
    def of(
        cls, puzzle: Puzzle, marks: Marks = NO_MARKS, budget: Budget | None = None
    ) -> "Position":
        tables = BoardTables(puzzle, budget or Budget())
        board = tables.board
        squares = board.mask(puzzle.givens | marks.squares)
        possible = board.all & ~board.mask(puzzle.shaded | marks.dots)
        return cls(tables, squares, possible)

    @property
    def open(self) -> int:
        """The cells that are not yet decided."""
        return self.possible & ~self.squares

    @property
    def chains_in_scope(self) -> list[Chain]:
        return [self.chains[number] for number in self.scope]

    @property
    def reachers(self) -> dict[int, list[Block]]:
        """Each group of touching strays, with the blocks that reach it."""
        if self._reachers is None:
            self._reachers = self._find_reachers()
        return self._reachers

    def arrows_near(self, cells: int, steps: int) -> list[int]:
        """The unfinished arrows that lie within `steps` of `cells`."""
        near = self.board.spread(cells, self.board.all, steps)
        return [
            number
            for number, chain in enumerate(self.chains)
            if chain.cells & near and not chain.is_finished
        ]

    def decided_since(self, earlier: "Position") -> int:
        return (self.squares ^ earlier.squares) | (self.possible ^ earlier.possible)

    # Later positions

    def looking_at(self, scope: Sequence[int]) -> "Position":
        twin = copy.copy(self)
        twin.scope = scope
        twin._reachers = None
        return twin

    def marked(self, squares: int, dots: int) -> "Position":
        return self._changed(self.squares | squares, self.possible & ~dots, {})

    def after(self, conclusions: Iterable[Conclusion]) -> "Position":
        """Under a false supposition they may disagree. The first is then taken."""
        squares = self.squares
        possible = self.possible
        facts: dict[int, Facts] = {}
        for each in conclusions:
            if each.squares & ~possible or each.dots & squares:
                continue
            squares |= each.squares
            possible &= ~each.dots
            for anchor, proved in each.facts:
                facts[anchor] = facts.get(anchor, self.facts.get(anchor, NO_FACTS)) | proved
        return self._changed(squares, possible, facts)

    def _changed(self, squares: int, possible: int, facts: dict[int, Facts]) -> "Position":
        self.tables.budget.check()
        new = self.looking_at(self.scope)
        new.squares = squares
        new.possible = possible
        new.facts = self.facts | facts
        new.cores = dict(self.cores)
        new.blocks = dict(self.blocks)
        new.free = dict(self.free)
        new.chains = list(self.chains)
        new.reaches = list(self.reaches)

        drawn = squares ^ self.squares
        new._grow_cores(drawn, facts)
        changed = (
            self.board.grown(drawn)
            | (possible ^ self.possible)
            | (new._near_a_core ^ self._near_a_core)
            | (new._near_two_cores ^ self._near_two_cores)
        )
        # A false supposition can put a square where no block was possible, beyond any reach.
        new_anchors = indices(drawn & self.tables.on_arrows)
        with_news = {self.tables.arrow_of[anchor] for anchor in (*new_anchors, *facts)}
        plains = new._new_plains()
        for number, reach in enumerate(self.reaches):
            if reach & changed or number in with_news:
                new._renew_blocks(number, new._stale_anchors(number, changed), plains)
        new.reachable = union(new.reaches)
        return new

    # Working out the blocks

    def _grow_cores(self, drawn: int, with_new_facts: Iterable[int]) -> None:
        board = self.board
        anchors = {*indices(drawn & self.tables.on_arrows), *with_new_facts}
        if drawn:
            beside_drawn = board.grown(drawn)
            anchors.update(anchor for anchor, core in self.cores.items() if core & beside_drawn)
        for anchor in anchors:
            if not self.squares & (1 << anchor):
                continue
            old_core = self.cores.get(anchor, 0)
            owned = self.facts.get(anchor, NO_FACTS).owned
            core = board.flood(old_core | (1 << anchor) | owned, self.squares)
            newly_near = board.grown(core) & ~board.grown(old_core)
            self._near_two_cores |= self._near_a_core & newly_near
            self._near_a_core |= newly_near
            self.cores[anchor] = core
            self.claimed |= core

    def _new_plains(self) -> Plains:
        return Plains(self.board, common=~self._near_a_core & ~self.tables.on_arrows)

    def _stale_anchors(self, number: int, changed: int) -> list[int]:
        stale = []
        for anchor in self.tables.arrows[number]:
            block = self.blocks.get(anchor)
            if block is None:
                if anchor in self.cores:
                    stale.append(anchor)
            elif self.free[anchor] & changed or block.facts is not self.facts.get(anchor, NO_FACTS):
                stale.append(anchor)
        return stale

    def _renew_blocks(self, number: int, anchors: Iterable[int], plains: Plains) -> None:
        """Work out the blocks at these anchors of one arrow, and then its chain."""
        chain_differs = False
        for anchor in anchors:
            old = self.blocks.get(anchor)
            new = self._new_block(anchor, plains)
            if new is not None:
                if old is None or not _will_do(old, new):
                    self.blocks[anchor] = new
                    chain_differs = True
            elif old is not None:
                del self.blocks[anchor]
                del self.free[anchor]
                chain_differs = True
        left = [anchor for anchor in self.tables.arrows[number] if anchor in self.blocks]
        self.reaches[number] = union([self.free[anchor] for anchor in left])
        if chain_differs:
            blocks = tuple(self.blocks[anchor] for anchor in left)
            self.chains[number] = self.tables.chain(number, blocks)

    def _new_block(self, anchor: int, plains: Plains) -> Block | None:
        """None if no block can be there. It also notes the block's `free` cells."""
        board = self.board
        bit = 1 << anchor
        known = anchor in self.cores
        clear_of_others = ~self._near_a_core
        if known:
            core = self.cores[anchor]
            clear_of_others |= board.grown(core) & ~self._near_two_cores
        elif bit & self.possible & clear_of_others:
            core = board.flood(bit, self.squares)
        else:
            return None
        self.tables.work += 1
        free = plains.flood(bit, (self.possible & ~self.tables.on_arrows & clear_of_others) | core)
        self.free[anchor] = free | core
        facts = self.facts.get(anchor, NO_FACTS)
        room = free
        if facts is not NO_FACTS:
            room = room_within(board, bit, core, free, self.squares, facts)
        return Block(anchor, known, core, room, self.squares & room & ~core, facts)

    def _find_reachers(self) -> dict[int, list[Block]]:
        strays = self.squares & ~self.claimed
        if len(self.scope) < len(self.chains):
            strays &= union(self.reaches[number] for number in self.scope)
        near = [number for number, reach in enumerate(self.reaches) if reach & strays]
        return {
            group: [
                block
                for number in near
                if self.reaches[number] & group
                for block in self.chains[number].blocks
                if self.free[block.anchor] & group
            ]
            for group in self.board.components(strays)
        }


def _will_do(old: Block, new: Block) -> bool:
    """A wide open room tells nothing, so the larger one of before will do, with all found in it."""
    if old == new:
        return True
    only_the_room_differs = (old.known, old.core, old.facts) == (new.known, new.core, new.facts)
    return only_the_room_differs and new.room.bit_count() > WIDE_OPEN
