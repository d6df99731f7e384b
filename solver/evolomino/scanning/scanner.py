"""The way in: from a picture to a puzzle, with what is doubtful about it."""

from dataclasses import replace
from pathlib import Path
from threading import Event

from evolomino.budget import Budget
from evolomino.errors import LibraryError
from evolomino.formats import only_entry, read_bytes, scan
from evolomino.formats.carriers import carried_in_picture
from evolomino.formats.pictures import checked_header, kind_of
from evolomino.language import _
from evolomino.puzzle import Puzzle
from evolomino.scanning.choosing import choose, verdict_of
from evolomino.scanning.results import Outline, Scan, Trouble
from evolomino.scanning.sight import Sight, Thing, cells_with
from evolomino.scanning.tracing import trace

DEFAULT_TIME_LIMIT = 60.0
"""In seconds. A misread board can be far harder to decide than any published one."""

# In cells. A smaller grid with no arrow is a row of buttons or a logo.
_SMALLEST_OTHER_PUZZLE = 16
# In cells: two anchors, and one between them.
_SHORTEST_ARROW = 3
# Pencil marks can fill twice as many cells as the arrows do. More is another puzzle's clues.
_STRANGE_FOR_EACH_ARROW_CELL = 3


def needs_scanning(content: bytes) -> bool:
    """Whether this is a picture whose puzzle can be had only from its pixels."""
    return kind_of(content) is not None and carried_in_picture(content) is None


def scan_picture(
    source: bytes | Path | str,
    *,
    outline: Outline | None = None,
    time_limit: float | None = DEFAULT_TIME_LIMIT,
    cancel: Event | None = None,
) -> Scan:
    """Read a PNG, JPEG or WebP, from its bytes or its path.

    With an `outline`, the grid is taken to be there. The time limit is the solver's.
    """
    content = source if isinstance(source, bytes) else read_bytes(Path(source))
    if outline is None and carried_in_picture(content) is not None:
        entry = only_entry(scan(content).pack, "png")
        return Scan(entry.puzzle, entry.marks, verdict=verdict_of(entry.puzzle, time_limit, cancel))
    header = checked_header(content)
    try:
        from evolomino.scanning.looking import look
    except ImportError as error:
        message = _("OpenCV, which reads pictures, could not be loaded: {cause}")
        raise LibraryError(message.format(cause=error)) from error
    found, sight = look(content, header, outline, Budget(cancel=cancel))
    if sight is None:
        return found
    if outline is None and _is_another_kind(sight):
        if sight.rows * sight.columns < _SMALLEST_OTHER_PUZZLE:
            return Scan(trouble=Trouble.NO_GRID, upright=found.upright)
        shaded = cells_with(Thing.SHADING, sight.likely())
        puzzle = Puzzle(sight.rows, sight.columns, shaded=shaded)
        return replace(found, puzzle=puzzle, trouble=Trouble.OTHER_PUZZLE)
    puzzle, doubts, verdict = choose(sight, time_limit, cancel)
    marks = sight.marks.fitted_to(puzzle)
    return replace(found, puzzle=puzzle, marks=marks, doubts=doubts, verdict=verdict)


def _is_another_kind(sight: Sight) -> bool:
    """Evolomino has arrows. Where much else is drawn, they must be many and most of them plain."""
    arrows, unaimed, broken = trace(sight, sight.likely())
    plain = [arrow for arrow in arrows if arrow not in unaimed and len(arrow) >= _SHORTEST_ARROW]
    if not plain:
        return bool(sight.strange) or not arrows
    if len(sight.strange) > _STRANGE_FOR_EACH_ARROW_CELL * sum(map(len, plain)):
        return True
    return len(sight.strange | broken) > len(plain) and 2 * len(plain) < len(arrows)
