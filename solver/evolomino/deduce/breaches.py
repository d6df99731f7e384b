"""The broken rules that end a "what if"."""

from collections.abc import Iterator

from evolomino.deduce.anchors import partners_on
from evolomino.deduce.shapes import surveyed_reach
from evolomino.deduce.view import Finding, View
from evolomino.language import _


def breaches(view: View) -> Iterator[Finding]:
    """The plainest first."""
    yield from _anchor_breaches(view)
    yield from _growth_breaches(view)


def _anchor_breaches(view: View) -> Iterator[Finding]:
    for anchor, block in view.blocks.items():
        if anchor not in view.reach or (block & view.domain.on_arrows).bit_count() > 1:
            yield Finding(_("The highlighted block has two squares on arrows."), block)
    for group, owners in view.strays.items():
        if not owners:
            yield Finding(_("The highlighted block can no longer reach an arrow."), group)
    for cells in map(view.mask, view.domain.arrows):
        if not any(partners_on(view, cells).values()):
            yield Finding(_("The highlighted arrow has no room for two blocks."), cells)


def _growth_breaches(view: View) -> Iterator[Finding]:
    for first, second, direct in view.successions:
        if direct and view.ways(first, second) == []:
            text = _("The dashed block can no longer be the highlighted one plus one square.")
            yield Finding(text, view.blocks[first], view.blocks[second])
    for arrow, survey in view.surveys.items():
        cells = view.mask(arrow)
        if not survey.ways or not all(survey.reach.get(a, 1) for a in arrow if a in view.blocks):
            text = _("The blocks of the highlighted arrow can no longer grow one square at a time.")
            yield Finding(text, cells, view.board.flood(cells & view.squares, view.squares))
    reach = surveyed_reach(view)
    for group, owners in view.strays.items():
        if not any(reach[anchor] & group for anchor in owners):
            text = _(
                "Whichever arrow the highlighted block joins, it gets a shape that the arrow has "
                "no room to match."
            )
            yield Finding(text, group, view.mask(owners))
