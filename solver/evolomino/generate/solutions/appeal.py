"""How good a solution looks, by which the best of several is picked."""

from evolomino.generate.solutions.canvas import Canvas
from evolomino.geometry.bitboard import shape_of

# Each weight is for a share from 0 to 1, beside a weight of 1 for the board's share of squares.
# Idle cells touch no block, arrow or wall. They give the player nothing to do, and cost clues.
_PENALTY_FOR_IDLE_CELLS = 2
# A part of the board with no arrow looks empty, even if the solution has squares there.
_PENALTY_FOR_REMOTE_CELLS = 1
_MOST_STEPS_FROM_AN_ARROW = 2
# Variety counts for little, so that it only decides between boards that are about as full.
_BONUS_FOR_LONG_ARROWS = 0.2
_BONUS_FOR_DIFFERENT_SHAPES = 0.2
_BLOCKS_OF_A_LONG_ARROW = 3
# Lower than any board with an arrow can score.
_APPEAL_OF_NOTHING = -10


def appeal(canvas: Canvas) -> float:
    """Higher for a board that is used all over, with long arrows and varied shapes."""
    board, arrows = canvas.board, canvas.arrows
    blocks = [block.cells for arrow in arrows for block in arrow.blocks]
    if not blocks:
        return _APPEAL_OF_NOTHING
    idle = board.all & ~board.grown(canvas.squares) & ~canvas.on_arrows & ~canvas.walls
    remote = board.all & ~board.spread(canvas.on_arrows, board.all, _MOST_STEPS_FROM_AN_ARROW)
    long_arrows = [arrow for arrow in arrows if len(arrow.blocks) >= _BLOCKS_OF_A_LONG_ARROW]
    shapes = {shape_of(block) for block in blocks}
    return (
        canvas.share(canvas.squares)
        - _PENALTY_FOR_IDLE_CELLS * canvas.share(idle)
        - _PENALTY_FOR_REMOTE_CELLS * canvas.share(remote)
        + _BONUS_FOR_LONG_ARROWS * len(long_arrows) / len(arrows)
        + _BONUS_FOR_DIFFERENT_SHAPES * len(shapes) / len(blocks)
    )
