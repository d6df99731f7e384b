"""The one way in and out: input is told apart by its content, never by its name."""

import re
import warnings
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from threading import Event

from evolomino.entry import DETAILS, Entry, Pack, as_pack
from evolomino.errors import EvolominoError, FormatError
from evolomino.formats import carriers, codes, link, link_list, native, penpa, pzprv3
from evolomino.formats.decoding import decode, normalise
from evolomino.formats.files import read_bytes
from evolomino.formats.limits import Allowance, check_bytes
from evolomino.formats.pictures import kind_of
from evolomino.formats.reading import Format, Reading
from evolomino.language import _
from evolomino.puzzle import Puzzle

_JSON = re.compile(r'^[^\S\n]*\{\s*(?:"|\Z)', re.MULTILINE)
# How far into a text a header is looked for. Farther allows more above it, and is slower to refuse.
_HEADER_ROOM = 100_000
_MAY_HOLD_LINK = re.compile("/|%2")
_ONLY_NUMBERS = re.compile(r"^[\d\s,;]+$")
_ADDRESS = re.compile(
    r"://|\?|evolo?mino\w*(/|%2f)\d|^pzprv3[\s/%]|\n|^\w+/\d+/\d+/\w*$|^\s*$", re.IGNORECASE
)


def scan(source: str | bytes, *, cancel: Event | None = None) -> Reading:
    """All that `source` holds. Raises unless it is one puzzle that reads, or a list of several."""
    check_bytes(len(source))
    allowance = Allowance(cancel)
    allowance.check()
    if isinstance(source, str):
        text = source
        warning = ""
    elif kind_of(source):
        carried = carriers.carried_in_picture(source)
        if carried is None:
            raise carriers.no_puzzle_in_picture()
        return _carried(carried, allowance)
    else:
        text, warning = decode(source)
    reading = _detect_and_read(normalise(text), allowance)
    if len(reading.items) == len(reading.errors) == 1:
        raise reading.errors[0]
    if warning:
        reading.warn(warning)
    return reading


def scan_argument(argument: str) -> Reading:
    """What a command-line argument stands for: a file if there is one, or else a link."""
    if is_text_argument(argument):
        return scan(argument)
    return scan(read_bytes(Path(argument)))


def is_text_argument(argument: str) -> bool:
    try:
        is_file = bool(argument) and Path(argument).exists()
    except OSError:
        is_file = False
    return not is_file and _ADDRESS.search(argument) is not None


def _detect_and_read(text: str, allowance: Allowance) -> Reading:
    if not text.strip():
        raise FormatError(_("There is nothing to read: the text is empty."))
    carried = carriers.carried_in_markup(text)
    if carried is not None:
        return _carried(carried, allowance)
    # Searching megabytes by regular expression would hold up the window, so look for words first.
    lowered = text.lower()
    json_start = _JSON.search(text, 0, _HEADER_ROOM)
    if json_start and '"format"' in lowered:
        # Blank lines stand in for a title above, so that messages count lines rightly.
        above = "\n" * text.count("\n", 0, json_start.start())
        reading = native.read_native(above + text[json_start.start() :], allowance)
        return _with_strays(reading, text[: json_start.start()])
    if "m=solve&" in text or "m=edit&" in text:
        links = penpa.read_penpa(text, allowance)
        if links.items:
            return _with_strays(links, penpa.LINK.sub("", text))
    # In its one-line form, pzprv3 can stand in a list of links like any other.
    if "pzprv3" in lowered and pzprv3.has_many_lines(text):
        above = pzprv3.HEADER.split(text, 1)[0]
        below = _lines_like(_MAY_HOLD_LINK, pzprv3.other_text(text[len(above) :]))
        return _with_strays(pzprv3.read_pzprv3(text, allowance), above, below)
    if "/" in text or "%2" in text:
        links = link_list.read_links(text, allowance)
        if links.items:
            return _with_strays(links, _lines_like(_ONLY_NUMBERS, text))
    if carriers.is_svg(text):
        raise carriers.no_puzzle_in_picture()
    if header := codes.HEADER.search(text, 0, _HEADER_ROOM):
        return codes.read_codes(text[: header.start()], text[header.start() :])
    if json_start:
        return native.read_native(text[json_start.start() :], allowance)
    raise FormatError(
        _(
            "No puzzle was found. Evolomino reads puzz.link links, pzprv3, cell codes and its own "
            "files."
        )
    )


