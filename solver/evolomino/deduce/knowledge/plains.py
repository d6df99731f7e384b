"""On a giant, hundreds of blocks reach the same open plain. It is flooded only once."""

from evolomino.geometry.bitboard import Bitboard, union

WIDE_OPEN = 60
"""Cells. No technique learns anything from a larger room. Lower is quicker, and misses more."""

# A flood of fewer cells is quicker than looking for the plains in it.
_LARGE_FLOOD = 200
# How far a block looks for a known plain. From farther away, it floods the plain again.
_STEPS_TO_A_PLAIN = 4


class Plains:
    def __init__(self, board: Bitboard, common: int) -> None:
        """Only cells in `common` make up a plain: those that no block has to itself."""
        self._board = board
        self._common = common
        self._plains: list[int] = []

    def flood(self, bit: int, within: int) -> int:
        """The same as `Bitboard.flood`."""
        board = self._board
        seed = bit
        if self._plains:
            seed = board.spread(bit, within, _STEPS_TO_A_PLAIN)
            seed |= union(plain for plain in self._plains if plain & seed)
        cells = board.flood(seed, within)
        if cells.bit_count() > _LARGE_FLOOD:
            self._remember_those_in(cells)
        return cells

    def _remember_those_in(self, cells: int) -> None:
        new = cells & self._common & ~union(self._plains)
        if new.bit_count() > _LARGE_FLOOD:
            pieces = self._board.components(new)
            self._plains += [piece for piece in pieces if piece.bit_count() > WIDE_OPEN]
