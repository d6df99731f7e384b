import json
import shutil
from pathlib import Path

import pytest
from PySide6.QtWidgets import QApplication

from evolomino import Marks, edits, explain, generate_puzzle, read, verify
from evolomino_gui.frame.settings import AIM
from evolomino_gui.setting.offers import making
from tests.boards import EXAMPLE, EXAMPLE_SOLUTION, LOOSE, PINWHEEL, WAITING
from tests.gui.user import RIGHT

SAMPLES = Path(__file__).parents[2] / "samples"


@pytest.fixture(autouse=True)
def short_runs(monkeypatch):
    monkeypatch.setattr(making, "_OFFERS_A_RUN", 2)
    monkeypatch.setattr(making, "_FEWEST_AHEAD", -1)


@pytest.fixture
def setter(user):
    """Looking at the first of two offers for an empty board."""
    user.new(6, 6)
    user.press("Finish My Draft")
    user.sees("Offer 1, not your draft")
    user.settle()
    return user


def offered(user):
    return [offer.proposal.puzzle for offer in user.document.shelf.offers]


def test_offers_are_compared_and_one_is_applied_as_one_step(setter):
    draft, (first, second) = setter.document.entry.puzzle, offered(setter)
    assert setter.tiles[0] == "Your draft"
    assert setter.tiles[2] == f"2. {explain(second).grade.label}"
    assert not setter.window.live.badge.isVisible()
    setter.press("Next")
    assert setter.board.scene.puzzle == second
    setter.keys("[")
    assert setter.board.scene.puzzle == first
    setter.click_tile(0)
    assert setter.board.scene.puzzle == draft
    assert "not your draft" not in setter.text()
    setter.click_tile(2)
    setter.press("Apply")
    assert setter.document.entry.puzzle == second
    assert verify(second).solutions == (setter.drawn.squares | second.givens,)
    assert [tile.split("\n")[1] for tile in setter.tiles[1:]] == ["Older draft", "Applied"]
    setter.keys("Ctrl+Z")
    assert (setter.puzzle, setter.drawn, offered(setter)) == (draft, Marks(), [first, second])


def test_a_reopened_tab_has_its_offers(setter):
    offers, tiles = offered(setter), setter.tiles
    setter.keys("Esc", "Ctrl+W")
    assert setter.tiles == []
    setter.keys("Ctrl+Shift+T")
    assert (offered(setter), setter.tiles) == (offers, tiles)
    setter.click_tile(2)
    setter.press("Apply")
    assert setter.document.entry.puzzle == offers[1]


def test_next_after_the_last_offer_makes_another(setter):
    setter.keys("]", "]")
    setter.sees("Offer 3, not your draft")


def test_more_are_made_before_they_run_out(setter, monkeypatch):
    monkeypatch.setattr(making, "_FEWEST_AHEAD", 0)
    setter.keys("]")
    setter.settle()
    assert len(offered(setter)) == 4
    setter.sees("Offer 2, not your draft")


def test_offers_survive_clicks_tabs_test_play_edits_and_a_restart(setter, start):
    offers, draft = offered(setter), setter.document.entry
    empty = next(cell for cell in offers[0].cells() if cell not in offers[0].clues)
    setter.click(empty, button=RIGHT)
    setter.sees("You cannot edit an offer")
    setter.keys("Delete", "Ctrl+Tab", "Ctrl+Shift+Tab", "F2")
    assert (setter.puzzle, setter.drawn) == (offers[0], Marks())
    setter.click(empty)
    setter.keys("Shift+F2", "Esc")
    assert (setter.document.entry, setter.puzzle) == (draft, draft.puzzle)
    setter.click((0, 0), button=RIGHT)
    edited = setter.puzzle
    setter.kill()

    user = start()
    assert (user.puzzle, offered(user)) == (edited, offers)
    user.click_tile(1)
    user.sees("is for an older draft")
    user.press("Test Play")
    assert user.marks == Marks({empty})


@pytest.mark.parametrize("reply", ["Apply the Offer", "Use My Draft"])
def test_save_asks_first_and_then_writes_what_the_board_shows(setter, tmp_path, reply):
    offer, path = setter.puzzle, tmp_path / "mine.evolomino"
    with setter.answering("Cancel"):
        setter.keys("Ctrl+S")
    assert (setter.puzzle, setter.document.file) == (offer, None)
    with setter.answering(reply, path):
        setter.keys("Ctrl+S")
    assert read(path.read_text()).entries[0].puzzle == setter.board.scene.puzzle
    assert (setter.puzzle == offer) == (reply == "Apply the Offer")


