"""Pruning: shrink each block's reach to what its fits use, and repeat."""

from collections.abc import Iterator

from evolomino.search.fitting.chains import ChainedFits
from evolomino.search.fitting.domain import AnchorState, Domain, Fit, Path
from evolomino.search.fitting.fits import Cut, candidate_fits, tightened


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
        for arrow in stale[: (len(stale) + 1) // 2]:
            _prune_arrow(domain, arrow, arrow_limit, cut)


def _state(domain: Domain, arrow: Path) -> dict[int, AnchorState]:
    reach, core, squares = domain.reach, domain.core, domain.squares
    return {
        anchor: AnchorState(reach[anchor], core[anchor], squares & reach[anchor])
        for anchor in domain.anchors(arrow)
    }


def _looseness(domain: Domain, arrow: Path) -> int:
    return sum(domain.reach.get(cell, 0).bit_count() for cell in arrow) * (
        1 if arrow in domain.fits else len(arrow)
    )


def _prune_arrow(domain: Domain, arrow: Path, limit: int, cut: Cut | None) -> None:
    earlier = domain.pruned_at.get(arrow, {})
    domain.pruned_at[arrow] = state = _state(domain, arrow)
    if arrow in domain.fits:
        fits = list(_retightened(domain, arrow, earlier))
    else:
        # With this much room the first few fits would pass the limit; do not wait for them.
        if max((each.reach.bit_count() for each in state.values()), default=0) ** 2 > 40 * limit:
            return
        fits, size = [], 0
        for candidate in candidate_fits(domain, list(state), cut):
            domain.budget.check()
            if fit := tightened(domain, candidate):
                fits.append(fit)
                size += fit.after.bit_count()
                if size > limit:
                    return
    chained = ChainedFits(domain, list(state), fits)
    domain.fits[arrow] = chained.fits
    chained.narrow(domain)


def _retightened(domain: Domain, arrow: Path, earlier: dict[int, AnchorState]) -> Iterator[Fit]:
    # A fit still holds unless its blocks have gained squares, or it uses cells that are now lost.
    upset = {
        anchor: -1
        if now.core != earlier[anchor].core
        else ~now.reach | domain.board.grown(now.squares & ~earlier[anchor].squares)
        for anchor, now in domain.pruned_at[arrow].items()
    }
    for fit in _surviving(domain, arrow):
        if not (fit.before & upset[fit.source] or fit.after & upset[fit.target]):
            yield fit
        else:
            domain.budget.check()
            if tighter := tightened(domain, fit):
                yield tighter


def _surviving(domain: Domain, arrow: Path) -> Iterator[Fit]:
    """The arrow's fits that still join two possible anchors, and skip no known one."""
    known_up_to, known = {}, 0
    for anchor in domain.anchors(arrow):
        known += domain.is_square(anchor)
        known_up_to[anchor] = known
    for fit in domain.fits[arrow]:
        if fit.source in known_up_to and fit.target in known_up_to:
            passed = known_up_to[fit.target] - known_up_to[fit.source]
            if passed == domain.is_square(fit.target):
                yield fit
