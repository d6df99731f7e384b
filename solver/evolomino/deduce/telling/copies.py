"""The evidence for a shape that was slid: what must be copied where, and what follows."""

from enum import Enum, auto

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.lineups import Sliding
from evolomino.deduce.telling.demands import (
    demand_of,
    if_small,
    is_partner_known,
    is_told_backwards,
    letter_of_other,
    partner_of,
)
from evolomino.deduce.telling.evidence import Evidence, Ghosts, continued
from evolomino.deduce.telling.faults import about_no_place, as_new, why_nowhere_else
from evolomino.deduce.telling.measures import wrong_sizes
from evolomino.deduce.telling.names import Names
from evolomino.deduce.telling.places import case_of, moved, with_dots_tried
from evolomino.deduce.telling.step import NEW_SQUARE, Case
from evolomino.geometry.bitboard import Bitboard, shifted, union
from evolomino.language import _
from evolomino.puzzle import Cells

# More ghosts than this on one picture cannot be told apart. They are then left to the cases.
_MOST_GHOSTS = 2


class Outcome(Enum):
    """What a sliding proves."""

    NO_PLACE = auto()
    SQUARES = auto()
    DOTS = auto()
    SKIPPED = auto()
    """Cells of the arrow that the partner does not use are empty."""
    LIMIT = auto()
    """A block stays within some cells."""


def evidence_of(
    chain: Chain, sliding: Sliding, outcome: Outcome, about: Block, cells: int, names: Names
) -> Evidence:
    """`about` is the block that the outcome concerns, and `cells` are those that it decides."""
    block = sliding.block
    if outcome is Outcome.NO_PLACE:
        evidence = about_no_place(chain.board, sliding, about, names)
    elif outcome is Outcome.SQUARES:
        evidence = _about_squares(chain.board, sliding, cells, names)
    elif outcome is Outcome.SKIPPED:
        evidence = _about_skipped(chain.board, sliding, names)
    elif outcome is Outcome.LIMIT:
        evidence = _about_limit(sliding, about, cells, names)
    elif about.anchor == sliding.standing[0].pair.earlier.anchor:
        evidence = _about_no_copy(chain.board, sliding, about, cells, names)
    else:
        evidence = _about_a_second_new_square(chain.board, sliding, about, cells, names)
    if sliding.standing and (NEW_SQUARE in evidence.reason or evidence.ghosts.shapes):
        evidence = evidence._replace(numbers=as_new(_new_square(sliding)))
    return evidence._replace(
        related=sliding.area,
        cases=_cases(chain, sliding, outcome, about, cells),
        blocks=[block, *(sliding.partner_in(pair) for pair in sliding.pairs)],
        partner=partner_of(sliding),
        is_complete=sliding.direct and block.is_complete,
    )


def _about_squares(board: Bitboard, sliding: Sliding, squares: int, names: Names) -> Evidence:
    """The words and the ghosts are about the block that gains the squares."""
    standing = sliding.standing
    pair = standing[0].pair
    drawn = union(block.core for block in (pair.earlier, pair.later) if block.known)
    new = squares & ~drawn & ~pair.later.strays
    in_earlier = new & standing[0].needs.earlier
    backwards = is_told_backwards(sliding)
    if in_earlier and in_earlier != new and len(standing) == 1 and standing[0].added:
        return _about_both_growing(board, sliding, names)
    if sliding.direct and is_partner_known(sliding) and new:
        backwards = bool(in_earlier)
    demand = demand_of(sliding, names, backwards=backwards)
    if len(standing) > 1 and new == sliding.partner_in(pair).bit:
        # Where the copy lies is beside the point.
        reason = _("{demand}. No other arrow cell allows that.").format(demand=demand)
        return Evidence(reason, sliding.block.core)
    shapes = _shapes_of(board, sliding, backwards=backwards)
    if len(shapes) == 1:
        brief = _("{demand}, like this.").format(demand=demand)
        reason = continued(brief, why_nowhere_else(board, sliding, backwards=backwards))
    elif len(shapes) == 2:
        reason = brief = _("{demand}. Both possible places need a square here.").format(
            demand=demand
        )
    else:
        text = _("{demand}. All {n} places need a square here.")
        reason = brief = text.format(demand=demand, n=len(shapes))
    ghosts = _ghosts_of(board, sliding, backwards=backwards)
    anchor = board.cells(new & sliding.partner_in(pair).bit)
    if not all(anchor <= shape for shape in ghosts.shapes):
        with_anchor = [shape | anchor for shape in ghosts.shapes]
        ghosts = Ghosts(with_anchor, _("Where the shape fits, with its arrow cell"))
    return Evidence(reason, sliding.block.core, briefs=[brief], ghosts=ghosts)


def _about_both_growing(board: Bitboard, sliding: Sliding, names: Names) -> Evidence:
    (lineup,) = sliding.standing
    text = _(
        "blocks {own} and {other} can be lined up only like this. Apart from +, their squares "
        "must match."
    )
    reason = text.format(
        own=names.letter_of(sliding.block), other=letter_of_other(sliding, sliding.block, names)
    )
    earlier = lineup.needs.earlier
    shapes = [board.cells(earlier), board.cells(shifted(earlier, lineup.shift))]
    return Evidence(reason, sliding.block.core, ghosts=Ghosts(shapes, _("The matching squares")))


