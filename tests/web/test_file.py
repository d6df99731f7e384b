"""The page as a file, and as it shows where no script runs."""

import re
from dataclasses import replace
from pathlib import Path

from evolomino import Entry, Marks, Pack, Theme, read, web_page, write
from evolomino.publish import web
from evolomino.publish.rule_sheet import rules
from evolomino_gui.board.palette import DARK, LIGHT
from evolomino_resources import PACKS, WEB
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, LOOSE
from tests.web.player import ANSWER, MARKUP, PACK, PHONE

SAMPLES = Path(__file__).parents[1] / "samples"


def test_the_page_gives_the_pack_back_without_anything_of_the_setters():
    entry = Entry(
        EXAMPLE, MARKUP, solution=EXAMPLE_SOLUTION, drawn=Marks(ANSWER), theme=Theme("mirror")
    )
    pack = Pack((entry, Entry(LOOSE)), MARKUP)
    assert read(web_page(pack).encode()) == replace(
        pack, entries=(Entry(EXAMPLE, MARKUP), Entry(LOOSE))
    )
    assert read(web_page(pack, solutions=True)).entries[0].solution == EXAMPLE_SOLUTION


def test_a_page_of_an_earlier_release_opens():
    pack = read((SAMPLES / "version-1" / "web" / "page.html").read_bytes())
    assert (pack.title, len(pack.entries), pack.entries[1].title) == ("Sample", 5, "Begun")


def test_a_hundred_puzzles_take_under_400_kb():
    entries = read((PACKS / "course" / "medium.evopack").read_bytes()).entries
    tens = [
        replace(each, title="A title of some length") for each in entries if each.puzzle.rows == 10
    ]
    page = web_page(Pack((tens * 10)[:100]))
    assert page.count("<section>") == 100
    assert len(page.encode()) < 400_000


def test_still_boards_give_way_before_the_page_is_too_large_to_open(monkeypatch):
    pack = Pack(PACK.entries * 10)
    limit = len(web_page(pack).encode()) - 2000
    monkeypatch.setattr(web, "MAX_BYTES", limit)
    page = web_page(pack)
    assert len(page.encode()) <= limit
    assert 10 < page.count("<section>") < 20 and "The other puzzles show only" in page
    assert len(read(page).entries) == 20


def test_the_page_has_the_windows_colours():
    for name, palette in (("light.css", LIGHT), ("dark.css", DARK)):
        colours = dict(re.findall(r"--(\w+): ([#\w]+);", (WEB / name).read_text()))
        assert colours.pop("hatching") == (palette.shading_lines or "transparent")
        for number, tint in enumerate((*palette.blocks, palette.stray)):
            assert tuple(colours.pop(f"{part}{number}") for part in tint._fields) == tint
        assert colours == {name: getattr(palette, name) for name in colours}


def test_with_no_script_it_shows_the_rules_and_each_board_with_its_link(in_chromium):
    player = in_chromium(java_script_enabled=False, color_scheme="dark")
    player.open(PACK, PHONE)
    assert player.texts("#rules li") == rules()
    assert player.texts("#stills h2") == ["1. First", "Puzzle 2"]
    links = player.run("() => [...document.querySelectorAll('#stills a')].map((a) => a.href)")
    assert links == write(PACK, "link").split()
    assert player.texts("button") == []
    assert player.box("#stills svg")["width"] > 300
    assert player.run("() => document.documentElement.scrollWidth") == PHONE[0]
    assert player.run("() => getComputedStyle(document.body).colorScheme") == "dark"


def test_a_still_board_has_each_clue_and_arrow_in_its_place(player):
    def cells_under(layer, down=0, right=0):
        """Those whose centre, moved so far, the layer covers."""
        points = [[column + 0.5 + right, row + 0.5 + down] for row, column in EXAMPLE.cells()]
        covered = player.run(
            """([layer, points]) => points.map(([x, y]) => {
                const path = document.querySelector(`#stills .${layer}`);
                const point = Object.assign(path.ownerSVGElement.createSVGPoint(), {x, y});
                return layer === "shafts" ? path.isPointInStroke(point) : path.isPointInFill(point);
            })""",
            [layer, points],
        )
        return {cell for cell, is_in in zip(EXAMPLE.cells(), covered, strict=True) if is_in}

    player.open_html(re.sub("<script>.*?</script>", "", web_page(EXAMPLE), flags=re.DOTALL))
    assert cells_under("shaded") == EXAMPLE.shaded
    assert cells_under("squares") == EXAMPLE.givens
    assert cells_under("shafts", right=0.3) == {(4, 0), (4, 1), (0, 0), (0, 1), (0, 2), (3, 3)}
    assert cells_under("heads", right=0.25) == {(4, 2), (0, 3)}
    assert cells_under("heads", down=-0.25) == {(2, 3)}
