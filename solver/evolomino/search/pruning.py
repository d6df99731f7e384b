"""Pruning: shrink each block's reach to what its links use, and repeat."""

from collections.abc import Iterator

from evolomino.search.domain import AnchorState, Domain, ImpossibleError, Link, Path
from evolomino.search.links import Cut, candidate_links, fitted, required_cells


def prune(domain: Domain, arrow_limit: int, cut: Cut | None = None) -> list[Path]:
    """Prune to a fixed point, and return the arrows left out as too loose.

    An arrow is too loose when its links hold more than `arrow_limit` cells in all.
    """
    domain.pruned_at = {arrow: domain.pruned_at[arrow] for arrow in domain.links}
    while True:
        domain.settle()
        stale = [
            arrow for arrow in domain.arrows if _state(domain, arrow) != domain.pruned_at.get(arrow)
        ]
        if not stale:
            return [arrow for arrow in domain.arrows if arrow not in domain.links]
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
        1 if arrow in domain.links else len(arrow)
    )


def _prune_arrow(domain: Domain, arrow: Path, limit: int, cut: Cut | None) -> None:
    earlier = domain.pruned_at.get(arrow, {})
    domain.pruned_at[arrow] = state = _state(domain, arrow)
    if arrow in domain.links:
        links = list(_refitted(domain, arrow, earlier))
    else:
        # With this much room the first few links would pass the limit; do not wait for them.
        if max((each.reach.bit_count() for each in state.values()), default=0) ** 2 > 40 * limit:
            return
        links, size = [], 0
        for candidate in candidate_links(domain, list(state), cut):
            domain.budget.check()
            if link := fitted(domain, candidate):
                links.append(link)
                size += link.after.bit_count()
                if size > limit:
                    return
    chains = Chains(domain, list(state), links)
    domain.links[arrow] = chains.links
    chains.narrow(domain)


def _refitted(domain: Domain, arrow: Path, earlier: dict[int, AnchorState]) -> Iterator[Link]:
    # A link still fits unless its blocks have gained squares, or it uses cells that are now lost.
    upset = {
        anchor: -1
        if now.core != earlier[anchor].core
        else ~now.reach | domain.board.grown(now.squares & ~earlier[anchor].squares)
        for anchor, now in domain.pruned_at[arrow].items()
    }
    for link in _surviving(domain, arrow):
        if not (link.before & upset[link.source] or link.after & upset[link.target]):
            yield link
        else:
            domain.budget.check()
            if tighter := fitted(domain, link):
                yield tighter


def _surviving(domain: Domain, arrow: Path) -> Iterator[Link]:
    """The arrow's links that still join two possible anchors, and skip no known one."""
    known_up_to, known = {}, 0
    for anchor in domain.anchors(arrow):
        known += domain.is_square(anchor)
        known_up_to[anchor] = known
    for link in domain.links[arrow]:
        if link.source in known_up_to and link.target in known_up_to:
            passed = known_up_to[link.target] - known_up_to[link.source]
            if passed == domain.is_square(link.target):
                yield link


class Chains:
    """The links of one arrow that lie on some chain from a first block to a last one."""

    def __init__(self, domain: Domain, anchors: list[int], links: list[Link]) -> None:
        self._anchors = anchors
        known = [place for place, anchor in enumerate(anchors) if domain.is_square(anchor)]
        self._may_start = set(anchors[: known[0] + 1] if known else anchors)
        self._may_end = set(anchors[known[-1] :] if known else anchors)
        self.links = links
        while self._drop_dead_ends():
            pass
        if not self.links:
            raise ImpossibleError

    def _drop_dead_ends(self) -> bool:
        sources = self._may_end.union(link.source for link in self.links)
        targets = self._may_start.union(link.target for link in self.links)
        count = len(self.links)
        self.links = [
            link for link in self.links if link.source in targets and link.target in sources
        ]
        return len(self.links) < count

    def narrow(self, domain: Domain) -> None:
        """Keep the cells that some link can use, and fix the ones that every link needs."""
        leaving, arriving = dict.fromkeys(self._anchors, 0), dict.fromkeys(self._anchors, 0)
        to_leave, to_arrive = dict.fromkeys(self._anchors, -1), dict.fromkeys(self._anchors, -1)
        always = -1
        for link in self.links:
            first, second = required_cells(domain, link)
            leaving[link.source] |= link.before
            arriving[link.target] |= link.after
            to_leave[link.source] &= first
            to_arrive[link.target] &= second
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
