"""From a file's bytes to text with plain line ends."""

import codecs
import plistlib
import re

from evolomino.errors import FormatError
from evolomino.language import _

# UTF-32 first: its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_JAPANESE = re.compile("[\u3000-\u30ff]|[\u4e00-\u9fff\uff01-\uff9f]{2}")
_SURROGATE = re.compile("[\ud800-\udfff]")
# A lower share knows UTF-16 with more Japanese in it, and takes more binary files for text.
_UTF_16_SHARE_OF_ZEROS = 1 / 8


def decode(data: bytes) -> tuple[str, str]:
    """The text, and a warning if its encoding had to be guessed."""
    if data.startswith(b"bplist"):
        return _shortcut_address(data), ""
    if encoding := _evident_encoding(data):
        try:
            return data.decode(encoding), ""
        except UnicodeDecodeError as error:
            message = _("The file is not text, or its {encoding} is damaged at byte {place}.")
            raise FormatError(
                message.format(encoding=encoding.upper(), place=error.start + 1)
            ) from None
    try:
        return data.decode("utf-8"), ""
    except UnicodeDecodeError:
        text, name = _legacy_text(data)
    warning = _(
        "The file is not UTF-8, so Evolomino read it as {encoding}. Check titles and names."
    )
    return text, warning.format(encoding=name)


def normalise(text: str) -> str:
    text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return well_formed(text).lstrip("\ufeff").rstrip("\x1a\0")


def well_formed(text: str) -> str:
    """Replace halves of surrogate pairs, which no file could hold."""
    return text if text.isascii() else _SURROGATE.sub("\ufffd", text)


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    # Puzzles are mostly ASCII, so in UTF-16 every other byte is zero.
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if abs(even - odd) > len(data) * _UTF_16_SHARE_OF_ZEROS:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _legacy_text(data: bytes) -> tuple[str, str]:
    japanese = data.decode("cp932", errors="replace")
    if "\ufffd" not in japanese and _JAPANESE.search(japanese):
        return japanese, "Shift-JIS"
    return data.decode("cp1252", errors="replace"), "Windows-1252"


def _shortcut_address(data: bytes) -> str:
    """The address in a macOS .webloc file."""
    try:
        address = plistlib.loads(data)["URL"]
    except (ValueError, LookupError, TypeError, RecursionError, MemoryError):
        address = None
    if not isinstance(address, str):
        raise FormatError(_("The shortcut file is damaged, or holds no address."))
    return address
