"""Givens, and a player's squares and dots.

Squares are drawn in one of two ways. As tiles, a given is an outline in the board's own ink, and a
player's square is coloured or lighter. In our own window, blocks are joined and tinted shapes, and
a given is a second outline inside one.
"""

from typing import NamedTuple

import numpy as np

from evolomino.puzzle import neighbours
from evolomino.scanning.cells.ink import RADII, SIDE, Ink, between, cells_where, lower_group, ramp
from evolomino.scanning.cells.spokes import OUTWARD, Spokes, all_round, spokes_of
from evolomino.scanning.images import Array
from evolomino.scanning.sight import LIKELY

# Where things are, in cells from the centre.
_LARGEST_TILE = 0.42
_TILE = between(0.2, _LARGEST_TILE, OUTWARD)
_BLUR = 0.08
_GIVEN_IN_BLOCK = between(0.17, 0.26, OUTWARD)
_AROUND_GIVEN = between(0.29, 0.33, OUTWARD)
_SIDE_OF_BLOCK = between(0.37, 0.41, OUTWARD)
_FILL = between(0.18, 0.28, OUTWARD)
_WITHIN_TILE = between(0.12, 0.2, OUTWARD)
_RIM = between(0.45, 0.5, OUTWARD)
_DOT = RADII < 0.06
_AROUND_DOT = between(0.15, 0.2, RADII)
_CLEAR_OF_SHAFTS = 0.17

# The darkness of an outline, summed across it and at its darkest. Grain and a JPEG give less.
_FAINTEST_OUTLINE = 0.25
_FAINTEST_RISE = 0.08
# Nor does a printed number give an outline of this weight.
_PLAIN_OUTLINE = 0.4
# Shares of the weight of the board's usual outline.
_NO_OUTLINE = 0.2
_OUTLINE = 0.45
# Shares of the ink in the board's boldest tiles. With less, a tile is a player's.
_LIGHTER = 0.62
_AS_BOLD = 0.76
# A print flaw could make fewer tiles lighter than this, so those stay in doubt.
_FEWEST_LIGHTER = 3
# The least difference of darkness between fills, and the share of ink that then sets one apart.
_OTHER_FILL = 0.025
_LESS_INK = 0.85
# Shares of the darkness of the usual given in a block.
_BLOCK_TINT = 0.5
_GIVEN_TINT = 0.7
# How much darker than its block a given is, even when its outline is blurred away.
_DEEPER_TINT = 0.2
# Two tints are one if they differ by less than this share.
_SAME_TINT = 0.5
# A tile's colour, for each part of its darkness. A JPEG keeps little of a thin line's colour.
_GREY = 0.18
_COLOURED = 0.3
_FAINTEST_TILE_COLOUR = 0.025
# The darkness or colour at which a tint shows, and the colour of a player's dot.
_FAINTEST_FILL = 0.03
_FAINTEST_COLOUR = 0.06
_DOT_COLOUR = 0.15
_EPSILON = np.finfo(np.float32).eps


class Squares(NamedTuple):
    givens: Array
    """A belief for each cell."""
    drawn: Array
    """The cells with a player's square, unless it is a given."""
    dots: Array
    ink: Array
    """For each pixel of each cell, the darkness that a square there accounts for."""


def find_squares(ink: Ink, is_open: Array) -> Squares:
    spokes = spokes_of(ink, is_open)
    is_coloured = _strength(spokes.colour[:, :, _FILL].mean(axis=2)) > _FAINTEST_COLOUR
    is_tinted = is_open & (is_coloured | (spokes.darkness[..., _FILL].min(axis=2) > _FAINTEST_FILL))
    in_block = is_tinted & (spokes.side[..., _SIDE_OF_BLOCK].max(axis=2) > _FAINTEST_OUTLINE)
    if _is_joined(spokes, in_block, is_coloured):
        givens = _givens_in_blocks(spokes)
        drawn = _with_same_tint(spokes, in_block | (givens > 0), is_tinted)
    else:
        givens, drawn = _tiles(spokes)
    has_square = drawn | (givens > 0)
    dots = is_open & ~has_square & _has_dot(ink)
    by_pixel = spokes.darkness[..., (np.maximum(RADII, _CLEAR_OF_SHAFTS) * SIDE).astype(int)]
    return Squares(givens, drawn, dots, by_pixel.clip(min=0) * has_square[..., None, None])


def _is_joined(spokes: Spokes, in_block: Array, is_coloured: Array) -> bool:
    """Whether some squares are such as only joined blocks have, and few are plainly tiles."""
    has_inner = spokes.outline[..., _GIVEN_IN_BLOCK].max(axis=2) > _PLAIN_OUTLINE
    is_outlined = spokes.outline[..., _TILE].max(axis=2) > _FAINTEST_OUTLINE
    is_open_sided = spokes.rise[..., _TILE].max(axis=2) < _FAINTEST_RISE
    inner, outer = (
        spokes.darkness[..., part].mean(axis=2) for part in (_GIVEN_IN_BLOCK, _AROUND_GIVEN)
    )
    has_deeper_tint = inner - outer > _DEEPER_TINT
    of_joined = in_block & (has_inner | (is_coloured & (is_open_sided | has_deeper_tint)))
    return bool(of_joined.sum() > (is_outlined & ~in_block).sum())


