"""The commands that reason as a person does: `explain` and `hint`."""

from argparse import Namespace
from collections.abc import Iterable, Iterator

from evolomino.cli.output import Status, short_names
from evolomino.cli.questions import Answer, for_each_puzzle, headline, status_of
from evolomino.deduce import Case, Standing, Step, explain, hint
from evolomino.deduce.telling.step import CROSS, Name, Numbers
from evolomino.entry import Entry
from evolomino.puzzle import Cells, Puzzle

_INDENT = " " * 6


@for_each_puzzle
def run_explain(entry: Entry, options: Namespace) -> Answer:
    path = explain(entry.puzzle, time_limit=options.time_limit)
    keys = {
        "verdict": path.verdict,
        "grade": path.grade,
        "rating": path.rating,
        "level": path.level,
        "steps": [_record(step) for step in path.steps],
        "reason": path.reason,
    }
    graded = f"{path.grade}, rating {path.rating}"
    lines = [headline(graded if path.grade else f"no grade (verdict: {path.verdict})", path.reason)]
    for number, step in enumerate(path.steps, 1):
        lines.append(f"{number:4}. {step.name} ({'routine' if step.routine else step.grade})")
        lines += _lines(step, entry.puzzle, _INDENT)
    return Answer(Status.UNDECIDED if path.reason else status_of(path.verdict), keys, lines)


@for_each_puzzle
def run_hint(entry: Entry, options: Namespace) -> Answer:
    found = hint(entry.puzzle, entry.marks, time_limit=options.time_limit)
    keys = {
        "standing": found.standing,
        "mistakes": sorted(found.mistakes),
        "step": _record(found.step) if found.step else None,
        "why": _record(found.why) if found.why else None,
        "reason": found.reason,
    }
    lines = [headline(found.standing, found.reason)]
    if found.mistakes:
        lines.append(f"  Wrong marks: {short_names(found.mistakes)}")
    if step := found.step or found.why:
        lines += [f"  {step.name}", *_lines(step, entry.puzzle, _INDENT)]
    elif found.standing == Standing.RIGHT:
        lines.append("  No more squares are forced.")
    status = Status.YES if found.step or found.standing == Standing.SOLVED else Status.NO
    return Answer(Status.UNDECIDED if found.reason else status, keys, lines)


def _record(step: Step) -> dict[str, object]:
    names = ("squares", "dots", "focus", "related", "clash")
    return {
        "technique": step.technique,
        "summary": step.summary,
        "text": step.text,
        "names": [_name_record(name) for name in step.names],
        **{name: sorted(getattr(step, name)) for name in names},
        "routine": step.routine,
        "numbers": _labels(step.numbers),
        "cases": [_case_record(case) for case in step.cases],
        "chain": [_record(each) for each in step.chain],
        "premises": [_record(each) for each in step.premises],
    }


def _name_record(name: Name) -> dict[str, object]:
    return {"letter": name.letter, "cells": sorted(name.cells), "room": sorted(name.room)}


def _case_record(case: Case) -> dict[str, object]:
    return {
        "text": case.text,
        "shapes": [sorted(shape) for shape in case.shapes],
        "clash": sorted(case.clash),
        "area": sorted(case.area),
        "numbers": _labels(case.numbers),
    }


def _labels(numbers: Numbers) -> list[dict[str, object]]:
    return [{"cell": cell, "text": text} for cell, text in numbers]


def _lines(step: Step, puzzle: Puzzle, indent: str) -> Iterator[str]:
    for earlier in step.premises:
        yield from _lines(earlier, puzzle, indent)
    for consequence in step.chain:
        yield from _lines(consequence, puzzle, indent + "| ")
    yield indent + step.text
    parts = [("square", step.squares), ("empty", step.dots), (CROSS, step.crossed)]
    for name in step.names:
        parts += [(name.letter, name.cells), (f"room of {name.letter}", name.room - name.cells)]
    yield f"{indent}  {_named(parts, puzzle)}"
    for case in step.cases:
        if not case.plainly_fails(puzzle):
            parts = [*(("shape", shape) for shape in case.shapes), ("fails at", case.clash)]
            yield f"{indent}  - {case.text} ({_named(parts, puzzle)})"


def _named(parts: Iterable[tuple[str, Cells]], puzzle: Puzzle) -> str:
    """A shape that is tried may stick out of the board, where cells have no names."""
    on_board = ((name, frozenset(filter(puzzle.__contains__, cells))) for name, cells in parts)
    return "; ".join(f"{name}: {short_names(cells)}" for name, cells in on_board if cells)
