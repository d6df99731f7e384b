"""The library's course.

sort         rate its puzzles with today's techniques, and put them in order again, in place.
             It also notes the technique that each bundled puzzle turns on
new FOLDER   generate packs like it there, from which new puzzles can be taken

The bundled course was chosen from about 1,600 candidates. In a sort, the giants keep their places.
Progress refers to a puzzle by its board, so a released puzzle may move but is never replaced.
"""

import argparse
import json
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from tqdm import tqdm

from evolomino import Entry, Grade, Pack, Puzzle, read, write
from evolomino.budget import Budget, collect_less_often
from evolomino.deduce.solving.path import path_of
from evolomino.deduce.solving.rating import MoveSummary, rated
from evolomino.deduce.solving.reasoner import Reasoner
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.deduce.techniques.last_resorts import LONG_WHAT_IF, SEARCH, WHAT_IF
from evolomino.formats import write_atomically, write_link
from evolomino.generate import Generated
from evolomino.generate.batch import fulfil
from evolomino.generate.order import Order
from evolomino.generate.styles import Style
from evolomino.publish.verifying import only_solution
from evolomino.puzzle import NO_MARKS, Cells, neighbours
from evolomino.theme import Symmetry
from evolomino_resources import KEY_TECHNIQUES, PACKS

TAUGHT = [
    key for key, each in TECHNIQUES.items() if each.score and each not in (LONG_WHAT_IF, SEARCH)
]
# This technique is a rule itself, which the tutorial teaches.
_KNOWN_FROM_THE_START = frozenset({"two-blocks"})
_GIANTS_PACK = "giants"
# In rows. On a larger board the new technique is hard to find among the rest.
_LARGEST_INTRODUCTION = 8
# Each introduction's rating is this many times the last, which leaves room for practice between.
_SPACING = 1.08

# A candidate's merit is its squares less these costs, as a share of the board. A given costs most,
# as it takes a square from the player, and more again beside another, where it looks careless.
_COST_OF_A_GIVEN = 2
_COST_OF_A_GIVEN_BESIDE_ANOTHER = 0.5
_COST_OF_A_SHADED_CELL = 0.5
# Each different technique is worth one square in a hundred cells.
_MERIT_OF_A_TECHNIQUE = 0.01
# Each grade has seeds of its own, so that two chapters do not share a solution.
_SEEDS_A_GRADE = 1000


class Kind(NamedTuple):
    rows: int
    columns: int
    chosen: int
    """How many go into each chapter..."""
    tried: int
    """...out of this many candidates."""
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


class Assessment(NamedTuple):
    rating: int
    grade: Grade
    techniques: frozenset[str]
    """Those that take effort on its solving path."""


class Candidate(NamedTuple):
    kind: Kind
    entry: Entry
    rating: int
    techniques: frozenset[str]
    merit: float


def assess(puzzle: Puzzle, solution: Cells) -> Assessment:
    moves = [MoveSummary.of(move) for move in path_of(puzzle, solution, Budget())]
    rating = rated(puzzle, moves)
    techniques = frozenset(move.technique.key for move in moves if move.effort)
    return Assessment(rating.effort, rating.grade, techniques)


def sort_course(folder: Path) -> None:
    """Each puzzle goes to the chapter of its grade, by rating. The giants stay where they are."""
    paths = {name: folder / f"{name}.evopack" for name in (*Grade, _GIANTS_PACK)}
    packs = {name: read(path.read_bytes()) for name, path in paths.items()}
    puzzles = [entry.puzzle for pack in packs.values() for entry in pack.entries]
    assessed = {each: assess(each, only_solution(each)) for each in tqdm(puzzles, disable=None)}

    def place(entry: Entry) -> tuple[int, int]:
        return assessed[entry.puzzle].grade.level, assessed[entry.puzzle].rating

    chapters: dict[str, list[Entry]] = {name: [] for name in paths}
    to_teach = [key for key in TAUGHT if key not in _KNOWN_FROM_THE_START]
    for entry in sorted((entry for grade in Grade for entry in packs[grade].entries), key=place):
        _rating, grade, techniques = assessed[entry.puzzle]
        # A puzzle introduces one technique. Any other that is new waits for its next puzzle.
        title = next((key for key in to_teach if key in techniques), "")
        if title:
            to_teach.remove(title)
        chapters[grade].append(replace(entry, title=title, grade=grade))
    for entry in packs[_GIANTS_PACK].entries:
        chapters[_GIANTS_PACK].append(replace(entry, grade=assessed[entry.puzzle].grade))
    # Puzzles move between the files, so none is written until all are ready.
    texts = {
        paths[name]: write(replace(packs[name], entries=tuple(entries)), "evopack")
        for name, entries in chapters.items()
    }
    for path, text in texts.items():
        write_atomically(path, text.encode())
    if to_teach:
        print(f"No puzzle introduces {', '.join(to_teach)}.", file=sys.stderr)


def key_techniques(puzzles: Sequence[Puzzle]) -> dict[str, str]:
    """By link: of each puzzle's hardest techniques, the one that the fewest others need."""
    hardest = {write_link(each): _hardest_techniques(each) for each in tqdm(puzzles, disable=None)}
    uses = Counter(key for keys in hardest.values() for key in keys)
    return {link: min(sorted(keys), key=uses.__getitem__) for link, keys in hardest.items()}


