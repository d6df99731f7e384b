import pytest

from evolomino import Entry, Marks, Pack, write
from tests.boards import EXAMPLE, LOOSE
from tests.gui.user import CTRL

DRAWN = Marks({(4, 0)})


def save_a_draft(user, puzzle, *answers):
    user.open(puzzle, "Ctrl+D")
    user.click((4, 0), modifier=CTRL)
    with user.answering(*answers):
        user.keys("Ctrl+S")
    user.keys("Ctrl+W")


def open_file(user, path):
    with user.answering(path):
        user.keys("Ctrl+O")


@pytest.mark.parametrize("name_is_used_again", [False, True])
def test_a_moved_draft_opens_as_it_was_left(user, tmp_path, name_is_used_again):
    save_a_draft(user, EXAMPLE, path := tmp_path / "a.evolomino")
    (tmp_path / "done").mkdir()
    moved = path.rename(tmp_path / "done" / "b.evolomino")
    if name_is_used_again:
        save_a_draft(user, LOOSE, path)
    open_file(user, moved)
    assert (user.puzzle, user.document.mode, user.drawn) == (EXAMPLE, "edit", DRAWN)


def test_someone_elses_file_in_the_place_of_a_draft_is_not_spoiled(user, tmp_path):
    save_a_draft(user, EXAMPLE, path := tmp_path / "a.evolomino")
    path.write_text(write(Entry(LOOSE, drawn=DRAWN), "evolomino"))
    open_file(user, path)
    assert (user.document.mode, user.drawn) == ("play", Marks())


@pytest.mark.parametrize("kind", ["evolomino", "evopack"])
def test_a_draft_from_another_computer_says_what_is_hidden_and_can_be_claimed(user, tmp_path, kind):
    path = tmp_path / f"a.{kind}"
    path.write_text(write(Pack([Entry(EXAMPLE, drawn=DRAWN)]), kind))
    open_file(user, path)
    user.sees("The setter's solution is hidden")
    user.press("Open as My Draft")
    for _visit in range(2):
        if kind == "evopack":
            user.double_click_card(0)
        assert (user.drawn, user.tabs[-1]) == (DRAWN, "a")
        user.keys("Ctrl+W")
        open_file(user, path)
    assert not user.workspace.library.opened


def test_the_notice_of_a_hidden_solution_belongs_to_its_tab(start, tmp_path):
    (hiding := tmp_path / "a.evolomino").write_text(write(Entry(EXAMPLE, drawn=DRAWN), "evolomino"))
    (plain := tmp_path / "b.evolomino").write_text(write(Entry(LOOSE), "evolomino"))
    user = start(hiding, plain)
    seen = []
    for place in (1, 0, 1):
        user.click_tab(place)
        seen.append("open it as your draft" in user.text())
    assert seen == [False, True, False]
