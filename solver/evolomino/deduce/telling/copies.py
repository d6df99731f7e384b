"""How a shape that was slid is shown: one ghost for each place, with what is wrong there."""

from collections.abc import Iterator
from dataclasses import replace
from enum import Enum, auto
from itertools import islice
from typing import NamedTuple

from evolomino.deduce.knowledge.blocks import Block, Measure
from evolomino.deduce.knowledge.chain import Chain
from evolomino.deduce.knowledge.lineups import Fault, Lineup, Pair, near_misses
from evolomino.deduce.techniques.finding import Evidence
from evolomino.deduce.telling.measures import amount, opening, said, wrong_sizes
from evolomino.deduce.telling.step import Case
from evolomino.geometry.bitboard import Bitboard, shifted, union
from evolomino.language import _
from evolomino.puzzle import Cells

_CASES_WITH_NEAR_MISSES = 3


class Outcome(Enum):
    NO_PLACE = auto()
    SQUARES = auto()
    DOTS = auto()
    SKIPPED = auto()
    LIMIT = auto()


class Sliding(NamedTuple):
    """A block's shape, tried in each place where its partner could hold it."""

    block: Block
    pairs: tuple[Pair, ...]
    """One for each arrow cell where the partner could be, the nearest first."""
    forwards: bool
    lineups: tuple[Lineup, ...]
    overlaid: bool = False
    wrong_sized: tuple[int, ...] = ()
    """The places where a block could not have the partner's size."""

    @property
    def standing(self) -> list[Lineup]:
        return [each for each in self.lineups if not each.fault]

    @property
    def area(self) -> int:
        return union(each.second_room if self.forwards else each.first_room for each in self.pairs)

    def partner_in(self, pair: Pair) -> Block:
        return pair.second if self.forwards else pair.first


def evidence_of(
    chain: Chain, sliding: Sliding, outcome: Outcome, about: Block, cells: int
) -> Evidence:
    board, block = chain.board, sliding.block
    cases = [_case(board, sliding, each) for each in sliding.lineups]
    if outcome == Outcome.DOTS and not sliding.overlaid:
        cases = [
            case if each.fault else _with_dots(board, each, about, cells, case)
            for each, case in zip(sliding.lineups, cases, strict=True)
        ]
    cases += wrong_sizes(chain, chain.blocks.index(block), list(sliding.wrong_sized))
    if len(cases) < 2 and block.core != block.bit:
        cases += islice(_near_misses(board, sliding), _CASES_WITH_NEAR_MISSES - len(cases))
    cases = [_traced(case, board, sliding) for case in cases]
    text = said(
        opening(block),
        _lead(sliding),
        _("The cases show all its places there.") if sliding.lineups else "",
        _("None takes a second arrow cell, or jumps the arrow.")
        * (len(sliding.pairs) > 1 and block.core != block.bit),
        _result(sliding, outcome, about),
    )
    partners = [sliding.partner_in(pair) for pair in sliding.pairs]
    clash = block.core if outcome == Outcome.NO_PLACE and about.known else 0
    return Evidence(text, block.core, sliding.area, cases, blocks=[block, *partners], clash=clash)


def _traced(case: Case, board: Bitboard, sliding: Sliding) -> Case:
    """With a line from the shape to its ghost, and a word on its arrow cell."""
    if not case.shapes:
        return case
    has_anchor = any(text == "●" for _cell, text in case.numbers)
    text = said(_("Take that block to be on ●.") if has_anchor else "", case.text)
    return replace(
        case, text=text, moves=((min(board.cells(sliding.block.core)), min(case.shapes[0])),)
    )


