from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from evolomino import Entry, Marks, check, read
from evolomino.formats.native import entry_record
from tests.boards import EXAMPLE, arrow, board, solvable_puzzles
from tests.reference_data import needs_reference_data, rows

FIRST_FAULTS = """records => records.map(each =>
    faultOf(puzzleFrom(each), cellsIn(each.drawn ?? [], "o"))?.rule ?? null)"""


def test_the_script_agrees_with_the_rule_checker(player):
    entries = []

    @given(solvable_puzzles(), st.data())
    def gather(case, data):
        changed = data.draw(st.sets(st.sampled_from(sorted(case[0].cells())), max_size=2))
        entries.append(Entry(case[0], drawn=Marks(case[1] ^ changed)))

    gather()
    wanted = [next((v.rule for v in check(e.puzzle, e.drawn.squares)), None) for e in entries]
    player.open(EXAMPLE)
    assert player.run(FIRST_FAULTS, [*map(entry_record, entries)]) == wanted
    assert len(set(wanted)) == 5


@needs_reference_data
def test_the_script_agrees_with_pzprjs(player):
    names = {
        "bsArrowGt2": "several-anchors",
        "bsNoArrow": "no-anchor",
        "arBlockLt2": "two-blocks",
        "bsNotEvol": "growth",
    }
    known = rows("checks.jsonl")
    entries = [read(row["pzprv3"]).entries[0] for row in known]
    records = [entry_record(replace(each, drawn=each.marks)) for each in entries]
    player.open(EXAMPLE)
    assert player.run(FIRST_FAULTS, records) == [names.get(row["first_fault"]) for row in known]


def test_check_points_at_whole_blocks_from_behind_and_is_red_only_for_a_broken_rule(player):
    def halo():
        """Its colours, if it lies under every square and given."""
        return player.run(
            """() => [...document.querySelectorAll("#board .halo:not(.marks ~ *) path")]
                .filter((path) => path.getAttribute("d"))
                .map((path) => path.getAttribute("stroke") ?? path.getAttribute("fill"))"""
        )

    player.open(board("o.../....", arrow(0, 0, "RRR")))
    player.press("c")
    assert (halo(), player.text("#message")) == (
        ["var(--focus)"],
        "This arrow does not pass through two blocks yet.",
    )
    player.draw((0, 2))
    assert (halo(), player.text("#message")) == ([], "")
    player.press("c")
    assert halo() == ["var(--related)", "var(--focus)"]
    player.draw((0, 1))
    player.click("#check")
    assert halo() == ["var(--fault)"]
    assert player.text("#spoken") == "row 1, column 1"
    player.draw((1, 0))
    player.press("c", "ArrowUp")
    assert player.text("#spoken").endswith("part of a broken rule")
