"""Reads a puzzle from a screenshot or a photo. OpenCV is loaded by the first picture.

Each file imports only from those below it. docs/pictures.md explains the method.

    scanner     `scan_picture`, the way in
    looking     from a picture's file to a sight, by way of the three parts that use OpenCV:
    cells/        what is drawn in each cell of the straightened board
    grid/         where the board is
    images        decoding, scaling and encoding
    choosing    lets the solver choose among the likely readings of a sight
    tracing     from the links between cells to arrows
    sight       what was seen, and how plainly
    results     the answer, as plain data
"""

from evolomino.scanning.results import Outline, Scan, Trouble
from evolomino.scanning.scanner import DEFAULT_TIME_LIMIT, needs_scanning, scan_picture

__all__ = ["DEFAULT_TIME_LIMIT", "Outline", "Scan", "Trouble", "needs_scanning", "scan_picture"]