def _about_skipped(board: Bitboard, sliding: Sliding, names: Names) -> Evidence:
    backwards = is_told_backwards(sliding)
    demand = demand_of(sliding, names, backwards=backwards)
    reason = _("{demand}, and cannot do that from here.").format(demand=demand)
    return Evidence(
        reason, sliding.block.core, ghosts=_ghosts_of(board, sliding, backwards=backwards)
    )


def _about_limit(sliding: Sliding, about: Block, limit: int, names: Names) -> Evidence:
    text = _("to match {other}, {block} must stay in its coloured area.")
    other = letter_of_other(sliding, about, names)
    return Evidence(text.format(other=other, block=names.block(about, limit)), sliding.block.core)


def _about_no_copy(
    board: Bitboard, sliding: Sliding, earlier: Block, dots: int, names: Names
) -> Evidence:
    """Why the earlier block can have no square in `dots`."""
    crossed = _matches_of(board, sliding, dots, backwards=False)
    if crossed:
        text = _(
            "the later block {other} must copy {own}, so a square here needs one at ×, which "
            "{other} cannot take."
        )
    else:
        text = _("the later block {other} must copy {own}, and has no room to copy a square here.")
    reason = text.format(
        own=names.letter_of(earlier), other=letter_of_other(sliding, earlier, names)
    )
    ghosts = _ghosts_of(board, sliding, backwards=False)
    return Evidence(reason, sliding.block.core, ghosts=ghosts, crossed=crossed)


def _about_a_second_new_square(
    board: Bitboard, sliding: Sliding, later: Block, dots: int, names: Names
) -> Evidence:
    """Why the later block can have no square in `dots`."""
    letters = {"own": names.letter_of(later), "other": letter_of_other(sliding, later, names)}
    core = sliding.block.core
    ghosts = _ghosts_of(board, sliding, backwards=False)
    if all(pair.earlier.is_complete for pair in sliding.pairs):
        text = _(
            "block {own} is a copy of {other} plus one new square. One here would be a second new "
            "square."
        )
        return Evidence(text.format(**letters), core, ghosts=ghosts)
    if crossed := _matches_of(board, sliding, dots, backwards=True):
        text = _(
            "block {own} already has its new square, +. Another here needs a match at ×, which "
            "{other} cannot take."
        )
        return Evidence(text.format(**letters), core, ghosts=ghosts, crossed=crossed)
    if sliding.forwards:
        text = _(
            "wherever block {own} holds its copy of {other}, a square here would be a second new "
            "square."
        )
        return Evidence(text.format(**letters), core, ghosts=ghosts)
    text = _(
        "with a square here, {own} minus one square would not fit in the room of the previous "
        "block, {other}."
    )
    if len(sliding.pairs) == 1:
        (pair,) = sliding.pairs
        names.letter_of(pair.earlier, if_small(pair.earlier_room))
    return Evidence(text.format(**letters), core)


def _matches_of(board: Bitboard, sliding: Sliding, cells: int, *, backwards: bool) -> int:
    """Their twins in the other block. None unless there is one place, and they show clearly."""
    if len(sliding.standing) > 1:
        return 0
    (lineup,) = sliding.standing
    twins = moved(board, cells, -lineup.shift if backwards else lineup.shift)
    # On one of the two blocks, a cross would seem to say that its square is wrong.
    clear = board.all & ~lineup.needs.earlier & ~lineup.needs.later
    return board.mask(twins) if twins <= board.cells(clear) else 0


def _cases(
    chain: Chain, sliding: Sliding, outcome: Outcome, about: Block, cells: int
) -> list[Case]:
    cases = []
    for lineup in sliding.lineups:
        case = case_of(chain.board, sliding, lineup)
        if outcome is Outcome.DOTS and not sliding.is_overlaid and not lineup.fault:
            case = with_dots_tried(chain.board, lineup, about, cells, case)
        cases.append(case)
    return cases + wrong_sizes(chain, chain.blocks.index(sliding.block), sliding.wrong_sized)


def _ghosts_of(board: Bitboard, sliding: Sliding, *, backwards: bool) -> Ghosts:
    shapes = _shapes_of(board, sliding, backwards=backwards)
    meaning = _("Where the smaller shape fits") if backwards else _("Where the copy fits")
    return Ghosts(shapes, meaning) if len(shapes) <= _MOST_GHOSTS else Ghosts()


def _shapes_of(board: Bitboard, sliding: Sliding, *, backwards: bool) -> list[Cells]:
    """Each different place that stands: of the earlier block, or else of its copy in the later."""
    if backwards:
        shapes = [board.cells(each.needs.earlier) for each in sliding.standing]
    else:
        shapes = [moved(board, each.pair.earlier.core, each.shift) for each in sliding.standing]
    return list(dict.fromkeys(shapes))


def _new_square(sliding: Sliding) -> int:
    """That of the later block, if it is the same in every place that stands."""
    added = {each.added for each in sliding.standing}
    return added.pop() if len(added) == 1 else 0
