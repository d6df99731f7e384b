"""Decoding, scaling and encoding. An image is an array of rows, in grey or in blue, green, red."""

from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from evolomino.formats.pictures import Header, Kind, damaged_picture

Array = NDArray[Any]

WHITE = 255

# In pixels. It leaves 20 to a cell of the largest board, if that fills most of the picture.
_WORKING_SIDE = 2600
# A JPEG can be decoded at a fraction of its size, in a fraction of the time and memory.
_REDUCTIONS = {
    8: cv2.IMREAD_REDUCED_COLOR_8,
    4: cv2.IMREAD_REDUCED_COLOR_4,
    2: cv2.IMREAD_REDUCED_COLOR_2,
}
# In pixels. That is worth a little detail, down to half the side of a phone's usual photo.
_LEAST_REDUCED_SIDE = 1900
# Of 100. Thin lines stay clean, and a picture kept with a tab stays small.
_JPEG_QUALITY = 85
_WITH_ALPHA = 4

# A file that it cannot decode is reported by us, in the user's language.
cv2.utils.logging.setLogLevel(cv2.utils.logging.LOG_LEVEL_SILENT)


def decode(content: bytes, header: Header) -> Array:
    """In colour, upright, and no larger than is useful."""
    if header.kind == Kind.JPEG:
        spare = max(header.width, header.height) / _LEAST_REDUCED_SIDE
        flag = next((flag for by, flag in _REDUCTIONS.items() if by <= spare), cv2.IMREAD_COLOR)
        return reduced(_decoded(content, flag), _WORKING_SIDE)
    # This way of decoding keeps transparency, and the other one obeys the camera's tag.
    image = reduced(_decoded(content, cv2.IMREAD_UNCHANGED), _WORKING_SIDE)
    if image.shape[2:] == (_WITH_ALPHA,) and image[..., -1].min() < np.iinfo(image.dtype).max:
        return _on_paper(image)
    return reduced(_decoded(content, cv2.IMREAD_COLOR), _WORKING_SIDE)


def _decoded(content: bytes, flag: int) -> Array:
    try:
        image = cv2.imdecode(np.frombuffer(content, np.uint8), flag)
    except cv2.error as error:
        raise damaged_picture() from error
    if image is None:
        raise damaged_picture()
    return image


def _on_paper(image: Array) -> Array:
    shares = image.astype(np.float32) / np.iinfo(image.dtype).max
    colour, opacity = shares[..., :-1], shares[..., -1:]
    return np.asarray(WHITE * (colour * opacity + 1 - opacity), np.uint8)


def reduced(image: Array, longest: int) -> Array:
    return scaled(image, min(1, longest / max(image.shape[:2])))


def scaled(image: Array, scale: float) -> Array:
    height, width = image.shape[:2]
    size = max(1, round(width * scale)), max(1, round(height * scale))
    return cv2.resize(image, size, interpolation=cv2.INTER_AREA)


def grey_of(image: Array) -> Array:
    return cv2.cvtColor(image, cv2.COLOR_BGR2GRAY)


def square(side: int) -> Array:
    """A window for OpenCV's morphology."""
    return np.ones((side, side), np.uint8)


def as_jpeg(image: Array) -> bytes:
    return cv2.imencode(".jpg", image, [cv2.IMWRITE_JPEG_QUALITY, _JPEG_QUALITY])[1].tobytes()


class Pyramid:
    """An image at its own size and at ever smaller ones, each made when it is first needed."""

    def __init__(self, image: Array) -> None:
        self.height, self.width = image.shape[:2]
        self._levels = [image]

    def level(self, halvings: int) -> Array:
        while len(self._levels) <= halvings:
            self._levels.append(scaled(self._levels[-1], 1 / 2))
        return self._levels[halvings]

    def to_level(self, points: Array, halvings: int) -> Array:
        """A point is x and y from the image's corner. OpenCV counts from a pixel's centre."""
        height, width = self.level(halvings).shape[:2]
        return np.asarray(points * (width / self.width, height / self.height) - 1 / 2, np.float32)

    def from_level(self, points: Array, halvings: int) -> Array:
        height, width = self.level(halvings).shape[:2]
        return np.asarray((points + 1 / 2) * (self.width / width, self.height / height))
