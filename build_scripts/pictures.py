"""Makes the manual's pictures again, with the techniques' part of their page."""

import argparse
import os
import tempfile
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QImage, QPainter

from build_scripts.screenshots import take_screenshots
from evolomino import Marks, generate_puzzle
from evolomino.deduce.techniques.catalogue import TECHNIQUES
from evolomino.generate.styles import Style
from evolomino.theme import Symmetry
from evolomino_gui.app import prepare_application
from evolomino_gui.board.painter import paint_centred
from evolomino_gui.board.palette import LIGHT
from evolomino_gui.board.scene import Scene
from evolomino_gui.playing.technique_lessons import lesson_pages

DOCS = Path(__file__).resolve().parents[1] / "docs"
TABLE_HEAD = "| Technique | Idea | Example |\n| --- | --- | --- |\n"

_CELL, _RIM, _MOST_PANELS = 34, 18, 3
_SHEET_SIDE = 260


def technique_table() -> str:
    rows = (
        f"| **{each.name()}**<br>`{key}`, {each.grade} | {each.lesson.idea()} "
        f"| ![{each.name()}](images/techniques/{key}.png) |\n"
        for key, each in TECHNIQUES.items()
    )
    return TABLE_HEAD + "".join(rows)


def draw_side_by_side(scenes: list[Scene], path: Path) -> None:
    puzzle = scenes[0].puzzle
    width, height = (count * _CELL + 2 * _RIM for count in (puzzle.columns, puzzle.rows))
    image = QImage(width * len(scenes), height, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        for number, scene in enumerate(scenes):
            box = QRect(number * width, 0, width, height)
            painter.setClipRect(box)
            paint_centred(
                painter, scene, box.adjusted(_RIM, _RIM, -_RIM, -_RIM), replace(LIGHT, joined=True)
            )
    path.parent.mkdir(exist_ok=True)
    image.save(str(path))


def draw_contact_sheet(path: Path) -> None:
    """A row of puzzles, one of each style and one symmetric, above their solutions."""
    requests = [*((style, Symmetry.NONE) for style in Style), (Style.CLASSIC, Symmetry.HALF_TURN)]
    image = QImage(_SHEET_SIDE * len(requests), 2 * _SHEET_SIDE, QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        for column, (style, symmetry) in enumerate(requests):
            made = generate_puzzle(10, 10, seed=1, grade="medium", style=style, symmetry=symmetry)
            for row, marks in enumerate((Marks(), Marks(made.solution - made.puzzle.givens))):
                box = QRect(column * _SHEET_SIDE, row * _SHEET_SIDE, _SHEET_SIDE, _SHEET_SIDE)
                scene = Scene(made.puzzle, marks)
                paint_centred(
                    painter, scene, box.adjusted(8, 8, -8, -8), replace(LIGHT, joined=True)
                )
    image.save(str(path))


def remake_techniques() -> None:
    for key in TECHNIQUES:
        scenes = [page.scene for page in lesson_pages(key)][-_MOST_PANELS:]
        draw_side_by_side(scenes, DOCS / "images" / "techniques" / f"{key}.png")
    page = DOCS / "techniques.md"
    above, _head, rest = page.read_text(encoding="utf-8").partition(TABLE_HEAD)
    page.write_text(above + technique_table() + rest[rest.index("\n\n") + 1 :], encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(prog="dev.py pictures", description=__doc__)
    parser.add_argument(
        "only", nargs="?", choices=["techniques"], help="just the techniques' pictures and table"
    )
    options = parser.parse_args()
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    prepare_application()
    remake_techniques()
    if options.only:
        return
    draw_contact_sheet(DOCS / "images" / "styles.png")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        take_screenshots(Path(home), DOCS / "images")


if __name__ == "__main__":
    main()
