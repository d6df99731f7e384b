"""Section 2.1: the sets that the model ranges over.

Cells are (row, column) pairs rather than a linear index, so no shift can wrap around the edge.
"""

from dataclasses import dataclass
from functools import cached_property

from evolomino.geometry.bitboard import Bitboard
from evolomino.puzzle import Arrow, Cell, Puzzle, neighbours

Translation = tuple[int, int]


def shift(cell: Cell, translation: Translation) -> Cell:
    return cell[0] + translation[0], cell[1] + translation[1]


@dataclass(frozen=True, eq=False)
class ArrowSets:
    """The sets of one arrow a."""

    puzzle: Puzzle
    path: Arrow
    """P_a"""

    @property
    def blocks(self) -> range:
        """k = 1, ..., K_a. Blocks 1 and 2 always exist, so a two-cell arrow is infeasible."""
        return range(1, max(2, (len(self.path) + 1) // 2) + 1)

    @cached_property
    def region(self) -> dict[Cell, None]:
        """C_a, in reading order: the cells that the arrow reaches without meeting another's."""
        puzzle = self.puzzle
        board = Bitboard(puzzle.rows, puzzle.columns)
        own = board.mask(self.path)
        givens = board.mask(puzzle.givens)
        others = board.mask(puzzle.arrow_at) & ~own
        taken = board.grown(board.flood(givens & others, givens))
        free = board.all & ~board.mask(puzzle.shaded) & ~others & ~taken
        return dict.fromkeys(sorted(board.cells(board.flood(own, free))))

    def neighbours(self, cell: Cell) -> list[Cell]:
        """N(i), within the region."""
        return [other for other in neighbours(cell) if other in self.region]

    @cached_property
    def translations(self) -> list[Translation]:
        """T_a: the admissible translations from the cells of the arrow."""
        offsets = {(j[0] - i[0], j[1] - i[1]) for i in self.path for j in self.region}
        return sorted((p, q) for p, q in offsets if abs(p) + abs(q) > 1)

    def translations_from(self, cell: Cell) -> list[Translation]:
        """T^a_i, less the translations outside T_a, which have no variable."""
        return [pq for pq in self.translations if shift(cell, pq) in self.region]
