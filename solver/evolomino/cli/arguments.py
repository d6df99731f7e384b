"""The commands and their flags."""

import glob
import os
import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Sequence
from importlib.metadata import version
from itertools import product
from pathlib import Path

from evolomino.cli import exports, generation, questions, reasoning, scanning, setting
from evolomino.cli.output import PICTURES
from evolomino.deduce import Grade
from evolomino.formats import Format
from evolomino.formats.limits import MAX_PUZZLES
from evolomino.generate.styles import Style
from evolomino.publish.layout import (
    LARGEST_PICTURE,
    PUZZLES_A_PAGE,
    SMALLEST_PICTURE,
    Layout,
    Paper,
    Showing,
)
from evolomino.puzzle import MAX_SIDE, Cells
from evolomino.search import Backend, Model
from evolomino.search.questions import DEFAULT_COUNT_LIMIT
from evolomino.theme import Adds, Symmetry

_INPUT_HELP = "a link, a puzzle or pack file, a picture, or - for standard input"
_PICTURE_HELP = "a PNG, JPEG or WebP file, or - for standard input"
# Anything longer is the text of a puzzle, not the name of a file.
_LONGEST_WINDOWS_PATH = 260
_EPILOG = "Exit status: 0 yes, 1 a definite no, 2 bad input or usage, 3 undecided."


def parse_arguments(arguments: Sequence[str] | None) -> Namespace:
    parser = _build_parser()
    # argparse stops taking inputs at the first flag after one.
    options, rest = parser.parse_known_args(arguments)
    if rest and ("inputs" not in options or any(re.match("-.", word) for word in rest)):
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if rest:
        options.inputs += rest
    if "inputs" in options and os.name == "nt":
        options.inputs = [name for argument in options.inputs for name in expanded(argument)]
    return options


def expanded(argument: str) -> list[str]:
    """The files that a pattern names. On Windows the shell leaves that to the program."""
    is_pattern = (
        re.search("[*?]", argument)
        and "://" not in argument
        and len(argument) < _LONGEST_WINDOWS_PATH
    )
    names = glob.glob(argument.replace("[", "[[]")) if is_pattern else []  # noqa: PTH207
    return sorted(names) or [argument]


def _build_parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="evolomino", description="Solve, check and make Evolomino puzzles.", epilog=_EPILOG
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {version('evolomino')}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)

    def command(name: str, summary: str, run: Callable[[Namespace], int]) -> ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.set_defaults(run=run)
        if name == "scan":
            added.add_argument("inputs", nargs="+", metavar="PICTURE", help=_PICTURE_HELP)
        elif name != "generate":
            added.add_argument("inputs", nargs="+", metavar="INPUT", help=_INPUT_HELP)
        if name not in ("convert", "pack"):
            added.add_argument(
                "--json", action="store_true", help="print one line of JSON for each puzzle"
            )
        if name != "check":
            added.add_argument(
                "--time-limit",
                type=_seconds,
                metavar="SECONDS",
                help="the most time for each puzzle",
            )
        return added

    _model_flags(command("solve", "find a solution", questions.run_solve))
    _model_flags(command("verify", "tell whether the solution is unique", questions.run_verify))
    command("count", "count the solutions", questions.run_count).add_argument(
        "--limit",
        type=_number(1, 10**9),
        default=DEFAULT_COUNT_LIMIT,
        metavar="N",
        help="stop at this many solutions (default: %(default)s)",
    )
    command(
        "analyze",
        "show the forced cells, the spare clues, or why there is no solution",
        questions.run_analyze,
    )
    command("check", "check the player's marks against the rules", questions.run_check)
    command("explain", "print a solving path, a rating and a grade", reasoning.run_explain)
    command("hint", "give the next step from the marks in the input", reasoning.run_hint)
    _generate_flags(command("generate", "make new puzzles", generation.run_generate))
    command("survey", "tell what a half-drawn board lacks", setting.run_survey)
    _finish_flags(command("finish", "fill in a draft as a unique puzzle", setting.run_finish))
    _refill_flags(command("refill", "redraw the arrows and blocks in a region", setting.run_refill))
    reclue = command(
        "reclue", "change the clues to make a puzzle easier or harder", setting.run_reclue
    )
    _setting_flags(reclue, needs_grade=True)
    command("scan", "read a puzzle from a screenshot or a photo", scanning.run_scan)
    _convert_flags(command("convert", "write another format or a picture", exports.run_convert))
    _pack_flags(command("pack", "verify puzzles and export them as a pack", exports.run_pack))
    return parser


def _model_flags(parser: ArgumentParser) -> None:
    parser.add_argument("--model", choices=[*map(str, Model)], default=Model.COMPACT)
    parser.add_argument(
        "--backend",
        choices=[*map(str, Backend)],
        default=Backend.CP_SAT,
        help="the solver for --model paper",
    )


