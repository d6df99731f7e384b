"""The places where one block's copy can lie in another, and what becomes of each.

A *line-up* is a shift from the earlier block to the later. Two cells that it maps onto each other
are *twins*. This arrow runs along the top row. `o` is a square and `#` is shaded:

    o . o .        line-up (0, 2):  . . c .        line-up (0, 3):  . . + c
    o # . .                         . # c .                         . # . c

The earlier block is the upright pair. Its copy `c` has two places in the later block's room. In the
second, the later block's anchor has no twin, so it is the one new square `+`.

>>> from evolomino import Puzzle
>>> from evolomino.deduce.knowledge.position import Position
>>> arrow = ((0, 0), (0, 1), (0, 2))
>>> position = Position.of(Puzzle(2, 4, (arrow,), {(1, 1)}, {(0, 0), (1, 0), (0, 2)}))
>>> board = position.board
>>> pair = Pair.of(board, *position.chains[0].blocks, direct=True)
>>> lineups = [lined_up(board, pair, shift) for shift in shifts_forwards(board, pair)]
>>> [(board.offset(each.shift), sorted(board.cells(each.added))) for each in lineups]
[((0, 2), []), ((0, 3), [(0, 2)])]
"""

from enum import Enum, auto
from typing import NamedTuple

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.bounds import SIZE
from evolomino.deduce.knowledge.rooms import longest_gap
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
    """The two blocks would touch."""
    TOO_LARGE = auto()
    """The later block would have more squares than it was shown to have."""
    CUT_OFF = auto()
    """The cells that are free in both places do not join up what must be joined."""
    TOO_SMALL = auto()
    """The cells that are free in both places are too few."""


class Pair(NamedTuple):
    """Two blocks of an arrow, with the room that each leaves the other."""

    earlier: Block
    later: Block
    earlier_room: int
    later_room: int
    direct: bool
    """Whether the later one is taken to come next, and so to have just one square more."""

    @classmethod
    def of(cls, board: Bitboard, earlier: Block, later: Block, *, direct: bool) -> "Pair":
        earlier_room = board.flood(earlier.bit, earlier.room & ~board.grown(later.core))
        later_room = board.flood(later.bit, later.room & ~board.grown(earlier.core))
        return cls(earlier, later, earlier_room, later_room, direct)


class Both(NamedTuple):
    """A set of cells for each block of a pair."""

    earlier: int = 0
    later: int = 0


class Lineup(NamedTuple):
    pair: Pair
    shift: int
    fault: Fault | None = None
    clash: int = 0
    """Where the fault shows, among the later block's cells."""
    needs: Both = Both()
    """The cells that each block must then have."""
    allows: Both = Both()
    """The cells that each block may then have."""
    added: int = 0
    """The later block's new square, if that is then known."""
    later_squares: int = 0
    """The later block's squares, with any that the copy touches."""


def shifts_forwards(board: Bitboard, pair: Pair) -> list[int]:
    """Those that put the earlier block's squares inside the later one's room."""
    earlier = pair.earlier
    if pair.direct and earlier.is_complete:
        # A complete block's copy lies on the next anchor, or beside it.
        return shifts_into(earlier.core, pair.later_room, meeting=board.grown(pair.later.bit))
    return shifts_into(earlier.core, pair.later_room)


def shifts_backwards(pair: Pair) -> list[int]:
    """Those that put all but at most one of the later block's squares inside the earlier's room."""
    later = pair.later
    cells = indices(later.core)
    shifts: set[int] = set()
    # Of any two squares, one at least has a twin. So hold the shape by each of the first two.
    for handle in cells[:2]:
        # The cells where the handle can land, with no square outside the room, or with just one.
        none_outside = pair.earlier_room
        one_outside = 0
        for cell in cells:
            inside = shifted(pair.earlier_room, handle - cell)
            one_outside = (one_outside & inside) | (none_outside & ~inside)
            none_outside &= inside
        shifts.update(handle - landing for landing in indices(none_outside | one_outside))
    if later.is_complete:
        # A complete block holds the twin of the anchor before.
        shifts = {shift for shift in shifts if shifted(pair.earlier.bit, shift) & later.core}
    return sorted(shifts)


def lined_up(board: Bitboard, pair: Pair, shift: int) -> Lineup:
    """What can be seen from the two shapes alone."""
    if not _copy_fits(pair.earlier.core, shift, pair.later_room):
        return Lineup(pair, shift, Fault.STICKS_OUT)
    copy = shifted(pair.earlier.core, shift)
    strays = pair.later.strays
    later_squares = board.flood(pair.later.core | (board.grown(copy) & strays), strays)
    twins = shifted(pair.earlier_room, shift) & pair.later_room
    return _settled(board, pair, shift, later_squares, twins, Fault.TWO_EXTRA)


