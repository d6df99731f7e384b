"""Counting a chain: the sizes of two blocks say how many blocks lie between them."""

from collections.abc import Iterator, Sequence
from functools import partial, reduce
from itertools import islice, pairwise
from operator import and_

from evolomino.deduce.knowledge.blocks import Measure
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.techniques.finding import Evidence, Finding
from evolomino.deduce.telling.measures import amount, label, said
from evolomino.deduce.telling.step import MOST_CASES, Case
from evolomino.geometry.bitboard import union
from evolomino.language import _, ngettext

SIZE = Measure.SIZE


def count_the_chain(chain: Chain) -> Iterator[Finding]:
    for first, second in pairwise(chain.known):
        if not (places := chain.between(first, second)):
            continue
        fewest = chain.own(second, SIZE, False).value - chain.own(first, SIZE, True).value - 1
        if fewest < 1 or len(chain.most_between(first, second)) > fewest + 2:
            continue
        if groups := _just_enough(chain, first, second, fewest):
            show, alone = (
                partial(_grouped, chain, first, second, fewest, groups),
                union(g for g in groups if g.bit_count() == 1),
            )
            yield Finding("count-chain", chain.blocks[first].anchor, show, alone, weight=1)
            continue
        ways = list(islice(_ways(chain, places, fewest), MOST_CASES + 1))
        if len(ways) <= MOST_CASES:
            squares = reduce(and_, ways) if ways else 0
            dots = union(chain.blocks[place].bit for place in places) & ~union(ways) if ways else 0
            show = partial(_counted, chain, first, second, fewest, ways)
            subject = chain.blocks[first].anchor
            yield Finding(
                "count-chain", subject, show, squares, dots, fails=not ways, weight=len(ways)
            )


def _just_enough(chain: Chain, first: int, second: int, fewest: int) -> list[int]:
    """Groups of cells in a row that hold one anchor each, if all are needed and one is a cell."""
    starts, places = chain.most_between(first, second), chain.between(first, second)
    groups = [
        union(chain.blocks[place].bit for place in places if start <= place < end)
        for start, end in pairwise([*starts, second])
    ]
    return groups if len(groups) == fewest and any(g.bit_count() == 1 for g in groups) else []


def _grouped(chain: Chain, first: int, second: int, fewest: int, groups: list[int]) -> Evidence:
    text = ngettext(
        "Only the ghost's cell is left for that {n} block.",
        "There are just {n} ghosts, and each has room for one block on the arrow. So each holds "
        "one.",
        fewest,
    )
    case = Case(text.format(n=fewest), tuple(map(chain.board.cells, groups)))
    return _counted(chain, first, second, fewest, groups)._replace(cases=[case])


def _ways(chain: Chain, places: Sequence[int], fewest: int) -> Iterator[int]:
    """Each set of `fewest` or more anchors among `places` whose blocks would not touch."""
    if not places and fewest <= 0:
        yield 0
    if places and len(places) >= fewest:
        place, *rest = places
        apart = [other for other in rest if chain.can_both_be(place, other)]
        yield from (way | chain.blocks[place].bit for way in _ways(chain, apart, fewest - 1))
        yield from _ways(chain, rest, fewest)


def _counted(chain: Chain, first: int, second: int, fewest: int, ways: list[int]) -> Evidence:
    before, after = chain.blocks[first], chain.blocks[second]
    most, least = chain.own(first, SIZE, True), chain.own(second, SIZE, False)
    sizes = _("The dashed block has {first}, and the highlighted one has {second}.")
    between = ngettext(
        "So at least {n} block lies between them.",
        "So at least {n} blocks lie between them.",
        fewest,
    )
    result = (
        _("Every way to place that many agrees on the bracketed cells.")
        if ways
        else _("The arrow has no room for that many.")
    )
    text = said(
        sizes.format(first=amount(*most[:3]), second=amount(*least[:3])),
        between.format(n=fewest),
        result,
    )
    cases = [
        Case(
            _("Their squares on the arrow could be these."),
            tuple(frozenset([cell]) for cell in sorted(chain.board.cells(way))),
        )
        for way in ways
    ]
    related = before.room if most.value == before.room.bit_count() else before.core
    numbers = [(before.anchor, label(*most[:3])), (after.anchor, label(*least[:3]))]
    clash = 0 if ways else union(chain.blocks[place].bit for place in chain.between(first, second))
    return Evidence(text, after.core, related, cases, numbers, [before, after], clash)
