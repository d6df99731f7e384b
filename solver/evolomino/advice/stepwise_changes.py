"""A suggestion, as changes that can be taken one at a time."""

from typing import NamedTuple

from evolomino import edits
from evolomino.puzzle import Cells, Puzzle
from evolomino.theme import Theme


class Change(NamedTuple):
    cells: Cells
    puzzle: Puzzle
    """The puzzle after this change and all those before it."""


def changes_between(before: Puzzle, after: Puzzle, theme: Theme) -> list[Change]:
    """The changes that lead from `before` to `after`, each a clue with its symmetric images.

    All additions come before any removal. So between two unique puzzles, each step is unique too.
    """
    changes = []
    puzzle = before
    for kind, edit in (
        (after.givens - before.givens, edits.add_givens),
        (after.shaded - before.shaded, edits.shade),
        (before.givens - after.givens, edits.remove_clues),
        (before.shaded - after.shaded, edits.remove_clues),
    ):
        for cells in sorted({theme.orbit(before, cell) & kind for cell in kind}, key=min):
            puzzle = edit(puzzle, cells)
            changes.append(Change(cells, puzzle))
    return changes
