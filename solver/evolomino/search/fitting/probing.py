"""Deeper pruning, for blocks with room to wind. On an ordinary board it costs more than it saves.

A connected shape that keeps clear of its copy at some shift also keeps clear of its copies at every
multiple of that shift. This is the universal chord theorem, and it spares the solver from trying
each way round. With the shift (0, 4), a first block that holds `o` holds no `x`, however it winds:

    . x . . . . . . . x . . . x .
    x x x . . o . . x x x . x x x
    . x . . . . . . . x . . . x .

Beyond that, fits are probed: each is taken as chosen, and dropped if pruning then fails. That is
done only in the crowded region, where arrows have few fits, and with the other arrows lifted.
"""

import sys

from evolomino.geometry.bitboard import Bitboard, shifted
from evolomino.search.fitting.chains import keep_fits
from evolomino.search.fitting.domain import Domain, Fit, ImpossibleError, Path
from evolomino.search.fitting.fits import required_cells, tightened
from evolomino.search.fitting.pruning import prune

# An arrow with more fits is outside the crowded region. Higher drops more fits, but each probe
# prunes the whole region again, so the cost grows with the square.
_MOST_FITS_PROBED = 40


def prune_deeply(domain: Domain) -> None:
    """Prune a domain whose fits are all listed. Raises ImpossibleError if it is empty."""
    _prune_with_repeats(domain)
    region = [arrow for arrow in domain.arrows if len(domain.fits[arrow]) <= _MOST_FITS_PROBED]
    for arrow in sorted(region, key=lambda arrow: len(domain.fits[arrow])):
        fits = domain.fits[arrow]
        kept = [fit for fit in fits if _may_hold(domain, region, arrow, fit)]
        if kept != fits:
            keep_fits(domain, arrow, kept)
            _prune_with_repeats(domain)


def _may_hold(domain: Domain, region: list[Path], arrow: Path, fit: Fit) -> bool:
    """False if pruning the arrows of `region` alone shows that `fit` is in no solution."""
    start, end = arrow.index(fit.source), arrow.index(fit.target)
    compatible = [
        other
        for other in domain.fits[arrow]
        if other == fit or arrow.index(other.target) <= start or arrow.index(other.source) >= end
    ]
    trial = domain.restricted_to(region)
    trial.squares |= (1 << fit.source) | (1 << fit.target)
    try:
        keep_fits(trial, arrow, compatible)
        _prune_with_repeats(trial)
    except ImpossibleError:
        return False
    return True


def _prune_with_repeats(domain: Domain) -> None:
    has_changed = True
    while has_changed:
        prune(domain, arrow_limit=sys.maxsize)
        has_changed = False
        for arrow, fits in domain.fits.items():
            domain.budget.check()
            kept = [clear for fit in fits if (clear := _clear_of_repeats(domain, fit))]
            if kept != fits:
                keep_fits(domain, arrow, kept)
                has_changed = True


def _clear_of_repeats(domain: Domain, fit: Fit) -> Fit | None:
    """The fit without the cells that the chord theorem forbids, or None if it needs one."""
    first, _second = required_cells(domain, fit)
    forbidden = domain.board.grown(_repeats(domain.board, first, fit.shift))
    if not fit.before & forbidden:
        return fit
    return tightened(domain, fit._replace(before=fit.before & ~forbidden))


def _repeats(board: Bitboard, cells: int, shift: int) -> int:
    """The cells that lie one or more whole shifts from `cells`, in either direction."""
    found = 0
    for step in (shift, -shift):
        copy = cells
        while copy := shifted(copy, step) & board.all:
            found |= copy
    return found
