"""How a shape that was slid is shown: one ghost for each place, with what is wrong there."""

from collections.abc import Iterator
from dataclasses import replace
from enum import Enum, auto
from itertools import islice

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.bounds import SIZE, at_least, at_most
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.lineups import Fault, Lineup, Sliding
from evolomino.deduce.telling.evidence import Evidence, opening, said
from evolomino.deduce.telling.measures import amount, wrong_sizes
from evolomino.deduce.telling.step import Case, Partner, Shows
from evolomino.geometry.bitboard import Bitboard, indices, shifted
from evolomino.language import _
from evolomino.puzzle import Cells

# A lone place invites "but what about there?", so near misses are added up to this many cases.
_CASES_WITH_NEAR_MISSES = 3
_PARTNERS_ANCHOR = "●"
_NEW_SQUARE = "+"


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
    chain: Chain, sliding: Sliding, outcome: Outcome, about: Block, cells: int
) -> Evidence:
    """`about` is the block that the outcome concerns, and `cells` are those that it decides."""
    board = chain.board
    block = sliding.block
    cases = []
    for lineup in sliding.lineups:
        case = _case(board, sliding, lineup)
        if outcome is Outcome.DOTS and not sliding.is_overlaid and not lineup.fault:
            case = _with_dots(board, lineup, about, cells, case)
        cases.append(case)
    cases += wrong_sizes(chain, chain.blocks.index(block), sliding.wrong_sized)
    if len(cases) <= 1 and not block.is_bare:
        cases += islice(_near_misses(board, sliding), _CASES_WITH_NEAR_MISSES - len(cases))

    partner = _partner(sliding)
    is_complete = sliding.direct and block.is_complete
    sentences = [opening(block), _about_partner(partner, is_complete=is_complete)]
    if sliding.lineups:
        sentences.append(_("The cases show all its places there."))
    if len(sliding.pairs) > 1 and not block.is_bare:
        sentences.append(_("None takes a second arrow cell, or jumps the arrow."))
    sentences.append(_about_outcome(sliding, outcome, about))
    return Evidence(
        said(*sentences),
        block.core,
        sliding.area,
        [_traced(case, board, sliding) for case in cases],
        blocks=[block, *(sliding.partner_in(pair) for pair in sliding.pairs)],
        clash=block.core if outcome is Outcome.NO_PLACE and about.known else 0,
        partner=partner,
        is_complete=is_complete,
    )


def _partner(sliding: Sliding) -> Partner:
    if sliding.direct:
        return Partner.NEXT if sliding.forwards else Partner.BEFORE
    return Partner.LATER if sliding.pairs[0].later.known else Partner.POSSIBLE_LATER


def _about_partner(partner: Partner, *, is_complete: bool) -> str:
    if partner is Partner.LATER:
        return _(
            "The block in the dashed area comes later, so it holds a copy of the highlighted shape."
        )
    if partner is Partner.POSSIBLE_LATER:
        return _(
            "A block on the bracketed cell would come later, so the dashed area would hold a copy "
            "of the highlighted shape."
        )
    if partner is Partner.NEXT:
        if is_complete:
            return _(
                "The highlighted block is complete. The next block holds a copy of it in the "
                "dashed area, on or beside its arrow cell."
            )
        return _("The next block holds a copy of the highlighted shape, in the dashed area.")
    if is_complete:
        return _(
            "The highlighted block is complete. The block before is the same less one square, on "
            "the arrow and in the dashed area."
        )
    return _(
        "The block before holds the highlighted shape, less at most one square, in the dashed area."
    )


def _about_outcome(sliding: Sliding, outcome: Outcome, about: Block) -> str:
    match outcome:
        case Outcome.NO_PLACE if about.known:
            return _("No place works.")
        case Outcome.NO_PLACE:
            return _("No place works, so the bracketed cell is empty.")
        case Outcome.SQUARES if len(sliding.standing) == 1:
            return _("Only one place works, so the bracketed cells are squares.")
        case Outcome.SQUARES:
            return _("Every place that works has squares in the bracketed cells.")
        case Outcome.SKIPPED:
            return _("No place that works uses a bracketed cell of the arrow, so those are empty.")
        case Outcome.DOTS:
            return _(
                "Wherever it lies, the other block could not match a bracketed cell. So those are "
                "empty."
            )
        case Outcome.LIMIT if about is sliding.block:
            return _(
                "So the highlighted block stays within the cells that are tinted in some case."
            )
        case Outcome.LIMIT:
            return _("So that block stays within the cells that are tinted in some case.")


