"""From links to arrows. An arrow does not branch, close on itself or cross shading."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from statistics import median
from typing import NamedTuple

from evolomino.puzzle import Arrow, Cell, Cells
from evolomino.scanning.sight import Claim, Sight, Thing, cells_with

# Shares of the board's usual head. An end between the two could be a head or a tail.
_LEAST_HEAD = 0.28
_MOST_TAIL = 0.4
# In a sight's units. A small head, half hidden by a given, has more, and grain has less.
_SMALLEST_HEAD = 0.03


class Tracing(NamedTuple):
    arrows: tuple[Arrow, ...]
    unaimed: tuple[Arrow, ...]
    """The arrows that do not plainly have one head and one tail."""
    broken: Cells
    """The cells of links that the rules do not allow."""


def trace(sight: Sight, claims: frozenset[Claim]) -> Tracing:
    """The arrows, if just these claims are true."""
    paths, broken = _paths(sight, claims)
    arrows = tuple(max(path, path[::-1], key=lambda way: _head(sight, way)) for path in paths)
    if not arrows:
        return Tracing((), (), broken)
    usual = median(_head(sight, arrow) for arrow in arrows)
    unaimed = tuple(arrow for arrow in arrows if not _is_aimed(sight, arrow, usual))
    return Tracing(arrows, unaimed, broken)


def _head(sight: Sight, arrow: Arrow) -> float:
    return sight.heads[arrow[-2], arrow[-1]]


def _is_aimed(sight: Sight, arrow: Arrow, usual: float) -> bool:
    head = _head(sight, arrow)
    tail = _head(sight, arrow[::-1])
    return head >= max(_LEAST_HEAD * usual, _SMALLEST_HEAD) and tail <= _MOST_TAIL * head


def _paths(sight: Sight, claims: frozenset[Claim]) -> tuple[list[Arrow], Cells]:
    """Where links contradict each other, the plainest are kept."""
    shaded = cells_with(Thing.SHADING, claims)
    links = [claim for claim in claims if claim.thing == Thing.LINK]
    joined: dict[Cell, list[Cell]] = defaultdict(list)
    broken: set[Cell] = set()
    for link in sorted(links, key=lambda link: (-sight.beliefs[link], link.cells)):
        first, second = link.cells
        is_free = all(cell not in shaded and len(joined[cell]) < 2 for cell in link.cells)
        if is_free and second not in _walk(first, joined):
            joined[first].append(second)
            joined[second].append(first)
        else:
            broken.update(link.cells)
    walks = [tuple(_walk(cell, joined)) for cell in sorted(joined) if len(joined[cell]) == 1]
    return [walk for walk in walks if walk[0] < walk[-1]], frozenset(broken)


def _walk(end: Cell, joined: Mapping[Cell, list[Cell]]) -> Iterator[Cell]:
    before = None
    cell: Cell | None = end
    while cell is not None:
        yield cell
        before, cell = cell, next((other for other in joined[cell] if other != before), None)
