"""The puzzles to measure on, with whatever is known of their answers."""

import csv
import re
import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from tqdm import tqdm

from evolomino.errors import EvolominoError
from evolomino.formats import scan_argument
from evolomino.generate import PAPER_SETTINGS, Generated
from evolomino.generate.batch import generate_all
from evolomino.generate.order import Order
from evolomino.puzzle import Puzzle

DEFAULT_EACH = 10
"""Puzzles for each size. More give steadier medians, and a longer run."""
LARGEST_UNIQUE = 14
"""Above this width the paper's puzzles are carved quickly, and it times only one solution."""

# The paper's model takes about twice as long with each further size.
_DEFAULT_SIZES = range(5, 13)


class Case(NamedTuple):
    name: str
    puzzle: Puzzle
    verdict: str | None = None
    solution: str | None = None
    forced: str | None = None


def gather(inputs: Sequence[str], sizes: Sequence[int] | None, each: int | None) -> list[Case]:
    if not inputs:
        return generated(sizes or _DEFAULT_SIZES, each or DEFAULT_EACH)
    cases = [case for argument in inputs for case in _read(argument)]
    wanted = [case for case in cases if not sizes or case.puzzle.columns in sizes]
    if not wanted:
        raise EvolominoError("there is no puzzle to measure")
    return [case for group in by_size(wanted).values() for case in group[:each]]


def generated(sizes: Sequence[int], each: int) -> list[Case]:
    orders = [
        Order(size, size, seed, settings=replace(PAPER_SETTINGS, unique=size <= LARGEST_UNIQUE))
        for size in sizes
        for seed in range(1, each + 1)
    ]
    return [
        Case(
            f"{order.rows}x{order.rows} seed {order.seed}",
            made.puzzle,
            "unique" if made.unique else None,
            made.puzzle.picture(made.solution),
        )
        for order, made, _seconds in tqdm(generate_all(orders), "generating", len(orders))
        if isinstance(made, Generated)
    ]


def by_size(cases: Sequence[Case]) -> dict[tuple[int, int], list[Case]]:
    """Keyed by width and height, from small to large."""
    groups = defaultdict(list)
    for case in cases:
        groups[case.puzzle.columns, case.puzzle.rows].append(case)
    return dict(sorted(groups.items()))


def _read(argument: str) -> Iterator[Case]:
    path = Path(argument)
    if "?" not in argument and path.is_dir():
        for file in sorted(filter(Path.is_file, path.rglob("*")), key=_natural_order):
            yield from _read(str(file))
    elif path.suffix == ".tsv" and path.is_file():
        rows = csv.DictReader(path.read_text(encoding="utf-8").splitlines(), delimiter="\t")
        for number, row in enumerate(rows, 2):
            known = [
                None if row.get(key) == "-" else row.get(key)
                for key in ("verdict", "solution", "forced")
            ]
            for case in _read(row.get("link") or str(path.parent / row.get("file", ""))):
                yield Case(row.get("file") or f"{path.name} line {number}", case.puzzle, *known)
    else:
        try:
            entries = scan_argument(argument).pack.entries
        except EvolominoError as error:
            print(f"skipped {argument}: {error}", file=sys.stderr)
            return
        yield from (Case(f"{argument} {entry.title}".strip(), entry.puzzle) for entry in entries)


def _natural_order(path: Path) -> str:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(9), str(path))