def _traced(case: Case, board: Bitboard, sliding: Sliding) -> Case:
    """With a line from the shape to its ghost, and a word on its arrow cell."""
    if not case.shapes:
        return case
    text = case.text
    if any(sign == _PARTNERS_ANCHOR for _cell, sign in case.numbers):
        text = said(_("Take that block to be on ●."), text)
    move = (min(board.cells(sliding.block.core)), min(case.shapes[0]))
    return replace(case, text=text, moves=(move,))


def _moved(board: Bitboard, cells: int, shift: int) -> Cells:
    """As cells, which unlike a mask can stick out of the board."""
    down, right = board.offset(shift)
    return frozenset((row + down, column + right) for row, column in board.cells(cells))


def _distinct(*shapes: Cells) -> tuple[Cells, ...]:
    return tuple(dict.fromkeys(shapes))


def _case(board: Bitboard, sliding: Sliding, lineup: Lineup) -> Case:
    shift = lineup.shift if sliding.forwards else -lineup.shift
    ghost = _moved(board, sliding.block.core, shift)
    case = Case(Shows.COPY_FITS, "", (ghost,), board.cells(lineup.clash))
    if len(sliding.pairs) > 1:
        anchor = board.cell(sliding.partner_in(lineup.pair).anchor)
        case = replace(case, numbers=((anchor, _PARTNERS_ANCHOR),))

    if lineup.fault is Fault.STICKS_OUT:
        return _sticking_out(board, lineup, case)
    if lineup.fault is Fault.TWO_EXTRA:
        return _two_extra(board, sliding, lineup, case)
    if lineup.fault in (Fault.JOINS, Fault.TOUCHES, Fault.TOO_LARGE):
        return _with_new_square(board, sliding, lineup, _overgrown(board, lineup, case))
    if sliding.is_overlaid:
        case = replace(case, area=board.cells(lineup.allows.earlier | lineup.allows.later))
    if lineup.fault is Fault.CUT_OFF:
        text = _(
            "Lined up like this, only the tinted cells are free in both blocks. They cannot be "
            "joined to the crossed squares."
        )
        return replace(case, shows=Shows.COPY_CUT_OFF, text=text)
    if lineup.fault is Fault.TOO_SMALL:
        text = _(
            "Only the tinted cells are free in both places. They are too few for the size that "
            "was shown."
        )
        return replace(case, shows=Shows.COPY_TOO_SMALL, text=text)
    return _with_new_square(board, sliding, lineup, _fitting(board, sliding, lineup, case))


def _sticking_out(board: Bitboard, lineup: Lineup, case: Case) -> Case:
    copy = _moved(board, lineup.pair.earlier.core, lineup.shift)
    return replace(
        case,
        shows=Shows.COPY_HAS_NO_ROOM,
        text=_("Lined up like this, the earlier block's squares have no room in the later block."),
        shapes=_distinct(*case.shapes, copy),
        clash=copy - board.cells(lineup.pair.later_room),
    )


def _two_extra(board: Bitboard, sliding: Sliding, lineup: Lineup, case: Case) -> Case:
    if sliding.forwards and lineup.pair.earlier.is_complete:
        text = _("Here two squares or more, with any that the copy touches, lie outside the copy.")
        return replace(case, shows=Shows.TWO_OUTSIDE_COPY, text=text)
    return replace(
        case,
        shows=Shows.TWO_WITHOUT_TWINS,
        text=_(
            "Lined up like this, two of the later block's squares have no room in the earlier "
            "block."
        ),
        shapes=_distinct(*case.shapes, _moved(board, lineup.later_squares, -lineup.shift)),
        clash=_moved(board, lineup.clash, -lineup.shift),
    )