def test_links_and_copies_are_of_the_offer_that_is_shown(setter):
    offer = setter.puzzle
    setter.keys("Ctrl+L")
    setter.sees("Link to offer 1 copied")
    assert read(QApplication.clipboard().text()).entries[0].puzzle == offer
    QApplication.clipboard().clear()
    with setter.answering(setter.sharing("links", "Copy Links")):
        setter.keys("Ctrl+E")
    assert read(QApplication.clipboard().text()).entries[0].puzzle == offer
    setter.press("Open in New Tab")
    setter.click_tab(1)
    setter.keys("Ctrl+D")
    contents = [each.entry.puzzle for each in setter.workspace.documents[1:]]
    assert contents[1:] == [offer, offer] != contents[:2]


def test_the_strip_is_hidden_and_brought_back(setter):
    setter.menu("show_offers")
    assert (setter.tiles, setter.puzzle.arrows) == ([], ())
    setter.menu("show_offers")
    assert len(setter.tiles) == 3


def test_an_offer_that_comes_late_does_not_take_the_board(user):
    user.open(WAITING, "Shift+F2", "Shift+F8")
    user.click((3, 0), button=RIGHT)
    user.settle()
    assert user.puzzle == edits.shade(WAITING, {(3, 0)})
    assert user.tiles[1].endswith("Older draft")


def test_offers_follow_their_card_in_a_pack(user):
    user.new_pack(first=LOOSE, second=EXAMPLE)
    user.double_click_card(0)
    user.keys("F8")
    user.sees("Offer 1, not your draft")
    user.settle()
    offers = offered(user)
    user.keys("Shift+F3", "Ctrl+Right")
    user.double_click_card(0)
    assert (user.puzzle, user.tiles) == (EXAMPLE, [])
    user.keys("Ctrl+Z")
    user.double_click_card(0)
    assert (user.puzzle, offered(user)) == (LOOSE, offers)


def test_make_it_unique_aims_at_the_chosen_grade(user):
    user.window.settings.set(AIM, "easy")
    user.open(PINWHEEL, "Shift+F2", "F8")
    user.sees("This offer is Easy")
    assert user.overlay.bracketed == user.puzzle.clues - PINWHEEL.clues
    user.press("Apply")
    assert (explain(user.puzzle).grade, user.puzzle.arrows) == ("easy", PINWHEEL.arrows)


def test_a_change_of_grade_keeps_the_arrows(user):
    made = generate_puzzle(7, 7, seed=1, grade="medium")
    user.window.settings.set(AIM, "easy")
    user.open(made.puzzle, "Shift+F2")
    user.menu("reach_grade")
    user.sees("This offer is Easy")
    user.press("Apply")
    assert (explain(user.puzzle).grade, user.puzzle.arrows) == ("easy", made.puzzle.arrows)


def test_spare_clues_are_crossed_and_removed(user):
    draft = edits.add_givens(EXAMPLE, {(4, 0), (4, 2)})
    user.open(draft, "F9")
    user.sees("Red crosses mark the clues that this offer removes")
    assert user.overlay.tried[0].clash == draft.clues - user.puzzle.clues
    user.press("Apply")
    assert user.puzzle.clues < draft.clues
    assert verify(user.puzzle).solutions == (EXAMPLE_SOLUTION,)


def test_what_cannot_be_done_is_said_and_leaves_no_strip(user):
    user.open(LOOSE, "Shift+F2")
    user.menu("harder")
    user.sees("Make it unique first")
    assert user.tiles == []


def test_a_refill_shows_its_reach_and_changes_nothing_beyond(user):
    before = generate_puzzle(8, 8, seed=1, grade="easy").puzzle
    user.open(before, "Shift+F2", "Ctrl+F8")
    user.sees("First drag over a part of the board")
    user.keys("6")
    user.drag((0, 0), (2, 2))
    user.keys("Ctrl+F8")
    user.sees("Refill draws the")
    reach = user.overlay.focus
    user.press("Refill")
    user.press("Apply")
    after = user.puzzle
    changed = (after.givens ^ before.givens) | (after.shaded ^ before.shaded)
    changed = changed.union(*set(after.arrows).symmetric_difference(before.arrows))
    assert changed
    assert changed <= reach < set(before.cells())


def test_stored_offers_open_and_a_damaged_one_is_left_out(start, home):
    shutil.copytree(SAMPLES / "version-2-offers" / "home", home)
    (path,) = (home / "windows").glob("*.json")
    stored = json.loads(path.read_text())
    stored["tabs"][0]["shelves"][0]["offers"][0]["grade"] = "fiendish"
    path.write_text(json.dumps(stored))
    user = start()
    user.click_tile(1)
    user.sees("Offer 2, not your draft")
    assert verify(user.puzzle).solutions == (user.drawn.squares | user.puzzle.givens,)
