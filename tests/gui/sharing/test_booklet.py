from dataclasses import replace

import numpy as np
import pypdfium2
import pytest
import zxingcpp
from PySide6.QtCore import QRectF
from PySide6.QtPrintSupport import QPrinter

from evolomino import Entry, EvolominoError, Pack, Puzzle, generate_puzzle, read
from evolomino.cli import main
from evolomino.formats import write_link
from evolomino.publish.layout import Layout, Paper
from evolomino_gui.board.grid import Grid
from evolomino_gui.sharing.booklet import figures, paint_booklet, pdf_of
from evolomino_resources import PACKS
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION

pytestmark = pytest.mark.usefixtures("qapp")

ENTRY = Entry(EXAMPLE, "<b>Mine</b>", notes="Start on the left.", solution=EXAMPLE_SOLUTION)
PACK = Pack((ENTRY,) * 7, "Gift")


def pages_of(pdf, scale=1):
    """Each page's text, and its picture in shades of grey."""
    document = pypdfium2.PdfDocument(pdf)
    pages = [
        (
            page.get_textpage().get_text_bounded(),
            page.render(scale, grayscale=True).to_numpy().copy(),
        )
        for page in document
    ]
    document.close()
    return pages


def test_a_booklet_names_the_puzzle_and_has_notes_links_and_only_vectors():
    pdf = pdf_of(PACK, Layout(paper=Paper.LETTER))
    texts = [" ".join(text.split()) for text, _picture in pages_of(pdf)]
    assert all("Evolomino" in text for text in texts)
    assert "1. <b>Mine</b>" in texts[0] and "Start on the left." in texts[0]
    assert pdf.count(f"/URI ({write_link(EXAMPLE)})".encode()) == 7
    assert b"/MediaBox [0 0 612" in pdf and b"/Subtype /Image" not in pdf


def test_the_qr_codes_on_the_pages_lead_to_their_puzzles():
    entries = (
        ENTRY,
        *(
            read((PACKS / "course" / f"{name}.evopack").read_bytes()).entries[n]
            for name, n in (("easy", -1), ("giants", 0))
        ),
    )
    pages = pages_of(pdf_of(Pack(entries), Layout(solutions_at_back=False)), scale=3)
    found = [code.text for _text, picture in pages for code in zxingcpp.read_barcodes(picture)]
    assert sorted(found) == sorted(write_link(each.puzzle) for each in entries)


@pytest.mark.parametrize(("count", "per_page"), [(1, 1), (2, 4), (3, 4), (7, 1), (7, 4), (23, 6)])
def test_no_page_of_puzzles_is_mostly_blank(count, per_page):
    layout = Layout(per_page=per_page, solutions_at_back=False)
    for _text, picture in pages_of(pdf_of(Pack((ENTRY,) * count), layout)):
        assert (picture.min(axis=1) < 200).mean() > 0.5


def test_the_solutions_follow_the_switch_and_hatching_saves_ink():
    plain = Layout(solutions_at_back=False)
    full, bare, sparing = (
        pages_of(pdf_of(PACK, each)) for each in (Layout(), plain, replace(plain, saves_ink=True))
    )
    assert "Solutions" in full[-1][0] and "Solutions" not in bare[-1][0]
    assert np.mean(255 - sparing[1][1]) < 0.8 * np.mean(255 - bare[1][1])


def test_print_honours_the_page_range(tmp_path):
    printer = QPrinter()
    printer.setOutputFileName(str(tmp_path / "a.pdf"))
    printer.setFromTo(2, 2)
    paint_booklet(printer, PACK, Layout())
    ((text, _picture),) = pages_of((tmp_path / "a.pdf").read_bytes())
    assert "5." in text and "Rules" not in text and "Solutions" not in text


def test_a_page_range_past_the_end_prints_nothing_and_says_so(tmp_path):
    printer = QPrinter()
    printer.setOutputFileName(str(tmp_path / "a.pdf"))
    printer.setFromTo(4, 9)
    with pytest.raises(EvolominoError, match="ends on page 3"):
        paint_booklet(printer, PACK, Layout())
    assert not (tmp_path / "a.pdf").exists()


def empty(columns, rows, **details):
    return Entry(Puzzle(rows, columns), solution={(0, 0)}, **details)


def numbered_words(stem, count):
    return " ".join(f"{stem}{number}." for number in range(count))


def words_within_the_margins(pdf):
    document = pypdfium2.PdfDocument(pdf)
    margin = 20  # In points: 7 mm.
    texts = [
        page.get_textpage().get_text_bounded(
            margin, margin, page.get_width() - margin, page.get_height() - margin
        )
        for page in document
    ]
    document.close()
    return " ".join(texts).split()