def _lead(sliding: Sliding) -> str:
    is_finished = sliding.block.room == sliding.block.core
    if not sliding.pairs[0].direct:
        if sliding.pairs[0].second.known:
            return _(
                "The block in the dashed area comes later, so it holds a copy of the highlighted "
                "shape."
            )
        return _(
            "A block on the bracketed cell would come later, so the dashed area would hold a copy "
            "of the highlighted shape."
        )
    if sliding.forwards and is_finished:
        return _(
            "The highlighted block is complete. The next block holds a copy of it in the dashed "
            "area, on or beside its arrow cell."
        )
    if sliding.forwards:
        return _("The next block holds a copy of the highlighted shape, in the dashed area.")
    if is_finished:
        return _(
            "The highlighted block is complete. The block before is the same less one square, on "
            "the arrow and in the dashed area."
        )
    return _(
        "The block before holds the highlighted shape, less at most one square, in the dashed area."
    )


def _result(sliding: Sliding, outcome: Outcome, about: Block) -> str:
    is_own, is_single = about is sliding.block, len(sliding.standing) == 1
    if outcome == Outcome.NO_PLACE:
        return (
            _("No place works.")
            if about.known
            else _("No place works, so the bracketed cell is empty.")
        )
    if outcome == Outcome.SQUARES:
        return (
            _("Only one place works, so the bracketed cells are squares.")
            if is_single
            else _("Every place that works has squares in the bracketed cells.")
        )
    if outcome == Outcome.SKIPPED:
        return _("No place that works uses a bracketed cell of the arrow, so those are empty.")
    if outcome == Outcome.DOTS:
        return _(
            "Wherever it lies, the other block could not match a bracketed cell. So those are "
            "empty."
        )
    if is_own:
        return _("So the highlighted block stays within the cells that are tinted in some case.")
    return _("So that block stays within the cells that are tinted in some case.")


def _moved(board: Bitboard, cells: int, shift: int) -> Cells:
    down, right = board.offset(shift)
    return frozenset((row + down, column + right) for row, column in board.cells(cells))


def _case(board: Bitboard, sliding: Sliding, lineup: Lineup) -> Case:
    pair, shift, fault = lineup.pair, lineup.shift, lineup.fault
    copy, back = (
        _moved(board, pair.first.core, shift),
        _moved(board, lineup.later or pair.second.core, -shift),
    )
    shape = copy if sliding.forwards else _moved(board, pair.second.core, -shift)
    anchor = board.cells(sliding.partner_in(pair).bit) if len(sliding.pairs) > 1 else frozenset()
    numbers = tuple((cell, "●") for cell in anchor)
    case = Case("", (shape,), board.cells(lineup.clash), numbers=numbers)
    if fault == Fault.STICKS_OUT:
        text = _("Lined up like this, the earlier block's squares have no room in the later block.")
        return replace(
            case,
            text=text,
            shapes=tuple(dict.fromkeys((shape, copy))),
            clash=copy - board.cells(pair.second_room),
        )
    if fault == Fault.TWO_EXTRA:
        if sliding.forwards and pair.first.room == pair.first.core:
            return replace(
                case,
                text=_(
                    "Here two squares or more, with any that the copy touches, lie outside the "
                    "copy."
                ),
            )
        text = _(
            "Lined up like this, two of the later block's squares have no room in the earlier "
            "block."
        )
        return replace(
            case,
            text=text,
            shapes=tuple(dict.fromkeys((shape, back))),
            clash=_moved(board, lineup.clash, -shift),
        )
    if fault in (Fault.JOINS, Fault.TOUCHES, Fault.TOO_LARGE):
        return _with_new_square(board, sliding, lineup, _overgrown(board, lineup, case))
    if sliding.overlaid:
        case = replace(case, area=board.cells(lineup.allows[0] | lineup.allows[1]))
    if fault == Fault.CUT_OFF:
        return replace(
            case,
            text=_(
                "Lined up like this, only the tinted cells are free in both blocks. They cannot "
                "be joined to the crossed squares."
            ),
        )
    if fault == Fault.TOO_SMALL:
        return replace(
            case,
            text=_(
                "Only the tinted cells are free in both places. They are too few for the size "
                "that was shown."
            ),
        )
    return _standing_case(board, sliding, lineup, case)


