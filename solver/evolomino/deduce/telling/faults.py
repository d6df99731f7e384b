"""Why the places of a slid shape fail, in a few words.

They say that a shape does not fit only where that is so: a reader who finds a place for it has been
misled.
"""

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.lineups import Fault, Lineup, Sliding
from evolomino.deduce.telling.demands import demand_of, is_told_backwards
from evolomino.deduce.telling.evidence import Evidence, Ghosts
from evolomino.deduce.telling.names import Names
from evolomino.deduce.telling.places import moved
from evolomino.deduce.telling.step import NEW_SQUARE
from evolomino.geometry.bitboard import Bitboard, indices, shifted, union
from evolomino.geometry.copies import shifts_into
from evolomino.language import _
from evolomino.puzzle import Cells


def about_no_place(board: Bitboard, sliding: Sliding, about: Block, names: Names) -> Evidence:
    """No place stands, so `about` cannot be."""
    backwards = is_told_backwards(sliding)
    if sliding.forwards and backwards and _places_seen(board, sliding, backwards=True):
        # The smaller shape seems to fit, so the fault shows only in the copy.
        backwards = False
    demand = demand_of(sliding, names, backwards=backwards)
    faults = _faults_of(sliding, backwards=backwards)
    core = sliding.block.core
    evidence = Evidence(
        _why_each_fails(board, sliding, backwards=backwards).format(demand=demand),
        core,
        clash=core if about.known else 0,
        briefs=[_("{demand}, but cannot.").format(demand=demand)],
    )
    if backwards and not faults and _places_seen(board, sliding, backwards=True):
        return _with_unmatched_squares(board, sliding, evidence, demand)
    if not faults:
        return evidence
    tries = [each for each in sliding.lineups if each.fault in faults]
    best = min(tries, key=lambda each: each.clash.bit_count())
    if backwards:
        shape = board.cells(best.needs.earlier)
        return evidence._replace(ghosts=Ghosts([shape], _("The best try for the smaller block")))
    copy = moved(board, best.pair.earlier.core, best.shift)
    evidence = evidence._replace(ghosts=Ghosts([copy], _("The best place for the copy")))
    if faults != {Fault.TWO_EXTRA}:
        return evidence
    if not about.known and best.clash & about.bit:
        text = _("{demand}, but this square and + would both be new.")
    else:
        text = _("{demand}, but then has too many new squares, +.")
    return evidence._replace(reason=text.format(demand=demand), numbers=as_new(best.clash))


def _with_unmatched_squares(
    board: Bitboard, sliding: Sliding, evidence: Evidence, demand: str
) -> Evidence:
    """The smaller shape fits, but not together with the squares that its block has already."""
    tries = [each for each in sliding.lineups if each.fault is Fault.STICKS_OUT]
    if not tries:
        return evidence
    shapes = [_smaller_shape(board, each) for each in tries]
    return evidence._replace(
        reason=_("{demand}, but its other squares then stick out.").format(demand=demand),
        ghosts=Ghosts([min(shapes, key=len)], _("Where the smaller shape fits")),
    )


def _smaller_shape(board: Bitboard, lineup: Lineup) -> Cells:
    """As much of the later block's shape as the earlier one's room holds."""
    pair = lineup.pair
    return moved(board, pair.later.core, -lineup.shift) & board.cells(pair.earlier_room)


def why_nowhere_else(board: Bitboard, sliding: Sliding, *, backwards: bool) -> str:
    """One place stands."""
    faults = _faults_of(sliding, backwards=backwards)
    if not faults and _places_seen(board, sliding, backwards=backwards) <= 1:
        if _must_meet_the_arrow(sliding):
            return _("nowhere else on the arrow fits.")
        return _("it fits nowhere else.")
    if faults == {Fault.TWO_EXTRA}:
        return _("elsewhere, two squares would be new.")
    if faults == {Fault.TOUCHES}:
        return _("elsewhere, they would touch.")
    if faults == {Fault.JOINS}:
        return _("elsewhere, it joins too many squares.")
    return _("no other place works.")


def as_new(squares: int) -> list[tuple[int, str]]:
    return [(cell, NEW_SQUARE) for cell in indices(squares)]


def _why_each_fails(board: Bitboard, sliding: Sliding, *, backwards: bool) -> str:
    faults = _faults_of(sliding, backwards=backwards)
    if not faults and not _places_seen(board, sliding, backwards=backwards):
        if _must_meet_the_arrow(sliding):
            return _("{demand}, but that fits on no arrow cell.")
        if backwards:
            return _("{demand}, but no such shape fits.")
        return _("{demand}, but the copy fits nowhere.")
    if faults == {Fault.TOUCHES}:
        return _("{demand}, but they would touch.")
    if faults == {Fault.JOINS}:
        return _("{demand}, but that joins too many squares.")
    if faults == {Fault.TOO_LARGE}:
        return _("{demand}, but that makes a block too large.")
    if faults == {Fault.CUT_OFF}:
        return _("{demand}, but they cannot both join up and match.")
    return _("{demand}, but no place for that works.")


def _faults_of(sliding: Sliding, *, backwards: bool) -> set[Fault]:
    """Those of the places where the shape does fit."""
    faults = {each.fault for each in sliding.lineups if each.fault} - {Fault.STICKS_OUT}
    # Seen from the later block, two squares with no match are two that stick out.
    return faults - {Fault.TWO_EXTRA} if backwards else faults


def _places_seen(board: Bitboard, sliding: Sliding, *, backwards: bool) -> int:
    """How many a reader finds, who only lays the shape in the room that is shown."""
    pairs = sliding.pairs
    if backwards:
        whole = pairs[0].later.core
        shapes = [whole & ~(1 << cell) for cell in indices(whole)]
        room = union(pair.earlier_room for pair in pairs)
        at_the_arrow = union(pair.earlier.bit for pair in pairs)
    else:
        shapes = [pairs[0].earlier.core]
        room = union(pair.later_room for pair in pairs)
        at_the_arrow = board.grown(union(pair.later.bit for pair in pairs))
    meeting = at_the_arrow if _must_meet_the_arrow(sliding) else None
    places = {
        shifted(shape, shift)
        for shape in filter(None, shapes)
        for shift in shifts_into(shape, room, meeting=meeting)
    }
    return len(places)


def _must_meet_the_arrow(sliding: Sliding) -> bool:
    """Places of a complete block that lie away from the arrow are not even tried."""
    return sliding.direct and sliding.block.is_complete
