"""On a loose board, look among the simpler solutions first: their models are far smaller.

The size of a model is counted in the cells of its fits, to which its clauses are proportional.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import accumulate
from typing import NamedTuple

from evolomino.budget import Reason, StoppedError
from evolomino.geometry.bitboard import indices, shifted
from evolomino.geometry.ways import staircase
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.fitting.chains import keep_fits
from evolomino.search.fitting.domain import Domain, Fit, ImpossibleError, Path
from evolomino.search.fitting.fits import Cut
from evolomino.search.fitting.probing import prune_deeply
from evolomino.search.fitting.pruning import prune

# An arrow of this size is cheap enough to prune before any cut. Higher spares more boards the
# cuts, and costs every loose board more.
_TIGHT_ARROW = 1500
# The complete model is preferred to a narrower one unless it is this many times as large.
_LEAST_SAVING = 2
# A block that reaches more cells than this can wind in so many ways that even a small model is
# slow. Lower sends large finished puzzles through the probing too, which triples their time.
_WIDE_REACH = 100
# The size that each arrow keeps in each long shot. Larger misses fewer solutions, and is slower.
_SHARES_OF_FITS = (2500, 9000)
# From narrow to wide. Slack multiplies the fits and radius enlarges each, so they rise in turns.
_CUTS = (
    Cut(radius=1, slack=1, gap=4),
    Cut(radius=2, slack=0, gap=8),
    Cut(radius=2, slack=2, gap=6),
    Cut(radius=4, slack=0, gap=16),
    Cut(radius=4, slack=2, gap=12),
    Cut(radius=8, slack=0, gap=24),
    Cut(radius=6, slack=4, gap=16),
)


class Limits(NamedTuple):
    """How far a search goes before it gives up."""

    cuts: tuple[Cut, ...]
    largest_cut: int
    """A cut whose model would be larger than this is skipped."""
    largest: int
    """The search gives up if the complete model would be larger than this."""
    effort: float = 0.25
    """Deterministic seconds for one solve. A short cut that needs more is no short cut."""
    prunes_deeply: bool = False
    """Whether a domain whose blocks have room to wind is probed before it is searched."""


THOROUGH = Limits(_CUTS, largest_cut=150_000, largest=600_000, prunes_deeply=True)
"""For a verdict. Only memory bounds it, and its complete model has no limit on effort."""
QUICK = Limits(_CUTS[:4], largest_cut=25_000, largest=25_000)
"""For a caller that can do without an answer. Each model is built in a fraction of a second."""
PATIENT = Limits(
    (_CUTS[2], Cut(radius=3, slack=5, gap=16), Cut(radius=5, slack=5, gap=16)),
    largest_cut=60_000,
    largest=25_000,
)
"""For blocks that must wind around drawn clues, which takes more slack."""
ROOMY = Limits(_CUTS[2:4], largest_cut=60_000, largest=25_000)
"""For when large blocks are wanted: it skips the narrowest cuts, which give small ones."""


class Stage(NamedTuple):
    domain: Domain
    complete: bool
    """Whether it holds every solution. Only such a stage can prove that there is no other."""
    curls: bool = False
    """Whether blocks may curl back towards their anchor."""
    thin: bool = False
    """Whether blocks must be one cell wide, away from the known squares."""


def stages(domain: Domain, limits: Limits = THOROUGH) -> Iterator[Stage]:
    """Ever wider domains, ending with `domain` itself. Raises ImpossibleError if it is empty."""
    loose_arrows = prune(domain, _TIGHT_ARROW)
    pruned_up_to = _TIGHT_ARROW
    spent = 0
    for cut in limits.cuts:
        # A cut is worth a try only while the whole model would be much larger than the cuts so far.
        allowance = min(_LEAST_SAVING * (spent + _size(domain)), limits.largest_cut)
        if loose_arrows and allowance > pruned_up_to:
            loose_arrows = prune(domain, allowance)
            pruned_up_to = allowance
        if not loose_arrows:
            break
        if narrow := _under_cut(domain, loose_arrows, cut, limits.largest_cut):
            spent += _size(narrow)
            yield Stage(narrow, complete=False)
    if loose_arrows and limits.largest > pruned_up_to:
        loose_arrows = prune(domain, limits.largest)
    if loose_arrows or _size(domain) > limits.largest:
        if limits == THOROUGH:
            raise StoppedError(Reason.MEMORY)
        raise OutOfEffortError
    if limits.prunes_deeply and _is_wide(domain):
        prune_deeply(domain)
        if limits == THOROUGH:
            yield from _long_shots(domain)
        else:
            yield Stage(domain, complete=False)
    yield Stage(domain, complete=True, curls=True)


def _under_cut(domain: Domain, loose_arrows: list[Path], cut: Cut, largest: int) -> Domain | None:
    """A copy that holds only the solutions within `cut`. None if it is empty, or too large."""
    narrow = domain.copy()
    _confine(narrow, loose_arrows + domain.lifted, cut.radius)
    try:
        still_loose = prune(narrow, largest, cut)
    except ImpossibleError:
        return None
    return None if still_loose or _size(narrow) > largest else narrow


def _is_wide(domain: Domain) -> bool:
    return any(room.bit_count() > _WIDE_REACH for room in domain.reach.values())


def _long_shots(domain: Domain) -> Iterator[Stage]:
    """A far given needs huge blocks. They are found sooner among the few fits that reach most."""
    for share in _SHARES_OF_FITS:
        if _size(domain) <= _LEAST_SAVING * share:
            yield from _simple_shapes(domain)
            return
        narrow = domain.copy()
        with suppress(ImpossibleError):
            for arrow in domain.fits:
                keep_fits(narrow, arrow, _fits_that_reach_most(domain, arrow, share))
            prune_deeply(narrow)
            if _size(domain) <= _LEAST_SAVING * _size(narrow):
                return
            yield from _simple_shapes(narrow)


def _simple_shapes(domain: Domain) -> Iterator[Stage]:
    """Blocks that only grow outwards, and then blocks that may wind but are thin."""
    yield Stage(domain, complete=False)
    yield Stage(domain, complete=False, curls=True, thin=True)


def _fits_that_reach_most(domain: Domain, arrow: Path, share: int) -> list[Fit]:
    """The arrow's fits with the most known squares in their room, up to a size of `share`."""

    def squares_reached(fit: Fit) -> int:
        return ((fit.before | fit.after) & domain.squares).bit_count()

    best = sorted(domain.fits[arrow], key=squares_reached, reverse=True)
    sizes = accumulate(fit.after.bit_count() for fit in best)
    return [fit for fit, size in zip(best, sizes, strict=True) if size <= share]


