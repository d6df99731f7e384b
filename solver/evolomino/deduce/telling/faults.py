"""Why the places of a slid shape fail, in a few words.

They say that a shape does not fit only where that is so: a reader who finds a place for it has been
misled.
"""

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.lineups import Fault, Sliding
from evolomino.deduce.telling.demands import demand_of, is_told_backwards
from evolomino.deduce.telling.evidence import Evidence, Ghosts
from evolomino.deduce.telling.names import Names
from evolomino.deduce.telling.places import moved
from evolomino.deduce.telling.step import NEW_SQUARE
from evolomino.geometry.bitboard import Bitboard, indices
from evolomino.language import _


def about_no_place(board: Bitboard, sliding: Sliding, about: Block, names: Names) -> Evidence:
    """No place stands, so `about` cannot be."""
    backwards = is_told_backwards(sliding)
    demand = demand_of(sliding, names, backwards=backwards)
    faults = _faults_of(sliding, backwards=backwards)
    core = sliding.block.core
    evidence = Evidence(
        _why_each_fails(sliding, faults, backwards=backwards).format(demand=demand),
        core,
        clash=core if about.known else 0,
        briefs=[_("{demand}, but cannot.").format(demand=demand)],
    )
    if backwards or not faults:
        return evidence
    tries = [each for each in sliding.lineups if each.fault in faults]
    best = min(tries, key=lambda each: each.clash.bit_count())
    copy = moved(board, best.pair.earlier.core, best.shift)
    evidence = evidence._replace(ghosts=Ghosts([copy], _("The best place for the copy")))
    if faults != {Fault.TWO_EXTRA}:
        return evidence
    if not about.known and best.clash & about.bit:
        text = _("{demand}, but this square and + would both be new.")
    else:
        text = _("{demand}, but then has too many new squares, +.")
    return evidence._replace(reason=text.format(demand=demand), numbers=as_new(best.clash))


def why_nowhere_else(sliding: Sliding, *, backwards: bool) -> str:
    """One place stands."""
    faults = _faults_of(sliding, backwards=backwards)
    if not faults and _must_meet_the_arrow(sliding):
        return _("nowhere else on the arrow fits.")
    if not faults:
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


def _why_each_fails(sliding: Sliding, faults: set[Fault], *, backwards: bool) -> str:
    if not faults and _must_meet_the_arrow(sliding):
        return _("{demand}, but that fits on no arrow cell.")
    if not faults and backwards:
        return _("{demand}, but no such shape fits.")
    if not faults:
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


def _must_meet_the_arrow(sliding: Sliding) -> bool:
    """Places of a complete block that lie away from the arrow are not even tried."""
    return sliding.direct and sliding.block.is_complete
