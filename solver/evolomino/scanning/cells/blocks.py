"""Squares that are drawn as joined blocks, as in our own window and web page.

A block is a tinted shape with an edge. A given is a second outline inside it, in a deeper tint.
"""

import numpy as np

from evolomino.puzzle import neighbours
from evolomino.scanning.cells.ink import FAINTEST_COLOUR, between, cells_where, ramp, strength
from evolomino.scanning.cells.spokes import (
    ANY_OUTLINE,
    FAINTEST_OUTLINE,
    FAINTEST_RISE,
    OUTWARD,
    Spokes,
)
from evolomino.scanning.images import Array

# Where the painter puts things, in cells from the centre.
_FILL = between(0.18, 0.28, OUTWARD)
_GIVEN = between(0.17, 0.26, OUTWARD)
_AROUND_GIVEN = between(0.29, 0.33, OUTWARD)
_EDGE = between(0.37, 0.41, OUTWARD)

# The darkness at which a grey tint shows.
_FAINTEST_FILL = 0.03
# A printed number has no outline of this weight.
_PLAIN_OUTLINE = 0.4
# How much darker than its block a given is, even when its outline is blurred away.
_DEEPER_TINT = 0.2
# Shares of the darkness of the board's usual given.
_BLOCK_TINT = 0.5
_GIVEN_TINT = 0.7
# Two tints are one if they differ by less than this share.
_SAME_TINT = 0.5


def are_joined(spokes: Spokes) -> bool:
    """Whether more squares are such as only joined blocks have, than are plainly tiles."""
    has_inner = spokes.outline[..., _GIVEN].max(axis=2) > _PLAIN_OUTLINE
    is_open_sided = spokes.rise[..., ANY_OUTLINE].max(axis=2) < FAINTEST_RISE
    inner, outer = (spokes.darkness[..., part].mean(axis=2) for part in (_GIVEN, _AROUND_GIVEN))
    is_no_tile = has_inner | (
        _is_coloured(spokes) & (is_open_sided | (inner - outer > _DEEPER_TINT))
    )
    is_outlined = spokes.outline[..., ANY_OUTLINE].max(axis=2) > FAINTEST_OUTLINE
    in_block = _in_block(spokes)
    return bool((in_block & is_no_tile).sum() > (is_outlined & ~in_block).sum())


def find_blocks(spokes: Spokes) -> tuple[Array, Array]:
    """Beliefs in givens, and the cells with any square."""
    darkness = spokes.darkness[..., _GIVEN].mean(axis=2)
    plain = darkness[spokes.outline[..., _GIVEN].max(axis=2) > FAINTEST_OUTLINE]
    usual = max(np.median(plain), FAINTEST_RISE) if plain.size else 1
    givens = ramp(darkness / usual, _BLOCK_TINT, _GIVEN_TINT)
    return givens, _with_same_tint(spokes, _in_block(spokes) | (givens > 0))


def _is_coloured(spokes: Spokes) -> Array:
    return np.asarray(strength(spokes.colour[:, :, _FILL].mean(axis=2)) > FAINTEST_COLOUR)


def _is_tinted(spokes: Spokes) -> Array:
    return np.asarray(
        _is_coloured(spokes) | (spokes.darkness[..., _FILL].min(axis=2) > _FAINTEST_FILL)
    )


def _in_block(spokes: Spokes) -> Array:
    return np.asarray(_is_tinted(spokes) & (spokes.side[..., _EDGE].max(axis=2) > FAINTEST_OUTLINE))


def _with_same_tint(spokes: Spokes, squares: Array) -> Array:
    """The squares, and the cells that are joined to them but show no edge of their own."""
    darkness = spokes.darkness[..., _AROUND_GIVEN].min(axis=2)
    tints = np.dstack((darkness, spokes.colour[:, :, _AROUND_GIVEN].mean(axis=2)))
    edgeless = set(cells_where(_is_tinted(spokes) & ~squares))
    waiting = list(cells_where(squares))
    squares = squares.copy()
    while waiting:
        cell = waiting.pop()
        for other in edgeless.intersection(neighbours(cell)):
            if strength(tints[other] - tints[cell]) < _SAME_TINT * strength(tints[other]):
                edgeless.remove(other)
                waiting.append(other)
                squares[other] = True
    return squares
