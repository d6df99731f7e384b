"""Pencil marks: on a long stretch of arrow, the sizes that a block on each cell could have.

They are counted from the known block at one end of the stretch. A cell keeps a size only if it has
room for it, and a neighbour on the side of that end has one square less or more. So each mark can
be checked from those already written. A count from the other end is another step.

    o . . . . . . . o        counted up from the left:    1  .  2  -  2-3  -  -  .  4
    # # . # . # # o o
    # # # # . # # # o

No size is skipped, and only the fifth cell allows 3. So it is a square.

A cell's least or most size is also struck out when no shape of that size suits a neighbour.
"""

from collections.abc import Iterator
from functools import partial
from itertools import groupby, pairwise
from typing import NamedTuple

from evolomino.deduce.grade import Grade
from evolomino.deduce.knowledge.blocks import NO_FACTS, Facts, FactsByAnchor
from evolomino.deduce.knowledge.bounds import at_least, at_most
from evolomino.deduce.knowledge.chain import AFTER, BEFORE, Chain
from evolomino.deduce.techniques.finding import Finding, about, ruling_out
from evolomino.deduce.techniques.misfits import another_size, misfit_of, no_shape
from evolomino.deduce.techniques.technique import Finder, Lesson, Looks, Technique
from evolomino.deduce.telling.evidence import Evidence
from evolomino.deduce.telling.names import Names
from evolomino.deduce.telling.step import NO_SIZE
from evolomino.geometry.bitboard import first_index, indices, last_index, shifted, union
from evolomino.language import _

# With fewer places between two known blocks, "count the chain" and "any neighbour" see as much.
_FEWEST_PLACES = 5

Sizes = int
"""A set of sizes, with bit `n` on for `n` squares."""


class _Count(NamedTuple):
    chain: Chain
    start: int
    end: int
    direction: int
    marks: dict[int, Sizes]
    """By place, from `start` to `end`."""


def _long_stretches(chain: Chain) -> Iterator[tuple[int, int]]:
    """The places of two known blocks that have many places between them, and no known block."""
    for first, second in pairwise(chain.known):
        if second - first > _FEWEST_PLACES:
            yield first, second


def counted_sizes(chain: Chain) -> Iterator[Finding]:
    for first, second in _long_stretches(chain):
        yield from _findings(_counted(chain, first, second, AFTER))
        yield from _findings(_counted(chain, second, first, BEFORE))


def struck_sizes(chain: Chain, place: int) -> Iterator[Finding]:
    for first, second in _long_stretches(chain):
        if first <= place < second:
            yield from _struck(chain, place, AFTER)
        if first < place <= second:
            yield from _struck(chain, place, BEFORE)


def _struck(chain: Chain, place: int, direction: int) -> Iterator[Finding]:
    block = chain.blocks[place]
    sizes = chain.own_sizes[place]
    if not sizes:
        return
    least, most = first_index(sizes), last_index(sizes)
    for size in sorted({least, most}):
        misfit = misfit_of(chain, place, size, direction)
        if misfit is None:
            continue
        subject = (block.anchor, size, direction)
        if least == most:
            yield ruling_out(block, PENCIL_MARKS, subject, partial(no_shape, misfit), misfit.cases)
        else:
            bound = at_most(size - 1) if size == most else at_least(size + 1)
            facts = about(block, Facts.of_bound(bound))
            show = partial(another_size, misfit, bound)
            yield Finding(PENCIL_MARKS, subject, show, facts=facts, cases=misfit.cases)


def _counted(chain: Chain, start: int, end: int, direction: int) -> _Count:
    marks = {start: chain.own_sizes[start]}
    for place in range(start + direction, end + direction, direction):
        nearer = union(marks[other] for other in chain.neighbours(place, -direction))
        marks[place] = shifted(nearer, direction) & chain.own_sizes[place]
    return _Count(chain, start, end, direction, marks)


