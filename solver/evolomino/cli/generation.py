"""The `generate` command."""

import secrets
from argparse import Namespace
from dataclasses import replace

from evolomino.budget import Reason
from evolomino.cli.output import Status, complain, deliver, drawn, progress_bar, say, say_json, warn
from evolomino.entry import Pack
from evolomino.errors import EvolominoError
from evolomino.formats import Format, write, write_link
from evolomino.generate import PAPER_SETTINGS, Generated, GeneratorSettings
from evolomino.generate.batch import Order, Outcome, generate_all


def run_generate(options: Namespace) -> int:
    suffix = options.output.suffix.lower().lstrip(".") if options.output else ""
    kind = suffix if suffix in (Format.EVOPACK, Format.EVOLOMINO, Format.PZPRV3) else Format.LINK
    if options.count > 1 and kind not in (Format.EVOPACK, Format.LINK):
        raise EvolominoError(f"A .{kind} file holds one puzzle. Use .evopack for several.")
    if options.quick:
        warn("Quick carving makes puzzles that can be solved, but are seldom unique.")
    settings = replace(
        PAPER_SETTINGS if options.paper_settings else GeneratorSettings(), unique=not options.quick
    )
    first = secrets.randbelow(10**9) if options.seed is None else options.seed
    rows, columns = options.size
    orders = [
        Order(
            rows,
            columns,
            seed,
            options.difficulty,
            settings,
            options.time_limit,
            options.style,
            options.symmetry,
        )
        for seed in range(first, first + options.count)
    ]
    made, status = [], Status.YES
    with progress_bar() as show:
        for index, outcome in enumerate(generate_all(orders, show)):
            status = max(status, _report(outcome, index, options.json))
            if isinstance(outcome.result, Generated):
                made.append(outcome.result.entry)
    if options.output and made:
        deliver(write(Pack(tuple(made)), kind).encode(), options.output, kind)
    return status


def _report(outcome: Outcome, index: int, as_json: bool) -> Status:
    order, result = outcome.order, outcome.result
    request = {"input": f"{order.columns}x{order.rows}", "index": index, "seed": order.seed}
    if not isinstance(result, Generated):
        complain(outcome.trouble)
        reason = result if isinstance(result, Reason) else None
        if as_json:
            say_json(request | {"error": outcome.trouble, "reason": reason})
        return Status.UNDECIDED if reason else Status.BAD_INPUT
    link = write_link(result.puzzle)
    if as_json:
        keys = {
            "link": link,
            "seconds": round(outcome.seconds, 6),
            "solutions": [result.puzzle.picture(result.solution)],
            "grade": result.grade,
            "rating": result.rating,
            "unique": result.unique,
            "minimal": result.minimal,
        }
        say_json(request | keys)
    else:
        clues = "clues minimal" if result.minimal else "clues not known to be minimal"
        facts = f"unique, {result.grade}, {clues}" if result.unique else "not known to be unique"
        say(f"seed {order.seed}: {facts}\n\n{drawn(result.puzzle)}\n\n{link}\n")
    return Status.YES
