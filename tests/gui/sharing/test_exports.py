from dataclasses import replace
from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QEvent, QLocale, QPoint, Qt
from PySide6.QtGui import QImage
from PySide6.QtPrintSupport import QPrintPreviewWidget
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit

from evolomino import Entry, Marks, explain, read
from evolomino.formats import write_link
from evolomino_gui.frame import fields
from evolomino_gui.sharing.key_picker import KeyPicker
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, LOOSE
from tests.gui.user import RIGHT

MARKUP = '</title><script>"&\x01../'


def share(user, purpose, button, *then, **values):
    with user.answering(user.sharing(purpose, button, **values), *then):
        user.keys("Ctrl+E")


@pytest.mark.parametrize("suffix", ["png", "svg"])
def test_a_picture_opens_again_with_no_more_of_the_answer_than_it_shows(user, tmp_path, suffix):
    marks, images, found = Marks({(0, 0)}), [], []
    user.open(EXAMPLE, title="Mine", marks=marks, solution=EXAMPLE_SOLUTION, drawn=Marks({(4, 0)}))
    for number, subject in enumerate(("The puzzle", "The solution", "The board with your marks")):
        path = tmp_path / f"{number}.{suffix}"
        values = {"Show": subject, "Format": suffix.upper(), "Longer side, in pixels": 300}
        share(user, "picture", "Save Picture", path, **values)
        images.append(QImage(str(path)))
        found += read(path.read_bytes()).entries
    assert suffix == "svg" or {(each.width(), each.height()) for each in images} == {(300, 300)}
    assert images[0] != images[1] != images[2] != images[0]
    assert found[0] == Entry(EXAMPLE, "Mine")
    assert (found[1].solution, found[2].solution, found[2].marks) == (EXAMPLE_SOLUTION, None, marks)


@pytest.mark.parametrize(
    ("view", "stored", "shared"),
    [("Shift+F2", "expert", None), ("Shift+F2", "Tricky", "Tricky"), ("F2", "expert", "expert")],
)
def test_the_grade_that_is_shared_is_the_one_in_view(user, tmp_path, view, stored, shared):
    today = explain(EXAMPLE).grade
    assert today != stored
    user.open(EXAMPLE, view, grade=stored)
    path = tmp_path / "page.html"
    share(user, "anyone", "Save Web Page", path)
    assert read(path.read_bytes()).entries[0].grade == (shared or today)


def test_the_key_for_share_works_straight_after_typing(start, tmp_path, monkeypatch):
    class AsOnLinux(fields.TitleField):
        """With no display, Qt does not give Ctrl+E the meaning of End."""

        def event(self, event):
            if event.type() == QEvent.Type.ShortcutOverride and event.key() == Qt.Key.Key_E:
                event.accept()
                return True
            return super().event(event)

    monkeypatch.setattr(fields, "TitleField", AsOnLinux)
    user = start()
    user.open(EXAMPLE, "Shift+F2")
    user.field("title").setFocus()
    QTest.keyClicks(user.field("title"), "Mine")
    path = tmp_path / "page.html"
    share(user, "anyone", "Save Web Page", path)
    assert read(path.read_bytes()).entries[0].title == "Mine"


def test_a_solutions_picture_has_its_own_name(user):
    user.open(EXAMPLE, title="Mine")
    names = []

    def look(dialog):
        names.append(dialog.findChild(QLineEdit, "fileNameEdit").text())
        dialog.reject()

    for subject in ("The puzzle", "The solution"):
        share(user, "picture", "Save Picture", look, Show=subject)
    assert names == ["Mine.png", "Mine (solution).png"]


def test_a_copied_picture_carries_nothing_and_is_read_when_it_is_pasted(user):
    user.open(EXAMPLE, "Ctrl+Shift+C", "Ctrl+V", title="Mine")
    user.settle()
    assert (user.document.title, user.sheet.entry) == ("Picture", Entry(EXAMPLE))


def test_markup_in_a_title_stays_text_in_an_svg(user, tmp_path):
    user.open(EXAMPLE, title=MARKUP, author=MARKUP)
    share(user, "picture", "Save Picture", tmp_path / "a.svg", Format="SVG")
    root = ElementTree.parse(tmp_path / "a.svg").getroot()
    assert root.find("{*}title").text == root.find("{*}desc").text == MARKUP.replace("\x01", "")


