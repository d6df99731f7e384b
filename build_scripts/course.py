"""Makes the library's course: many candidates, of which the best are put in order.

Progress refers to puzzles, so a released course is never replaced. This writes to a folder of
your choice, from which new packs can be taken.
"""

import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from tqdm import tqdm

from evolomino import Entry, Grade, Pack, write
from evolomino.budget import Budget, collect_less_often
from evolomino.deduce.solving.path import path_of, rated
from evolomino.deduce.techniques.catalogue import LONG_WHAT_IF, SEARCH, TECHNIQUES
from evolomino.generate import Generated
from evolomino.generate.batch import Order, fulfil
from evolomino.generate.styles import Style
from evolomino.puzzle import neighbours
from evolomino.theme import Symmetry

TAUGHT = [
    key for key, each in TECHNIQUES.items() if each.score and key not in (LONG_WHAT_IF, SEARCH)
]
LARGEST_INTRODUCTION = 8
# It leaves room for practice between two introductions.
_SPACING = 1.08


class Kind(NamedTuple):
    rows: int
    columns: int
    chosen: int
    tried: int
    style: Style = Style.CLASSIC
    symmetry: Symmetry = Symmetry.NONE


_KINDS = (
    Kind(5, 5, 1, 40),
    Kind(6, 6, 2, 70),
    Kind(6, 6, 1, 50, Style.CHAIN),
    Kind(7, 7, 3, 70),
    Kind(7, 7, 1, 70, Style.CHAIN),
    Kind(8, 8, 3, 30),
    Kind(8, 8, 1, 8, symmetry=Symmetry.HALF_TURN),
    Kind(10, 10, 7, 30),
    Kind(10, 10, 2, 8, symmetry=Symmetry.HALF_TURN),
    Kind(10, 10, 2, 8, symmetry=Symmetry.MIRROR),
    Kind(10, 10, 3, 12, Style.WINDING),
    Kind(10, 10, 3, 12, Style.CHAIN),
    Kind(10, 10, 3, 12, Style.MAZE),
    Kind(14, 14, 2, 8),
    Kind(17, 17, 2, 8),
)
# Only a tiny board needs as little as one technique.
_TINY = Kind(4, 4, 1, 150)
_GIANTS = {Grade.HARD: Kind(31, 45, 1, 2), Grade.MEDIUM: Kind(50, 64, 1, 1)}
# Small Expert puzzles are slow to find, and have only one technique to introduce.
_MOST_EXPERTS_TRIED = 12


class Candidate(NamedTuple):
    kind: Kind
    entry: Entry
    rating: int
    efforts: dict[str, float]
    """By technique."""
    merit: float


def candidate(kind: Kind, order: Order) -> Candidate | None:
    if not isinstance(made := fulfil(order).result, Generated):
        return None
    puzzle, efforts = made.puzzle, dict[str, float]()
    moves = list(path_of(puzzle, made.solution, Budget()))
    for move in moves:
        if move.effort:
            efforts[move.finding.technique] = efforts.get(move.finding.technique, 0) + move.effort
    rating, grade = rated(puzzle, moves)
    paired = sum(not puzzle.givens.isdisjoint(neighbours(cell)) for cell in puzzle.givens)
    # Much to draw, from few clues that stand apart, by varied reasoning.
    worth = len(made.solution) - 2 * len(puzzle.givens) - paired / 2 - len(puzzle.shaded) / 2
    merit = worth / (puzzle.rows * puzzle.columns) + 0.01 * len(efforts)
    entry = Entry(puzzle, source=order.source, grade=grade)
    return Candidate(kind, entry, rating, efforts, merit) if grade == order.grade else None


def orders_of(kind: Kind, grade: Grade) -> Iterator[tuple[Kind, Order]]:
    count = min(kind.tried, _MOST_EXPERTS_TRIED) if grade == Grade.EXPERT else kind.tried
    for seed in range(1000 * grade.level, 1000 * grade.level + count):
        yield kind, Order(*kind[:2], seed, grade, style=kind.style, symmetry=kind.symmetry)


def introductions(pool: Sequence[Candidate], known: set[str], grade: Grade) -> dict[str, Candidate]:
    """For each technique up to the grade, a small puzzle in which nothing else is new."""
    found: dict[str, Candidate] = {}
    small = [each for each in pool if each.kind.rows <= LARGEST_INTRODUCTION]
    for each in sorted(small, key=lambda each: (each.rating, -each.merit)):
        new = each.efforts.keys() - known - found.keys()
        is_later = all(other.rating * _SPACING < each.rating for other in found.values())
        if len(new) == 1 and is_later and TECHNIQUES[min(new)].grade.level <= grade.level:
            found[new.pop()] = each
    return found


def chapter(pool: Sequence[Candidate], known: set[str], grade: Grade) -> list[Entry]:
    """By rating. An introduction's title is the key of its technique, which joins `known`."""
    taught = introductions(pool, known, grade)
    chosen = [(each.rating, replace(each.entry, title=key)) for key, each in taught.items()]
    taken, seen = Counter[Kind](), {entry.puzzle for _rating, entry in chosen}
    for each in sorted(pool, key=lambda each: -each.merit):
        met = known | {key for key, first in taught.items() if first.rating < each.rating}
        is_wanted = taken[each.kind] < each.kind.chosen and each.entry.puzzle not in seen
        if is_wanted and each.efforts.keys() <= met:
            taken[each.kind] += 1
            seen.add(each.entry.puzzle)
            chosen.append((each.rating, each.entry))
    known.update(taught)
    return [entry for _rating, entry in sorted(chosen, key=lambda pair: pair[0])]


def candidates() -> list[Candidate]:
    work = [pair for grade, kind in _GIANTS.items() for pair in orders_of(kind, grade)]
    work += [pair for grade in Grade for kind in _KINDS for pair in orders_of(kind, grade)]
    work += orders_of(_TINY, Grade.EASY)
    with ProcessPoolExecutor(initializer=collect_less_often) as workers:
        found = tqdm(workers.map(candidate, *zip(*work, strict=True)), total=len(work))
        return [each for each in found if each]


def write_course(found: Sequence[Candidate], folder: Path) -> None:
    # This one is a rule itself, which the tutorial teaches.
    known, packs = {"two-blocks"}, dict[str, list[Entry]]()
    for grade in Grade:
        pool = [
            each
            for each in found
            if each.entry.grade == grade and each.kind not in _GIANTS.values()
        ]
        packs[grade] = chapter(pool, known, grade)
    if missing := set(TAUGHT) - known:
        sys.exit(f"No candidate introduces {', '.join(sorted(missing))}. Try more of them.")
    packs["giants"] = [
        max((each for each in found if each.kind == kind), key=lambda each: each.merit).entry
        for kind in _GIANTS.values()
    ]
    folder.mkdir(parents=True, exist_ok=True)
    for name, entries in packs.items():
        text = write(Pack(tuple(entries), f"Course: {name}"), "evopack")
        (folder / f"{name}.evopack").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    write_course(candidates(), Path(sys.argv[1] if sys.argv[1:] else "course"))