def _hardest_techniques(puzzle: Puzzle) -> set[str]:
    """It stops where a "what if" is needed, as to find each one would take minutes."""
    reasoner = Reasoner(puzzle, NO_MARKS, only_solution(puzzle), Budget(), work=0)
    used = set()
    while reasoner.squares_missing:
        reasoner.routine_moves()
        moves = reasoner.reason()
        if not moves:
            return {WHAT_IF.key}
        used |= {move.finding.technique for move in moves if move.effort}
    level = max(each.grade.level for each in used)
    return {each.key for each in used if each.grade.level == level}


def write_key_techniques() -> None:
    packs = (read(path.read_bytes()) for path in PACKS.glob("*/*.evopack"))
    found = key_techniques([entry.puzzle for pack in packs for entry in pack.entries])
    text = json.dumps(found, indent=0, sort_keys=True)
    write_atomically(KEY_TECHNIQUES, f"{text}\n".encode())


def candidate(kind: Kind, order: Order) -> Candidate | None:
    if not isinstance(made := fulfil(order).result, Generated):
        return None
    rating, grade, techniques = assess(made.puzzle, made.solution)
    if grade != order.grade:
        return None
    entry = order.noted_in(Entry(made.puzzle, grade=grade))
    return Candidate(kind, entry, rating, techniques, _merit(made, techniques))


def _merit(made: Generated, techniques: frozenset[str]) -> float:
    """Much to draw, from few clues that stand apart, by varied reasoning."""
    puzzle = made.puzzle
    paired = [cell for cell in puzzle.givens if not puzzle.givens.isdisjoint(neighbours(cell))]
    worth = (
        len(made.solution)
        - _COST_OF_A_GIVEN * len(puzzle.givens)
        - _COST_OF_A_GIVEN_BESIDE_ANOTHER * len(paired)
        - _COST_OF_A_SHADED_CELL * len(puzzle.shaded)
    )
    return worth / (puzzle.rows * puzzle.columns) + _MERIT_OF_A_TECHNIQUE * len(techniques)


def orders_of(kind: Kind, grade: Grade) -> Iterator[tuple[Kind, Order]]:
    count = min(kind.tried, _MOST_EXPERTS_TRIED) if grade == Grade.EXPERT else kind.tried
    first = _SEEDS_A_GRADE * grade.level
    for seed in range(first, first + count):
        order = Order(
            kind.rows, kind.columns, seed, grade, style=kind.style, symmetry=kind.symmetry
        )
        yield kind, order


def introductions(pool: Sequence[Candidate], known: set[str], grade: Grade) -> dict[str, Candidate]:
    """For each technique up to the grade, a small puzzle in which nothing else is new."""
    found: dict[str, Candidate] = {}
    small = [each for each in pool if each.kind.rows <= _LARGEST_INTRODUCTION]
    for each in sorted(small, key=lambda each: (each.rating, -each.merit)):
        new = set(each.techniques) - known - found.keys()
        is_later = all(other.rating * _SPACING < each.rating for other in found.values())
        if len(new) == 1 and is_later and TECHNIQUES[min(new)].grade.level <= grade.level:
            found[new.pop()] = each
    return found


def chapter(pool: Sequence[Candidate], known: set[str], grade: Grade) -> list[Entry]:
    """By rating. An introduction's title is the key of its technique, which joins `known`."""
    taught = introductions(pool, known, grade)
    chosen = [(each.rating, replace(each.entry, title=key)) for key, each in taught.items()]
    taken = Counter[Kind]()
    seen = {entry.puzzle for _rating, entry in chosen}
    for each in sorted(pool, key=lambda each: -each.merit):
        met = known | {key for key, first in taught.items() if first.rating < each.rating}
        is_wanted = taken[each.kind] < each.kind.chosen and each.entry.puzzle not in seen
        if is_wanted and each.techniques <= met:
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
    known = set(_KNOWN_FROM_THE_START)
    packs: dict[str, list[Entry]] = {}
    for grade in Grade:
        pool = [
            each
            for each in found
            if each.entry.grade == grade and each.kind not in _GIANTS.values()
        ]
        packs[grade] = chapter(pool, known, grade)
    if missing := set(TAUGHT) - known:
        sys.exit(f"No candidate introduces {', '.join(sorted(missing))}. Try more of them.")
    packs[_GIANTS_PACK] = [
        max((each for each in found if each.kind == kind), key=lambda each: each.merit).entry
        for kind in _GIANTS.values()
    ]
    folder.mkdir(parents=True, exist_ok=True)
    for name, entries in packs.items():
        text = write(Pack(tuple(entries), f"Course: {name}"), "evopack")
        (folder / f"{name}.evopack").write_text(text, encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="dev.py course", description=__doc__, formatter_class=argparse.RawTextHelpFormatter
    )
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("sort")
    commands.add_parser("new").add_argument("folder", type=Path)
    options = parser.parse_args()
    collect_less_often()
    if options.command == "sort":
        sort_course(Path(str(PACKS)) / "course")
        write_key_techniques()
    else:
        write_course(candidates(), options.folder)


if __name__ == "__main__":
    main()
