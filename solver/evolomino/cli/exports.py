"""The commands that write files: `convert` and `pack`."""

from argparse import Namespace
from importlib.metadata import entry_points
from pathlib import Path

from evolomino.budget import StoppedError
from evolomino.cli.inputs import gathered
from evolomino.cli.output import (
    PICTURES,
    Status,
    complain,
    deliver,
    is_file,
    progress_bar,
    say,
    warn,
)
from evolomino.entry import Pack
from evolomino.errors import EvolominoError, ObstacleError
from evolomino.formats import Format, loss_warning, write
from evolomino.formats.decoding import well_formed
from evolomino.publish.layout import Layout, Paper, Showing
from evolomino.publish.links import penpa_link
from evolomino.publish.verifying import DEFAULT_TIME_LIMIT, publish
from evolomino.publish.web import web_page

_HOLD_SEVERAL = (Format.LINK, Format.EVOPACK, "pdf", "html")


def run_pack(options: Namespace) -> int:
    pack, status = gathered(options.inputs)
    if not pack.entries:
        return Status.BAD_INPUT
    pack = Pack(
        pack.entries,
        well_formed(options.title or pack.title),
        well_formed(options.author or pack.author),
        well_formed(options.description or pack.description),
    )
    pack = _published(pack, options, with_solutions=options.solutions)
    deliver(write(pack, Format.EVOPACK).encode(), options.output, Format.EVOPACK)
    if is_file(options.output):
        puzzles = "puzzle" if len(pack.entries) == 1 else "puzzles"
        say(f"Wrote {len(pack.entries)} {puzzles} to {options.output}")
    return status


def run_convert(options: Namespace) -> int:
    pack, status = gathered(options.inputs)
    if not pack.entries:
        return Status.BAD_INPUT
    if options.to == "penpa":
        return max(status, _write_penpa_links(pack, options))
    if options.to in [*Format] and (loss := loss_warning(pack, options.to)):
        warn(loss)
    if options.to in _HOLD_SEVERAL or len(pack.entries) == 1:
        deliver(_converted(pack, options), options.output, options.to)
        return status
    if not is_file(options.output) and options.to != Format.PZPRV3:
        raise EvolominoError(
            f"There are {len(pack.entries)} puzzles, and a {options.to} file holds one. "
            "Give -o FILE to write numbered files."
        )
    for number, entry in enumerate(pack.entries, 1):
        path = _numbered(options.output, number, len(pack.entries))
        try:
            deliver(_converted(Pack((entry,)), options), path, options.to)
        except EvolominoError as error:
            complain(f"puzzle {number}: {error}")
            status = Status.BAD_INPUT
    return status


def _write_penpa_links(pack: Pack, options: Namespace) -> Status:
    links = []
    status = Status.YES
    for number, entry in enumerate(pack.entries, 1):
        try:
            links.append(penpa_link(entry, time_limit=_limit(options)) + "\n")
        except ObstacleError as error:
            complain(f"puzzle {number}: {error}")
            status = max(status, Status.BAD_INPUT)
        except StoppedError as stop:
            complain(f"puzzle {number}: {stop.reason.sentence}")
            status = Status.UNDECIDED
    if links:
        deliver("".join(links).encode(), options.output, "penpa")
    return status


def _limit(options: Namespace) -> float:
    return DEFAULT_TIME_LIMIT if options.time_limit is None else float(options.time_limit)


def _numbered(path: Path | None, number: int, count: int) -> Path | None:
    if not is_file(path):
        return None
    return path.parent / f"{path.stem}-{number:0{len(str(count))}}{path.suffix}"


def _converted(pack: Pack, options: Namespace) -> bytes:
    if options.to == "html":
        pack = _published(pack, options, with_solutions=options.solutions)
        return web_page(pack, solutions=options.solutions).encode()
    if options.to not in PICTURES:
        return write(pack, options.to).encode()
    layout = Layout(
        Showing(options.show),
        options.pixels,
        Paper(options.paper),
        options.per_page or (1 if len(pack.entries) == 1 else Layout.per_page),
        not options.no_solutions,
        options.save_ink,
    )
    if options.to == "pdf" or layout.showing == Showing.SOLUTION:
        pack = _published(pack, options, with_solutions=True)
    (renderer,) = entry_points(group="evolomino.renderers", name="qt")
    return bytes(renderer.load()(pack, options.to, layout, warn))


def _published(pack: Pack, options: Namespace, *, with_solutions: bool) -> Pack:
    with progress_bar() as show:
        publication = publish(
            pack, with_solutions=with_solutions, time_limit=_limit(options), progress=show
        )
    for warning in publication.warnings:
        warn(warning)
    return publication.pack
