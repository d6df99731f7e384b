"""The most that we read, checked before memory is spent on it."""

import re

from evolomino.errors import LimitError
from evolomino.language import _

# Higher limits admit larger packs, and let one file take more time and memory.
_MAX_MEGABYTES = 16
MAX_BYTES = _MAX_MEGABYTES * 1024 * 1024
MAX_PUZZLES = 10_000
# Room for the photos of any phone. Decoded, the largest picture takes 400 MB.
_MAX_PICTURE_MEGABYTES = 64
MAX_PICTURE_BYTES = _MAX_PICTURE_MEGABYTES * 1024 * 1024
_MAX_MEGAPIXELS = 100
# Deeper than any puzzle file, and well short of where Python's JSON parser runs out of stack.
MAX_NESTING = 32

JSON_STRING = re.compile(r'"(?:[^"\\]++|\\.?)*+(?:"|\Z)', re.DOTALL)


def check_bytes(count: int) -> None:
    if count > MAX_BYTES:
        raise _too_large(_MAX_MEGABYTES)


def check_picture_bytes(count: int) -> None:
    if count > MAX_PICTURE_BYTES:
        raise _too_large(_MAX_PICTURE_MEGABYTES)


def _too_large(megabytes: int) -> LimitError:
    return LimitError(_("The file is larger than the limit of {limit} MB.").format(limit=megabytes))


def check_pixels(width: int, height: int) -> None:
    if width * height > _MAX_MEGAPIXELS * 1_000_000:
        message = _("The picture is {width}x{height} pixels, past the limit of {limit} megapixels.")
        raise LimitError(message.format(width=width, height=height, limit=_MAX_MEGAPIXELS))


def check_puzzle_count(count: int) -> None:
    if count > MAX_PUZZLES:
        message = _("There are more puzzles than the limit of {limit:,} in one file.")
        raise LimitError(message.format(limit=MAX_PUZZLES))


def check_nesting(json_text: str) -> None:
    depth = 0
    for bracket in re.sub(r"[^][{}]+", "", JSON_STRING.sub("", json_text)):
        depth += 1 if bracket in "[{" else -1
        if depth > MAX_NESTING:
            message = _("The JSON is nested deeper than the limit of {limit} levels.")
            raise LimitError(message.format(limit=MAX_NESTING))
        if depth <= 0:
            return
