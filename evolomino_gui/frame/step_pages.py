"""A step of reasoning, laid out as pages: one thing to look at on each."""

from collections.abc import Iterator
from dataclasses import replace
from string import digits
from typing import NamedTuple

from evolomino.deduce import Step
from evolomino.deduce.techniques.anchors import routine_dots_of
from evolomino.deduce.telling.step import Numbers
from evolomino.language import _
from evolomino.puzzle import Cell, Marks, Puzzle
from evolomino_gui.board.scene import Ghost, Overlay


class StepPage(NamedTuple):
    step: Step
    """The one whose technique is on this page."""
    text: str
    overlay: Overlay


def step_pages(step: Step, puzzle: Puzzle, marks: Marks) -> list[StepPage]:
    """Its premises, any "what if", and the step itself. `marks` are those that it starts from."""
    pages = list[StepPage]()
    ground = Overlay()
    for each in (*step.premises, step):
        pages += _chain_pages(each, puzzle, marks, ground)
        pages += _own_pages(each, _with_routine(ground, puzzle, marks))
        ground = _after(ground, each)
    return pages


def page_count(step: Step) -> int:
    own = 1 if len(step.cases) == 1 else 1 + len(step.cases)
    return own + sum(map(page_count, (*step.premises, *step.chain)))


def _after(ground: Overlay, step: Step) -> Overlay:
    """`ground` is what earlier pages have established. Add what `step` does."""
    supposed = ground.supposed.with_squares(step.squares).with_dots(step.dots)
    return replace(ground, supposed=supposed, owners=ground.owners + step.claims)


def _with_routine(ground: Overlay, puzzle: Puzzle, marks: Marks) -> Overlay:
    """Routine dots are drawn faintly, so that no step rests on anything unseen."""
    known = marks.with_squares(ground.supposed.squares).with_dots(ground.supposed.dots)
    return replace(ground, ghosts=Marks(dots=routine_dots_of(puzzle, known)))


def _own_pages(step: Step, ground: Overlay) -> Iterator[StepPage]:
    overlay = replace(
        ground,
        focus=step.focus,
        related=step.related,
        bracketed=step.squares | step.dots,
        numbers=_labels(step.numbers),
        owners=ground.owners + step.owners,
        tried=(Ghost(frozenset(), step.clash),) if step.clash else (),
    )
    if len(step.cases) != 1:
        outcome = overlay.ghosts.with_squares(step.squares).with_dots(step.dots)
        yield StepPage(step, step.text, replace(overlay, ghosts=outcome))
    count = sum(not case.is_remark for case in step.cases)
    number = 0
    for case in step.cases:
        if not case.is_remark:
            number += 1
        ghosts = [
            Ghost(shape, is_second=place > 0 and bool(case.moves))
            for place, shape in enumerate(case.shapes)
        ]
        shown = replace(
            overlay,
            tried=(*ghosts, Ghost(frozenset(), case.clash)),
            moves=case.moves,
            area=case.area,
            numbers=_labels(step.numbers + case.numbers),
        )
        heading = _("Case {number} of {count}:").format(number=number, count=count)
        caption = f"{heading} {case.text}" if count > 1 and not case.is_remark else case.text
        yield StepPage(step, f"{step.text}\n\n{caption}", shown)


def _chain_pages(step: Step, puzzle: Puzzle, marks: Marks, ground: Overlay) -> Iterator[StepPage]:
    """The supposition stays on the board and in the text, and its consequences are numbered."""
    if not step.chain:
        return
    first, *consequences = step.chain
    tags = {min(first.squares | first.dots | first.related): "?"}
    reminder = (
        _("Suppose: the cell marked ? is empty.")
        if first.dots
        else _("Suppose: the cell marked ? is a square.")
    )
    if first.related:
        reminder = _("Suppose: the cells marked ? are one block.")
        tags[min(first.focus)] = "?"
    ground = replace(_after(ground, first), tags=tags)
    yield from (
        page._replace(step=step) for page in _own_pages(first, _with_routine(ground, puzzle, marks))
    )
    for number, each in enumerate(consequences, 1):
        label = _("Failure:") if number == len(consequences) else f"{number}."
        lead = f"{reminder}\n{label} "
        ground = replace(
            ground, tags={**ground.tags, **dict.fromkeys(each.squares | each.dots, str(number))}
        )
        for page in _own_pages(each, _with_routine(ground, puzzle, marks)):
            yield page._replace(text=lead + page.text)
        ground = _after(ground, each)


def _labels(numbers: Numbers) -> dict[Cell, str]:
    """A line for each label, but only the first of each kind: `≤2` adds nothing to `≤1`."""
    kinds: dict[Cell, dict[str, str]] = {}
    for cell, text in numbers:
        kinds.setdefault(cell, {}).setdefault(text.rstrip(digits), text)
    return {cell: "\n".join(texts.values()) for cell, texts in kinds.items()}
