"""The blocks of one arrow, known and possible, and what their order says about their measures.

This arrow runs along the top row, from left to right. `o` is a square and `#` is shaded:

    o . . . o       places:  0 - 1 - 2
    o # . # o
    # # # # o

Three of its cells can hold an anchor, and a block's *place* is its number among those. The blocks
at places 0 and 2 are known. One at place 1 would come after a block of two squares, so it would
need three. It has room for two:

>>> from evolomino import Puzzle
>>> from evolomino.deduce.knowledge.position import Position
>>> arrow = tuple((0, column) for column in range(5))
>>> shaded = {(1, 1), (1, 3), (2, 0), (2, 1), (2, 2), (2, 3)}
>>> givens = {(0, 0), (1, 0), (0, 4), (1, 4), (2, 4)}
>>> (chain,) = Position.of(Puzzle(3, 5, (arrow,), shaded, givens)).chains
>>> chain.known
[0, 2]
>>> chain.least(1).value, chain.least(1).witness, chain.own_most(1).value
(3, 0, 2)
"""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from evolomino.budget import Budget
from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.bounds import (
    LEAST,
    MEASURES,
    MOST,
    SIZE,
    Bound,
    Measure,
    Side,
    is_tighter,
    measured,
)
from evolomino.deduce.knowledge.rooms import longest_gap
from evolomino.geometry.bitboard import Bitboard

Found = TypeVar("Found")

# A direction along the arrow. It is also what the neighbour there adds to a block's size.
BEFORE = -1
AFTER = 1


class Neighbours(NamedTuple):
    """The places where a block's neighbour could be, by whether it could have the right size."""

    right_sized: list[int]
    wrong_sized: list[int]


