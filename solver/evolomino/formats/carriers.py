"""Our own JSON inside other files: a web page, an SVG picture or a PNG picture."""

import html
import re
import struct
import zlib
from collections.abc import Iterator

from evolomino.errors import FormatError
from evolomino.language import _

PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"

_SCRIPT = '<script type="application/json" id="evolomino">'
_METADATA = '<metadata id="evolomino">'
# A keyword, then no compression, no language and no translated keyword.
_PNG_KEY = b"evolomino\0\0\0\0\0"
# A PNG is its signature, then chunks: a length and a kind, the content, and a checksum.
_CHUNK_START = struct.Struct(">I4s")
_CHECKSUM = struct.Struct(">I")
_TEXT_CHUNK = b"iTXt"
# The header must stay the first chunk, and always has this much content.
_HEADER_CONTENT = 13
_PNG_HEADER_END = len(PNG_SIGNATURE) + _CHUNK_START.size + _HEADER_CONTENT + _CHECKSUM.size
_PICTURE = re.compile(r"\s*(<\?xml[^>]*>\s*)?<svg\b")


def inert(json_text: str) -> str:
    """The same JSON, with nothing in it that HTML or XML would read as markup or refuse."""
    return re.sub("[<>&\ufffe\uffff]", lambda found: f"\\u{ord(found[0]):04x}", json_text)


def as_script(json_text: str) -> str:
    return f"{_SCRIPT}{inert(json_text)}</script>"


def into_svg(svg: bytes, json_text: str) -> bytes:
    before, end, after = svg.rpartition(b"</svg>")
    return before + f"{_METADATA}{inert(json_text)}</metadata>\n".encode() + end + after


def into_png(png: bytes, json_text: str) -> bytes:
    content = _PNG_KEY + json_text.encode()
    checksum = _CHECKSUM.pack(zlib.crc32(_TEXT_CHUNK + content))
    chunk = _CHUNK_START.pack(len(content), _TEXT_CHUNK) + content + checksum
    return png[:_PNG_HEADER_END] + chunk + png[_PNG_HEADER_END:]


def carried_in_markup(text: str) -> str | None:
    if not text.lstrip().startswith("<"):
        return None
    for opening, closing in ((_SCRIPT, "</script>"), (_METADATA, "</metadata>")):
        _before, found, after = text.partition(opening)
        if found:
            return html.unescape(after.partition(closing)[0])
    return None


def is_svg(text: str) -> bool:
    return _PICTURE.match(text) is not None


def carried_in_png(png: bytes) -> str:
    for kind, content in _chunks(png):
        if kind == _TEXT_CHUNK and content.startswith(_PNG_KEY):
            return content.removeprefix(_PNG_KEY).decode(errors="replace")
    raise no_puzzle_in_picture()


def no_puzzle_in_picture() -> FormatError:
    return FormatError(
        _(
            "This picture carries no puzzle. Use the original file that Evolomino saved: chat "
            "programs and editors may remove the puzzle."
        )
    )


def _chunks(png: bytes) -> Iterator[tuple[bytes, bytes]]:
    place = len(PNG_SIGNATURE)
    while place + _CHUNK_START.size <= len(png):
        length, kind = _CHUNK_START.unpack_from(png, place)
        start = place + _CHUNK_START.size
        yield kind, png[start : start + length]
        place = start + length + _CHECKSUM.size
