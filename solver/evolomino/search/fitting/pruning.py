"""Pruning: shrink each block's reach to what its fits use, and repeat."""

from collections.abc import Iterator

from evolomino.search.fitting.chains import keep_fits
from evolomino.search.fitting.domain import AnchorState, Domain, Fit, Path
from evolomino.search.fitting.fits import Cut, candidate_fits, tightened

# A reach of n cells has about n shifts of up to n cells each. An arrow is given up unlisted if that
# is this many times its limit. Lower saves listing in vain, and gives up some that would have fit.
_HOPELESS_EXCESS = 40


def prune(domain: Domain, arrow_limit: int, cut: Cut | None = None) -> list[Path]:
    """Prune to a fixed point, and return the arrows left out as too loose.

    An arrow is too loose when its fits hold more than `arrow_limit` cells in all.
    """
    domain.pruned_at = {arrow: domain.pruned_at[arrow] for arrow in domain.fits}
    while True:
        domain.settle()
        stale = [
            arrow for arrow in domain.arrows if _state(domain, arrow) != domain.pruned_at.get(arrow)
        ]
        if not stale:
            return [arrow for arrow in domain.arrows if arrow not in domain.fits]
        # Tight arrows are cheap, and what they fix makes the loose ones cheaper.
        stale.sort(key=lambda arrow: _looseness(domain, arrow))
        tighter_half = stale[: (len(stale) + 1) // 2]
        for arrow in tighter_half:
            _prune_arrow(domain, arrow, arrow_limit, cut)


def _state(domain: Domain, arrow: Path) -> dict[int, AnchorState]:
    reach, core = domain.reach, domain.core
    return {
        anchor: AnchorState(reach[anchor], core[anchor], domain.squares & reach[anchor])
        for anchor in domain.anchors(arrow)
    }


def _looseness(domain: Domain, arrow: Path) -> int:
    """A rough cost of pruning the arrow. Listing its fits anew tries each pair of anchors."""
    room = sum(domain.reach.get(cell, 0).bit_count() for cell in arrow)
    return room if arrow in domain.fits else room * len(arrow)


def _prune_arrow(domain: Domain, arrow: Path, limit: int, cut: Cut | None) -> None:
    earlier = domain.pruned_at.get(arrow, {})
    domain.pruned_at[arrow] = _state(domain, arrow)
    if arrow in domain.fits:
        keep_fits(domain, arrow, list(_retightened(domain, arrow, earlier)))
    elif (fits := _listed_fits(domain, arrow, limit, cut)) is not None:
        keep_fits(domain, arrow, fits)


def _listed_fits(domain: Domain, arrow: Path, limit: int, cut: Cut | None) -> list[Fit] | None:
    """All the arrow's fits, or None if they hold more than `limit` cells."""
    anchors = domain.anchors(arrow)
    widest = max((domain.reach[anchor].bit_count() for anchor in anchors), default=0)
    if widest**2 > _HOPELESS_EXCESS * limit:
        return None
    fits = []
    size = 0
    for candidate in candidate_fits(domain, anchors, cut):
        domain.budget.check()
        if fit := tightened(domain, candidate):
            fits.append(fit)
            size += fit.after.bit_count()
            if size > limit:
                return None
    return fits


def _retightened(domain: Domain, arrow: Path, earlier: dict[int, AnchorState]) -> Iterator[Fit]:
    """The arrow's fits, each tightened again if what has changed since `earlier` touches it."""
    changed = {}
    for anchor, now in domain.pruned_at[arrow].items():
        if now.core != earlier[anchor].core:
            changed[anchor] = domain.board.all
        else:
            new_squares = now.squares & ~earlier[anchor].squares
            changed[anchor] = ~now.reach | domain.board.grown(new_squares)
    for fit in _surviving(domain, arrow):
        if fit.before & changed[fit.source] or fit.after & changed[fit.target]:
            domain.budget.check()
            if tighter := tightened(domain, fit):
                yield tighter
        else:
            yield fit


def _surviving(domain: Domain, arrow: Path) -> Iterator[Fit]:
    """The arrow's fits that still join two possible anchors, and skip no known one."""
    known_before = {}
    known_up_to = {}
    known = 0
    for anchor in domain.anchors(arrow):
        known_before[anchor] = known
        if domain.is_square(anchor):
            known += 1
        known_up_to[anchor] = known
    for fit in domain.fits[arrow]:
        joins_anchors = fit.source in known_up_to and fit.target in known_up_to
        if joins_anchors and known_up_to[fit.source] == known_before[fit.target]:
            yield fit
