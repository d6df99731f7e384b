import re
from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st
from playwright.sync_api import expect

from evolomino import Entry, Marks, Pack, Theme, check, read, web_page
from evolomino.formats.native import entry_record
from evolomino_gui.board.palette import DARK, LIGHT
from evolomino_resources import PACKS
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, LOOSE, solvable_puzzles
from tests.reference_data import needs_reference_data, rows

ANSWER = sorted(EXAMPLE_SOLUTION - EXAMPLE.givens)
MARKUP = '</script></title><img src=x onerror="alert(1)"><!-- $title & {author}'
PACK = Pack((Entry(EXAMPLE, "First", solution=EXAMPLE_SOLUTION), Entry(LOOSE)), "Gift", "Me")
PHONE = {"viewport": {"width": 360, "height": 640}, "has_touch": True, "is_mobile": True}
FIRST_FAULTS = """records => records.map(each =>
    faultOf(puzzleFrom(each), cellsIn(each.drawn ?? [], "o"))?.rule ?? null)"""


def point(page, cell):
    box = page.locator("#board").bounding_box()
    return box["x"] + box["width"] * (cell[1] + 0.5) / 5, box["y"] + box["height"] * (
        cell[0] + 0.5
    ) / 5


def marks(page):
    return page.evaluate("game.marks")


def test_a_pack_is_solved_by_clicks_and_its_index_remembers_after_a_reload(visit):
    page = visit(PACK)
    page.get_by_role("link", name="First").click()
    for cell in ANSWER:
        page.mouse.click(*point(page, cell))
    expect(page.locator("#message")).to_contain_text("Solved in")
    page.get_by_role("link", name="Next").click()
    page.mouse.click(*point(page, (0, 0)), button="right")
    page.reload()
    assert marks(page).rstrip(".") == "+"
    page.get_by_role("link", name="All puzzles").click()
    expect(page.locator("#facts")).to_contain_text("1 of 2 solved")
    expect(page.locator("#cards a").last).to_contain_text("In progress")


def test_it_is_solved_by_touch_on_a_phone_where_storage_is_refused(visit):
    refusing = "Object.defineProperty(window, 'localStorage', {get() { throw new Error() }})"
    page = visit(EXAMPLE, script=refusing, **PHONE)
    box = page.locator("#board").bounding_box()
    assert box["width"] > 300 and box["y"] + box["height"] < 640
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    page.get_by_role("button", name="Dot").tap()
    page.touchscreen.tap(*point(page, (0, 0)))
    page.get_by_role("button", name="Square").tap()
    for cell in ANSWER:
        page.touchscreen.tap(*point(page, cell))
    expect(page.locator("#message")).to_contain_text("Solved in")
    expect(page.locator("#forgetful")).to_be_visible()
    assert marks(page)[0] == "+"


def test_two_fingers_draw_nothing(visit):
    page = visit(EXAMPLE, **PHONE)
    fingers = [
        dict(zip("xy", point(page, cell), strict=True), id=cell[0]) for cell in ((0, 0), (3, 3))
    ]
    device = page.context.new_cdp_session(page)
    for kind, points in (("touchStart", fingers[:1]), ("touchStart", fingers), ("touchEnd", [])):
        device.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
    assert set(marks(page)) == {"."}


def test_drags_keys_undo_and_the_rule_check(visit):
    page = visit(EXAMPLE)
    page.mouse.move(*point(page, (4, 0)))
    page.mouse.down()
    page.mouse.move(*point(page, (4, 4)))
    page.mouse.up()
    assert marks(page)[20:] == "oooo."
    page.keyboard.press("c")
    expect(page.locator("#message")).to_contain_text("more than one square on an arrow")
    for key in ("Control+z", "ArrowUp", "Space", "ArrowRight", "x"):
        page.keyboard.press(key)
    assert marks(page)[15:] == "o+........"
    expect(page.locator("#timer")).not_to_have_text("0:00")


def test_titles_that_hold_markup_stay_text(visit):
    page = visit(
        Pack((Entry(EXAMPLE, MARKUP, MARKUP, MARKUP, grade=MARKUP),) * 2, MARKUP, MARKUP, MARKUP)
    )
    assert page.title() == page.locator("#about").text_content() == MARKUP
    page.locator("#cards a").first.click()
    expect(page.locator("#notes")).to_have_text(MARKUP)
    assert (page.locator("h1").text_content(), page.locator("img").count()) == (f"1. {MARKUP}", 0)


def test_it_follows_the_dark_scheme_but_prints_light_and_without_controls(visit):
    page = visit(PACK, color_scheme="dark")
    paper = "getComputedStyle(document.body).getPropertyValue('--paper')"
    assert page.evaluate(paper) == DARK.paper
    page.emulate_media(media="print")
    assert page.evaluate(paper) == LIGHT.paper
    expect(page.locator("#theme")).to_be_hidden()


def test_a_solution_can_be_shown_only_if_it_was_put_in_and_is_no_solve(visit):
    expect(visit(PACK.entries[0]).locator("#reveal")).to_be_hidden()
    page = visit(PACK.entries[0], solutions=True)
    page.get_by_role("button", name="Solution").click()
    expect(page.locator("#message")).to_have_text("This is the solution.")


def test_the_script_agrees_with_the_rule_checker(visit):
    entries = []

    @given(solvable_puzzles(), st.data())
    def gather(case, data):
        changed = data.draw(st.sets(st.sampled_from(sorted(case[0].cells())), max_size=2))
        entries.append(Entry(case[0], drawn=Marks(case[1] ^ changed)))

    gather()
    wanted = [next((v.rule for v in check(e.puzzle, e.drawn.squares)), None) for e in entries]
    assert visit(EXAMPLE).evaluate(FIRST_FAULTS, [*map(entry_record, entries)]) == wanted
    assert len(set(wanted)) == 5


@needs_reference_data
def test_the_script_agrees_with_pzprjs(visit):
    names = {
        "bsArrowGt2": "several-anchors",
        "bsNoArrow": "no-anchor",
        "arBlockLt2": "two-blocks",
        "bsNotEvol": "growth",
    }
    known = rows("checks.jsonl")
    entries = [read(row["pzprv3"]).entries[0] for row in known]
    records = [entry_record(replace(each, drawn=each.marks)) for each in entries]
    assert visit(EXAMPLE).evaluate(FIRST_FAULTS, records) == [
        names.get(row["first_fault"]) for row in known
    ]


def test_the_page_gives_the_pack_back_without_anything_of_the_setters():
    entry = Entry(
        EXAMPLE, MARKUP, solution=EXAMPLE_SOLUTION, drawn=Marks(ANSWER), theme=Theme("mirror")
    )
    pack = Pack((entry, Entry(LOOSE)), MARKUP)
    assert read(web_page(pack).encode()) == replace(
        pack, entries=(Entry(EXAMPLE, MARKUP), Entry(LOOSE))
    )
    assert read(web_page(pack, solutions=True)).entries[0].solution == EXAMPLE_SOLUTION


def test_a_hundred_puzzles_take_under_200_kb():
    entries = read((PACKS / "course" / "medium.evopack").read_bytes()).entries
    tens = [
        replace(each, title="A title of some length") for each in entries if each.puzzle.rows == 10
    ]
    assert len(web_page(Pack((tens * 10)[:100])).encode()) < 200_000


def test_the_page_has_the_windows_colours():
    colours = set(re.findall("#[0-9a-f]{6}", web_page(EXAMPLE)))
    for palette in (LIGHT, DARK):
        assert {
            palette.paper,
            palette.shaded,
            *(c for tint in palette.blocks for c in tint),
        } <= colours
