"""A chain is one fit after another, from an arrow's first block to its last."""

from evolomino.search.fitting.domain import Domain, Fit, ImpossibleError
from evolomino.search.fitting.fits import required_cells


class ChainedFits:
    """The fits of one arrow that lie on some chain from a first block to a last one."""

    def __init__(self, domain: Domain, anchors: list[int], fits: list[Fit]) -> None:
        self._anchors = anchors
        known = [place for place, anchor in enumerate(anchors) if domain.is_square(anchor)]
        self._may_start = set(anchors[: known[0] + 1] if known else anchors)
        self._may_end = set(anchors[known[-1] :] if known else anchors)
        self.fits = fits
        while self._drop_dead_ends():
            pass
        if not self.fits:
            raise ImpossibleError

    def _drop_dead_ends(self) -> bool:
        sources = self._may_end.union(fit.source for fit in self.fits)
        targets = self._may_start.union(fit.target for fit in self.fits)
        count = len(self.fits)
        self.fits = [fit for fit in self.fits if fit.source in targets and fit.target in sources]
        return len(self.fits) < count

    def narrow(self, domain: Domain) -> None:
        """Keep the cells that some fit can use, and fix the ones that every fit needs."""
        leaving, arriving = dict.fromkeys(self._anchors, 0), dict.fromkeys(self._anchors, 0)
        to_leave, to_arrive = dict.fromkeys(self._anchors, -1), dict.fromkeys(self._anchors, -1)
        always = -1
        for fit in self.fits:
            first, second = required_cells(domain, fit)
            leaving[fit.source] |= fit.before
            arriving[fit.target] |= fit.after
            to_leave[fit.source] &= first
            to_arrive[fit.target] &= second
            always &= first | second
        domain.squares |= always
        for anchor in self._anchors:
            # A block is in the middle of its chain, or at the start, or at the end.
            could, must = leaving[anchor] & arriving[anchor], to_leave[anchor] | to_arrive[anchor]
            if anchor in self._may_start:
                could, must = could | leaving[anchor], must & to_leave[anchor]
            if anchor in self._may_end:
                could, must = could | arriving[anchor], must & to_arrive[anchor]
            domain.reach[anchor] &= could
            if could:
                domain.core[anchor] |= must
                if domain.is_square(anchor):
                    domain.squares |= must
