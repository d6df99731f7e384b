"""Sections 2.2 to 2.5, with the paper's names for variables and its numbers for constraints."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise, product

from evolomino.puzzle import Cell, Cells, Puzzle
from evolomino.search.paper.notation import ArrowSets, shift
from evolomino.search.paper.program import Variable, new_program, total
from evolomino.search.results import Backend


class PaperModel:
    def __init__(self, puzzle: Puzzle, backend: Backend) -> None:
        self.program = program = new_program(backend)
        self.M = puzzle.rows * puzzle.columns
        self.x = {
            i: program.variable(int(i in puzzle.givens), int(i not in puzzle.shaded))
            for i in puzzle.cells()
        }
        arrows = [ArrowSets(puzzle, path) for path in puzzle.arrows]
        blocks = [(a, k) for a in arrows for k in a.blocks]
        self.y = {(a, k): {i: program.variable() for i in a.region} for a, k in blocks}
        self.b = {(a, k): program.variable(lowest=int(k <= 2)) for a, k in blocks}
        self.N = {(a, k): program.variable(highest=self.M) for a, k in blocks}

        self._cell_constraints()
        for a in arrows:
            # (2) No two consecutive squares along an arrow.
            for i, following in pairwise(a.path):
                program.at_most(total([self.x[i], self.x[following]]), 1)
        for a, k in blocks:
            self._block_constraints(a, k)
            self._connectivity_constraints(a, k)
            if k >= 2:
                self._succession_constraints(a, k)
                self._evolution_constraints(a, k)

    def solutions(self) -> Iterator[Cells]:
        while (values := self.program.solve()) is not None:
            squares = frozenset(i for i, x in self.x.items() if round(values[x]) == 1)
            yield squares
            # Section 3: sum |x_i - x*_i| >= 1. Only x counts, as flows and shifts are not unique.
            terms = [(-1 if i in squares else 1, x) for i, x in self.x.items()]
            self.program.at_least(terms, 1 - len(squares))

    def _cell_constraints(self) -> None:
        holders: dict[Cell, dict[tuple[ArrowSets, int], Variable]] = defaultdict(dict)
        for block, y in self.y.items():
            for i, variable in y.items():
                holders[i][block] = variable
        for i, x in self.x.items():
            # (1) Each square belongs to exactly one block.
            self.program.equal([*total(holders[i].values()), (-1, x)], 0)
            # (7), (8) Adjacent cells are not in different blocks. The paper exempts the last row
            # and column, and ends k' at K_a; the rule needs every pair of cells and of blocks.
            for j in (shift(i, (0, 1)), shift(i, (1, 0))):
                for (block, here), (other, there) in product(
                    holders[i].items(), holders[j].items()
                ):
                    if block != other:
                        self.program.at_most(((1, here), (1, there)), 1)

    def _block_constraints(self, a: ArrowSets, k: int) -> None:
        program = self.program
        y = self.y[a, k]
        b = self.b[a, k]
        # (3) A block that is not activated is empty.
        program.at_most([*total(y.values()), (-self.M, b)], 0)
        # (4) An activated block has exactly one square on the arrow.
        program.equal([*total(y[i] for i in a.path), (-1, b)], 0)
        # (9) N is the block's size.
        program.equal([*total(y.values()), (-1, self.N[a, k])], 0)

    def _succession_constraints(self, a: ArrowSets, k: int) -> None:
        program = self.program
        y = self.y[a, k]
        b = self.b[a, k]
        # (5) Blocks are activated in order.
        program.at_most([(1, b), (-1, self.b[a, k - 1])], 0)
        # (6) Blocks follow the direction of the arrow.
        for place, i in enumerate(a.path):
            program.at_most([*total(y[j] for j in a.path[:place]), (1, self.y[a, k - 1][i])], 1)
        # (10), (11) An activated block is one square larger than the one before.
        growth = [(1, self.N[a, k]), (-1, self.N[a, k - 1])]
        program.at_least([*growth, (-self.M, b)], 1 - self.M)
        program.at_most([*growth, (self.M, b)], 1 + self.M)

    def _connectivity_constraints(self, a: ArrowSets, k: int) -> None:
        program = self.program
        y = self.y[a, k]
        # (16) Flows are not negative.
        f = {(i, j): program.variable(0, self.M) for i in a.region for j in a.neighbours(i)}
        supply = {i: program.variable(0, self.M) for i in a.path}
        # (12) The cells of the arrow supply as much flow as the block has squares.
        program.equal([*total(supply.values()), (-1, self.N[a, k])], 0)
        # (13) Only a cell of the block supplies flow.
        for i in a.path:
            program.at_most([(1, supply[i]), (-self.M, y[i])], 0)
        # (14), (15) Flow leaves and enters only cells of the block.
        for (i, j), flow in f.items():
            program.at_most([(1, flow), (-self.M, y[i])], 0)
            program.at_most([(1, flow), (-self.M, y[j])], 0)
        # (17), (18) Each square keeps one unit of what it receives or supplies.
        for i in a.region:
            others = [j for j in a.neighbours(i) if i not in supply or j not in supply]
            balance = total(f[j, i] for j in others) + total((f[i, j] for j in others), -1)
            supplied = [(1, supply[i])] if i in supply else []
            program.equal([*balance, *supplied, (-1, y[i])], 0)

    def _evolution_constraints(self, a: ArrowSets, k: int) -> None:
        program = self.program
        before = self.y[a, k - 1]
        y = self.y[a, k]
        b = self.b[a, k]
        t = {pq: program.variable() for pq in a.translations}
        # (19) An activated block has one translation.
        program.equal([*total(t.values()), (-1, b)], 0)
        for i in a.region:
            admissible = a.translations_from(i)
            # (20) That translation is admissible for each square of the block before.
            program.at_least([*total(t[pq] for pq in admissible), (-1, before[i]), (-1, b)], -1)
            # (21) Each square of the block before appears again, translated.
            for pq in admissible:
                program.at_least(((1, y[shift(i, pq)]), (-1, before[i]), (-1, t[pq])), -1)
