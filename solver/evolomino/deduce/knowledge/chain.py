"""The blocks of one arrow, known and possible, and what their order says about their measures."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple, TypeVar

from evolomino.deduce.knowledge.blocks import MEASURES, Block, Measure, longest_gap, measured
from evolomino.geometry.bitboard import Bitboard

Found = TypeVar("Found")


class Bound(NamedTuple):
    measure: Measure
    is_most: bool
    value: int
    witness: int | None = None
    """The place of the other block that it comes from, if it is not the block's own."""
    places: int = 0
    """How far along the chain that block is counted to be."""


class Chain:
    """It depends on its blocks alone, so positions share it, with all that was found in it."""

    def __init__(
        self, board: Bitboard, on_arrows: int, cells: int, blocks: Sequence[Block]
    ) -> None:
        """`blocks` run from tail to head, and a block's place is its number among them."""
        self.board, self.cells, self.blocks = board, cells, blocks
        self.on_arrows = on_arrows
        self.known = [place for place, block in enumerate(blocks) if block.known]
        self._halos = [board.grown(block.core) for block in blocks]
        self._found: dict[object, list[Any]] = {}
        self._neighbours: dict[tuple[int, int], list[int]] = {}
        self._places: dict[tuple[int, int], int] = {}
        self._rooms: dict[tuple[int, int], int] = {}
        self._bounds: dict[tuple[int, Measure, bool], Bound] = {}

    def found_by(self, search: Callable[..., Iterable[Found]], *place: int) -> list[Found]:
        """What a search of the whole arrow finds, or one of the block at `place`."""
        if (found := self._found.get((search, place))) is None:
            found = self._found[search, place] = list(search(self, *place))
        return found

    @cached_property
    def is_finished(self) -> bool:
        return all(block.known and block.room == block.core for block in self.blocks) and not any(
            self.gaps
        )

    def can_both_be(self, first: int, second: int) -> bool:
        return not self._halos[first] & self.blocks[second].core

    def neighbours(self, place: int, step: int) -> list[int]:
        """The places where the block before (`step` is -1) or after (1) could be."""
        if (found := self._neighbours.get((place, step))) is None:
            found = self._neighbours[place, step] = []
            halo, blocks = self._halos[place], self.blocks
            for other in range(place + step, len(blocks) if step > 0 else -1, step):
                if not halo & blocks[other].core:
                    found.append(other)
                if blocks[other].known:
                    break
        return found

    def sized_neighbours(self, place: int, step: int) -> tuple[list[int], list[int]]:
        """Those that could have the right size to be the neighbour, and those that could not."""
        lows, highs = self.values[False][Measure.SIZE], self.values[True][Measure.SIZE]
        least, most, right, wrong = (
            lows[place] + step,
            highs[place] + step,
            list[int](),
            list[int](),
        )
        for other in self.neighbours(place, step):
            (right if lows[other] <= most and least <= highs[other] else wrong).append(other)
        return right, wrong

    def room_beside(self, place: int, other: int) -> int:
        """The room that is left to the block at `other`, given one at `place`."""
        block = self.blocks[other]
        if not block.room & self._halos[place]:
            return block.room
        if (place, other) not in self._rooms:
            self._rooms[place, other] = self.board.flood(
                block.bit, block.room & ~self._halos[place]
            )
        return self._rooms[place, other]

    def beside(self, place: int, other: int, measure: Measure, is_most: bool) -> int:
        """The own bound of the block at `other`, given one at `place`."""
        value = self.values[is_most][measure][other]
        if is_most and self.blocks[other].room & self._halos[place]:
            return min(value, measured(self.board, self.room_beside(place, other), measure))
        return value

    def must_have_neighbour(self, place: int, step: int) -> bool:
        """There is a known block on that side, or else no room on the other for a second block."""
        is_followed = bool(self.known) and (self.known[-(step > 0)] - place) * step > 0
        return is_followed or not self.neighbours(place, -step)

    def between(self, first: int, second: int) -> list[int]:
        """The places where a block could lie between these two."""
        places = range(min(first, second) + 1, max(first, second))
        halo = self._halos[first] | self._halos[second]
        return [place for place in places if not halo & self.blocks[place].core]

    def most_between(self, first: int, second: int) -> list[int]:
        """As many of them as there can be at once. Two cells in a row cannot both be anchors."""
        chosen: list[int] = []
        for place in self.between(first, second):
            if not (chosen and chosen[-1] == place - 1 and self._follows_at_once[place]):
                chosen.append(place)
        return chosen

    @cached_property
    def _follows_at_once(self) -> list[bool]:
        return [False, *(bool(self.board.border(a.bit) & b.bit) for a, b in pairwise(self.blocks))]

    def _most_places(self, place: int, other: int) -> int:
        if (found := self._places.get((place, other))) is None:
            found = self._places[place, other] = 1 + len(self.most_between(place, other))
        return found

    @cached_property
    def gaps(self) -> list[int]:
        """For each block, the cells of the longest of the ways that must join up its squares."""
        return [
            longest_gap(self.board, each.bit, each.core, each.room) if each.facts.owned else 0
            for each in self.blocks
        ]

    def seen(self, place: int, measure: Measure, is_most: bool) -> int:
        """A bound by the block's squares, or by its room."""
        block = self.blocks[place]
        if is_most:
            return measured(self.board, block.room, measure)
        return measured(self.board, block.core | self.gaps[place] * (not measure), measure)

    @cached_property
    def values(self) -> tuple[list[list[int]], list[list[int]]]:
        """The blocks' own bounds: the least and the most, by measure, by place."""
        blocks = list(enumerate(self.blocks))
        return (
            [[max(self.seen(n, m, False), b.facts.least[m]) for n, b in blocks] for m in MEASURES],
            [[min(self.seen(n, m, True), b.facts.most[m]) for n, b in blocks] for m in MEASURES],
        )

    def own(self, place: int, measure: Measure, is_most: bool) -> Bound:
        return Bound(measure, is_most, self.values[is_most][measure][place])

    def best(self, place: int, measure: Measure, is_most: bool) -> Bound:
        """The block's own bound, or a tighter one from a known block anywhere on its arrow."""
        key = place, measure, is_most
        if (best := self._bounds.get(key)) is not None:
            return best
        best, sign = self.own(*key), -1 if is_most else 1
        for other, places in self._nearest_known[place]:
            # The blocks differ by one square for each place, and in extent by at most one.
            theirs = sign * self.beside(place, other, measure, is_most)
            if (other < place) != is_most:
                value = theirs + places * (not measure)
            elif theirs - places > sign * best.value:
                places = self._most_places(place, other)
                value = theirs - places
            else:
                continue
            if value > sign * best.value:
                best = Bound(measure, is_most, sign * value, other, places)
        self._bounds[key] = best
        return best

    @cached_property
    def _nearest_known(self) -> list[list[tuple[int, int]]]:
        """For each place, the other known blocks, and how many blocks away each is at least."""
        found = []
        for place in range(len(self.blocks)):
            before, after = (
                [n for n in self.known if n < place][::-1],
                [n for n in self.known if n > place],
            )
            pairs = [
                (other, count) for side in (before, after) for count, other in enumerate(side, 1)
            ]
            found.append(sorted(pairs, key=lambda pair: pair[1]))
        return found
