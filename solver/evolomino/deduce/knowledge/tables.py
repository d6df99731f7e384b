"""What all positions of one board share: its arrows as masks, and what has been worked out."""

import weakref

from evolomino.budget import Budget
from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.chain import Chain
from evolomino.geometry.bitboard import Bitboard, union
from evolomino.puzzle import Puzzle

# Remembering more chains saves finding things in them again, and takes memory. A chain's masks are
# as long as the board, so a large board remembers fewer: this many divided by its cells.
_MOST_CHAINS = 30_000
_MOST_CHAINS_TIMES_CELLS = 16_000_000

_Chains = dict[tuple[int, tuple[Block, ...]], Chain]
"""By the arrow's number and its blocks."""


class BoardTables:
    def __init__(self, puzzle: Puzzle, budget: Budget) -> None:
        self.board = Bitboard(puzzle.rows, puzzle.columns)
        self.budget = budget
        self.arrows = [tuple(map(self.board.index, arrow)) for arrow in puzzle.arrows]
        """Each arrow's cells from tail to head. An arrow's *number* is its place in this list."""
        self.arrow_cells = [self.board.mask(arrow) for arrow in puzzle.arrows]
        self.arrow_of = {cell: number for number, arrow in enumerate(self.arrows) for cell in arrow}
        self.on_arrows = union(self.arrow_cells)
        self.givens = self.board.mask(puzzle.givens)
        self.work = 0
        """Grows with what has been computed, the same on every machine. Flooding one room is 1."""
        self.bottlenecks: dict[tuple[int, int, int], int] = {}
        """Those already found, by the squares, their goals and the room between."""
        self._chains: _Chains = {}
        weakref.finalize(self, _forget, self._chains)
        area = puzzle.rows * puzzle.columns
        self._most_chains = min(_MOST_CHAINS, _MOST_CHAINS_TIMES_CELLS // area)

    def chain(self, number: int, blocks: tuple[Block, ...]) -> Chain:
        """The same object for the same blocks, for as long as there is room to remember it."""
        chain = self._chains.get((number, blocks))
        if chain is None:
            if len(self._chains) > self._most_chains:
                _forget(self._chains)
                self.bottlenecks.clear()
            self.work += _work_of_a_chain(len(blocks))
            chain = Chain(self.board, self.on_arrows, self.arrow_cells[number], blocks, self.budget)
            self._chains[number, blocks] = chain
        return chain


def _forget(chains: _Chains) -> None:
    for chain in chains.values():
        chain.forget_findings()
    chains.clear()


def _work_of_a_chain(blocks: int) -> int:
    """The techniques look at each block, and compare it with the others."""
    work_to_look = 2
    comparisons_to_a_unit = 4
    return blocks * (work_to_look + blocks // comparisons_to_a_unit)
