"""Fits: the shifts that could carry one block into the next, and the room that each leaves.

The arrow runs along the top row, and both anchors are given. The upright pair fits the second
block in two ways: with its top square on the anchor, or one row lower, where the anchor is the
added square.

    o - o      shift (0, 2)   o . o      shift (1, 2)   o . o
    o # .                     o # o                     o # o
    # . .                     # . ?                     # . o

>>> from evolomino.budget import Budget
>>> from evolomino.puzzle import NO_MARKS, Puzzle
>>> arrow = ((0, 0), (0, 1), (0, 2))
>>> puzzle = Puzzle(3, 3, (arrow,), shaded={(1, 1), (2, 0)}, givens={(0, 0), (1, 0), (0, 2)})
>>> domain = Domain(puzzle, Budget(), NO_MARKS)
>>> domain.settle()
>>> cell, cells = domain.board.cell, domain.board.cells
>>> for candidate in candidate_fits(domain, list(domain.reach), None):
...     if fit := tightened(domain, candidate):
...         _first, second = required_cells(domain, fit)
...         print(cell(fit.shift), puzzle.picture(cells(second), cells(fit.after)))
(0, 2) ..o/..o/..?
(1, 2) ..o/..o/..o
"""

from collections.abc import Iterator
from typing import NamedTuple

from evolomino.geometry.bitboard import indices, shifted
from evolomino.geometry.copies import landings_of
from evolomino.search.fitting.domain import Domain, Fit


class Cut(NamedTuple):
    """Limits that keep only the simpler solutions. What is found under them is still real."""

    radius: int
    """How far a block may stray from its anchor, or from the way to a distant given."""
    slack: int
    """How far from the next anchor the copy of an anchor may land."""
    gap: int
    """How many cells of the arrow may lie between two anchors, unless the second is known."""


def candidate_fits(domain: Domain, anchors: list[int], cut: Cut | None) -> Iterator[Fit]:
    """For each anchor and each later one, the shifts that could carry one block into the other."""
    board = domain.board
    reach, core = domain.reach, domain.core
    for place, source in enumerate(anchors):
        halo = board.grown(core[source])
        for gap, target in enumerate(anchors[place + 1 :]):
            known = domain.is_square(target)
            if not halo & core[target] and (cut is None or gap <= cut.gap or known):
                before = board.flood(1 << source, reach[source] & ~board.grown(core[target]))
                after = board.flood(1 << target, reach[target] & ~halo)
                landings = after if cut is None else board.spread(1 << target, after, cut.slack)
                for shift in _shifts(domain, source, target, landings, before, after):
                    yield Fit(source, target, shift, before, after)
            if known:
                break


def _shifts(
    domain: Domain, source: int, target: int, landings: int, before: int, after: int
) -> Iterator[int]:
    """The shifts that pass the cheapest tests. `landings` are where the anchor's copy may lie.

    Most shifts fail, so this loop spells out `shifted`, `flood` and `grown` to save the calls.
    """
    stride = domain.board.stride
    second = domain.core[target]
    landings &= landings_of(domain.core[source], source, after)
    for landing in indices(landings & ~domain.board.grown(1 << source)):
        shift = landing - source
        room = (before << shift if shift > 0 else before >> -shift) & after
        added = second & ~room
        if added.bit_count() > 1:
            continue
        # Within that room, the copy must get from its landing to the second anchor, or beside it.
        copy = 0
        wider = 1 << landing
        while wider != copy and not wider >> target & 1:
            copy = wider
            wider |= (copy << 1 | copy >> 1 | copy << stride | copy >> stride) & room
        if (wider | wider << 1 | wider >> 1 | wider << stride | wider >> stride) >> target & 1:
            yield shift


def tightened(domain: Domain, fit: Fit) -> Fit | None:
    """The fit with only the cells that it can really use, or None if it cannot hold."""
    source, target, shift, before, after = fit
    first, second = domain.core[source], domain.core[target]
    after &= domain.reach[target]
    if shifted(first, shift) & ~after:
        return None
    board = domain.board
    squares = domain.squares
    before &= domain.reach[source]
    while True:
        # The blocks keep clear of each other, and the first fits inside the second.
        after &= ~board.grown(first)
        before &= ~board.grown(second | shifted(first, shift)) & shifted(after, -shift)
        if first & ~before:
            return None
        before = board.flood(1 << source, before)
        copy = shifted(before, shift)
        added = second & ~copy
        if added.bit_count() > 1 or first & ~before:
            return None
        # The second block is the copy and one square beside it, so it must keep clear of the
        # squares that would make two.
        may_be_added = board.border(copy)
        if added:
            may_be_added &= added
        after &= copy | may_be_added
        outside = squares & ~copy
        after &= ~board.grown(outside & (~after | board.border(outside)))
        if second & ~after:
            return None
        # Once the added square is known, each other square of the second block has a twin.
        inherited = shifted(second & copy, -shift) if added else 0
        tighter = before & ~board.border(squares & ~before)
        if tighter == before and not copy & ~after and not inherited & ~first:
            can_grow = after.bit_count() > first.bit_count()
            return Fit(source, target, shift, before, after) if can_grow else None
        before = tighter
        first |= inherited


def required_cells(domain: Domain, fit: Fit) -> tuple[int, int]:
    """The cells that the first block and the second must hold, if this fit is the one."""
    first, second = domain.core[fit.source], domain.core[fit.target]
    copy = shifted(fit.before, fit.shift)
    if second & ~copy:
        # The added square is known, so every other square has its twin in the first block.
        first |= shifted(second & copy, -fit.shift)
    return first, second | shifted(first, fit.shift)
