"""Seeded half-drawn boards, on the way to generated puzzles."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product
from random import Random

from tqdm import tqdm

from build_scripts.bench.corpus import Case
from evolomino import Grade, Puzzle, generate_puzzle
from evolomino.puzzle import Cell

DEFAULT_SIZES = (10, 17)
DRAFTS_A_PUZZLE = 5

# In cells. The more that the hand strays, the more givens come long before their arrow.
_STRAYING = 3


def generated(sizes: Sequence[int], each: int) -> list[Case]:
    """The drafts of `each` Medium puzzles of each size."""
    cases = []
    for size, seed in tqdm(list(product(sizes, range(1, each + 1))), "generating"):
        puzzle = generate_puzzle(size, size, seed=seed, grade=Grade.MEDIUM).puzzle
        for number, draft in enumerate(half_drawn(puzzle, Random(seed)), 1):
            cases.append(Case(f"{size}x{size} seed {seed} draft {number}", draft))
    return cases


def half_drawn(puzzle: Puzzle, random: Random) -> Iterator[Puzzle]:
    """The board at even intervals while a setter draws `puzzle` outwards from one corner.

    An arrow is drawn whole when the setter comes to its tail, so some givens come before it.
    """
    corner = random.choice((0, puzzle.rows - 1)), random.choice((0, puzzle.columns - 1))

    def moment(cell: Cell) -> float:
        return math.dist(corner, cell) + random.uniform(0, _STRAYING)

    tails = {arrow[0] for arrow in puzzle.arrows}
    # Sorted twice, so that the random numbers go to the cells in a fixed order.
    order = sorted(sorted(tails | puzzle.clues), key=moment)
    for number in range(1, DRAFTS_A_PUZZLE + 1):
        drawn = frozenset(order[: len(order) * number // (DRAFTS_A_PUZZLE + 1)])
        yield replace(
            puzzle,
            arrows=tuple(arrow for arrow in puzzle.arrows if arrow[0] in drawn),
            shaded=puzzle.shaded & drawn,
            givens=puzzle.givens & drawn,
        )
