"""A position as the techniques see it: the marks, and what has been proved."""

import copy
from collections.abc import Iterable, Sequence

from evolomino.budget import Budget
from evolomino.deduce.knowledge.blocks import NO_FACTS, Block, Facts, room_within
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.techniques.finding import Finding
from evolomino.geometry.bitboard import Bitboard, indices, union
from evolomino.puzzle import Marks, Puzzle

# A remembered chain takes memory in line with the board's area.
_MOST_REMEMBERED, _MOST_REMEMBERED_CELLS = 30_000, 16_000_000
_WIDE_OPEN, _LEAST_PLAIN, _STEPS_TO_A_PLAIN = 60, 200, 4


class Setting:
    """What all positions of one board share, with what they have worked out."""

    def __init__(self, puzzle: Puzzle, budget: Budget) -> None:
        self.board = board = Bitboard(puzzle.rows, puzzle.columns)
        self.budget = budget
        self.arrows = [tuple(map(board.index, arrow)) for arrow in puzzle.arrows]
        self.arrow_cells = [board.mask(arrow) for arrow in puzzle.arrows]
        self.arrow_of = {cell: number for number, arrow in enumerate(self.arrows) for cell in arrow}
        self.on_arrows = union(self.arrow_cells)
        self.work = 0
        """Grows with what has been computed, the same on every machine."""
        self.passes: dict[tuple[int, int, int], int] = {}
        self._chains: dict[tuple[int, tuple[Block, ...]], Chain] = {}
        area = puzzle.rows * puzzle.columns
        self._most_chains = min(_MOST_REMEMBERED, _MOST_REMEMBERED_CELLS // area)

    def chain(self, number: int, blocks: tuple[Block, ...]) -> Chain:
        if (chain := self._chains.get((number, blocks))) is None:
            if len(self._chains) > self._most_chains:
                self._chains.clear()
                self.passes.clear()
            self.work += len(blocks) * (2 + len(blocks) // 4)
            chain = self._chains[number, blocks] = Chain(
                self.board, self.on_arrows, self.arrow_cells[number], blocks
            )
        return chain


class Position:
    """It is never changed. A later one takes over from it whatever is far from the change."""

    def __init__(self, setting: Setting, squares: int, possible: int) -> None:
        self.setting, self.board = setting, setting.board
        self.squares, self.possible = squares, possible
        self.facts: dict[int, Facts] = {}
        self.cores: dict[int, int] = {}
        """Those of the known blocks."""
        self.blocks: dict[int, Block] = {}
        self.free: dict[int, int] = {}
        """Each block's room by the marks alone: all that it can reach and keep its one anchor."""
        self.chains = [setting.chain(number, ()) for number in range(len(setting.arrows))]
        self.reaches = [0] * len(setting.arrows)
        """For each arrow, the `free` cells of all its blocks."""
        self.scope: Sequence[int] = range(len(setting.arrows))
        """The arrows that the techniques look at. On a large board, nobody looks at them all."""
        self.claimed = self._near = self._near_two = 0
        self._reachers: dict[int, list[Block]] | None = None
        self._plains: list[int] = []
        self._find_cores(squares, ())
        for number in self.scope:
            self._find_rooms(number, None)
        self.reachable = union(self.reaches)
        """An open cell that is not among these is a routine dot."""

    @classmethod
    def of(cls, puzzle: Puzzle, marks: Marks, budget: Budget) -> "Position":
        setting = Setting(puzzle, budget)
        board = setting.board
        possible = board.all & ~board.mask(puzzle.shaded | marks.dots)
        return cls(setting, board.mask(puzzle.givens | marks.squares), possible)

    @property
    def open(self) -> int:
        return self.possible & ~self.squares

    @property
    def chains_in_scope(self) -> list[Chain]:
        return [self.chains[number] for number in self.scope]

    @property
    def reachers(self) -> dict[int, list[Block]]:
        """Each group of squares whose block is not known, with the blocks that reach it."""
        if self._reachers is None:
            strays = self.squares & ~self.claimed
            if len(self.scope) < len(self.chains):
                strays &= union(self.reaches[number] for number in self.scope)
            near = [
                (cells, block)
                for reach, chain in zip(self.reaches, self.chains, strict=True)
                if reach & strays
                for block in chain.blocks
                if (cells := self.free[block.anchor] & strays)
            ]
            self._reachers = {
                group: [block for cells, block in near if cells & group]
                for group in self.board.components(strays)
            }
        return self._reachers

    def arrows_near(self, cells: int, reach: int) -> list[int]:
        """The unfinished ones that lie within `reach` steps of `cells`."""
        near = self.board.spread(cells, self.board.all, reach)
        return [
            n for n, chain in enumerate(self.chains) if chain.cells & near and not chain.is_finished
        ]

    def looking_at(self, scope: Sequence[int]) -> "Position":
        twin = copy.copy(self)
        twin.scope, twin._reachers = scope, None
        return twin

    def marked(self, squares: int, dots: int) -> "Position":
        return self._changed(self.squares | squares, self.possible & ~dots, {})

    def after(self, findings: Iterable[Finding]) -> "Position":
        """Under a false supposition findings may disagree. The first is then taken."""
        squares, possible, facts = self.squares, self.possible, dict[int, Facts]()
        for finding in findings:
            if not (finding.squares & ~possible or finding.dots & squares):
                squares, possible = squares | finding.squares, possible & ~finding.dots
                for anchor, proved in finding.facts:
                    facts[anchor] = (facts.get(anchor) or self.facts.get(anchor, NO_FACTS)) | proved
        return self._changed(squares, possible, facts)

    def news_in(self, finding: Finding) -> Finding | None:
        """The finding without the cells that are decided already. None if nothing is left."""
        squares, dots = (
            finding.squares & ~self.squares,
            finding.dots & self.reachable & ~self.squares,
        )
        if not (squares or dots or finding.fails or any(map(self._is_new, finding.facts))):
            return None
        if (squares, dots) == (finding.squares, finding.dots):
            return finding
        return finding._replace(squares=squares, dots=dots)

    def _is_new(self, proved: tuple[int, Facts]) -> bool:
        known = self.facts.get(proved[0], NO_FACTS)
        return known | proved[1] != known

    def _changed(self, squares: int, possible: int, facts: dict[int, Facts]) -> "Position":
        self.setting.budget.check()
        new = self.looking_at(self.scope)
        new.squares, new.possible, new.facts = squares, possible, self.facts | facts
        new.cores, new.blocks, new.free = dict(self.cores), dict(self.blocks), dict(self.free)
        new.chains, new.reaches = list(self.chains), list(self.reaches)
        new._plains = []
        new._find_cores(squares ^ self.squares, facts)
        changed = self.board.grown(squares ^ self.squares) | possible ^ self.possible
        changed |= new._near ^ self._near | new._near_two ^ self._near_two
        with_facts = {self.setting.arrow_of[anchor] for anchor in facts}
        for number, reach in enumerate(self.reaches):
            if (
                reach & changed
                or number in with_facts
                or squares & self.setting.arrow_cells[number] & ~reach
            ):
                new._find_rooms(number, changed)
        new.reachable = union(new.reaches)
        return new

    def _find_cores(self, drawn: int, with_facts: Iterable[int]) -> None:
        board, beside = self.board, self.board.grown(drawn)
        grown = [anchor for anchor, core in self.cores.items() if core & beside] if drawn else []
        for anchor in {*grown, *indices(drawn & self.setting.on_arrows), *with_facts}:
            if self.squares >> anchor & 1:
                old, owned = self.cores.get(anchor, 0), self.facts.get(anchor, NO_FACTS).owned
                core = self.cores[anchor] = board.flood(old | 1 << anchor | owned, self.squares)
                halo = board.grown(core) & ~board.grown(old)
                self._near_two |= self._near & halo
                self._near |= halo
                self.claimed |= core

    def _find_rooms(self, number: int, changed: int | None) -> None:
        is_same, arrow = changed is not None, self.setting.arrows[number]
        for anchor in arrow:
            old, facts = self.blocks.get(anchor), self.facts.get(anchor, NO_FACTS)
            if changed is not None and (
                old.facts is facts and not self.free[anchor] & changed
                if old
                else anchor not in self.cores
            ):
                continue
            new = self._block(anchor, facts)
            if new is None:
                self.blocks.pop(anchor, None)
                self.free.pop(anchor, None)
            elif not (old and _will_do(old, new)):
                self.blocks[anchor] = new
            is_same &= old is self.blocks.get(anchor)
        self.reaches[number] = union(self.free.get(anchor, 0) for anchor in arrow)
        if not is_same:
            blocks = tuple(self.blocks[anchor] for anchor in arrow if anchor in self.blocks)
            self.chains[number] = self.setting.chain(number, blocks)

    def _block(self, anchor: int, facts: Facts) -> Block | None:
        board, bit, known = self.board, 1 << anchor, anchor in self.cores
        if known:
            core = self.cores[anchor]
            clear = ~self._near | board.grown(core) & ~self._near_two
        elif bit & self.possible & ~self._near:
            core, clear = board.flood(bit, self.squares), ~self._near
        else:
            return None
        self.setting.work += 1
        room = free = self._flood(bit, self.possible & ~self.setting.on_arrows & clear | core)
        if facts is not NO_FACTS:
            room = room_within(board, bit, core, free, self.squares, facts)
        self.free[anchor] = free | core
        return Block(anchor, known, core, room, self.squares & room & ~core, facts)

    def _flood(self, bit: int, within: int) -> int:
        """On a giant, hundreds of blocks reach the same plain. It is flooded only once."""
        board, seed = self.board, bit
        if self._plains:
            seed = board.spread(bit, within, _STEPS_TO_A_PLAIN)
            seed |= union(plain for plain in self._plains if plain & seed)
        cells = board.flood(seed, within)
        if cells.bit_count() > _LEAST_PLAIN:
            rest = cells & ~self._near & ~self.setting.on_arrows & ~union(self._plains)
            if rest.bit_count() > _LEAST_PLAIN:
                self._plains += [c for c in board.components(rest) if c.bit_count() > _WIDE_OPEN]
        return cells


def _will_do(old: Block, new: Block) -> bool:
    """A wide open room tells nothing, so the larger one of before will do, with all found in it."""
    is_same = (old.known, old.core, old.facts) == (new.known, new.core, new.facts)
    return old == new or (is_same and new.room.bit_count() > _WIDE_OPEN)
