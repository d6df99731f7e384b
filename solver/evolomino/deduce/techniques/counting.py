"""Counting a chain: the sizes of two blocks say how many blocks lie between them."""

from collections.abc import Iterator, Sequence
from functools import partial, reduce
from itertools import islice, pairwise
from operator import and_

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.techniques.finding import Finding
from evolomino.deduce.techniques.technique import Finder, Lesson, Looks, Technique
from evolomino.deduce.telling.evidence import Evidence, Ghosts, continued
from evolomino.deduce.telling.measures import amount, label
from evolomino.deduce.telling.names import Names
from evolomino.deduce.telling.step import MOST_CASES, Case, Shows
from evolomino.geometry.bitboard import union
from evolomino.language import _, ngettext

# With room for more blocks than this beyond those needed, there are too many ways to list.
_MOST_SPARE_PLACES = 2


def count_the_chain(chain: Chain) -> Iterator[Finding]:
    for first, second in pairwise(chain.known):
        places = chain.between(first, second)
        fewest = _fewest_between(chain, first, second)
        if not places or fewest < 1:
            continue
        if len(chain.most_between(first, second)) > fewest + _MOST_SPARE_PLACES:
            continue
        subject = chain.blocks[first].anchor
        groups = _groups_between(chain, first, second)
        lone_cells = union(group for group in groups if group.bit_count() == 1)
        if len(groups) == fewest and lone_cells:
            show = partial(_one_in_each_group, chain, first, second, groups)
            yield Finding(COUNT_CHAIN, subject, show, squares=lone_cells, cases=1)
            continue
        ways = list(islice(_ways(chain, places, fewest), MOST_CASES + 1))
        show = partial(_each_way, chain, first, second, ways)
        if not ways:
            yield Finding(COUNT_CHAIN, subject, show, fails=True)
        elif len(ways) <= MOST_CASES:
            dots = _anchors_at(chain, places) & ~union(ways)
            yield Finding(COUNT_CHAIN, subject, show, reduce(and_, ways), dots, cases=len(ways))


def _fewest_between(chain: Chain, first: int, second: int) -> int:
    return chain.own_least(second).value - chain.own_most(first).value - 1


def _anchors_at(chain: Chain, places: Sequence[int]) -> int:
    return union(chain.blocks[place].bit for place in places)


def _groups_between(chain: Chain, first: int, second: int) -> list[int]:
    """Cells side by side on the arrow, of which each group has room for one anchor."""
    places = chain.between(first, second)
    starts = chain.most_between(first, second)
    return [
        _anchors_at(chain, [place for place in places if start <= place < end])
        for start, end in pairwise([*starts, second])
    ]


def _ways(chain: Chain, places: Sequence[int], fewest: int) -> Iterator[int]:
    """Each set of `fewest` or more anchors among `places` whose blocks would not touch."""
    if len(places) < fewest:
        return
    if not places:
        yield 0
        return
    place, *rest = places
    apart = [other for other in rest if chain.can_both_be(place, other)]
    for way in _ways(chain, apart, fewest - 1):
        yield way | chain.blocks[place].bit
    yield from _ways(chain, rest, fewest)


def _one_in_each_group(
    chain: Chain, first: int, second: int, groups: list[int], names: Names
) -> Evidence:
    shapes = tuple(map(chain.board.cells, groups))
    evidence = _count(chain, first, second, _("no more fit."), names)
    return evidence._replace(
        cases=[Case(Shows.ANCHORS, _("One in each"), shapes)],
        ghosts=Ghosts(shapes, _("Room for one block between")),
    )


def _each_way(chain: Chain, first: int, second: int, ways: list[int], names: Names) -> Evidence:
    if not ways:
        evidence = _count(chain, first, second, _("they do not fit."), names)
        return evidence._replace(clash=_anchors_at(chain, chain.between(first, second)))
    cases = [
        Case(
            Shows.ANCHORS,
            _("One way"),
            tuple(frozenset([cell]) for cell in sorted(chain.board.cells(way))),
        )
        for way in ways
    ]
    return _count(chain, first, second, _("all ways agree here."), names)._replace(cases=cases)


def _count(chain: Chain, first: int, second: int, result: str, names: Names) -> Evidence:
    earlier = chain.blocks[first]
    later = chain.blocks[second]
    most = chain.own_most(first)
    least = chain.own_least(second)
    is_by_room = most.value == earlier.room.bit_count()
    fewest = _fewest_between(chain, first, second)
    parts = {
        "first": names.letter_of(earlier, earlier.room if is_by_room else 0),
        "second": names.letter_of(later),
        "most": amount(most),
        "least": least.value,
        "n": fewest,
    }
    count = ngettext(
        "growing from {most} in {first} to {least} in {second} takes {n} block between.",
        "growing from {most} in {first} to {least} in {second} takes {n} blocks between.",
        fewest,
    )
    brief = ngettext(
        "{n} block must lie between {first} and {second}.",
        "{n} blocks must lie between {first} and {second}.",
        fewest,
    )
    return Evidence(
        continued(count.format(**parts), result),
        later.core,
        earlier.room if is_by_room else earlier.core,
        numbers=[(earlier.anchor, label(most)), (later.anchor, label(least))],
        blocks=[earlier, later],
        briefs=[continued(brief.format(**parts), result)],
    )


COUNT_CHAIN = Technique(
    key="count-chain",
    name=lambda: _("Count the chain"),
    cause=lambda: _("the sizes need a block between"),
    grade=Grade.MEDIUM,
    score=3,
    finders=(Finder(count_the_chain, Looks.AT_AN_ARROW),),
    lesson=Lesson(
        lambda: _(
            "Sizes go up by one, so the sizes of two blocks tell how many blocks lie between them."
        ),
        picture="o...o/#...o/#...o",
        arrows=("0,0 RRRR",),
    ),
)

TECHNIQUES = (COUNT_CHAIN,)