class Chain:
    """It depends on its blocks alone, so positions share it, with all that was found in it."""

    def __init__(
        self, board: Bitboard, on_arrows: int, cells: int, blocks: Sequence[Block], budget: Budget
    ) -> None:
        self._budget = budget
        self.board = board
        self.on_arrows = on_arrows
        """The cells of all arrows."""
        self.cells = cells
        """The cells of this arrow."""
        self.blocks = blocks
        """From tail to head."""
        self.known = [place for place, block in enumerate(blocks) if block.known]
        self._halos = [board.grown(block.core) for block in blocks]
        """For each block, the cells where no other block can have a square."""
        self._found: dict[object, list[Any]] = {}
        self._neighbours: dict[tuple[int, int], list[int]] = {}
        self._most_places: dict[tuple[int, int], int] = {}
        self._rooms: dict[tuple[int, int], int] = {}
        self._bounds: dict[tuple[int, Measure, Side], Bound] = {}

    def found_by(self, finder: Callable[..., Iterable[Found]], *place: int) -> list[Found]:
        """What `finder(chain)` or `finder(chain, place)` yields. It is worked out only once."""
        found = self._found.get((finder, place))
        if found is None:
            # One pass over a giant takes seconds, which is too long to go without a check.
            self._budget.check()
            found = self._found[finder, place] = list(finder(self, *place))
        return found

    def forget_findings(self) -> None:
        """They refer back to the chain, which would keep it in memory until a full collection."""
        self._found.clear()

    @cached_property
    def is_finished(self) -> bool:
        return all(block.known and block.is_complete for block in self.blocks) and not any(
            self.gaps
        )

    @cached_property
    def gaps(self) -> list[int]:
        """For each block, the cells of the longest of the ways that must join up its squares."""
        return [
            longest_gap(self.board, each.bit, each.core, each.room) if each.facts.owned else 0
            for each in self.blocks
        ]

    # Which blocks can stand together

    def can_both_be(self, first: int, second: int) -> bool:
        return not self._halos[first] & self.blocks[second].core

    def neighbours(self, place: int, direction: int) -> list[int]:
        """The places where the block `BEFORE` or `AFTER` this one could be, the nearest first."""
        found = self._neighbours.get((place, direction))
        if found is None:
            found = self._neighbours[place, direction] = []
            end = len(self.blocks) if direction == AFTER else -1
            for other in range(place + direction, end, direction):
                if self.can_both_be(place, other):
                    found.append(other)
                if self.blocks[other].known:
                    break
        return found

    def sized_neighbours(self, place: int, direction: int) -> Neighbours:
        least_sizes = self._own_values[LEAST][SIZE]
        most_sizes = self._own_values[MOST][SIZE]
        least_wanted = least_sizes[place] + direction
        most_wanted = most_sizes[place] + direction
        found = Neighbours([], [])
        for other in self.neighbours(place, direction):
            if least_sizes[other] <= most_wanted and least_wanted <= most_sizes[other]:
                found.right_sized.append(other)
            else:
                found.wrong_sized.append(other)
        return found

    def must_have_neighbour(self, place: int, direction: int) -> bool:
        """There is a known block on that side, or else no room on the other for a second block."""
        if self.known:
            has_known = self.known[-1] > place if direction == AFTER else self.known[0] < place
            if has_known:
                return True
        return not self.neighbours(place, -direction)

    def between(self, first: int, second: int) -> list[int]:
        """The places where a block could lie between these two."""
        places = range(min(first, second) + 1, max(first, second))
        halo = self._halos[first] | self._halos[second]
        return [place for place in places if not halo & self.blocks[place].core]

    def most_between(self, first: int, second: int) -> list[int]:
        """As many of those places as can be used at once. Two anchors are never side by side."""
        chosen: list[int] = []
        for place in self.between(first, second):
            follows_chosen = bool(chosen) and chosen[-1] == place - 1
            if not (follows_chosen and self._are_side_by_side(place - 1, place)):
                chosen.append(place)
        return chosen

    def _are_side_by_side(self, first: int, second: int) -> bool:
        apart = abs(self.blocks[first].anchor - self.blocks[second].anchor)
        return apart in (1, self.board.stride)

    def room_beside(self, place: int, other: int) -> int:
        """The room that is left to the block at `other`, given one at `place`."""
        block = self.blocks[other]
        halo = self._halos[place]
        if not block.room & halo:
            return block.room
        if (place, other) not in self._rooms:
            self._rooms[place, other] = self.board.flood(block.bit, block.room & ~halo)
        return self._rooms[place, other]

    # A block's bounds by itself

    def seen(self, place: int, measure: Measure, side: Side) -> int:
        """The bound that shows on the board: the least by its squares, or the most by its room."""
        block = self.blocks[place]
        if side is MOST:
            return measured(self.board, block.room, measure)
        if measure is SIZE:
            return (block.core | self.gaps[place]).bit_count()
        return measured(self.board, block.core, measure)

    def own_bound(self, place: int, measure: Measure, side: Side) -> Bound:
        """What is seen, or what was proved if that is tighter."""
        return Bound(measure, side, self._own_values[side][measure][place])

    def own_least(self, place: int, measure: Measure = SIZE) -> Bound:
        return self.own_bound(place, measure, LEAST)

    def own_most(self, place: int, measure: Measure = SIZE) -> Bound:
        return self.own_bound(place, measure, MOST)

    @cached_property
    def own_sizes(self) -> list[int]:
        """For each block, the sizes within its own bounds, with bit `n` on for `n` squares."""
        bounds = zip(self._own_values[LEAST][SIZE], self._own_values[MOST][SIZE], strict=True)
        return [(2 << most) - (1 << least) if least <= most else 0 for least, most in bounds]

    def value_beside(self, place: int, other: int, measure: Measure, side: Side) -> int:
        """The value of the own bound of the block at `other`, given one at `place`."""
        value = self._own_values[side][measure][other]
        if side is MOST and self.blocks[other].room & self._halos[place]:
            return min(value, measured(self.board, self.room_beside(place, other), measure))
        return value

    @cached_property
    def _own_values(self) -> tuple[list[list[int]], list[list[int]]]:
        """By side, then by measure, then by place."""
        blocks = list(enumerate(self.blocks))
        least = [
            [max(self.seen(place, measure, LEAST), b.facts.least[measure]) for place, b in blocks]
            for measure in MEASURES
        ]
        most = [
            [min(self.seen(place, measure, MOST), b.facts.most[measure]) for place, b in blocks]
            for measure in MEASURES
        ]
        return least, most

    # A block's bounds by the whole chain

    def least(self, place: int, measure: Measure = SIZE) -> Bound:
        return self.bound(place, measure, LEAST)

    def most(self, place: int, measure: Measure = SIZE) -> Bound:
        return self.bound(place, measure, MOST)

    def bound(self, place: int, measure: Measure, side: Side) -> Bound:
        """The block's own bound, or a tighter one from a known block anywhere on its arrow."""
        key = (place, measure, side)
        best = self._bounds.get(key)
        if best is None:
            best = self._bounds[key] = self._tightest(place, measure, side)
        return best

    def _tightest(self, place: int, measure: Measure, side: Side) -> Bound:
        """From one block to the next, the size grows by one, and the extent by one or none."""
        best = self.own_bound(place, measure, side)
        tighter = 1 if side is LEAST else -1
        for other, places in self._nearest_known[place]:
            value = self.value_beside(place, other, measure, side)
            if tightens_with_distance(place, other, side):
                if measure is SIZE:
                    value += tighter * places
            elif is_tighter(side, value - tighter * places, best.value):
                # The farther away it is, the less it says. So allow for the farthest.
                places = self._most_places_apart(place, other)
                value -= tighter * places
            else:
                continue
            if is_tighter(side, value, best.value):
                best = Bound(measure, side, value, other, places)
        return best

    def _most_places_apart(self, place: int, other: int) -> int:
        if (place, other) not in self._most_places:
            self._most_places[place, other] = len(self.most_between(place, other)) + 1
        return self._most_places[place, other]

    @cached_property
    def _nearest_known(self) -> list[list[tuple[int, int]]]:
        """For each place, the other known blocks, and how many blocks away each is at least."""
        found = []
        for place in range(len(self.blocks)):
            before = [other for other in reversed(self.known) if other < place]
            after = [other for other in self.known if other > place]
            pairs = [
                (other, away) for side in (before, after) for away, other in enumerate(side, 1)
            ]
            found.append(sorted(pairs, key=lambda pair: pair[1]))
        return found


def tightens_with_distance(place: int, witness: int, side: Side) -> bool:
    """An earlier block's least and a later block's most do, since blocks grow along the arrow."""
    return witness < place if side is LEAST else witness > place
