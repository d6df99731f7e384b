"""Arrows as the loose steps between cells that other programs store."""

from collections.abc import Iterable
from itertools import pairwise

from evolomino.errors import InvalidPuzzleError
from evolomino.language import _
from evolomino.puzzle import Arrow, Cell, Puzzle, cell_names

Move = tuple[Cell, Cell]

DIRECTIONS = {"U": (-1, 0), "D": (1, 0), "L": (0, -1), "R": (0, 1)}
_LETTERS = {offset: letter for letter, offset in DIRECTIONS.items()}


def beside(cell: Cell, direction: str) -> Cell:
    down, right = DIRECTIONS[direction]
    return cell[0] + down, cell[1] + right


def directions_of(arrow: Arrow) -> str:
    return "".join(_LETTERS[end[0] - start[0], end[1] - start[1]] for start, end in pairwise(arrow))


def steps_of(puzzle: Puzzle) -> set[Move]:
    return {step for arrow in puzzle.arrows for step in pairwise(arrow)}


def arrows_from(steps: Iterable[Move]) -> tuple[Arrow, ...]:
    onward: dict[Cell, Cell] = {}
    backward: dict[Cell, Cell] = {}
    for start, end in steps:
        if start in onward or end in backward:
            fork = [start, onward[start], end] if start in onward else [end, backward[end], start]
            message = _("An arrow branches at {cells}.")
            raise InvalidPuzzleError(message.format(cells=cell_names(fork)))
        onward[start] = end
        backward[end] = start
    arrows = tuple(_follow(tail, onward) for tail in onward.keys() - backward.keys())
    if onward:
        loop = _follow(min(onward), onward)[:-1]
        message = _("An arrow is a closed loop through {cells}.")
        raise InvalidPuzzleError(message.format(cells=cell_names(loop)))
    return arrows


def _follow(tail: Cell, onward: dict[Cell, Cell]) -> Arrow:
    """The path from `tail`, using up its steps."""
    path = [tail]
    while path[-1] in onward:
        path.append(onward.pop(path[-1]))
    return tuple(path)
