"""The kinds of puzzle that can be asked for.

The classic style aims at the proportions of people's 10x10 puzzles: at most 31 arrow cells, 7 to 22
shaded cells, and at most 16 givens.
"""

from enum import StrEnum
from typing import NamedTuple

from evolomino.language import _


class Recipe(NamedTuple):
    first_sizes: tuple[int, ...]
    """Of an arrow's first block, the smallest first. Each is equally likely."""
    block_counts: tuple[int, ...]
    """The blocks on one arrow, if they fit. Each is equally likely."""
    longest_gap: int
    """The most steps of an arrow from one anchor to the next."""
    wall_share: float
    """Of the board, shaded before any block is placed."""
    fattening: int
    """The most squares that are added to a finished arrow's first block, to fill gaps."""
    one_long_chain: bool = False
    """Whether one arrow with as many blocks as will fit is placed first."""
    bare_ends: bool = True
    """Whether an arrow may run on beyond its first and last blocks."""


class Style(StrEnum):
    CLASSIC = "classic"
    WINDING = "winding"
    CHAIN = "chain"
    MAZE = "maze"

    @property
    def label(self) -> str:
        return {
            Style.CLASSIC: _("Classic"),
            Style.WINDING: _("Large winding blocks"),
            Style.CHAIN: _("One long chain"),
            Style.MAZE: _("Maze of walls"),
        }[self]

    @property
    def recipe(self) -> Recipe:
        return _RECIPES[self]


_RECIPES = {
    Style.CLASSIC: Recipe(
        first_sizes=(1, 2, 3, 3, 4, 4, 5),
        block_counts=(2, 2, 3, 3, 4),
        longest_gap=3,
        wall_share=0.08,
        fattening=3,
    ),
    Style.WINDING: Recipe(
        first_sizes=(5, 6, 7, 8, 9),
        block_counts=(2, 2, 2, 3),
        longest_gap=3,
        wall_share=0.07,
        fattening=5,
    ),
    Style.CHAIN: Recipe(
        first_sizes=(2, 3, 4),
        block_counts=(2, 3),
        longest_gap=4,
        wall_share=0.04,
        fattening=2,
        one_long_chain=True,
    ),
    Style.MAZE: Recipe(
        first_sizes=(1, 2, 2, 3, 4),
        block_counts=(2, 2, 3),
        longest_gap=3,
        wall_share=0.19,
        fattening=3,
    ),
}
