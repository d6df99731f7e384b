"""A step of reasoning, laid out as pages for the inspector."""

from dataclasses import replace

from evolomino.deduce import Step
from evolomino.puzzle import NO_MARKS, Marks
from evolomino_gui.board.scene import Overlay


def step_pages(step: Step) -> list[tuple[str, Overlay]]:
    """Text and overlay for each link of a "what if", and last for the step itself."""
    pages, supposed = [], NO_MARKS
    for link in step.chain:
        supposed = link.applied_to(supposed)
        pages.append((link.text, replace(_pointing_at(link), supposed=supposed)))
    conclusion = replace(_pointing_at(step), supposed=Marks(step.squares, step.dots))
    if step.chain:
        conclusion = replace(conclusion, focus=frozenset())
    return [*pages, (step.text, conclusion)]


def _pointing_at(step: Step) -> Overlay:
    return Overlay(focus=step.focus, related=step.related, ringed=step.squares | step.dots)