def _size(domain: Domain) -> int:
    return sum(fit.after.bit_count() for fits in domain.fits.values() for fit in fits)


def _confine(domain: Domain, arrows: list[Path], radius: int) -> None:
    """Keep the blocks of these arrows near their anchors, and near the ways to their givens."""
    board = domain.board
    ways = _ways_to_squares(domain, {anchor for arrow in arrows for anchor in arrow})
    for arrow in arrows:
        anchors = domain.anchors(arrow)
        own_ways = [(origin, ways[origin]) for origin in anchors if origin in ways]
        for anchor in anchors:
            domain.budget.check()
            # Each block has the shape of the others, so each needs room for every way.
            spine = domain.core[anchor]
            for origin, way in own_ways:
                spine |= shifted(way, anchor - origin) & board.all
            domain.reach[anchor] &= board.spread(spine, board.all, radius)


def _ways_to_squares(domain: Domain, confined: set[int]) -> dict[int, int]:
    """Shortest paths from the known squares to their nearest anchors, by anchor."""
    board = domain.board
    ways: dict[int, int] = {}
    for group in board.components(domain.squares):
        domain.budget.check()
        owners = [anchor for anchor, room in domain.reach.items() if room & group]
        if confined.isdisjoint(owners):
            continue
        goals = sum(1 << anchor for anchor in owners)
        way = staircase(board, group, goals, domain.possible & ~domain.on_arrows)
        for anchor in indices(way & goals):
            ways[anchor] = ways.get(anchor, 0) | group | way
    return ways
