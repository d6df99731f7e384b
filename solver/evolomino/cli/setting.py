"""The commands for a setter: `survey`, `finish`, `refill` and `reclue`."""

from argparse import Namespace
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from evolomino.advice import survey
from evolomino.budget import StoppedError
from evolomino.cli.inputs import seed_of
from evolomino.cli.output import Status, drawn, short_names
from evolomino.cli.questions import Answer, conflict_record, for_each_puzzle, headline
from evolomino.entry import Entry
from evolomino.errors import EvolominoError, ObstacleError
from evolomino.formats import write_link
from evolomino.generate import Proposal, finish_draft, reclue
from evolomino.generate.refill import refill
from evolomino.theme import Adds, Symmetry


@for_each_puzzle
def run_survey(entry: Entry, options: Namespace) -> Answer:
    puzzle = entry.puzzle
    found = survey(puzzle, time_limit=options.time_limit)
    conflict = found.conflict
    deduced = found.deduced
    keys = {
        "hopeless": found.hopeless,
        "waiting": sorted(found.waiting),
        "deduced": deduced.picture(puzzle) if deduced else None,
        "conflict": conflict_record(conflict) if conflict else None,
        "reason": found.reason,
    }
    if conflict:
        places = short_names(conflict.clues.union(arrow[0] for arrow in conflict.arrows))
        verdict = "hopeless: no added arrow or clue can give this draft a solution"
        return Answer(Status.NO, keys, [verdict, f"  {conflict.message} ({places})"])
    verdict = "undecided" if found.reason else "not hopeless: the survey found no contradiction"
    lines = [headline(verdict, found.reason)]
    if found.waiting:
        lines.append(f"  Givens that still need an arrow: {short_names(found.waiting)}")
    if deduced:
        open_cells = set(puzzle.cells()) - deduced.squares - deduced.dots
        lines.append(f"\n{drawn(puzzle, deduced.squares, open_cells)}\n")
    return Answer(Status.UNDECIDED if found.reason else Status.YES, keys, lines)


@for_each_puzzle
def run_finish(entry: Entry, options: Namespace) -> Answer:
    work = partial(finish_draft, entry.puzzle, entry.drawn or entry.marks)
    return _proposed(partial(work, grade=options.difficulty, style=options.style), entry, options)


@for_each_puzzle
def run_refill(entry: Entry, options: Namespace) -> Answer:
    work = partial(refill, entry.puzzle, options.region, entry.drawn or entry.marks)
    return _proposed(partial(work, grade=options.difficulty, style=options.style), entry, options)


@for_each_puzzle
def run_reclue(entry: Entry, options: Namespace) -> Answer:
    answer = _proposed(partial(reclue, entry.puzzle, options.difficulty), entry, options)
    is_missed = answer.keys["grade"] not in (None, options.difficulty)
    return answer._replace(status=Status.NO) if is_missed else answer


def _proposed(work: Callable[..., Proposal], entry: Entry, options: Namespace) -> Answer:
    seed = seed_of(options)
    theme = replace(
        entry.theme,
        symmetry=Symmetry(options.symmetry or entry.theme.symmetry),
        adds=Adds(options.add or entry.theme.adds),
    )
    keys: dict[str, object] = dict.fromkeys(
        ("result", "grade", "rating", "level", "obstacle", "reason")
    )
    keys |= {"solutions": [], "seed": seed, "split_chain": False}
    try:
        made = work(seed=seed, theme=theme, time_limit=options.time_limit)
    except StoppedError as stop:
        return Answer(
            Status.UNDECIDED, keys | {"reason": stop.reason}, [headline("undecided", stop.reason)]
        )
    except ObstacleError as error:
        obstacle = {"message": str(error), "cells": sorted(error.cells)}
        places = f" ({short_names(error.cells)})" if error.cells else ""
        return Answer(Status.NO, keys | {"obstacle": obstacle}, [f"no result. {error}{places}"])
    except EvolominoError as error:
        return Answer(Status.BAD_INPUT, keys | {"error": str(error)}, [str(error)])
    link = write_link(made.puzzle)
    keys |= {"result": link, "grade": made.grade, "rating": made.rating, "level": made.level}
    keys["solutions"] = [made.puzzle.picture(made.solution)]
    keys["split_chain"] = made.split_chain
    missed = ""
    if options.difficulty not in (None, made.grade):
        missed = f" (the nearest found to {options.difficulty})"
    lines = [f"unique, {made.grade}{missed}, rating {made.rating}, seed {seed}"]
    if made.split_chain:
        lines.append(
            "  Your blocks did not fit on one arrow, so the result puts them on several. "
            "To keep them together, leave room for an arrow between them."
        )
    return Answer(Status.YES, keys, [*lines, f"\n{drawn(made.puzzle, made.solution)}\n", link])