def _findings(count: _Count) -> Iterator[Finding]:
    blocks = count.chain.blocks
    if not count.marks[count.end]:
        # "Any neighbour" shows that failure.
        return
    subject = (blocks[count.start].anchor, count.direction)
    area = len(count.marks)
    first, last = sorted((count.start, count.end))
    for size in range(last_index(count.marks[first]) + 1, first_index(count.marks[last])):
        places = [place for place, sizes in count.marks.items() if sizes >> size & 1]
        if len(places) == 1:
            show = partial(_only_here, count, size)
            yield Finding(PENCIL_MARKS, (subject, size), show, blocks[places[0]].bit, area=area)
    if facts := _facts(count):
        show = partial(_only_these_sizes, count)
        yield Finding(PENCIL_MARKS, subject, show, facts=facts, area=area)


def _facts(count: _Count) -> FactsByAnchor:
    """Later steps remember the least and the most of each cell's marks."""
    chain = count.chain
    found = []
    for place, sizes in count.marks.items():
        own = chain.own_sizes[place]
        if sizes in (0, own):
            continue
        facts = NO_FACTS
        least = at_least(first_index(sizes))
        most = at_most(last_index(sizes))
        if least.value > first_index(own):
            facts |= Facts.of_bound(least)
        if most.value < last_index(own) and most.is_worth_noting:
            facts |= Facts.of_bound(most)
        if facts != NO_FACTS:
            found.append((chain.blocks[place].anchor, facts))
    return tuple(found)


def _only_here(count: _Count, size: int, names: Names) -> Evidence:
    first, last = sorted((count.start, count.end))
    text = _(
        "between {first} (size {small}) and {last} (size {large}), some block has size {n}. "
        "Only this cell allows {n}."
    )
    reason = text.format(
        first=names.letter_of(count.chain.blocks[first]),
        small=_label(count.marks[first]),
        last=names.letter_of(count.chain.blocks[last]),
        large=_label(count.marks[last]),
        n=size,
    )
    brief = _("some block has size {n}, which only this cell allows.")
    return _with_marks(count, reason)._replace(briefs=[brief.format(n=size)])


def _only_these_sizes(count: _Count, names: Names) -> Evidence:
    if count.direction == AFTER:
        text = _(
            "from size {sizes} in {letter}, each block has one square more. "
            "That leaves each cell only the sizes written on it."
        )
    else:
        text = _(
            "going back from size {sizes} in {letter}, each block has one square less. "
            "That leaves each cell only the sizes written on it."
        )
    letter = names.letter_of(count.chain.blocks[count.start])
    reason = text.format(sizes=_label(count.marks[count.start]), letter=letter)
    brief = _("each cell allows only the sizes written on it.")
    return _with_marks(count, reason)._replace(briefs=[brief])


def _with_marks(count: _Count, reason: str) -> Evidence:
    blocks = count.chain.blocks
    labels = [(blocks[place].anchor, _label(sizes)) for place, sizes in count.marks.items()]
    return Evidence(reason, blocks[count.start].core, blocks[count.end].core, numbers=labels)


def _label(sizes: Sizes) -> str:
    """Such as "2-4" or "3,5". Sizes that go on further than anyone counts are "3…"."""
    runs = []
    for _key, run in groupby(enumerate(indices(sizes)), lambda each: each[1] - each[0]):
        members = [size for _number, size in run]
        least, most = members[0], members[-1]
        if least == most:
            runs.append(str(least))
        elif at_most(most).is_worth_noting:
            runs.append(f"{least}-{most}")
        else:
            runs.append(f"{least}…")
            break
    return ",".join(runs) or NO_SIZE


PENCIL_MARKS = Technique(
    key="pencil-marks",
    name=lambda: _("Pencil marks"),
    cause=lambda: _("the sizes along the arrow"),
    grade=Grade.HARD,
    score=5,
    finders=(Finder(counted_sizes, Looks.AT_AN_ARROW), Finder(struck_sizes, Looks.AT_ANY_BLOCK)),
    lesson=Lesson(
        lambda: _(
            "On each cell of a long arrow, write the sizes that a block there could have. Strike "
            "out those that suit no neighbour. No size is skipped, so one that is left on only "
            "one cell belongs there."
        ),
        picture="o........o/##.#.#.#oo/####.####o",
        arrows=("0,0 RRRRRRRRR",),
    ),
)

TECHNIQUES = (PENCIL_MARKS,)
