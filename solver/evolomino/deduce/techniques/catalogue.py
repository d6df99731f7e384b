"""The techniques by name, and the searches that find them, from the simplest up."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.position import Position
from evolomino.deduce.techniques import anchors, copies, counting, crowding, ownership
from evolomino.deduce.techniques import measures as bounds
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.telling.step import Grade
from evolomino.language import _

EASY, MEDIUM, HARD, EXPERT = Grade
WHAT_IF, LONG_WHAT_IF, SEARCH = "what-if", "long-what-if", "search"


class Technique(NamedTuple):
    name: Callable[[], str]
    grade: Grade
    score: float
    """The effort of one step, before its cases are counted. A routine step has none."""


TECHNIQUES = {
    "two-anchors": Technique(lambda: _("One square on an arrow"), EASY, 0),
    "unreachable": Technique(lambda: _("Walled off"), EASY, 0),
    "two-blocks": Technique(lambda: _("Room for two blocks"), EASY, 0.5),
    "one-way-out": Technique(lambda: _("One way out"), EASY, 0.5),
    "must-grow": Technique(lambda: _("Must grow"), EASY, 0.5),
    "complete-block": Technique(lambda: _("Complete block"), EASY, 1),
    "copy-shape": Technique(lambda: _("Copy the shape"), EASY, 1),
    "only-owner": Technique(lambda: _("Only one owner"), EASY, 1),
    "bottleneck": Technique(lambda: _("Bottleneck"), EASY, 1),
    "size": Technique(lambda: _("Size"), MEDIUM, 2),
    "extent": Technique(lambda: _("Height and width"), MEDIUM, 3),
    "no-room": Technique(lambda: _("No room"), MEDIUM, 2),
    "crowding": Technique(lambda: _("Crowding"), MEDIUM, 2),
    "too-far": Technique(lambda: _("Too far"), MEDIUM, 3),
    "shape-fit": Technique(lambda: _("Try each place"), MEDIUM, 3),
    "count-chain": Technique(lambda: _("Count the chain"), MEDIUM, 3),
    "inheritance": Technique(lambda: _("Inheritance"), HARD, 5),
    "any-neighbour": Technique(lambda: _("Any neighbour"), HARD, 5),
    "overlay": Technique(lambda: _("Free in both places"), HARD, 6),
    WHAT_IF: Technique(lambda: _("What if"), EXPERT, 15),
    LONG_WHAT_IF: Technique(lambda: _("A long what if"), EXPERT, 25),
    SEARCH: Technique(lambda: _("Search"), EXPERT, 100),
}


Search = Callable[..., Iterable[Finding]]


class Searches(NamedTuple):
    of_boards: tuple[Search, ...] = ()
    of_arrows: tuple[Search, ...] = ()
    of_known_blocks: tuple[Search, ...] = ()
    of_all_blocks: tuple[Search, ...] = ()

    def in_chain(self, chain: Chain) -> Iterator[tuple[Finding, Search, int | None]]:
        for search in self.of_arrows:
            yield from ((finding, search, None) for finding in chain.found_by(search))
        for place, block in enumerate(chain.blocks):
            for search in self.of_known_blocks * block.known + self.of_all_blocks:
                for finding in chain.found_by(search, place):
                    yield finding, search, block.anchor


SEARCHES = {
    EASY: Searches(
        (ownership.one_way_out, ownership.plain_owners),
        (anchors.broken_blocks, anchors.two_blocks),
        (bounds.must_grow, bounds.complete_block, copies.single_copies, ownership.joining_up),
    ),
    MEDIUM: Searches(
        (ownership.proved_owners, crowding.crowded_blocks, crowding.crowded_arrows),
        (counting.count_the_chain,),
        (bounds.needed_cells, bounds.in_the_way, crowding.too_large),
        (bounds.no_room, copies.agreeing_copies, bounds.inherited_bounds),
    ),
    HARD: Searches(
        of_all_blocks=(
            copies.single_square_copies,
            copies.inheritance,
            bounds.neighbours_bounds,
            copies.overlays,
        )
    ),
}
_IN_CHAIN = {grade: partial(Searches.in_chain, searches) for grade, searches in SEARCHES.items()}


class Lead(NamedTuple):
    """A finding, with the way to look for it again in another position."""

    finding: Finding
    search: Search
    arrow: int | None = None
    anchor: int | None = None

    def again(self, position: Position) -> "Lead | None":
        if self.arrow is None:
            found = self.search(position)
        elif self.anchor is None:
            found = position.chains[self.arrow].found_by(self.search)
        else:
            chain, block = position.chains[self.arrow], position.blocks.get(self.anchor)
            if block is None or (not block.known and self.search in _OF_KNOWN_BLOCKS):
                return None
            found = chain.found_by(self.search, chain.blocks.index(block))
        same = (position.news_in(each) for each in found if each.subject == self.finding.subject)
        return next((self._replace(finding=each) for each in same if each), None)


_OF_KNOWN_BLOCKS = {search for each in SEARCHES.values() for search in each.of_known_blocks}


def leads(position: Position, grade: Grade) -> Iterator[Lead]:
    """All that is new to the techniques of just this grade."""
    for search in SEARCHES[grade].of_boards:
        for finding in search(position):
            if news := position.news_in(finding):
                yield Lead(news, search)
    for number in position.scope:
        for finding, search, anchor in position.chains[number].found_by(_IN_CHAIN[grade]):
            if news := position.news_in(finding):
                yield Lead(news, search, number, anchor)
