"""The places where one block's copy can lie in another, and what becomes of each.

A line-up is a shift from the earlier block to the later. The reader is given a dashed area and a
shape, and the line-ups listed are all those in which the shape lies in that area.
"""

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from evolomino.deduce.knowledge.blocks import Block, Measure, longest_gap
from evolomino.geometry.bitboard import Bitboard, indices, shifted
from evolomino.geometry.copies import shifts_into


class Fault(Enum):
    STICKS_OUT = auto()
    """The copy leaves the later block's room."""
    TWO_EXTRA = auto()
    """Two of the later block's squares can have no twin."""
    JOINS = auto()
    """The earlier block would take in squares that have no twin."""
    TOUCHES = auto()
    TOO_LARGE = auto()
    CUT_OFF = auto()
    """The cells that are free in both places do not join up what must be joined."""
    TOO_SMALL = auto()


class Pair(NamedTuple):
    """Two blocks of an arrow, with the room that each leaves the other."""

    first: Block
    second: Block
    first_room: int
    second_room: int
    direct: bool
    """Whether the second is taken to come next, and so to have just one square more."""

    @classmethod
    def of(cls, board: Bitboard, first: Block, second: Block, direct: bool) -> "Pair":
        first_room = board.flood(first.bit, first.room & ~board.grown(second.core))
        second_room = board.flood(second.bit, second.room & ~board.grown(first.core))
        return cls(first, second, first_room, second_room, direct)


class Lineup(NamedTuple):
    pair: Pair
    shift: int
    fault: Fault | None = None
    clash: int = 0
    """Among the later block's cells."""
    needs: tuple[int, int] = (0, 0)
    """The cells that each block must then have."""
    allows: tuple[int, int] = (0, 0)
    """The cells that each block may then have."""
    added: int = 0
    """The later block's new square, if that is then known."""
    later: int = 0
    """The later block's squares, with any that the copy touches."""


def shifts_forwards(board: Bitboard, pair: Pair) -> list[int]:
    """Those that put the earlier block's squares inside the later one's room."""
    first = pair.first
    if pair.direct and first.room == first.core:
        # A finished block's copy lies on the next anchor, or beside it.
        return shifts_into(first.core, pair.second_room, meeting=board.grown(pair.second.bit))
    return shifts_into(first.core, pair.second_room)


def shifts_backwards(pair: Pair) -> list[int]:
    """Those that put all but at most one of the later block's squares inside the earlier's room."""
    room, second = pair.first_room, pair.second
    cells, found = indices(second.core), set[int]()
    for pivot in cells[:2]:
        all_in, one_out = room, 0
        for cell in cells:
            inside = shifted(room, pivot - cell)
            all_in, one_out = all_in & inside, one_out & inside | all_in & ~inside
        found.update(pivot - landing for landing in indices(all_in | one_out))
    if second.room == second.core:
        # A finished block's copy covers the anchor before.
        return sorted(shift for shift in found if shifted(pair.first.bit, shift) & second.core)
    return sorted(found)


def lined_up(board: Bitboard, pair: Pair, shift: int) -> Lineup:
    """What can be seen from the two shapes alone."""
    first, second = pair.first, pair.second
    copy, twins = shifted(first.core, shift), shifted(pair.first_room, shift)
    if (copy & pair.second_room).bit_count() < first.core.bit_count():
        return Lineup(pair, shift, Fault.STICKS_OUT)
    later = board.flood(
        second.core | copy & second.strays | board.border(copy) & second.strays, second.strays
    )
    return _settled(board, pair, shift, later, twins & pair.second_room, Fault.TWO_EXTRA)


def overlaid(board: Bitboard, lineup: Lineup) -> Lineup:
    """The same line-up, once the blocks may use only cells that are free in both places."""
    if lineup.fault:
        return lineup
    pair, shift, (first, second) = lineup.pair, lineup.shift, lineup.needs
    free = lineup.allows[0] & ~board.grown(second) & ~shifted(board.grown(first), -shift)
    common = board.flood(pair.first.bit, free | first)
    twins = shifted(common, shift)
    failed = lineup._replace(fault=Fault.CUT_OFF, allows=(common, twins))
    if first & ~common:
        return failed._replace(clash=shifted(first & ~common, shift))
    if pair.direct and (far := lineup.later & ~board.grown(twins)):
        return failed._replace(clash=far)
    if pair.direct and common.bit_count() < max(
        pair.first.facts.least[0], pair.second.facts.least[0] - 1
    ):
        return failed._replace(fault=Fault.TOO_SMALL, clash=pair.second.bit)
    settled = _settled(board, pair, shift, lineup.later, twins, Fault.CUT_OFF)
    return settled._replace(allows=(common, twins)) if settled.fault else settled


def _settled(
    board: Bitboard, pair: Pair, shift: int, later: int, twins: int, fault: Fault
) -> Lineup:
    """`twins` are the later block's cells that can have a twin in the earlier."""
    first, second = pair.first.core, later | shifted(pair.first.core, shift)
    extra = later & ~twins if pair.direct else 0
    lineup = Lineup(pair, shift, later=later)
    if extra & extra - 1:
        return lineup._replace(fault=fault, clash=extra)
    if extra:
        first |= shifted(later & twins, -shift)
    lineup = lineup._replace(needs=(first, second), added=extra)
    joined = board.flood(first, pair.first.strays)
    if (shifted(joined, shift) & pair.second_room).bit_count() < joined.bit_count():
        return lineup._replace(fault=Fault.JOINS, needs=(joined, second))
    if touching := board.grown(first) & second:
        return lineup._replace(fault=Fault.TOUCHES, clash=touching)
    most = pair.second.facts.most[Measure.SIZE]
    if most < pair.second_room.bit_count():
        gap = longest_gap(board, pair.second.bit, second, pair.second_room)
        if (second | gap).bit_count() > most:
            return lineup._replace(
                fault=Fault.TOO_LARGE,
                clash=gap or second & ~later or pair.second.bit,
                needs=(first, second | gap),
            )
    room = (
        twins | (extra or board.border(twins) & pair.second_room)
        if pair.direct
        else pair.second_room
    )
    return lineup._replace(allows=(shifted(twins, -shift), room))


def near_misses(pair: Pair, forwards: bool, listed: list[int]) -> Iterator[int]:
    """The shifts that are not listed, the best fitting first."""
    shape, other, room = (
        (pair.first, pair.second, pair.second_room)
        if forwards
        else (pair.second, pair.first, pair.first_room)
    )
    moves = {cell - own for own in indices(shape.core) for cell in indices(room)}

    def badness(move: int) -> tuple[int, bool, int]:
        there = shifted(shape.core, move)
        return -(there & room).bit_count(), not there & other.bit, move

    return (
        shift
        for move in sorted(moves, key=badness)
        if (shift := move if forwards else -move) not in listed
    )