def overlaid(board: Bitboard, lineup: Lineup) -> Lineup:
    """The same line-up, once the blocks may use only cells that are free in both places."""
    if lineup.fault:
        return lineup
    pair = lineup.pair
    shift = lineup.shift
    needs = lineup.needs
    touching_later = board.grown(needs.later)
    twin_touching_earlier = shifted(board.grown(needs.earlier), -shift)
    free = lineup.allows.earlier & ~touching_later & ~twin_touching_earlier
    common = board.flood(pair.earlier.bit, free | needs.earlier)
    twins = shifted(common, shift)

    def failed(fault: Fault, clash: int) -> Lineup:
        return lineup._replace(fault=fault, clash=clash, allows=Both(common, twins))

    if cut_off := needs.earlier & ~common:
        return failed(Fault.CUT_OFF, shifted(cut_off, shift))
    if pair.direct:
        if cut_off := lineup.later_squares & ~board.grown(twins):
            return failed(Fault.CUT_OFF, cut_off)
        least_size = max(pair.earlier.facts.least[SIZE], pair.later.facts.least[SIZE] - 1)
        if common.bit_count() < least_size:
            return failed(Fault.TOO_SMALL, pair.later.bit)
    settled = _settled(board, pair, shift, lineup.later_squares, twins, Fault.CUT_OFF)
    if settled.fault:
        return settled._replace(allows=Both(common, twins))
    return settled


def _copy_fits(shape: int, shift: int, room: int) -> bool:
    # By counting, since a shift loses the cells that it moves off the top of the board.
    return (shifted(shape, shift) & room).bit_count() == shape.bit_count()


def _settled(
    board: Bitboard, pair: Pair, shift: int, later_squares: int, twins: int, two_extra: Fault
) -> Lineup:
    """What each block then needs and allows, or the first fault.

    `twins` are the later block's cells that can have a twin. `two_extra` is the fault to give if
    two of its squares are not among them.
    """
    lineup = Lineup(pair, shift, later_squares=later_squares)
    added = later_squares & ~twins if pair.direct else 0
    if added.bit_count() > 1:
        return lineup._replace(fault=two_extra, clash=added)

    earlier = pair.earlier.core
    later = later_squares | shifted(earlier, shift)
    if added:
        # With the new square known, every other square has a twin.
        earlier |= shifted(later_squares & twins, -shift)
    lineup = lineup._replace(needs=Both(earlier, later), added=added)

    joined = board.flood(earlier, pair.earlier.strays)
    if not _copy_fits(joined, shift, pair.later_room):
        return lineup._replace(fault=Fault.JOINS, needs=Both(joined, later))
    if touching := board.grown(earlier) & later:
        return lineup._replace(fault=Fault.TOUCHES, clash=touching)
    most_size = pair.later.facts.most[SIZE]
    if most_size < pair.later_room.bit_count():
        gap = longest_gap(board, pair.later.bit, later, pair.later_room)
        if (later | gap).bit_count() > most_size:
            clash = gap or (later & ~later_squares) or pair.later.bit
            needs = Both(earlier, later | gap)
            return lineup._replace(fault=Fault.TOO_LARGE, clash=clash, needs=needs)

    if not pair.direct:
        later_room = pair.later_room
    elif added:
        later_room = twins | added
    else:
        later_room = twins | (board.border(twins) & pair.later_room)
    return lineup._replace(allows=Both(shifted(twins, -shift), later_room))


class Sliding(NamedTuple):
    """A block's shape, tried in each place where its partner could hold it."""

    block: Block
    pairs: tuple[Pair, ...]
    """One for each arrow cell where the partner could be, the nearest first."""
    forwards: bool
    """Whether the partner is the later of the two."""
    lineups: tuple[Lineup, ...] = ()
    is_overlaid: bool = False
    wrong_sized: tuple[int, ...] = ()
    """The places where a block could not have the partner's size."""

    @property
    def direct(self) -> bool:
        return self.pairs[0].direct

    @property
    def standing(self) -> list[Lineup]:
        """The line-ups that have no fault."""
        return [each for each in self.lineups if not each.fault]

    @property
    def area(self) -> int:
        """All the room that the partner has."""
        area = 0
        for pair in self.pairs:
            area |= pair.later_room if self.forwards else pair.earlier_room
        return area

    @property
    def area_to_look_over(self) -> int:
        """In cells. A complete block's copy meets the arrow, so its area is no trouble."""
        return 0 if self.direct and self.block.is_complete else self.area.bit_count()

    def partner_in(self, pair: Pair) -> Block:
        return pair.later if self.forwards else pair.earlier

    def part_of(self, both: Both, block: Block) -> int:
        """The cells of `block`, which is the sliding block or its partner."""
        is_earlier = (block is self.block) == self.forwards
        return both.earlier if is_earlier else both.later