def _carried(json_text: str, allowance: Allowance) -> Reading:
    return replace(native.read_native(json_text, allowance), is_carried=True)


def _lines_like(pattern: re.Pattern[str], text: str) -> str:
    return "\n".join(filter(pattern.search, text.split("\n")))


def _with_strays(reading: Reading, *leftovers: str) -> Reading:
    """Add the puzzles of other formats that stand in the text which the reader passed over."""
    if not any(leftovers):
        return reading
    known = {entry.puzzle for entry in reading.pack.entries}
    for leftover in filter(str.strip, leftovers):
        with suppress(EvolominoError):
            strays = _detect_and_read(leftover, reading.allowance)
            for error in strays.errors:
                reading.warn(str(error))
            for entry in strays.pack.entries:
                if entry.puzzle not in known:
                    reading.warn(_("The text mixes formats, so its puzzles may be out of order."))
                    reading.add(entry)
        reading.allowance.check()
    return reading


def read(
    source: str | bytes,
    *,
    warn: Callable[[str], object] = warnings.warn,
    cancel: Event | None = None,
) -> Pack:
    """The puzzles in a link, a text or a file's bytes. Raises if any of them is refused."""
    reading = scan(source, cancel=cancel)
    if reading.errors:
        raise reading.errors[0]
    for warning in reading.warnings:
        warn(warning)
    return reading.pack


def write(content: Puzzle | Entry | Pack, format: str) -> str:
    """The text of a file in `format`. Only `link` and `evopack` hold more than one puzzle."""
    if format not in [*Format]:
        raise FormatError(_("There is no format called {name}.").format(name=format))
    pack = as_pack(content)
    if format == Format.EVOPACK:
        return native.write_pack(pack)
    if format == Format.LINK:
        return "".join(link.write_link(entry.puzzle) + "\n" for entry in pack.entries)
    entry = only_entry(pack, format)
    if format == Format.PZPRV3:
        return pzprv3.write_pzprv3(entry)
    if format == Format.CODES:
        return codes.write_codes(entry.puzzle)
    return native.write_entry(entry)


def only_entry(pack: Pack, format: str) -> Entry:
    if len(pack.entries) != 1:
        message = _("A file in the format {name} holds one puzzle, and there are {count}.")
        raise FormatError(message.format(name=format, count=len(pack.entries)))
    return pack.entries[0]


def loss_warning(pack: Pack, format: str) -> str:
    """A sentence on what writing in `format` leaves out, or nothing."""
    lost = _lost_from_entries(pack, format)
    if format != Format.EVOPACK and replace(pack, entries=()) != Pack():
        lost.append(_("the pack's own title, author and description"))
    if not lost:
        return ""
    message = _("This format leaves out {things}.")
    return message.format(things=_(", ").join(lost))


def _lost_from_entries(pack: Pack, format: str) -> list[str]:
    if format in (Format.EVOLOMINO, Format.EVOPACK):
        return []
    phrases: dict[str, str] = {}  # By the field of `Entry` that the format has no place for.
    if format != Format.PZPRV3:
        phrases = {detail: detail.phrase for detail in DETAILS}
        phrases["marks"] = _("the player's marks")
    phrases["solution"] = _("the solution")
    phrases["drawn"] = _("the drawn solution")
    phrases["theme"] = _("the symmetry, the locks and the choice of clues to add")
    phrases["seconds"] = _("the time played")
    lost = [
        phrase
        for field, phrase in phrases.items()
        if any(getattr(entry, field) for entry in pack.entries)
    ]
    if format == Format.PZPRV3 and any(entry.marks.notes for entry in pack.entries):
        lost.append(_("the notes on borders and in colour"))
    return lost