def _givens_in_blocks(spokes: Spokes) -> Array:
    """Beliefs. A given has a deeper tint than its block, as well as an outline."""
    darkness = spokes.darkness[..., _GIVEN_IN_BLOCK].mean(axis=2)
    plain = darkness[spokes.outline[..., _GIVEN_IN_BLOCK].max(axis=2) > _FAINTEST_OUTLINE]
    usual = max(np.median(plain), _FAINTEST_RISE) if plain.size else 1
    return ramp(darkness / usual, _BLOCK_TINT, _GIVEN_TINT)


def _with_same_tint(spokes: Spokes, squares: Array, is_tinted: Array) -> Array:
    """The squares, and the cells that are joined to them but show no side of their own."""
    tints = np.dstack(
        (
            spokes.darkness[..., _AROUND_GIVEN].min(axis=2),
            spokes.colour[:, :, _AROUND_GIVEN].mean(axis=2),
        )
    )
    unsided = set(cells_where(is_tinted & ~squares))
    waiting = list(cells_where(squares))
    squares = squares.copy()
    while waiting:
        cell = waiting.pop()
        for other in unsided.intersection(neighbours(cell)):
            if _strength(tints[other] - tints[cell]) < _SAME_TINT * _strength(tints[other]):
                unsided.remove(other)
                waiting.append(other)
                squares[other] = True
    return squares


def _tiles(spokes: Spokes) -> tuple[Array, Array]:
    """Beliefs in givens, and the cells with a player's square."""
    # Summed over the board, the outlines show how large its tiles are.
    size = np.argmax(np.where(_TILE, (spokes.outline * spokes.darkness).sum(axis=(0, 1)), -np.inf))
    rises = spokes.rise[..., size]
    within = between(_CLEAR_OF_SHAFTS, min(OUTWARD[size] + _BLUR, _LARGEST_TILE), OUTWARD)
    amounts = all_round(spokes.each[..., within].mean(axis=3)).clip(min=_EPSILON)
    colours = _strength(spokes.colour[:, :, within].mean(axis=2))
    grey = 1 - ramp(colours / amounts, _GREY, _COLOURED)
    # Where the whole cell is tinted, the colour may not be the square's.
    rims = _strength(spokes.colour[:, :, _RIM].mean(axis=2))
    grey[rims > np.maximum(colours, _FAINTEST_COLOUR)] = LIKELY
    has_side = spokes.side[..., size] > _FAINTEST_OUTLINE
    outlined = _outlined(rises * (grey > 0))
    # Blur from dark cells all round can look like an outline, but has no side that stands free.
    outlined = np.where(has_side, outlined, ramp(outlined, LIKELY, 1 + LIKELY))
    bold = _boldness(amounts, (outlined > 0) & (grey > 0))
    is_coloured_tile = (
        (grey == 0)
        & (colours > _FAINTEST_TILE_COLOUR)
        & (spokes.rise[..., within].max(axis=2) > _FAINTEST_RISE)
    )
    givens = np.minimum(outlined, np.minimum(grey, bold))
    givens = np.minimum(givens, _by_fill(spokes, amounts, givens >= LIKELY))
    return givens, (outlined >= LIKELY) | is_coloured_tile


def _outlined(rises: Array) -> Array:
    plain = rises[rises > max(_FAINTEST_RISE, rises.max() / 2)]
    usual = np.median(plain) if plain.size else _FAINTEST_RISE / _NO_OUTLINE
    return ramp(rises / usual, _NO_OUTLINE, _OUTLINE)


def _boldness(amounts: Array, is_tile: Array) -> Array:
    """Beliefs that each tile has as much ink as a given."""
    if not is_tile.any():
        return np.ones_like(amounts)
    tiles = amounts[is_tile]
    boldest = tiles[tiles >= _AS_BOLD * tiles.max()]
    beliefs = ramp(amounts / np.median(boldest), _LIGHTER, _AS_BOLD)
    if (is_tile & (beliefs == 0)).sum() < _FEWEST_LIGHTER:
        beliefs[is_tile] = np.maximum(beliefs[is_tile], LIKELY)
    return beliefs


def _by_fill(spokes: Spokes, amounts: Array, is_tile: Array) -> Array:
    """Beliefs. Where tiles have two fills, the givens are those with plainly more ink."""
    beliefs = np.ones_like(amounts)
    fills = spokes.each[..., _WITHIN_TILE].mean(axis=3).min(axis=2)
    paler = lower_group(fills, is_tile, _OTHER_FILL)
    if paler.any() and is_tile.sum() > _FEWEST_LIGHTER:
        less, more = sorted((paler, is_tile & ~paler), key=lambda group: amounts[group].mean())
        if (
            amounts[less].mean() < _LESS_INK * amounts[more].mean()
            and less.sum() >= _FEWEST_LIGHTER
        ):
            beliefs[less] = 0
        else:
            beliefs[is_tile & ~paler] = LIKELY
    return beliefs


def _has_dot(ink: Ink) -> Array:
    centre, around = (ink.colour[:, :, part].mean(axis=2) for part in (_DOT, _AROUND_DOT))
    return np.asarray(_strength(centre - around) > _DOT_COLOUR)


def _strength(colours: Array) -> Array:
    return np.asarray(np.linalg.norm(colours, axis=-1))
