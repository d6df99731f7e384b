"""All the techniques, by key."""

from evolomino.deduce.techniques import (
    anchors,
    copies,
    counting,
    crowding,
    growth,
    last_resorts,
    measures,
    neighbours,
    overlay,
    ownership,
    pencil_marks,
)

IN_ORDER_OF_TRYING = (
    *anchors.TECHNIQUES,
    *growth.TECHNIQUES,
    *copies.TECHNIQUES,
    *measures.TECHNIQUES,
    *neighbours.TECHNIQUES,
    *overlay.TECHNIQUES,
    *ownership.TECHNIQUES,
    *crowding.TECHNIQUES,
    *counting.TECHNIQUES,
    *pencil_marks.TECHNIQUES,
    *last_resorts.TECHNIQUES,
)
"""Of two findings that take the same effort, the one that is found first is used."""

TECHNIQUES = {
    each.key: each
    for each in sorted(IN_ORDER_OF_TRYING, key=lambda each: (each.grade.level, each.score))
}
"""From the simplest up."""
