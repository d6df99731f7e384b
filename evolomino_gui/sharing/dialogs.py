"""Dialogs that ask how to export or print."""

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QWidget

from evolomino.formats import Format
from evolomino.language import _
from evolomino.publish.layout import (
    LARGEST_PICTURE,
    PUZZLES_A_PAGE,
    SMALLEST_PICTURE,
    Layout,
    Paper,
    Showing,
)
from evolomino_gui.frame.dialogs.form import Form


def ask_image(parent: QWidget, last: Layout) -> tuple[str, Layout] | None:
    """The file's suffix, and what the image shows."""
    form = Form(parent, _("Export Image"))
    subjects = {
        Showing.PUZZLE.value: _("The puzzle"),
        Showing.SOLUTION.value: _("The solution"),
        Showing.POSITION.value: _("The current position"),
    }
    showing = form.choice(_("Show"), subjects, last.showing)
    kind = form.choice(_("Format"), {"png": "PNG", "svg": "SVG"}, "png")
    pixels = form.number(
        _("Longer side, in pixels"), last.pixels, SMALLEST_PICTURE, LARGEST_PICTURE
    )
    if not form.confirmed():
        return None
    return kind.currentData(), Layout(Showing(showing.currentData()), pixels.value())


def ask_booklet(parent: QWidget, title: str, count: int) -> Layout | None:
    form = Form(parent, title)
    uses_letter = QLocale.system().measurementSystem() == QLocale.MeasurementSystem.ImperialUSSystem
    papers = {Paper.A4.value: "A4", Paper.LETTER.value: _("Letter")}
    paper = form.choice(_("Paper"), papers, Paper.LETTER if uses_letter else Paper.A4)
    counts = {str(each): str(each) for each in PUZZLES_A_PAGE}
    per_page = form.choice(_("Puzzles on a page"), counts, "4" if count > 1 else "1")
    solutions = form.switch(_("Solutions at the back"), count > 1)
    if not form.confirmed():
        return None
    return Layout(
        paper=Paper(paper.currentData()),
        per_page=int(per_page.currentData()),
        solutions_at_back=solutions.isChecked(),
    )


def ask_text_format(parent: QWidget) -> Format | None:
    form = Form(parent, _("Export for Other Programs"))
    formats = {
        Format.PZPRV3.value: _("pzprv3, the file format of puzz.link"),
        Format.LINK.value: _("A puzz.link link"),
        Format.CODES.value: _("Cell codes, as in the paper's benchmark"),
    }
    chosen = form.choice(_("Format"), formats, Format.PZPRV3)
    return Format(chosen.currentData()) if form.confirmed() else None
