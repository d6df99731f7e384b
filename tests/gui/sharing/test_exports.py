import re
from xml.etree import ElementTree

import pytest
from PySide6.QtGui import QImage
from PySide6.QtPrintSupport import QPrintPreviewWidget
from PySide6.QtWidgets import QApplication

from evolomino import Entry, Marks, Pack, read
from evolomino.formats import write_link
from evolomino.publish.layout import Layout, Paper
from evolomino_gui.sharing.booklet import pdf_of
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION

MARKUP = '</title><script>"&\x01../'


def page_count(pdf):
    return len(re.findall(rb"/Type /Page\b", pdf))


def test_images_have_the_chosen_size_and_subject(user, tmp_path):
    user.open(EXAMPLE, marks=Marks(frozenset({(0, 0)})))
    images = []
    for subject in ("The puzzle", "The solution", "The current position"):
        with user.answering({"Show": subject, "Longer side, in pixels": 300}, tmp_path / subject):
            user.keys("Ctrl+E")
        images.append(QImage(str(tmp_path / f"{subject}.png")))
    assert {(image.width(), image.height()) for image in images} == {(300, 300)}
    assert images[0] != images[1] != images[2] != images[0]
    user.keys("Ctrl+Shift+C")
    assert QApplication.clipboard().image() == images[2]


def test_markup_in_a_title_stays_text_in_an_svg(user, tmp_path):
    user.open(EXAMPLE, title=MARKUP, author=MARKUP)
    with user.answering({"Format": "SVG"}, tmp_path / "a.svg"):
        user.keys("Ctrl+E")
    root = ElementTree.parse(tmp_path / "a.svg").getroot()
    assert root.find("{*}title").text == root.find("{*}desc").text == MARKUP.replace("\x01", "")


def test_an_export_for_other_programs_says_what_it_drops(user, tmp_path):
    user.open(EXAMPLE, title="Mine")
    with user.answering({"Format": "A puzz.link link"}, tmp_path / "a.txt"):
        user.menu("export_text")
    user.sees("the title")
    assert (tmp_path / "a.txt").read_text() == write_link(EXAMPLE) + "\n"


@pytest.mark.parametrize(
    ("per_page", "pages"), [(1, 1 + 7 + 2), (2, 1 + 4 + 2), (4, 1 + 2 + 1), (6, 1 + 2 + 1)]
)
def test_a_booklet_has_a_cover_the_puzzles_and_the_solutions_all_as_vectors(qapp, per_page, pages):
    pack = Pack((Entry(EXAMPLE, MARKUP, solution=EXAMPLE_SOLUTION),) * 7, MARKUP)
    pdf = pdf_of(pack, Layout(paper=Paper.LETTER, per_page=per_page))
    assert page_count(pdf) == pages
    assert b"/MediaBox [0 0 612" in pdf
    assert b"/Subtype /Image" not in pdf


def test_pdf_export_and_print_preview(user, tmp_path):
    user.open(EXAMPLE)
    with user.answering({"Paper": "A4"}, tmp_path / "a.pdf"):
        user.menu("export_pdf")
    assert page_count((tmp_path / "a.pdf").read_bytes()) == 1
    pages = []

    def look(preview):
        pages.append(preview.findChild(QPrintPreviewWidget).pageCount())
        preview.reject()

    with user.answering({}, look):
        user.keys("Ctrl+P")
    assert pages == [1]


def test_a_setters_marks_stay_out_of_a_file_for_other_programs(user, tmp_path):
    user.open(EXAMPLE, "Ctrl+D", "F2")
    user.click(*EXAMPLE_SOLUTION - EXAMPLE.givens)
    with user.answering({}, tmp_path / "a.txt"):
        user.menu("export_text")
    assert read((tmp_path / "a.txt").read_bytes()).entries == (Entry(EXAMPLE),)
