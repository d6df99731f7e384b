"""The `generate` command."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from evolomino.budget import Budget, Reason, StoppedError
from evolomino.cli.inputs import seed_of
from evolomino.cli.output import Status, complain, deliver, drawn, progress_bar, say, say_json, warn
from evolomino.entry import Pack
from evolomino.errors import EvolominoError
from evolomino.formats import Format, write, write_link
from evolomino.generate import PAPER_SETTINGS, Generated, GeneratorSettings
from evolomino.generate.batch import Outcome, generate_all
from evolomino.generate.order import Order
from evolomino.generate.results import rating_within


def run_generate(options: Namespace) -> int:
    kind = _output_format(options.output)
    if options.count > 1 and kind not in (Format.EVOPACK, Format.LINK):
        raise EvolominoError(f"A .{kind} file holds one puzzle. Use .evopack for several.")
    if options.quick:
        warn("With --quick, each puzzle has a solution, but seldom only one.")
    made = []
    status = Status.YES
    with progress_bar() as show:
        for index, outcome in enumerate(generate_all(_orders(options), show)):
            status = max(status, _report(outcome, index, options.json))
            if isinstance(outcome.result, Generated):
                made.append(outcome.result.entry)
    if options.output and made:
        deliver(write(Pack(tuple(made)), kind).encode(), options.output, kind)
    return status


def _output_format(path: Path | None) -> str:
    suffix = path.suffix.lower().lstrip(".") if path else ""
    return suffix if suffix in (Format.EVOPACK, Format.EVOLOMINO, Format.PZPRV3) else Format.LINK


def _orders(options: Namespace) -> list[Order]:
    rows, columns = options.size
    settings = PAPER_SETTINGS if options.paper_settings else GeneratorSettings()
    first = Order(
        rows,
        columns,
        seed=seed_of(options),
        grade=options.difficulty,
        settings=replace(settings, unique=not options.quick),
        time_limit=options.time_limit,
        style=options.style,
        symmetry=options.symmetry,
    )
    return [first._replace(seed=first.seed + number) for number in range(options.count)]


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
            **_rating_keys(result, outcome),
            "unique": result.unique,
            "minimal": result.minimal,
        }
        say_json(request | keys)
    else:
        clues = "needs every clue" if result.minimal else "may have spare clues"
        facts = f"unique, {result.grade}, {clues}" if result.unique else "may not be unique"
        say(f"seed {order.seed}: {facts}\n\n{drawn(result.puzzle)}\n\n{link}\n")
    return Status.YES


def _rating_keys(made: Generated, outcome: Outcome) -> dict[str, object]:
    """A rating can take far longer than its puzzle did. It gets what is left of the time limit."""
    limit = outcome.order.time_limit
    budget = Budget(None if limit is None else limit - outcome.seconds)
    try:
        effort, level = rating_within(made, budget) or (None, None)
    except StoppedError as stop:
        warn(f"Seed {made.seed} has no rating. {stop.reason.sentence}")
        return {"rating": None, "level": None, "rating_reason": stop.reason}
    return {"rating": effort, "level": level, "rating_reason": None}