def _overgrown(board: Bitboard, lineup: Lineup, case: Case) -> Case:
    """The copy fits, but not what the two blocks must then take in."""
    pair, (first, second) = lineup.pair, map(board.cells, lineup.needs)
    if lineup.fault == Fault.JOINS:
        text = _(
            "The earlier block then takes in the squares that it touches. Its copy has no room "
            "on the crossed cells."
        )
        copy = _moved(board, lineup.needs[0], lineup.shift)
        shapes = tuple(dict.fromkeys((*case.shapes, first, copy)))
        return replace(case, text=text, shapes=shapes, clash=copy - board.cells(pair.second_room))
    if lineup.fault == Fault.TOUCHES:
        text = _("Lined up like this, the two blocks touch.")
        return replace(case, text=text, shapes=(*case.shapes, first, second))
    text = _("Lined up like this, the later block needs {needed}. It was shown to have {most}.")
    needed = amount(Measure.SIZE, False, len(second))
    most = amount(Measure.SIZE, True, pair.second.facts.most[Measure.SIZE])
    return replace(case, text=text.format(needed=needed, most=most), shapes=(*case.shapes, second))


def _with_new_square(board: Bitboard, sliding: Sliding, lineup: Lineup, case: Case) -> Case:
    if not lineup.added:
        return case
    text = _(
        "The earlier block has no room for +, so that is the new square, and both blocks "
        "have all the others."
    )
    added = board.cells(lineup.added)
    added |= frozenset() if sliding.forwards else _moved(board, lineup.added, -lineup.shift)
    numbers = (*case.numbers, *((cell, "+") for cell in sorted(added)))
    return replace(case, text=said(text, case.text), numbers=numbers)


def _standing_case(board: Bitboard, sliding: Sliding, lineup: Lineup, case: Case) -> Case:
    text = _("No clash here.")
    if sliding.overlaid:
        text = said(
            text,
            _(
                "A cell is tinted if it and its match in the other block are both free, or if it "
                "could be the new square."
            ),
        )
    first, second = lineup.needs
    shapes = [
        second & ~lineup.later and shifted(lineup.pair.first.core, lineup.shift),
        first & ~lineup.pair.first.core and first,
    ]
    shown = dict.fromkeys((*case.shapes, *(board.cells(each) for each in shapes if each)))
    return _with_new_square(board, sliding, lineup, replace(case, text=text, shapes=tuple(shown)))


def _with_dots(board: Bitboard, lineup: Lineup, about: Block, dots: int, case: Case) -> Case:
    """The same place, with the bracketed cells tried as squares."""
    if about.anchor == lineup.pair.first.anchor:
        text, shift = (
            _("No clash here. But the copy of a bracketed cell would have no room."),
            lineup.shift,
        )
    else:
        text = _(
            "No clash here, with + as the new square. But a bracketed cell would be a second new "
            "one: the earlier block has no room for its match."
        )
        text, shift = (
            text
            if lineup.added
            else _(
                "No clash here. But a bracketed cell would be a new square that does not touch "
                "the copy."
            ),
            -lineup.shift,
        )
    twins = _moved(board, dots, shift)
    shape = _moved(board, about.core & ~(lineup.added * (shift != lineup.shift)), shift) | twins
    return replace(
        case, text=text, shapes=tuple(dict.fromkeys((*case.shapes[:1], shape))), clash=twins
    )


def _near_misses(board: Bitboard, sliding: Sliding) -> Iterator[Case]:
    """The likeliest of the places that are not inside the area, for the reader who wonders."""
    pair, room = sliding.pairs[0], board.cells(sliding.area)
    for shift in near_misses(pair, sliding.forwards, [each.shift for each in sliding.lineups]):
        shape = _moved(board, sliding.block.core, shift if sliding.forwards else -shift)
        if len(outside := shape - room) > (not sliding.forwards):
            text = (
                _("Here it sticks out of the dashed area.")
                if sliding.forwards
                else _("Here two squares or more stick out of the dashed area.")
            )
            yield Case(text, (shape,), outside)
