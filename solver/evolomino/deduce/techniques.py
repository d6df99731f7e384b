"""The direct techniques, from the simplest up. To add one, write its function and list it here."""

from collections.abc import Iterator

from evolomino.deduce import anchors, reach, shapes, sizes
from evolomino.deduce.step import Grade
from evolomino.deduce.view import Finding, Technique, View
from evolomino.language import _

EASY, MEDIUM, HARD = Grade.EASY, Grade.MEDIUM, Grade.HARD

TECHNIQUES = (
    Technique("two-anchors", lambda: _("One square on an arrow"), EASY, anchors.two_anchors),
    Technique("two-blocks", lambda: _("Room for two blocks"), EASY, anchors.two_blocks),
    Technique("one-way-out", lambda: _("One way out"), EASY, reach.one_way_out),
    Technique("unreachable", lambda: _("Walled off"), EASY, reach.unreachable),
    Technique("complete-block", lambda: _("Complete block"), EASY, sizes.complete_block),
    Technique("must-grow", lambda: _("Must grow"), EASY, sizes.must_grow),
    Technique("copy-shape", lambda: _("Copy the shape"), EASY, shapes.copy_shape),
    Technique("only-owner", lambda: _("Only one arrow"), MEDIUM, reach.only_owner),
    Technique("bottleneck", lambda: _("Bottleneck"), MEDIUM, reach.bottleneck),
    Technique("different-owners", lambda: _("Kept apart"), MEDIUM, reach.different_owners),
    Technique("shape-fit", lambda: _("Every fit agrees"), MEDIUM, shapes.shape_fit),
    Technique("arrow-fit", lambda: _("Few ways to fill an arrow"), MEDIUM, shapes.arrow_fit),
    Technique("arrow-survey", lambda: _("Many ways to fill an arrow"), HARD, shapes.arrow_survey),
    Technique("shape-reach", lambda: _("Too far for any shape"), HARD, shapes.shape_reach),
    Technique("claimed-fit", lambda: _("Only one block can take it"), HARD, shapes.claimed_fit),
)


def findings(view: View, grade: Grade) -> Iterator[tuple[Technique, Finding]]:
    """All that the techniques up to `grade` see, the simplest first."""
    level = grade.level
    for technique in TECHNIQUES:
        if technique.grade.level <= level:
            for finding in technique.find(view):
                yield technique, finding
