"""The cases of a shape that was slid: one ghost for each place, with what is wrong there."""

from dataclasses import replace

from evolomino.deduce.knowledge.blocks import Block
from evolomino.deduce.knowledge.lineups import Fault, Lineup, Sliding
from evolomino.deduce.telling.step import NEW_SQUARE, Case, Shows
from evolomino.geometry.bitboard import Bitboard
from evolomino.language import _
from evolomino.puzzle import Cells


def case_of(board: Bitboard, sliding: Sliding, lineup: Lineup) -> Case:
    shift = lineup.shift if sliding.forwards else -lineup.shift
    ghost = moved(board, sliding.block.core, shift)
    move = (min(board.cells(sliding.block.core)), min(ghost))
    case = Case(Shows.COPY_FITS, _("Fits"), (ghost,), board.cells(lineup.clash), moves=(move,))
    if lineup.fault is Fault.STICKS_OUT:
        return _sticking_out(board, lineup, case)
    if lineup.fault is Fault.TWO_EXTRA:
        return _two_extra(board, sliding, lineup, case)
    if lineup.added:
        numbers = tuple((cell, NEW_SQUARE) for cell in board.cells(lineup.added))
        case = replace(case, numbers=numbers)
    if lineup.fault in (Fault.JOINS, Fault.TOUCHES, Fault.TOO_LARGE):
        return _overgrown(board, lineup, case)
    if sliding.is_overlaid:
        case = replace(case, area=board.cells(lineup.allows.earlier | lineup.allows.later))
    if lineup.fault is Fault.CUT_OFF:
        return replace(case, shows=Shows.COPY_CUT_OFF, text=_("Cannot join up"))
    if lineup.fault is Fault.TOO_SMALL:
        return replace(case, shows=Shows.COPY_TOO_SMALL, text=_("Too little room"))
    return _fitting(board, lineup, case)


def with_dots_tried(board: Bitboard, lineup: Lineup, about: Block, dots: int, case: Case) -> Case:
    """A place where the copy fits, with the cells in question tried as squares of `about`."""
    is_earlier = about.anchor == lineup.pair.earlier.anchor
    shift = lineup.shift if is_earlier else -lineup.shift
    with_twins = about.core if is_earlier else about.core & ~lineup.added
    return replace(
        case,
        shows=Shows.COPY_FITS_WITHOUT_DOTS,
        text=_("No room for its match"),
        shapes=_distinct(case.shapes[0], moved(board, with_twins | dots, shift)),
        clash=moved(board, dots, shift),
    )


def moved(board: Bitboard, cells: int, shift: int) -> Cells:
    """As cells, which unlike a mask can stick out of the board."""
    down, right = board.offset(shift)
    return frozenset((row + down, column + right) for row, column in board.cells(cells))


def _distinct(*shapes: Cells) -> tuple[Cells, ...]:
    return tuple(dict.fromkeys(shapes))


def _sticking_out(board: Bitboard, lineup: Lineup, case: Case) -> Case:
    copy = moved(board, lineup.pair.earlier.core, lineup.shift)
    return replace(
        case,
        shows=Shows.COPY_HAS_NO_ROOM,
        text=_("No room"),
        shapes=_distinct(*case.shapes, copy),
        clash=copy - board.cells(lineup.pair.later_room),
    )


def _two_extra(board: Bitboard, sliding: Sliding, lineup: Lineup, case: Case) -> Case:
    if sliding.forwards and lineup.pair.earlier.is_complete:
        return replace(case, shows=Shows.TWO_OUTSIDE_COPY, text=_("Two new squares"))
    return replace(
        case,
        shows=Shows.TWO_WITHOUT_TWINS,
        text=_("Two squares stick out"),
        shapes=_distinct(*case.shapes, moved(board, lineup.later_squares, -lineup.shift)),
        clash=moved(board, lineup.clash, -lineup.shift),
    )


def _overgrown(board: Bitboard, lineup: Lineup, case: Case) -> Case:
    """The copy fits, but not what the two blocks must then take in."""
    earlier = board.cells(lineup.needs.earlier)
    later = board.cells(lineup.needs.later)
    if lineup.fault is Fault.JOINS:
        copy = moved(board, lineup.needs.earlier, lineup.shift)
        return replace(
            case,
            shows=Shows.COPY_HAS_NO_ROOM,
            text=_("Joins too much"),
            shapes=_distinct(*case.shapes, earlier, copy),
            clash=copy - board.cells(lineup.pair.later_room),
        )
    if lineup.fault is Fault.TOUCHES:
        shapes = (*case.shapes, earlier, later)
        return replace(case, shows=Shows.BLOCKS_TOUCH, text=_("They touch"), shapes=shapes)
    shapes = (*case.shapes, later)
    return replace(case, shows=Shows.COPY_TOO_LARGE, text=_("Too large"), shapes=shapes)


def _fitting(board: Bitboard, lineup: Lineup, case: Case) -> Case:
    """With a ghost for each block that gains squares there."""
    core = lineup.pair.earlier.core
    shapes = list(case.shapes)
    if lineup.needs.later & ~lineup.later_squares:
        shapes.append(moved(board, core, lineup.shift))
    if lineup.needs.earlier & ~core:
        shapes.append(board.cells(lineup.needs.earlier))
    return replace(case, shapes=_distinct(*shapes))