@pytest.mark.parametrize("paper", [Paper.A4, Paper.A5])
@pytest.mark.parametrize("count", [12, 700])
def test_no_text_is_cut_however_long(paper, count):
    stems = {"title": "t", "author": "a", "notes": "n", "grade": "g"}
    details = {name: numbered_words(stem, count) for name, stem in stems.items()}
    cover = [numbered_words(stem, count) for stem in "pqr"]
    pack = Pack((ENTRY, empty(10, 10, **details), ENTRY), *cover)
    printed = set(words_within_the_margins(pdf_of(pack, Layout(paper=paper))))
    assert set(" ".join([*details.values(), *cover]).split()) <= printed


@pytest.mark.parametrize("entry", [ENTRY, empty(64, 50)], ids=["small", "giant"])
def test_a_lone_puzzle_keeps_its_texts_and_a_word_longer_than_a_line_is_broken(entry):
    entry = replace(entry, title="Mine", author="Ann", notes="8" * 500)
    text = "".join(words_within_the_margins(pdf_of(Pack((entry,)), Layout(paper=Paper.A5))))
    assert "Mine" in text and "byAnn" in text and text.count("8") == 500


def test_a_generated_title_is_printed_with_its_whole_seed():
    entry = generate_puzzle(4, 4, seed=1612345678).entry
    pdf = pdf_of(Pack((entry,) * 6), Layout(paper=Paper.A5, per_page=6))
    assert words_within_the_margins(pdf).count("1612345678") == 6


@pytest.fixture
def cells_printed(monkeypatch):
    """For each board but the rules' example: whether it is solved, and a cell in mm."""
    noted = []

    def note(painter, scene, box, _palette):
        if not scene.puzzle.arrows:
            grid = Grid.fitting(scene.puzzle.rows, scene.puzzle.columns, box.width(), box.height())
            dots = painter.transform().mapRect(QRectF(0, 0, grid.cell, grid.cell)).width()
            millimetres = round(dots / painter.device().logicalDpiX() * 25.4, 2)
            noted.append((bool(scene.marks), millimetres))

    monkeypatch.setattr(figures, "paint_centred", note)
    return noted


@pytest.mark.parametrize("paper", Paper)
def test_cells_are_large_enough_to_draw_in_and_solutions_to_read(paper, cells_printed):
    sizes = [(6, 6), (10, 10), (17, 17), (17, 17), (10, 10), (21, 27), (27, 21), (6, 6)]
    notes = numbered_words("n", 100)
    entries = [empty(*size, notes=notes * (place % 2)) for place, size in enumerate(sizes)]
    pdf_of(Pack(entries), Layout(paper=paper, per_page=6), warn=pytest.fail)
    assert len(cells_printed) == 2 * len(sizes)
    assert all(cell >= (3 if is_solved else 6) for is_solved, cell in cells_printed)


def test_a_giant_gets_the_whole_page_either_way_round(cells_printed):
    giants = Pack((empty(50, 64, notes="Good luck."), empty(64, 50)))
    texts = [text for text, _picture in pages_of(pdf_of(giants, Layout()))]
    assert [cell >= 3.5 for _is_solved, cell in cells_printed] == [True] * 4
    assert "Notes and links" in texts[1] and "on the left" in texts[2] and "Good luck." in texts[3]


@pytest.mark.parametrize("count", [1, 2, 5])
def test_solutions_are_not_on_a_page_with_puzzles(count):
    *puzzles, (last, _picture) = pages_of(pdf_of(Pack((ENTRY,) * count), Layout()))
    assert "Solutions" in last and "puzz.link" not in last
    assert not any("Solutions" in text for text, _picture in puzzles)


@pytest.mark.parametrize(
    ("paper", "millimetres"),
    [
        ("a4", [210, 297]),
        ("letter", [216, 279]),
        ("a5", [148, 210]),
        ("b5", [176, 250]),
        ("jis-b5", [182, 257]),
        ("6x9", [152, 229]),
    ],
)
def test_the_command_line_takes_each_paper(paper, millimetres, tmp_path):
    path = tmp_path / "a.pdf"
    assert main(["convert", write_link(EXAMPLE), "--to=pdf", f"--paper={paper}", f"-o{path}"]) == 0
    document = pypdfium2.PdfDocument(path.read_bytes())
    size = document.get_page_size(0)
    document.close()
    assert [round(points / 72 * 25.4) for points in size] == millimetres
