"""From a link's letters to its text, and back: base64, DEFLATE, and codes for common keys."""

import base64
import zlib
from urllib.parse import unquote

from evolomino.errors import FormatError, LimitError
from evolomino.formats.limits import Allowance
from evolomino.language import _

# One link is parsed in one go. More admits larger drawings, and takes more memory while it lasts.
_MOST_MEGABYTES = 2
_MOST_BYTES = _MOST_MEGABYTES * 1024 * 1024

# A code is "z" and one character. These are the keys of a drawing, which is all that we look at.
_KEYS = {
    "zS": "surface",
    "zY": "symbol",
    "zD": "direction",
    "z3": "arrows",
    "zN": "number",
    "z1": "numberS",
    "zL": "line",
    "zF": "freeline",
    "zE": "lineE",
    "z2": "freelineE",
    "z4": "deletelineE",
    "zW": "wall",
    "zC": "cage",
    "z6": "killercages",
    "zT": "thermo",
    "z7": "nobulbthermo",
    "z0": "squareframe",
    "z5": "polygon",
    "zR": "command_redo",
    "zU": "command_undo",
    "z8": "command_replay",
    "z_": "__a",
}


def packed(text: str) -> str:
    deflated = zlib.compress(text.encode(), zlib.Z_BEST_COMPRESSION, -zlib.MAX_WBITS)
    return base64.b64encode(deflated).decode()


def unpacked(letters: str, allowance: Allowance) -> str:
    inflater = zlib.decompressobj(-zlib.MAX_WBITS)
    try:
        content = inflater.decompress(base64.b64decode(unquote(letters) + "=="), _MOST_BYTES + 1)
    except (zlib.error, ValueError):
        raise damaged() from None
    allowance.spend(len(content))
    _check_size(len(content))
    if not inflater.eof:
        raise damaged()
    return content.decode(errors="replace")


def escaped(text: str) -> str:
    """With nothing left in it that Penpa+ would take for a code."""
    return text.replace("z", "zZ")


def spelt_out(text: str, allowance: Allowance) -> str:
    whole = text
    for code, key in _KEYS.items():
        whole = whole.replace(code, f'"{key}"')
    whole = whole.replace("zO", "null").replace("zZ", "z")
    allowance.spend(max(0, len(whole) - len(text)))
    _check_size(len(whole))
    return whole


def damaged() -> FormatError:
    return FormatError(_("This Penpa+ link is cut off or damaged. Copy it again, to its very end."))


def _check_size(count: int) -> None:
    if count > _MOST_BYTES:
        message = _("This Penpa+ link unpacks to more than the limit of {limit} MB for one link.")
        raise LimitError(message.format(limit=_MOST_MEGABYTES))