def _overgrown(board: Bitboard, lineup: Lineup, case: Case) -> Case:
    """The copy fits, but not what the two blocks must then take in."""
    pair = lineup.pair
    earlier = board.cells(lineup.needs.earlier)
    later = board.cells(lineup.needs.later)
    if lineup.fault is Fault.JOINS:
        copy = _moved(board, lineup.needs.earlier, lineup.shift)
        return replace(
            case,
            shows=Shows.COPY_HAS_NO_ROOM,
            text=_(
                "The earlier block then takes in the squares that it touches. Its copy has no "
                "room on the crossed cells."
            ),
            shapes=_distinct(*case.shapes, earlier, copy),
            clash=copy - board.cells(pair.later_room),
        )
    if lineup.fault is Fault.TOUCHES:
        return replace(
            case,
            shows=Shows.BLOCKS_TOUCH,
            text=_("Lined up like this, the two blocks touch."),
            shapes=(*case.shapes, earlier, later),
        )
    text = _("Lined up like this, the later block needs {needed}. It was shown to have {most}.")
    needed = amount(at_least(len(later)))
    most = amount(at_most(pair.later.facts.most[SIZE]))
    return replace(
        case,
        shows=Shows.COPY_TOO_LARGE,
        text=text.format(needed=needed, most=most),
        shapes=(*case.shapes, later),
    )


def _fitting(board: Bitboard, sliding: Sliding, lineup: Lineup, case: Case) -> Case:
    """With a ghost for each block that gains squares there."""
    text = _("No clash here.")
    if sliding.is_overlaid:
        about_tint = _(
            "A cell is tinted if it and its match in the other block are both free, or if it "
            "could be the new square."
        )
        text = said(text, about_tint)
    core = lineup.pair.earlier.core
    shapes = list(case.shapes)
    if lineup.needs.later & ~lineup.later_squares:
        shapes.append(_moved(board, core, lineup.shift))
    if lineup.needs.earlier & ~core:
        shapes.append(board.cells(lineup.needs.earlier))
    return replace(case, text=text, shapes=_distinct(*shapes))


def _with_new_square(board: Bitboard, sliding: Sliding, lineup: Lineup, case: Case) -> Case:
    if not lineup.added:
        return case
    text = _(
        "The earlier block has no room for +, so that is the new square, and both blocks "
        "have all the others."
    )
    added = board.cells(lineup.added)
    if not sliding.forwards:
        added |= _moved(board, lineup.added, -lineup.shift)
    numbers = (*case.numbers, *((cell, _NEW_SQUARE) for cell in sorted(added)))
    return replace(case, text=said(text, case.text), numbers=numbers)


def _with_dots(board: Bitboard, lineup: Lineup, about: Block, dots: int, case: Case) -> Case:
    """The same place, with the bracketed cells tried as squares."""
    with_twins = about.core
    if about.anchor == lineup.pair.earlier.anchor:
        shift = lineup.shift
        text = _("No clash here. But the copy of a bracketed cell would have no room.")
    elif lineup.added:
        shift = -lineup.shift
        with_twins &= ~lineup.added
        text = _(
            "No clash here, with + as the new square. But a bracketed cell would be a second new "
            "one: the earlier block has no room for its match."
        )
    else:
        shift = -lineup.shift
        text = _(
            "No clash here. But a bracketed cell would be a new square that does not touch the "
            "copy."
        )
    return replace(
        case,
        shows=Shows.COPY_FITS_WITHOUT_DOTS,
        text=text,
        shapes=_distinct(case.shapes[0], _moved(board, with_twins | dots, shift)),
        clash=_moved(board, dots, shift),
    )


def _near_misses(board: Bitboard, sliding: Sliding) -> Iterator[Case]:
    """The places that are not inside the area, the best fitting first."""
    core = sliding.block.core
    pair = sliding.pairs[0]
    if sliding.forwards:
        room = pair.later_room
        listed = {each.shift for each in sliding.lineups}
        may_stick_out = 0
        text = _("Here it sticks out of the dashed area.")
    else:
        room = pair.earlier_room
        listed = {-each.shift for each in sliding.lineups}
        may_stick_out = 1
        text = _("Here two squares or more stick out of the dashed area.")

    def badness(shift: int) -> tuple[int, bool, int]:
        there = shifted(core, shift)
        misses_anchor = not there & sliding.partner_in(pair).bit
        return -(there & room).bit_count(), misses_anchor, shift

    area = board.cells(sliding.area)
    shifts = {cell - own for own in indices(core) for cell in indices(room)}
    for shift in sorted(shifts - listed, key=badness):
        ghost = _moved(board, core, shift)
        if len(ghost - area) > may_stick_out:
            yield Case(Shows.COPY_LEAVES_AREA, text, (ghost,), ghost - area)
