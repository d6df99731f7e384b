import re
from xml.etree import ElementTree

import pytest
from PySide6.QtGui import QImage
from PySide6.QtPrintSupport import QPrintPreviewWidget
from PySide6.QtWidgets import QApplication, QListWidget

from evolomino import Entry, Marks, Pack, read, write
from evolomino.formats import write_link
from evolomino.publish.layout import Layout, Paper
from evolomino_gui.sharing.booklet import pdf_of
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, LOOSE

MARKUP = '</title><script>"&\x01../'


def page_count(pdf):
    return len(re.findall(rb"/Type /Page\b", pdf))


def test_a_pack_is_gathered_arranged_and_exported_verified(user, tmp_path):
    user.open(EXAMPLE, title="First")
    user.click((4, 0))
    user.keys("Ctrl+Shift+P")
    user.paste(f"Loose {write_link(LOOSE)}\nAgain {write_link(EXAMPLE)}")
    with user.answering({"Width": 5, "Height": 5, "How many": 2}):
        user.press("Add Random")
    user.keys("Del", "Del", "Del", "Ctrl+Z", "Ctrl+Left")
    with user.answering({"Title": "Renamed"}):
        user.press("Rename")
    with user.answering("Show It"):
        assert not user.window.close()
    with user.answering(tmp_path / "set.evopack"):
        user.press("Export Pack")
    user.sees("Puzzle 1 (Renamed) is not unique")
    entries = read((tmp_path / "set.evopack").read_bytes()).entries
    assert [entry.title for entry in entries] == ["Renamed", "First", "Again"]
    assert not any(entry.marks or entry.solution for entry in entries)
    assert user.window.close()


def test_a_packs_puzzle_can_be_edited_and_put_back(user):
    user.open(EXAMPLE, "Ctrl+Shift+P", "Return")
    user.click((1, 4))
    user.keys("Shift+F3")
    user.press("Replace with Open Puzzle")
    assert user.window.pack_editor.pack.entries == (Entry(LOOSE),)
    user.sees("Puzzle 1")
    assert not user.window.files.unsaved


def test_two_quick_pastes_both_reach_the_pack(user):
    user.keys("Shift+F3")
    for text in (f"{write_link(EXAMPLE)}\n" * 500, write_link(LOOSE)):
        QApplication.clipboard().setText(text)
        user.keys("Ctrl+V")
    user.settle()
    assert len(user.window.pack_editor.pack.entries) == 501


def test_an_opened_pack_stays_in_the_library_until_it_is_removed(start, tmp_path):
    path = tmp_path / "set.evopack"
    path.write_text(write(Pack((Entry(EXAMPLE),), "Gift"), "evopack"))
    start(path)[0].window.close()
    (user,) = start()
    user.keys("F3")
    user.choose_pack("Gift")
    assert user.window.library.volume.pack.entries == (Entry(EXAMPLE),)
    user.menu("forget_pack")
    user.keys("F2", "F3")
    user.settle()
    assert user.window.findChild(QListWidget).count() == 5
    assert path.exists()


def test_an_opened_pack_shows_in_the_library_and_playing_leaves_its_file_alone(start, tmp_path):
    path = tmp_path / "set.evopack"
    path.write_text(text := write(Pack((Entry(LOOSE), Entry(EXAMPLE)), "<i>Set"), "evopack"))
    (user,) = start(path)
    user.keys("Right", "Return")
    user.click((4, 0))
    assert (user.puzzle, user.shell.progress.of(EXAMPLE).attempt.marks) == (EXAMPLE, user.marks)
    assert (user.window.close(), path.read_text()) == (True, text)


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
