"""A tracing as it is stored with its tab. Its pictures are only named here."""

import re

from evolomino.errors import FormatError
from evolomino.formats.json_text import Record, field, record, text_field
from evolomino.formats.native import marks_from, marks_picture
from evolomino.language import _
from evolomino.puzzle import MAX_SIDE, Marks, Puzzle
from evolomino.scanning import Outline, Trouble
from evolomino_gui.workspace.album import NAME_PATTERN
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.placement import BARE, Placement, Strips
from evolomino_gui.workspace.tracing import Tracing

_NAMES = ("original", "upright", "straightened")
_CORNERS = ("top_left", "top_right", "bottom_right", "bottom_left")


def tracing_record(tracing: Tracing | None) -> Record:
    if tracing is None:
        return {}
    placement = tracing.placement
    board = Puzzle(*placement.size)
    content: dict[str, object] = {
        **{key: getattr(tracing, key) for key in _NAMES},
        "rows": _strips_record(placement.rows),
        "columns": _strips_record(placement.columns),
        "transposed": placement.is_transposed,
        "doubts": marks_picture(board, Marks(tracing.doubts)),
        "trouble": str(tracing.trouble or ""),
        "player": Attempt(tracing.marks).to_record(board),
        "marked_at": tracing.marked_at,
    }
    if outline := tracing.outline:
        corners = zip(_CORNERS, outline.corners, strict=True)
        content["outline"] = {
            **{name: {"x": x, "y": y} for name, (x, y) in corners},
            "rows": outline.rows,
            "columns": outline.columns,
        }
    return content


def tracing_from(content: Record) -> Tracing | None:
    if not content:
        return None
    placement = Placement(
        _strips_in(content, "rows"), _strips_in(content, "columns"), bool(content.get("transposed"))
    )
    board = Puzzle(*placement.size)
    original, upright, straightened = (_name_in(content, key) for key in _NAMES)
    return Tracing(
        original,
        upright,
        straightened,
        outline=_outline_from(record(content["outline"])) if content.get("outline") else None,
        placement=placement,
        doubts=marks_from(board, field(content, "doubts", list)).squares,
        trouble=next((each for each in Trouble if each == content.get("trouble")), None),
        marks=Attempt.from_record(board, record(content.get("player"))).marks,
        marked_at=field(content, "marked_at", float),
    )


def _strips_record(strips: Strips) -> Record:
    return {"strips": list(strips.numbers), "reversed": strips.is_reversed}


def _strips_in(content: Record, key: str) -> Strips:
    strips = record(content.get(key))
    numbers = tuple(field(strips, "strips", list))
    if not all(isinstance(number, int) and BARE <= number < MAX_SIDE for number in numbers):
        raise _wrong(key)
    return Strips(numbers, bool(strips.get("reversed")))


def _name_in(content: Record, key: str) -> str:
    name = text_field(content, key)
    if name and not re.fullmatch(NAME_PATTERN, name):
        raise _wrong(key)
    return name


def _outline_from(content: Record) -> Outline:
    points = (record(content.get(name)) for name in _CORNERS)
    corners = tuple((field(point, "x", float), field(point, "y", float)) for point in points)
    board = Puzzle(field(content, "rows", int), field(content, "columns", int))
    return Outline(corners, board.rows, board.columns)


def _wrong(key: str) -> FormatError:
    return FormatError(_('The key "{key}" has a value of the wrong type.').format(key=key))