def _generate_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument
    add("--size", type=_size, required=True, metavar="WxH", help="such as 10x10")
    add("--seed", type=int, metavar="N", help="the first puzzle's seed; later seeds count up")
    add("--count", type=_number(1, MAX_PUZZLES), default=1, metavar="N")
    add("--difficulty", choices=[*map(str, Grade)])
    add("--style", choices=[*map(str, Style)], help="default: classic")
    add(
        "--symmetry",
        choices=[*map(str, Symmetry)],
        default=Symmetry.NONE,
        help="the symmetry of the shading",
    )
    add("--paper-settings", action="store_true", help="use the paper's Algorithm 1 unchanged")
    add(
        "--quick",
        action="store_true",
        help="use the paper's quick carving: the puzzles are NOT unique",
    )
    add(
        "-o",
        "--output",
        type=Path,
        metavar="FILE",
        help="write an .evopack, .evolomino or .pzprv3; any other name gets links",
    )


def _setting_flags(parser: ArgumentParser, *, needs_grade: bool = False) -> None:
    parser.add_argument("--difficulty", choices=[*map(str, Grade)], required=needs_grade)
    parser.add_argument("--seed", type=int, metavar="N")
    parser.add_argument("--symmetry", choices=[*map(str, Symmetry)], help="default: the file's")
    parser.add_argument(
        "--add", choices=[*map(str, Adds)], help="the clues to add (default: the file's, or both)"
    )


def _finish_flags(parser: ArgumentParser) -> None:
    _setting_flags(parser)
    parser.add_argument("--style", choices=[*map(str, Style)], help="default: classic")


def _refill_flags(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--region",
        type=_region,
        required=True,
        metavar="CORNER:CORNER",
        help="such as r12c1:r17c7, counting from 1",
    )
    _finish_flags(parser)


def _convert_flags(parser: ArgumentParser) -> None:
    add, default = parser.add_argument, Layout()
    pixels = _number(SMALLEST_PICTURE, LARGEST_PICTURE)
    add("--to", required=True, choices=[*map(str, Format), *PICTURES, "html", "penpa"])
    add("-o", "--output", type=Path, metavar="FILE", help="default: standard output")
    add(
        "--show",
        choices=[*map(str, Showing)],
        default=default.showing,
        help="what an svg or png shows",
    )
    add("--pixels", type=pixels, default=default.pixels, metavar="N", help="an image's longer side")
    add("--paper", choices=[*map(str, Paper)], default=default.paper, help="a pdf's paper size")
    add("--per-page", type=int, choices=PUZZLES_A_PAGE, help="the most puzzles on a pdf's page")
    add("--no-solutions", action="store_true", help="leave the solutions out of a pdf")
    add("--solutions", action="store_true", help="put the solutions in an html page")
    add("--save-ink", action="store_true", help="hatch the shading, in a pdf or an image")


def _pack_flags(parser: ArgumentParser) -> None:
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="FILE")
    parser.add_argument("--solutions", action="store_true", help="include the solutions")
    for name in ("title", "author", "description"):
        parser.add_argument(f"--{name}", metavar="TEXT")


def _seconds(text: str) -> float:
    try:
        if (seconds := float(text)) >= 0:
            return seconds
    except ValueError:
        pass
    raise ArgumentTypeError(f"{text!r} is not a number of seconds")


def _number(lowest: int, highest: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not re.fullmatch(r"\d{1,12}", text) or not lowest <= int(text) <= highest:
            raise ArgumentTypeError(f"{text!r} is not a whole number from {lowest} to {highest}")
        return int(text)

    return parse


def _region(text: str) -> Cells:
    """The rectangle between two opposite corners."""
    parts = re.fullmatch(r"r(\d{1,9})c(\d{1,9}):r(\d{1,9})c(\d{1,9})", text.lower())
    if not parts:
        raise ArgumentTypeError(f"{text!r} is not two corners, such as r12c1:r17c7")
    numbers = [int(part) for part in parts.groups()]
    if not all(1 <= number <= MAX_SIDE for number in numbers):
        raise ArgumentTypeError(f"in {text!r}, rows and columns must count from 1 to {MAX_SIDE}")
    top, bottom = sorted(numbers[0::2])
    left, right = sorted(numbers[1::2])
    return frozenset(product(range(top - 1, bottom), range(left - 1, right)))


def _size(text: str) -> tuple[int, int]:
    """Rows and columns, from width by height."""
    if not (parts := re.fullmatch(r"(\d{1,9})[xX×](\d{1,9})", text)):
        raise ArgumentTypeError(f"{text!r} is not a width and a height, such as 10x8")
    return int(parts[2]), int(parts[1])
