"""The page with a mouse and keys, and for those who cannot see its colours."""

from evolomino import Entry, Marks, Pack
from evolomino_gui.board.palette import DARK, LIGHT
from evolomino_gui.board.scene import Scene
from evolomino_gui.board.speech import describe_cell
from tests.boards import EXAMPLE, arrow, board
from tests.web.player import ANSWER, MARKUP, PACK

PAPER = "() => getComputedStyle(document.body).getPropertyValue('--paper')"


def test_a_pack_is_solved_by_clicks_and_its_index_remembers_after_a_reload(player):
    player.open(PACK)
    assert player.texts("#stills") == []
    player.follow("#cards a")
    assert player.texts("#reveal") == []
    player.spend(65)
    for cell in ANSWER:
        player.draw(cell)
    assert player.text("#message") == "Solved in 1:05"
    player.follow("#next")
    player.draw((0, 0), button="right")
    player.reload()
    assert player.marks.rstrip(".") == "+"
    player.follow("#back")
    assert "1 of 2 solved" in player.text("#facts")
    assert player.texts(".standing") == ["Solved in 1:05", "In progress"]


def test_drags_keys_and_undo(player):
    player.open(EXAMPLE)
    player.draw((4, 0), (4, 4))
    assert player.marks[20:] == "oooo."
    player.press("Control+z", "ArrowUp", "Space", "ArrowRight", "x")
    assert player.marks[15:] == "o+........"


def test_a_key_counts_by_its_letter_and_by_its_place_only_if_that_is_not_latin(in_chromium):
    def first_mark_after(key, code):
        event = {"type": "keyDown", "key": key, "code": code}
        player.browser.device.send("Input.dispatchKeyEvent", event)
        return player.marks[0]

    player = in_chromium()
    player.open(EXAMPLE)
    dvorak = [("q", "KeyX"), (";", "KeyZ"), ("x", "KeyB"), ("z", "Slash")]
    assert [first_mark_after(*each) for each in dvorak] == [".", ".", "+", "o"]
    assert first_mark_after("\N{CYRILLIC SMALL LETTER CHE}", "KeyX") == "+"


def test_a_screen_reader_gets_the_windows_words_for_every_cell(player):
    puzzle = board("o..#/....", arrow(0, 0, "DRU"), arrow(1, 3, "LU"))
    scene = Scene(puzzle, Marks({(0, 1)}, {(0, 2)}))
    player.open(puzzle)
    player.press("ArrowRight", "Space", "ArrowRight", "x", "ArrowRight")
    tour = {
        "ArrowDown": [(1, 3)],
        "ArrowLeft": [(1, 2), (1, 1), (1, 0)],
        "ArrowUp": [(0, 0)],
        "ArrowRight": [(0, 1), (0, 2), (0, 3)],
    }
    for key, cells in tour.items():
        for cell in cells:
            player.press(key)
            assert player.text("#spoken") == describe_cell(scene, cell)


def test_the_chosen_pen_shows_in_forced_colours(in_chromium):
    player = in_chromium(forced_colors="active")
    player.open(EXAMPLE)
    colours = "() => ['square', 'dot'].map((id) => getComputedStyle(part(id)).backgroundColor)"
    chosen, other = player.run(colours)
    player.click("#dot")
    assert chosen != other and player.run(colours) == [other, chosen]


def test_titles_that_hold_markup_stay_text(player):
    entry = Entry(EXAMPLE, MARKUP, MARKUP, MARKUP, grade=MARKUP)
    player.open(Pack((entry, entry), MARKUP, MARKUP, MARKUP))
    assert player.run("() => document.title") == player.text("#about") == MARKUP
    player.follow("#cards a")
    assert (player.text("h1"), player.text("#notes")) == (f"1. {MARKUP}", MARKUP)
    assert player.run("() => document.images.length") == 0


def test_it_follows_the_dark_scheme_until_told_and_prints_light_without_controls(in_chromium):
    player = in_chromium(color_scheme="dark")
    player.open(PACK)
    assert player.run(PAPER) == DARK.paper
    player.click("#theme")
    player.reload()
    assert player.run(PAPER) == LIGHT.paper
    player.click("#theme")
    assert player.run(PAPER) == DARK.paper
    player.browser.page.emulate_media(media="print")
    assert (player.run(PAPER), player.texts("button")) == (LIGHT.paper, [])
