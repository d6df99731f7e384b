"""New arrows for the squares of a draft that have none: givens, and blocks that the setter drew.

An arrow may take the room that another group of squares needs. A *repair* then removes the new
arrows near that group, and lets it go first.
"""

from collections.abc import Sequence
from random import Random

from evolomino.budget import Budget
from evolomino.generate.solutions.canvas import Canvas, PlacedArrow
from evolomino.generate.solutions.drawn_chains import Blocks, ChainRouter
from evolomino.generate.solutions.new_arrow import ArrowSketcher, Needs
from evolomino.geometry.bitboard import union

# More repairs rescue more tries, and take longer over one that cannot be rescued.
_REPAIRS = 5
_EXACT_REPAIRS_A_BLOCK = 4
# This many of them leave the setter's chains whole. The rest may split one, as a last resort.
_REPAIRS_AROUND_CHAINS = 3
# A repair removes the arrows within this many steps. More frees more room, and undoes more work.
_REPAIRED_WITHIN = 3
# An exact repair goes up to this much further, by chance, so as not to repeat itself.
_MOST_EXTRA_STEPS = 2

# A group's room is the vacant cells within this many steps, about as far as its next block lies.
_ROOM_WITHIN = 3
# The room that it needs goes with its size plus this, as even a lone square needs a second block.
_SQUARES_BESIDES_A_GROUP = 3


def add_arrows_for_squares(
    canvas: Canvas, needs: Needs, chains: Sequence[Blocks], random: Random, budget: Budget
) -> int:
    """Each of `chains` gets one arrow if it can. Returns the squares for which none was found."""
    return _Covering(canvas, needs, random, budget).cover(chains)


class _Covering:
    def __init__(self, canvas: Canvas, needs: Needs, random: Random, budget: Budget) -> None:
        self._canvas = canvas
        self._board = canvas.board
        self._needs = needs
        self._random = random
        self._budget = budget
        # The setter's own arrows come first on the canvas, and are never removed.
        self._first_new = len(canvas.arrows)
        self._whole_chains: list[PlacedArrow] = []
        """The arrows that a repair leaves alone, for now."""

    @property
    def _waiting(self) -> int:
        return self._needs.squares & ~self._canvas.squares

    def cover(self, chains: Sequence[Blocks]) -> int:
        whole_chains = self._add_arrows_for_chains(chains)
        if self._needs.drawn & self._waiting:
            self._join_drawn_blocks()
        if self._needs.drawn & self._waiting and whole_chains:
            # Another grouping is better only if it joins every block.
            self._set_new_arrows(whole_chains)
            self._whole_chains = whole_chains
            self._join_drawn_blocks()
        stranded = 0
        for repair in range(_REPAIRS):
            self._whole_chains = whole_chains if repair < _REPAIRS_AROUND_CHAINS else []
            stranded = self._cover_each_group(first=stranded)
            if not stranded or not (self._remove_arrows_near(stranded) or self._whole_chains):
                break
        return stranded

    def _add_arrows_for_chains(self, chains: Sequence[Blocks]) -> list[PlacedArrow]:
        """The longest first. Returns those that were found."""
        canvas = self._canvas
        router = ChainRouter(self._board, self._needs.closed, self._random, self._budget)
        for chain in sorted(chains, key=len, reverse=True):
            is_waiting = not union(chain) & canvas.squares
            passable = canvas.passable & ~self._waiting
            if len(chain) > 1 and is_waiting and (arrow := router.arrow_through(chain, passable)):
                canvas.add(arrow)
        return canvas.arrows[self._first_new :]

    def _set_new_arrows(self, arrows: Sequence[PlacedArrow]) -> None:
        for arrow in self._canvas.arrows[self._first_new :]:
            self._canvas.remove(arrow)
        for arrow in arrows:
            self._canvas.add(arrow)

    def _join_drawn_blocks(self) -> None:
        """As many as can be joined with no square added. The best of all the repairs is kept."""
        canvas, board, random = self._canvas, self._board, self._random
        best = canvas.arrows[self._first_new :]
        fewest_waiting = self._waiting.bit_count()
        stranded = 0
        for _repair in range(_EXACT_REPAIRS_A_BLOCK * len(self._waiting_groups())):
            groups = self._waiting_groups()
            random.shuffle(groups)
            groups.sort(key=int.bit_count, reverse=True)
            for group in (stranded, *groups):
                if group & self._waiting:
                    self._add_arrow_for(group, exact=True)
            if self._waiting.bit_count() < fewest_waiting:
                best = canvas.arrows[self._first_new :]
                fewest_waiting = self._waiting.bit_count()
            left = [group for group in self._waiting_groups() if group & self._needs.drawn]
            if not left:
                break
            stranded = random.choice(left)
            extra_steps = random.randint(0, _MOST_EXTRA_STEPS)
            self._remove_arrows_near(board.spread(stranded, board.all, extra_steps))
        self._set_new_arrows(best)

    def _waiting_groups(self) -> list[int]:
        return list(self._board.components(self._waiting))

    def _cover_each_group(self, first: int) -> int:
        """Those in `first`, then the rest, by least room. Returns the squares left stranded."""
        stranded = 0
        while untried := self._waiting & ~stranded:
            groups = self._board.components((untried & first) or untried)
            group = min(groups, key=self._room_for_its_size)
            if not self._add_arrow_for(group, exact=False):
                stranded |= group
        return stranded & self._waiting

    def _room_for_its_size(self, group: int) -> float:
        room = self._board.spread(group, self._canvas.vacant, _ROOM_WITHIN)
        return room.bit_count() / (group.bit_count() + _SQUARES_BESIDES_A_GROUP)

    def _add_arrow_for(self, group: int, *, exact: bool) -> bool:
        """Returns whether one was found."""
        self._budget.check()
        arrow = ArrowSketcher(self._canvas, self._needs, self._random, exact=exact).arrow_for(group)
        if arrow:
            self._canvas.add(arrow)
        return arrow is not None

    def _remove_arrows_near(self, cells: int) -> bool:
        """Returns whether there were any."""
        near = self._board.spread(cells, self._board.all, _REPAIRED_WITHIN)
        new_arrows = self._canvas.arrows[self._first_new :]
        movable = [arrow for arrow in new_arrows if arrow not in self._whole_chains]
        in_the_way = [arrow for arrow in movable if near & (arrow.squares | arrow.on_path)]
        for arrow in in_the_way:
            self._canvas.remove(arrow)
        return bool(in_the_way)
