"""A chain is one fit after another, from an arrow's first block to its last."""

from evolomino.search.fitting.domain import Domain, Fit, ImpossibleError, Path
from evolomino.search.fitting.fits import required_cells

# As a set, -1 holds every cell, so an intersection can start from it.
_EVERY_CELL = -1


def keep_fits(domain: Domain, arrow: Path, fits: list[Fit]) -> None:
    """Leave the arrow only those of `fits` that lie on a chain, and narrow its blocks to them."""
    chains = _Chains(domain, domain.anchors(arrow), fits)
    domain.fits[arrow] = chains.fits
    chains.narrow(domain)


class _Chains:
    """The fits of one arrow that lie on some chain from a first block to a last one."""

    def __init__(self, domain: Domain, anchors: list[int], fits: list[Fit]) -> None:
        self._anchors = anchors
        known = [place for place, anchor in enumerate(anchors) if domain.is_square(anchor)]
        # No chain starts after a known anchor, or ends before one.
        self._may_start = set(anchors[: known[0] + 1] if known else anchors)
        self._may_end = set(anchors[known[-1] :] if known else anchors)
        self.fits = fits
        while self._drop_dead_ends():
            pass
        if not self.fits:
            raise ImpossibleError

    def _drop_dead_ends(self) -> bool:
        """Drop the fits that nothing leads to, or that lead nowhere. True if there were any."""
        may_go_on = self._may_end.union(fit.source for fit in self.fits)
        reached = self._may_start.union(fit.target for fit in self.fits)
        count = len(self.fits)
        self.fits = [fit for fit in self.fits if fit.source in reached and fit.target in may_go_on]
        return len(self.fits) < count

    def narrow(self, domain: Domain) -> None:
        """Keep the cells that some fit can use, and fix the ones that every fit needs."""
        # For each anchor: what its block could hold and must hold, as a fit's first or second.
        could_as_first = dict.fromkeys(self._anchors, 0)
        could_as_second = dict.fromkeys(self._anchors, 0)
        must_as_first = dict.fromkeys(self._anchors, _EVERY_CELL)
        must_as_second = dict.fromkeys(self._anchors, _EVERY_CELL)
        needed_by_all = _EVERY_CELL
        for fit in self.fits:
            first, second = required_cells(domain, fit)
            could_as_first[fit.source] |= fit.before
            could_as_second[fit.target] |= fit.after
            must_as_first[fit.source] &= first
            must_as_second[fit.target] &= second
            needed_by_all &= first | second
        domain.squares |= needed_by_all
        for anchor in self._anchors:
            # A block in the middle of its chain is both a first and a second.
            could = could_as_first[anchor] & could_as_second[anchor]
            must = must_as_first[anchor] | must_as_second[anchor]
            if anchor in self._may_start:
                could |= could_as_first[anchor]
                must &= must_as_first[anchor]
            if anchor in self._may_end:
                could |= could_as_second[anchor]
                must &= must_as_second[anchor]
            domain.reach[anchor] &= could
            if could:
                domain.core[anchor] |= must
                if domain.is_square(anchor):
                    domain.squares |= must