def test_a_web_page_opens_as_its_pack_and_save_never_overwrites_it(user, tmp_path):
    user.new_pack(One=EXAMPLE, Two=LOOSE)
    share(user, "anyone", "Save Web Page", tmp_path / "gift")
    user.sees("Puzzle 2 (Two) has several solutions")
    with user.answering(tmp_path / "gift.html"):
        user.keys("Ctrl+O")
    assert (user.titles, user.document.file) == (["One", "Two"], None)
    assert [each.solution for each in user.document.content.entries] == [None, None]


def test_a_packs_links_are_copied_at_once(user):
    user.new_pack(One=EXAMPLE, Two=LOOSE)
    share(user, "links", "Copy Links", Copy_as="Markdown")
    assert (
        QApplication.clipboard().text()
        == f"- [One]({write_link(EXAMPLE)})\n- [Two]({write_link(LOOSE)})\n"
    )
    share(user, "links", "Copy Links", Site="Penpa+")
    user.sees("Two: To check an answer")
    assert read(QApplication.clipboard().text()).entries == (Entry(EXAMPLE, "One"),)


def test_an_answer_key_is_picked_on_the_picture_and_marked_there(user, tmp_path):
    user.open(EXAMPLE)

    def pick(dialog):
        picker = dialog.findChild(KeyPicker)
        QTest.mouseClick(picker, RIGHT, pos=QPoint(110, 100))
        user.wait(lambda: any(each.text() == "122" for each in picker.findChildren(QLineEdit)))
        user.press("Copy Instruction and Code", dialog)
        user.press("Save Picture", dialog)

    share(user, "answer key", pick, tmp_path / "key.svg", Rows="1", Format="SVG")
    instruction, code = QApplication.clipboard().text().split("\n")
    assert ("A (row 1), B (column 2)" in instruction, code) == (True, "122")
    letters = [
        each.text.strip() for each in ElementTree.parse(tmp_path / "key.svg").iterfind(".//{*}text")
    ]
    assert letters == ["A", "B"]


def test_an_export_for_other_programs_says_what_it_drops(user, tmp_path):
    user.open(EXAMPLE, title="Mine")
    share(user, "another program", "Save File", tmp_path / "a.txt", Kind_of_file="A puzz.link link")
    user.sees("the title")
    assert (tmp_path / "a.txt").read_text() == write_link(EXAMPLE) + "\n"


def test_a_pdf_and_the_print_preview(user, tmp_path):
    user.open(EXAMPLE)
    share(user, "paper", "Save PDF", tmp_path / "a.pdf", Paper="A4")
    assert (tmp_path / "a.pdf").read_bytes().startswith(b"%PDF")
    pages = []

    def look(preview):
        pages.append(preview.findChild(QPrintPreviewWidget).pageCount())
        preview.reject()

    with user.answering("Print", look):
        user.keys("Ctrl+P")
    assert pages == [1]


def test_a_board_too_large_for_the_paper_gets_a_warning(user, tmp_path):
    user.open(replace(EXAMPLE, rows=25, columns=25))
    share(user, "paper", "Save PDF", tmp_path / "a.pdf", Paper="A5")
    user.sees("Puzzle 1 has cells of only 5.0 mm")
    share(user, "paper", "Print", lambda preview: preview.reject(), Paper="6 × 9 inches")
    user.sees("Puzzle 1 has cells of only 5.2 mm")


def paper_offered(user):
    found = []

    def look(dialog):
        found.extend(
            each.currentText()
            for each in dialog.findChildren(QComboBox)
            if each.accessibleName() == "Paper"
        )
        dialog.reject()

    with user.answering(look):
        user.keys("Ctrl+P")
    return found


@pytest.mark.parametrize(
    ("locale", "paper"), [("fr_CA", "Letter"), ("es_MX", "Letter"), ("en_GB", "A4"), ("C", "A4")]
)
def test_the_paper_is_at_first_the_countrys(start, monkeypatch, locale, paper):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(locale))
    assert paper_offered(start()) == [paper]


def test_the_paper_is_remembered_at_the_next_start(start, tmp_path):
    user = start()
    share(user, "paper", "Save PDF", tmp_path / "a.pdf", Paper="A5")
    user.kill()
    assert paper_offered(start()) == ["A5"]


def test_a_setters_marks_stay_out_of_a_file_for_other_programs(user, tmp_path):
    user.open(EXAMPLE, "Ctrl+D", "F2")
    user.click(*EXAMPLE_SOLUTION - EXAMPLE.givens)
    share(user, "another program", "Save File", tmp_path / "a.txt")
    assert read((tmp_path / "a.txt").read_bytes()).entries == (Entry(EXAMPLE),)
