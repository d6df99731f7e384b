"""What the web page shows where no script runs: a still picture of each board, and its link.

An iPhone previews a file that was sent to it in this way. still.css colours the pictures.
"""

import html
from collections.abc import Sequence

from evolomino.deduce import Grade
from evolomino.entry import Entry
from evolomino.formats.directions import directions_of
from evolomino.formats.link import write_link
from evolomino.language import _
from evolomino.puzzle import Arrow, Cells, Puzzle

# Pieces of SVG paths, whose unit is one cell. The first three start at its top left corner.
_CELL = "h1v1h-1z"
_HATCH = "m0 .5l.5-.5m.5 0l-1 1m.5 0l.5-.5"
_SQUARE = "m.2 .2h.6v.6h-.6z"
# These start at a cell's centre, and go by direction.
_STEPS = {"U": "v-1", "D": "v1", "L": "h-1", "R": "h1"}
_HEADS = {
    "U": "m0-.35l.17 .36h-.34z",
    "D": "m0 .35l.17-.36h-.34z",
    "L": "m-.35 0l.36 .17v-.34z",
    "R": "m.35 0l-.36 .17v-.34z",
}
_MARGIN = 0.08
# A board with more columns takes the page's whole width. In a share of it, cells would be specks.
_MOST_COLUMNS_SIDE_BY_SIDE = 20


def stills(entries: Sequence[Entry], room: int, *, with_headings: bool) -> str:
    """For as many of the entries as fit in `room` bytes."""
    notice = _("The other puzzles show only in a browser with JavaScript.")
    ending = f"<p>{html.escape(notice)}</p>"
    room -= len(ending.encode())
    sections = []
    for number, entry in enumerate(entries, 1):
        section = _section(entry, number if with_headings else None)
        room -= len(section.encode())
        if room < 0:
            sections.append(ending)
            break
        sections.append(section)
    return "".join(sections)


def still_picture(puzzle: Puzzle, label: str, squares: Cells = frozenset()) -> str:
    width, height = puzzle.columns, puzzle.rows
    outline = f"M0 0h{width}v{height}H0z"
    lines_down = "".join(f"M{column} 0v{height}" for column in range(1, width))
    lines_across = "".join(f"M0 {row}h{width}" for row in range(1, height))
    layers = {
        "paper": outline,
        "shaded": _in_each(puzzle.shaded, _CELL),
        "hatching": _in_each(puzzle.shaded, _HATCH),
        "grid": lines_down + lines_across,
        "rim": outline,
        "squares": _in_each(puzzle.givens | squares, _SQUARE),
        "shafts": "".join(map(_shaft, puzzle.arrows)),
        "heads": "".join(map(_head, puzzle.arrows)),
    }
    paths = "".join(f'<path class="{name}" d="{path}"/>' for name, path in layers.items() if path)
    box = f"{-_MARGIN} {-_MARGIN} {width + 2 * _MARGIN:g} {height + 2 * _MARGIN:g}"
    return f'<svg viewBox="{box}" role="img" aria-label="{html.escape(label)}">{paths}</svg>'


def _section(entry: Entry, number: int | None) -> str:
    """With no number, the page's own heading has the title and the author."""
    puzzle = entry.puzzle
    grades = {each.value: each.label for each in Grade}
    facts = [f"{puzzle.columns}×{puzzle.rows}", grades.get(entry.grade, entry.grade)]
    parts = []
    if number is not None:
        untitled = _("Puzzle {number}").format(number=number)
        heading = f"{number}. {entry.title}" if entry.title else untitled
        parts.append(f"<h2>{html.escape(heading)}</h2>")
        if entry.author:
            facts.insert(0, _("by {author}").format(author=entry.author))
    parts.append(f"<small>{html.escape(' · '.join(filter(None, facts)))}</small>")
    parts.append(still_picture(puzzle, _("Board")))
    if entry.notes:
        parts.append(f"<p>{html.escape(entry.notes)}</p>")
    invitation = html.escape(_("Play it on puzz.link"))
    parts.append(f'<a href="{html.escape(write_link(puzzle))}">{invitation}</a>')
    kind = ' class="wide"' if puzzle.columns > _MOST_COLUMNS_SIDE_BY_SIDE else ""
    return f"<section{kind}>{''.join(parts)}</section>\n"


def _in_each(cells: Cells, piece: str) -> str:
    return "".join(f"M{column} {row}{piece}" for row, column in sorted(cells))


def _shaft(arrow: Arrow) -> str:
    row, column = arrow[0]
    return f"M{column}.5 {row}.5" + "".join(_STEPS[each] for each in directions_of(arrow))


def _head(arrow: Arrow) -> str:
    row, column = arrow[-1]
    return f"M{column}.5 {row}.5{_HEADS[directions_of(arrow)[-1]]}"
