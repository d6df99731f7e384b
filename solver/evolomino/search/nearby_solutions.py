"""Solutions that lie one move from a known one, found with no search."""

from collections.abc import Iterator

from evolomino.geometry.bitboard import indices, shape_of
from evolomino.search.fitting.domain import Domain


def nearby_solutions(domain: Domain, squares: int) -> Iterator[int]:
    """`squares` with the added square of an arrow's last block put somewhere else."""
    board = domain.board
    for arrow in domain.arrows:
        *_earlier, before, last = (cell for cell in arrow if squares >> cell & 1)
        block = board.flood(1 << last, squares)
        shape = shape_of(board.flood(1 << before, squares))
        beside_others = board.grown((squares | domain.loose) & ~block)
        free = domain.possible & ~domain.on_arrows & ~block & ~beside_others
        movable = block & ~domain.squares & ~domain.loose & ~domain.on_arrows
        for added in indices(movable):
            copy = block & ~(1 << added)
            if shape_of(copy) == shape:
                for cell in indices(board.border(copy) & free):
                    yield (squares & ~(1 << added)) | (1 << cell)
