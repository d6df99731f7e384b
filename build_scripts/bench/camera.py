"""Simulates a phone's photo of a magazine page. Every distortion comes from a seed."""

from random import Random

import cv2
import numpy as np

from build_scripts.bench.drawing import Style, draw
from evolomino.puzzle import Puzzle
from evolomino.scanning.images import Array

# In cells: how much of the neighbouring puzzles is on the page, and the room for a title.
_NEIGHBOUR = 2.4
_TITLE = 1.5
# The distortions are drawn from zero up to these. Lengths are shares of the photo's side.
_TILT_DEGREES = 9
_PERSPECTIVE = 0.05
_CURL = 0.035
_SHADOW = 0.55
_GRAIN = 5
_BLUR = 0.035  # In cells.
_QUALITY = (55, 92)
_DESK = (60, 70, 80)
_PAGE_SHARE = 0.92
# In pixels. Bends and shadows are worked out on a small image, and enlarged.
_COARSE = 200


def page(puzzle: Puzzle, style: Style, cell: int) -> Array:
    """The board under a title, with parts of others to its right and below it."""
    board = draw(puzzle, style, cell)
    part, title = round(_NEIGHBOUR * cell), round(_TITLE * cell)
    height, width = board.shape[:2]
    sheet = np.full((title + height + part, width + part, 3), style.paper, np.uint8)
    sheet[title : title + height, :width] = board
    sheet[title : title + height, width:] = board[::-1, cell // 2 :][:, :part]
    sheet[title + height :, :width] = board[cell // 2 :, ::-1][:part]
    place = cell, title + cell // 2
    cv2.putText(sheet, "No. 12 by Anon", place, cv2.FONT_HERSHEY_DUPLEX, cell / 40, style.ink, 2)
    return sheet


def photograph(
    sheet: Array, cell: int, random: Random, size: tuple[int, int] | None = None
) -> bytes:
    """A JPEG, whose `size` is a width and a height. By default it is that of the sheet."""
    size = size or (sheet.shape[1], sheet.shape[0])
    places = cv2.resize(_view(sheet, size, random), size, interpolation=cv2.INTER_LINEAR)
    photo = cv2.remap(sheet, places[..., 0], places[..., 1], cv2.INTER_LINEAR, borderValue=_DESK)
    photo = cv2.multiply(photo, cv2.resize(_light(random), size), dtype=cv2.CV_32F)
    photo = cv2.GaussianBlur(photo, (0, 0), 0.3 + random.uniform(0, _BLUR) * cell)
    grain = np.random.default_rng(random.getrandbits(32)).standard_normal(photo.shape, np.float32)
    photo = np.clip(photo + grain * random.uniform(0, _GRAIN), 0, 255)
    return encoded(photo.astype(np.uint8), ".jpg", random.randint(*_QUALITY))


def encoded(image: Array, suffix: str = ".png", quality: int = 90) -> bytes:
    settings = {
        ".jpg": [cv2.IMWRITE_JPEG_QUALITY, quality],
        ".webp": [cv2.IMWRITE_WEBP_QUALITY, quality],
    }
    return cv2.imencode(suffix, image, settings.get(suffix, []))[1].tobytes()


def _view(sheet: Array, size: tuple[int, int], random: Random) -> Array:
    """For points all over the photo, the point of the sheet that each one shows."""

    def either_way(most: float) -> float:
        return random.uniform(-most, most)

    steps = (np.arange(_COARSE) + 0.5) / _COARSE - 0.5
    x, y = np.meshgrid(steps * size[0] / max(size), steps * size[1] / max(size))
    depth = 1 + 4 * (either_way(_PERSPECTIVE) * x + either_way(_PERSPECTIVE) * y)
    x, y = x / depth, y / depth
    tilt = np.radians(either_way(_TILT_DEGREES))
    x, y = x * np.cos(tilt) - y * np.sin(tilt), x * np.sin(tilt) + y * np.cos(tilt)
    # Towards the spine, the page lifts ever faster, and its columns look narrower.
    spine = random.choice((-1, 1))
    lift = random.uniform(0, _CURL) * np.exp(4 * (spine * x - 0.5))
    x, y = x + spine * lift, y + lift * (either_way(1) + 2 * y)
    height, width = sheet.shape[:2]
    scale = max(width / size[0], height / size[1]) * max(size) / _PAGE_SHARE
    return np.dstack((x * scale + width / 2, y * scale + height / 2)).astype(np.float32)


def _light(random: Random) -> Array:
    """A tinted lamp that is dimmer to one side, and a shadow with a soft or a hard edge."""
    x, y = np.meshgrid(*[np.linspace(-0.5, 0.5, _COARSE)] * 2)

    def slope() -> Array:
        angle = random.uniform(0, 2 * np.pi)
        return np.asarray(x * np.cos(angle) + y * np.sin(angle))

    lamp = random.uniform(0.65, 0.9) * (1 + random.uniform(0, 0.3) * slope())
    edge = np.tanh((slope() - random.uniform(-0.2, 0.3)) / random.uniform(0.03, 0.2))
    shadow = 1 - random.uniform(0, _SHADOW) * (1 + edge) / 2
    tint = [random.uniform(0.8, 1), random.uniform(0.93, 1), 1]
    return np.asarray((lamp * shadow)[..., None] * tint, np.float32)
