"""Sentences and labels about measures, which several techniques share."""

from evolomino.deduce.knowledge.blocks import NO_BOUND, Block, Measure, measured
from evolomino.deduce.knowledge.chain import Bound, Chain
from evolomino.deduce.techniques.finding import Evidence
from evolomino.deduce.telling.step import Case
from evolomino.geometry.bitboard import Bitboard, union
from evolomino.language import _, ngettext

_SIGNS = ("", "↕", "↔")


def amount(measure: Measure, is_most: bool, value: int) -> str:
    if measure == Measure.SIZE:
        most = ngettext("at most {n} square", "at most {n} squares", value)
        least = ngettext("at least {n} square", "at least {n} squares", value)
    elif measure == Measure.HEIGHT:
        most, least = _("a height of at most {n}"), _("a height of at least {n}")
    else:
        most, least = _("a width of at most {n}"), _("a width of at least {n}")
    return (most if is_most else least).format(n=value)


def label(measure: Measure, is_most: bool, value: int) -> str:
    return f"{_SIGNS[measure]}{'≤' if is_most else '≥'}{value}"


def remembered(board: Bitboard, block: Block) -> list[tuple[int, str]]:
    """Labels for the bounds that were proved for a block."""
    facts = block.facts
    bounds = [
        (m, False, facts.least[m])
        for m in Measure
        if facts.least[m] > measured(board, block.core, m)
    ]
    bounds += [(m, True, facts.most[m]) for m in Measure if facts.most[m] < NO_BOUND]
    return [(block.anchor, label(*bound)) for bound in bounds]


def said(*sentences: str) -> str:
    return (
        _("{first} {second}").format(first=sentences[0], second=said(*sentences[1:])).strip()
        if sentences
        else ""
    )


def opening(block: Block) -> str:
    return "" if block.known else _("Picture a block on the highlighted arrow cell.")


def closing(block: Block) -> str:
    """For a block that cannot be."""
    return _("That cannot be.") if block.known else _("So the bracketed cell is empty.")


def ghost(board: Bitboard, text: str, shape: int, clash: int = 0) -> Case:
    return Case(text, (board.cells(shape),), board.cells(clash))


def remark(board: Bitboard, text: str, *, shape: int = 0, area: int = 0) -> Case:
    return Case(text, (board.cells(shape),) * bool(shape), area=board.cells(area), is_remark=True)


def wrong_sizes(chain: Chain, place: int, wrong: list[int]) -> list[Case]:
    """The one case for all the arrow cells where a block could not be this one's neighbour."""
    board, numbers = chain.board, []
    for other in wrong:
        step = 1 if other > place else -1
        is_small = (
            chain.own(other, Measure.SIZE, True).value
            < chain.own(place, Measure.SIZE, False).value + step
        )
        for each, is_most in ((other, is_small), (place, not is_small)):
            numbers.append(
                (
                    board.cell(chain.blocks[each].anchor),
                    label(*chain.own(each, Measure.SIZE, is_most)[:3]),
                )
            )
    rooms = union(chain.blocks[other].room for other in wrong)
    cells = board.cells(sum(chain.blocks[other].bit for other in wrong))
    text = _(
        "A block on a crossed cell could not differ from the highlighted one by one square. The "
        "numbers give the sizes, and the tint its room."
    )
    return (
        [Case(text, clash=cells, area=board.cells(rooms), numbers=tuple(dict.fromkeys(numbers)))]
        if wrong
        else []
    )


def grounds(chain: Chain, place: int, bound: Bound) -> Evidence:
    """Why the block at `place`, which is highlighted, has this bound."""
    block, ours = chain.blocks[place], amount(*bound[:3])
    numbers = [(block.anchor, label(*bound[:3]))]
    if bound.witness is None:
        text, cases = _own_grounds(chain, place, bound)
        return Evidence(text.format(amount=ours), block.core, 0, cases, numbers, [block])
    other, theirs = (
        chain.blocks[bound.witness],
        bound._replace(value=chain.beside(place, bound.witness, *bound[:2])),
    )
    related, cases = other.core, []
    room = chain.room_beside(place, bound.witness)
    seen = (
        measured(chain.board, room, bound.measure)
        if bound.is_most
        else chain.seen(bound.witness, bound.measure, False)
    )
    if theirs.value != seen:
        first = _("The dashed block was shown to have {amount}.")
    elif bound.is_most:
        first, related = (
            _("The block in the dashed area cannot leave it, so it has {amount}."),
            room,
        )
    else:
        first = _("The dashed block has {amount}.")
        cases += _joining(chain, bound.witness, bound.measure)
    second = _order(chain, place, bound)
    if not _is_sure_gain(place, bound) and bound.places > 1:
        between = chain.most_between(place, bound.witness)
        text = ngettext(
            "At most {n} block fits between them.",
            "At most {n} blocks fit between them.",
            len(between),
        )
        shapes = tuple(chain.board.cells(chain.blocks[each].bit) for each in between)
        cases.append(Case(text.format(n=len(between)), shapes, is_remark=True))
    text = said(
        first.format(amount=amount(*theirs[:3])), second.format(n=bound.places, amount=ours)
    )
    numbers.append((other.anchor, label(*theirs[:3])))
    return Evidence(
        text,
        block.core,
        related,
        cases,
        numbers,
        [block, other],
        is_room=bound.is_most and theirs.value == seen,
    )


def _is_sure_gain(place: int, bound: Bound) -> bool:
    return bound.witness is not None and (bound.witness < place) != bound.is_most


def _order(chain: Chain, place: int, bound: Bound) -> str:
    is_earlier = bound.witness is not None and bound.witness < place
    if _is_sure_gain(place, bound):
        if bound.places == 1 or bound.measure != Measure.SIZE:
            earlier = _("It comes earlier on the arrow, so the highlighted block has {amount}.")
            later = _("It comes later on the arrow, so the highlighted block has {amount}.")
        else:
            earlier = _("It comes {n} or more blocks earlier, so the highlighted one has {amount}.")
            later = _("It comes {n} or more blocks later, so the highlighted one has {amount}.")
    elif bound.places == 1:
        earlier = _("It comes just before the highlighted block, which therefore has {amount}.")
        later = _("It comes just after the highlighted block, which therefore has {amount}.")
    else:
        earlier = _("It comes at most {n} blocks earlier, so the highlighted one has {amount}.")
        later = _("It comes at most {n} blocks later, so the highlighted one has {amount}.")
    return earlier if is_earlier else later


def _own_grounds(chain: Chain, place: int, bound: Bound) -> tuple[str, list[Case]]:
    if bound.value != chain.seen(place, bound.measure, bound.is_most):
        return _("The highlighted block was shown to have {amount}."), []
    if bound.is_most:
        case = remark(
            chain.board,
            _("The tinted cells are all the room that it has."),
            area=chain.blocks[place].room,
        )
        return _("Its room gives the highlighted block {amount}."), [case]
    return _("The highlighted block has {amount}."), _joining(chain, place, bound.measure)


def _joining(chain: Chain, place: int, measure: Measure) -> list[Case]:
    if measure != Measure.SIZE or not (gap := chain.gaps[place]):
        return []
    text = _("The ghost shows a shortest way to join up that block's squares. It takes {n} more.")
    return [
        remark(chain.board, text.format(n=gap.bit_count()), shape=gap | chain.blocks[place].core)
    ]
