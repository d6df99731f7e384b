"""The compact CP-SAT model. A block is named by its anchor, and one Boolean stands for each fit.

docs/solver.md explains it. The methods that add constraints are named after the rules.
"""

from collections import defaultdict
from itertools import pairwise

from evolomino.geometry.bitboard import indices
from evolomino.search.cpsat import FALSE, TRUE, Formula
from evolomino.search.fitting.domain import Domain, Fit, Path

Literals = dict[int, int]
"""A literal for each of some cells."""


class CompactModel:
    def __init__(self, domain: Domain, *, curls: bool, thin: bool = False) -> None:
        """Only a model with `curls`, and not `thin`, holds every solution of the domain.

        Without `curls`, no block curls back towards its anchor. With `thin`, no block fills a 2x2
        patch, except beside known squares.
        """
        self._domain = domain
        self._formula = Formula(domain.budget)
        self._open = domain.possible & ~domain.squares
        stride = domain.board.stride
        self._sides = (-stride, -1, 1, stride)
        self._square = dict.fromkeys(indices(domain.squares), TRUE)
        self._square |= {cell: self._formula.boolean() for cell in indices(self._open)}
        self._owns: dict[int, Literals] = {}
        """For each anchor, whether its block holds each cell of its reach."""

        arrows = [arrow for arrow in domain.arrows if not domain.is_finished(arrow)]
        anchors = [anchor for arrow in arrows + domain.lifted for anchor in domain.anchors(arrow)]
        self._each_square_has_one_anchor(anchors)
        for anchor in anchors:
            self._neighbouring_squares_share_their_anchor(anchor)
            if not curls:
                self._block_grows_outwards(anchor)
        self._a_block_takes_the_loose_squares_that_it_touches()
        if curls:
            self._each_block_is_connected(one_pointer=thin)
        if thin:
            self._blocks_are_thin()
        for arrow in arrows:
            self._arrow_is_a_chain_of_fits(arrow)

    @property
    def size(self) -> tuple[int, int]:
        return self._formula.size

    def solve(self, effort: float | None) -> int | None:
        """The squares of a solution, or None when it is proved that the model has none."""
        values = self._formula.solve(effort)
        if values is None:
            return None
        return sum(1 << cell for cell, literal in self._square.items() if values[literal])

    def require_difference(self, squares: int, among: int, *, eagerly: bool) -> None:
        """Differ from `squares` in one of the cells `among`; if `eagerly`, try for all of them."""
        differences = [
            ~self._square[cell] if squares >> cell & 1 else self._square[cell]
            for cell in indices(among & self._open)
        ]
        differs_already = (squares ^ self._domain.squares) & among & ~self._open
        if not differs_already:
            self._formula.any_of(*differences)
        if eagerly:
            self._formula.hint(differences)

    def prefer(self, squares: int, empty: int) -> None:
        """Have the solver try `squares` as squares first, and the rest of `empty` as empty."""
        filled = [self._square[cell] for cell in indices(squares & self._open)]
        emptied = [~self._square[cell] for cell in indices(empty & ~squares & self._open)]
        self._formula.hint(filled + emptied)

    def _each_square_has_one_anchor(self, anchors: list[int]) -> None:
        domain = self._domain
        formula = self._formula
        square = self._square
        once = shared = 0
        for anchor in anchors:
            shared |= once & domain.reach[anchor]
            once |= domain.reach[anchor]
        owners = defaultdict(list)
        for anchor in anchors:
            reach, core = domain.reach[anchor], domain.core[anchor]
            # Where no other block reaches, to be a square is to be owned: one literal says both.
            optional = {cell: square[cell] for cell in indices(reach & ~core & ~shared)}
            optional |= {cell: formula.boolean() for cell in indices(reach & ~core & shared)}
            if optional and square[anchor] != TRUE:
                formula.implies_all(~square[anchor], [~owned for owned in optional.values()])
            self._owns[anchor] = dict.fromkeys(indices(core), square[anchor]) | optional
            for cell, owned in self._owns[anchor].items():
                owners[cell].append(owned)
            formula.flush()
        for cell, literals in owners.items():
            if literals != [square[cell]]:
                formula.exactly_one(~square[cell], *literals)
                formula.flush()

    def _neighbouring_squares_share_their_anchor(self, anchor: int) -> None:
        owns = self._owns[anchor]
        for cell, owned in owns.items():
            for side in self._sides:
                if (beside := self._square.get(cell + side)) is not None:
                    also_owned = owns.get(cell + side, FALSE)
                    if also_owned not in (beside, owned):
                        self._formula.any_of(~owned, ~beside, also_owned)
            self._formula.flush()

    def _a_block_takes_the_loose_squares_that_it_touches(self) -> None:
        for cell in indices(self._domain.loose):
            for side in self._sides:
                if (beside := self._square.get(cell + side)) is not None:
                    self._formula.any_of(~beside, self._square.get(cell, FALSE))

    def _block_grows_outwards(self, anchor: int) -> None:
        """Each square has a neighbour nearer the anchor. Stricter than the rule, and far easier."""
        owns = self._owns[anchor]
        nearer = {anchor}
        for ring in self._domain.board.rings(1 << anchor, self._domain.reach[anchor]):
            cells = indices(ring & ~(1 << anchor))
            for cell in cells:
                parents = [owns[cell + side] for side in self._sides if cell + side in nearer]
                self._formula.any_of(~owns[cell], *parents)
            nearer.update(cells)
            self._formula.flush()

    def _blocks_are_thin(self) -> None:
        """Stricter than the rule. A thin way to a far given has few variants to try in vain."""
        board = self._domain.board
        away = self._domain.possible & ~board.grown(self._domain.squares)
        pairs = away & (away >> 1)
        for corner in indices(pairs & (pairs >> board.stride)):
            patch = (corner, corner + 1, corner + board.stride, corner + board.stride + 1)
            self._formula.any_of(*[~self._square[cell] for cell in patch])
            self._formula.flush()

    def _each_block_is_connected(self, *, one_pointer: bool) -> None:
        """Each square points to a neighbouring square that is fewer steps from the anchor."""
        domain = self._domain
        formula = self._formula
        square = self._square
        anchored = domain.board.flood(domain.squares & domain.on_arrows, domain.squares)
        adrift = indices(domain.possible & ~domain.on_arrows & ~domain.board.grown(anchored))
        deepest = max((room.bit_count() for room in domain.reach.values()), default=0)
        depth = {cell: formula.integer(deepest) for cell in adrift}
        parent: dict[tuple[int, int], int] = {}
        for cell in adrift:
            options = {
                cell + side: formula.boolean() for side in self._sides if cell + side in square
            }
            if one_pointer:
                formula.exactly_one(~square[cell], *options.values())
            else:
                formula.any_of(~square[cell], *options.values())
            for other, points_there in options.items():
                parent[cell, other] = points_there
                formula.any_of(~points_there, square[other])
                if other in depth:
                    formula.implies_greater(points_there, depth[cell], depth[other])
            formula.flush()
        self._pointers_form_no_short_cycle(adrift, parent)

    def _pointers_form_no_short_cycle(
        self, cells: list[int], parent: dict[tuple[int, int], int]
    ) -> None:
        """The depths rule out every cycle, but slowly. Clauses catch the short ones at once."""
        for cell in cells:
            right = cell + 1
            below = cell + self._domain.board.stride
            clockwise = (cell, right, below + 1, below, cell)
            for cycle in ((cell, right, cell), (cell, below, cell), clockwise, clockwise[::-1]):
                self._formula.any_of(*[~parent.get(step, FALSE) for step in pairwise(cycle)])
            self._formula.flush()

    def _arrow_is_a_chain_of_fits(self, arrow: Path) -> None:
        formula = self._formula
        anchors = self._domain.anchors(arrow)
        chosen = {fit: formula.boolean() for fit in self._domain.fits[arrow]}
        formula.any_of(*chosen.values())
        leaving, arriving = defaultdict(list), defaultdict(list)
        for fit, literal in chosen.items():
            leaving[fit.source].append(literal)
            arriving[fit.target].append(literal)
        has_previous = self._anchor_is_joined_to_those_before(anchors, arriving)
        has_next = self._anchor_is_joined_to_those_before(anchors[::-1], leaving)
        for anchor in anchors:
            formula.any_of(~self._square[anchor], has_previous[anchor], has_next[anchor])
        added = {
            anchor: self._block_gains_one_square(anchor, has_previous[anchor])
            for anchor in anchors
            if arriving[anchor]
        }
        for fit, literal in chosen.items():
            between = anchors[anchors.index(fit.source) + 1 : anchors.index(fit.target)]
            self._fit_confines_its_blocks(fit, literal, between)
            self._fit_copies_the_shape(fit, literal, added[fit.target])
            formula.flush()

    def _anchor_is_joined_to_those_before(
        self, anchors: list[int], fits: dict[int, list[int]]
    ) -> Literals:
        """An anchor that follows another in this order is joined to it by one of its `fits`.

        Returns, for each anchor, whether one of its fits is chosen.
        """
        formula = self._formula
        joined = {}
        square_before = FALSE
        for anchor in anchors:
            square = self._square[anchor]
            joined[anchor] = formula.boolean() if fits[anchor] else FALSE
            if fits[anchor]:
                formula.exactly_one(~joined[anchor], *fits[anchor])
                formula.any_of(~joined[anchor], square)
            formula.any_of(~square_before, ~square, joined[anchor])
            if square_before == FALSE or square == TRUE:
                square_before = square
            elif square_before != TRUE:
                so_far = formula.boolean()
                formula.implies_all(~so_far, [~square_before, ~square])
                square_before = so_far
        return joined

    def _block_gains_one_square(self, anchor: int, has_previous: int) -> Literals:
        """Returns, for each cell of the block's reach, whether it is the added square."""
        formula = self._formula
        owns = self._owns[anchor]
        added = {cell: formula.boolean() for cell in owns}
        formula.exactly_one(~has_previous, *added.values())
        for cell, is_added in added.items():
            formula.any_of(~is_added, owns[cell])
        formula.flush()
        return added

    def _fit_confines_its_blocks(self, fit: Fit, chosen: int, between: list[int]) -> None:
        excluded = [~self._square[cell] for cell in between]
        for anchor, room in ((fit.source, fit.before), (fit.target, fit.after)):
            owns = self._owns[anchor]
            excluded += [~owns[cell] for cell in indices(self._domain.reach[anchor] & ~room)]
        if excluded:
            self._formula.implies_all(chosen, excluded)

    def _fit_copies_the_shape(self, fit: Fit, chosen: int, added: Literals) -> None:
        any_of = self._formula.any_of
        first, second = self._owns[fit.source], self._owns[fit.target]
        twins = {cell + fit.shift: first[cell] for cell in indices(fit.before)}
        for cell, twin in twins.items():
            any_of(~chosen, ~twin, second[cell])
            any_of(~chosen, ~twin, ~added[cell])
        for cell in indices(fit.after):
            any_of(~chosen, ~second[cell], added[cell], twins.get(cell, FALSE))
