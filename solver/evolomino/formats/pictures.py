"""What the file of a PNG, JPEG or WebP picture tells before any pixel is decoded."""

import re
import struct
import zlib
from collections.abc import Iterator
from enum import Enum
from typing import NamedTuple

from evolomino.errors import FormatError
from evolomino.formats.limits import check_picture_bytes, check_pixels
from evolomino.language import _

PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"
# A PNG is its signature, then chunks: a length and a kind, the content, and a checksum.
CHUNK_START = struct.Struct(">I4s")
CHECKSUM = struct.Struct(">I")

# A JPEG is a row of segments, each with a marker and a length. These markers begin a frame.
_JPEG_SEGMENT = re.compile(rb"\xff+([^\xff\0])(..)", re.DOTALL)
_JPEG_FRAMES = set(range(0xC0, 0xD0)) - {0xC4, 0xC8, 0xCC}
_JPEG_START = b"\xff\xd8"
_JPEG_END = b"\xff\xd9"
_WEBP_SIDE_BITS = 14


class Kind(Enum):
    """Each is how such a file begins."""

    PNG = re.escape(PNG_SIGNATURE)
    JPEG = rb"\xff\xd8\xff"
    WEBP = rb"RIFF....WEBP"


class Header(NamedTuple):
    kind: Kind
    width: int
    height: int


def kind_of(content: bytes) -> Kind | None:
    return next((kind for kind in Kind if re.match(kind.value, content, re.DOTALL)), None)


def checked_header(content: bytes) -> Header:
    """Raises if the content is no picture, is too large, or has lost its end."""
    kind = kind_of(content)
    if kind is None:
        raise FormatError(_("The file is not a PNG, JPEG or WebP picture."))
    check_picture_bytes(len(content))
    measure = {Kind.PNG: _png_size, Kind.JPEG: _jpeg_size, Kind.WEBP: _webp_size}[kind]
    try:
        width, height, is_whole = measure(content)
    except struct.error as error:
        raise damaged_picture() from error
    check_pixels(width, height)
    if not is_whole:
        raise damaged_picture()
    return Header(kind, width, height)


def damaged_picture() -> FormatError:
    return FormatError(_("The picture's file is damaged or incomplete. Save or send it again."))


def png_chunks(png: bytes) -> Iterator[tuple[bytes, bytes, bytes]]:
    """The kind, content and checksum of each."""
    place = len(PNG_SIGNATURE)
    while place + CHUNK_START.size <= len(png):
        length, kind = CHUNK_START.unpack_from(png, place)
        start = place + CHUNK_START.size
        place = start + length + CHECKSUM.size
        yield kind, png[start : start + length], png[start + length : place]


def _png_size(png: bytes) -> tuple[int, int, bool]:
    _length, first_kind = CHUNK_START.unpack_from(png, len(PNG_SIGNATURE))
    width, height = struct.unpack_from(">II", png, len(PNG_SIGNATURE) + CHUNK_START.size)
    if first_kind != b"IHDR":
        raise damaged_picture()
    for kind, content, checksum in png_chunks(png):
        if checksum != CHECKSUM.pack(zlib.crc32(kind + content)):
            break
        if kind == b"IEND":
            return width, height, True
    return width, height, False


def _jpeg_size(jpeg: bytes) -> tuple[int, int, bool]:
    place = len(_JPEG_START)
    while segment := _JPEG_SEGMENT.search(jpeg, place):
        if segment[1][0] in _JPEG_FRAMES:
            height, width = struct.unpack_from(">xHH", jpeg, segment.end())
            return width, height, jpeg.find(_JPEG_END, segment.end()) >= 0
        place = segment.start(2) + int.from_bytes(segment[2])
    raise damaged_picture()


def _webp_size(webp: bytes) -> tuple[int, int, bool]:
    """The offsets are those of the format's three kinds of first chunk."""
    length, chunk = struct.unpack_from("<4xI4x4s", webp)
    is_whole = len(webp) >= len(b"RIFF....") + length
    sides = 1 << _WEBP_SIDE_BITS
    if chunk == b"VP8X":
        width, height = struct.unpack_from("3s3s", webp, 24)
        return int.from_bytes(width, "little") + 1, int.from_bytes(height, "little") + 1, is_whole
    if chunk == b"VP8L":
        (bits,) = struct.unpack_from("<I", webp, 21)
        return bits % sides + 1, bits // sides % sides + 1, is_whole
    width, height = struct.unpack_from("<HH", webp, 26)
    return width % sides, height % sides, is_whole
