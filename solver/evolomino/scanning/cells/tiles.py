"""Squares that are drawn as tiles, as in print and on puzz.link.

A given is an outline in the board's own ink. A player's square is coloured, or has less ink.
"""

import numpy as np

from evolomino.scanning.cells.ink import FAINTEST_COLOUR, between, lower_group, ramp, strength
from evolomino.scanning.cells.spokes import (
    ANY_OUTLINE,
    CLEAR_OF_SHAFTS,
    FAINTEST_OUTLINE,
    FAINTEST_RISE,
    OUTWARD,
    Spokes,
    all_round,
)
from evolomino.scanning.images import Array
from evolomino.scanning.sight import LIKELY

# In cells from the centre: within every tile, and outside every tile. An outline blurs this far.
_FILL = between(0.12, 0.2, OUTWARD)
_RIM = between(0.45, 0.5, OUTWARD)
_BLUR = 0.08

# Shares of the darkness of the board's usual outline.
_NO_OUTLINE = 0.2
_OUTLINE = 0.45
# A tile's colour, for each part of its darkness. A JPEG keeps little of a thin line's colour.
_GREY = 0.18
_COLOURED = 0.3
_FAINTEST_TILE_COLOUR = 0.025
# Shares of the ink in the board's boldest tiles. With less, a tile is a player's.
_LIGHTER = 0.62
_AS_BOLD = 0.76
# An arrow's blur may add this much to the ink of a tile that it crosses.
_MORE_IF_CROSSED = 1.25
# The least difference of darkness between fills, and the share of ink that then sets one apart.
_OTHER_FILL = 0.025
_LESS_INK = 0.85
# A flaw in the print could make fewer tiles differ than this, so those stay in doubt.
_FEWEST_OTHERS = 3
_EPSILON = np.finfo(np.float32).eps


def find_tiles(spokes: Spokes, is_crossed: Array) -> tuple[Array, Array]:
    """Beliefs in givens, and the cells with a player's square."""
    # Summed over the board, the outlines show how large its tiles are.
    totals = (spokes.outline * spokes.darkness).sum(axis=(0, 1))
    size = int(np.argmax(np.where(ANY_OUTLINE, totals, -np.inf)))
    within = between(CLEAR_OF_SHAFTS, min(OUTWARD[size] + _BLUR, OUTWARD[ANY_OUTLINE][-1]), OUTWARD)
    amounts = all_round(_over_paper(spokes, within)).clip(min=_EPSILON)
    colours = strength(spokes.colour[:, :, within].mean(axis=2))
    grey = 1 - ramp(colours / amounts, _GREY, _COLOURED)
    # Where the whole cell is tinted, the colour may not be the square's.
    rims = strength(spokes.colour[:, :, _RIM].mean(axis=2))
    grey[rims > np.maximum(colours, FAINTEST_COLOUR)] = LIKELY
    outlined = _outlined(spokes, size, grey > 0)
    is_coloured = (grey == 0) & (colours > _FAINTEST_TILE_COLOUR)
    is_coloured &= spokes.rise[..., within].max(axis=2) > FAINTEST_RISE
    givens = np.minimum(outlined, grey)
    givens = np.minimum(givens, _by_boldness(amounts, givens > 0, is_crossed))
    givens = np.minimum(givens, _by_fill(spokes, amounts, givens >= LIKELY, is_crossed))
    return givens, (outlined >= LIKELY) | is_coloured


def _over_paper(spokes: Spokes, part: Array) -> Array:
    """The darkness on a part of each spoke, less any that a shadow's edge has left all along it."""
    shadow = spokes.each[..., OUTWARD > CLEAR_OF_SHAFTS].min(axis=3).clip(min=0)
    return np.asarray(spokes.each[..., part].mean(axis=3) - shadow)


def _outlined(spokes: Spokes, size: int, among: Array) -> Array:
    """Beliefs that there is an outline of this size."""
    rises = spokes.rise[..., size] * among
    plain = rises[rises > max(FAINTEST_RISE, rises.max() / 2)]
    usual = np.median(plain) if plain.size else FAINTEST_RISE / _NO_OUTLINE
    beliefs = ramp(rises / usual, _NO_OUTLINE, _OUTLINE)
    # Blur from dark cells all round can look like an outline, but has no side that stands free.
    has_side = spokes.side[..., size] > FAINTEST_OUTLINE
    return np.where(has_side, beliefs, (beliefs - LIKELY).clip(min=0))


def _by_boldness(amounts: Array, is_tile: Array, is_crossed: Array) -> Array:
    """Beliefs that each tile has as much ink as a given."""
    if not is_tile.any():
        return np.ones_like(amounts)
    most = np.where(is_crossed, amounts / _MORE_IF_CROSSED, amounts)[is_tile].max()
    boldest = amounts[is_tile & (amounts >= _AS_BOLD * most)]
    beliefs = ramp(amounts / np.median(boldest), _LIGHTER, _AS_BOLD)
    if len(boldest) == 1 or (is_tile & (beliefs == 0)).sum() < _FEWEST_OTHERS:
        beliefs[is_tile] = np.maximum(beliefs[is_tile], LIKELY)
    return beliefs


def _by_fill(spokes: Spokes, amounts: Array, is_tile: Array, is_crossed: Array) -> Array:
    """Beliefs. Where tiles have two fills, the givens are those with plainly more ink."""
    is_bare = is_tile & ~is_crossed
    paler = lower_group(all_round(_over_paper(spokes, _FILL)), is_bare, _OTHER_FILL)
    if not paler.any() or is_bare.sum() <= _FEWEST_OTHERS:
        return np.ones_like(amounts)
    less, more = sorted((amounts[paler], amounts[is_bare & ~paler]), key=np.mean)
    if len(less) >= _FEWEST_OTHERS and less.mean() < _LESS_INK * more.mean():
        return np.where(amounts > (less.mean() + more.mean()) / 2, 1.0, 0.0)
    return np.where(paler, 1.0, LIKELY)
