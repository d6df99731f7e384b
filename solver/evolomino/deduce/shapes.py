"""Techniques that fit shapes: each block holds a copy of the block before."""

from collections.abc import Iterator

from evolomino.deduce.view import Finding, Survey, View
from evolomino.geometry.bitboard import union
from evolomino.geometry.domain import Fit, Path
from evolomino.geometry.fits import required_cells
from evolomino.language import _, ngettext

_FEW_WAYS = 5


def copy_shape(view: View) -> Iterator[Finding]:
    for ways in _fits(view):
        if len(ways) == 1:
            yield from _agreed_by(view, ways, _("They can line up in only one way."))


def shape_fit(view: View) -> Iterator[Finding]:
    for ways in _fits(view):
        if len(ways) > 1:
            lead = _("They can line up in {count} ways, and all of them agree.")
            yield from _agreed_by(view, ways, lead.format(count=len(ways)))


def _fits(view: View) -> Iterator[list[Fit]]:
    for first, second, direct in view.successions:
        unfinished = (view.reach[first] | view.reach[second]) & view.open
        if direct and unfinished and (ways := view.ways(first, second)):
            yield ways


def _agreed_by(view: View, ways: list[Fit], lead: str) -> Iterator[Finding]:
    before, after = view.blocks[ways[0].source], view.blocks[ways[0].target]
    in_first = in_second = view.open
    outside_first, outside_second = view.exits(before), view.exits(after)
    for way in ways:
        first, second = required_cells(view.domain, way)
        in_first, in_second = in_first & first, in_second & second
        outside_first, outside_second = outside_first & ~way.before, outside_second & ~way.after
    rule = _("The dashed block must end up as the highlighted one plus one square. {lead} {result}")
    for result, squares, dots in (
        (
            _("The copy of the highlighted shape puts a square in each bracketed cell."),
            in_second,
            0,
        ),
        (
            _("To match the dashed block, the highlighted one needs each bracketed cell."),
            in_first,
            0,
        ),
        (
            _(
                "If the highlighted block took a bracketed cell, its copy would "
                "not fit. So each is "
                "empty."
            ),
            0,
            outside_first,
        ),
        (
            _(
                "If the dashed block took a bracketed cell, it would have a "
                "square too many. So each "
                "is empty."
            ),
            0,
            outside_second,
        ),
    ):
        if squares or dots:
            yield Finding(rule.format(lead=lead, result=result), before, after, squares, dots)


def arrow_fit(view: View) -> Iterator[Finding]:
    for arrow, survey in view.surveys.items():
        if 0 < survey.ways <= _FEW_WAYS:
            yield from _surveyed(view, arrow, survey)


def arrow_survey(view: View) -> Iterator[Finding]:
    for arrow, survey in view.surveys.items():
        if survey.ways > _FEW_WAYS:
            yield from _surveyed(view, arrow, survey)


def _surveyed(view: View, arrow: Path, survey: Survey) -> Iterator[Finding]:
    cells = view.mask(arrow)
    if dots := view.mask(anchor for anchor, room in survey.reach.items() if not room):
        text = ngettext(
            "Try a block on the bracketed cell of the highlighted arrow. No block before or after "
            "it could match its shape with one square's difference, so the cell is empty.",
            "Try a block on a bracketed cell of the highlighted arrow. No block before or after "
            "it could match its shape with one square's difference, so those cells are empty.",
            dots.bit_count(),
        )
        if not dots & view.squares:
            yield Finding(text, cells, dots=dots)
    if survey.squares:
        text = _(
            "Try each place for the blocks of the highlighted arrow, so that each is the one "
            "before plus a square. All the ways that fit put a square in each bracketed cell."
        )
        yield Finding(
            text, cells, view.board.flood(cells & view.squares, view.squares), survey.squares
        )
    for anchor, room in survey.reach.items():
        if anchor in view.blocks and room and (dots := view.exits(view.blocks[anchor]) & ~room):
            text = _(
                "If the dashed block took a bracketed cell, no block before or after it on the "
                "highlighted arrow could match its shape. So each bracketed cell is empty."
            )
            yield Finding(text, cells, view.blocks[anchor], dots=dots)


def shape_reach(view: View) -> Iterator[Finding]:
    reach = surveyed_reach(view)
    for group in view.strays:
        owners = [anchor for anchor, room in reach.items() if room & group]
        if len(owners) == 1 and (anchor := 1 << owners[0]) & view.open:
            text = _(
                "The highlighted block needs a square on an arrow. Joined to any arrow cell but "
                "the bracketed one, it would have a shape that its arrow cannot match."
            )
            yield Finding(text, group, squares=anchor)
        goals = view.mask(owners)
        if passes := view.passes(group, goals, union(reach[anchor] for anchor in owners)):
            text = _(
                "The highlighted block must join a dashed arrow cell, in a shape that the arrow "
                "has room to match. Every such shape has a square in each bracketed cell."
            )
            yield Finding(text, group, goals, squares=passes)
    for dots in view.board.components(view.open & ~union(reach.values())):
        text = _(
            "A block that stretched from a highlighted arrow cell to a bracketed cell would have a "
            "shape that its arrow has no room to match. So each bracketed cell is empty."
        )
        owners = [anchor for anchor, room in view.reach.items() if room & dots]
        yield Finding(text, view.mask(owners) or dots, dots=dots)


def claimed_fit(view: View) -> Iterator[Finding]:
    for anchor, group, survey in claims(view):
        if not survey.reach[anchor]:
            continue
        dots = view.mask(cell for cell, room in survey.reach.items() if not room)
        for cell in survey.reach.keys() & view.blocks.keys():
            dots |= view.exits(view.blocks[cell]) & ~survey.reach[cell]
        squares = survey.squares | view.passes(group, 1 << anchor, survey.reach[anchor])
        rule = _(
            "Only the dashed block can take in the highlighted squares. Try each shape that does, "
            "and that the other blocks of its arrow can match. {result}"
        )
        for result, found in (
            (_("Each bracketed cell is a square every time."), Finding("", 0, squares=squares)),
            (_("Each bracketed cell is empty every time."), Finding("", 0, dots=dots & view.open)),
        ):
            if found.squares or found.dots:
                text = rule.format(result=result)
                yield found._replace(text=text, focus=group, related=view.blocks[anchor])


def claims(view: View) -> Iterator[tuple[int, int, Survey]]:
    """Each block that alone can take in some squares, and its arrow surveyed with that known."""
    reach = surveyed_reach(view)
    claimed: dict[int, int] = {}
    for group, owners in view.strays.items():
        fitting = [anchor for anchor in owners if reach[anchor] & group]
        if len(fitting) == 1 and fitting[0] in view.blocks:
            claimed[fitting[0]] = claimed.get(fitting[0], 0) | group
    for arrow in view.surveys:
        for anchor in arrow:
            if anchor in claimed and (
                survey := view.claiming(anchor, claimed[anchor]).survey(arrow)
            ):
                yield anchor, claimed[anchor], survey


def surveyed_reach(view: View) -> dict[int, int]:
    """Each anchor's reach, less the cells that no fitting shape uses."""
    reach = dict(view.reach)
    for survey in view.surveys.values():
        reach |= survey.reach
    return reach
