"""Fingers, small screens and large boards."""

import pytest

from evolomino import Entry, Pack, Puzzle
from tests.boards import EXAMPLE, arrow
from tests.web.player import ANSWER, PHONE, PHONE_ON_ITS_SIDE

TEN = Puzzle(10, 10, (arrow(0, 0, "RR"),))
GIANT = Puzzle(64, 50, (arrow(60, 40, "RR"),))
REFUSING = "Object.defineProperty(window, 'localStorage', {get() { throw new Error() }})"


def set_move(player, is_on):
    if bool(player.texts("#move[aria-pressed=true]")) != is_on:
        player.click("#move")


def is_in_pane(player, cell):
    x, y = player.point(cell)
    pane = player.box("#pane")
    return pane["left"] < x < pane["right"] and pane["top"] < y < pane["bottom"]


def test_it_is_solved_by_taps_where_storage_is_refused(player):
    player.open(EXAMPLE, PHONE, REFUSING)
    for cell in ANSWER:
        player.swipe(player.point(cell))
    assert player.text("#message").startswith("Solved in")
    assert player.texts("#forgetful")


def test_a_long_press_draws_dots_and_a_swipe_squares_on_an_element_that_stays(player):
    noting = "addEventListener('pointerdown', (event) => { window.touched = event.target })"
    player.open(TEN, PHONE, noting)
    player.browser.put_fingers([player.point((0, 0))])
    player.wait_until(lambda: player.run("() => 'touched' in window"))
    assert player.marks[0] == "."
    player.spend(1)
    assert player.marks[0] == "+"
    player.browser.move_fingers([player.point((0, 2))])
    player.browser.lift_fingers()
    assert player.run("() => touched.isConnected")
    player.swipe(player.point((1, 0)), player.point((1, 3)))
    assert player.marks.rstrip(".") == "+++.......oooo"
    player.click("#undo")
    assert player.marks.rstrip(".") == "+++"


def test_two_fingers_zoom_and_draw_nothing(player):
    player.open(TEN, PHONE)
    before = player.box("#board")["width"]
    wide_apart = [player.point((3, 3)), player.point((6, 6))]
    player.browser.put_fingers([player.point((4, 4)), player.point((5, 5))])
    player.browser.move_fingers(wide_apart)
    player.browser.lift_fingers()
    assert player.box("#board")["width"] > 2 * before
    assert player.point((4, 4)) == pytest.approx(wide_apart[0], abs=20)
    assert set(player.marks) == {"."}


@pytest.mark.parametrize("size", [PHONE, (320, 520), PHONE_ON_ITS_SIDE])
def test_a_ten_by_ten_and_its_controls_fit_one_screen(player, size):
    player.open(Pack((Entry(TEN, "A long title " * 9),) * 3), size)
    player.follow("#cards li:nth-child(2) a")
    width, height = player.run("() => [innerWidth, innerHeight]")
    for selector in ("#board", "#back", "#timer", "#tools", "#message", "nav"):
        box = player.box(selector)
        assert 0 <= box["left"] < box["right"] <= width, selector
        assert 0 <= box["top"] < box["bottom"] <= height, selector
    board = player.box("#board")
    assert board["width"] > 0.88 * min(size) and is_in_pane(player, (9, 9))
    player.click("#check")
    assert player.box("#board") == board


def test_a_wide_giant_takes_all_the_height_that_the_controls_leave(player):
    player.open(Puzzle(20, 64, TEN.arrows), PHONE)
    assert player.box("nav")["bottom"] == pytest.approx(player.run("() => innerHeight"), abs=1)


def test_a_giant_opens_playable_and_one_finger_moves_it_or_draws(player):
    player.open(GIANT, PHONE)
    assert player.box("#board")["width"] >= 28 * GIANT.columns
    set_move(player, True)
    start, end = player.point((8, 8)), player.point((2, 3))
    player.swipe(start, end)
    assert player.point((8, 8)) == pytest.approx(end, abs=2)
    assert set(player.marks) == {"."}
    player.swipe(end)
    set_move(player, False)
    player.swipe(player.point((9, 8)), player.point((9, 9)))
    drawn = [divmod(n, GIANT.columns) for n, mark in enumerate(player.marks) if mark == "o"]
    assert drawn == [(8, 8), (9, 8), (9, 9)]
    player.click("#check")
    assert is_in_pane(player, (8, 8))
    player.click("#restart")
    player.click("#check")
    assert is_in_pane(player, (60, 40)) and is_in_pane(player, (60, 42))


def test_the_zoom_buttons_go_from_the_whole_board_to_large_cells(player):
    player.open(GIANT, PHONE_ON_ITS_SIDE)
    while player.texts("#zoom-out:enabled"):
        player.click("#zoom-out")
    assert is_in_pane(player, (0, 0)) and is_in_pane(player, (63, 49))
    assert player.texts("#move:disabled")
    whole = player.box("#board")["width"]
    for _ in range(4):
        player.click("#zoom-in")
    assert player.box("#board")["width"] > 3 * whole
    assert is_in_pane(player, (32, 25)) and not is_in_pane(player, (0, 0))
