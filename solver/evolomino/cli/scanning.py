"""The command that reads pictures."""

from argparse import Namespace

from evolomino.budget import Budget
from evolomino.cli.inputs import content_of
from evolomino.cli.output import Status, complain, drawn, say, say_json, short_names
from evolomino.errors import EvolominoError
from evolomino.formats import write_link
from evolomino.scanning import DEFAULT_TIME_LIMIT, Scan, scan_picture
from evolomino.search import Verdict


def run_scan(options: Namespace) -> int:
    return max(_scan_one(argument, options) for argument in options.inputs)


def _scan_one(argument: str, options: Namespace) -> Status:
    place = {"input": argument, "index": 0, "warnings": []}
    time_limit = DEFAULT_TIME_LIMIT if options.time_limit is None else options.time_limit
    clock = Budget()
    try:
        scan = scan_picture(content_of(argument), time_limit=time_limit)
    except EvolominoError as error:
        complain(f"{argument}: {error}")
        if options.json:
            say_json(place | {"error": str(error)})
        return Status.BAD_INPUT
    if options.json:
        say_json({**place, "seconds": round(clock.elapsed, 6), **_record(scan)})
    else:
        say(f"{argument}: " + "\n".join(_lines(scan)))
    if scan.sure:
        return Status.YES
    return Status.UNDECIDED if scan.verdict == Verdict.UNDECIDED else Status.NO


def _record(scan: Scan) -> dict[str, object]:
    puzzle = scan.puzzle
    squares = scan.marks.squares
    return {
        "rows": puzzle.rows if puzzle else None,
        "columns": puzzle.columns if puzzle else None,
        "shaded": sorted(puzzle.shaded) if puzzle else None,
        "link": write_link(puzzle) if puzzle and scan.verdict else None,
        "marks": puzzle.picture(squares) if puzzle and squares else None,
        "doubts": sorted(scan.doubts),
        "verdict": scan.verdict,
        "sure": scan.sure,
        "trouble": scan.trouble,
        "message": scan.message,
    }


def _lines(scan: Scan) -> list[str]:
    lines = ["sure" if scan.sure else f"not sure. {scan.message}"]
    if scan.puzzle:
        lines.append(drawn(scan.puzzle, scan.marks.squares))
        if scan.doubts:
            lines.append(f"Cells to check: {short_names(scan.doubts)}")
        if scan.verdict:
            lines.append(write_link(scan.puzzle))
    return lines
