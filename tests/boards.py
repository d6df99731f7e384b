"""Boards for tests: drawn as text, made at random, and solved by brute force."""

from itertools import combinations

from hypothesis import strategies as st

from evolomino import edits
from evolomino.puzzle import Puzzle, neighbours
from evolomino.rules import is_solved

STEPS = {"U": (-1, 0), "D": (1, 0), "L": (0, -1), "R": (0, 1)}


def cells(picture, symbols="o"):
    """The cells of a picture such as "o.o/..o" that show one of `symbols`."""
    return frozenset(
        (row, column)
        for row, line in enumerate(picture.split("/"))
        for column, symbol in enumerate(line)
        if symbol in symbols
    )


def arrow(row, column, steps):
    """The arrow from a tail along steps such as "RRD"."""
    path = [(row, column)]
    for step in steps:
        path.append((path[-1][0] + STEPS[step][0], path[-1][1] + STEPS[step][1]))
    return tuple(path)


def board(picture, *arrows):
    """A puzzle from a picture with `#` for shading and `o` for givens."""
    lines = picture.split("/")
    return Puzzle(len(lines), len(lines[0]), arrows, cells(picture, "#"), cells(picture))


# Nikoli's sample puzzle, figure 1 of the paper.
EXAMPLE = board(
    "...../...#o/o..../...../....#", arrow(4, 0, "RR"), arrow(2, 0, "UURRR"), arrow(3, 4, "LU")
)
EXAMPLE_SOLUTION = cells(".o.oo/.o..o/o.oo./....o/o.oo.")


def brute_force(puzzle):
    """Every solution, by trying each subset of the free cells."""
    free = [cell for cell in puzzle.cells() if cell not in puzzle.clues]
    subsets = (subset for size in range(len(free) + 1) for subset in combinations(free, size))
    return {puzzle.givens.union(subset) for subset in subsets if is_solved(puzzle, subset)}


@st.composite
def puzzles(draw, max_cells=12, max_side=6):
    """Well-formed boards of any shape. The default is small enough for brute force."""
    rows = draw(st.integers(1, min(max_side, max_cells)))
    widest = min(max_side, max_cells // rows)
    puzzle = Puzzle(rows, widest - draw(st.integers(0, widest - 1)))
    random = draw(st.randoms(use_true_random=True))
    every_cell = list(puzzle.cells())
    for _ in range(random.randint(1, 1 + len(every_cell) // 9)):
        head = random.choice(every_cell)
        for _ in range(random.randint(2, 7)):
            onward = [cell for cell in neighbours(head) if edits.can_add_step(puzzle, head, cell)]
            if onward:
                tail, head = head, random.choice(onward)
                puzzle = edits.add_step(puzzle, tail, head)
    off_arrows = [cell for cell in every_cell if cell not in puzzle.arrow_at]
    puzzle = edits.add_givens(puzzle, {cell for cell in every_cell if random.random() < 0.1})
    return edits.shade(puzzle, {cell for cell in off_arrows if random.random() < 0.12})
