"""New arrows for squares that have none: givens that wait, and blocks that the setter drew.

Cells and sets of cells are integers, as `Bitboard` numbers them.
"""

from collections.abc import Iterator
from itertools import islice
from random import Random
from typing import NamedTuple

from evolomino.budget import Budget
from evolomino.generate.solutions.planting import Planting, chain_of
from evolomino.geometry.bitboard import indices, shifted, union
from evolomino.geometry.copies import shifts_into
from evolomino.geometry.ways import shortest_way

_LONGEST_GAP, _LONGEST_GAP_BETWEEN_DRAWN = 4, 9
_CHAINS_COMPARED, _CHAINS_TRIED, _PLACES_TRIED = 6, 24, 6
_REPAIRS, _EXACT_REPAIRS_A_BLOCK, _REPAIRED_WITHIN = 5, 4, 2
_LARGEST_BLOCK, _MOST_BLOCKS = 24, 12


class _Sketch(NamedTuple):
    """An arrow in the making. With one block it has no path, as any square may be the anchor."""

    blocks: tuple[int, ...]
    path: tuple[int, ...] = ()


class Covering:
    def __init__(
        self,
        planting: Planting,
        wanted: int,
        drawn: int,
        closed: int,
        random: Random,
        budget: Budget,
    ) -> None:
        """`wanted` are the squares to cover. The `drawn` among them are best left as they are.

        No new arrow enters the cells `closed`.
        """
        self._closed = closed
        self._planting, self._board, self._wanted, self._drawn = (
            planting,
            planting.board,
            wanted,
            drawn,
        )
        self._random, self._budget = random, budget
        self._old = len(planting.chains)
        self._is_exact = False

    @property
    def _pending(self) -> int:
        return self._wanted & ~self._planting.squares

    def cover(self) -> int:
        """Add arrows to the planting. Returns the squares for which none was found."""
        if self._drawn & self._pending:
            self._join_drawn_blocks()
        stuck = 0
        for _repair in range(_REPAIRS):
            stuck = self._cover_all(stuck)
            if not (stuck and self._withdraw_near(stuck)):
                break
        return stuck

    def _join_drawn_blocks(self) -> None:
        """As many as can be joined with no square added."""
        planting, board, self._is_exact = self._planting, self._board, True
        best, fewest, stuck = list(planting.chains), self._pending.bit_count(), 0
        count = sum(1 for _group in board.components(self._pending))
        for _repair in range(_EXACT_REPAIRS_A_BLOCK * count):
            left = list(board.components(self._pending))
            self._random.shuffle(left)
            for group in [stuck] * bool(stuck) + sorted(left, key=int.bit_count, reverse=True):
                if group & self._pending:
                    self._cover(group)
            if self._pending.bit_count() < fewest:
                best, fewest = list(planting.chains), self._pending.bit_count()
            if not (
                left := [each for each in board.components(self._pending) if each & self._drawn]
            ):
                break
            stuck = self._random.choice(left)
            self._withdraw_near(board.spread(stuck, board.all, self._random.randrange(3)))
        for chain in planting.chains[self._old :]:
            planting.withdraw(chain)
        for chain in best[self._old :]:
            planting.commit(chain)
        self._is_exact = False

    def _cover_all(self, first: int) -> int:
        """The groups with the least room go first."""
        board, stuck = self._board, 0
        while pending := self._pending & ~stuck:
            vacant = self._planting.vacant
            group = min(
                board.components(pending & first or pending),
                key=lambda each: board.spread(each, vacant, 3).bit_count() / (each.bit_count() + 3),
            )
            stuck |= 0 if self._cover(group) else group
        return stuck & self._pending

    def _withdraw_near(self, cells: int) -> bool:
        near = self._board.spread(cells, self._board.all, _REPAIRED_WITHIN + 1)
        chains = [
            chain
            for chain in self._planting.chains[self._old :]
            if near
            & (union(block.cells for block in chain.blocks) | union(1 << n for n in chain.path))
        ]
        for chain in chains:
            self._planting.withdraw(chain)
        return bool(chains)

    def _cover(self, group: int) -> bool:
        self._budget.check()
        tries = (self._sketch(group, n) for n in range(2 if self._is_exact else _CHAINS_TRIED))
        sketches = list(islice((each for each in tries if each.path), _CHAINS_COMPARED))
        if sketches:
            best = max(
                sketches, key=lambda each: self._worth(union(each.blocks)) - 0.05 * len(each.path)
            )
            self._planting.commit(chain_of(best.path, best.blocks))
        return bool(sketches)

    def _worth(self, squares: int) -> float:
        pending, cost = self._pending, 0.6 if squares & self._drawn else 0.05
        taken = (squares & pending).bit_count()
        return taken - cost * (squares.bit_count() - taken) + 0.3 * self._random.random()

    def _sketch(self, group: int, attempt: int) -> _Sketch:
        sketch = _Sketch((self._first_block(group, attempt),))
        for forwards in self._random.sample((True, False), 2):
            while len(sketch.blocks) < _MOST_BLOCKS and (
                longer := self._extended(sketch, forwards)
            ):
                sketch = longer
        return sketch

    def _first_block(self, group: int, attempt: int) -> int:
        """The group as it is, or with a few more squares, and any group that those touch."""
        board, random, pending, vacant = (
            self._board,
            self._random,
            self._pending,
            self._planting.vacant,
        )
        is_plain = self._is_exact or (group & self._drawn and attempt < _CHAINS_COMPARED)
        for _more in range(0 if is_plain else random.randrange(4)):
            options = board.border(group) & vacant & ~group
            joining = options & board.border(pending & ~group & ~self._drawn)
            if cells := indices(joining if joining and random.random() < 0.7 else options):
                larger = board.flood(group | 1 << random.choice(cells), pending)
                group = larger if larger.bit_count() <= _LARGEST_BLOCK else group
        return group

    def _extended(self, sketch: _Sketch, forwards: bool) -> _Sketch | None:
        """With one more block at its head or its tail, if it needs one or that covers more."""
        board, planting, pending = self._board, self._planting, self._pending
        squares, path = union(sketch.blocks), union(1 << cell for cell in sketch.path)
        vacant = planting.vacant & ~board.grown(squares) & ~path
        free = board.all & ~(
            planting.walls | planting.on_arrows | planting.squares | pending | squares | path
        )
        end = -1 if forwards else 0
        tip = 1 << sketch.path[end] if sketch.path else squares
        gap = _LONGEST_GAP_BETWEEN_DRAWN if self._is_exact else _LONGEST_GAP
        near = board.border(board.spread(tip, free, gap - 1)) & vacant
        room = vacant & pending if self._is_exact else vacant
        blocks = (self._larger if forwards else self._smaller)(sketch.blocks[end], room, near)
        options = [each for each in blocks if each & pending or not sketch.path]
        distance = {ring: n for n, ring in enumerate(islice(board.rings(tip, free), gap))}

        def worth(block: int) -> float:
            beside = board.border(block)
            steps = next((n for ring, n in distance.items() if ring & beside), gap)
            return self._worth(block) - 0.15 * steps

        for block in sorted(options, key=worth, reverse=True)[:_PLACES_TRIED]:
            if way := self._way(tip & ~self._closed, block & ~self._closed, free & ~block, gap):
                if forwards:
                    return _Sketch((*sketch.blocks, block), (*sketch.path[:-1], *way))
                return _Sketch((block, *sketch.blocks), (*reversed(way), *sketch.path[1:]))
        return None

    def _copies(self, shape: int, room: int, near: int) -> Iterator[int]:
        return (shifted(shape, shift) for shift in shifts_into(shape, room, meeting=near))

    def _larger(self, block: int, room: int, near: int) -> Iterator[int]:
        board, pending = self._board, self._pending
        for copy in self._copies(block, room, board.grown(near)):
            extra = board.flood(copy, pending) & ~copy
            if not extra:
                options = board.border(copy) & room & ~copy & ~board.grown(pending & ~copy)
                cells = indices(options if copy & near else options & near)
                extra = 1 << self._random.choice(cells) if cells else 0
            if extra.bit_count() == 1 and extra & room:
                yield copy | extra

    def _smaller(self, block: int, room: int, near: int) -> Iterator[int]:
        board, pending = self._board, self._pending
        for cell in indices(block):
            if (shape := block ^ 1 << cell) and board.flood(shape & -shape, shape) == shape:
                for copy in self._copies(shape, room, near):
                    if not board.border(copy) & pending & ~copy:
                        yield copy

    def _way(self, start: int, block: int, free: int, longest: int) -> list[int]:
        """A shortest one from a cell of `start` to one of the block, with both its ends."""
        return shortest_way(self._board, start, block, free, self._any_of, most_steps=longest)

    def _any_of(self, cells: int) -> int:
        return self._random.choice(indices(cells))
