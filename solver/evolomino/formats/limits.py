"""The most that we read, checked before memory is spent on it."""

import math
import re
from threading import Event

from evolomino.budget import Reason, StoppedError
from evolomino.errors import LimitError
from evolomino.language import _
from evolomino.puzzle import Puzzle

_MEGABYTE = 1024 * 1024
# Higher limits admit larger packs, and let one file take more time and memory.
_MAX_MEGABYTES = 16
MAX_BYTES = _MAX_MEGABYTES * _MEGABYTE
MAX_PUZZLES = 10_000
# Links are compressed, so a short input can stand for a great deal. At these rates, any file of our
# own that is within the limit above is within this one too.
_MAX_UNPACKED_MEGABYTES = 64
_BYTES_A_CELL = _MAX_UNPACKED_MEGABYTES // _MAX_MEGABYTES
# Room for the photos of any phone. Decoded, the largest picture takes 400 MB.
_MAX_PICTURE_MEGABYTES = 64
MAX_PICTURE_BYTES = _MAX_PICTURE_MEGABYTES * _MEGABYTE
_MAX_MEGAPIXELS = 100
# Deeper than any puzzle file, and well short of where Python's JSON parser runs out of stack.
MAX_NESTING = 32

JSON_STRING = re.compile(r'"(?:[^"\\]++|\\.?)*+(?:"|\Z)', re.DOTALL)


class Allowance:
    """What one whole input may still unpack to, and whether it is still wanted."""

    def __init__(
        self, cancel: Event | None = None, megabytes: float = _MAX_UNPACKED_MEGABYTES
    ) -> None:
        self._cancel = cancel or Event()
        self._megabytes = megabytes
        self._spent = 0

    @classmethod
    def unlimited(cls) -> "Allowance":
        return cls(megabytes=math.inf)

    def spend(self, byte_count: int) -> None:
        self._spent += byte_count
        self.check()

    def spend_on(self, puzzle: Puzzle) -> None:
        self.spend(_BYTES_A_CELL * puzzle.rows * puzzle.columns)

    def check(self) -> None:
        """Raise if reading must stop."""
        if self._cancel.is_set():
            raise StoppedError(Reason.CANCELLED)
        if self._spent > self._megabytes * _MEGABYTE:
            message = _(
                "These puzzles unpack to more than the limit of {limit} MB. Open fewer at a time."
            )
            raise LimitError(message.format(limit=self._megabytes))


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
