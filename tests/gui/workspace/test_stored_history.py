import json
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from evolomino import Entry, Marks, Pack, Puzzle, edits, write
from evolomino.entry import Detail
from evolomino.puzzle import Notes
from evolomino_gui.workspace import stored_tab
from evolomino_gui.workspace.attempt import Attempt
from evolomino_gui.workspace.history import MOST_STORED, History
from evolomino_gui.workspace.patches import difference, patched
from evolomino_gui.workspace.revision import Revision
from evolomino_gui.workspace.stored_history import StoredEdits, moves_on
from tests.boards import EXAMPLE, LOOSE

SAMPLES = Path(__file__).parents[2] / "samples"

rows = st.lists(st.sampled_from(["..", ".o", "o+"]), max_size=4)
records = st.fixed_dictionaries(
    {},
    optional={
        "title": st.sampled_from(["", "3:4"]),
        "marks": rows,
        "trials": st.lists(rows, max_size=3),
        "notes": st.lists(st.dictionaries(st.sampled_from("ab"), rows), max_size=2),
    },
)


def through_json(value):
    return json.loads(json.dumps(value))


@given(records, records)
def test_a_patch_turns_one_record_into_the_other(old, new):
    untouched = through_json(old)
    assert patched(old, through_json(difference(old, new))) == new
    assert old == untouched


def test_the_last_200_moves_are_stored_and_each_is_small():
    puzzle, history = Puzzle(20, 20), History(Attempt())
    for cell in list(puzzle.cells())[: MOST_STORED + 5]:
        marks = history.current.marks.with_squares({cell})
        history.record(Attempt(marks.with_notes(Notes().with_colour((0, cell[0]), 1))))
    stored = through_json(moves_on(puzzle).to_record(history.trail))
    again = History(history.current, moves_on(puzzle).from_record(stored))
    assert list(again.earlier()) == list(history.earlier())[:200]
    assert len(json.dumps(stored)) < 200 * 50


def test_edits_of_a_large_pack_store_only_what_they_change():
    first = Pack(Entry(EXAMPLE, str(number)) for number in range(1000))
    moved = Pack((*first.entries[1:], first.entries[0]), title="Moved")
    turned = Entry(edits.add_givens(Puzzle(3, 7), {(2, 6)}), drawn=Marks({(0, 0)}))
    edited = replace(moved, entries=(turned, *moved.entries[1:]))
    history = History(Revision(first))
    for pack in (moved, edited, replace(edited, entries=edited.entries[1:])):
        history.record(Revision(pack, 7, at_cards=True))
    stored = through_json(StoredEdits.of(history).to_record())
    again = StoredEdits.from_record(stored)
    earlier = History(again.last_revision(history.current.content), again.trail).earlier()
    assert [(each.content, each.place) for each in earlier] == [(edited, 7), (moved, 7), (first, 0)]
    assert len(json.dumps(stored)) < 1000


def test_a_restarted_game_and_a_restarted_test_come_back_with_undo(user, start):
    for keys in ((), ("Ctrl+D", "F2")):
        user.open(EXAMPLE, *keys)
        user.click((4, 0), (0, 0))
        user.menu("restart")
    user.window.close()
    again = start()
    for tab in (2, 1):
        again.click_tab(tab)
        assert not again.marks
        again.keys("Ctrl+Z")
        assert again.marks.squares == {(4, 0), (0, 0)}


@pytest.mark.parametrize("is_large", [False, True])
def test_a_saved_pack_keeps_its_history_until_another_program_changes_it(
    user, start, tmp_path, monkeypatch, is_large
):
    monkeypatch.setattr(stored_tab, "_MOST_COPIED", 0 if is_large else 300)
    user.new_pack(A=EXAMPLE)
    user.double_click_card(0)
    user.sheet.describe(Detail.TITLE, "B")
    with user.answering(path := tmp_path / "a.evopack"):
        user.keys("Ctrl+S")
    user.kill()
    user = start()
    user.keys("Ctrl+Z")
    assert (user.titles, user.document.unsaved) == (["A"], True)
    user.keys("Ctrl+Shift+Z")
    assert (user.titles, user.document.unsaved) == (["B"], False)
    user.kill()
    path.write_text(write(Pack([Entry(LOOSE, "C")]), "evopack"))
    user = start()
    assert user.titles == ["C"]
    user.keys("Ctrl+Z")
    assert user.titles == (["C"] if is_large else ["B"])


def test_the_sample_with_history_opens_whole(start, home):
    shutil.copytree(SAMPLES / "version-2-history" / "home", home)
    user = start()
    assert (user.puzzle, user.document.entry.title) == (LOOSE, "Draft")
    user.keys("Ctrl+Z", "Ctrl+Z")
    assert (user.puzzle, user.document.entry.title) == (EXAMPLE, "Game (copy)")
    user.click_tab(0)
    assert (user.marks, user.sheet.game.hinted) == (Marks(), False)
    user.keys("Ctrl+Shift+Z")
    assert user.marks.squares == {(0, 1)}
    user.keys("Ctrl+Z", "Ctrl+Z")
    assert (user.marks.squares, user.sheet.game.hinted) == ({(4, 0), (0, 0)}, True)
    assert user.sheet.game.seconds >= 75
    assert EXAMPLE in user.workspace.progress.seen_solutions


@pytest.mark.parametrize("junk", [7, [{"marks": {"x": 1}, "puzzles": [{"from": 9}]}]])
def test_a_damaged_history_costs_only_the_history(start, home, junk):
    shutil.copytree(SAMPLES / "version-2-history" / "home", home)
    for path in home.glob("*/*.json"):
        stored = json.loads(path.read_text())
        (stored["tabs"][1]["history"] if "tabs" in stored else stored)["undo"] = junk
        path.write_text(json.dumps(stored))
    user = start()
    for tab, puzzle in ((1, LOOSE), (0, EXAMPLE)):
        user.click_tab(tab)
        user.keys("Ctrl+Z")
        assert (user.puzzle, user.marks, user.workspace.can_undo) == (puzzle, Marks(), False)
