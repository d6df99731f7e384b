"""Runs the suites that are asked for, and writes their tables and plots to one folder."""

import os
import platform
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from functools import cache
from importlib.metadata import version
from pathlib import Path

from build_scripts.bench import answers, corpus, drafts, generator, hints, models, setting
from evolomino.budget import collect_less_often
from evolomino.errors import EvolominoError

_SUITES = (
    "models",
    "profile",
    "answers",
    "hints",
    "words",
    "generator",
    "setting",
    "scans",
    "window",
)


def parse_arguments() -> Namespace:
    parser = ArgumentParser(
        prog="dev.py bench", description="Measure Evolomino, and check every answer."
    )
    add = parser.add_argument
    add(
        "inputs",
        nargs="*",
        metavar="INPUT",
        help="folders, puzzle files, links, or .tsv lists with answers; default: generated puzzles",
    )
    add(
        "--suite",
        action="append",
        choices=_SUITES,
        help="may be repeated; default: models and profile",
    )
    add("--sizes", type=int, nargs="+", metavar="N", help="only boards of these widths")
    add(
        "--each",
        type=int,
        metavar="N",
        help=f"puzzles or seeds for each size (default: all given, or {corpus.DEFAULT_EACH})",
    )
    add("--time-limit", type=float, default=180, metavar="SECONDS", help="for each run")
    add("--output", type=Path, default=Path("bench-results"), metavar="FOLDER")
    return parser.parse_args()


def main() -> None:
    options = parse_arguments()
    collect_less_often()
    folder = options.output
    limit = options.time_limit

    @cache
    def cases() -> list[corpus.Case]:
        return corpus.gather(options.inputs, options.sizes, options.each)

    def measure_setting() -> str:
        if options.inputs:
            return setting.measure(cases())
        sizes = options.sizes or drafts.DEFAULT_SIZES
        return setting.measure(drafts.generated(sizes, options.each or corpus.DEFAULT_EACH))

    def measure_scans() -> str:
        # Loaded late, so that OpenCV stays out of the other suites' memory.
        from build_scripts.bench import scans

        return scans.measure(options.each or scans.DEFAULT_EACH)

    def measure_window() -> str:
        # Loaded late, so that Qt stays out of the other suites' memory.
        from build_scripts.bench import window

        return window.measure(options.each or corpus.DEFAULT_EACH)

    suites: dict[str, Callable[[], str]] = {
        "models": lambda: models.compare_models(cases(), limit, folder),
        "profile": lambda: models.compare_backends(cases(), limit, folder),
        "answers": lambda: answers.check_verdicts(cases(), limit),
        "hints": lambda: hints.measure_hints(cases()),
        "words": hints.measure_words,
        "generator": lambda: generator.measure(options.sizes, options.each or corpus.DEFAULT_EACH),
        "setting": measure_setting,
        "scans": measure_scans,
        "window": measure_window,
    }
    machine = (
        f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, "
        f"Python {platform.python_version()}, OR-Tools {version('ortools')}"
    )
    folder.mkdir(parents=True, exist_ok=True)
    for name in options.suite or ["models", "profile"]:
        report = f"## {name}\n\n{machine}\n\n{suites[name]()}\n"
        (folder / f"{name}.md").write_text(report, encoding="utf-8")
        print(report, flush=True)


if __name__ == "__main__":
    try:
        main()
    except EvolominoError as error:
        sys.exit(f"bench: {error}")
