"""On a loose board, look among the simpler solutions first: their models are far smaller."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import accumulate
from typing import NamedTuple

from evolomino.budget import Reason, StoppedError
from evolomino.geometry.bitboard import indices, shifted
from evolomino.geometry.ways import staircase
from evolomino.search.cpsat import OutOfEffortError
from evolomino.search.fitting.chains import ChainedFits
from evolomino.search.fitting.domain import Domain, ImpossibleError, Path
from evolomino.search.fitting.fits import Cut
from evolomino.search.fitting.pruning import prune

# Sizes count the cells of fits, to which a model's clauses are proportional.
_TIGHT_ARROW = 1500
_SHARES_OF_FITS, _WIDE_REACH = (2500, 9000), 60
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
    cuts: tuple[Cut, ...]
    largest_cut: int
    largest: int
    """The size of the complete model."""


THOROUGH = Limits(_CUTS, 150_000, 600_000)
QUICK = Limits(_CUTS[:4], 25_000, 25_000)
PATIENT = Limits((_CUTS[2], Cut(radius=3, slack=5, gap=16), Cut(5, 5, 16)), 60_000, 25_000)
ROOMY = Limits(_CUTS[2:4], 60_000, 25_000)
"""For when large blocks are wanted."""


class Stage(NamedTuple):
    domain: Domain
    complete: bool
    """Whether it holds every solution. Only such a stage can prove that there is no other."""
    curls: bool = False
    """Whether blocks may curl back towards their anchor."""


def stages(domain: Domain, limits: Limits = THOROUGH) -> Iterator[Stage]:
    """Ever wider domains, ending with `domain` itself. Raises ImpossibleError if it is empty."""
    loose, spent = prune(domain, _TIGHT_ARROW), 0
    for cut in limits.cuts:
        # A cut is worth a try only while the whole model would be much larger than the cuts so far.
        if loose and (allowance := 2 * (spent + _size(domain))) > _TIGHT_ARROW:
            loose = prune(domain, min(allowance, limits.largest_cut))
        if not loose:
            break
        narrow = domain.copy()
        _confine(narrow, loose + domain.lifted, cut.radius)
        with suppress(ImpossibleError):
            if not prune(narrow, limits.largest_cut, cut) and _size(narrow) <= limits.largest_cut:
                spent += _size(narrow)
                yield Stage(narrow, complete=False)
    if (loose and prune(domain, limits.largest)) or _size(domain) > limits.largest:
        raise StoppedError(Reason.MEMORY) if limits == THOROUGH else OutOfEffortError
    if (
        limits == THOROUGH
        and max(map(int.bit_count, domain.reach.values()), default=0) > _WIDE_REACH
    ):
        yield from _long_shots(domain)
    yield Stage(domain, complete=True, curls=True)


def _long_shots(domain: Domain) -> Iterator[Stage]:
    """A far given needs huge blocks. They are found sooner among the few fits that reach most."""
    for share in _SHARES_OF_FITS:
        if _size(domain) <= 2 * share:
            yield Stage(domain, complete=False)
            return
        narrow = domain.copy()
        with suppress(ImpossibleError):
            for arrow, fits in domain.fits.items():
                best = sorted(
                    fits, key=lambda fit: -((fit.before | fit.after) & domain.squares).bit_count()
                )
                sizes = accumulate(fit.after.bit_count() for fit in best)
                kept = [fit for fit, size in zip(best, sizes, strict=True) if size <= share]
                chained = ChainedFits(narrow, narrow.anchors(arrow), kept)
                narrow.fits[arrow] = chained.fits
                chained.narrow(narrow)
            prune(narrow, share)
            yield Stage(narrow, complete=False, curls=True)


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
    board, ways = domain.board, dict[int, int]()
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
