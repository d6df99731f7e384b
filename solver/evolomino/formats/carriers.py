"""Our own JSON inside other files: a web page, an SVG picture or a PNG picture."""

import html
import re
import zlib

from evolomino.errors import FormatError
from evolomino.formats.pictures import CHECKSUM, CHUNK_START, PNG_SIGNATURE, png_chunks
from evolomino.language import _

_SCRIPT = '<script type="application/json" id="evolomino">'
_METADATA = '<metadata id="evolomino">'
# A keyword, then no compression, no language and no translated keyword.
_PNG_KEY = b"evolomino\0\0\0\0\0"
_TEXT_CHUNK = b"iTXt"
# The header must stay the first chunk, and always has this much content.
_HEADER_CONTENT = 13
_PNG_HEADER_END = len(PNG_SIGNATURE) + CHUNK_START.size + _HEADER_CONTENT + CHECKSUM.size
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
    checksum = CHECKSUM.pack(zlib.crc32(_TEXT_CHUNK + content))
    chunk = CHUNK_START.pack(len(content), _TEXT_CHUNK) + content + checksum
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


def carried_in_picture(picture: bytes) -> str | None:
    if not picture.startswith(PNG_SIGNATURE):
        return None
    for kind, content, _checksum in png_chunks(picture):
        if kind == _TEXT_CHUNK and content.startswith(_PNG_KEY):
            return content.removeprefix(_PNG_KEY).decode(errors="replace")
    return None


def no_puzzle_in_picture() -> FormatError:
    return FormatError(
        _(
            "This picture carries no puzzle. Use the original file that Evolomino saved: chat "
            "programs and editors may remove the puzzle."
        )
    )
