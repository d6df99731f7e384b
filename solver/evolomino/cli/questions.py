"""The commands that answer a question about each puzzle."""

from argparse import Namespace
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import NamedTuple

from evolomino import advice, search
from evolomino.budget import Budget, Reason, StoppedError
from evolomino.cli.inputs import items
from evolomino.cli.output import Status, drawn, progress_bar, say, say_json, short_names
from evolomino.entry import Entry
from evolomino.formats import write_link
from evolomino.puzzle import Puzzle
from evolomino.rules import check
from evolomino.search import Result, Verdict


class Answer(NamedTuple):
    status: Status
    keys: Mapping[str, object]
    lines: list[str]
    """For people. The first follows the puzzle's name."""


def for_each_puzzle(ask: Callable[[Entry, Namespace], Answer]) -> Callable[[Namespace], int]:
    """Makes a command that asks this of each puzzle in its inputs, and prints the answers."""

    def run(options: Namespace) -> int:
        found = items(options.inputs)
        status = Status.YES
        if "time_limit" in options:
            search.warm_up()
        with progress_bar() as show:
            for done, (argument, index, label, content, warnings) in enumerate(found):
                show(done / len(found))
                place = {"input": argument, "index": index, "warnings": warnings}
                if not isinstance(content, Entry):
                    status = max(status, Status.BAD_INPUT)
                    if options.json:
                        say_json(place | {"error": str(content)})
                    continue
                clock = Budget()
                answer = ask(content, options)
                timing = {"seconds": round(clock.elapsed, 6), "link": write_link(content.puzzle)}
                status = max(status, answer.status)
                if options.json:
                    say_json({**place, **timing, **answer.keys})
                else:
                    say(f"{label}: " + "\n".join(answer.lines))
        return status

    return run


def status_of(verdict: Verdict) -> Status:
    if verdict == Verdict.UNDECIDED:
        return Status.UNDECIDED
    return Status.YES if verdict in (Verdict.SOLVED, Verdict.UNIQUE) else Status.NO


def headline(text: str, reason: Reason | None) -> str:
    return f"{text}. {reason.sentence}" if reason else text


def conflict_record(conflict: advice.Conflict) -> dict[str, object]:
    return {"message": conflict.message, "clues": sorted(conflict.clues), "arrows": conflict.arrows}


def _verdict_answer(ask: Callable[..., Result], puzzle: Puzzle, options: Namespace) -> Answer:
    result = ask(
        puzzle, time_limit=options.time_limit, model=options.model, backend=options.backend
    )
    keys = {
        "verdict": result.verdict,
        "solutions": [puzzle.picture(solution) for solution in result.solutions],
        "reason": result.reason,
        "seconds": round(result.seconds, 6),
    }
    lines = [headline(f"{result.verdict} ({result.seconds:.2f} s)", result.reason)]
    lines += [f"\n{drawn(puzzle, solution)}\n" for solution in result.solutions]
    if len(result.solutions) == 2:
        lines.append(
            f"The solutions differ at {short_names(result.solutions[0] ^ result.solutions[1])}."
        )
    return Answer(status_of(result.verdict), keys, lines)


@for_each_puzzle
def run_solve(entry: Entry, options: Namespace) -> Answer:
    return _verdict_answer(search.solve, entry.puzzle, options)


@for_each_puzzle
def run_verify(entry: Entry, options: Namespace) -> Answer:
    return _verdict_answer(search.verify, entry.puzzle, options)


@for_each_puzzle
def run_count(entry: Entry, options: Namespace) -> Answer:
    found = search.count(entry.puzzle, options.limit, time_limit=options.time_limit)
    text = f"{found.count} solution{'' if found.count == 1 else 's'}"
    return Answer(
        Status.YES if found.exact else Status.UNDECIDED,
        {"count": found.count, "exact": found.exact, "reason": found.reason},
        [headline(text if found.exact else f"at least {text}", found.reason)],
    )


@for_each_puzzle
def run_analyze(entry: Entry, options: Namespace) -> Answer:
    puzzle = entry.puzzle
    budget = Budget(options.time_limit)
    result = search.verify(puzzle, time_limit=budget.remaining)
    keys: dict[str, object] = {"verdict": result.verdict, "reason": result.reason}
    keys |= {"forced": None, "conflict": None, "redundant": [], "complete": False}
    lines = [headline(result.verdict, result.reason)]
    # The verdict stands, whatever time is left for the rest.
    with suppress(StoppedError):
        if result.verdict == Verdict.UNIQUE:
            keys["forced"] = puzzle.picture(result.solutions[0])
            lines.append(f"\n{drawn(puzzle, result.solutions[0])}\n")
            spare = advice.spare_clues(puzzle, time_limit=budget.remaining)
            keys |= {"redundant": sorted(spare.each), "complete": spare.complete}
            lines.append(f"Clues that can each go: {short_names(spare.each) or 'none found'}")
        elif result.solutions:
            keys["forced"] = advice.Forced(puzzle.givens, puzzle.shaded).picture(puzzle)
            if forced := advice.forced_cells(puzzle, time_limit=budget.remaining):
                keys |= {"forced": forced.picture(puzzle), "complete": forced.complete}
                open_cells = set(puzzle.cells()) - forced.squares - forced.dots
                lines.append(f"\n{drawn(puzzle, forced.squares, open_cells)}\n")
        elif not result.reason and (
            conflict := advice.find_conflict(puzzle, time_limit=budget.remaining)
        ):
            keys |= {"conflict": conflict_record(conflict), "complete": True}
            lines += [
                conflict.message,
                f"  Clues at fault: {short_names(conflict.clues) or 'none'}",
            ]
            lines += [
                f"  Arrow at fault: starts at {short_names(arrow[:1])}" for arrow in conflict.arrows
            ]
    if not keys["complete"]:
        lines.append("The analysis stopped early. What it shows is certain, but not complete.")
    return Answer(status_of(result.verdict), keys, lines)


@for_each_puzzle
def run_check(entry: Entry, options: Namespace) -> Answer:
    violations = check(entry.puzzle, entry.marks.squares, entry.marks.dots)
    listed = [
        {"rule": v.rule, "message": v.message, "cells": sorted(v.cells), "broken": v.broken}
        for v in violations
    ]
    lines = ["not solved" if violations else "solved"] + [
        f"  {'broken' if v.broken else 'unfinished'}: {v.message} ({short_names(v.cells)})"
        for v in violations
    ]
    keys: dict[str, object] = {"solved": not violations, "violations": listed}
    return Answer(Status.NO if violations else Status.YES, keys, lines)
